// What the minifier knows about each variable. One walk finds it, and the rules keep it true as they go.
import type { Identifier } from "../../ast/nodes.ts";
import type { Usage } from "../../scopes/symbols.ts";

/** Code that we cannot see may read it, so its declaration stays. */
export const KEPT = 1 << 0;
/** Code that we cannot see may change it. */
export const VOLATILE = 1 << 1;
/** Declared more than once. */
export const REDECLARED = 1 << 2;
/** Used in a function other than the one that declares it. */
export const CAPTURED = 1 << 3;
/** A `var` in a loop: each turn initialises the same variable again. */
export const IN_LOOP = 1 << 4;
/** Has a temporal dead zone. */
export const LEXICAL = 1 << 5;
/** Assigning to it throws, or does nothing. */
export const READ_ONLY = 1 << 6;
/** Named somewhere above its declaration. */
export const USED_ABOVE = 1 << 7;
/** One of its uses is in {@link Facts.earlyUses}. */
export const USED_EARLY = 1 << 8;
/** Read other than to be called, so its `length` may be seen. */
export const ESCAPES = 1 << 9;
/** A function or class that only unreachable functions refer to. */
export const UNREACHABLE = 1 << 10;
/** A call of it only evaluates the arguments. */
export const PURE_FUNCTION = 1 << 11;
/** A function that does nothing. */
export const EMPTY_FUNCTION = 1 << 12;
/** A function that returns its first argument. */
export const IDENTITY_FUNCTION = 1 << 13;
/** Its value has been moved to its only use, and its declaration is gone. */
export const INLINED = 1 << 14;
/** A declaration of it has been seen. */
export const DECLARED = 1 << 15;
/** A constant or another variable can stand for it. */
export const REPLACEABLE = 1 << 16;

/**
 * The counts are upper bounds: a rule that copies a use must add to them, and one that drops code may subtract.
 * Rules keep the order in which things happen, so what is known about that order stays true.
 */
export interface Facts extends Usage {
  readonly flags: Int32Array;
  /** The uses that may run before their variable is initialised. */
  readonly earlyUses: Set<Identifier>;
  /** The private names that something other than their declaration mentions. */
  readonly usedPrivateNames: Set<string>;
}

/** Whether the variable holds one value from its initialisation on. */
export function isFixed({ flags, writes }: Facts, symbol: number): boolean {
  return writes[symbol] === 0 && (flags[symbol] & (VOLATILE | REDECLARED)) === 0;
}

export function isEarly({ flags, earlyUses }: Facts, symbol: number, use: Identifier): boolean {
  return (flags[symbol] & USED_EARLY) !== 0 && earlyUses.has(use);
}

/** Whether `use` may be in its variable's temporal dead zone. */
export function mayThrow(facts: Facts, symbol: number, use: Identifier): boolean {
  return (facts.flags[symbol] & LEXICAL) !== 0 && isEarly(facts, symbol, use);
}

/** Whether `use` gives the same value, whatever runs before it. */
export function isStable(facts: Facts, symbol: number, use: Identifier): boolean {
  const isShared = (facts.flags[symbol] & (IN_LOOP | CAPTURED)) === (IN_LOOP | CAPTURED);
  return isFixed(facts, symbol) && !isShared && !isEarly(facts, symbol, use);
}

/** Whether only an assignment in plain sight can change what `use` gives: no call can. */
export function isLocal(facts: Facts, symbol: number, use: Identifier): boolean {
  return (facts.flags[symbol] & (CAPTURED | VOLATILE)) === 0 && !mayThrow(facts, symbol, use);
}

/** Whether nothing reads or writes the variable. */
export function isUnused({ flags, reads, writes }: Facts, symbol: number): boolean {
  return reads[symbol] === 0 && writes[symbol] === 0 && (flags[symbol] & KEPT) === 0;
}
