// Names for minified output. Each scope takes the first free names in the order of its declarations, so like
// functions get like text, which is what gzip rewards.
import { RESERVED_WORDS, shortName } from "../../ast/identifiers.ts";
import { isIntrinsicTag } from "../../ast/jsx_tags.ts";
import { INNER_NAMES } from "../../linkage/template.ts";
import type { Registry, Slot } from "./registry.ts";
import type { Scope, Survey } from "./scopes.ts";

/** A scope with more symbols than this leaves the first names to the scopes inside it. */
const CROWD = 54;

/** The taken names that a module may step over for each identifier in it, and each scope once that is used up. */
const STEPS_FOR_EACH_OCCURRENCE = 16;
const STEPS_FOR_EACH_SCOPE = 64;

/** Whether a short name may be handed out. The printer writes `NaN` for the number. */
export function isUsable(name: string): boolean {
  return !RESERVED_WORDS.has(name) && name !== "NaN";
}

export class ShortNamer {
  readonly #registry: Registry;
  readonly #tags: ReadonlySet<number>;
  /** Every name that has been looked at, shortest first. Those after them are free in every scope. */
  readonly #slots: Slot[] = [];
  /** In a module that will be linked: gets the index of each name that a top-level variable may have too. */
  readonly #indices: Map<number, number> | null;
  #generated = 0;
  #steps: number;

  constructor(registry: Registry, { tags, occurrences }: Survey, indices: Map<number, number> | null) {
    this.#indices = indices;
    this.#registry = registry;
    this.#tags = tags;
    this.#steps = occurrences.length * STEPS_FOR_EACH_OCCURRENCE;
  }

  name(symbols: readonly number[], scope: Scope): void {
    if (this.#tags.size === 0) return this.#nameGroup(symbols, scope, false);
    this.#nameGroup(symbols.filter((symbol) => this.#tags.has(symbol)), scope, true);
    this.#nameGroup(symbols.filter((symbol) => !this.#tags.has(symbol)), scope, false);
  }

  #nameGroup(symbols: readonly number[], scope: Scope, areTags: boolean): void {
    if (symbols.length === 0) return;
    const slots = this.#freeSlots(symbols.length, scope, areTags);
    const isOneLength = slots[0].text.length === slots[slots.length - 1].text.length;
    const ordered = isOneLength ? symbols : this.#mostUsedFirst(symbols, slots);
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      this.#registry.assign(ordered[index], slot, scope);
      if (slot.index >= INNER_NAMES && scope.parent !== null) this.#indices?.set(ordered[index], slot.index);
    }
  }

  #freeSlots(count: number, scope: Scope, areTags: boolean): Slot[] {
    const found: Slot[] = [];
    this.#steps += STEPS_FOR_EACH_SCOPE;
    for (let index = count > CROWD ? INNER_NAMES : 0; found.length < count; index++) {
      const slot = this.#slotAt(index);
      if (this.#registry.isFree(slot, scope) && !(areTags && isIntrinsicTag(slot.text))) found.push(slot);
      else if (this.#steps > 0) this.#steps--;
      // Deep scopes that each use all the variables around them would make the search quadratic.
      else index = this.#slots.length - 1;
    }
    return found;
  }

  #slotAt(index: number): Slot {
    while (index >= this.#slots.length) {
      const slot = this.#registry.slot(shortName(this.#generated));
      slot.index = this.#generated++;
      if (!slot.isReserved && isUsable(slot.text)) this.#slots.push(slot);
    }
    return this.#slots[index];
  }

  /** The most used symbols get the shortest names. Names of one length still go in the order of declaration. */
  #mostUsedFirst(symbols: readonly number[], slots: readonly Slot[]): number[] {
    const { counts } = this.#registry;
    const byUse = symbols.map((_, position) => position);
    byUse.sort((first, second) => counts[symbols[second]] - counts[symbols[first]]);
    const byLength: number[][] = [];
    const lengths = new Uint8Array(symbols.length);
    byUse.forEach((position, rank) => lengths[position] = slots[rank].text.length);
    symbols.forEach((symbol, position) => (byLength[lengths[position]] ??= []).push(symbol));
    return byLength.flat();
  }
}
