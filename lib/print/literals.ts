import type { Literal, RegExpLiteral, TaggedTemplateExpression, TemplateLiteral } from "../ast/nodes.ts";
import { numberText } from "../ast/numbers.ts";
import { bindsLooser, CALLED, MEMBER, NO_CALL, precedenceOf, PREFIX, SEQUENCE } from "./context.ts";
import { mayBeShadowed, type Names } from "./names/names.ts";
import type { Printer } from "./printer.ts";
import { writeEscaped, writeString } from "./strings.ts";
import type { Style } from "./style.ts";
import type { Writer } from "./writer.ts";

export function writeLiteral(writer: Writer, names: Names, node: Literal, context: number): void {
  const { value, start } = node;
  if (typeof value === "string") return writeString(writer, value, start, true);
  if (typeof value === "number") return writeNumber(writer, names, value, start, context);
  if (node.regex !== undefined) return writeRegExp(writer, node);
  if (typeof value === "bigint") {
    if (value >= 0n) return writer.word(`${value}n`, start);
    return writePrefixed(writer, "-", `${-value}n`, start, context);
  }
  if (value === null) return writer.word("null", start);
  if (writer.style.isTerse) return writePrefixed(writer, "!", value ? "0" : "1", start, context);
  writer.word(value ? "true" : "false", start);
}

/** The literal for a finite number that is not negative. */
export function numberIn(style: Style, value: number): string {
  return numberText(value, style.isCompact || style.isTerse);
}

function writePrefixed(writer: Writer, operator: string, operand: string, offset: number, context: number): void {
  const wraps = bindsLooser(PREFIX, context);
  if (wraps) writer.token("(", offset);
  writer.prefix(operator, offset);
  writer.output.ascii(operand);
  if (wraps) writer.output.ascii(")");
}

function writeNumber(writer: Writer, names: Names, value: number, offset: number, context: number): void {
  const { style } = writer;
  const isNegative = value < 0 || Object.is(value, -0);
  const magnitude = Math.abs(value);
  const text = Number.isFinite(value) ? numberIn(style, magnitude) : String(magnitude);
  const isQuotient = !Number.isFinite(value) &&
    ((style.isTerse && magnitude === Infinity) || mayBeShadowed(names, text));
  if (isQuotient) return writeQuotient(writer, value, offset, context);
  if (isNegative) writePrefixed(writer, "-", text, offset, context);
  else if (text.charCodeAt(0) === 46) writer.token(text, offset);
  else writer.word(text, offset);
}

/** `NaN` as `0 / 0`, and `Infinity` as `1 / 0`. */
function writeQuotient(writer: Writer, value: number, offset: number, context: number): void {
  const wraps = bindsLooser(precedenceOf("/"), context);
  if (wraps) writer.token("(", offset);
  if (value < 0) writer.prefix("-", offset);
  writer.word(Number.isNaN(value) ? "0" : "1", offset);
  writer.infix("/");
  writer.output.ascii(wraps ? "0)" : "0");
}

/** The pattern is never escaped, even for ASCII output, since a program can read it as `source`. */
function writeRegExp(writer: Writer, { regex, start }: RegExpLiteral): void {
  const { output } = writer;
  const last = output.byteBefore();
  // `a / /b/` must not start a comment, nor `a < /script/` end an inline script.
  if (last === 47 || (last === 60 && writer.style.inlineScript && /^script/i.test(regex.pattern))) output.ascii(" ");
  output.mark(start);
  output.text(`/${regex.pattern}/${regex.flags}`);
  writer.endWord();
}

export function printTaggedTemplate(printer: Printer, node: TaggedTemplateExpression, context: number): void {
  printer.node(node.tag, MEMBER | CALLED | (context & NO_CALL));
  printTemplate(printer, node.quasi, true);
}

/** A tag can read the raw text, so that is kept as it is. */
export function printTemplate(printer: Printer, { quasis, expressions, start }: TemplateLiteral, isRaw: boolean): void {
  const { writer } = printer;
  quasis.forEach(({ value }, index) => {
    printer.later(() => {
      writer.token(index === 0 ? "`" : "}", index === 0 ? start : -1);
      if (isRaw || value.cooked === null) writer.output.text(value.raw);
      else writeEscaped(writer, value.cooked, "`");
      writer.output.ascii(index < expressions.length ? "${" : "`");
    });
    if (index < expressions.length) printer.node(expressions[index], SEQUENCE);
  });
}
