// Finds the next token. A regular expression, a template or JSX text is read on request from the token that opens it.
import { MOST_TOKENS, TOO_LONG } from "../../diagnostics/limits.ts";
import { ASCII_NAME_PARTS, codeAt, isDigit, isLineBreak, isNamePart, isNameStart, isRareSpace } from "./characters.ts";
import { skipBlockComment, skipHtmlComment, skipLineComment } from "./comments.ts";
import { failAt, failPastLimit } from "./errors.ts";
import { scanNumber } from "./numbers.ts";
import type { Scanner, Word } from "./state.ts";
import { readUnicodeEscape, scanString } from "./strings.ts";
import {
  findKeyword,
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

// The engine treats a constant of this module as known, but looks an imported one up at each use.
const NAME_PARTS = new Uint8Array(256);
NAME_PARTS.set(ASCII_NAME_PARTS);

/** Moves to the next token. */
export function next(scanner: Scanner): void {
  if (++scanner.tokenCount > MOST_TOKENS) failPastLimit(scanner, TOO_LONG);
  const codes = scanner.codes;
  let position = scanner.previousEnd = scanner.end;
  scanner.newlineBefore = false;
  scanner.annotations = 0;
  while (true) {
    let code = codes[position];
    while (code === 32 || code === 9) code = codes[++position];
    if (code === 10 || code === 13) {
      scanner.newlineBefore = true;
      position++;
      continue;
    }
    scanner.start = position;
    if (NAME_PARTS[code] === 1) {
      return code <= 57 && code >= 48 ? scanNumber(scanner, position) : scanWord(scanner, position);
    }
    const punctuator = code < 128 ? PUNCTUATORS[code] : null;
    if (punctuator !== null && punctuator.longer === null && (code !== 46 || codes[position + 1] > 57)) {
      scanner.token = punctuator.token;
      scanner.traits = punctuator.traits;
      scanner.end = position + 1;
      return;
    }
    position = punctuator === null ? scanOther(scanner, position) : scanOperator(scanner, position, punctuator);
    if (position === FOUND) return;
  }
}

/** What the two functions below give when they found a token. Otherwise they give the end of what they skipped. */
const FOUND = -1;

function setToken(scanner: Scanner, token: Token, traits: number, end: number): void {
  scanner.token = token;
  scanner.traits = traits;
  scanner.end = end;
}

function scanOperator(scanner: Scanner, start: number, first: Punctuator): number {
  const { text, codes } = scanner;
  const second = codes[start + 1];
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
  for (let code = second; code < 128 && found.longer !== null; code = codes[++end]) {
    const longer: Punctuator | null = found.longer[code];
    if (longer === null) break;
    found = longer;
  }
  // Until it proves to be an operator, `<` may open type arguments, which bind as tightly as a dot.
  const mayOpenTypes = scanner.isTypeScript && (found.token === "<" || found.token === "<<");
  setToken(scanner, found.token, mayOpenTypes ? (found.traits & ~PRECEDENCE) | MEMBER : found.traits, end);
  return FOUND;
}

function scanOther(scanner: Scanner, start: number): number {
  const code = codeAt(scanner.text, start);
  if (code === 34 || code === 39) {
    scanString(scanner, start, code);
  } else if (start >= scanner.text.length) {
    setToken(scanner, "end of file", 0, scanner.start = scanner.text.length);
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

/** Scans a word in ASCII. One that was seen lately is found by its hash, with no new string. */
function scanWord(scanner: Scanner, start: number): void {
  const { codes, words } = scanner;
  let hash = 0;
  let end = start;
  let code = codes[start];
  do {
    hash = ((hash << 5) - hash + code) & 0x1ffffff;
    code = codes[++end];
  } while (NAME_PARTS[code] === 1);
  if (code === BACKSLASH || (code >= 128 && isNamePart(scanner.text.codePointAt(end)!))) {
    return scanUnusualWord(scanner, start);
  }
  const slot = hash & (words.length - 1);
  let word = words[slot];
  if (word === undefined || word.length !== end - start || !repeats(codes, word.start, start, end)) {
    word = words[slot] = createWord(scanner.text.slice(start, end), start);
  }
  word.start = start;
  scanner.value = word.text;
  scanner.token = word.token;
  scanner.traits = word.traits;
  scanner.end = end;
}

/** Whether the codes from `start` to `end` also stand at `earlier`. */
function repeats(codes: Uint8Array, earlier: number, start: number, end: number): boolean {
  while (start < end) if (codes[start++] !== codes[earlier++]) return false;
  return true;
}

function createWord(text: string, start: number): Word {
  const { length } = text;
  const keyword = findKeyword(text);
  if (keyword === null) return { text, token: "identifier", traits: NAME, start, length };
  return { text: keyword.token, token: keyword.token, traits: keyword.traits, start, length };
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
