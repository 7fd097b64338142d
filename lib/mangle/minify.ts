// `minifySyntax`: one traversal applies every rule, children first, and is repeated until nothing changes.
import type * as ast from "../ast/nodes.ts";
import { type Path, rewrite } from "../ast/rewrite.ts";
import type { Snapshot } from "../ast/snapshot.ts";
import type { Settings } from "../options/settings.ts";
import { analyze } from "./analysis/analyze.ts";
import { KEPT, USED_EARLY } from "./analysis/facts.ts";
import { type Context, createContext, type Frame } from "./context.ts";
import { hasPlainChildren } from "./plain.ts";
import { keepMeaning } from "./positions.ts";
import { type Position, simplify } from "./rule_table.ts";
import { simplifyFunction } from "./rules/functions.ts";
import { simplifyLabel } from "./rules/jumps.ts";
import { simplifyObject } from "./rules/members.ts";
import { isReplaceable, learnFunction, learnVariable } from "./rules/variables.ts";
import { endingAt, frameOf, useAt } from "./surroundings.ts";

/** Real code settles in a few passes. The limit keeps the time linear on code that needs one for each level. */
const MAX_PASSES = 8;
/** How often the rules are tried on one node in a pass. */
const MAX_ROUNDS = 4;
const SMALLEST_TABLE = 16;

interface Traversal extends Position {
  /** The units in which the rules have no more to do, which later passes skip. */
  readonly settled: Set<ast.Node>;
  /** The settled unit that has just been entered. */
  skipped: ast.Node | null;
  /** The `frame` and the `needsAnotherPass` of each unit around the current one. */
  readonly outerFrames: Frame[];
  readonly outerNeeds: boolean[];
  /** By name: how many jumps to a label the traversal has seen, and that number as each open label began. */
  readonly jumps: Map<string, number>;
  readonly jumpsBefore: number[];
}

export function minify(snapshot: Snapshot, settings: Settings): ast.Program {
  const { facts, tiny } = analyze(snapshot, settings);
  const context = createContext(snapshot, settings, facts);
  for (const node of tiny) learn(node, context);
  const { globals } = snapshot.bindings;
  const isCommonJs = snapshot.ast.sourceType === "script" && (globals.has("module") || globals.has("exports"));
  const traversal: Traversal = {
    context,
    isShaken: settings.format !== "preserve" && settings.treeShaking && !isCommonJs,
    settled: new Set(),
    skipped: null,
    uses: [],
    endings: [],
    outerFrames: [],
    outerNeeds: [],
    jumps: new Map(),
    jumpsBefore: [],
  };

  let program = snapshot.ast;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    context.learned.length = 0;
    context.isFirstPass = pass === 0;
    context.needsAnotherPass = false;
    const next = rewrite(program, {
      enter: (node, path) => enter(traversal, node, path),
      leave: (node, path) => leave(traversal, node, path),
    });
    // What was learned late may matter in a function that seemed settled.
    const hasNews = context.learned.some((symbol) =>
      facts.reads[symbol] > 0 && (facts.flags[symbol] & (KEPT | USED_EARLY)) === 0
    );
    const isFinal = next === program || !context.needsAnotherPass;
    program = next;
    if (hasNews) traversal.settled.clear();
    else if (isFinal) break;
  }
  return program;
}

function learn(node: ast.FunctionNode | ast.VariableDeclarator, context: Context): void {
  if (node.type === "VariableDeclarator") learnVariable(node, context);
  else if (node.id !== null) learnFunction(node.id, node, context);
}

function enter(traversal: Traversal, node: ast.Node, path: Path): void {
  switch (node.type) {
    case "Identifier":
    case "Literal":
      return;
    case "MemberExpression":
    case "CallExpression":
    case "BinaryExpression":
    case "AssignmentExpression":
    case "Property":
      if (hasPlainChildren(node, traversal.context)) path.skipChildren();
      return;
    case "LogicalExpression":
    case "ConditionalExpression":
    case "SequenceExpression":
      return setAt(traversal.uses, path.depth, useAt(path, traversal.uses));
    case "BlockStatement":
    case "IfStatement":
    case "SwitchCase":
      return setAt(traversal.endings, path.depth, endingAt(node, path, traversal.endings));
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return enterUnit(traversal, node, path);
    case "ObjectExpression":
      if (isTable(node)) enterUnit(traversal, node, path);
      return;
    case "LabeledStatement":
      traversal.jumpsBefore.push(traversal.jumps.get(node.label.name) ?? 0);
      return;
    case "ImportDeclaration":
      return path.skipChildren();
  }
}

/** What a later pass can skip as a whole: a function, or an object as large as a table. */
type Unit = ast.FunctionNode | ast.ObjectExpression;

function isTable(node: ast.ObjectExpression): boolean {
  return node.properties.length >= SMALLEST_TABLE;
}

function enterUnit(traversal: Traversal, node: Unit, path: Path): void {
  const { context } = traversal;
  if (!context.isFirstPass && traversal.settled.has(node)) {
    traversal.skipped = node;
    return path.skipChildren();
  }
  traversal.outerFrames.push(context.frame);
  traversal.outerNeeds.push(context.needsAnotherPass);
  if (node.type !== "ObjectExpression") context.frame = frameOf(node, path, context.frame);
  context.needsAnotherPass = false;
}

function leaveUnit(traversal: Traversal, node: Unit, path: Path): ast.Node {
  const { context } = traversal;
  if (node === traversal.skipped) {
    traversal.skipped = null;
    return node;
  }
  context.depth = path.depth;
  const result = node.type === "ObjectExpression"
    ? simplifyObject(node, context)
    : simplifyFunction(node, path, context);
  if (result.type === "FunctionDeclaration") learn(result, context);
  if (!context.needsAnotherPass) traversal.settled.add(result);
  context.frame = traversal.outerFrames.pop()!;
  if (traversal.outerNeeds.pop()) context.needsAnotherPass = true;
  return result;
}

/** Keeps the list free of holes, which would slow it down. */
function setAt<Item>(list: Item[], index: number, item: Item): void {
  while (list.length < index) list.push(item);
  list[index] = item;
}

function leave(traversal: Traversal, node: ast.Node, path: Path): ast.Node {
  const { context } = traversal;
  switch (node.type) {
    case "Identifier":
      if (!isReplaceable(node, context)) return node;
      break;
    case "MemberExpression":
      if (!node.computed && node.object.type === "Identifier" && node.object.name !== "Number") return node;
      break;
    case "Literal":
    case "ThisExpression":
      return node;
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return leaveUnit(traversal, node, path);
    case "ObjectExpression":
      if (isTable(node)) return leaveUnit(traversal, node, path);
      break;
    case "LabeledStatement":
      return simplifyLabel(node, (traversal.jumps.get(node.label.name) ?? 0) > traversal.jumpsBefore.pop()!);
    case "BreakStatement":
    case "ContinueStatement":
      if (node.label !== null) traversal.jumps.set(node.label.name, (traversal.jumps.get(node.label.name) ?? 0) + 1);
      return node;
  }

  context.depth = path.depth;
  let result = simplify(traversal, node, path);
  if (result === node) return node;
  // A list has been through all its steps, and a name that a rule gives has been simplified where it stood.
  for (let round = 1; round < MAX_ROUNDS && isWorthRetrying(result); round++) {
    const next = simplify(traversal, result, path);
    if (next === result) break;
    result = next;
  }
  return keepMeaning(node, result, path.parent, path.key, context.bindings);
}

function isWorthRetrying({ type }: ast.Node): boolean {
  return type !== "BlockStatement" && type !== "Program" && type !== "SwitchCase" && type !== "Identifier";
}
