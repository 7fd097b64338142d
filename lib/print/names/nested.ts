import { shortName } from "../../ast/identifiers.ts";
import { isUsable } from "./short.ts";

/** Shortens labels or private names while they are printed. Each gets the first name that none around it has. */
export class NestedNames {
  readonly #shortens: boolean;
  readonly #current = new Map<string, string | undefined>();
  readonly #open: { readonly original: string; readonly hidden: string | undefined; readonly index: number }[] = [];

  constructor(shortens: boolean) {
    this.#shortens = shortens;
  }

  get(original: string): string {
    return this.#current.get(original) ?? original;
  }

  enter(originals: Iterable<string>): void {
    if (!this.#shortens) return;
    for (const original of originals) {
      let index = (this.#open.at(-1)?.index ?? -1) + 1;
      while (!isUsable(shortName(index))) index++;
      this.#open.push({ original, hidden: this.#current.get(original), index });
      this.#current.set(original, shortName(index));
    }
  }

  /** Forgets the `count` names that were entered last. */
  leave(count: number): void {
    if (!this.#shortens) return;
    for (let left = count; left > 0; left--) {
      const { original, hidden } = this.#open.pop()!;
      this.#current.set(original, hidden);
    }
  }
}
