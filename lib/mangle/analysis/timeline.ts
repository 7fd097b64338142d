// Which uses of a variable may run before its initialiser, and which functions can never run.
//
// Time is the position in a walk of the tree. A use after the declaration, in the same statement list, is safe.
// The exception is a use in a named function of that list, which runs no earlier than the function's own first use:
//
//   function f() { return a; }   // safe: nothing names f until a is initialised
//   const a = 1;
//   f();
import type { Identifier } from "../../ast/nodes.ts";
import { type Facts, KEPT, REDECLARED, UNREACHABLE, USED_ABOVE, USED_EARLY } from "./facts.ts";

/** The owner of a list that the walk is not in. */
const CLOSED = -1;
/** The owner of a list while the walk is in none of its named functions. */
const NOBODY = 0;
/** The list of what the module does not declare. */
const OUTSIDE = 1;

/** The time of what is ready, or may be called, before anything runs. */
export const START = 1;
const END = 0x7fffffff;

export interface Timeline {
  readonly facts: Facts;
  clock: number;
  /** By list: the named function that the walk is in. */
  readonly owners: number[];
  /** By symbol: the list that declares it. */
  readonly listOf: Int32Array;
  /** By symbol: when it is initialised, or 0 if the walk has not got there. */
  readonly readyAt: Int32Array;
  /** By symbol: whether it is a named function, or a class whose body runs nothing when it is defined. */
  readonly isDeferred: Int32Array;
  /** By deferred symbol: the earliest time at which it may run, or 0 for never. */
  readonly firstRun: Int32Array;
  /** By deferred symbol: whether its `firstRun` is final. */
  readonly reached: Int32Array;
  /** The deferred symbols that are used outside any other of their list, in order of time. */
  readonly roots: number[];
  /** The deferred classes that stay even when unused, since `extends` may throw. */
  readonly derivedClasses: number[];
  /** By deferred symbol: the deferred symbols of its list that it uses. */
  readonly callees: Map<number, number[]>;
  /** Uses in deferred code, to be judged at the end, each with its symbol and its owner. */
  readonly waiting: Identifier[];
  readonly waitingSymbols: number[];
}

export const TIMELINE_TABLES = 5;

/** It takes {@link TIMELINE_TABLES} tables of zeros, each with an entry for every symbol. */
export function createTimeline(facts: Facts, [listOf, readyAt, isDeferred, firstRun, reached]: Int32Array[]): Timeline {
  return {
    facts,
    clock: START,
    owners: [CLOSED, NOBODY],
    listOf,
    readyAt,
    isDeferred,
    firstRun,
    reached,
    roots: [],
    derivedClasses: [],
    callees: new Map(),
    waiting: [],
    waitingSymbols: [],
  };
}

export function openList(timeline: Timeline): number {
  return timeline.owners.push(NOBODY) - 1;
}

export function closeList(timeline: Timeline, list: number): void {
  timeline.owners[list] = CLOSED;
}

/** For a symbol that is ready wherever it can be named. */
export function makeAlwaysReady(timeline: Timeline, symbol: number): void {
  timeline.listOf[symbol] = OUTSIDE;
  timeline.readyAt[symbol] = START;
}

export function makeReady(timeline: Timeline, symbol: number): void {
  if (timeline.readyAt[symbol] === 0) timeline.readyAt[symbol] = ++timeline.clock;
}

/** `openedLast` is the list that the walk is in. */
export function enterDeferred(timeline: Timeline, symbol: number, openedLast: number): void {
  const list = timeline.listOf[symbol];
  if (timeline.isDeferred[symbol] === 1 && list === openedLast) timeline.owners[list] = symbol;
}

export function leaveDeferred(timeline: Timeline, symbol: number): void {
  const list = timeline.listOf[symbol];
  if (timeline.owners[list] === symbol) timeline.owners[list] = NOBODY;
}

function markEarly({ facts }: Timeline, symbol: number, use: Identifier): void {
  facts.flags[symbol] |= USED_EARLY;
  facts.earlyUses.add(use);
}

export function recordUse(timeline: Timeline, symbol: number, use: Identifier): void {
  const owner = timeline.owners[timeline.listOf[symbol]];
  const readyAt = timeline.readyAt[symbol];
  if (readyAt === 0) timeline.facts.flags[symbol] |= USED_ABOVE;

  if (owner === CLOSED) {
    markEarly(timeline, symbol, use);
    timeline.firstRun[symbol] = START;
  } else if (owner === NOBODY) {
    if (readyAt === 0) markEarly(timeline, symbol, use);
    if (timeline.isDeferred[symbol] === 1 && timeline.firstRun[symbol] === 0) {
      timeline.firstRun[symbol] = ++timeline.clock;
      timeline.roots.push(symbol);
    }
  } else if (owner !== symbol) {
    if (timeline.isDeferred[symbol] === 1) addCallee(timeline, owner, symbol);
    if (readyAt === START) return;
    timeline.waiting.push(use);
    timeline.waitingSymbols.push(symbol, owner);
  }
}

function addCallee({ callees }: Timeline, owner: number, symbol: number): void {
  const known = callees.get(owner);
  if (known === undefined) callees.set(owner, [symbol]);
  else known.push(symbol);
}

/** Judges what had to wait. `runsLast` says that a kept function cannot be called until the module has run. */
export function finishTimeline(timeline: Timeline, runsLast: (symbol: number) => boolean): void {
  const { facts: { flags }, firstRun, isDeferred, reached, readyAt, waiting, waitingSymbols } = timeline;
  const last = timeline.derivedClasses.slice();
  for (let symbol = 0; symbol < flags.length; symbol++) {
    if (isDeferred[symbol] === 0) continue;
    if ((flags[symbol] & KEPT) !== 0 && runsLast(symbol)) last.push(symbol);
    else if ((flags[symbol] & KEPT) !== 0) firstRun[symbol] = START;
    if (firstRun[symbol] === START || (flags[symbol] & REDECLARED) !== 0) reach(timeline, symbol, START);
  }
  for (const symbol of timeline.roots) reach(timeline, symbol, firstRun[symbol]);
  for (const symbol of last) reach(timeline, symbol, END);

  for (let symbol = 0; symbol < flags.length; symbol++) {
    if (isDeferred[symbol] === 0 || reached[symbol] === 1) continue;
    flags[symbol] |= UNREACHABLE;
    firstRun[symbol] = END;
  }
  for (let index = 0; index < waiting.length; index++) {
    const symbol = waitingSymbols[2 * index];
    const owner = waitingSymbols[2 * index + 1];
    const runsAt = Math.max(firstRun[owner], readyAt[owner]);
    if (readyAt[symbol] === 0 || runsAt < readyAt[symbol]) markEarly(timeline, symbol, waiting[index]);
  }
}

/** Roots are reached in order of time, so the first time that a function is reached is its earliest. */
function reach({ callees, firstRun, reached }: Timeline, root: number, time: number): void {
  if (reached[root] === 1) return;
  const pending = [root];
  for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
    if (reached[symbol] === 1) continue;
    reached[symbol] = 1;
    firstRun[symbol] = time;
    for (const callee of callees.get(symbol) ?? []) if (reached[callee] === 0) pending.push(callee);
  }
}
