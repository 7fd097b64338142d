// Writes names, strings and addresses so that they read back as the same text.
import { isDigit, isHexDigit, isNamePart } from "../ast/names.ts";

export interface EscapeOptions {
  readonly asciiOnly: boolean;
  /** Whether the output may stand in a `<style>` element, which `</style` would end. */
  readonly inlineStyle: boolean;
}

/** A space ends the escape where what follows could be read as part of it. */
function hexEscape(code: number, next: number): string {
  const digits = code >= 0xd800 && code <= 0xdfff ? "fffd" : code.toString(16);
  return `\\${digits}${isHexDigit(next) || next === 32 ? " " : ""}`;
}

function endsStyleElement(text: string, slash: number, { inlineStyle }: EscapeOptions): boolean {
  return inlineStyle && text.charCodeAt(slash - 1) === 60 && text.slice(slash, slash + 6).toLowerCase() === "/style";
}

/** Escapes what must always be escaped, and the characters for which `isSpecial` holds. */
function escape(text: string, options: EscapeOptions, isSpecial: (code: number, index: number) => boolean): string {
  let result = "";
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index)!;
    const isUnprintable = code < 32 || code === 127 || code === 0xfeff || (code > 127 && options.asciiOnly);
    const next = index + (code > 0xffff ? 2 : 1);
    if (
      isUnprintable || code === 92 || isSpecial(code, index) || (code === 47 && endsStyleElement(text, index, options))
    ) {
      // An escaped space starts with a backslash, so only a plain one could be taken for the end of this escape.
      const following = isSpecial(text.charCodeAt(next), next) ? 92 : text.charCodeAt(next);
      result += text.slice(copied, index) +
        (isUnprintable || isHexDigit(code) ? hexEscape(code, following) : "\\" + text[index]);
      copied = next;
    }
    index = next - 1;
  }
  return result + text.slice(copied);
}

/** "unit" follows the digits of a number that has no exponent, and "hash" follows `#`. */
export type NameKind = "identifier" | "unit" | "hash";

export function escapeName(text: string, kind: NameKind, options: EscapeOptions): string {
  if (kind === "hash") return escape(text, options, (code) => !isNamePart(code));
  if (text === "-") return "\\-";
  const first = text.charCodeAt(0) === 45 ? 1 : 0;
  const looksLikeExponent = kind === "unit" && /^e-?\d/i.test(text);
  return escape(
    text,
    options,
    (code, index) => !isNamePart(code) || (index === first && (isDigit(code) || looksLikeExponent)),
  );
}

/** Whether escaped text ends in a hexadecimal escape, which would take in a space after it. */
export function endsInHexEscape(escaped: string): boolean {
  return /\\[\da-f]{1,6}$/.test(escaped.slice(-7)) &&
    /\\[\da-f]{1,6}$/.test(escaped.replaceAll("\\\\", "__").slice(-7));
}

function count(text: string, character: string): number {
  let total = 0;
  for (let index = text.indexOf(character); index !== -1; index = text.indexOf(character, index + 1)) total++;
  return total;
}

export function quoteString(text: string, options: EscapeOptions): string {
  const quote = count(text, '"') > count(text, "'") ? "'" : '"';
  const quoteCode = quote.charCodeAt(0);
  return quote + escape(text, options, (code) => code === quoteCode) + quote;
}

/** What goes between the parentheses of `url()`: the address, in quotes if it has to be. */
export function quoteAddress(text: string, options: EscapeOptions): string {
  return /[\s"'()]/.test(text) ? quoteString(text, options) : escape(text, options, () => false);
}

/** For text that is not ours to take apart: a comment, or a broken token. */
export function escapeStyleEnd(text: string, { inlineStyle }: EscapeOptions): string {
  return inlineStyle ? text.replace(/<(?=\/style)/gi, "<\\") : text;
}

export function escapeRaw(text: string, options: EscapeOptions): string {
  const escapeOne = (_: string, character: string) => hexEscape(character.codePointAt(0)!, 32);
  return escapeStyleEnd(options.asciiOnly ? text.replace(/\\?([^\0-\x7f])/gu, escapeOne) : text, options);
}
