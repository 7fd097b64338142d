import type { Exactly, TransformOptions } from "../options/types.ts";
import { ALL_EXTRAS } from "../pipeline/all_extras.ts";
import { runTransform, type TransformResult } from "../pipeline/transform.ts";
import { readBrowserslist } from "../host/browserslist.ts";
import { HEAP } from "../host/heap.ts";
import { STANDARD_ERROR } from "../host/screen.ts";

/**
 * Compiles or minifies one file, without touching the disk unless the target is "browserslist". It rejects with
 * `errors` and `warnings` on bad input.
 *
 * ```ts
 * import { transform } from "@x/bundler";
 *
 * const { code } = await transform("let answer: number = 6 * 7", { loader: "ts", minify: true });
 * console.log(code); // let answer=42;
 * ```
 */
export function transform<Options extends TransformOptions>(
  input: string | Uint8Array,
  options?: Exactly<TransformOptions, Options>,
): Promise<TransformResult<Options>> {
  return new Promise((resolve) => resolve(transformSync<Options>(input, options)));
}

/** Does what `transform` does, and returns or throws at once. */
export function transformSync<Options extends TransformOptions>(
  input: string | Uint8Array,
  options?: Exactly<TransformOptions, Options>,
): TransformResult<Options> {
  return runTransform(input, options ?? {}, ALL_EXTRAS, STANDARD_ERROR, HEAP, readBrowserslist) as TransformResult<
    Options
  >;
}
