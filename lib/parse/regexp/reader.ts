// A cursor over the pattern of a regular expression, and the escapes that stand for one character.
import type { Feature } from "../../scopes/snapshot.ts";
import { isNamePart, isNameStart } from "../scan/characters.ts";
import { failAt } from "../scan/errors.ts";

export interface PatternReader {
  readonly pattern: string;
  /** Where the pattern starts in the file. */
  readonly offset: number;
  /** The `u` or the `v` flag. Without either, Annex B forgives most mistakes. */
  readonly isUnicode: boolean;
  readonly hasSets: boolean;
  /** Whether `\k` must name a group. */
  readonly hasNames: boolean;
  readonly features: Set<Feature>;
  position: number;
}

/** What an escape such as `\d` gives in place of a code point. */
const CHARACTER_SET = -1;
/** The same for a set that may hold strings, which cannot be negated. */
export const STRING_SET = -2;

const SIMPLE_ESCAPES: Readonly<Record<string, number>> = {
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  d: CHARACTER_SET,
  D: CHARACTER_SET,
  s: CHARACTER_SET,
  S: CHARACTER_SET,
  w: CHARACTER_SET,
  W: CHARACTER_SET,
};
const STRING_PROPERTY = /^\{(?:Basic_Emoji|Emoji_Keycap_Sequence|RGI_\w+)\}$/;

export function invalid(reader: PatternReader, start: number, problem: string): never {
  const end = Math.max(reader.position, start + 1);
  failAt(reader.offset + start, reader.offset + end, `This regular expression has ${problem}`);
}

export function take(reader: PatternReader, text: string): boolean {
  if (!reader.pattern.startsWith(text, reader.position)) return false;
  reader.position += text.length;
  return true;
}

/** Passes what a sticky expression matches here. */
export function takeMatch(reader: PatternReader, sticky: RegExp): RegExpExecArray | null {
  sticky.lastIndex = reader.position;
  const found = sticky.exec(reader.pattern);
  if (found !== null) reader.position = sticky.lastIndex;
  return found;
}

export function takeCharacter(reader: PatternReader, joinsPairs = reader.isUnicode): number {
  const { pattern, position } = reader;
  const code = (joinsPairs ? pattern.codePointAt(position) : pattern.charCodeAt(position)) ?? 0;
  reader.position += code > 0xffff ? 2 : 1;
  return code;
}

/** Reads on after a backslash, and gives the code point or the kind of set that the escape stands for. */
export function readEscape(reader: PatternReader, isInClass: boolean): number {
  const start = reader.position - 1;
  const letter = reader.pattern[reader.position];
  const simple = SIMPLE_ESCAPES[letter];
  if (simple !== undefined && take(reader, letter)) return simple;
  if (reader.isUnicode && (letter === "p" || letter === "P")) return readProperty(reader, start, letter === "P");
  if (isInClass && take(reader, "b")) return 8;
  const coded = readCodedEscape(reader, isInClass);
  if (coded >= 0) return coded;
  if (reader.isUnicode || (letter === "k" && reader.hasNames)) {
    const punctuation = !isInClass ? "" : reader.hasSets ? "&-!#%,:;<=>@`~" : "-";
    reader.position++;
    if (!`^$\\.*+?()[]{}|/${punctuation}`.includes(letter)) invalid(reader, start, "an escape that means nothing");
    return letter.charCodeAt(0);
  }
  // A `\c` with no letter after it is a backslash, then a `c`.
  return letter === "c" ? 92 : takeCharacter(reader);
}

/** An escape that gives its character by number, or -1. */
function readCodedEscape(reader: PatternReader, isInClass: boolean): number {
  const control = takeMatch(reader, isInClass && !reader.isUnicode ? /c\w/y : /c[a-z]/iy);
  if (control !== null) return control[0].charCodeAt(1) % 32;
  const octal = takeMatch(reader, reader.isUnicode ? /0(?!\d)/y : /[0-3][0-7]{0,2}|[4-7][0-7]?/y);
  if (octal !== null) return parseInt(octal[0], 8);
  const hexadecimal = takeMatch(reader, /x([\da-fA-F]{2})/y);
  return hexadecimal === null ? readUnicodeEscape(reader, reader.isUnicode) : parseInt(hexadecimal[1], 16);
}

function readUnicodeEscape(reader: PatternReader, allowsAstral: boolean): number {
  if (allowsAstral) {
    const pair = takeMatch(reader, /u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/y);
    if (pair !== null) return String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16)).codePointAt(0)!;
    const braced = takeMatch(reader, /u\{0*(10[\da-fA-F]{4}|[\da-fA-F]{1,5})\}/y);
    if (braced !== null) return parseInt(braced[1], 16);
  }
  const plain = takeMatch(reader, /u([\da-fA-F]{4})/y);
  return plain === null ? -1 : parseInt(plain[1], 16);
}

/** Only the form of `\p{…}` is checked: which properties exist depends on the engine's version of Unicode. */
function readProperty(reader: PatternReader, start: number, isNegated: boolean): number {
  reader.position++;
  const name = takeMatch(reader, /\{\w+(?:=\w+)?\}/y);
  if (name === null) invalid(reader, start, "a property escape with no name in braces");
  reader.features.add("regexp-unicode-property-escapes");
  if (!STRING_PROPERTY.test(name[0])) return CHARACTER_SET;
  if (isNegated || !reader.hasSets) {
    invalid(reader, start, 'a property of strings that is negated or lacks the "v" flag');
  }
  return STRING_SET;
}

/** Reads on after the `<` of a group's name, to its `>`. */
export function readGroupName(reader: PatternReader): string {
  const start = reader.position;
  let name = "";
  do {
    const codePoint = take(reader, "\\") ? readUnicodeEscape(reader, true) : takeCharacter(reader, true);
    const isAllowed = name === "" ? isNameStart : isNamePart;
    if (codePoint < 0 || !isAllowed(codePoint)) invalid(reader, start, "a malformed group name");
    name += String.fromCodePoint(codePoint);
  } while (!take(reader, ">"));
  return name;
}
