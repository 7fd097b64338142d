// (min-resolution: 2x)   →   (-webkit-min-device-pixel-ratio: 2), (min-resolution: 2dppx)
import { formatNumber } from "../ast/numbers.ts";
import {
  joinWithCommas,
  keywordOf,
  numeric,
  replacing,
  splitAtCommas,
  type Token,
  type Tokens,
  unitOf,
  withChildren,
} from "../ast/tokens.ts";
import { mapTokens, someToken } from "../ast/traverse.ts";

const PIXEL_RATIOS: ReadonlyMap<string, number> = new Map([
  ["x", 1],
  ["dppx", 1],
  ["dpi", 1 / 96],
  ["dpcm", 2.54 / 96],
]);

/** How many device pixels a resolution has for each CSS pixel. */
export function pixelRatioOf(resolution: Token): number | null {
  const ratio = Number(resolution.text) * (PIXEL_RATIOS.get(unitOf(resolution)) ?? NaN);
  return ratio < 1e9 ? ratio : null;
}

export function withoutXUnit(queries: Tokens): Tokens {
  return mapTokens(queries, (each) => unitOf(each) === "x" ? numeric(each, each.text, "dppx") : each);
}

function prefixedFeature(feature: Token): Token {
  if (feature.kind !== "(" || feature.children!.length !== 3) return feature;
  const [name, colon, value] = feature.children!;
  const bound = /^(min-|max-|)resolution$/.exec(keywordOf(name))?.[1];
  const ratio = pixelRatioOf(value);
  if (bound === undefined || colon.kind !== ":" || ratio === null) return feature;
  const prefixed = replacing(name, "ident", `-webkit-${bound}device-pixel-ratio`);
  return withChildren(feature, [prefixed, colon, numeric(value, formatNumber(ratio, 5), "")]);
}

/** Puts a prefixed copy before each query that tests the resolution, unless the list has one. */
export function withPixelRatios(queries: Tokens): Tokens {
  if (mapTokens(queries, prefixedFeature) === queries) return queries;
  if (someToken(queries, (each) => /^-webkit-.*device-pixel-ratio$/.test(keywordOf(each)))) return queries;
  return joinWithCommas(
    splitAtCommas(queries).flatMap((query) => {
      const prefixed = mapTokens(query, prefixedFeature);
      return prefixed === query ? [query] : [prefixed, query];
    }),
  );
}
