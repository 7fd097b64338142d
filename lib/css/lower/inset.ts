// inset: 1px 2px;   →   top: 1px; right: 2px; bottom: 1px; left: 2px;
import { type Declaration, renamed } from "../ast/rules.ts";
import { keywordOf, type Token } from "../ast/tokens.ts";
import { isOneLength } from "./values.ts";

function isOneSide(token: Token): boolean {
  return isOneLength(token) || keywordOf(token) === "auto";
}

export function lowerInset(rule: Declaration): readonly Declaration[] {
  const { value } = rule;
  const isKeyword = value.length === 1 && value[0].kind === "ident";
  if (value.length === 0 || value.length > 4 || !(isKeyword || value.every(isOneSide))) return [rule];
  const [top, right = top, bottom = top, left = right] = value;
  return Object.entries({ top, right, bottom, left }).map(([side, token]) => renamed(rule, side, [token]));
}
