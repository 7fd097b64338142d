// Negation, and expressions of which only the truth matters.
//
//   if (!!a) …         →   if (a) …
//   !(a === b && !c)   →   a !== b || c
import * as b from "../../ast/builders.ts";
import type { BinaryExpression, BinaryOperator, Expression, LogicalExpression, Node } from "../../ast/nodes.ts";
import { BOOLEAN, hasType } from "../../semantics/value_types.ts";
import type { Context } from "../context.ts";

/** How many operands of one chain of `&&` or `||` are looked at. */
const MAX_OPERANDS = 24;

const OPPOSITES: Partial<Record<BinaryOperator, BinaryOperator>> = {
  "==": "!=",
  "!=": "==",
  "===": "!==",
  "!==": "===",
};

export function isNot(node: Node): node is Expression & { type: "UnaryExpression"; operator: "!" } {
  return node.type === "UnaryExpression" && node.operator === "!";
}

export function isEquality(node: Node): node is BinaryExpression & { operator: "==" | "!=" | "===" | "!==" } {
  if (node.type !== "BinaryExpression") return false;
  const { operator } = node;
  return operator === "===" || operator === "!==" || operator === "==" || operator === "!=";
}

export function isLiteral(node: Node, value: string | number | boolean | null): boolean {
  return node.type === "Literal" && node.value === value && node.regex === undefined;
}

export function isVoid(node: Node): boolean {
  return node.type === "UnaryExpression" && node.operator === "void" && node.argument.type === "Literal";
}

/** The operands of `a && b && c`, or null if there are too many. */
export function operandsOf(root: LogicalExpression): Expression[] | null {
  const operands: Expression[] = [];
  let node: Expression = root;
  for (; node.type === "LogicalExpression" && node.operator === root.operator; node = node.left) {
    if (operands.push(node.right) > MAX_OPERANDS) return null;
  }
  operands.push(node);
  return operands.reverse();
}

/** The characters that negating one operand adds. */
function operandCost(node: Expression): number {
  switch (node.type) {
    case "UnaryExpression":
      if (node.operator !== "!") return 1;
      return node.argument.type === "BinaryExpression" || node.argument.type === "LogicalExpression" ? -3 : -1;
    case "BinaryExpression":
      return isEquality(node) || isTypeofTest(node) ? 0 : 3;
    case "LogicalExpression":
      return 3;
    default:
      return 1;
  }
}

/** `typeof a > "u"`. No type is called "u", so its opposite is `typeof a < "u"`. */
function isTypeofTest({ operator, left, right }: BinaryExpression): boolean {
  return (operator === "<" || operator === ">") && left.type === "UnaryExpression" && left.operator === "typeof" &&
    isLiteral(right, "u");
}

function negateOperand(node: Expression): Expression {
  if (node.type === "UnaryExpression" && node.operator === "!") return node.argument;
  if (node.type === "Literal" && node.regex === undefined) return b.literal(!node.value, node.start, node.end);
  if (node.type === "BinaryExpression") {
    const operator = isTypeofTest(node) ? (node.operator === "<" ? ">" : "<") : OPPOSITES[node.operator];
    if (operator !== undefined) return b.binary(operator, node.left, node.right, node.start, node.end);
  }
  return b.unary("!", node, node.start, node.end);
}

/** The characters that De Morgan's law adds to a chain. */
function chainCost(root: Expression): number {
  if (root.type !== "LogicalExpression" || root.operator === "??") return Infinity;
  let cost = 0;
  let node: Expression = root;
  for (let count = 0; node.type === "LogicalExpression" && node.operator === root.operator; count++) {
    if (count === MAX_OPERANDS) return Infinity;
    cost += operandCost(node.right);
    node = node.left;
  }
  return cost + operandCost(node);
}

/** The characters that {@link negate} adds. */
export function negationCost(node: Expression): number {
  const last = node.type === "SequenceExpression" ? node.expressions[node.expressions.length - 1] : node;
  return Math.min(operandCost(last), chainCost(last));
}

/** An expression whose truth is the opposite. Its value need not be a boolean. */
export function negate(root: Expression): Expression {
  const node = root.type === "SequenceExpression" ? root.expressions[root.expressions.length - 1] : root;
  let negated: Expression;
  if (node.type === "LogicalExpression" && chainCost(node) < operandCost(node)) {
    const operator = node.operator === "&&" ? "||" : "&&";
    negated = operandsOf(node)!.map(negateOperand).reduce((left, right) =>
      b.logical(operator, left, right, node.start, node.end)
    );
  } else {
    negated = negateOperand(node);
  }
  return root.type === "SequenceExpression"
    ? b.sequence(root.expressions.with(-1, negated), root.start, root.end)
    : negated;
}

/** `!node`, as a boolean. */
export function not(node: Expression, { bindings }: Context): Expression {
  const negated = negate(node);
  return hasType(negated, BOOLEAN, bindings) ? negated : b.unary("!", node, node.start, node.end);
}

/** Whether the value is a whole number, so that it is falsy only when it is 0. */
export function isInteger(node: Node): boolean {
  if (node.type !== "BinaryExpression") return false;
  const { operator, left, right } = node;
  if (operator === ">>>") return true;
  const isBitwise = operator === "&" || operator === "|" || operator === "^" || operator === "<<" || operator === ">>";
  return isBitwise && (isNumber(right) || isNumber(left));
}

function isNumber(node: Node): boolean {
  return node.type === "Literal" && typeof node.value === "number";
}

/** An expression with the same truth. The operands of `&&`, `||` and `?:` have been through this already. */
export function asCondition(root: Expression): Expression {
  let node = root;
  while (node.type === "UnaryExpression" && node.operator === "!") {
    const { argument } = node;
    if (!isNot(argument)) {
      return argument.type === "LogicalExpression" && chainCost(argument) < 3 ? negate(argument) : node;
    }
    node = argument.argument;
  }
  return node;
}
