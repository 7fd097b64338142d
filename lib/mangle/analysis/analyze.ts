// The walk that finds the facts. The common nodes have a case each, which is much faster than looking up their keys.
import { keptNameTarget } from "../../semantics/annotations.ts";
import { childAt, childKeysOf, isList } from "../../ast/child_keys.ts";
import { globalName } from "../../semantics/evaluate.ts";
import type * as ast from "../../ast/nodes.ts";
import type { Snapshot } from "../../scopes/snapshot.ts";
import { symbolOf } from "../../scopes/symbols.ts";
import type { Settings } from "../../options/settings.ts";
import { anonymousSymbol } from "./declarations.ts";
import { markHoistingObstacles, markOutsideSymbols, markTopLevel, pathArgumentOf } from "./exposure.ts";
import { CAPTURED, ESCAPES, type Facts, KEPT, USED_ABOVE, VOLATILE } from "./facts.ts";
import * as scopes from "./scopes.ts";
import {
  type Analysis,
  CALL,
  CLOSE_FUNCTION,
  CLOSE_LIST,
  CLOSE_LOOP,
  initialize,
  READ,
  schedule,
  scheduleAll,
  type Step,
  visitName,
  visitTarget,
  WRITE,
} from "./state.ts";
import { closeList, createTimeline, finishTimeline, leaveDeferred, makeReady, TIMELINE_TABLES } from "./timeline.ts";

export function analyze(snapshot: Snapshot, settings: Settings): Pick<Analysis, "facts" | "tiny"> {
  const { bindings } = snapshot;
  const size = anonymousSymbol(bindings) + 1;
  const [reads, writes, flags, seenIn, ...timelineTables] = createTables(4 + TIMELINE_TABLES, size);
  const facts: Facts = {
    reads,
    writes,
    flags,
    earlyUses: new Set(),
    usedPrivateNames: new Set(),
  };
  const analysis: Analysis = {
    bindings,
    settings,
    mayRequire: settings.bundle && bindings.globals.has("require"),
    facts,
    timeline: createTimeline(facts, timelineTables),
    stack: [],
    seenIn,
    current: { id: 1, outer: null, isArrow: false, loopDepth: 0, usesArguments: false },
    functionCount: 1,
    lists: [],
    openClasses: new Set(),
    tiny: [],
  };
  markOutsideSymbols(analysis.timeline, bindings);
  scopes.visitList(analysis, snapshot.ast.body);
  drain(analysis);
  if (snapshot.features.has("function-in-block")) markHoistingObstacles(facts, bindings);
  finishTimeline(analysis.timeline, markTopLevel(analysis.timeline, snapshot, settings));
  return analysis;
}

/** They share a buffer, since making one costs as much as analysing several statements. */
function createTables(count: number, size: number): Int32Array[] {
  const bytes = size * Int32Array.BYTES_PER_ELEMENT;
  const buffer = new ArrayBuffer(count * bytes);
  const tables: Int32Array[] = [];
  for (let index = 0; index < count; index++) tables.push(new Int32Array(buffer, index * bytes, size));
  return tables;
}

function drain(analysis: Analysis): void {
  const { stack } = analysis;
  while (stack.length > 0) {
    const next = stack.pop()!;
    if (typeof next === "number") takeStep(analysis, next);
    else visit(analysis, next);
  }
}

function takeStep(analysis: Analysis, step: number): void {
  switch (step) {
    case CLOSE_LIST:
      return closeList(analysis.timeline, analysis.lists.pop()!);
    case CLOSE_FUNCTION:
      return scopes.closeFunction(analysis);
    case CLOSE_LOOP:
      analysis.current.loopDepth--;
      return;
    default:
      leaveDeferred(analysis.timeline, step);
      return makeReady(analysis.timeline, step);
  }
}

function visit(analysis: Analysis, node: ast.Node | Step): void {
  const { stack } = analysis;
  switch (node.type) {
    case "Identifier":
      return visitName(analysis, node, READ);
    case "MemberExpression":
      if (node.computed || node.property.type !== "Identifier") stack.push(node.property);
      return visitOperand(analysis, node.object, READ);
    case "Literal":
    case "ThisExpression":
      return;
    case "CallExpression":
      if (analysis.mayRequire) keepPathVariable(analysis, node);
      scheduleAll(analysis, node.arguments);
      return visitOperand(analysis, node.callee, CALL);
    case "BinaryExpression":
    case "LogicalExpression":
      stack.push(node.right);
      return visitOperand(analysis, node.left, READ);
    case "BlockStatement":
      return scopes.visitList(analysis, node.body);
    case "IfStatement":
    case "ConditionalExpression":
      schedule(analysis, node.alternate);
      stack.push(node.consequent, node.test);
      return;
    case "AssignmentExpression":
      stack.push(node.right);
      return visitTarget(analysis, node.left, node.operator === "=" ? WRITE : READ | WRITE);
    case "VariableDeclarator":
      return scopes.visitDeclarator(analysis, node);
    case "UnaryExpression":
      return node.operator === "delete"
        ? visitTarget(analysis, node.argument, READ | WRITE)
        : schedule(analysis, node.argument);
    case "Property":
      stack.push(node.value);
      if (node.computed) stack.push(node.key);
      return;
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return scopes.visitFunction(analysis, node);
    case "end-function":
      return scopes.endFunction(analysis, node.node);
    default:
      return visitRare(analysis, node);
  }
}

/** For the operand that is evaluated first. Most are names, which need not wait on the stack. */
function visitOperand(analysis: Analysis, node: ast.Node, role: number): void {
  const { type } = node;
  if (type === "Identifier") visitName(analysis, node, role);
  else if (type !== "ThisExpression") analysis.stack.push(node);
}

function visitRare(analysis: Analysis, node: ast.Node | Step): void {
  switch (node.type) {
    case "ExpressionStatement":
      if (!analysis.settings.keepNames || !visitKeptName(analysis, node)) analysis.stack.push(node.expression);
      return;
    case "ReturnStatement":
      return schedule(analysis, node.argument);
    case "VariableDeclaration":
      return scheduleAll(analysis, node.declarations);
    case "ready":
      return initialize(analysis, node.node);
    case "ArrayExpression":
      return scheduleAll(analysis, node.elements);
    case "ObjectExpression":
      return scheduleAll(analysis, node.properties);
    case "TemplateLiteral":
      return scheduleAll(analysis, node.expressions);
    case "ExportNamedDeclaration":
      scheduleAll(analysis, node.specifiers);
      return schedule(analysis, node.declaration);
    case "SwitchCase":
      scopes.visitList(analysis, node.consequent);
      return schedule(analysis, node.test);
    case "UpdateExpression":
      return visitTarget(analysis, node.argument, READ | WRITE);
    case "ForStatement":
      scopes.openLoop(analysis);
      scopes.openHead(analysis, node.init);
      return scheduleChildren(analysis, node);
    case "WhileStatement":
    case "DoWhileStatement":
      scopes.openLoop(analysis);
      return scheduleChildren(analysis, node);
    case "ForInStatement":
    case "ForOfStatement":
      return scopes.visitIteration(analysis, node);
    case "loop-head":
      return scopes.finishLoopHead(analysis, node.node);
    case "CatchClause":
      analysis.stack.push(node.body);
      return scopes.visitParameters(analysis, node.param === null ? [] : [node.param]);
    case "ClassDeclaration":
    case "ClassExpression":
      return scopes.visitClass(analysis, node);
    case "class-body":
      return scopes.visitClassBody(analysis, node.node);
    case "end-class":
      return scopes.endClass(analysis, node.node);
    case "StaticBlock":
      scopes.openFunction(analysis, false);
      return scopes.visitList(analysis, node.body);
    case "MethodDefinition":
    case "PropertyDefinition":
    case "AccessorProperty":
      if (node.type !== "MethodDefinition") scopes.openFunction(analysis, true);
      schedule(analysis, node.value);
      if (node.computed) schedule(analysis, node.key);
      return scheduleAll(analysis, node.decorators);
    case "PrivateIdentifier":
      analysis.facts.usedPrivateNames.add(node.name);
      return;
    case "NewExpression":
      if (analysis.settings.bundle) keepPathVariable(analysis, node);
      scheduleAll(analysis, node.arguments);
      return visitOperand(analysis, node.callee, READ);
    case "ImportExpression":
      if (analysis.settings.bundle) keepPathVariable(analysis, node);
      return scheduleChildren(analysis, node);
    case "JSXIdentifier":
      // Nothing but a name can stand in a tag.
      return keep(analysis, node, CAPTURED | USED_ABOVE | VOLATILE);
    case "ExportSpecifier":
      return keep(analysis, node.local, 0);
    default:
      return scheduleChildren(analysis, node as ast.Node);
  }
}

function scheduleChildren(analysis: Analysis, node: ast.Node): void {
  const keys = childKeysOf(node);
  for (let index = keys.length - 1; index >= 0; index--) {
    const child = childAt(node, keys[index]);
    if (isList(child)) scheduleAll(analysis, child);
    else schedule(analysis, child);
  }
}

function keep({ bindings, facts }: Analysis, node: ast.Node, flags: number): void {
  if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return;
  facts.reads[symbolOf(bindings, node)]++;
  facts.flags[symbolOf(bindings, node)] |= KEPT | ESCAPES | flags;
}

/** `__keepName(f, "f")` is counted, so that nothing is inlined into it, but it does not keep `f` alive. */
function visitKeptName(analysis: Analysis, statement: ast.ExpressionStatement): boolean {
  const { bindings, facts, lists, timeline } = analysis;
  const target = keptNameTarget(statement, bindings);
  if (target === null) return false;
  const { callee, arguments: [, name] } = statement.expression as ast.CallExpression;
  const symbol = symbolOf(bindings, target);
  // Away from its declaration's list, it is a use like any other.
  if (name?.type !== "Literal" || timeline.listOf[symbol] !== lists[lists.length - 1]) return false;
  facts.reads[symbol]++;
  analysis.stack.push(callee);
  return true;
}

/** `require(path)` is left for run time. Inlining `path` would bundle it. */
function keepPathVariable(analysis: Analysis, node: ast.Node): void {
  const path = pathArgumentOf(node, analysis.bindings);
  if (path !== undefined && globalName(path, analysis.bindings) === "") keep(analysis, path, VOLATILE);
}
