import type { Settings } from "../../options/settings.ts";
import type { Output } from "../../sourcemap/output.ts";
import { isDigit, isNamePart } from "../ast/names.ts";
import { endsInHexEscape, escapeName, type EscapeOptions, type NameKind } from "./escape.ts";

/** What one call of the printer writes with. */
export interface Writer extends EscapeOptions {
  readonly output: Output;
  readonly minify: boolean;
  /** Infinity for none. */
  readonly lineLimit: number;
  /** The length of the output when it last ended in a hexadecimal escape. */
  escapeEnd: number;
  depth: number;
}

/** Deeper rules are indented no further, or the output would grow with the square of their depth. */
const DEEPEST_INDENT = 40;

const NAME_PARTS = Uint8Array.from({ length: 128 }, (_, code) => Number(isNamePart(code)));

export function escapeOptionsOf(settings: Settings): EscapeOptions {
  return { asciiOnly: settings.asciiOnly, inlineStyle: !settings.target.unsupported.has("inline-style") };
}

export function createWriter(output: Output, settings: Settings, depth: number): Writer {
  const { asciiOnly, inlineStyle } = escapeOptionsOf(settings);
  const lineLimit = settings.lineLimit || Infinity;
  return { output, asciiOnly, inlineStyle, minify: settings.minifyWhitespace, lineLimit, escapeEnd: -1, depth };
}

export function indentation(depth: number): string {
  return "  ".repeat(Math.min(depth, DEEPEST_INDENT));
}

export function writeName(writer: Writer, text: string, kind: NameKind): void {
  const first = text.charCodeAt(0) === 45 ? text.charCodeAt(1) : text.charCodeAt(0);
  const hasPlainStart = kind === "hash" || (first > 0 && !isDigit(first) && (kind !== "unit" || text.length < 2 ||
    (!isDigit(text.charCodeAt(1)) && text.charCodeAt(1) !== 45)));
  if (hasPlainStart && writer.output.asciiIf(text, NAME_PARTS)) return;
  const escaped = escapeName(text, kind, writer);
  writer.output.text(escaped);
  if (endsInHexEscape(escaped)) writer.escapeEnd = writer.output.length;
}

/** Starts a new line if this one is too long, and says whether it did. */
export function breakLongLine(writer: Writer): boolean {
  const { output } = writer;
  if (output.column < writer.lineLimit) return false;
  if (writer.escapeEnd === output.length) output.byte(32);
  output.newline();
  if (!writer.minify) output.ascii(indentation(writer.depth + 1));
  return true;
}

/** Writes white space that matters. */
export function writeSpace(writer: Writer): void {
  if (breakLongLine(writer)) return;
  if (writer.escapeEnd === writer.output.length) writer.output.byte(32);
  writer.output.byte(32);
}

/** Writes a quoted string, over several lines if it passes the limit. */
export function writeQuoted(writer: Writer, quoted: string): void {
  const { output, lineLimit } = writer;
  if (output.column + quoted.length <= lineLimit) return output.text(quoted);
  const parts = quoted.match(/\\[\da-f]{1,6} ?|\\?[^]/gu)!;
  parts.forEach((part, index) => {
    if (index > 0 && output.column >= lineLimit) output.text("\\\n");
    output.text(part);
  });
}
