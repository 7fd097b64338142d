// Strings, the text of templates, and the escapes in both.
import { codeAt, digitValue, isDigit, isLineBreak } from "./characters.ts";
import { failAt } from "./errors.ts";
import type { Scanner } from "./state.ts";
import { LEGACY_OCTAL, STARTS_EXPRESSION } from "./tokens.ts";

const BACKSLASH = 92;
const SINGLE_ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", b: "\b", f: "\f", v: "\v" };

export function scanString(scanner: Scanner, start: number, quote: number): void {
  const { text, codes } = scanner;
  scanner.token = "string";
  scanner.traits = STARTS_EXPRESSION;
  if (scanner.isInJsxValue) return scanJsxString(scanner, start);
  const { length } = text;
  let value = "";
  let plainStart = start + 1;
  let position = plainStart;
  while (true) {
    const code = position < length ? codes[position] : 10;
    if (code === quote) break;
    if (code === BACKSLASH) {
      const escaped = readEscape(scanner, position);
      if (escaped === null) failAtEscape(scanner, position);
      value += text.slice(plainStart, position) + escaped;
      position = plainStart = scanner.end;
    } else if (code === 10 || code === 13) {
      failAt(start, position, `This string has no closing ${text[start]} on its line`);
    } else {
      position++;
    }
  }
  scanner.value = value + text.slice(plainStart, position);
  scanner.end = position + 1;
}

function scanJsxString(scanner: Scanner, start: number): void {
  const text = scanner.text;
  const close = text.indexOf(text[start], start + 1);
  if (close < 0) failAt(start, start + 1, `This attribute value has no closing ${text[start]}`);
  scanner.value = text.slice(start + 1, close);
  scanner.end = close + 1;
}

export function failAtEscape(scanner: Scanner, position: number): never {
  const letter = scanner.text[position + 1];
  const wanted = letter === "x" ? "two hexadecimal digits" : "four hexadecimal digits, or a code point in braces,";
  const text = letter === "x" || letter === "u"
    ? `Expected ${wanted} after "\\${letter}"`
    : `The escape "\\${letter}" is not allowed in a template`;
  failAt(position, position + 2, text);
}

/** The text that the escape at `start` stands for, or null for a malformed one. Sets `scanner.end` after it. */
function readEscape(scanner: Scanner, start: number): string | null {
  const text = scanner.text;
  const code = codeAt(text, start + 1);
  scanner.end = start + 2;
  if (code === 117 || code === 120) {
    const codePoint = code === 117 ? readUnicodeEscape(scanner, start) : readHexadecimal(scanner, start + 2, 2);
    return codePoint < 0 ? null : String.fromCodePoint(codePoint);
  }
  if (isDigit(code)) return readDigitEscape(scanner, start + 1);
  if (code === 13 && codeAt(text, start + 2) === 10) scanner.end++;
  if (isLineBreak(code)) return "";
  const character = text.charAt(start + 1);
  return SINGLE_ESCAPES[character] ?? character;
}

function readDigitEscape(scanner: Scanner, start: number): string {
  const text = scanner.text;
  let value = text.charCodeAt(start) - 48;
  if (value !== 0 || isDigit(codeAt(text, start + 1))) scanner.traits |= LEGACY_OCTAL;
  if (value > 7) return text[start];
  const limit = start + (value < 4 ? 3 : 2);
  while (scanner.end < limit && digitValue(codeAt(text, scanner.end)) < 8) {
    value = value * 8 + text.charCodeAt(scanner.end++) - 48;
  }
  return String.fromCharCode(value);
}

function readHexadecimal(scanner: Scanner, start: number, length: number): number {
  let value = 0;
  for (let position = start; position < start + length; position++) {
    const digit = digitValue(codeAt(scanner.text, position));
    if (digit > 15) return -1;
    value = value * 16 + digit;
  }
  scanner.end = start + length;
  return value;
}

/** The code point of the `\u` escape at `start`, or -1. When there is one, sets `scanner.end` after it. */
export function readUnicodeEscape(scanner: Scanner, start: number): number {
  const text = scanner.text;
  if (codeAt(text, start + 2) !== 123) return readHexadecimal(scanner, start + 2, 4);
  let value = 0;
  let position = start + 3;
  for (; digitValue(codeAt(text, position)) < 16; position++) {
    value = value * 16 + digitValue(text.charCodeAt(position));
    if (value > 0x10ffff) return -1;
  }
  if (position === start + 3 || codeAt(text, position) !== 125) return -1;
  scanner.end = position + 1;
  scanner.features.add("unicode-escapes");
  return value;
}

/** A template's text up to its end or its next `${`. */
export interface TemplateText {
  readonly start: number;
  readonly end: number;
  readonly raw: string;
  readonly cooked: string;
  /** The position of the first malformed escape, which only a tagged template may have, or -1. */
  readonly badEscape: number;
  readonly isLast: boolean;
}

/** Reads on from the current token, a backtick or a `}`, and makes the text and its delimiter part of that token. */
export function scanTemplateText(scanner: Scanner): TemplateText {
  const { text, codes } = scanner;
  const start = scanner.start + 1;
  let cooked = "";
  let badEscape = -1;
  let plainStart = start;
  let position = start;
  let hasCarriageReturn = false;
  while (true) {
    if (position >= text.length) failAt(start - 1, start, "This template is never closed by a backtick");
    const code = codes[position];
    if (code === 96 || (code === 36 && codeAt(text, position + 1) === 123)) break;
    if (code === BACKSLASH) {
      const escaped = readEscape(scanner, position);
      if (badEscape < 0 && (escaped === null || (scanner.traits & LEGACY_OCTAL) !== 0)) badEscape = position;
      hasCarriageReturn ||= codeAt(text, position + 1) === 13;
      cooked += text.slice(plainStart, position) + escaped;
      position = plainStart = scanner.end;
    } else if (code === 13) {
      hasCarriageReturn = true;
      cooked += text.slice(plainStart, position) + "\n";
      position = plainStart = position + (codeAt(text, position + 1) === 10 ? 2 : 1);
    } else {
      position++;
    }
  }
  const source = text.slice(start, position);
  const raw = hasCarriageReturn ? source.replace(/\r\n?/g, "\n") : source;
  cooked = plainStart === start ? source : cooked + text.slice(plainStart, position);
  const isLast = text.charCodeAt(position) === 96;
  scanner.end = position + (isLast ? 1 : 2);
  return { start, end: position, raw, cooked, badEscape, isLast };
}
