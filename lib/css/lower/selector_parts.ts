import { lowerCase, type Token, token, type Tokens } from "../ast/tokens.ts";

export const COMMA = token(",", ",");
export const DESCENDANT = token("combinator", " ");
export const UNIVERSAL = token("qualified", "", false, [token("delim", "*")]);

export function pseudoClass(name: string, children: Tokens | null): Token {
  return token("pseudo-class", name, false, children);
}

export function isPseudoClass({ kind, text }: Token, name: string): boolean {
  return kind === "pseudo-class" && lowerCase(text) === name;
}

export function isPseudoElement({ kind, text }: Token): boolean {
  if (kind !== "pseudo-class") return kind === "pseudo-element";
  return /^(?:before|after|first-line|first-letter)$/.test(lowerCase(text));
}

export function selectorList(selectors: readonly Tokens[]): Tokens {
  return selectors.flatMap((selector) => [COMMA, ...selector]).slice(1);
}
