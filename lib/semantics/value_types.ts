// The types that an expression's value may have, as a set of bits. Only its syntax is read.
import { constantOf, type SymbolLookup, UNKNOWN } from "./evaluate.ts";
import type { BinaryExpression, Node, UnaryExpression } from "../ast/nodes.ts";

const UNDEFINED = 1;
export const NULL = 2;
export const BOOLEAN = 4;
export const NUMBER = 8;
export const STRING = 16;
export const BIGINT = 32;
export const OBJECT = 64;
const SYMBOL = 128;

export const ANY = 255;
export const NULLISH = UNDEFINED | NULL;
/** What converts to a string or a key without running code or throwing. */
export const PRINTABLE = ANY & ~(OBJECT | SYMBOL);
/** What converts to a number without running code or throwing. */
export const COUNTABLE = PRINTABLE & ~BIGINT;

/** How many nodes one question may look at, so that asking at each level of a deep chain stays linear. */
const BUDGET = 24;

/** Whether the value of `node` is sure to be one of `types`. */
export function hasType(node: Node, types: number, bindings: SymbolLookup): boolean {
  return (typesOf(node, bindings) & ~types) === 0;
}

export function typesOf(root: Node, bindings: SymbolLookup): number {
  let types = 0;
  let pending: Node[] | null = null;
  let node: Node | undefined = root;
  for (let steps = 0; steps < BUDGET && types !== ANY; steps++) {
    const current: Node = node;
    const { type } = current;
    if (type === "MemberExpression" || type === "CallExpression") return ANY;
    if (type === "SequenceExpression") {
      node = current.expressions[current.expressions.length - 1];
    } else if (type === "AssignmentExpression" && current.operator === "=") {
      node = current.right;
    } else if (type === "ConditionalExpression") {
      (pending ??= []).push(current.alternate);
      node = current.consequent;
    } else if (type === "LogicalExpression") {
      (pending ??= []).push(current.left);
      node = current.right;
    } else {
      types |= type === "BinaryExpression" ? binaryTypes(current, bindings) : operandTypes(current, bindings);
      node = pending?.pop();
      if (node === undefined) return types;
    }
  }
  return ANY;
}

/** The types of a node, judged without looking at more than its own operator. */
function operandTypes(node: Node, bindings: SymbolLookup): number {
  switch (node.type) {
    case "Literal":
      return node.regex === undefined ? typeOfValue(node.value) : OBJECT;
    case "Identifier": {
      const value = constantOf(node, bindings);
      return value === UNKNOWN ? ANY : typeOfValue(value);
    }
    case "TemplateLiteral":
      return STRING;
    case "UnaryExpression":
      return unaryTypes(node);
    case "UpdateExpression":
      return NUMBER | BIGINT;
    case "BinaryExpression":
      return operatorTypes(node);
    case "ArrayExpression":
    case "ObjectExpression":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "ClassExpression":
    case "NewExpression":
      return OBJECT;
    default:
      return ANY;
  }
}

function typeOfValue(value: unknown): number {
  switch (typeof value) {
    case "string":
      return STRING;
    case "number":
      return NUMBER;
    case "boolean":
      return BOOLEAN;
    case "bigint":
      return BIGINT;
    default:
      return value === null ? NULL : UNDEFINED;
  }
}

function unaryTypes({ operator, argument }: UnaryExpression): number {
  switch (operator) {
    case "!":
    case "delete":
      return BOOLEAN;
    case "void":
      return UNDEFINED;
    case "typeof":
      return STRING;
    case "+":
      return NUMBER;
    default:
      if (argument.type !== "Literal") return NUMBER | BIGINT;
      return argument.bigint === undefined ? NUMBER : BIGINT;
  }
}

function operatorTypes({ operator, left, right }: BinaryExpression): number {
  switch (operator) {
    case "+":
      return STRING | NUMBER | BIGINT;
    case ">>>":
      return NUMBER;
    case "-":
    case "*":
    case "/":
    case "%":
    case "**":
    case "<<":
    case ">>":
    case "&":
    case "|":
    case "^":
      // Mixing a bigint with a number throws, so one number is enough.
      return isNumberLiteral(left) || isNumberLiteral(right) ? NUMBER : NUMBER | BIGINT;
    default:
      return BOOLEAN;
  }
}

function isNumberLiteral(node: Node): boolean {
  return node.type === "Literal" && typeof node.value === "number";
}

/** A sum is a string if any term is, and a number if no term can be a string, a bigint or an object. */
function binaryTypes(root: BinaryExpression, bindings: SymbolLookup): number {
  if (root.operator !== "+") return operatorTypes(root);
  let all = 0;
  let node: Node = root;
  for (let steps = 0; steps < BUDGET && node.type === "BinaryExpression" && node.operator === "+"; steps++) {
    const types = operandTypes(node.right, bindings);
    if (types === STRING) return STRING;
    all |= types;
    node = node.left;
  }
  const first = operandTypes(node, bindings);
  if (first === STRING) return STRING;
  return ((all | first) & ~(NUMBER | BOOLEAN | NULLISH)) === 0 ? NUMBER : STRING | NUMBER | BIGINT;
}
