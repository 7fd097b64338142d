// The entry of a worker thread, which compiles the jobs that it is sent.
import { answerParent } from "../../host/threads.ts";
import { type Extras, extrasFor, loadExtras } from "../../pipeline/extras.ts";
import { compileObject } from "../../pipeline/object.ts";
import type { CompileJob, ModuleObject } from "../../pipeline/object_types.ts";

const extras: Extras = {};

answerParent<readonly CompileJob[], ModuleObject[]>(async (jobs) => {
  Object.assign(extras, await loadExtras(extras, [...new Set(jobs.flatMap(({ settings }) => extrasFor(settings)))]));
  return jobs.map((job) => compileObject(job, extras));
});
