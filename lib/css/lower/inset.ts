// inset: 1px 2px;   →   top: 1px; right: 2px; bottom: 1px; left: 2px;
import { type Declaration, renamed } from "../ast/rules.ts";
import { functionName, isNumeric, keywordOf, type Token } from "../ast/tokens.ts";

/** Whether the token is sure to be one side. A `var()` may turn out to be several. */
function isOneSide(token: Token): boolean {
  if (token.kind === "number") return Number(token.text) === 0;
  return isNumeric(token) || keywordOf(token) === "auto" || /^(?:calc|min|max|clamp)$/.test(functionName(token));
}

export function lowerInset(rule: Declaration): readonly Declaration[] {
  const { value } = rule;
  const isKeyword = value.length === 1 && value[0].kind === "ident";
  if (value.length === 0 || value.length > 4 || !(isKeyword || value.every(isOneSide))) return [rule];
  const [top, right = top, bottom = top, left = right] = value;
  return Object.entries({ top, right, bottom, left }).map(([side, token]) => renamed(rule, side, [token]));
}
