// What the rules share while one module is minified.
import { type EffectContext, hasSideEffects } from "../semantics/effects.ts";
import type { Expression, Identifier, Node } from "../ast/nodes.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import { type Bindings, symbolOf } from "../scopes/symbols.ts";
import { countUses } from "../scopes/usage.ts";
import type { SyntaxFeature } from "../options/features.ts";
import type { Settings } from "../options/settings.ts";
import { type Facts, isEarly, mayThrow, PURE_FUNCTION } from "./analysis/facts.ts";

/** How an expression's value is used: in full, for its truth alone, or not at all. */
export type Use = "value" | "condition" | "none";

/** The jump that does the same as running off the end of a statement. */
export type Ending = "ReturnStatement" | "ContinueStatement" | "BreakStatement" | null;

/** The function that the traversal is in. */
export interface Frame {
  /** The offset from which `this` is initialised. It is past `super()` in a derived class's constructor. */
  readonly thisReadyAt: number;
  /** There, `return a` awaits, and `return` does not. */
  readonly isAsyncGenerator: boolean;
}

export interface Context {
  readonly bindings: Bindings;
  readonly settings: Settings;
  readonly facts: Facts;
  readonly effects: EffectContext;
  readonly hasDirectEval: boolean;
  /** Whether the linker will drop the top-level statements that nothing needs. */
  readonly isShaken: boolean;
  /** By symbol: the constant, or the other variable, that can stand for it. */
  readonly values: Map<number, Expression>;
  /** The symbols about which the current passes have learned something that helps where they are used. */
  readonly learned: number[];
  /** Whether the code at hand still stands where the analysis found it. */
  isFirstPass: boolean;
  frame: Frame;
  /** How many visits to nodes another pass over the current function is worth, given what the rules have done in it. */
  worthOfPass: number;
  /** The depth of the node that rules are working on. */
  depth: number;
}

/** How many nodes a rule may look at to answer one question. */
export const BUDGET = 200;

/** From this depth on, rules leave alone what is large. Copying it at every level would take quadratic time. */
export const DEEP = 128;

/** What another pass is worth once code is gone, which can leave a variable unused or used once. */
export const AFTER_DROP = 500;
/** The same once code has only been moved, which seldom gives the rules more to do. */
export const AFTER_MOVE = 32;

export const PLAIN_FRAME: Frame = { thisReadyAt: -Infinity, isAsyncGenerator: false };

export function createContext({ ast, bindings, features }: Snapshot, settings: Settings, facts: Facts): Context {
  const isCommonJs = ast.sourceType === "script" && (bindings.globals.has("module") || bindings.globals.has("exports"));
  const context: Context = {
    bindings,
    settings,
    facts,
    effects: {
      bindings,
      ignoreAnnotations: settings.ignoreAnnotations,
      budget: BUDGET / 2,
      doubtsBaseClasses: true,
      isUnsafeRead: (node) => mayThrow(facts, symbolOf(bindings, node), node),
      isUnsafeThis: (node) => node.start < context.frame.thisReadyAt,
      isPureCallee: (callee) => callee.type === "Identifier" && isKnownAs(callee, PURE_FUNCTION, context),
    },
    hasDirectEval: features.has("direct-eval"),
    isShaken: settings.format !== "preserve" && settings.treeShaking && !isCommonJs,
    values: new Map(),
    learned: [],
    isFirstPass: true,
    frame: PLAIN_FRAME,
    worthOfPass: 0,
    depth: 0,
  };
  return context;
}

/** Whether `use` is sure to give a function with the fact `flag`. */
export function isKnownAs(use: Identifier, flag: number, { bindings, facts }: Context): boolean {
  const symbol = symbolOf(bindings, use);
  return (facts.flags[symbol] & flag) !== 0 && !isEarly(facts, symbol, use);
}

export function supports({ settings }: Context, feature: SyntaxFeature): boolean {
  return !settings.target.unsupported.has(feature);
}

export function isPure(node: Node, context: Context): boolean {
  return !hasSideEffects(node, context.effects);
}

/** Takes the uses in dropped code out of the counts. Call it once at most for a node. */
export function discard(node: Node, context: Context): void {
  const { bindings, facts } = context;
  if (node.type === "Identifier") {
    const symbol = symbolOf(bindings, node);
    const reads = --facts.reads[symbol];
    if (reads <= 0 || (reads === 1 && bindings.symbols[symbol].kind !== "parameter")) askForPass(AFTER_DROP, context);
    return;
  }
  if (node.type !== "Literal") countUses(node, bindings, facts, -1);
  askForPass(AFTER_DROP, context);
}

/** Says that what a rule has done may give the others more to do. */
export function askForPass(worth: number, context: Context): void {
  context.worthOfPass = Math.max(context.worthOfPass, worth);
}

/** Whether a list may be copied into its parent's. */
export function maySplice(length: number, { depth }: Context): boolean {
  return depth < DEEP || length < 8;
}
