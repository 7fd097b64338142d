// Standard input to standard output. It is the API's `transform`, with only the parts that the options need loaded.
import { readBrowserslist } from "../host/browserslist.ts";
import { HEAP } from "../host/heap.ts";
import { STANDARD_ERROR } from "../host/screen.ts";
import { transformSettings } from "../options/transform.ts";
import type { TransformOptions } from "../options/types.ts";
import { type Extra, extrasFor, loadExtras } from "../pipeline/extras.ts";
import { runTransform } from "../pipeline/transform.ts";

export async function transformedCode(input: Uint8Array, options: TransformOptions): Promise<string> {
  const settings = transformSettings(options, [], readBrowserslist);
  const wanted: Extra[] = settings.sourcemap === "none"
    ? extrasFor(settings)
    : [...extrasFor(settings), "parseInputMap"];
  return runTransform(input, options, await loadExtras({}, wanted) ?? {}, STANDARD_ERROR, HEAP, readBrowserslist).code;
}
