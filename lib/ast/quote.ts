// How text is written inside a JavaScript string or template.

/** What {@link escapeText} must keep out of its result. */
export interface EscapeOptions {
  readonly asciiOnly: boolean;
  /** Whether `\u{1F600}` may stand for a surrogate pair. */
  readonly codePointEscapes: boolean;
  /** Whether to break up `</script`, which would end an inline script in a page. */
  readonly inlineScript: boolean;
}

export type Delimiter = '"' | "'" | "`";

// This matches a little more than needs an escape: `escapeText` decides.
const SUSPECT = /[^ !#%&(-;=-[\]-_a-~]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  "\b": "\\b",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\v": "\\v",
  "\\": "\\\\",
};

function hex(code: number, digits: number): string {
  return code.toString(16).toUpperCase().padStart(digits, "0");
}

/** A code point as `\u00E9`, `\u{1F600}` or, where that form is not allowed, a pair of escapes. */
export function unicodeEscape(character: string, codePointEscapes: boolean): string {
  if (character.length === 1) return `\\u${hex(character.charCodeAt(0), 4)}`;
  if (codePointEscapes) return `\\u{${hex(character.codePointAt(0)!, 5)}}`;
  return `\\u${hex(character.charCodeAt(0), 4)}\\u${hex(character.charCodeAt(1), 4)}`;
}

function escapeBeyondAscii(character: string, options: EscapeOptions): string {
  const code = character.codePointAt(0)!;
  const isFragile = code === 0x2028 || code === 0x2029 || code === 0xfeff || (code >= 0xd800 && code <= 0xdfff);
  if (!options.asciiOnly && !isFragile) return character;
  return code <= 0xff ? `\\x${hex(code, 2)}` : unicodeEscape(character, options.codePointEscapes);
}

function escapeCharacter(character: string, following: string, delimiter: Delimiter, options: EscapeOptions): string {
  switch (character) {
    case delimiter:
      return `\\${delimiter}`;
    case "$":
      return delimiter === "`" && following === "{" ? "\\$" : "$";
    case "\n":
      return delimiter === "`" ? "\n" : "\\n";
    case "\0":
      // Before a digit, `\0` would start an octal escape.
      return /\d/.test(following) ? "\\x00" : "\\0";
    case "\t":
      return "\t";
  }
  const code = character.charCodeAt(0);
  if (code > 127) return escapeBeyondAscii(character, options);
  return SHORT_ESCAPES[character] ?? (code < 32 || code === 127 ? `\\x${hex(code, 2)}` : character);
}

/** `replace` lists all its matches first, and V8 ends the process when there are too many for a list. */
const SLICE_LENGTH = 1 << 16;

/** `text` as it is written between two `delimiter`s. */
export function escapeText(text: string, delimiter: Delimiter, options: EscapeOptions): string {
  let escaped = "";
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + SLICE_LENGTH;
    if (end < text.length && text.codePointAt(end - 1)! > 0xffff) end++;
    escaped += text.slice(start, end).replace(
      SUSPECT,
      (character, index: number) => escapeCharacter(character, text.charAt(start + index + 1), delimiter, options),
    );
  }
  return options.inlineScript ? escapeClosingScript(escaped) : escaped;
}

/** `</script` as `<\/script`, which means the same in a string and does no harm in a comment. */
export function escapeClosingScript(text: string): string {
  return text.includes("</") ? text.replace(/<\/(?=script)/gi, "<\\/") : text;
}

/** A double-quoted string literal that means `text` on every target, and is safe in an inline script. */
export function quote(text: string, asciiOnly: boolean): string {
  return `"${escapeText(text, '"', { asciiOnly, codePointEscapes: false, inlineScript: true })}"`;
}
