// Functions and classes.
//
//   (function unused() {})            →   (function () {})
//   () => { return a; }               →   () => a
//   class A { #unused = 1; }          →   class A {}
import { isKeepNameCall } from "../../semantics/annotations.ts";
import * as b from "../../ast/builders.ts";
import type * as ast from "../../ast/nodes.ts";
import { symbolOf } from "../../scopes/symbols.ts";
import { ESCAPES, isFixed, isUnused, KEPT, REDECLARED } from "../analysis/facts.ts";
import { type Context, discard, isPure } from "../context.ts";
import { isAtFirstChild, type Place } from "../place.ts";
import { isVoid } from "./conditions.ts";

export function simplifyFunction(given: ast.FunctionNode, place: Place, context: Context): ast.FunctionNode {
  let node = given;
  if (node.type === "FunctionExpression" && hasNeedlessName(node, place, context)) node = { ...node, id: null };
  if (node.type === "ArrowFunctionExpression") node = withShortestBody(node);
  const count = neededParameters(node, context);
  if (count === node.params.length || !isOnlyCalled(node, place, context)) return node;
  return { ...node, params: node.params.slice(0, count) } as ast.FunctionNode;
}

function hasNeedlessName(
  { id }: ast.FunctionExpression | ast.ClassExpression,
  place: Place,
  context: Context,
): boolean {
  if (id === null || !isUnused(context.facts, symbolOf(context.bindings, id))) return false;
  return !context.settings.keepNames || isKeepNameCall(place.outer!.node, context.bindings);
}

function withShortestBody(node: ast.ArrowFunctionExpression): ast.ArrowFunctionExpression {
  const { body } = node;
  if (body.type !== "BlockStatement") {
    return isVoid(body) ? b.arrow(node.params, b.block([], body.start, body.end), node, node.start, node.end) : node;
  }
  const only = body.body.length === 1 ? body.body[0] : null;
  if (only?.type !== "ReturnStatement" || only.argument === null) return node;
  return b.arrow(node.params, only.argument, node, node.start, node.end);
}

function neededParameters({ params }: ast.FunctionNode, { bindings, facts }: Context): number {
  let count = params.length;
  for (; count > 0; count--) {
    const last = params[count - 1];
    if (last.type !== "Identifier") break;
    const symbol = symbolOf(bindings, last);
    if (!isUnused(facts, symbol) || (facts.flags[symbol] & REDECLARED) !== 0) break;
  }
  return count;
}

/** Whether nothing can read the function's `length`. */
function isOnlyCalled(node: ast.FunctionNode, place: Place, { bindings, facts }: Context): boolean {
  if (node.type === "FunctionExpression" && node.id !== null) return false;
  const outer = place.outer!;
  if (outer.type === "CallExpression" && isAtFirstChild(outer)) return true;
  const name = node.type === "FunctionDeclaration"
    ? node.id
    : outer.type === "VariableDeclarator"
    ? outer.node.id
    : null;
  if (name?.type !== "Identifier") return false;
  const symbol = symbolOf(bindings, name);
  return (facts.flags[symbol] & (ESCAPES | KEPT)) === 0 && isFixed(facts, symbol);
}

export function simplifyClassExpression(node: ast.ClassExpression, place: Place, context: Context): ast.Expression {
  return hasNeedlessName(node, place, context) && node.decorators.length === 0 ? { ...node, id: null } : node;
}

export function simplifyClassBody(node: ast.ClassBody, place: Place, context: Context): ast.ClassBody {
  // A base class can hand over one object twice, and adding a private member to it again throws.
  const isDerived = (place.outer!.node as ast.ClassNode).superClass !== null;
  const body = node.body.filter((member) => {
    if ((isDerived && member.type !== "StaticBlock") || !isNeedless(member, context)) return true;
    discard(member, context);
    return false;
  });
  return body.length === node.body.length ? node : b.classBody(body, node.start, node.end);
}

function isNeedless(member: ast.ClassMember, context: Context): boolean {
  if (member.type === "StaticBlock") return member.body.length === 0;
  if (member.key.type !== "PrivateIdentifier" || member.decorators.length > 0 || context.hasDirectEval) return false;
  if (context.facts.usedPrivateNames.has(member.key.name)) return false;
  return member.value === null || isPure(member.value, context);
}

/** `a = void 0;` is `a;`. */
export function simplifyField(node: ast.PropertyDefinition): ast.PropertyDefinition {
  return node.value !== null && isVoid(node.value) ? { ...node, value: null } : node;
}
