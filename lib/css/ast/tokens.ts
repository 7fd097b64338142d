/** The tokens of CSS Syntax Level 3. Functions and the three kinds of brackets hold their contents as children. */
type SyntaxKind =
  | "ident"
  | "function"
  | "at-keyword"
  | "hash"
  | "string"
  /** `url(a)` or `url("a")`. The text is the address. */
  | "url"
  | "number"
  | "percentage"
  | "dimension"
  | "delim"
  | ","
  | ":"
  | ";"
  | "("
  | "["
  | "{"
  /** White space before a closing bracket, where some browsers need it: `(--a: )`. */
  | "space"
  /** Text that is written as it is, such as a broken string or a stray closing bracket. */
  | "raw";

/** Selectors are tokens too, so one engine and one printer serve both. An attribute selector is a "[" token. */
type SelectorKind =
  | "type"
  /** `*`, or a name with a namespace. The children are its tokens. */
  | "qualified"
  | "class"
  | "id"
  /** The children are the arguments, if there are parentheses. */
  | "pseudo-class"
  | "pseudo-element"
  /** The text is " ", ">", "+" or "~". */
  | "combinator"
  | "&"
  /** An `An+B` formula. The children are the selectors after `of`, if there are any. */
  | "formula"
  /** Stands for its children. Only the lowering of nesting makes these, and none is left afterwards. */
  | "group";

/** Names that belong to one CSS module. Linking replaces them. */
type LocalKind = "local-ident" | "local-class" | "local-id";

/** A "final-name" is a local name of another module, as linking has chosen it. */
export type TokenKind = SyntaxKind | SelectorKind | LocalKind | "final-name";

export interface Token {
  readonly kind: TokenKind;
  /** With escapes decoded, and without the marks around it. Of a numeric token, the number as it was written. */
  readonly text: string;
  /** Of a dimension; otherwise "". */
  readonly unit: string;
  readonly children: readonly Token[] | null;
  /** Whether white space comes before it. */
  readonly space: boolean;
  /** -1 for a token with no place in the source. */
  readonly start: number;
  readonly end: number;
}

export type Tokens = readonly Token[];

/** A token with no place in the source. */
export function token(kind: TokenKind, text: string, space = false, children: Tokens | null = null): Token {
  return { kind, text, unit: "", children, space, start: -1, end: -1 };
}

/** A token that takes the place of `old`. */
export function replacing(old: Token, kind: TokenKind, text: string, children: Tokens | null = null): Token {
  return { kind, text, unit: "", children, space: old.space, start: old.start, end: old.end };
}

/** A number, a percentage (the unit is "%") or a dimension that takes the place of `old`. */
export function numeric(old: Token, text: string, unit: string): Token {
  const kind = unit === "" ? "number" : unit === "%" ? "percentage" : "dimension";
  const { space, start, end } = old;
  return { kind, text, unit: unit === "%" ? "" : unit, children: null, space, start, end };
}

export function withChildren(old: Token, children: Tokens): Token {
  return children === old.children ? old : replacing(old, old.kind, old.text, children);
}

export function withSpace(old: Token, space: boolean): Token {
  if (old.space === space) return old;
  const { kind, text, unit, children, start, end } = old;
  return { kind, text, unit, children, space, start, end };
}

/** CSS ignores the case of ASCII letters only. */
export function lowerCase(text: string): string {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 65 && code <= 90) return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  }
  return text;
}

/** The name of an identifier in lower case, or "" for any other token. */
export function keywordOf(token: Token | undefined): string {
  return token?.kind === "ident" ? lowerCase(token.text) : "";
}

/** The name of a function in lower case, or "" for any other token. */
export function functionName(token: Token | null | undefined): string {
  return token?.kind === "function" ? lowerCase(token.text) : "";
}

/** Whether the arguments are as the value of a custom property: those of `style()` and of a custom function. */
export function takesUntypedValues(token: Token): boolean {
  return token.kind === "function" && (token.text.startsWith("--") || lowerCase(token.text) === "style");
}

export function isDelim(token: Token | undefined, text: string): boolean {
  return token?.kind === "delim" && token.text === text;
}

export function isNumeric(token: Token): boolean {
  return token.kind === "number" || token.kind === "dimension" || token.kind === "percentage";
}

/** The unit of a numeric token in lower case: "%" for a percentage, "" for a number. */
export function unitOf(token: Token): string {
  return token.kind === "percentage" ? "%" : lowerCase(token.unit);
}

export function splitAtCommas(tokens: Tokens): Token[][] {
  const parts: Token[][] = [[]];
  for (const each of tokens) {
    if (each.kind === ",") parts.push([]);
    else parts[parts.length - 1].push(each);
  }
  return parts;
}

/** Joins lists as `a, b`. */
export function joinWithCommas(parts: readonly Tokens[]): Token[] {
  const joined: Token[] = [];
  parts.forEach((part, partIndex) => {
    if (partIndex > 0) joined.push(token(",", ","));
    part.forEach((each, index) => joined.push(index === 0 ? withSpace(each, partIndex > 0) : each));
  });
  return joined;
}

/** The tokens with a space between each two. */
export function spaced(tokens: Tokens): Token[] {
  return tokens.map((each, index) => withSpace(each, index > 0));
}

/** `items.map(change)`, but the same array if nothing changed. */
export function mapShared<Item>(items: readonly Item[], change: (item: Item, index: number) => Item): readonly Item[] {
  let copy: Item[] | null = null;
  for (let index = 0; index < items.length; index++) {
    const changed = change(items[index], index);
    if (changed !== items[index]) (copy ??= items.slice())[index] = changed;
  }
  return copy ?? items;
}
