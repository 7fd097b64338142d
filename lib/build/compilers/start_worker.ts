import { Thread, workerClass } from "../../host/threads.ts";
import type { Reply, Request } from "./types.ts";

export type CompilerThread = Thread<Request, Reply>;

/** Null when this runtime cannot start one. */
export function startWorker(): CompilerThread | null {
  try {
    const Worker = workerClass();
    return new Thread(new Worker(new URL("./worker.ts", import.meta.url)));
  } catch {
    return null;
  }
}
