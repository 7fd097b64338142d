// What the binder knows while it walks.
//
// A use of a name cannot be resolved where it stands, since its declaration may come later. So it waits in a list
// that belongs to the name, stamped with a clock that ticks whenever a scope opens. When a scope closes, each of its
// declarations claims the uses at the front of its name's list that are no older than the scope. Every use is
// touched twice, however deep it stands, and no scope needs a table.
import type { Log } from "../../diagnostics/log.ts";
import type { Identifier, JSXIdentifier, Node, Program } from "../../ast/nodes.ts";
import { NOWHERE } from "../../ast/builders.ts";
import type { Feature, SloppySyntax } from "../snapshot.ts";
import { PINNED, type Scope, type SymbolInfo, type SymbolKind, USED_IN_WITH } from "../symbols.ts";
import type { Merged } from "./merging.ts";
import { type Name, NameTable } from "./names.ts";

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

// The low bits of a use's stamp. The clock is above them.
export const READ = 1;
export const WRITE = 2;
const IN_WITH = 4;
const CLOCK_SHIFT = 3;

const ABOVE_ALL_REFERENCES = 0x3fffffff;

export interface Declaration {
  readonly name: Name;
  readonly scope: OpenScope;
  symbol: number;
  /** It claims the uses from this time on. */
  since: number;
  /** The next in the name's list. */
  outer: Declaration | null;
  /** The next in the scope's list. */
  readonly sibling: Declaration | null;
  /** When a `var` last declared it, or 0. */
  lastVar: number;
  /** In a block: the declaration, this one or one further out, that a `var` of this name would clash with. */
  obstacle: Declaration | null;
  /** Whether it is a plain function in a block of sloppy code, and nothing has yet stopped it from being hoisted. */
  mayHoist: boolean;
}

export class OpenScope {
  readonly info: Mutable<Scope>;
  readonly index: number;
  readonly parent: OpenScope | null;
  /** The scope that a `var` here belongs to. */
  readonly variableScope: OpenScope;
  readonly openedAt: number;
  /** When its parameters, if it has any, ended. */
  bodyAt: number;
  /** When the innermost `with` around it opened, or 0. */
  readonly withAt: number;
  declarations: Declaration | null = null;
  blockFunctions: Declaration[] | null = null;
  /** What it is a block of, if it is an enum or a namespace. */
  owner: Merged | null = null;
  /** The enums and namespaces among its statements, by name. */
  merged: Map<string, Merged> | null = null;

  constructor(info: Scope, index: number, parent: OpenScope | null, time: number) {
    const { kind } = info;
    this.info = info;
    this.index = index;
    this.parent = parent;
    this.variableScope = kind === "block" || kind === "class" || kind === "with" ? parent!.variableScope : this;
    this.openedAt = this.bodyAt = time;
    this.withAt = kind === "with" ? time : parent === null ? 0 : parent.withAt;
  }
}

export interface State {
  readonly log: Log;
  readonly isTypeScript: boolean;
  /** A use's symbol once it is resolved, and until then the next use in its name's list. */
  readonly references: Int32Array;
  readonly stamps: Int32Array;
  readonly names: NameTable;
  /** Every function asks about this name. */
  readonly argumentsName: Name;
  readonly symbols: Mutable<SymbolInfo>[];
  readonly scopes: Scope[];
  scope: OpenScope;
  clock: number;
  /** When the innermost `with` opened, for each use inside one. */
  withTimes: Map<number, number> | null;
  /** The symbols of hoisted functions that turned out to be another symbol. */
  aliases: Map<number, number> | null;
  /** The names used inside enums and namespaces, in order; null outside them. */
  trail: Name[] | null;
  readonly assigned: Identifier[];
  readonly exported: Identifier[];
  readonly features: Feature[];
  readonly sloppySyntax: SloppySyntax[];
}

export function createState(
  program: Program,
  options: { readonly referenceCount: number; readonly isTypeScript: boolean; readonly log: Log },
  isStrict: boolean,
): State {
  const info = createScope("module", -1, program, isStrict);
  const size = Math.max(options.referenceCount, 1);
  const names = new NameTable(size);
  return {
    log: options.log,
    isTypeScript: options.isTypeScript,
    references: new Int32Array(size),
    stamps: new Int32Array(size),
    names,
    argumentsName: names.find("arguments"),
    symbols: [{ name: "", kind: "global", flags: 0, scope: -1, start: NOWHERE }],
    scopes: [info],
    scope: new OpenScope(info, 0, null, 1),
    clock: 1,
    withTimes: null,
    aliases: null,
    trail: null,
    assigned: [],
    exported: [],
    features: [],
    sloppySyntax: [],
  };
}

function createScope(kind: Scope["kind"], parent: number, node: Node, isStrict: boolean): Scope {
  return { kind, parent, node, isStrict, hasDirectEval: false, lowestUse: ABOVE_ALL_REFERENCES, highestUse: 0 };
}

/** Widens the range of the references that are used in a scope. */
export function spanReferences(scope: Mutable<Scope>, lowest: number, highest: number): void {
  if (lowest < scope.lowestUse) scope.lowestUse = lowest;
  if (highest > scope.highestUse) scope.highestUse = highest;
}

export function addSymbol(state: State, name: string, kind: SymbolKind, scope: number, start: number): number {
  return state.symbols.push({ name, kind, flags: 0, scope, start }) - 1;
}

export function addFeature(state: State, feature: Feature): void {
  if (!state.features.includes(feature)) state.features.push(feature);
}

export function openScope(state: State, kind: Scope["kind"], node: Node, becomesStrict: boolean): void {
  const parent = state.scope;
  const isStrict = becomesStrict || parent.info.isStrict;
  const info = createScope(kind, parent.index, node, isStrict);
  state.scope = new OpenScope(info, state.scopes.push(info) - 1, parent, ++state.clock);
}

/** Records a use of a name. `access` holds {@link READ} and {@link WRITE}. */
export function use(state: State, node: Identifier | JSXIdentifier, access: number): void {
  const { reference } = node;
  // A node that stands in two places would tie its list into a loop.
  if (reference <= 0 || state.stamps[reference] !== 0) return;
  const name = state.names.find(node.name);
  if (state.scope.withAt !== 0) {
    (state.withTimes ??= new Map()).set(reference, state.scope.withAt);
    access |= IN_WITH;
  }
  state.stamps[reference] = state.clock << CLOCK_SHIFT | access;
  state.references[reference] = name.waiting;
  name.waiting = reference;
  spanReferences(state.scope.info, reference, reference);
  if (state.trail !== null) state.trail.push(name);
}

export function isUsedSince(state: State, name: Name, time: number): boolean {
  return state.stamps[name.waiting] >> CLOCK_SHIFT >= time;
}

/** Resolves to `symbol` the waiting uses of `name` from `time` on. */
export function claim(state: State, name: Name, symbol: number, time: number): void {
  const { references, stamps } = state;
  const oldest = time << CLOCK_SHIFT;
  let reference = name.waiting;
  while (stamps[reference] >= oldest) {
    if ((stamps[reference] & IN_WITH) !== 0 && state.withTimes!.get(reference)! > time) {
      state.symbols[symbol].flags |= PINNED | USED_IN_WITH;
    }
    const next = references[reference];
    references[reference] = symbol;
    reference = next;
  }
  name.waiting = reference;
}
