// Decides what goes between two tokens.
import { isDigit } from "../ast/names.ts";
import { isDelim, isNumeric, takesUntypedValues, type Token } from "../ast/tokens.ts";

/**
 * What a list of tokens is, which says which of its spaces matter: "verbatim" keeps all but those at commas, a "value"
 * also needs none at `/` and `*`, and a "feature", such as `(min-width: 1px)`, none at `:` and comparisons. A "query"
 * has features in its parentheses.
 */
export type Mode = "verbatim" | "value" | "query" | "feature" | "selector";

/** The mode of the tokens inside `parent`. */
export function modeInside(parent: Token, outer: Mode): Mode {
  if (outer === "selector") return parent.kind === "[" ? "verbatim" : "selector";
  if (outer === "value") return parent.kind === "{" || takesUntypedValues(parent) ? "verbatim" : "value";
  return outer !== "verbatim" && parent.kind === "(" ? "feature" : "verbatim";
}

function isOneOf(token: Token, delims: string): boolean {
  return token.kind === "delim" && delims.includes(token.text);
}

/** Whether the white space between two tokens can go. */
export function canDropSpace(previous: Token, next: Token, mode: Mode): boolean {
  if (previous.kind === "," || next.kind === ",") return true;
  if (mode !== "value" && mode !== "feature") return false;
  if (previous.kind === "delim" && next.kind === "delim") return false;
  if (mode === "value") return isOneOf(previous, "/*") || isOneOf(next, "/*");
  return previous.kind === ":" || next.kind === ":" || isOneOf(previous, "<>=/") || isOneOf(next, "<>=/");
}

function startsWithName(token: Token): boolean {
  return token.kind === "ident" || token.kind === "function" || token.kind === "url" ||
    (token.kind === "raw" && /^[u\\-]/i.test(token.text) && token.text !== "\\\n");
}

/** Whether two tokens with nothing between them would be read as other tokens. Only a comment had parted them. */
export function wouldMerge(previous: Token, next: Token): boolean {
  if (next.kind === "," || previous.kind === ",") return false;
  const first = isNumeric(next) ? next.text.charCodeAt(0) : 0;
  const continuesName = startsWithName(next) || isDigit(first) || first === 45 || isDelim(next, "-");
  switch (previous.kind) {
    case "ident":
      return continuesName || next.kind === "(" || (previous.text === "--" && isDelim(next, ">"));
    case "at-keyword":
    case "hash":
      return continuesName;
    case "dimension":
      return continuesName || (first === 43 && /^e$/i.test(previous.unit));
    case "number":
      return startsWithName(next) || isDigit(first) || isDelim(next, "%") ||
        (first === 46 && /^[+-]?\d+$/.test(previous.text));
    case "delim":
      if (previous.text === "#") return continuesName;
      if (previous.text === "-") return continuesName || first === 46;
      if (previous.text === "@") return startsWithName(next);
      if (previous.text === "+") return isDigit(first) || first === 46;
      return previous.text === "." ? isDigit(first) : previous.text === "/" && isDelim(next, "*");
    default:
      return false;
  }
}
