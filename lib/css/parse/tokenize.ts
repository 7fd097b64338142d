// Turns text into a tree of component values, in one loop.
import { DEEPEST_NESTING, MOST_TOKENS, TOO_DEEP, TOO_LONG } from "../../diagnostics/limits.ts";
import type { Log, Range } from "../../diagnostics/log.ts";
import { isNamePart } from "../ast/names.ts";
import type { Comment } from "../ast/rules.ts";
import { lowerCase, type Token, token, type TokenKind, type Tokens } from "../ast/tokens.ts";
import * as scan from "./scan.ts";

export const SYNTAX_ERROR = "css-syntax-error";

export interface Tokenized {
  readonly tokens: Tokens;
  /** Every "url" token, in order. */
  readonly urls: Tokens;
  readonly legalComments: readonly Comment[];
  readonly sourceMappingURL: Range | undefined;
}

interface Scanner {
  readonly text: string;
  readonly log: Log;
  /** Whether white space came since the last token. */
  space: boolean;
  /** Up to here the line is already known to hold a `//`. */
  slashesEnd: number;
  readonly legalComments: Comment[];
  sourceMappingURL: Range | undefined;
}

/** A token whose closing bracket is still to come. */
type OpenToken = { -readonly [Key in keyof Token]: Token[Key] };

function make(scanner: Scanner, kind: TokenKind, text: string, start: number, end: number): OpenToken {
  return { kind, text, unit: "", children: null, space: scanner.space, start, end };
}

function skipComment(scanner: Scanner, start: number): number {
  const { text, log } = scanner;
  const close = text.indexOf("*/", start + 2);
  if (close === -1) log.warning(SYNTAX_ERROR, { start, end: start + 2 }, 'This comment has no "*/" to end it');
  const comment = close === -1 ? text.slice(start) + "*/" : text.slice(start, close + 2);
  const mapping = /^(\/\*[#@] sourceMappingURL=)(\S+?)\s*\*\/$/.exec(comment);
  if (mapping !== null) {
    scanner.sourceMappingURL = { start: start + mapping[1].length, end: start + mapping[1].length + mapping[2].length };
  } else if (/^\/\*!|@(?:license|preserve)\b/.test(comment)) {
    scanner.legalComments.push({ type: "comment", text: comment.replace(/\r\n?/g, "\n"), body: null, start });
  }
  return close === -1 ? text.length : close + 2;
}

function readString(scanner: Scanner, start: number): OpenToken {
  const { text, log } = scanner;
  const end = scan.stringEnd(text, start);
  const isClosed = text.charCodeAt(end) === text.charCodeAt(start);
  if (!isClosed) log.warning(SYNTAX_ERROR, { start, end }, "This string has no closing quote");
  // The line break is what makes the string broken, so it has to be written with it.
  if (!isClosed && end < text.length) return make(scanner, "raw", text.slice(start, end) + "\n", start, end + 1);
  return make(scanner, "string", scan.decode(text.slice(start + 1, end), true), start, isClosed ? end + 1 : end);
}

function readUnquotedUrl(scanner: Scanner, start: number, addressStart: number): OpenToken {
  const { text, log } = scanner;
  const addressEnd = scan.addressEnd(text, addressStart);
  const close = scan.whitespaceEnd(text, addressEnd);
  if (close === text.length) log.warning(SYNTAX_ERROR, { start, end: close }, 'This "url(" has no ")" to close it');
  if (close === text.length || text.charCodeAt(close) === 41) {
    const address = scan.decode(text.slice(addressStart, addressEnd));
    return make(scanner, "url", address, start, Math.min(close + 1, text.length));
  }
  const end = scan.brokenUrlEnd(text, close);
  log.warning(SYNTAX_ERROR, { start, end }, "A URL with spaces, quotes or parentheses in it must be in quotes");
  return make(scanner, "raw", text.slice(start, end) + (end < text.length ? ")" : " )"), start, end + 1);
}

function readWord(scanner: Scanner, start: number): OpenToken {
  const { text } = scanner;
  const end = scan.nameEnd(text, start);
  const name = scan.decode(text.slice(start, end));
  if (text.charCodeAt(end) !== 40) return make(scanner, "ident", name, start, end);
  if (name.length === 3 && lowerCase(name) === "url") {
    const addressStart = scan.whitespaceEnd(text, end + 1);
    if (text[addressStart] !== '"' && text[addressStart] !== "'") return readUnquotedUrl(scanner, start, addressStart);
  }
  return make(scanner, "function", name, start, end + 1);
}

function readNumeric(scanner: Scanner, start: number): OpenToken {
  const { text } = scanner;
  const end = scan.numberEnd(text, start);
  const digits = text.slice(start, end);
  if (text.charCodeAt(end) === 37) return make(scanner, "percentage", digits, start, end + 1);
  if (!scan.startsIdentifier(text, end)) return make(scanner, "number", digits, start, end);
  const dimension = make(scanner, "dimension", digits, start, scan.nameEnd(text, end));
  dimension.unit = scan.decode(text.slice(end, dimension.end));
  return dimension;
}

function readMarkedName(scanner: Scanner, kind: TokenKind, start: number): OpenToken {
  const end = scan.nameEnd(scanner.text, start + 1);
  return make(scanner, kind, scan.decode(scanner.text.slice(start + 1, end)), start, end);
}

function warnOfSlashes(scanner: Scanner, start: number): void {
  if (start < scanner.slashesEnd) return;
  const lineEnd = scanner.text.indexOf("\n", start);
  scanner.slashesEnd = lineEnd === -1 ? scanner.text.length : lineEnd;
  scanner.log.warning("js-comment-in-css", { start, end: start + 2 }, '"//" starts no comment in CSS; use "/* ... */"');
}

function readToken(scanner: Scanner, start: number): OpenToken {
  const { text } = scanner;
  switch (text.charCodeAt(start)) {
    case 34:
    case 39:
      return readString(scanner, start);
    case 35:
      if (!isNamePart(text.charCodeAt(start + 1)) && !scan.startsEscape(text, start + 1)) break;
      return readMarkedName(scanner, "hash", start);
    case 40:
      return make(scanner, "(", "", start, start + 1);
    case 44:
      return make(scanner, ",", ",", start, start + 1);
    case 45:
      if (text.startsWith("-->", start)) return make(scanner, "raw", "-->", start, start + 3);
      break;
    case 47:
      if (text.charCodeAt(start + 1) === 47) warnOfSlashes(scanner, start);
      break;
    case 58:
      return make(scanner, ":", ":", start, start + 1);
    case 59:
      return make(scanner, ";", ";", start, start + 1);
    case 60:
      if (text.startsWith("<!--", start)) return make(scanner, "raw", "<!--", start, start + 4);
      break;
    case 64:
      if (scan.startsIdentifier(text, start + 1)) return readMarkedName(scanner, "at-keyword", start);
      break;
    case 91:
      return make(scanner, "[", "", start, start + 1);
    case 92:
      if (!scan.startsEscape(text, start)) return make(scanner, "raw", "\\\n", start, start + 2);
      break;
    case 123:
      return make(scanner, "{", "", start, start + 1);
    case 41:
    case 93:
    case 125:
      return make(scanner, "raw", text[start], start, start + 1);
  }
  if (scan.startsIdentifier(text, start)) return readWord(scanner, start);
  if (scan.startsNumber(text, start)) return readNumeric(scanner, start);
  return make(scanner, "delim", text[start], start, start + 1);
}

/** The code of the bracket that closes a token, or -1. */
function closerOf(kind: TokenKind): number {
  return kind === "{" ? 125 : kind === "function" || kind === "(" ? 41 : kind === "[" ? 93 : -1;
}

/** `url("a")` becomes the same token as `url(a)`. */
function finishBlock(block: OpenToken, children: Token[], end: number): void {
  block.end = end;
  if (children.length === 1 && children[0].kind === "string" && lowerCase(block.text) === "url") {
    block.kind = "url";
    block.text = children[0].text;
  } else {
    block.children = children;
  }
}

export function tokenize(source: string, log: Log): Tokenized {
  const text = source.replaceAll("\0", "\ufffd");
  const scanner: Scanner = { text, log, space: false, slashesEnd: 0, legalComments: [], sourceMappingURL: undefined };
  const urls: Token[] = [];
  // The tokens of all open blocks share one list, so that each block's own list is made once, at its final size.
  const tokens: OpenToken[] = [];
  const openIndexes: number[] = [];
  let closer = -1;
  let count = 0;

  function closeBlock(end: number): void {
    const index = openIndexes.pop()!;
    const last = tokens[tokens.length - 1].kind;
    if (scanner.space && closer === 41 && (last === ":" || last === ",")) tokens.push(token("space", ""));
    finishBlock(tokens[index], tokens.splice(index + 1), end);
    if (tokens[index].kind === "url") urls.push(tokens[index]);
    closer = openIndexes.length === 0 ? -1 : closerOf(tokens[openIndexes[openIndexes.length - 1]].kind);
    scanner.space = false;
  }

  for (let index = text.charCodeAt(0) === 0xfeff ? 1 : 0; index < text.length;) {
    const code = text.charCodeAt(index);
    if (code <= 32 && scan.isWhitespace(code)) {
      scanner.space = true;
      index++;
    } else if (code === closer) {
      closeBlock(++index);
    } else if (code === 47 && text.charCodeAt(index + 1) === 42) {
      index = skipComment(scanner, index);
    } else {
      const next = readToken(scanner, index);
      if (++count > MOST_TOKENS || openIndexes.length > DEEPEST_NESTING) {
        log.error(next, count > MOST_TOKENS ? TOO_LONG : TOO_DEEP);
        return { tokens: [], urls: [], legalComments: [], sourceMappingURL: undefined };
      }
      if (next.kind === "url") urls.push(next);
      if (closerOf(next.kind) !== -1) {
        closer = closerOf(next.kind);
        openIndexes.push(tokens.length);
      }
      tokens.push(next);
      scanner.space = false;
      index = next.end;
    }
  }
  if (openIndexes.length > 0) {
    const { start, end } = tokens[openIndexes[openIndexes.length - 1]];
    const message = `This "${text.slice(start, end)}" has no "${String.fromCharCode(closer)}" to close it`;
    log.warning(SYNTAX_ERROR, { start, end }, message);
    while (openIndexes.length > 0) closeBlock(text.length);
  }
  return { tokens, urls, legalComments: scanner.legalComments, sourceMappingURL: scanner.sourceMappingURL };
}
