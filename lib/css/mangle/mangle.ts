import type { Settings } from "../../options/settings.ts";
import type { RuleHashes } from "../ast/equality.ts";
import {
  isAtRule,
  type ParentRule,
  type Rule,
  type Rules,
  type Stylesheet,
  withParts,
  withValue,
} from "../ast/rules.ts";
import { mapShared } from "../ast/tokens.ts";
import { rewriteRules } from "../ast/traverse.ts";
import { mergeBoxes } from "./boxes.ts";
import { canJoinAny, joinNeighbors, tidyRules, withoutRepeatedDeclarations } from "./rules.ts";
import { shortenKeyframeSelectors, shortenSelectors } from "./selectors.ts";
import { shortenNumbers, shortenUntyped, shortenValue, type ValueOptions } from "./values.ts";

/** Removing a rule can make neighbours of two that can be joined. Real stylesheets settle in two rounds. */
const MOST_ROUNDS = 8;

function shortenRule(rule: Rule, parent: ParentRule | null, options: ValueOptions): Rule {
  switch (rule.type) {
    case "declaration":
      return withValue(rule, shortenValue(rule.key, rule.value, options));
    case "style":
      return withParts(rule, shortenSelectors(rule.prelude, parent?.type === "style"), rule.body);
    case "block":
      return isAtRule(parent, "keyframes") ? withParts(rule, shortenKeyframeSelectors(rule.prelude), rule.body) : rule;
    case "at":
      if (rule.key === "container" || rule.key === "function") {
        return withParts(rule, shortenUntyped(rule.prelude, options), rule.body);
      }
      return rule.key === "media" ? withParts(rule, shortenNumbers(rule.prelude), rule.body) : rule;
    default:
      return rule;
  }
}

/** Makes a stylesheet smaller without changing what it means. */
export function mangle(sheet: Stylesheet, settings: Settings): Stylesheet {
  if (!settings.minifySyntax) return sheet;
  const { unsupported } = settings.target;
  const options: ValueOptions = { hasHexAlpha: !unsupported.has("hex-rgba") };
  const hashes: RuleHashes = new Map();
  let isSettled = false;

  const shorten = (list: Rules, parent: ParentRule | null) =>
    joinNeighbors(mapShared(list, (rule) => shortenRule(rule, parent, options)));

  function leave(list: Rules, parent: ParentRule | null): Rules {
    const merged = mergeBoxes(withoutRepeatedDeclarations(list), !unsupported.has("inset-property"));
    const tidy = tidyRules(merged, parent, hashes);
    if (tidy !== merged && canJoinAny(tidy)) isSettled = false;
    return tidy;
  }

  let { rules } = sheet;
  for (let round = 0; round < MOST_ROUNDS && !isSettled; round++) {
    isSettled = true;
    rules = rewriteRules(rules, { enter: round === 0 ? shorten : joinNeighbors, leave });
  }
  return rules === sheet.rules ? sheet : { ...sheet, rules };
}
