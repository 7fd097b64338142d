// clamp(1rem, 2vw, 3rem)   →   max(1rem, min(2vw, 3rem))
import { type Declaration, withValue } from "../ast/rules.ts";
import {
  functionName,
  joinWithCommas,
  keywordOf,
  replacing,
  splitAtCommas,
  takesUntypedValues,
  type Token,
  token,
  type Tokens,
} from "../ast/tokens.ts";
import { mapTokens, someToken } from "../ast/traverse.ts";

function isNone(bound: Tokens): boolean {
  return bound.length === 1 && keywordOf(bound[0]) === "none";
}

function lowerCall(call: Token): Token {
  const parts = functionName(call) === "clamp" ? splitAtCommas(call.children!) : [];
  if (parts.length !== 3) return call;
  const [least, value, most] = parts;
  if (isNone(least)) return replacing(call, "function", "min", joinWithCommas(isNone(most) ? [value] : [value, most]));
  const capped = isNone(most) ? value : [token("function", "min", false, joinWithCommas([value, most]))];
  return replacing(call, "function", "max", joinWithCommas([least, capped]));
}

export function lowerClamp(rule: Declaration): Declaration {
  const value = mapTokens(rule.value, lowerCall);
  return value === rule.value || someToken(value, takesUntypedValues) ? rule : withValue(rule, value);
}
