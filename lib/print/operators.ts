// Expressions that are made of an operator and its operands.
import { literal, sequence } from "../ast/builders.ts";
import type * as ast from "../ast/nodes.ts";
import {
  ASSIGNMENT,
  bindsLooser,
  BITWISE_OR,
  CONDITIONAL,
  EXPONENT,
  LEFT_HAND_SIDE,
  NO_IN,
  NULLISH,
  POSTFIX,
  precedenceOf,
  PREFIX,
  SEQUENCE,
} from "./context.ts";
import type { Printer } from "./printer.ts";

/** Opens a parenthesis if `wraps`, and gives the flags that the operands inherit. */
export function enter(printer: Printer, wraps: boolean, context: number): number {
  if (!wraps) return context & NO_IN;
  printer.text("(");
  return 0;
}

export function printBinary(
  printer: Printer,
  { operator, left, right }: ast.BinaryExpression | ast.LogicalExpression,
  context: number,
): void {
  const precedence = precedenceOf(operator);
  const wraps = bindsLooser(precedence, context) || (operator === "in" && (context & NO_IN) !== 0);
  const flags = enter(printer, wraps, context);
  let leftPrecedence = precedence;
  let rightPrecedence = precedence + 1;
  if (precedence === EXPONENT) {
    // `-a ** b` is a syntax error.
    leftPrecedence = POSTFIX;
    rightPrecedence = EXPONENT;
  } else if (precedence === NULLISH) {
    // So is `a || b ?? c`.
    if (left.type === "LogicalExpression" && left.operator !== "??") leftPrecedence = BITWISE_OR;
    rightPrecedence = BITWISE_OR;
  }
  printer.node(left, leftPrecedence | flags);
  printer.infix(operator);
  printer.node(right, rightPrecedence | flags);
  if (wraps) printer.text(")");
}

export function printAssignment(printer: Printer, node: ast.AssignmentExpression, context: number): void {
  const { start } = printer.writer;
  const looksLikeBlock = (start === "statement" || start === "arrow-body") && node.left.type === "ObjectPattern";
  const wraps = looksLikeBlock || bindsLooser(ASSIGNMENT, context);
  const flags = enter(printer, wraps, context);
  printer.node(node.left, LEFT_HAND_SIDE);
  printer.infix(node.operator);
  printer.node(node.right, ASSIGNMENT | flags);
  if (wraps) printer.text(")");
}

export function printConditional(printer: Printer, node: ast.ConditionalExpression, context: number): void {
  const wraps = bindsLooser(CONDITIONAL, context);
  const flags = enter(printer, wraps, context);
  printer.node(node.test, NULLISH | flags);
  printer.infix("?");
  printer.node(node.consequent, ASSIGNMENT);
  printer.infix(":");
  printer.node(node.alternate, ASSIGNMENT | flags);
  if (wraps) printer.text(")");
}

export function printSequence(printer: Printer, { expressions }: ast.SequenceExpression, context: number): void {
  const wraps = bindsLooser(SEQUENCE, context);
  const flags = enter(printer, wraps, context);
  for (let index = 0; index < expressions.length; index++) {
    if (index > 0) printer.comma();
    printer.node(expressions[index], SEQUENCE | flags);
  }
  if (wraps) printer.text(")");
}

export function printPrefixed(
  printer: Printer,
  node: ast.UnaryExpression | ast.AwaitExpression,
  context: number,
): void {
  const wraps = bindsLooser(PREFIX, context);
  if (wraps) printer.text("(");
  printer.writer.prefix(node.type === "AwaitExpression" ? "await" : node.operator, node.start);
  printer.node(deletesNamedNumber(node) ? sequence([literal(0), node.argument]) : node.argument, PREFIX);
  if (wraps) printer.text(")");
}

/** A value that is written `NaN` or `Infinity` would become a name, which `delete` treats differently. */
function deletesNamedNumber(node: ast.UnaryExpression | ast.AwaitExpression): boolean {
  if (node.type !== "UnaryExpression" || node.operator !== "delete" || node.argument.type !== "Literal") return false;
  const { value } = node.argument;
  return typeof value === "number" && !Number.isFinite(value);
}

export function printUpdate(printer: Printer, node: ast.UpdateExpression, context: number): void {
  const wraps = bindsLooser(POSTFIX, context);
  if (wraps) printer.text("(");
  if (node.prefix) printer.writer.prefix(node.operator, node.start);
  printer.node(node.argument, LEFT_HAND_SIDE);
  if (!node.prefix) printer.text(node.operator);
  if (wraps) printer.text(")");
}

export function printYield(printer: Printer, node: ast.YieldExpression, context: number): void {
  const wraps = bindsLooser(ASSIGNMENT, context);
  const flags = enter(printer, wraps, context);
  printer.word("yield", node.start);
  if (node.delegate) printer.text("*");
  if (node.argument !== null) {
    printer.space();
    printer.node(node.argument, ASSIGNMENT | flags);
  }
  if (wraps) printer.text(")");
}
