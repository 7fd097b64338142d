// What can be known of a value while building.
import { SUBSTITUTIONS } from "../ast/names.ts";
import { functionName, isNumeric, type Token, type Tokens } from "../ast/tokens.ts";
import { someToken } from "../ast/traverse.ts";

/** Whether the token is sure to be one length or percentage. A `var()` may turn out to be several. */
export function isOneLength(token: Token): boolean {
  if (token.kind === "number") return Number(token.text) === 0;
  return isNumeric(token) || /^(?:calc|min|max|clamp)$/.test(functionName(token));
}

/** Whether a part of the value is put in later, so that a browser cannot check it while parsing. */
export function isSubstituted(value: Tokens): boolean {
  return someToken(value, (each) => SUBSTITUTIONS.has(functionName(each)));
}
