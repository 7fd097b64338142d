// Lets Node import and require TypeScript and JSX. Node is always asked first, so what it can run stays as it is.
import { enableSourceMaps, hasSynchronousHooks, hookFailedRequires, runsTypeScript } from "../host/node_loader.ts";
import { findInstead } from "./fallbacks.ts";
import { createProject } from "./project.ts";
import { installSynchronousHooks } from "./synchronous_hooks.ts";
import { installThreadedHooks, threadedHooks } from "./threaded_hooks.ts";
import type { ImportHooks } from "./types.ts";

/** Marks the URL under which Node loads the entry again, on the hooks' thread. */
const FOR_HOOKS = "?hooks";

/** Hooks this thread, unless it is the hooks' own. `url` is that of the module that exports what this returns. */
export function install(url: string): ImportHooks {
  const project = createProject();
  if (!url.endsWith(FOR_HOOKS) && !runsTypeScript()) {
    enableSourceMaps();
    hookFailedRequires((specifier, importer, failure) =>
      findInstead(project, { specifier, importer, kind: "require-call" }, failure)
    );
    if (hasSynchronousHooks()) installSynchronousHooks(project);
    else installThreadedHooks(project, url + FOR_HOOKS);
  }
  return threadedHooks(project);
}
