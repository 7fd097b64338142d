import { createRun, runBuild } from "../builder/build.ts";
import { resultOrThrow } from "../builder/context.ts";
import type { BuildResult } from "../builder/results.ts";
import { start } from "../algorithms/steps.ts";
import { closeSession, openSession } from "./open.ts";
import type { Exactly } from "../options/types.ts";
import type { BuildOptions } from "./types.ts";

/**
 * Builds the entry points, and writes or returns the outputs. It rejects with `errors` and `warnings` on bad input.
 *
 * ```ts
 * import { build } from "@x/bundler";
 *
 * const { outputFiles } = await build({ stdin: { contents: "console.log(1 + 1)" }, minify: true, write: false });
 * console.log(outputFiles[0].text); // console.log(2);
 * ```
 */
export async function build<Options extends BuildOptions>(
  options: Exactly<BuildOptions, Options>,
): Promise<BuildResult<Options>> {
  const session = await openSession(options, { isSynchronous: false, isIncremental: false });
  try {
    return resultOrThrow(await start(runBuild(createRun(session)))) as BuildResult<Options>;
  } finally {
    closeSession(session);
  }
}
