import type { Log, Range } from "../diagnostics/log.ts";
import type { Note } from "../diagnostics/messages.ts";
import type { Identifier, JSXIdentifier } from "../ast/nodes.ts";
import { type Bindings, type SymbolInfo, symbolOf } from "../scopes/symbols.ts";

type Check = (info: SymbolInfo) => void;

/** Logs likely mistakes. Users cannot fix those in their dependencies, so there they are only "debug" messages. */
export class Reporter {
  readonly log: Log;
  readonly #isDependency: boolean;
  readonly #deferred: { readonly node: Identifier | JSXIdentifier; readonly check: Check }[] = [];

  constructor(log: Log, isDependency: boolean) {
    this.log = log;
    this.#isDependency = isDependency;
  }

  warn(id: string, range: Range, text: string, notes: Note[] = [], suggestion = ""): void {
    this.log.add(this.#isDependency ? "debug" : "warning", id, range, text, notes, suggestion);
  }

  /** Runs `check` once the symbol of `node` is known. */
  whenBound(node: Identifier | JSXIdentifier, check: Check): void {
    this.#deferred.push({ node, check });
  }

  runDeferred(bindings: Bindings): void {
    for (const { node, check } of this.#deferred) check(bindings.symbols[symbolOf(bindings, node)]);
  }
}

/** Where a symbol is declared. */
export function declarationRange({ start, name }: SymbolInfo): Range {
  return { start, end: start + name.length };
}
