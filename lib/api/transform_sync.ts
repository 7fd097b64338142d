import { css } from "../css/engine.ts";
import type { TransformOptions } from "../options/types.ts";
import { runTransform, type TransformResult } from "../pipeline/transform.ts";
import { STANDARD_ERROR } from "../host/screen.ts";

/** Does what `transform` does, and returns or throws at once. */
export function transformSync(input: string | Uint8Array, options: TransformOptions = {}): TransformResult {
  return runTransform(input, options, { screen: STANDARD_ERROR, css });
}
