// Says whether a name is free in a scope, in amortised constant time.
//
// Scopes are named outer first, in the order of the tree. Each name remembers its innermost holder. The name is free
// in a scope if that holder does not occur there: holders further out cannot, since this one would hide them.
import { NO_SYMBOL } from "../../scopes/symbols.ts";
import type { Scope } from "./scopes.ts";

const NEVER = 0x3fffffff;

/** A name, and who has it. */
export interface Slot {
  readonly text: string;
  holder: number;
  /** Whether a symbol that must have this name may turn up further in, so that it is not to be handed out. */
  isReserved: boolean;
  /** Whether it is free in no scope. */
  isForbidden: boolean;
  /** Its place among the short names, once it has been handed out as one. */
  index: number;
  /** The next number to try after it, when it is taken. */
  suffix: number;
}

export class Registry {
  /** The final name of each symbol. */
  readonly names: string[];
  /** How often each symbol occurs. */
  readonly counts: number[];
  readonly #slots = new Map<string, Slot>();
  /** For each occurrence, the next of the same symbol. */
  readonly #next: number[];
  /** For each symbol, its first occurrence that is not before the scope being named. It only moves forward. */
  readonly #cursors: number[];
  /** For each holder, the end of its scope, and the holder that it hides. */
  readonly #ends: number[];
  readonly #hidden: number[];

  constructor(occurrences: readonly number[], symbolCount: number) {
    // For a small module, allocating typed arrays would cost more than all the naming.
    const counts = this.counts = new Array<number>(symbolCount).fill(0);
    const cursors = this.#cursors = new Array<number>(symbolCount).fill(NEVER);
    const next = this.#next = occurrences.slice();
    this.#ends = counts.slice();
    this.#hidden = counts.slice();
    this.names = new Array(symbolCount).fill("");
    for (let index = occurrences.length - 1; index >= 0; index--) {
      const symbol = occurrences[index];
      next[index] = cursors[symbol];
      cursors[symbol] = index;
      counts[symbol]++;
    }
  }

  slot(text: string): Slot {
    let slot = this.#slots.get(text);
    if (slot === undefined) {
      this.#slots.set(
        text,
        slot = { text, holder: NO_SYMBOL, isReserved: false, isForbidden: false, index: 0, suffix: 2 },
      );
    }
    return slot;
  }

  isFree(slot: Slot, scope: Scope): boolean {
    if (slot.isForbidden) return false;
    let { holder } = slot;
    while (holder !== NO_SYMBOL && this.#ends[holder] <= scope.start) holder = slot.holder = this.#hidden[holder];
    if (holder === NO_SYMBOL) return true;
    let cursor = this.#cursors[holder];
    while (cursor < scope.start) cursor = this.#next[cursor];
    this.#cursors[holder] = cursor;
    return cursor >= scope.end;
  }

  assign(symbol: number, slot: Slot, scope: Scope): void {
    this.names[symbol] = slot.text;
    this.#ends[symbol] = scope.end;
    this.#hidden[symbol] = slot.holder;
    slot.holder = symbol;
  }
}
