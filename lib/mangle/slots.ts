// Takes a node apart into a row of slots, one for each child in the order of its keys, and puts it together again.
// The common nodes have a case each, which is much faster than looking up their keys.
import * as b from "../ast/builders.ts";
import { childAt, childKeysOf, isList } from "../ast/child_keys.ts";
import type * as ast from "../ast/nodes.ts";
import { copyOf } from "./copy.ts";
import type { Place } from "./place.ts";

/** A slot is null where there is no child, or a name that no rule may replace. */
export type Slots = (ast.Node | null)[];

/** Fills the slots from `at` on with the children of the node at `place`, and gives where they end. */
export function takeApart(place: Place, slots: Slots, at: number): number {
  switch (place.type) {
    case "CallExpression":
      slots[at] = place.node.callee;
      return putAll(place.node.arguments, slots, at + 1);
    case "MemberExpression":
      return putTwo(place.node.object, place.node.computed ? place.node.property : null, slots, at);
    case "ExpressionStatement":
      return putOne(place.node.expression, slots, at);
    case "BlockStatement":
    case "ClassBody":
    case "Program":
      return putAll(place.node.body, slots, at);
    case "BinaryExpression":
    case "AssignmentExpression":
    case "LogicalExpression":
    case "AssignmentPattern":
      return putTwo(place.node.left, place.node.right, slots, at);
    case "VariableDeclaration":
      return putAll(place.node.declarations, slots, at);
    case "VariableDeclarator":
      return putTwo(place.node.id.type === "Identifier" ? null : place.node.id, place.node.init, slots, at);
    case "ReturnStatement":
    case "UnaryExpression":
    case "UpdateExpression":
      return putOne(place.node.argument, slots, at);
    case "IfStatement":
    case "ConditionalExpression":
      slots[at] = place.node.test;
      return putTwo(place.node.consequent, place.node.alternate, slots, at + 1);
    case "Property":
      return putTwo(place.node.computed ? place.node.key : null, place.node.value, slots, at);
    case "FunctionDeclaration":
    case "FunctionExpression":
      slots[at] = null;
      return putOne(place.node.body, slots, putAll(place.node.params, slots, at + 1));
    case "ArrowFunctionExpression":
      return putOne(place.node.body, slots, putAll(place.node.params, slots, at));
    case "SwitchCase":
      slots[at] = place.node.test;
      return putAll(place.node.consequent, slots, at + 1);
    case "SequenceExpression":
      return putAll(place.node.expressions, slots, at);
    case "NewExpression":
      slots[at] = place.node.callee;
      return putAll(place.node.arguments, slots, at + 1);
    case "ObjectExpression":
      return putAll(place.node.properties, slots, at);
    case "ArrayExpression":
      return putAll(place.node.elements, slots, at);
    case "MethodDefinition":
      return putTwo(place.node.key, place.node.value, slots, putAll(place.node.decorators, slots, at));
    default:
      return takeApartByKeys(place.node, slots, at);
  }
}

function putOne(child: ast.Node | null, slots: Slots, at: number): number {
  slots[at] = child;
  return at + 1;
}

function putTwo(first: ast.Node | null, second: ast.Node | null, slots: Slots, at: number): number {
  slots[at] = first;
  slots[at + 1] = second;
  return at + 2;
}

function putAll(children: readonly (ast.Node | null)[], slots: Slots, at: number): number {
  for (let index = 0; index < children.length; index++) slots[at + index] = children[index];
  return at + children.length;
}

function takeApartByKeys(node: ast.Node, slots: Slots, from: number): number {
  const keys = childKeysOf(node);
  let at = from;
  for (let index = 0; index < keys.length; index++) {
    const child = childAt(node, keys[index]);
    at = isList(child) ? putAll(child, slots, at) : putOne(child, slots, at);
  }
  return at;
}

/** A node like the one at `place`, with the children that its slots hold now. */
export function putTogether(place: Place, given: Slots): ast.Node {
  // A rule gives a node that is fit for the slot of the one that it was given.
  const slots = given as unknown as readonly never[];
  const { firstSlot: at, endSlot } = place;
  const first = slots[at];
  const last = slots[endSlot - 1];
  switch (place.type) {
    case "BlockStatement":
      return b.block(slots.slice(at, endSlot), place.node.start, place.node.end);
    case "VariableDeclaration":
      return b.variableDeclaration(place.node.kind, slots.slice(at, endSlot), place.node.start, place.node.end);
    case "IfStatement":
      return b.ifStatement(first, slots[at + 1], last, place.node.start, place.node.end);
    case "ExpressionStatement":
      return b.expressionStatement(first, place.node.start, place.node.end, place.node.directive);
    case "ReturnStatement":
      return b.returnStatement(first, place.node.start, place.node.end);
    case "VariableDeclarator":
      return b.declarator(first ?? place.node.id, last, place.node.start, place.node.end);
    case "CallExpression": {
      const { node } = place;
      return b.call(first, listAt(node.arguments, slots, at + 1), node.start, node.end, node.optional, node.pure);
    }
    case "MemberExpression": {
      const { node } = place;
      return b.member(first, last ?? node.property, node.computed, node.start, node.end, node.optional);
    }
    case "BinaryExpression":
      return b.binary(place.node.operator, first, last, place.node.start, place.node.end);
    case "AssignmentExpression":
      return b.assignment(place.node.operator, first, last, place.node.start, place.node.end);
    case "LogicalExpression":
      return b.logical(place.node.operator, first, last, place.node.start, place.node.end);
    case "UnaryExpression":
      return b.unary(place.node.operator, first, place.node.start, place.node.end);
    case "ConditionalExpression":
      return b.conditional(first, slots[at + 1], last, place.node.start, place.node.end);
    case "Property":
      return b.property(first ?? place.node.key, last, place.node, place.node.start, place.node.end);
    case "FunctionDeclaration": {
      const { node } = place;
      return b.functionDeclaration(node.id, listAt(node.params, slots, at + 1), last, node, node.start, node.end);
    }
    case "FunctionExpression": {
      const { node } = place;
      return b.functionExpression(node.id, listAt(node.params, slots, at + 1), last, node, node.start, node.end);
    }
    case "ArrowFunctionExpression":
      return b.arrow(listAt(place.node.params, slots, at), last, place.node, place.node.start, place.node.end);
    case "SwitchCase":
      return b.switchCase(first, listAt(place.node.consequent, slots, at + 1), place.node.start, place.node.end);
    case "MethodDefinition": {
      const { node } = place;
      if (node.decorators.length > 0) return putTogetherByKeys(place, slots);
      return b.methodDefinition(first, last, node.kind, node, node.start, node.end);
    }
    default:
      return putTogetherByKeys(place, slots);
  }
}

/** The list that was `before`, which is kept if it has not changed. */
function listAt<Item>(before: readonly Item[], slots: readonly Item[], at: number): readonly Item[] {
  for (let index = 0; index < before.length; index++) {
    if (before[index] !== slots[at + index]) return slots.slice(at, at + before.length);
  }
  return before;
}

function putTogetherByKeys({ node, firstSlot, endSlot }: Place, slots: Readonly<Slots>): ast.Node {
  const copy = copyOf(node);
  const keys = childKeysOf(node);
  for (let index = 0, at = firstSlot; at < endSlot; index++) {
    const before = childAt(node, keys[index]);
    const after = isList(before) ? listAt(before, slots, at) : slots[at];
    if (after !== before) copy[keys[index]] = after;
    at += isList(before) ? before.length : 1;
  }
  return copy as unknown as ast.Node;
}
