// Calls of the language's own functions.
//
//   "A".charCodeAt(0), Math.floor(1.5)   →   65, 1
//   new Error(a), new Array(), Boolean(a)   →   Error(a), [], !!a
import * as b from "../../ast/builders.ts";
import {
  constantNode,
  constantOf,
  type Evaluated,
  globalName,
  type Primitive,
  UNKNOWN,
} from "../../semantics/evaluate.ts";
import { ERROR_CONSTRUCTORS, propertyNameOf } from "../../semantics/known_globals.ts";
import type {
  Argument,
  CallExpression,
  Expression,
  Identifier,
  MemberExpression,
  NewExpression,
  Node,
} from "../../ast/nodes.ts";
import { symbolOf } from "../../scopes/symbols.ts";
import { COUNTABLE, hasType, NUMBER, OBJECT, PRINTABLE, STRING, typesOf } from "../../semantics/value_types.ts";
import { DECLARED } from "../analysis/facts.ts";
import { type Context, supports } from "../context.ts";
import { hasPlaceholder } from "../../ast/property_placeholders.ts";
import { printedLength } from "./operators.ts";
import { simplifyConcatCall } from "./strings.ts";

/** Methods whose results every engine agrees on, and which are no longer than their receiver. */
const STRING_METHODS = new Set(
  ["charAt", "charCodeAt", "indexOf", "lastIndexOf", "slice", "substring", "startsWith", "endsWith", "toString"],
);
/** These depend on the version of Unicode, so they are folded for ASCII only. */
const ASCII_METHODS = new Set(["toLowerCase", "toUpperCase", "trim"]);
const MATH_METHODS = new Set(["abs", "ceil", "floor", "round", "max", "min", "sign", "trunc"]);
const MAX_ARGUMENTS = 64;

/** The name of a global that this module leaves alone, or "". */
function builtInName(node: Node, { bindings, facts, hasDirectEval }: Context): string {
  if (node.type !== "Identifier" || hasDirectEval) return "";
  const symbol = symbolOf(bindings, node);
  return (facts.flags[symbol] & DECLARED) === 0 && facts.writes[symbol] === 0 ? globalName(node, bindings) : "";
}

function constantsOf(values: readonly (Argument | null)[], { bindings }: Context): Primitive[] | null {
  if (values.length > MAX_ARGUMENTS) return null;
  const constants: Primitive[] = [];
  for (const node of values) {
    const value = node === null ? UNKNOWN : constantOf(node, bindings);
    if (value === UNKNOWN || typeof value === "bigint" || hasPlaceholder(String(value))) return null;
    constants.push(value);
  }
  return constants;
}

function invoke(owner: unknown, name: string, values: readonly Primitive[]): Primitive {
  return (owner as Record<string, (...values: Primitive[]) => Primitive>)[name](...values);
}

function evaluateMethod(object: Node, name: string, values: readonly Primitive[], context: Context): Evaluated {
  if (object.type === "ArrayExpression") {
    const elements = name === "join" && values.length <= 1 ? constantsOf(object.elements, context) : null;
    return elements === null || String(values[0] ?? "").length > 3 ? UNKNOWN : invoke(elements, name, values);
  }
  if (object.type === "Literal") {
    const { value } = object;
    if (typeof value !== "string") {
      const isPrintable = typeof value === "number" || typeof value === "boolean";
      return isPrintable && name === "toString" && values.length === 0 ? String(value) : UNKNOWN;
    }
    const isKnown = STRING_METHODS.has(name) || (ASCII_METHODS.has(name) && /^[\t-~]*$/.test(value));
    return isKnown && !hasPlaceholder(value) ? invoke(value, name, values) : UNKNOWN;
  }
  const owner = builtInName(object, context);
  if (owner === "String" && name === "fromCharCode") return invoke(String, name, values);
  return owner === "Math" && MATH_METHODS.has(name) ? invoke(Math, name, values) : UNKNOWN;
}

export function simplifyBuiltInMethod(node: CallExpression, callee: MemberExpression, context: Context): Expression {
  const { arguments: values, start, end } = node;
  const { object } = callee;
  const { type } = object;
  if ((type === "Literal" || type === "TemplateLiteral") && propertyNameOf(callee) === "concat" && !callee.optional) {
    return simplifyConcatCall(node, object, context);
  }
  const isKnown = type === "Identifier"
    ? object.name === "Math" || object.name === "String"
    : type === "Literal" || type === "ArrayExpression";
  const name = isKnown ? propertyNameOf(callee) : null;
  if (name === null) return node;

  if (name === "pow" && builtInName(object, context) === "Math") return simplifyPower(node, context);
  const constants = constantsOf(values, context);
  const value = constants === null ? UNKNOWN : evaluateMethod(object, name, constants, context);
  return value === UNKNOWN ? node : constantNode(value, start, end);
}

function simplifyPower(node: CallExpression, context: Context): Expression {
  const [base, exponent] = node.arguments;
  if (node.arguments.length !== 2 || base.type === "SpreadElement" || exponent.type === "SpreadElement") return node;
  // With one number, a bigint on the other side throws both ways.
  const hasNumber = hasType(base, NUMBER, context.bindings) || hasType(exponent, NUMBER, context.bindings);
  return hasNumber && supports(context, "exponent-operator")
    ? b.binary("**", base, exponent, node.start, node.end)
    : node;
}

export function simplifyBuiltInFunction(node: CallExpression, callee: Identifier, context: Context): Expression {
  const name = builtInName(callee, context);
  if (name === "") return node;
  const { arguments: values, start, end } = node;
  if (name === "Array") return arrayLiteral(node, context) ?? node;
  if (name === "Object" && values.length === 0) return b.object([], start, end);
  const value = values[0];
  if (values.length !== 1 || value.type === "SpreadElement") return node;
  const { bindings } = context;
  switch (name) {
    case "Boolean":
      return b.unary("!", b.unary("!", value, start, end), start, end);
    case "String":
      if (hasType(value, STRING, bindings)) return value;
      return hasType(value, PRINTABLE, bindings) ? b.binary("+", value, b.literal(""), start, end) : node;
    case "Number": {
      const constant = constantOf(value, bindings);
      const isLonger = typeof constant === "string" && printedLength(Number(constant)) > constant.length + 8;
      return hasType(value, COUNTABLE, bindings) && !isLonger ? b.unary("+", value, start, end) : node;
    }
    default:
      return node;
  }
}

/** One argument that may be a number is a length. */
function arrayLiteral(
  { arguments: values, start, end }: CallExpression | NewExpression,
  context: Context,
): Expression | null {
  if (values.some(({ type }) => type === "SpreadElement")) return null;
  if (values.length === 1 && (typesOf(values[0], context.bindings) & NUMBER) !== 0) {
    return constantOf(values[0], context.bindings) === 0 ? b.array([], start, end) : null;
  }
  return b.array(values, start, end);
}

export function simplifyConstruction(node: NewExpression, context: Context): Expression {
  const name = builtInName(node.callee, context);
  if (name === "") return node;
  const { arguments: values } = node;
  // `RegExp(a)` gives `a` itself when that is a regular expression and there are no flags.
  const makesNewRegExp = name === "RegExp" && values.length > 0 &&
    ((typesOf(values[0], context.bindings) & OBJECT) === 0);
  const needsNoNew = ERROR_CONSTRUCTORS.has(name) || name === "Array" || name === "Object" || name === "Function" ||
    makesNewRegExp;
  return needsNoNew ? b.call(node.callee, values, node.start, node.end, false, node.pure) : node;
}
