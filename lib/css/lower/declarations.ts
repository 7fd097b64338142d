// Lowers one declaration to others that mean the same.
import type { Target } from "../../options/settings.ts";
import type { Declaration, ParentRule, Rule, Rules } from "../ast/rules.ts";
import { lowerClamp } from "./clamp.ts";
import { lowerColors } from "./colors.ts";
import { computeDerivedColors } from "./derived_colors.ts";
import { withOriginal } from "./fallbacks.ts";
import { lowerInset } from "./inset.ts";
import { inTheLight } from "./light_dark.ts";
import { splitLogicalShorthand } from "./logical_shorthands.ts";
import { lowerDisplay, lowerOverflow, lowerTextDecoration } from "./shorthands.ts";

type Unsupported = Target["unsupported"];

function split(rule: Declaration, unsupported: Unsupported): readonly Declaration[] {
  const { key } = rule;
  if (key === "inset" && unsupported.has("inset-property")) return lowerInset(rule);
  if (key === "display" && unsupported.has("display-two-values")) return [lowerDisplay(rule)];
  if (key === "overflow" && unsupported.has("overflow-two-values")) return lowerOverflow(rule);
  if (key === "text-decoration" && unsupported.has("text-decoration-thickness")) return lowerTextDecoration(rule);
  return unsupported.has("logical-shorthands") && splitLogicalShorthand(rule) || [rule];
}

/** `previous` is the rule before it in the body of `parent`. */
export function lowerDeclaration(
  rule: Declaration,
  previous: Rule | undefined,
  parent: ParentRule | null,
  unsupported: Unsupported,
): Rules {
  const hasFallback = previous?.type === "declaration" && previous.key === rule.key;
  const needsLight = unsupported.has("light-dark") && unsupported.has("custom-properties") && !hasFallback;
  const light = needsLight ? inTheLight(rule) : null;
  const result: Rule[] = [];
  for (const form of light === null ? [rule] : [light, rule]) {
    const computed = computeDerivedColors(unsupported.has("clamp") ? lowerClamp(form) : form, unsupported);
    for (const part of split(computed, unsupported)) {
      const { lowered, isLossy } = lowerColors(part, unsupported);
      if (isLossy) result.push(...withOriginal(lowered, part, hasFallback, parent));
      else result.push(lowered);
    }
  }
  return result;
}
