// Finds where the parts of a token end, and decodes them. Each function takes the text and an offset into it.
import { isDigit, isHexDigit, isNamePart, isNameStart } from "../ast/names.ts";

const BACKSLASH = 92;

function isNewline(code: number): boolean {
  return code === 10 || code === 13 || code === 12;
}

export function isWhitespace(code: number): boolean {
  return code === 32 || code === 9 || isNewline(code);
}

export function startsEscape(text: string, index: number): boolean {
  return text.charCodeAt(index) === BACKSLASH && !isNewline(text.charCodeAt(index + 1));
}

export function startsIdentifier(text: string, index: number): boolean {
  let code = text.charCodeAt(index);
  if (code === 45) {
    code = text.charCodeAt(++index);
    if (code === 45) return true;
  }
  return isNameStart(code) || startsEscape(text, index);
}

export function startsNumber(text: string, index: number): boolean {
  let code = text.charCodeAt(index);
  if (code === 43 || code === 45) code = text.charCodeAt(++index);
  return isDigit(code === 46 ? text.charCodeAt(index + 1) : code);
}

function afterOneWhitespace(text: string, index: number): number {
  return text.charCodeAt(index) === 13 && text.charCodeAt(index + 1) === 10 ? index + 2 : index + 1;
}

function escapeEnd(text: string, backslash: number): number {
  let index = backslash + 1;
  while (index < backslash + 7 && isHexDigit(text.charCodeAt(index))) index++;
  if (index > backslash + 1 && !isWhitespace(text.charCodeAt(index))) return index;
  return Math.min(afterOneWhitespace(text, index), text.length);
}

export function nameEnd(text: string, index: number): number {
  while (index < text.length) {
    if (isNamePart(text.charCodeAt(index))) index++;
    else if (startsEscape(text, index)) index = escapeEnd(text, index);
    else break;
  }
  return index;
}

function digitsEnd(text: string, index: number): number {
  while (isDigit(text.charCodeAt(index))) index++;
  return index;
}

export function numberEnd(text: string, start: number): number {
  let index = digitsEnd(text, text.charCodeAt(start) < 46 ? start + 1 : start);
  if (text.charCodeAt(index) === 46 && isDigit(text.charCodeAt(index + 1))) index = digitsEnd(text, index + 1);
  if ((text.charCodeAt(index) | 32) !== 101) return index;
  const sign = text.charCodeAt(index + 1);
  const exponent = sign === 43 || sign === 45 ? index + 2 : index + 1;
  return isDigit(text.charCodeAt(exponent)) ? digitsEnd(text, exponent) : index;
}

export function whitespaceEnd(text: string, index: number): number {
  while (isWhitespace(text.charCodeAt(index))) index++;
  return index;
}

/** The offset of the closing quote, or of the line break or end of the text that comes in its place. */
export function stringEnd(text: string, quoteIndex: number): number {
  const quote = text.charCodeAt(quoteIndex);
  let index = quoteIndex + 1;
  while (index < text.length) {
    const code = text.charCodeAt(index);
    if (code === quote || isNewline(code)) break;
    index = code === BACKSLASH ? escapeEnd(text, index) : index + 1;
  }
  return index;
}

/** The offset of the first character that cannot be part of an address without quotes. */
export function addressEnd(text: string, index: number): number {
  while (index < text.length) {
    const code = text.charCodeAt(index);
    if (code <= 32 || code === 34 || code === 39 || code === 40 || code === 41 || code === 127) break;
    if (code !== BACKSLASH) index++;
    else if (startsEscape(text, index)) index = escapeEnd(text, index);
    else break;
  }
  return index;
}

/** The offset of the parenthesis that ends a broken `url(`, or the end of the text. */
export function brokenUrlEnd(text: string, index: number): number {
  while (index < text.length && text.charCodeAt(index) !== 41) {
    index = startsEscape(text, index) ? escapeEnd(text, index) : index + 1;
  }
  return index;
}

const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|(\r\n|[\n\r\f])|([^])|$)/gi;

/** `\0` stays a null character, so that it is written back as the hack for Internet Explorer that it usually is. */
export function decode(raw: string, isString = false): string {
  if (!raw.includes("\\")) return raw;
  return raw.replace(ESCAPE, (_, digits?: string, lineBreak?: string, character?: string) => {
    if (digits === undefined) return character ?? (lineBreak !== undefined || isString ? "" : "\ufffd");
    const code = parseInt(digits, 16);
    return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? "\ufffd" : String.fromCodePoint(code);
  });
}
