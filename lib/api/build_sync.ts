import { createRun, type Finished, runBuild } from "../builder/build.ts";
import { resultOrThrow } from "../builder/context.ts";
import { noHooks } from "../builder/plugins/hooks.ts";
import type { BuildResult } from "../builder/results.ts";
import { createSession } from "../builder/session.ts";
import { start } from "../algorithms/steps.ts";
import { ALL_EXTRAS } from "../pipeline/all_extras.ts";
import { refuse } from "../diagnostics/messages.ts";
import { asFailure } from "./open.ts";
import type { Exactly } from "../options/types.ts";
import type { BuildOptions } from "./types.ts";

/** Does what `build` does, on one thread and without plugins, and returns or throws at once. */
export function buildSync<Options extends BuildOptions>(options: Exactly<BuildOptions, Options>): BuildResult<Options> {
  try {
    if (options?.plugins?.length) refuse("Plugins may have to be waited for, so they need build(), not buildSync()");
    const session = createSession(options, noHooks(), {
      isSynchronous: true,
      isIncremental: false,
      extras: ALL_EXTRAS,
    });
    return resultOrThrow(start(runBuild(createRun(session))) as Finished) as BuildResult<Options>;
  } catch (thrown) {
    throw asFailure(thrown, options);
  }
}
