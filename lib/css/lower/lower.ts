import { sameItems } from "../../ast/same_data.ts";
import { Log } from "../../diagnostics/log.ts";
import { neededCssPrefixes } from "../../options/css_support.ts";
import { CSS_FEATURES } from "../../options/features.ts";
import type { Settings, Target } from "../../options/settings.ts";
import { type Declaration, isCustomProperty, type Rule, type Rules, type Stylesheet, withParts } from "../ast/rules.ts";
import { rewriteRules } from "../ast/traverse.ts";
import { lowerColors } from "./colors.ts";
import { lowerInset } from "./inset.ts";
import { lowerMediaRanges } from "./media_ranges.ts";
import { lowerNesting } from "./nesting.ts";
import { addPrefixes } from "./prefixes.ts";

function lowerDeclaration(rule: Declaration, previous: Rule | undefined, target: Target): readonly Declaration[] {
  // A custom property has no type until it is used, and scripts may read its text.
  if (isCustomProperty(rule.key)) return [rule];
  if (rule.key === "inset" && target.unsupported.has("inset-property")) return lowerInset(rule);
  return lowerColors(rule, previous?.type === "declaration" && previous.key === rule.key, target.unsupported);
}

function lowerList(rules: Rules, target: Target): Rules {
  const lowered: Rule[] = [];
  rules.forEach((rule, index) => {
    if (rule.type === "declaration") {
      for (const each of lowerDeclaration(rule, rules[index - 1], target)) lowered.push(each);
    } else if (
      rule.type === "at" && (rule.key === "media" || rule.key === "import") && target.unsupported.has("media-range")
    ) {
      lowered.push(withParts(rule, lowerMediaRanges(rule.prelude), rule.body));
    } else {
      lowered.push(rule);
    }
  });
  return sameItems(lowered, rules) ? rules : lowered;
}

/** Rewrites what the target's browsers lack. */
export function lower(sheet: Stylesheet, { target }: Settings): Stylesheet {
  const prefixes = neededCssPrefixes(target.engines);
  if (prefixes.size === 0 && !CSS_FEATURES.some((feature) => target.unsupported.has(feature))) return sheet;
  const log = new Log(sheet.source);
  let { rules } = sheet;
  rules = rewriteRules(rules, { leave: (list) => addPrefixes(lowerList(list, target), prefixes) });
  if (sheet.hasNesting && target.unsupported.has("nesting")) rules = lowerNesting(rules, target, log);
  if (rules === sheet.rules && log.messages.length === 0) return sheet;
  return { ...sheet, rules, messages: sheet.messages.concat(log.messages) };
}
