// The nodes that declare names: lists, declarators, loops, functions and classes.
import type * as ast from "../../ast/nodes.ts";
import { boundIdentifiers } from "../../ast/patterns.ts";
import { symbolOf } from "../../scopes/symbols.ts";
import { announce, announceVariables, anonymousSymbol, hasEarlyCode, placeAll } from "./declarations.ts";
import { KEPT, LEXICAL, READ_ONLY, VOLATILE } from "./facts.ts";
import {
  type Analysis,
  CLOSE_FUNCTION,
  CLOSE_LIST,
  CLOSE_LOOP,
  DECLARE,
  initialize,
  schedule,
  scheduleAll,
  visitName,
  visitTarget,
  WRITE,
} from "./state.ts";
import * as time from "./timeline.ts";

/** Opens a list, which stays open for all that is scheduled after this. */
function openList(analysis: Analysis): number {
  const list = time.openList(analysis.timeline);
  analysis.lists.push(list);
  analysis.stack.push(CLOSE_LIST);
  return list;
}

/** The head of a loop is a list of its own. */
export function openHead(analysis: Analysis, head: ast.Node | null): void {
  const list = openList(analysis);
  if (head !== null) announce(analysis.timeline, analysis.bindings, head, list);
}

/** Of the commonest statements, only the parts are scheduled. */
export function visitList(analysis: Analysis, statements: readonly ast.Statement[]): void {
  const { bindings, settings, stack, timeline } = analysis;
  const list = openList(analysis);
  for (let index = statements.length - 1; index >= 0; index--) {
    const node = statements[index];
    switch (node.type) {
      case "ExpressionStatement":
        stack.push(settings.keepNames ? node : node.expression);
        break;
      case "VariableDeclaration":
        announceVariables(timeline, bindings, node, list, 0);
        scheduleAll(analysis, node.declarations);
        break;
      case "ReturnStatement":
        schedule(analysis, node.argument);
        break;
      case "IfStatement":
        stack.push(node);
        break;
      case "ImportDeclaration":
        break;
      default:
        announce(timeline, bindings, node, list);
        stack.push(node);
    }
  }
}

function enterDeferred({ timeline, lists }: Analysis, symbol: number): void {
  time.enterDeferred(timeline, symbol, lists[lists.length - 1]);
}

export function visitDeclarator(analysis: Analysis, node: ast.VariableDeclarator): void {
  const { id, init } = node;
  if (id.type !== "Identifier") {
    analysis.stack.push({ type: "ready", node: id });
    visitTarget(analysis, id, DECLARE);
    return schedule(analysis, init);
  }
  const symbol = symbolOf(analysis.bindings, id);
  analysis.stack.push(symbol);
  visitName(analysis, id, DECLARE);
  if (init === null) return;
  analysis.stack.push(init);
  const { type } = init;
  if (type === "Literal" || type === "UnaryExpression") analysis.tiny.push(node);
  else enterDeferred(analysis, symbol);
}

export function openLoop(analysis: Analysis): void {
  analysis.current.loopDepth++;
  analysis.stack.push(CLOSE_LOOP);
}

/** The head of `for (a of b)` is initialised after `b` has run. */
export function visitIteration(
  analysis: Analysis,
  { left, right, body }: ast.ForInStatement | ast.ForOfStatement,
): void {
  openLoop(analysis);
  openHead(analysis, left);
  analysis.stack.push(body);
  if (left.type === "VariableDeclaration") {
    analysis.stack.push({ type: "loop-head", node: left });
    visitTarget(analysis, left.declarations[0].id, DECLARE);
    schedule(analysis, left.declarations[0].init);
  } else {
    visitTarget(analysis, left, WRITE);
  }
  analysis.stack.push(right);
}

export function finishLoopHead(analysis: Analysis, { kind, declarations: [{ id }] }: ast.VariableDeclaration): void {
  initialize(analysis, id);
  if (kind === "var") {
    for (const name of boundIdentifiers(id)) analysis.facts.writes[symbolOf(analysis.bindings, name)]++;
  }
}

function isIdentifier(node: ast.Node): node is ast.Identifier {
  return node.type === "Identifier";
}

export function visitParameters(analysis: Analysis, parameters: readonly ast.Parameter[]): void {
  const { bindings, timeline } = analysis;
  if (parameters.every(isIdentifier)) {
    for (const name of parameters) {
      time.makeAlwaysReady(timeline, symbolOf(bindings, name));
      visitName(analysis, name, DECLARE);
    }
    return;
  }
  // A default value may name a later parameter, which is not yet initialised.
  const list = time.openList(timeline);
  const names: ast.Identifier[] = [];
  for (const parameter of parameters) boundIdentifiers(parameter, names);
  placeAll(timeline, bindings, names, list, LEXICAL);
  for (let index = parameters.length - 1; index >= 0; index--) {
    analysis.stack.push({ type: "ready", node: parameters[index] });
    visitTarget(analysis, parameters[index], DECLARE);
  }
}

/** Also for a static block, and for a field, whose value is computed whenever an instance is made. */
export function openFunction(analysis: Analysis, isArrow: boolean): void {
  analysis.current = {
    id: ++analysis.functionCount,
    outer: analysis.current,
    isArrow,
    loopDepth: 0,
    usesArguments: false,
  };
  analysis.stack.push(CLOSE_FUNCTION);
}

export function closeFunction(analysis: Analysis): void {
  const inner = analysis.current;
  analysis.current = inner.outer!;
  if (inner.isArrow && inner.usesArguments) analysis.current.usesArguments = true;
}

function declaredSymbol({ bindings }: Analysis, { id }: ast.FunctionNode): number {
  return id === null ? anonymousSymbol(bindings) : symbolOf(bindings, id);
}

export function visitFunction(analysis: Analysis, node: ast.FunctionNode): void {
  if (node.id !== null) visitName(analysis, node.id, DECLARE);
  if (node.type === "FunctionDeclaration") {
    enterDeferred(analysis, declaredSymbol(analysis, node));
    if (node.noSideEffects || node.body.body.length <= 1) analysis.tiny.push(node);
  } else if (node.id !== null) {
    time.makeAlwaysReady(analysis.timeline, declaredSymbol(analysis, node));
    analysis.facts.flags[declaredSymbol(analysis, node)] |= READ_ONLY;
  }
  openFunction(analysis, node.type === "ArrowFunctionExpression");
  analysis.stack.push({ type: "end-function", node }, node.body);
  visitParameters(analysis, node.params);
}

export function endFunction(analysis: Analysis, node: ast.FunctionNode): void {
  const { bindings, current, facts, timeline } = analysis;
  if (node.type === "FunctionDeclaration") time.leaveDeferred(timeline, declaredSymbol(analysis, node));
  if (!current.usesArguments || current.isArrow) return;
  // In sloppy code, `arguments[0]` and the first parameter are one variable.
  for (const name of node.params) if (isIdentifier(name)) facts.flags[symbolOf(bindings, name)] |= KEPT | VOLATILE;
}

export function visitClass(analysis: Analysis, node: ast.ClassNode): void {
  const { bindings, timeline } = analysis;
  if (node.id !== null) {
    if (node.type === "ClassExpression") {
      placeAll(timeline, bindings, [node.id], time.openList(timeline), READ_ONLY | LEXICAL);
    }
    visitName(analysis, node.id, DECLARE);
  }
  analysis.stack.push({ type: "class-body", node });
  schedule(analysis, node.superClass);
  scheduleAll(analysis, node.decorators);
}

export function visitClassBody(analysis: Analysis, node: ast.ClassNode): void {
  if (node.id !== null) {
    const symbol = symbolOf(analysis.bindings, node.id);
    enterDeferred(analysis, symbol);
    if (!hasEarlyCode(node)) analysis.openClasses.add(symbol);
    analysis.stack.push({ type: "end-class", node });
  }
  scheduleAll(analysis, node.body.body);
}

export function endClass({ bindings, openClasses, timeline }: Analysis, node: ast.ClassNode): void {
  const symbol = symbolOf(bindings, node.id!);
  time.leaveDeferred(timeline, symbol);
  openClasses.delete(symbol);
  time.makeReady(timeline, symbol);
}
