// The binder's table of spellings. A `Map` would do, but the engine hashes each new string in a slow call, and most
// names are new strings that no later stage looks up.
import type { Declaration } from "./state.ts";

/** All that is known of one spelling. Each field after the hash is the head of a list, innermost first. */
export interface Name {
  readonly text: string;
  readonly hash: number;
  /** The reference of the latest use that is not resolved yet, or 0. */
  waiting: number;
  /** The open declarations that belong to a function, a namespace or the module. */
  inFunction: Declaration | null;
  /** The open declarations that belong to a block. */
  inBlock: Declaration | null;
  /** Functions of closed blocks that may still turn out to be hoisted. */
  hoisting: Declaration | null;
}

/** How many slots a name may try. With a limit, names that all hash alike are still found in constant time. */
const PROBES = 4;

/** A small integer made from a few characters of a text. Texts that differ may share it. */
export function quickHash(text: string): number {
  const { length } = text;
  if (length === 0) return 0;
  const ends = text.charCodeAt(0) * 798 + text.charCodeAt(length - 1) * 5;
  const inside = text.charCodeAt(length >> 1) * 127 + text.charCodeAt(length * 3 >> 2) * 19;
  return ends + inside + (length & 0xff) * 3571;
}

export class NameTable {
  /** In the order in which they were first asked for. */
  readonly all: Name[] = [];
  readonly #slots: (Name | undefined)[];
  /** The names that found no free slot. */
  #crowded: Map<string, Name> | null = null;

  /** `useCount` is how many identifiers there are, most of which repeat a name. */
  constructor(useCount: number) {
    this.#slots = new Array(1 << Math.min(Math.max(31 - Math.clz32(useCount), 5), 16));
  }

  /** The one record of a spelling. */
  find(text: string): Name {
    const slots = this.#slots;
    const hash = quickHash(text);
    for (let probe = 0; probe < PROBES; probe++) {
      const slot = (hash + probe) & (slots.length - 1);
      const name = slots[slot];
      if (name === undefined) return slots[slot] = this.#add(text, hash);
      if (name.hash === hash && name.text === text) return name;
    }
    return this.#findCrowded(text, hash);
  }

  #findCrowded(text: string, hash: number): Name {
    let name = (this.#crowded ??= new Map()).get(text);
    if (name === undefined) this.#crowded.set(text, name = this.#add(text, hash));
    return name;
  }

  #add(text: string, hash: number): Name {
    const name = { text, hash, waiting: 0, inFunction: null, inBlock: null, hoisting: null };
    this.all.push(name);
    return name;
  }
}
