// Classes of characters, by code.

function asciiNameParts(): Uint8Array {
  const table = new Uint8Array(128);
  table.fill(1, 48, 58).fill(1, 65, 91).fill(1, 97, 123);
  table[36] = table[95] = 1;
  return table;
}

/** 1 for letters, digits, `$` and `_`. */
export const ASCII_NAME_PARTS = asciiNameParts();

const ENCODER = new TextEncoder();
const BEYOND_ASCII = 128;

/**
 * One byte for each code unit, which is far quicker to read than a string. All that is outside ASCII becomes 128, so
 * the text has to say what it is. Two zeros follow the end.
 */
export function codesOf(text: string): Uint8Array {
  const { length } = text;
  const codes = new Uint8Array(length + 2);
  const { read, written } = ENCODER.encodeInto(text, codes);
  if (read === length && written === length) return codes;
  for (let index = 0; index < length; index++) codes[index] = Math.min(text.charCodeAt(index), BEYOND_ASCII);
  return codes.fill(0, length);
}

/** 0 past the end. Reading there with `charCodeAt` would make the engine give up its fast code. */
export function codeAt(text: string, position: number): number {
  return position < text.length ? text.charCodeAt(position) : 0;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** The value of a digit in any base up to 16, or 16 for another character. */
export function digitValue(code: number): number {
  if (isDigit(code)) return code - 48;
  const lowerCase = code | 32;
  return lowerCase >= 97 && lowerCase <= 102 ? lowerCase - 87 : 16;
}

export function isLineBreak(code: number): boolean {
  return code === 10 || code === 13 || code === 0x2028 || code === 0x2029;
}

/** White space other than a space, a tab or a line break. */
export function isRareSpace(code: number): boolean {
  return code === 11 || code === 12 || code === 0xa0 || code === 0x1680 || (code >= 0x2000 && code <= 0x200a) ||
    code === 0x202f || code === 0x205f || code === 0x3000 || code === 0xfeff;
}

/** A code point that the host does not know may be a letter in a later Unicode, so it is taken for one. */
function mayBecomeLetter(character: string): boolean {
  return /(?!\p{Noncharacter_Code_Point})\p{Unassigned}/u.test(character);
}

export function isNameStart(codePoint: number): boolean {
  if (codePoint < 128) return ASCII_NAME_PARTS[codePoint] === 1 && !isDigit(codePoint);
  const character = String.fromCodePoint(codePoint);
  return /\p{ID_Start}/u.test(character) || mayBecomeLetter(character);
}

export function isNamePart(codePoint: number): boolean {
  if (codePoint < 128) return ASCII_NAME_PARTS[codePoint] === 1;
  const character = String.fromCodePoint(codePoint);
  return /[\u200c\u200d\u30fb\uff65\p{ID_Continue}]/u.test(character) || mayBecomeLetter(character);
}

/** The position of the next line break, or the end of the text. */
export function endOfLine(text: string, position: number): number {
  while (position < text.length && !isLineBreak(text.charCodeAt(position))) position++;
  return position;
}
