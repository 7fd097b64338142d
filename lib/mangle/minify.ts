// `minifySyntax`: one traversal applies every rule, children first.
import type * as ast from "../ast/nodes.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import type { Settings } from "../options/settings.ts";
import { analyze } from "./analysis/analyze.ts";
import { type Context, createContext, PLAIN_FRAME } from "./context.ts";
import { beginsAnotherPass, closeUnit, openUnit, type Unit } from "./passes.ts";
import { createPlace, keyOf, type Place, putNode } from "./place.ts";
import { keepMeaning, mayBeSpecial } from "./positions.ts";
import { simplify } from "./rule_table.ts";
import { simplifyFunction } from "./rules/functions.ts";
import { simplifyLabel } from "./rules/jumps.ts";
import { isReplaceable, learnFunction, learnVariable } from "./rules/variables.ts";
import type { Slots } from "./slots.ts";
import { putTogether, takeApart } from "./slots_generated.ts";
import { endingAt, frameOf, useAt } from "./surroundings.ts";

/** How often the rules are tried on one node in a pass. */
const MAX_ROUNDS = 4;

interface Traversal {
  readonly context: Context;
  /** The children of each node that the traversal is in. Each is replaced by what the rules make of it. */
  readonly slots: Slots;
  unit: Unit;
  /** How many nodes have been entered. */
  visits: number;
  /** By name: how many jumps to a label the traversal has seen, and that number as each open label began. */
  readonly jumps: Map<string, number>;
  readonly jumpsBefore: number[];
}

export function minify(snapshot: Snapshot, settings: Settings): ast.Program {
  const { facts, tiny } = analyze(snapshot, settings);
  const context = createContext(snapshot, settings, facts);
  for (const node of tiny) learn(node, context);
  const unit = openUnit(null, PLAIN_FRAME, 0, context);
  return traverse({ context, slots: [null], unit, visits: 0, jumps: new Map(), jumpsBefore: [] }, snapshot.ast);
}

function learn(node: ast.FunctionNode | ast.VariableDeclarator, context: Context): void {
  if (node.type === "VariableDeclarator") learnVariable(node, context);
  else if (node.id !== null) learnFunction(node.id, node, context);
}

function traverse(traversal: Traversal, program: ast.Program): ast.Program {
  const { slots } = traversal;
  let place = createPlace(program, null);
  open(place, slots, 0);
  while (true) {
    if (place.nextSlot < place.endSlot) {
      const child = slots[place.nextSlot++];
      if (child !== null) place = enter(traversal, child, place);
      continue;
    }
    const result = leave(traversal, place);
    if (result === null) continue;
    if (place.outer === null) return result as ast.Program;
    place = place.outer;
    if (result === slots[place.nextSlot - 1]) continue;
    slots[place.nextSlot - 1] = result;
    place.hasChangedChild = true;
  }
}

function open(place: Place, slots: Slots, firstSlot: number): void {
  place.firstSlot = place.nextSlot = firstSlot;
  place.endSlot = takeApart(place, slots, firstSlot);
  place.hasChangedChild = place.hasSpread = false;
}

/** Gives the place of `node`, or `outer` if no rule applies to it or to anything in it, as with most nodes. */
function enter(traversal: Traversal, node: ast.Node, outer: Place): Place {
  const { type } = node;
  switch (type) {
    case "Identifier":
      if (!isReplaceable(node, traversal.context)) return outer;
      break;
    case "MemberExpression":
      if (!node.computed && isPlainObject(node.object, traversal.context)) return outer;
      break;
    case "Property":
      if (!node.computed && node.key.type === "Identifier" && node.value.type === "Literal") return outer;
      break;
    case "Literal":
    case "ThisExpression":
    case "Super":
    case "TemplateElement":
    case "ImportDeclaration":
    case "ExportSpecifier":
      return outer;
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      if (traversal.unit.skipsFunctions) return outer;
  }
  const place = outer.inner ??= createPlace(node, outer);
  putNode(place, node, type);
  open(place, traversal.slots, outer.endSlot);
  noteSurroundings(traversal, place, outer);
  traversal.visits++;
  return place;
}

/** Whether `object` is `this`, a name that stays, or a named member of either. */
function isPlainObject(object: ast.Node, context: Context): boolean {
  const { type } = object;
  if (type === "Identifier") return isPlainName(object, context);
  if (type !== "MemberExpression" || object.computed) return type === "ThisExpression";
  const base = object.object;
  return base.type === "Identifier" ? isPlainName(base, context) : base.type === "ThisExpression";
}

function isPlainName(node: ast.Identifier, context: Context): boolean {
  // The members of `Number` include constants.
  return !isReplaceable(node, context) && node.name !== "Number";
}

function noteSurroundings(traversal: Traversal, place: Place, outer: Place): void {
  switch (place.type) {
    case "BlockStatement":
    case "IfStatement":
    case "SwitchCase":
      place.ending = endingAt(outer);
      return;
    case "LogicalExpression":
    case "ConditionalExpression":
    case "SequenceExpression":
      place.use = useAt(outer);
      return;
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression": {
      const { context, unit, visits } = traversal;
      traversal.unit = openUnit(unit, frameOf(place.node, outer, context.frame), visits, context);
      return;
    }
    case "SpreadElement":
      outer.hasSpread = true;
      return;
    case "LabeledStatement":
      traversal.jumpsBefore.push(jumpsTo(place.node.label, traversal));
  }
}

function jumpsTo(label: ast.Identifier, { jumps }: Traversal): number {
  return jumps.get(label.name) ?? 0;
}

/** Gives what takes the node's place, or null if its children are to be visited again. */
function leave(traversal: Traversal, place: Place): ast.Node | null {
  const { context } = traversal;
  const entered = place.node;
  if (place.hasChangedChild) putNode(place, putTogether(place, traversal.slots), place.type);
  context.depth = place.depth;
  switch (place.type) {
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return leaveUnit(traversal, place, entered, simplifyFunction(place.node, place, context));
    case "Program":
      return leaveUnit(traversal, place, entered, simplify(place, context));
    case "LabeledStatement":
      return simplifyLabel(place.node, jumpsTo(place.node.label, traversal) > traversal.jumpsBefore.pop()!);
    case "BreakStatement":
    case "ContinueStatement": {
      const { label } = place.node;
      if (label !== null) traversal.jumps.set(label.name, jumpsTo(label, traversal) + 1);
      return place.node;
    }
  }
  const result = simplify(place, context);
  return result === place.node ? result : settle(place, result, context);
}

function leaveUnit(traversal: Traversal, place: Place, entered: ast.Node, result: ast.Node): ast.Node | null {
  const { context, unit } = traversal;
  putNode(place, result, place.type);
  if (beginsAnotherPass(unit, result !== entered, traversal.visits, context)) {
    open(place, traversal.slots, place.firstSlot);
    return null;
  }
  closeUnit(unit, context);
  traversal.unit = unit.outer ?? unit;
  if (place.type === "FunctionDeclaration") learn(place.node, context);
  return result;
}

/** Tries the rules on what a rule has made of the node at `place`. */
function settle(place: Place, first: ast.Node, context: Context): ast.Node {
  const { node: before, type } = place;
  putNode(place, first, first.type);
  if (type === "IfStatement" && place.type === "IfStatement") return first;
  for (let round = 1; round < MAX_ROUNDS && !isFinished(place.type); round++) {
    const next = simplify(place, context);
    if (next === place.node) break;
    putNode(place, next, next.type);
  }
  if (!mayBeSpecial(place.type)) return place.node;
  return keepMeaning(before, place.node, place.outer!.node, keyOf(place), context.bindings);
}

/** A rule that gives one of these is done with it, and a name has been simplified where it stood. */
function isFinished(type: ast.NodeType): boolean {
  return type === "VariableDeclaration" || type === "ExpressionStatement" || type === "BlockStatement" ||
    type === "SwitchCase" || type === "Identifier";
}
