// Arrays and objects, as values and as patterns.
import { isIdentifierName } from "../ast/identifiers.ts";
import type * as ast from "../ast/nodes.ts";
import { ASSIGNMENT, LEFT_HAND_SIDE, SHORTHAND } from "./context.ts";
import { printCallable } from "./functions.ts";
import { isWritable, writePlainName } from "./identifiers.ts";
import { numberIn } from "./literals.ts";
import { nameOf, originalPropertyOf } from "./names/names.ts";
import type { Printer } from "./printer.ts";
import { writeString } from "./strings.ts";

/** The most items that a list with no place in the source keeps on one line. */
const MOST_ON_A_LINE = 3;

/** Whether to give each item a line, which is so when the source broke the line after the bracket. */
function isTall(printer: Printer, node: ast.Node, count: number): boolean {
  if (printer.style.isCompact || count === 0) return false;
  const { text } = printer.job.snapshot.source;
  if (text[node.start] !== "{" && text[node.start] !== "[") {
    return node.type === "ObjectExpression" && count > MOST_ON_A_LINE;
  }
  let offset = node.start + 1;
  while (text[offset] === " " || text[offset] === "\t") offset++;
  return text[offset] === "\n" || text[offset] === "\r" || text.startsWith("//", offset);
}

export function printArray(printer: Printer, node: ast.ArrayExpression | ast.ArrayPattern): void {
  const { elements } = node;
  const tall = isTall(printer, node, elements.length);
  if (tall) printer.open("[", node.start);
  else printer.text("[", node.start);
  for (let index = 0; index < elements.length; index++) {
    if (index > 0 && tall) printer.text(",");
    else if (index > 0) printer.comma();
    if (tall) printer.line();
    const element = elements[index];
    if (element !== null) printer.node(element, ASSIGNMENT);
    else if (index === elements.length - 1) printer.text(",");
  }
  if (tall) printer.close("]", node.end - 1);
  else printer.text("]", node.end - 1);
}

export function printObject(printer: Printer, node: ast.ObjectExpression | ast.ObjectPattern): void {
  const { properties } = node;
  const { start } = printer.writer;
  const wraps = start === "statement" || start === "arrow-body";
  const tall = isTall(printer, node, properties.length);
  if (wraps) printer.text("(");
  if (tall) printer.open("{", node.start);
  else printer.text("{", node.start);
  // A property cannot tell a pattern from a value, so it is told through its precedence.
  const context = node.type === "ObjectPattern" ? LEFT_HAND_SIDE : ASSIGNMENT;
  for (let index = 0; index < properties.length; index++) {
    if (tall) {
      if (index > 0) printer.text(",");
      printer.line();
    } else if (index > 0) {
      printer.comma();
    } else {
      printer.space();
    }
    printer.branch(properties[index], context);
  }
  if (tall) {
    printer.close("}", node.end - 1);
  } else {
    if (properties.length > 0) printer.space();
    printer.text("}", node.end - 1);
  }
  if (wraps) printer.text(")");
}

/** The text of a key that is printed without quotes, or null. */
function bareKey(printer: Printer, key: ast.Node): string | null {
  if (key.type === "Identifier") return key.name;
  const isUnquoted = printer.style.isTerse && key.type === "Literal" && typeof key.value === "string" &&
    isIdentifierName(key.value);
  return isUnquoted ? key.value as string : null;
}

/** Prints the key of a property or a class member. Nothing may have been queued before it. */
export function printKey(printer: Printer, key: ast.Expression | ast.PrivateIdentifier, isComputed: boolean): void {
  const { writer } = printer;
  if (isComputed) {
    printer.text("[");
    printer.node(key, ASSIGNMENT);
    printer.text("]");
    return;
  }
  const name = bareKey(printer, key);
  if (name !== null) return writePlainName(writer, name, key.start, originalPropertyOf(printer.job.names, key, name));
  const value = key.type === "Literal" ? key.value : null;
  if (typeof value === "string") return writeString(writer, value, key.start, false);
  if (typeof value !== "number") return printer.node(key, ASSIGNMENT);
  if (value >= 0 && value < Infinity) writer.word(numberIn(printer.style, Math.abs(value)), key.start);
  else writeString(writer, String(value), key.start, false);
}

/** Prints a method, getter or setter of an object or a class. Nothing may have been queued before it. */
export function printMethod(printer: Printer, node: ast.Property<ast.Node> | ast.MethodDefinition): void {
  const value = node.value as ast.FunctionExpression;
  if (node.kind === "get" || node.kind === "set") printer.keyword(node.kind, node.start);
  if (value.async) printer.keyword("async", node.start);
  if (value.generator) printer.text("*", node.start);
  printKey(printer, node.key, node.computed);
  printCallable(printer, value);
}

export function printProperty(printer: Printer, node: ast.Property<ast.Node>, context: number): void {
  const { key, value, computed } = node;
  const isMethod = node.kind !== "init" || (node.method && value.type === "FunctionExpression");
  if (isMethod) return printMethod(printer, node);

  const name = computed ? null : bareKey(printer, key);
  // `{ __proto__: a }` sets the prototype, while `{ __proto__ }` and `{ ["__proto__"]: a }` make a property.
  const isPrototypeKey = name === "__proto__" && context === ASSIGNMENT;
  const variable = value.type === "AssignmentPattern" ? value.left : value;
  const isShorthand = name !== null && variable.type === "Identifier" && printer.style.shorthands &&
    nameOf(printer.job.names, variable) === name &&
    (!isPrototypeKey || (node.shorthand && printer.job.names.holes === null)) &&
    isWritable(printer.writer, name);
  if (isShorthand) return printer.node(value, ASSIGNMENT | SHORTHAND);
  if (isPrototypeKey && node.shorthand) printer.text('["__proto__"]', key.start);
  else printKey(printer, key, computed);
  printer.text(":");
  printer.space();
  printer.node(value, ASSIGNMENT);
}

export function printSpread(printer: Printer, node: ast.SpreadElement | ast.RestElement): void {
  printer.text("...", node.start);
  printer.node(node.argument, ASSIGNMENT);
}

export function printDefaulted(printer: Printer, node: ast.AssignmentPattern, context: number): void {
  printer.node(node.left, ASSIGNMENT | (context & SHORTHAND));
  printer.infix("=");
  printer.node(node.right, ASSIGNMENT);
}
