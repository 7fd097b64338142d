// Variables that are never reassigned.
//
//   const a = 1; f(a, a);             →   f(1, 1);
//   function g(b) { let c = b; f(c, c); }   →   function g(b) { f(b, b); }
import { isKeepNameCall } from "../../semantics/annotations.ts";
import * as b from "../../ast/builders.ts";
import { constantNode, constantOf, type Primitive, UNKNOWN } from "../../semantics/evaluate.ts";
import type { Expression, FunctionNode, Identifier, Node, VariableDeclarator } from "../../ast/nodes.ts";
import { symbolOf } from "../../scopes/symbols.ts";
import * as fact from "../analysis/facts.ts";
import { type Context, isPure } from "../context.ts";
import { keyOf, type Place } from "../place.ts";
import { printedLength } from "./operators.ts";

/** The longest constants that are copied to every use. */
const LONGEST_NUMBER = 6;
const LONGEST_STRING = 9;
/** The same for a variable that has to stay. */
const LONGEST_KEPT = 3;
/** `void 0` is long, and does not tell gzip anything that a name would not. */
const MOST_USES_OF_UNDEFINED = 3;

function isWorthCopying(value: Primitive, symbol: number, { flags, reads }: fact.Facts): boolean {
  if ((flags[symbol] & fact.KEPT) !== 0) return printedLength(value) <= LONGEST_KEPT;
  if (value === undefined) return reads[symbol] <= MOST_USES_OF_UNDEFINED;
  return reads[symbol] <= 1 || printedLength(value) <= (typeof value === "string" ? LONGEST_STRING : LONGEST_NUMBER);
}

/** Notes what a declarator says about the uses of its variable. It must not be the head of a `for`-`in` or `of`. */
export function learnVariable({ id, init }: VariableDeclarator, context: Context): void {
  if (id.type !== "Identifier") return;
  const { bindings, facts } = context;
  const symbol = symbolOf(bindings, id);
  if (!fact.isFixed(facts, symbol) || (facts.flags[symbol] & fact.REPLACEABLE) !== 0) return;

  const value = init === null ? undefined : constantOf(init, bindings);
  if (value !== UNKNOWN) {
    if (isWorthCopying(value, symbol, facts)) learnValue(symbol, constantNode(value), context);
  } else if (init!.type === "Identifier") {
    learnAlias(symbol, init!, context);
  } else {
    const inner = context.settings.keepNames && isKeepNameCall(init!, bindings) ? init.arguments[0] : init!;
    const { type } = inner;
    if (type === "FunctionExpression" || type === "ArrowFunctionExpression") learnFunction(id, inner, context);
  }
}

function learnAlias(symbol: number, original: Identifier, context: Context): void {
  const { bindings, facts } = context;
  const { flags } = facts;
  const source = symbolOf(bindings, original);
  if (
    (flags[symbol] & (fact.KEPT | fact.USED_ABOVE | fact.USED_EARLY)) !== 0 || (flags[source] & fact.DECLARED) === 0
  ) return;
  if (!fact.isStable(facts, source, original)) return;
  // A closure must go on seeing the value of its own turn of a loop, and must stay in the scope of the variable.
  const isCaptured = (flags[symbol] & fact.CAPTURED) !== 0;
  if (isCaptured && ((flags[source] | flags[symbol]) & fact.IN_LOOP) !== 0) return;
  if (isCaptured && (flags[source] & ~flags[symbol] & fact.LEXICAL) !== 0) return;
  flags[source] |= flags[symbol] & fact.CAPTURED;
  learnValue(symbol, original, context);
}

function learnValue(symbol: number, value: Expression, { facts, learned, values }: Context): void {
  values.set(symbol, value);
  facts.flags[symbol] |= fact.REPLACEABLE;
  learned.push(symbol);
}

/** Notes what a call of the function `name` comes to. */
export function learnFunction(name: Identifier, node: FunctionNode, context: Context): void {
  const { bindings, facts, settings } = context;
  const symbol = symbolOf(bindings, name);
  if (!fact.isFixed(facts, symbol) || facts.reads[symbol] === 0) return;
  const isAnnotated = node.noSideEffects && !settings.ignoreAnnotations;
  const found = (isAnnotated ? fact.PURE_FUNCTION : 0) | behaviourOf(node, context);
  if ((found & ~facts.flags[symbol]) === 0) return;
  facts.flags[symbol] |= found;
  if (found !== fact.PURE_FUNCTION) context.learned.push(symbol);
}

function behaviourOf({ async, generator, params, body }: FunctionNode, context: Context): number {
  if (async || generator || (body.type === "BlockStatement" && body.body.length > 1)) return 0;
  if (!params.every(({ type }) => type === "Identifier")) return 0;
  const only: Node | undefined = body.type === "BlockStatement" ? body.body[0] : body;
  if (only !== undefined && only !== body && only.type !== "ReturnStatement") return 0;
  const result = only?.type === "ReturnStatement" ? only.argument : only ?? null;
  if (result === null || constantOf(result, context.bindings) === undefined) {
    return fact.EMPTY_FUNCTION | fact.PURE_FUNCTION;
  }
  const isIdentity = params.length === 1 && result.type === "Identifier" &&
    symbolOf(context.bindings, result) === symbolOf(context.bindings, params[0] as Identifier);
  if (isIdentity) return fact.IDENTITY_FUNCTION | fact.PURE_FUNCTION;
  // Only functions that make or fetch a value are worth checking.
  const isMaker = result.type !== "CallExpression" && result.type !== "BinaryExpression" &&
    result.type !== "LogicalExpression";
  return isMaker && isPure(result, context) ? fact.PURE_FUNCTION : 0;
}

export function isReplaceable(node: Identifier, { bindings, facts }: Context): boolean {
  return (facts.flags[symbolOf(bindings, node)] & fact.REPLACEABLE) !== 0;
}

/** What can stand for a name that {@link isReplaceable}. */
export function simplifyName(node: Identifier, place: Place, context: Context): Expression {
  const { bindings, facts } = context;
  const symbol = symbolOf(bindings, node);
  const value = context.values.get(symbol);
  if (value === undefined) return globalConstant(node, symbol, context);
  if (keyOf(place) === "id" || fact.isEarly(facts, symbol, node)) return node;
  if (value.type === "Identifier") {
    const source = symbolOf(bindings, value);
    if ((facts.flags[source] & fact.INLINED) !== 0) return node;
    facts.reads[source]++;
  }
  facts.reads[symbol]--;
  return value.type === "Identifier"
    ? b.identifier(value.name, -symbolOf(bindings, value), node.start, node.end)
    : { ...value, start: node.start, end: node.end };
}

function globalConstant(node: Identifier, symbol: number, { bindings, facts, hasDirectEval }: Context): Expression {
  const value = constantOf(node, bindings);
  if (value === UNKNOWN || facts.writes[symbol] > 0 || (hasDirectEval && value !== undefined)) return node;
  return constantNode(value, node.start, node.end);
}
