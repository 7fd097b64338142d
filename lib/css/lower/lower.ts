import { sameItems } from "../../algorithms/same_data.ts";
import { Log } from "../../diagnostics/log.ts";
import { neededCssPrefixes } from "../../options/css_support.ts";
import { CSS_FEATURES } from "../../options/features.ts";
import type { Settings, Target } from "../../options/settings.ts";
import { isUntyped, type ParentRule, type Rule, type Rules, type Stylesheet, withParts } from "../ast/rules.ts";
import { rewriteRules } from "../ast/traverse.ts";
import { lowerColors } from "./colors.ts";
import { withOriginal } from "./fallbacks.ts";
import { lowerInset } from "./inset.ts";
import { lowerMediaRanges } from "./media_ranges.ts";
import { lowerNesting } from "./nesting.ts";
import { addPrefixes } from "./prefixes.ts";

function lowerRule(rule: Rule, previous: Rule | undefined, parent: ParentRule | null, target: Target): Rules {
  const { unsupported } = target;
  if (rule.type === "at" && (rule.key === "media" || rule.key === "import") && unsupported.has("media-range")) {
    return [withParts(rule, lowerMediaRanges(rule.prelude), rule.body)];
  }
  // Such a value has no type until it is used, and scripts may read its text.
  if (rule.type !== "declaration" || isUntyped(rule.key)) return [rule];
  if (rule.key === "inset" && unsupported.has("inset-property")) return lowerInset(rule);
  const { lowered, isLossy } = lowerColors(rule, unsupported);
  return isLossy ? withOriginal(lowered, rule, previous, parent) : [lowered];
}

/** Rewrites what the target's browsers lack. */
export function lower(sheet: Stylesheet, { target }: Settings): Stylesheet {
  const prefixes = neededCssPrefixes(target.engines);
  if (prefixes.size === 0 && !CSS_FEATURES.some((feature) => target.unsupported.has(feature))) return sheet;
  const log = new Log(sheet.source);
  let { hasNesting } = sheet;

  function leave(list: Rules, parent: ParentRule | null): Rules {
    const lowered: Rule[] = [];
    list.forEach((rule, index) => {
      for (const each of lowerRule(rule, list[index - 1], parent, target)) {
        const isNewBlock = rule.type === "declaration" && each.type === "at";
        hasNesting ||= isNewBlock;
        lowered.push(isNewBlock ? withParts(each, each.prelude, addPrefixes(each.body!, prefixes)) : each);
      }
    });
    return addPrefixes(sameItems(lowered, list) ? list : lowered, prefixes);
  }

  let rules = rewriteRules(sheet.rules, { leave });
  if (hasNesting && target.unsupported.has("nesting")) rules = lowerNesting(rules, target, log);
  if (rules === sheet.rules && log.messages.length === 0) return sheet;
  return { ...sheet, rules, hasNesting, messages: sheet.messages.concat(log.messages) };
}
