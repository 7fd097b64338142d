import { type Delimiter, escapeText } from "../ast/quote.ts";
import type { Writer } from "./writer.ts";

/** The characters that need no second look between double quotes. */
const IS_PLAIN = Uint8Array.from(
  { length: 128 },
  (_, code) => Number(code >= 32 && code < 127 && !'"\\<'.includes(String.fromCharCode(code))),
);

/** The characters that stand for themselves in a template. */
const IS_PLAIN_IN_TEMPLATE = Uint8Array.from(
  { length: 128 },
  (_, code) => Number(code === 9 || (code >= 32 && code < 127 && !"`$\\".includes(String.fromCharCode(code)))),
);

/** One character of a string literal, which a line break must not split. */
const CHARACTER = /\\u\{\w+\}|\\u\w{4}|\\x\w{2}|\\?./gsu;

function countOf(text: string, part: string): number {
  let count = 0;
  for (let index = text.indexOf(part); index !== -1; index = text.indexOf(part, index + 1)) count++;
  return count;
}

/** The delimiter under which `text` needs the fewest escapes. */
function cheapestDelimiter(text: string, mayUseBacktick: boolean): Delimiter {
  const double = countOf(text, '"');
  const single = countOf(text, "'");
  if (mayUseBacktick) {
    // A line break needs no escape in a template.
    const backtick = countOf(text, "`") + countOf(text, "${") - countOf(text, "\n");
    if (backtick < Math.min(double, single)) return "`";
  }
  return single < double ? "'" : '"';
}

/** Writes the inside of a string or a template. A line that is too long is continued with a backslash. */
export function writeEscaped({ output, style }: Writer, text: string, delimiter: Delimiter): void {
  if (style.lineLimit === 0) {
    // Long texts, such as shaders and stylesheets, are mostly templates in which nothing needs an escape.
    const written = delimiter === "`" && !text.includes("</") ? output.asciiLines(text, IS_PLAIN_IN_TEMPLATE) : 0;
    if (written < text.length) output.text(escapeText(text.slice(written), delimiter, style));
    return;
  }
  for (const [character] of escapeText(text, delimiter, style).matchAll(CHARACTER)) {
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
