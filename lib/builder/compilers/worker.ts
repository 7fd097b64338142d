// The entry of a worker thread: a compiler that takes its jobs from messages.
import { answerParent } from "../../host/threads.ts";
import { Compiler } from "./compiler.ts";
import type { Reply, Request } from "./types.ts";

const compiler = new Compiler({});

answerParent<Request, Reply>(async (request) => {
  switch (request.kind) {
    case "load":
      await compiler.load(request.extras);
      return [];
    case "compile":
      return request.jobs.map((job) => compiler.compile(job));
    case "print":
      return request.jobs.map((job) => compiler.print(job));
    case "release":
      for (const id of request.ids) compiler.release(id);
      return [];
  }
});
