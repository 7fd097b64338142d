// A symbol is a variable. Passes tell variables apart by symbol, never by name: the printer picks the names, so
// a pass can move code or add a variable without thinking about what it might shadow.
import { identifier, NOWHERE } from "../ast/builders.ts";
import type { Identifier, JSXIdentifier, Node } from "../ast/nodes.ts";

/** The symbol of an identifier that names no variable. */
export const NO_SYMBOL = 0;

/** What declared a symbol. */
export type SymbolKind =
  | "var"
  | "let"
  | "const"
  | "using"
  | "function"
  | "class"
  | "parameter"
  | "catch"
  | "import"
  /** The name of a function or class expression, seen from inside it. */
  | "self"
  /** A function's implicit `arguments`. */
  | "arguments"
  /** Nothing in this file declares it. There is one such symbol for each name. */
  | "global"
  /** A function of our runtime, which is declared when the module is linked. */
  | "helper"
  | "enum"
  | "namespace"
  /** A member of the enum or namespace around the reference, declared in another block or as an enum member. */
  | "member";

/** Must keep its name: direct `eval` can see it, or it is used inside `with`. */
export const PINNED = 1;
/** The target of an assignment, an update or a loop head, or declared more than once. */
export const REASSIGNED = 2;
/** Exported from the module or the namespace that declares it. */
export const EXPORTED = 4;
/** Made by a pass, so its name is only a hint. */
export const GENERATED = 8;
/** A function in a block of sloppy code that is also a `var` of the enclosing function (Annex B). */
export const HOISTED_FROM_BLOCK = 16;
/** Used inside `with`, where it may turn out to be a property. */
export const USED_IN_WITH = 32;
/** An import that only decorator metadata reads. If there is no such export, it is a type, and reads as `undefined`. */
export const MAY_BE_TYPE = 1024;
/** A catch parameter whose name a `var` in its block declares again, for the module's scope. */
export const REPEATED_BY_MODULE_VAR = 2048;
/** Its name would mislead a tool that reads the output, so it gets another unless it is pinned. */
export const AVOIDS_NAME = 4096;

/** A variable. Its number is its index in {@link Bindings.symbols}. */
export interface SymbolInfo {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly flags: number;
  /** The scope that declared it in the source; -1 for a global, a helper or a generated symbol. */
  readonly scope: number;
  /** Where its name is first declared, or -1. */
  readonly start: number;
}

/** A scope of the source. Passes do not keep scopes up to date: the declarations in the tree are the truth. */
export interface Scope {
  readonly kind: "module" | "function" | "block" | "class" | "with" | "enum" | "namespace";
  /** The index of the enclosing scope; -1 for the module scope, which is scope 0. */
  readonly parent: number;
  readonly node: Node;
  readonly isStrict: boolean;
  /** Whether it, or a scope inside it, calls `eval` directly. */
  readonly hasDirectEval: boolean;
  /** The `reference` of every use in it, or in a scope inside it, lies between these two. */
  readonly lowestUse: number;
  readonly highestUse: number;
}

/** How often each symbol is read and written, by symbol. A declaration counts as neither. */
export interface Usage {
  readonly reads: Int32Array;
  readonly writes: Int32Array;
}

/** The side tables that say what identifiers mean. */
export interface Bindings {
  /** The symbol for each positive `reference`. A pass writes a symbol's number, negated, as the reference. */
  readonly references: Int32Array;
  /** Entry 0 stands for {@link NO_SYMBOL}. */
  readonly symbols: readonly SymbolInfo[];
  readonly scopes: readonly Scope[];
  /** The symbol of each global, by name. */
  readonly globals: ReadonlyMap<string, number>;
  /** The symbol of each runtime helper that a pass has asked for, by name. */
  readonly helpers: ReadonlyMap<string, number>;
  /** Null once a pass has changed the tree. */
  readonly usage: Usage | null;
}

export function symbolOf(bindings: Pick<Bindings, "references">, node: Identifier | JSXIdentifier): number {
  const { reference } = node;
  return reference < 0 ? -reference : bindings.references[reference];
}

/** Reads a snapshot's symbols and adds new ones. It lives inside one pass, and `finish` gives the new bindings. */
export class SymbolTable {
  readonly references: Int32Array;
  readonly symbols: SymbolInfo[];
  readonly #original: Bindings;
  // Few passes add to these, so each is copied only when it first changes.
  #globals: Map<string, number> | null = null;
  #helpers: Map<string, number> | null = null;

  constructor(bindings: Bindings) {
    this.references = bindings.references;
    this.symbols = bindings.symbols.slice();
    this.#original = bindings;
  }

  /** The globals of the source, and those that were added. */
  get globals(): ReadonlyMap<string, number> {
    return this.#globals ?? this.#original.globals;
  }

  of(node: Identifier | JSXIdentifier): number {
    return symbolOf(this, node);
  }

  info(node: Identifier | JSXIdentifier): SymbolInfo {
    return this.symbols[symbolOf(this, node)];
  }

  /** Whether `node` is the global `name`, and not a local variable of that name. */
  isGlobal(node: Node, name: string): boolean {
    return node.type === "Identifier" && node.name === name && this.info(node).kind === "global";
  }

  /** A new symbol. The caller puts its declaration in the tree. */
  create(name: string, kind: SymbolKind = "var", flags = 0): number {
    return this.symbols.push({ name, kind, flags: flags | GENERATED, scope: -1, start: NOWHERE }) - 1;
  }

  update(symbol: number, changes: Partial<SymbolInfo>): void {
    this.symbols[symbol] = { ...this.symbols[symbol], ...changes };
  }

  /** An identifier that declares or uses `symbol`. The same node may stand in many places. */
  identifier(symbol: number, start = NOWHERE, end = NOWHERE): Identifier {
    return identifier(this.symbols[symbol].name, -symbol, start, end);
  }

  /** An identifier for the global `name`. A local variable that would shadow it gets another name. */
  global(name: string, start = NOWHERE, end = NOWHERE): Identifier {
    this.#globals ??= new Map(this.#original.globals);
    return this.identifier(this.#intern(this.#globals, name, "global"), start, end);
  }

  /** An identifier for the runtime helper `name`, such as `__pow`. */
  helper(name: string, start = NOWHERE, end = NOWHERE): Identifier {
    this.#helpers ??= new Map(this.#original.helpers);
    return this.identifier(this.#intern(this.#helpers, name, "helper"), start, end);
  }

  finish(): Bindings {
    const { references, symbols, globals } = this;
    const { scopes, helpers } = this.#original;
    return { references, symbols, scopes, globals, helpers: this.#helpers ?? helpers, usage: null };
  }

  #intern(table: Map<string, number>, name: string, kind: SymbolKind): number {
    let symbol = table.get(name);
    if (symbol === undefined) table.set(name, symbol = this.create(name, kind));
    return symbol;
  }
}
