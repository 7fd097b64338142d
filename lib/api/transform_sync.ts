import { ALL_EXTRAS } from "../pipeline/all_extras.ts";
import type { TransformOptions } from "../options/types.ts";
import { runTransform, type TransformResult } from "../pipeline/transform.ts";
import { STANDARD_ERROR } from "../host/screen.ts";

/** Does what `transform` does, and returns or throws at once. */
export function transformSync<Options extends TransformOptions>(
  input: string | Uint8Array,
  options: Options = {} as Options,
): TransformResult<Options> {
  return runTransform(input, options ?? {}, ALL_EXTRAS, STANDARD_ERROR) as TransformResult<Options>;
}
