// margin-inline: 1px 2px   →   margin-inline-start: 1px; margin-inline-end: 2px
import { SUBSTITUTIONS } from "../ast/names.ts";
import { type Declaration, renamed } from "../ast/rules.ts";
import { functionName, keywordOf, type Token, type Tokens } from "../ast/tokens.ts";
import { isOneLength, isSubstituted } from "./values.ts";

const SHORTHAND = /^((?:margin|padding|inset|border)-(?:block|inline))(-color|-style|-width)?$/;

/** A `var()` may turn out to be two values, but not from inside a function. */
function isOneValue(part: Token): boolean {
  return !SUBSTITUTIONS.has(functionName(part)) && !functionName(part).startsWith("--");
}

/** A mistake in one of two values spoils both sides, so they are split only if both are plain. */
function canStandApart(value: Tokens, axis: string, part: string): boolean {
  if (isSubstituted(value)) return false;
  if (part !== "") return value.every((each) => !/^(?:inherit|initial|unset|revert.*)$/.test(keywordOf(each)));
  if (axis.startsWith("padding")) return value.every((each) => isOneLength(each) && !each.text.startsWith("-"));
  return value.every((each) => isOneLength(each) || keywordOf(each) === "auto");
}

/**
 * The two longhands, or null. `isForOldBrowsers` says that no browser with the shorthand will read them, so that a lone
 * `var()` is better taken for one value than lost.
 */
export function splitLogicalShorthand(rule: Declaration, isForOldBrowsers = false): Declaration[] | null {
  const [, axis, part = ""] = SHORTHAND.exec(rule.key) ?? [];
  if (axis === undefined || (part !== "" && !axis.startsWith("border"))) return null;
  const { value } = rule;
  const sides = (start: Tokens, end: Tokens) => [
    renamed(rule, `${axis}-start${part}`, start),
    renamed(rule, `${axis}-end${part}`, end),
  ];
  if (axis.startsWith("border") && part === "") return sides(value, value);
  if (value.length === 1 && (isForOldBrowsers || isOneValue(value[0]))) return sides(value, value);
  const canSplit = value.length === 2 && (isForOldBrowsers || canStandApart(value, axis, part));
  return canSplit ? sides([value[0]], [value[1]]) : null;
}
