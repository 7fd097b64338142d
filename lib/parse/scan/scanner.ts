// Finds the next token. A regular expression, a template or JSX text is read on request from the token that opens it.
import { MOST_TOKENS, TOO_LONG } from "../../diagnostics/limits.ts";
import { ASCII_NAME_PARTS, codeAt, isDigit, isLineBreak, isNamePart, isNameStart, isRareSpace } from "./characters.ts";
import { skipBlockComment, skipHtmlComment, skipLineComment } from "./comments.ts";
import { failAt, failPastLimit } from "./errors.ts";
import { scanNumber } from "./numbers.ts";
import type { Scanner } from "./state.ts";
import { readUnicodeEscape, scanString } from "./strings.ts";
import {
  extendHash,
  KEYWORD_SLOTS,
  KEYWORDS,
  MEMBER,
  NAME,
  PRECEDENCE,
  type Punctuator,
  PUNCTUATORS,
  RESTRICTED,
  STARTS_EXPRESSION,
  type Token,
} from "./tokens.ts";

const BACKSLASH = 92;

/** Moves to the next token. */
export function next(scanner: Scanner): void {
  if (++scanner.tokenCount > MOST_TOKENS) failPastLimit(scanner, TOO_LONG);
  const text = scanner.text;
  let position = scanner.previousEnd = scanner.end;
  scanner.newlineBefore = false;
  scanner.annotations = 0;
  while (position < text.length) {
    const code = text.charCodeAt(position);
    if (code === 32 || code === 9) {
      position++;
      continue;
    }
    if (code === 10 || code === 13) {
      scanner.newlineBefore = true;
      position++;
      continue;
    }
    scanner.start = position;
    if (code < 128 && ASCII_NAME_PARTS[code] === 1) {
      return code <= 57 && code >= 48 ? scanNumber(scanner, position) : scanWord(scanner, position);
    }
    const punctuator = code < 128 ? PUNCTUATORS[code] : null;
    if (punctuator !== null && punctuator.longer === null && code !== 46) {
      return setToken(scanner, punctuator.token, punctuator.traits, position + 1);
    }
    position = punctuator === null ? scanOther(scanner, position, code) : scanOperator(scanner, position, punctuator);
    if (position === FOUND) return;
  }
  scanner.start = text.length;
  setToken(scanner, "end of file", 0, text.length);
}

/** What the two functions below give when they found a token. Otherwise they give the end of what they skipped. */
const FOUND = -1;

function setToken(scanner: Scanner, token: Token, traits: number, end: number): void {
  scanner.token = token;
  scanner.traits = traits;
  scanner.end = end;
}

function scanOperator(scanner: Scanner, start: number, first: Punctuator): number {
  const text = scanner.text;
  const second = codeAt(text, start + 1);
  switch (first.token) {
    case ".":
      if (isDigit(second)) scanNumber(scanner, start);
      else if (second === 46 && codeAt(text, start + 2) === 46) setToken(scanner, "...", 0, start + 3);
      else setToken(scanner, ".", first.traits, start + 1);
      return FOUND;
    case "/":
      if (second === 47) return skipLineComment(scanner, start);
      if (second === 42) return skipBlockComment(scanner, start);
      break;
    case "?":
      // `a?.5:b` is a conditional.
      if (second !== 46 || !isDigit(codeAt(text, start + 2))) break;
      setToken(scanner, "?", first.traits, start + 1);
      return FOUND;
    case "<":
      if (second === 33 && text.startsWith("<!--", start)) return skipHtmlComment(scanner, start, "<!--");
      break;
    case "-":
      if (second === 45 && (scanner.newlineBefore || scanner.previousEnd === 0) && codeAt(text, start + 2) === 62) {
        return skipHtmlComment(scanner, start, "-->");
      }
  }
  let found = first;
  let end = start + 1;
  for (let code = second; code < 128 && found.longer !== null; code = codeAt(text, ++end)) {
    const longer: Punctuator | null = found.longer[code];
    if (longer === null) break;
    found = longer;
  }
  // Until it proves to be an operator, `<` may open type arguments, which bind as tightly as a dot.
  const mayOpenTypes = scanner.isTypeScript && (found.token === "<" || found.token === "<<");
  setToken(scanner, found.token, mayOpenTypes ? (found.traits & ~PRECEDENCE) | MEMBER : found.traits, end);
  return FOUND;
}

function scanOther(scanner: Scanner, start: number, code: number): number {
  if (code === 34 || code === 39) {
    scanString(scanner, start, code);
  } else if (code === 35) {
    scanUnusualWord(scanner, start + 1);
    scanner.token = "private name";
    scanner.traits = STARTS_EXPRESSION;
  } else if (isLineBreak(code)) {
    scanner.newlineBefore = true;
    return start + 1;
  } else if (isRareSpace(code)) {
    return start + 1;
  } else {
    scanUnusualWord(scanner, start);
  }
  return FOUND;
}

/** Scans a word in ASCII. A keyword or a name seen lately is found by its hash, with no new string. */
function scanWord(scanner: Scanner, start: number): void {
  const text = scanner.text;
  let hash = 0;
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code >= 128 || code === BACKSLASH) {
      if (code === BACKSLASH || isNamePart(text.codePointAt(end)!)) return scanUnusualWord(scanner, start);
      break;
    }
    if (ASCII_NAME_PARTS[code] === 0) break;
    hash = extendHash(hash, code);
  }
  for (let keyword = KEYWORDS[hash & (KEYWORD_SLOTS - 1)]; keyword !== null; keyword = keyword.next) {
    if (keyword.hash === hash && spells(text, start, end, keyword.token)) {
      scanner.value = keyword.token;
      return setToken(scanner, keyword.token, keyword.traits, end);
    }
  }
  const names = scanner.names;
  const slot = hash & (names.length - 1);
  const recent = names[slot];
  scanner.value = spells(text, start, end, recent) ? recent : names[slot] = text.slice(start, end);
  setToken(scanner, "identifier", NAME, end);
}

function spells(text: string, start: number, end: number, word: string): boolean {
  if (word.length !== end - start) return false;
  for (let index = 0; index < word.length; index++) {
    if (word.charCodeAt(index) !== text.charCodeAt(start + index)) return false;
  }
  return true;
}

/** Scans a word that may have escapes or letters outside ASCII. It is never a keyword. */
function scanUnusualWord(scanner: Scanner, start: number): void {
  const text = scanner.text;
  let name = "";
  let plainStart = start;
  let end = start;
  while (end < text.length) {
    const codePoint = text.codePointAt(end)!;
    const isAllowed = end === start ? isNameStart : isNamePart;
    if (codePoint === BACKSLASH) {
      const escaped = codeAt(text, end + 1) === 117 ? readUnicodeEscape(scanner, end) : -1;
      if (escaped < 0) failAt(end, end + 1, 'Outside a string, "\\" must start a Unicode escape such as "\\u0061"');
      if (!isAllowed(escaped)) {
        failAt(end, scanner.end, "This escape stands for a character that a name cannot have here");
      }
      name += text.slice(plainStart, end) + String.fromCodePoint(escaped);
      end = plainStart = scanner.end;
    } else if (isAllowed(codePoint)) {
      end += codePoint > 0xffff ? 2 : 1;
    } else {
      break;
    }
  }
  if (end === start) failAtCharacter(text, scanner.start);
  scanner.value = name + text.slice(plainStart, end);
  setToken(scanner, "identifier", plainStart === start ? NAME : NAME | RESTRICTED, end);
}

function failAtCharacter(text: string, position: number): never {
  const codePoint = text.codePointAt(position)!;
  const character = String.fromCodePoint(codePoint);
  const number = `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = /\p{C}/u.test(character) ? number : `"${character}" (${number})`;
  failAt(position, position + character.length, `Unexpected character ${shown}`);
}
