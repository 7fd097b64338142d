import { Thread, workerClass } from "../../host/threads.ts";
import type { CompileJob, ModuleObject } from "../../pipeline/object_types.ts";

export type CompilerThread = Thread<readonly CompileJob[], ModuleObject[]>;

/** Null when this runtime cannot start one. */
export function startWorker(): CompilerThread | null {
  try {
    const Worker = workerClass();
    if (!/^https?:/.test(import.meta.url)) return new Thread(new Worker(new URL("./worker.ts", import.meta.url)));
    // JSR serves modules from the network, where a worker cannot start, but from where it can import. Deno would
    // print a failure that is not caught.
    const code = `import(${JSON.stringify(import.meta.resolve("./worker.ts"))}).catch(() => process.exit(1))`;
    return new Thread(new Worker(new URL(`data:text/javascript,${encodeURIComponent(code)}`)));
  } catch {
    return null;
  }
}
