import { type Delimiter, escapeText } from "../ast/quote.ts";
import type { Writer } from "./writer.ts";

/** The characters that need no second look between double quotes. */
const IS_PLAIN = Uint8Array.from(
  { length: 128 },
  (_, code) => Number(code >= 32 && code < 127 && !'"\\<'.includes(String.fromCharCode(code))),
);

/** One character of a string literal, which a line break must not split. */
const CHARACTER = /\\u\{\w+\}|\\u\w{4}|\\x\w{2}|\\?./gsu;

/** The delimiter under which `text` needs the fewest escapes. */
function cheapestDelimiter(text: string, mayUseBacktick: boolean): Delimiter {
  let double = 0;
  let single = 0;
  let backtick = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 34) double++;
    else if (code === 39) single++;
    else if (code === 96 || (code === 36 && text.charCodeAt(index + 1) === 123)) backtick++;
    else if (code === 10) backtick--;
  }
  if (mayUseBacktick && backtick < Math.min(double, single)) return "`";
  return single < double ? "'" : '"';
}

/** Writes the inside of a string or a template. A line that is too long is continued with a backslash. */
export function writeEscaped({ output, style }: Writer, text: string, delimiter: Delimiter): void {
  const escaped = escapeText(text, delimiter, style);
  if (style.lineLimit === 0) return output.text(escaped);
  for (const [character] of escaped.matchAll(CHARACTER)) {
    if (output.column >= style.lineLimit) output.text("\\\n");
    output.text(character);
  }
}

/** `isExpression` says that a template would do as well, which is not so for a key or a module's path. */
export function writeString(writer: Writer, text: string, offset: number, isExpression: boolean): void {
  const { output, style } = writer;
  output.mark(offset);
  if (style.lineLimit === 0 && output.quotedIf(text, IS_PLAIN)) return;
  const delimiter = cheapestDelimiter(text, isExpression && style.backticks);
  output.ascii(delimiter);
  writeEscaped(writer, text, delimiter);
  output.ascii(delimiter);
}

/** A string on one line, for a directive or a path, which other tools look for in the text. */
export function writeUnbrokenString({ output, style }: Writer, text: string, offset: number): void {
  const delimiter = cheapestDelimiter(text, false);
  output.mark(offset);
  output.text(delimiter + escapeText(text, delimiter, style) + delimiter);
}
