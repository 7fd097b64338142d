// Lowers the preludes of `@media`, `@import`, `@custom-media` and `@supports`.
import type { Target } from "../../options/settings.ts";
import { definitionOf, startOfQueries } from "../ast/custom_media.ts";
import { rawRule, type Rule, withParts } from "../ast/rules.ts";
import { type Tokens, withSpace } from "../ast/tokens.ts";
import { lowerMediaRanges } from "./media_ranges.ts";
import { prefixCondition } from "./prefixed_names.ts";
import type { Prefixes } from "./prefixes.ts";
import { withoutXUnit, withPixelRatios } from "./resolution.ts";

/** The media queries run from `start` to the end. */
function lowerMedia(tokens: Tokens, start: number, unsupported: Target["unsupported"], prefixes: Prefixes): Tokens {
  const given = tokens.slice(start);
  let queries = unsupported.has("media-range") ? lowerMediaRanges(given) : given;
  if (unsupported.has("resolution-x-unit")) queries = withoutXUnit(queries);
  if (prefixes.has("(resolution)")) queries = withPixelRatios(queries);
  if (queries === given) return tokens;
  return tokens.slice(0, start).concat(queries.with(0, withSpace(queries[0], given[0].space)));
}

export function lowerQueries(rule: Rule, unsupported: Target["unsupported"], prefixes: Prefixes): Rule {
  if (rule.type === "raw" && definitionOf(rule) !== null) {
    return rawRule(lowerMedia(rule.tokens, 2, unsupported, prefixes));
  }
  if (rule.type !== "at") return rule;
  if (rule.key === "supports") return withParts(rule, prefixCondition(rule.prelude, prefixes), rule.body);
  const start = startOfQueries(rule.key, rule.prelude);
  return start === -1 ? rule : withParts(rule, lowerMedia(rule.prelude, start, unsupported, prefixes), rule.body);
}
