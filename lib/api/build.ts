import { replay } from "../builder/replay.ts";
import type { BuildResult } from "../builder/results.ts";
import { start } from "../algorithms/steps.ts";
import { isRecord } from "../options/check.ts";
import { copyOf } from "../options/copy.ts";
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
  const isPlain = isRecord(options) && !options.plugins?.length;
  // The caller may change the options as soon as this function waits.
  const given: BuildOptions = isPlain ? copyOf(options) : options;
  const { result, head } = isPlain ? await start(replay(given, false)) : {};
  return (result ?? await (await import("./build_afresh.ts")).buildAfresh(given, head)) as BuildResult<Options>;
}
