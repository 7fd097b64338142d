import type { Identifier, Node, Span } from "../ast/nodes.ts";
import type { Module } from "./module.ts";

/** An earlier pass may have copied a scope's node, but it has kept its type and place. */
function keyOf(node: Node): string | Node {
  return node.start < 0 ? node : node.type + node.start;
}

/**
 * Finds what a few names that come from options or comments, such as `React`, mean at each place of a rewrite.
 * The rewrite tells it of every node that it enters and leaves.
 */
export class NameLookup {
  readonly #module: Module;
  /** The visible symbols of each name, innermost last. */
  readonly #visible = new Map<string, number[]>();
  /** The symbols that nested scopes declare under these names. It is nearly always empty. */
  readonly #nested = new Map<string | Node, number[]>();

  constructor(module: Module, names: Iterable<string>) {
    this.#module = module;
    for (const name of names) this.#visible.set(name, []);
    if (this.#visible.size === 0) return;
    const { symbols, scopes } = module.snapshot.bindings;
    symbols.forEach(({ name, scope, kind }, symbol) => {
      if (scope < 0 || !this.#visible.has(name)) return;
      const key = keyOf(scopes[scope].node);
      const list = scope === 0 ? this.#visible.get(name)! : this.#nested.get(key) ?? [];
      if (scope !== 0) this.#nested.set(key, list);
      // A function's own name, and an import that is a type, give way to other declarations in their scope.
      if (kind === "self" || kind === "import") list.unshift(symbol);
      else list.push(symbol);
    });
  }

  enter(node: Node): void {
    if (this.#nested.size === 0) return;
    for (const symbol of this.#nested.get(keyOf(node)) ?? []) this.#stackOf(symbol).push(symbol);
  }

  leave(entered: Node): void {
    if (this.#nested.size === 0) return;
    for (const symbol of this.#nested.get(keyOf(entered)) ?? []) this.#stackOf(symbol).pop();
  }

  /** An identifier for the variable `name` that is visible here, or null if it is a global. */
  find(name: string, { start, end }: Span): Identifier | null {
    const symbol = this.#visible.get(name)?.at(-1);
    if (symbol === undefined) return null;
    this.#module.alsoUsed.add(symbol);
    return this.#module.table.identifier(symbol, start, end);
  }

  #stackOf(symbol: number): number[] {
    return this.#visible.get(this.#module.snapshot.bindings.symbols[symbol].name)!;
  }
}
