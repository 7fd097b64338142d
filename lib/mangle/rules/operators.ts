// Unary and binary operators.
//
//   1 + 2, "a" + "b"            →   3, "ab"
//   null === a                  →   a === null
//   typeof a === "undefined"    →   typeof a > "u"
import * as b from "../../ast/builders.ts";
import {
  constantNode,
  constantOf,
  evaluateBinary,
  evaluateUnary,
  type Primitive,
  UNKNOWN,
} from "../../semantics/evaluate.ts";
import type { BinaryExpression, BinaryOperator, Expression, Node, UnaryExpression } from "../../ast/nodes.ts";
import { symbolOf, USED_IN_WITH } from "../../scopes/symbols.ts";
import * as types from "../../semantics/value_types.ts";
import { type Context, discard, isPure, maySplice, supports } from "../context.ts";
import { hasPlaceholder } from "../../ast/property_placeholders.ts";
import { truthOf } from "../truth.ts";
import { asCondition, isEquality, isInteger, isLiteral, isVoid, negationCost, not } from "./conditions.ts";
import { simplifyConcatenation } from "./strings.ts";
import { afterEffects, effectsOf, joinExpressions } from "./unused.ts";

/** About how many characters a constant takes. */
export function printedLength(value: Primitive): number {
  switch (typeof value) {
    case "string":
      return value.length + 2;
    case "boolean":
      return 2;
    case "undefined":
      return "void 0".length;
    case "number": {
      if (Math.abs(value) === Infinity) return value < 0 ? 4 : 3;
      const text = String(value);
      return text.length <= 3 ? text.length : text.replace(/^0\./, ".").replace(/0{3,}$/, "e3").length;
    }
    default:
      return String(value).length;
  }
}

export function simplifyUnary(node: UnaryExpression, context: Context): Expression {
  const { operator, argument, start, end } = node;
  if (operator === "delete" || (operator === "void" && isLiteral(argument, 0))) return node;
  const operand = constantOf(argument, context.bindings);
  const value = operand === UNKNOWN ? UNKNOWN : evaluateUnary(operator, operand);
  if (value !== UNKNOWN && typeof value !== "bigint") return constantNode(value, start, end);

  switch (operator) {
    case "!":
      return simplifyNot(node, context);
    case "void": {
      const effects = effectsOf(argument, context);
      return effects === argument ? node : b.unary("void", effects ?? b.literal(0), start, end);
    }
    case "typeof": {
      const name = typeName(argument, context);
      return name === "" ? node : afterEffects(argument, b.literal(name, start, end), context);
    }
    case "+":
      return types.hasType(argument, types.NUMBER, context.bindings) ? argument : node;
    default:
      return node;
  }
}

function simplifyNot(node: UnaryExpression, context: Context): Expression {
  const argument = asCondition(node.argument);
  const truth = truthOf(argument, context.bindings);
  if (truth !== undefined && isPure(argument, context)) {
    discard(argument, context);
    return b.literal(!truth, node.start, node.end);
  }
  const ownCost = argument.type === "BinaryExpression" || argument.type === "LogicalExpression" ? 3 : 1;
  if (argument.type === "SequenceExpression" && maySplice(argument.expressions.length, context)) {
    return joinExpressions(argument.expressions.with(-1, not(argument.expressions.at(-1)!, context)), context);
  }
  const result = negationCost(argument) < ownCost
    ? not(argument, context)
    : b.unary("!", argument, node.start, node.end);
  const isUnchanged = result.type === "UnaryExpression" && result.operator === "!" && result.argument === node.argument;
  return isUnchanged ? node : result;
}

function typeName(node: Expression, { bindings }: Context): string {
  switch (node.type) {
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "ClassExpression":
      return "function";
    case "ArrayExpression":
    case "ObjectExpression":
      return "object";
  }
  const known = types.typesOf(node, bindings);
  return known === types.STRING
    ? "string"
    : known === types.NUMBER
    ? "number"
    : known === types.BOOLEAN
    ? "boolean"
    : "";
}

export function simplifyBinary(node: BinaryExpression, context: Context): Expression {
  const { operator, left, right } = node;
  const { type } = left;
  if (type === "PrivateIdentifier") return node;
  const leftValue = constantOf(left, context.bindings);
  if (leftValue !== UNKNOWN) {
    const rightValue = constantOf(right, context.bindings);
    if (rightValue !== UNKNOWN) return fold(node, leftValue, rightValue);
    const mirrored = MIRRORED[operator];
    if (mirrored !== undefined) return b.binary(mirrored, right, left, node.start, node.end);
  }
  if (type === "SequenceExpression" && maySplice(left.expressions.length, context)) {
    // `(a, b) + c` is `a, b + c`.
    return joinExpressions(left.expressions.with(-1, { ...node, left: left.expressions.at(-1)! }), context);
  }
  if (isUnknown(right, context)) return node;
  if (operator === "+") return simplifyConcatenation(node, context);
  if (isEquality(node)) return simplifyEquality(node, left, context);
  return mergeMasks(node, left);
}

/** Whether nothing is known of the value, not even its type. Most operands are like that. */
function isUnknown(node: Node, { bindings }: Context): boolean {
  const { type } = node;
  if (type === "Identifier") return constantOf(node, bindings) === UNKNOWN;
  return type === "MemberExpression" || type === "CallExpression";
}

/** The operator that gives the same with its operands swapped. A constant goes on the right. */
const MIRRORED: Partial<Record<BinaryOperator, BinaryOperator>> = {
  "==": "==",
  "!=": "!=",
  "===": "===",
  "!==": "!==",
  "<": ">",
  ">": "<",
  "<=": ">=",
  ">=": "<=",
};

function fold(node: BinaryExpression, left: Primitive, right: Primitive): Expression {
  const { operator } = node;
  if (operator !== "+" && hasPlaceholder(`${left}${right}`)) return node;
  const value = evaluateBinary(operator, left, right);
  if (value === UNKNOWN) return node;
  if (typeof value === "number") {
    // Engines differ in the last digits of a power.
    if (operator === "**" && !(Number.isSafeInteger(value) && Number.isInteger(left) && Number.isInteger(right))) {
      return node;
    }
    const isBitwise = operator === "|" || operator === "&" || operator === "<<" || operator === "^";
    const allowance = operator.length + (isBitwise ? 2 : 0);
    if (printedLength(value) > printedLength(left) + printedLength(right) + allowance) return node;
  }
  return constantNode(value, node.start, node.end);
}

/** `a | 1 | 2` is `a | 3`. */
function mergeMasks(node: BinaryExpression, left: Expression): Expression {
  const { operator, right } = node;
  if ((operator !== "|" && operator !== "&") || left.type !== "BinaryExpression" || left.operator !== operator) {
    return node;
  }
  if (right.type !== "Literal" || typeof right.value !== "number") return node;
  if (left.right.type !== "Literal" || typeof left.right.value !== "number") return node;
  const mask = operator === "|" ? left.right.value | right.value : left.right.value & right.value;
  return b.binary(operator, left.left, b.literal(mask, right.start, right.end), node.start, node.end);
}

function simplifyEquality(node: BinaryExpression, left: Expression, context: Context): Expression {
  const { bindings } = context;
  const { operator, right, start, end } = node;
  const isEqual = operator === "==" || operator === "===";
  const isStrict = operator.length === 3;
  if (left.type === "UnaryExpression" && left.operator === "typeof" && isLiteral(right, "undefined")) {
    if (isDeclared(left.argument, context)) {
      return b.binary(isEqual ? "===" : "!==", left.argument, b.voidZero(), start, end);
    }
    // Old Internet Explorer has a type called "unknown".
    if (supports(context, "typeof-exotic-object-is-object")) {
      return b.binary(isEqual ? ">" : "<", left, b.literal("u", right.start, right.end), start, end);
    }
  }
  if (!isStrict && isVoid(right)) return b.binary(operator, left, b.literal(null, right.start, right.end), start, end);
  if (isLiteral(right, 0) && isInteger(left)) {
    const isZero = b.unary("!", left, start, end);
    return isEqual ? isZero : b.unary("!", isZero, start, end);
  }

  const leftTypes = types.typesOf(left, bindings);
  if (leftTypes === types.ANY) return node;
  const rightTypes = types.typesOf(right, bindings);
  if (leftTypes === types.BOOLEAN && right.type === "Literal" && typeof right.value === "boolean") {
    return right.value === isEqual ? left : not(left, context);
  }
  const differ = isStrict
    ? (leftTypes & rightTypes) === 0
    : rightTypes === types.NULL && (leftTypes & types.NULLISH) === 0;
  if (differ) return afterEffects(b.sequence([left, right]), b.literal(!isEqual, start, end), context);
  const isOneType = leftTypes === rightTypes && (leftTypes & (leftTypes - 1)) === 0;
  return isStrict && isOneType ? b.binary(isEqual ? "==" : "!=", left, right, start, end) : node;
}

/** Whether `typeof` is not needed to keep `node` from throwing. */
function isDeclared(node: Node, { bindings }: Context): boolean {
  if (node.type !== "Identifier") return true;
  const { kind, flags } = bindings.symbols[symbolOf(bindings, node)];
  return kind !== "global" && (flags & USED_IN_WITH) === 0;
}
