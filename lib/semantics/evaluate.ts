// Operators on values that are known while building.
import { bigInt, literal, unary, voidZero } from "../ast/builders.ts";
import type { BinaryOperator, Expression, Identifier, Node, UnaryOperator } from "../ast/nodes.ts";
import { type Bindings, symbolOf, USED_IN_WITH } from "../scopes/symbols.ts";

/** A value that a literal can stand for. */
export type Primitive = string | number | boolean | bigint | null | undefined;

/** The result when a value is not known, or when computing it would throw. */
export const UNKNOWN: unique symbol = Symbol("unknown");
export type Evaluated = Primitive | typeof UNKNOWN;

/** What tells a global from a variable. Both `Bindings` and a `SymbolTable` are one. */
export type SymbolLookup = Pick<Bindings, "references" | "symbols">;

/** The name of the global that `node` is sure to be, or "". */
export function globalName(node: Node, bindings: SymbolLookup): string {
  if (node.type !== "Identifier") return "";
  const info = bindings.symbols[symbolOf(bindings, node)];
  return info.kind === "global" && (info.flags & USED_IN_WITH) === 0 ? info.name : "";
}

/** The value of a literal, `undefined`, `NaN` or `Infinity`, with at most one unary operator before it. */
export function constantOf(node: Node, bindings: SymbolLookup): Evaluated {
  const { type } = node;
  if (type === "Identifier") return globalValue(node, bindings);
  if (type === "Literal" || type === "TemplateLiteral") return leafValue(node, bindings);
  if (type !== "UnaryExpression") return UNKNOWN;
  const argument = leafValue(node.argument, bindings);
  return argument === UNKNOWN ? UNKNOWN : evaluateUnary(node.operator, argument);
}

function leafValue(node: Node, bindings: SymbolLookup): Evaluated {
  switch (node.type) {
    case "Literal":
      return node.regex === undefined ? node.value : UNKNOWN;
    case "TemplateLiteral":
      return node.expressions.length === 0 ? node.quasis[0].value.cooked ?? UNKNOWN : UNKNOWN;
    case "Identifier":
      return globalValue(node, bindings);
    default:
      return UNKNOWN;
  }
}

function globalValue(node: Identifier, bindings: SymbolLookup): Evaluated {
  const { name } = node;
  if (name !== "undefined" && name !== "NaN" && name !== "Infinity") return UNKNOWN;
  if (globalName(node, bindings) === "") return UNKNOWN;
  return name === "undefined" ? undefined : Number(name);
}

/** An expression for `value`. */
export function constantNode(value: Primitive, start?: number, end?: number): Expression {
  if (value === undefined) return voidZero(start, end);
  if (typeof value !== "bigint") return literal(value, start, end);
  return value < 0n ? unary("-", bigInt(-value), start, end) : bigInt(value, start, end);
}

export function evaluateUnary(operator: UnaryOperator, value: Primitive): Evaluated {
  switch (operator) {
    case "!":
      return !value;
    case "void":
      return undefined;
    case "typeof":
      return typeof value;
    case "+":
      return typeof value === "bigint" ? UNKNOWN : Number(value);
    case "-":
      return typeof value === "bigint" ? -value : -Number(value);
    case "~":
      return typeof value === "bigint" ? ~value : ~Number(value);
    case "delete":
      return UNKNOWN;
  }
}

/** Arithmetic on a bigint is left for run time: it may throw, and its result may be huge. */
export function evaluateBinary(operator: BinaryOperator, left: Primitive, right: Primitive): Evaluated {
  // The casts only quiet the type checker: each operator converts its operands as it will at run time.
  const a = left as number;
  const b = right as number;
  switch (operator) {
    case "===":
      return a === b;
    case "!==":
      return a !== b;
    case "==":
      return a == b;
    case "!=":
      return a != b;
    case "<":
      return a < b;
    case "<=":
      return a <= b;
    case ">":
      return a > b;
    case ">=":
      return a >= b;
  }
  if (operator === "+" && (typeof left === "string" || typeof right === "string")) return a + b;
  return typeof left === "bigint" || typeof right === "bigint" ? UNKNOWN : evaluateArithmetic(operator, a, b);
}

function evaluateArithmetic(operator: BinaryOperator, a: number, b: number): Evaluated {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return a / b;
    case "%":
      return a % b;
    case "**":
      return a ** b;
    case "<<":
      return a << b;
    case ">>":
      return a >> b;
    case ">>>":
      return a >>> b;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    default:
      return UNKNOWN;
  }
}
