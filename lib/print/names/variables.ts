// Gives every variable its final name, so that none captures another.
import type { Snapshot } from "../../scopes/snapshot.ts";
import { GENERATED } from "../../scopes/symbols.ts";
import type { Settings } from "../../options/settings.ts";
import { settleBlockFunctions } from "./block_functions.ts";
import { isPinned, pinnedNames } from "./pinned.ts";
import { ReadableNamer } from "./readable.ts";
import { Registry } from "./registry.ts";
import { type Survey, survey as surveyScopes } from "./scopes.ts";
import { ShortNamer } from "./short.ts";
import { movableSymbols } from "./wrappers.ts";

type FixedNames = ReadonlyMap<number, string>;

/** What naming is told of a module that will be linked, and what it tells in turn. */
export interface Linked {
  /** What to call the symbols that the linker names. Several may share a name. */
  readonly fixedNames: FixedNames;
  /** The names that no other symbol may have. */
  readonly avoided: readonly string[];
  /** Gets the index of each symbol's short name, where a top-level variable may get that name too. */
  readonly shortIndices: Map<number, number>;
  /** Gets the symbol whose name each function in a block takes. */
  readonly blockers: Map<number, number>;
}

/** The name of each symbol, by symbol; "" for one that does not occur. */
export function nameVariables(snapshot: Snapshot, settings: Settings, linked: Linked | null): string[] {
  const fixedNames = linked?.fixedNames ?? null;
  const { symbols } = snapshot.bindings;
  const survey = surveyScopes(snapshot.ast, snapshot.bindings, settings.bundle ? [] : movableSymbols(snapshot));
  const mayLoseStrictness = fixedNames !== null && settings.format !== "esm" && snapshot.ast.sourceType === "module";
  const aliases = settleBlockFunctions(survey, mayLoseStrictness);
  aliases.forEach((blocker, symbol) => linked?.blockers.set(symbol, blocker));
  const outermost = outermostNames(survey, snapshot, fixedNames, aliases);
  if (aliases.size > 0) merge(survey.occurrences, aliases, symbols.length);

  const registry = new Registry(survey.occurrences, symbols.length);
  for (const name of survey.unbound) registry.slot(name).isReserved = true;
  for (const name of linked?.avoided ?? []) registry.slot(name).isForbidden = true;
  outermost.forEach((symbol, name) => registry.assign(symbol, registry.slot(name), survey.scopes[0]));
  const pinned = pinnedNames(shareOut(survey, registry, aliases), snapshot, registry.names);
  for (const name of pinned.values()) registry.slot(name).isReserved = true;
  const isGlobalScope = fixedNames === null && snapshot.ast.sourceType === "script";
  const short = settings.minifyIdentifiers ? new ShortNamer(registry, survey, linked?.shortIndices ?? null) : null;
  nameScopes(survey, registry, snapshot, { short, isGlobalScope, pinned });
  // The target of an alias may be an alias in turn, but then it is a later one.
  for (const [alias, symbol] of Array.from(aliases).reverse()) registry.names[alias] = registry.names[symbol];
  return registry.names;
}

/** Gives each scope the symbols that it is to name. Returns those among them that are pinned. */
function shareOut(
  { declared, scopeOf, bindings }: Survey,
  registry: Registry,
  aliases: ReadonlyMap<number, number>,
): number[] {
  const pinned: number[] = [];
  for (let index = 0; index < declared.length; index++) {
    const symbol = declared[index];
    if (registry.names[symbol] !== "" || (aliases.size > 0 && aliases.has(symbol))) continue;
    const scope = scopeOf[symbol]!;
    if (scope.symbols === null) scope.symbols = [symbol];
    else scope.symbols.push(symbol);
    if (isPinned(bindings.symbols[symbol])) pinned.push(symbol);
  }
  return pinned;
}

/**
 * The holder of each name that is settled outside the module: globals, what the linker has named, and what other
 * files see of a file that is not linked. Other symbols with one of those names are added to `aliases`.
 */
function outermostNames(
  survey: Survey,
  { ast, bindings: { symbols } }: Snapshot,
  fixedNames: FixedNames | null,
  aliases: Map<number, number>,
): Map<string, number> {
  const holders = new Map<string, number>();
  const isSettled = new Array<boolean>(symbols.length).fill(false);
  const settle = (symbol: number, name: string): void => {
    isSettled[symbol] = true;
    const holder = holders.get(name);
    if (holder === undefined) holders.set(name, symbol);
    else if (holder !== symbol) aliases.set(symbol, holder);
  };

  fixedNames?.forEach((name, symbol) => {
    aliases.delete(symbol);
    settle(symbol, name);
  });
  const { occurrences, scopeOf } = survey;
  for (let index = 0; index < occurrences.length; index++) {
    const symbol = occurrences[index];
    if (scopeOf[symbol] === undefined && !isSettled[symbol]) settle(symbol, symbols[symbol].name);
  }
  if (fixedNames !== null) return holders;

  const isScript = ast.sourceType === "script";
  const isShared = (symbol: number) =>
    scopeOf[symbol] === survey.scopes[0] && (symbols[symbol].flags & GENERATED) === 0;
  for (const symbol of isScript ? survey.declared.filter(isShared).concat(survey.exported) : survey.exported) {
    const { name, kind } = symbols[symbol];
    // A script's `var Symbol` is the global. A `let Symbol` would hide it from a helper, so that makes way.
    const isGlobal = isScript && (kind === "var" || kind === "function");
    if (isGlobal || !holders.has(name)) settle(symbol, name);
  }
  return holders;
}

/** Counts the occurrences of each alias as those of the symbol whose name it takes. */
function merge(occurrences: number[], aliases: ReadonlyMap<number, number>, symbolCount: number): void {
  const targets = new Int32Array(symbolCount);
  for (const [alias, symbol] of aliases) targets[alias] = aliases.get(symbol) ?? symbol;
  for (let index = 0; index < occurrences.length; index++) {
    if (targets[occurrences[index]] !== 0) occurrences[index] = targets[occurrences[index]];
  }
}

interface Naming {
  readonly short: ShortNamer | null;
  /** Whether the outermost scope is shared with other scripts. */
  readonly isGlobalScope: boolean;
  readonly pinned: FixedNames;
}

function nameScopes(
  survey: Survey,
  registry: Registry,
  { bindings, features }: Snapshot,
  { short, isGlobalScope, pinned }: Naming,
): void {
  const { symbols } = bindings;
  const readable = new ReadableNamer(registry, survey);
  // A `with` object or evaluated code is likely to have a one-letter name of its own, so temporaries keep long ones.
  const isDynamic = features.has("with") || features.has("direct-eval");
  const isPinnedSymbol = (symbol: number) => pinned.has(symbol);
  const isGenerated = (symbol: number) => (symbols[symbol].flags & GENERATED) !== 0;

  for (const scope of survey.scopes) {
    let unnamed = scope.symbols;
    if (unnamed === null) continue;
    if (pinned.size > 0 && unnamed.some(isPinnedSymbol)) {
      for (const symbol of unnamed.filter(isPinnedSymbol)) {
        registry.assign(symbol, registry.slot(pinned.get(symbol)!), scope);
      }
      unnamed = unnamed.filter((symbol) => !isPinnedSymbol(symbol));
    }
    // The scripts of a page share their top level, where one's helper `e` would replace another's.
    if (short === null || (isGlobalScope && scope.parent === null)) {
      readable.name(unnamed, scope);
    } else if (isDynamic) {
      readable.name(unnamed.filter(isGenerated), scope);
      short.name(unnamed.filter((symbol) => !isGenerated(symbol)), scope);
    } else {
      short.name(unnamed, scope);
    }
  }
}
