// The state of the walk that finds the facts, and what it does with each name.
import type * as ast from "../../ast/nodes.ts";
import { boundIdentifiers } from "../../ast/patterns.ts";
import { type Bindings, NO_SYMBOL, symbolOf } from "../../scopes/symbols.ts";
import type { Settings } from "../../options/settings.ts";
import * as fact from "./facts.ts";
import { makeReady, recordUse, type Timeline } from "./timeline.ts";

/** What an identifier does to its variable. */
export const READ = 1;
export const WRITE = 2;
export const DECLARE = 4;
/** Read only to be called. */
export const CALL = 8;

/** Stands on the stack where something is left to do after a node's parts. */
export type Step =
  | { readonly type: "ready"; readonly node: ast.Parameter }
  | { readonly type: "loop-head"; readonly node: ast.VariableDeclaration }
  | { readonly type: "end-function"; readonly node: ast.FunctionNode }
  | { readonly type: "class-body" | "end-class"; readonly node: ast.ClassNode };

/** The commonest steps are numbers, which cost nothing to make or to tell apart: these, and a symbol that gets ready. */
export const CLOSE_LIST = -1;
export const CLOSE_LOOP = -2;
export const CLOSE_FUNCTION = -3;

export interface OpenFunction {
  readonly id: number;
  readonly outer: OpenFunction | null;
  readonly isArrow: boolean;
  loopDepth: number;
  usesArguments: boolean;
}

export interface Analysis {
  readonly bindings: Bindings;
  readonly settings: Settings;
  /** Whether a call may name a file to bundle. */
  readonly mayRequire: boolean;
  readonly facts: fact.Facts;
  readonly timeline: Timeline;
  readonly stack: (ast.Node | Step | number)[];
  /** By symbol: the first function that names it. */
  readonly seenIn: Int32Array;
  current: OpenFunction;
  functionCount: number;
  /** The statement lists that the walk is in. */
  readonly lists: number[];
  /** The classes whose body the walk is in, where their name is initialised. */
  readonly openClasses: Set<number>;
  /** The declarations that may be worth knowing before their place is reached. */
  readonly tiny: (ast.FunctionDeclaration | ast.VariableDeclarator)[];
}

/** What is scheduled last is visited first. */
export function schedule({ stack }: Analysis, node: ast.Node | null): void {
  if (node !== null) stack.push(node);
}

export function scheduleAll({ stack }: Analysis, nodes: readonly (ast.Node | null)[]): void {
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index];
    if (node !== null) stack.push(node);
  }
}

export function visitName(analysis: Analysis, node: ast.Identifier, role: number): void {
  const symbol = symbolOf(analysis.bindings, node);
  if (symbol === NO_SYMBOL) return;
  const { facts, seenIn, current, timeline } = analysis;
  let flags = facts.flags[symbol];
  if (seenIn[symbol] === 0) seenIn[symbol] = current.id;
  else if (seenIn[symbol] !== current.id) flags |= fact.CAPTURED;
  if (node.name === "arguments") {
    current.usesArguments = true;
    flags |= fact.KEPT | fact.VOLATILE;
  }

  if (role === DECLARE) {
    if (current.loopDepth > 0 && (flags & fact.LEXICAL) === 0) flags |= fact.IN_LOOP;
    facts.flags[symbol] = flags | ((flags & fact.DECLARED) === 0 ? fact.DECLARED : fact.REDECLARED);
    return;
  }
  facts.flags[symbol] = role === CALL ? flags : flags | fact.ESCAPES;
  if (role !== WRITE) facts.reads[symbol]++;
  if ((role & WRITE) !== 0) facts.writes[symbol]++;
  if (timeline.readyAt[symbol] !== 0 || !analysis.openClasses.has(symbol)) recordUse(timeline, symbol, node);
}

/** Visits the names that `root` declares or assigns, and schedules the expressions in it. */
export function visitTarget(analysis: Analysis, root: ast.Node, role: number): void {
  const { type } = root;
  if (type === "Identifier") visitName(analysis, root, role);
  else if (type === "MemberExpression") schedule(analysis, root);
  else visitPattern(analysis, root, role);
}

function visitPattern(analysis: Analysis, root: ast.Node, role: number): void {
  const pending: (ast.Node | null)[] = [root];
  while (pending.length > 0) {
    const node = pending.pop() as ast.Node | null;
    switch (node?.type) {
      case "Identifier":
        visitName(analysis, node, role);
        break;
      case "ArrayPattern":
        for (const element of node.elements) pending.push(element);
        break;
      case "ObjectPattern":
        for (const property of node.properties) pending.push(property);
        break;
      case "Property":
        if (node.computed) schedule(analysis, node.key);
        pending.push(node.value);
        break;
      case "AssignmentPattern":
        schedule(analysis, node.right);
        pending.push(node.left);
        break;
      case "RestElement":
        pending.push(node.argument);
        break;
      default:
        schedule(analysis, node);
    }
  }
}

/** Notes that the names in `target` are initialised from here on. */
export function initialize({ bindings, timeline }: Analysis, target: ast.Parameter): void {
  if (target.type === "Identifier") return makeReady(timeline, symbolOf(bindings, target));
  for (const name of boundIdentifiers(target)) makeReady(timeline, symbolOf(bindings, name));
}
