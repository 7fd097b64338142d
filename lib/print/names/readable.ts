// Names for output that people read: a symbol keeps its own unless that would capture another.
import { isIdentifierName, RESERVED_WORDS, toVariableName } from "../../ast/identifiers.ts";
import { AVOIDS_NAME, GENERATED, type SymbolInfo } from "../../scopes/symbols.ts";
import type { Registry } from "./registry.ts";
import type { Scope, Survey } from "./scopes.ts";

export class ReadableNamer {
  readonly #registry: Registry;
  readonly #symbols: readonly SymbolInfo[];
  readonly #tags: ReadonlySet<number>;
  #sourceNames: Set<string> | null = null;

  constructor(registry: Registry, { bindings, tags }: Survey) {
    this.#registry = registry;
    this.#symbols = bindings.symbols;
    this.#tags = tags;
  }

  /** Names some of the symbols of `scope`. Those from the source choose first. */
  name(symbols: readonly number[], scope: Scope): void {
    const registry = this.#registry;
    for (const symbol of symbols) {
      const { name, flags } = this.#symbols[symbol];
      if ((flags & GENERATED) !== 0 || this.#preferredName(symbol) !== name) continue;
      const slot = registry.slot(name);
      if (registry.isFree(slot, scope)) registry.assign(symbol, slot, scope);
    }
    for (const symbol of symbols) if (registry.names[symbol] === "") this.#nameAnew(symbol, scope);
  }

  /** A word such as `yield` names a variable only in some code, and a pass may have changed the code around it. */
  #preferredName(symbol: number): string {
    const { name, flags } = this.#symbols[symbol];
    if ((flags & AVOIDS_NAME) !== 0) return `_${name}`;
    const isValid = !RESERVED_WORDS.has(name) && ((flags & GENERATED) === 0 || isIdentifierName(name));
    const valid = isValid ? name : toVariableName(name);
    return this.#tags.size > 0 && this.#tags.has(symbol) ? valid.replace(/^[a-z]/, (c) => c.toUpperCase()) : valid;
  }

  /** Takes no name that the source has anywhere, which would push a variable further in off its own. */
  #nameAnew(symbol: number, scope: Scope): void {
    const registry = this.#registry;
    const base = registry.slot(this.#preferredName(symbol));
    const { kind } = this.#symbols[symbol];
    // A function or a class shows its name to the program, so it has the hint wherever it can.
    const insists = kind === "self" || kind === "class" || kind === "function";
    let slot = base;
    while (
      !registry.isFree(slot, scope) || (!(insists && slot === base) && (slot.isReserved || this.#isInSource(slot.text)))
    ) {
      slot = registry.slot(base.text + base.suffix++);
    }
    registry.assign(symbol, slot, scope);
  }

  #isInSource(name: string): boolean {
    if (this.#sourceNames === null) {
      this.#sourceNames = new Set();
      for (const { name, flags } of this.#symbols) if ((flags & GENERATED) === 0) this.#sourceNames.add(name);
    }
    return this.#sourceNames.has(name);
  }
}
