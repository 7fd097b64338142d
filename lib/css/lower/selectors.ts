// Lowers the selectors of a list of rules, once nesting is gone. An exact form takes the place of its source. Any other
// goes into a copy of the rule, where it changes nothing for a browser that reads the source.
import { sameItems } from "../../algorithms/same_data.ts";
import type { Target } from "../../options/settings.ts";
import { equalTokens, hashTokens } from "../ast/equality.ts";
import { type Rule, type Rules, type StyleRule, styleRule } from "../ast/rules.ts";
import { keywordOf, token, type Tokens } from "../ast/tokens.ts";
import { withoutDirPseudoClass } from "./direction.ts";
import { isFlatStyleRule, unlessSupported } from "./guards.ts";
import { expandIs } from "./is.ts";
import { lowerLanguageLists } from "./lang.ts";
import type { Prefixes } from "./prefixes.ts";
import { prefixedSelectors } from "./selector_prefixes.ts";

export interface SelectorLowering {
  readonly unsupported: Target["unsupported"];
  readonly prefixes: Prefixes;
  /** Whether the rules are in a style rule or in `@scope`, so that a browser puts something before each selector. */
  readonly isRelative: boolean;
}

const HAS_DIR: Tokens = [
  token("function", "selector", true, [token(":", ":"), token("function", "dir", false, [token("ident", "ltr")])]),
];

function withSelectors(rule: StyleRule, selectors: Tokens): StyleRule {
  return selectors === rule.prelude ? rule : styleRule(selectors, rule.body, rule.start);
}

/** A copy would multiply the rules inside, and `revert-rule` would go back to it. */
function canBeCopied(rule: StyleRule): boolean {
  return rule.body.every((each) =>
    each.body === null && (each.type !== "declaration" || keywordOf(each.value[0]) !== "revert-rule")
  );
}

/** A copy that is not exact matches the same elements with no more specificity, so the source still decides. */
function withoutLists(rule: StyleRule, { unsupported, isRelative }: SelectorLowering): StyleRule[] {
  const selectors = unsupported.has("lang-list") ? lowerLanguageLists(rule.prelude) : rule.prelude;
  if (!unsupported.has("is-pseudo-class") || isRelative) return [withSelectors(rule, selectors)];
  const expanded = expandIs(selectors);
  if (expanded?.isExact) return [withSelectors(rule, expanded.selectors)];
  if (!canBeCopied(rule)) return [rule];
  // The source stays also beside its form with `:is()`, since some browsers without that have lists in `:lang()`.
  return [...new Set([expanded?.selectors ?? selectors, selectors, rule.prelude])].map((each) =>
    withSelectors(rule, each)
  );
}

function lowerRule(rule: StyleRule, lowering: SelectorLowering, isWritten: (selectors: Tokens) => boolean): Rule[] {
  const { unsupported, prefixes, isRelative } = lowering;
  const withPrefixes = (each: StyleRule): StyleRule[] => {
    const copies = canBeCopied(each) ? prefixedSelectors(each.prelude, prefixes) : [];
    return [...copies.filter((copy) => !isWritten(copy)).map((copy) => withSelectors(each, copy)), each];
  };
  const rules = withoutLists(rule, lowering).flatMap(withPrefixes);
  if (!unsupported.has("dir-pseudo-class")) return rules;
  const hasWhere = isRelative || !unsupported.has("is-pseudo-class");
  const likenesses = rules.flatMap((each) => {
    const selectors = withoutDirPseudoClass(each.prelude, hasWhere);
    return selectors === null ? [] : [withSelectors(each, selectors)];
  });
  if (likenesses.length === 0) return rules;
  const block = unlessSupported(HAS_DIR, likenesses, rule.start);
  return canBeCopied(rule) ? [...rules, block] : rules;
}

export function lowerSelectors(rules: Rules, lowering: SelectorLowering): Rules {
  let written: Map<number, Tokens> | undefined;
  /** Whether the author has a rule for these prefixed selectors already. */
  function isWritten(selectors: Tokens): boolean {
    written ??= new Map(rules.filter(isFlatStyleRule).map(({ prelude }) => [hashTokens(prelude), prelude]));
    return equalTokens(written.get(hashTokens(selectors)) ?? [], selectors);
  }
  const lowered = rules.flatMap((rule) => rule.type === "style" ? lowerRule(rule, lowering, isWritten) : rule);
  return sameItems(lowered, rules) ? rules : lowered;
}
