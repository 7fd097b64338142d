// Scope analysis: gives every identifier that names a variable its symbol, in one walk.
import type { Log } from "../../diagnostics/log.ts";
import { hasUseStrict } from "../../ast/directives.ts";
import type { Program } from "../../ast/nodes.ts";
import { NOWHERE } from "../../ast/builders.ts";
import type { Feature, SloppySyntax } from "../snapshot.ts";
import { type Bindings, EXPORTED, REASSIGNED, type Usage } from "../symbols.ts";
import { closeScope } from "./close.ts";
import type { Observer } from "./observer.ts";
import { addSymbol, claim, createState, READ, type State, WRITE } from "./state.ts";
import { pushAll, type Walk } from "./steps.ts";
import { traverse } from "./traverse.ts";

export interface BindOptions {
  /** One more than the highest `reference` in the tree. No two identifiers may share one. */
  readonly referenceCount: number;
  readonly isTypeScript: boolean;
  readonly alwaysStrict: boolean;
  readonly log: Log;
  /** Looks for likely mistakes. */
  readonly observer?: Observer;
}

export interface Bound {
  readonly bindings: Bindings;
  readonly features: readonly Feature[];
  readonly sloppySyntax: readonly SloppySyntax[];
}

/** Finds the scopes and symbols of a program, and logs names that are declared twice or exported without being declared. */
export function bind(program: Program, options: BindOptions): Bound {
  const isStrict = options.alwaysStrict || program.sourceType === "module" || hasUseStrict(program.body);
  const state = createState(program, options, isStrict);
  const walk: Walk = { state, steps: [], observer: options.observer ?? null };
  pushAll(walk, program.body);
  traverse(walk);
  closeScope(state);

  const { references, symbols, scopes } = state;
  const globals = claimGlobals(state);
  references[0] = 0;
  if (state.aliases !== null) applyAliases(references, state.aliases);
  for (const id of state.assigned) if (id.reference > 0) symbols[references[id.reference]].flags |= REASSIGNED;
  markExports(state);

  const bindings: Bindings = { references, symbols, scopes, globals, helpers: new Map(), usage: countUses(state) };
  walk.observer?.finish(bindings, state.assigned);
  return { bindings, features: state.features, sloppySyntax: state.sloppySyntax };
}

function claimGlobals(state: State): Map<string, number> {
  const globals = new Map<string, number>();
  for (const name of state.names.all) {
    if (name.waiting === 0) continue;
    const symbol = addSymbol(state, name.text, "global", -1, NOWHERE);
    globals.set(name.text, symbol);
    claim(state, name, symbol, 1);
  }
  return globals;
}

function applyAliases(references: Int32Array, aliases: ReadonlyMap<number, number>): void {
  for (let index = 1; index < references.length; index++) {
    references[index] = aliases.get(references[index]) ?? references[index];
  }
}

function markExports({ exported, symbols, references, isTypeScript, log }: State): void {
  for (const id of exported) {
    const info = symbols[references[id.reference]];
    if (info.kind !== "global") info.flags |= EXPORTED;
    // In TypeScript the name may be a type's.
    else if (!isTypeScript) log.error(id, `"${id.name}" is exported, but this file does not declare it`);
  }
}

function countUses({ references, stamps, symbols }: State): Usage {
  const reads = new Int32Array(symbols.length);
  const writes = new Int32Array(symbols.length);
  for (let index = 1; index < references.length; index++) {
    const stamp = stamps[index];
    if ((stamp & READ) !== 0) reads[references[index]]++;
    if ((stamp & WRITE) !== 0) writes[references[index]]++;
  }
  return { reads, writes };
}
