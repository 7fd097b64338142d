// The entry of a worker thread: a compiler that takes its jobs from messages.
import { answerParent } from "../../host/threads.ts";
import { loadInputMapParser } from "../../pipeline/extras.ts";
import { Compiler } from "./compiler.ts";
import type { Reply, Request } from "./types.ts";

const compiler = new Compiler();

answerParent<Request, Reply>(async (request) => {
  if (request.kind === "compile") return request.jobs.map((job) => compiler.compile(job));
  if (request.kind === "print") {
    const hasInputMaps = request.jobs.some((job) => job.inputMapText !== null);
    const extras = { css: null, parseInputMap: hasInputMaps ? await loadInputMapParser() : null };
    return request.jobs.map((job) => compiler.print(job, extras));
  }
  for (const id of request.ids) compiler.release(id);
  return [];
});
