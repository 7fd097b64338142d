// `transform` for places with no terminal and no disk, such as a browser.
import type { Screen } from "../diagnostics/outcome.ts";
import type { Exactly, TransformOptions } from "../options/types.ts";
import { ALL_EXTRAS } from "../pipeline/all_extras.ts";
import { runTransform, type TransformResult } from "../pipeline/transform.ts";

const CONSOLE: Screen = {
  describe: () => ({ color: false, width: 0 }),
  write: (text) => console.error(text.trimEnd()),
};

/** Does what {@link transform} does, and returns or throws at once. */
export function transformSync<Options extends TransformOptions>(
  input: string | Uint8Array,
  options?: Exactly<TransformOptions, Options>,
): TransformResult<Options> {
  return runTransform(input, options === undefined ? {} : options, ALL_EXTRAS, CONSOLE) as TransformResult<Options>;
}

/** Compiles or minifies one file. It rejects with `errors` and `warnings` on bad input. Messages go to the console. */
export function transform<Options extends TransformOptions>(
  input: string | Uint8Array,
  options?: Exactly<TransformOptions, Options>,
): Promise<TransformResult<Options>> {
  return new Promise((resolve) => resolve(transformSync<Options>(input, options)));
}
