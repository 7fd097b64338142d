// The simple selectors that take several tokens.
import { isPlainIdentifier } from "../ast/names.ts";
import { isDelim, isNumeric, lowerCase, replacing, type Token, type Tokens, withSpace } from "../ast/tokens.ts";

function isNameOrStar(token: Token | undefined): boolean {
  return token?.kind === "ident" || isDelim(token, "*");
}

/** How many tokens at `index` make up `a`, `*`, `|a` or `svg|a`, or 0. */
export function typeSelectorLength(tokens: Tokens, index: number): number {
  const startsWithName = isNameOrStar(tokens[index]);
  const bar = startsWithName ? index + 1 : index;
  const hasNamespace = isDelim(tokens[bar], "|") && !(startsWithName && tokens[bar].space) &&
    isNameOrStar(tokens[bar + 1]) && !tokens[bar + 1].space;
  return hasNamespace ? bar + 2 - index : startsWithName ? 1 : 0;
}

/** `[ a = "b" i ]` gives `[a=b i]`. What is not valid stays as it is. */
export function readAttribute(tokens: Tokens): Tokens {
  let index = typeSelectorLength(tokens, 0);
  if (index === 0 || index === tokens.length) return tokens;
  if (tokens[index].kind === "delim" && "~|^$*".includes(tokens[index].text) && !tokens[index + 1]?.space) index++;
  if (!isDelim(tokens[index], "=")) return tokens;
  const value = tokens[++index];
  if (value?.kind !== "string" && value?.kind !== "ident") return tokens;
  const hasModifier = tokens[index + 1]?.kind === "ident";
  if (tokens.length !== index + (hasModifier ? 2 : 1)) return tokens;
  const result = tokens.map((token, position) => withSpace(token, position > index));
  if (isPlainIdentifier(value.text)) result[index] = replacing(result[index], "ident", value.text);
  return result;
}

/** The plainest spelling of an `An+B` formula, or null if the tokens are none. */
export function readFormula(tokens: Tokens): string | null {
  const isPart = (token: Token) => token.kind === "ident" || token.kind === "delim" || isNumeric(token);
  if (!tokens.every((token) => isPart(token) && token.kind !== "percentage")) return null;
  const text = lowerCase(tokens.map((token) => (token.space ? " " : "") + token.text + token.unit).join("").trim());
  if (text === "even" || text === "odd") return text;
  const integer = (sign: string, digits: string) => (sign === "-" ? "-" : "") + digits.replace(/^0+(?=\d)/, "");
  const constant = /^([+-]?)(\d+)$/.exec(text);
  if (constant !== null) return tokens.length === 1 ? integer(constant[1], constant[2]) : null;
  const parts = /^([+-]?)(\d*)n(?: ?([+-]) ?(\d+))?$/.exec(text);
  if (parts === null) return null;
  const offset = parts[3] === undefined ? "" : parts[3] + integer("", parts[4]);
  return `${integer(parts[1], parts[2])}n${offset}`;
}
