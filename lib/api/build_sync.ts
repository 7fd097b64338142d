import { createRun, runBuild } from "../builder/build.ts";
import { resultOrThrow } from "../builder/context.ts";
import { noHooks } from "../builder/plugins/hooks.ts";
import { replay } from "../builder/replay.ts";
import type { BuildResult } from "../builder/results.ts";
import { createSession } from "../builder/session.ts";
import { finish } from "../algorithms/steps.ts";
import { isRecord } from "../options/check.ts";
import { copyOf } from "../options/copy.ts";
import { ALL_EXTRAS } from "../pipeline/all_extras.ts";
import { refuse } from "../diagnostics/messages.ts";
import { asFailure } from "./open.ts";
import type { Exactly } from "../options/types.ts";
import type { BuildOptions } from "./types.ts";

/** Does what `build` does, on one thread and without plugins, and returns or throws at once. */
export function buildSync<Options extends BuildOptions>(options: Exactly<BuildOptions, Options>): BuildResult<Options> {
  try {
    if (options?.plugins?.length) refuse("Plugins may have to be waited for, so they need build(), not buildSync()");
    const { result, head } = isRecord(options) ? finish(replay(copyOf(options), true)) : {};
    if (result !== undefined) return result as BuildResult<Options>;
    const mode = { isSynchronous: true, isIncremental: false, extras: ALL_EXTRAS, head };
    const session = createSession(options, noHooks(), mode);
    return resultOrThrow(finish(runBuild(createRun(session)))) as BuildResult<Options>;
  } catch (thrown) {
    throw asFailure(thrown, options);
  }
}
