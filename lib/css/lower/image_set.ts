// image-set("a.png", "b.png" 2x)   →   -webkit-image-set(url(a.png) 1x, url(b.png) 2x)
import { formatNumber } from "../ast/numbers.ts";
import {
  functionName,
  joinWithCommas,
  numeric,
  replacing,
  spaced,
  splitAtCommas,
  type Token,
  token,
  type Tokens,
} from "../ast/tokens.ts";
import { mapTokens, someToken } from "../ast/traverse.ts";
import { pixelRatioOf } from "./resolution.ts";

/** The prefixed function takes only a URL and a number of `x`. */
function oldOption([image, resolution, ...rest]: Tokens): Tokens | null {
  const ratio = resolution === undefined ? 1 : pixelRatioOf(resolution);
  if ((image?.kind !== "url" && image?.kind !== "string") || ratio === null || rest.length > 0) return null;
  const density = numeric(token("number", ""), formatNumber(ratio, 5), "x");
  return spaced([replacing(image, "url", image.text), density]);
}

function isImageSet(call: Token): boolean {
  return functionName(call) === "image-set";
}

/** Null if the value has no `image-set()`, or one that the prefixed function cannot express. */
export function withPrefixedImageSets(value: Tokens): Tokens | null {
  if (!someToken(value, isImageSet)) return null;
  const prefixed = mapTokens(value, (call) => {
    const options = isImageSet(call) ? splitAtCommas(call.children!).map(oldOption) : [null];
    if (options.includes(null)) return call;
    return replacing(call, "function", "-webkit-image-set", joinWithCommas(options as Tokens[]));
  });
  return someToken(prefixed, isImageSet) ? null : prefixed;
}
