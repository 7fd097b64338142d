import type { TransformOptions } from "../options/types.ts";
import { runTransform, type TransformResult } from "../pipeline/transform.ts";
import { STANDARD_ERROR } from "../host/screen.ts";

/**
 * Compiles or minifies one file, without touching the disk. It rejects with `errors` and `warnings` on bad input.
 *
 * ```ts
 * import { transform } from "@x/bundler";
 *
 * const { code } = await transform("let answer: number = 6 * 7", { loader: "ts", minify: true });
 * console.log(code); // let answer=42;
 * ```
 */
export async function transform(input: string | Uint8Array, options: TransformOptions = {}): Promise<TransformResult> {
  const mayBeCss = /css$|^default$/.test(String(options?.loader));
  const css = mayBeCss ? (await import("../css/engine.ts")).css : null;
  return runTransform(input, options, { screen: STANDARD_ERROR, css });
}
