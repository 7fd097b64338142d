// Finds which modules a name comes from through `export *`.
import { isUnloaded, type Module } from "../model.ts";
import { closure, depthFirst } from "../../algorithms/traverse.ts";

/** Each name that a module's stars lead to, with the modules that export it. */
type StarTable = Map<string, Module[]>;

/** One search along all the stars of the graph. */
interface StarIndex {
  /** The one module behind a star that exports each name, or null if several do. */
  readonly soleOwners: Map<string, Module | null>;
  /** By module: its place in the search, and the end of the places that the search went on to from it. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

export interface StarCache {
  readonly ranked: readonly Module[];
  readonly hasDynamicStars: boolean;
  index: StarIndex | null;
  /** The modules whose stars lead to one that was not loaded. Null until that is asked. */
  incomplete: ReadonlySet<Module> | null;
  readonly tables: Map<Module, StarTable>;
  readonly dynamic: Map<Module, readonly Module[]>;
  readonly answers: Map<Module, Map<string, readonly Module[]>>;
}

/**
 * A table costs all the names below a module, and following one name costs the length of the chain. A long chain
 * stays linear when a few names are followed, and a table is made for a module that is asked for more.
 */
const MOST_NAMES_TO_FOLLOW = 4;

function starsOf({ summary, targets }: Module): Module[] {
  return summary.exportStars.map((record) => targets[record]!);
}

export function createStarCache(ranked: readonly Module[]): StarCache {
  const hasDynamicStars = ranked.some((module) => starsOf(module).some(({ kind }) => kind !== "esm"));
  return {
    ranked,
    hasDynamicStars,
    index: null,
    incomplete: null,
    tables: new Map(),
    dynamic: new Map(),
    answers: new Map(),
  };
}

function indexStars(ranked: readonly Module[]): StarIndex {
  const soleOwners = new Map<string, Module | null>();
  const starts = new Int32Array(ranked.length);
  const ends = new Int32Array(ranked.length);
  const roots = ranked.filter(({ summary }) => summary.exportStars.length > 0).reverse();
  let place = 0;
  depthFirst<Module | null>(null, {
    next(module) {
      if (module === null) return roots;
      starts[module.id] = place++;
      for (const name of module.exports.keys()) soleOwners.set(name, soleOwners.has(name) ? null : module);
      return starsOf(module);
    },
    finish(module) {
      if (module !== null) ends[module.id] = place;
    },
  });
  return { soleOwners, starts, ends };
}

/** The owners of `name` behind the stars of `module`, where that takes no table: most names have one owner in all. */
function evidentOwners(cache: StarCache, module: Module, name: string): readonly Module[] | undefined {
  const { soleOwners, starts, ends } = cache.index ??= indexStars(cache.ranked);
  const owner = soleOwners.get(name);
  if (owner === undefined) return [];
  if (owner === null) return undefined;
  const isBelow = starts[owner.id] > starts[module.id] && starts[owner.id] < ends[module.id];
  return isBelow ? [owner] : undefined;
}

export function starTable(cache: StarCache, module: Module): StarTable {
  let table = cache.tables.get(module);
  if (table !== undefined) return table;
  cache.tables.set(module, table = new Map());
  for (const source of closure(starsOf(module), starsOf)) {
    for (const name of source.exports.keys()) {
      if (name === "default") continue;
      const owners = table.get(name);
      if (owners === undefined) table.set(name, [source]);
      else owners.push(source);
    }
  }
  return table;
}

function ownersInTable(cache: StarCache, module: Module, name: string): readonly Module[] {
  const owners = starTable(cache, module).get(name) ?? [];
  if (owners.length < 2) return owners;
  // A module's own export hides those of its stars.
  const visible = closure([module], (source) => source.exports.has(name) ? [] : starsOf(source));
  return owners.filter((owner) => visible.has(owner));
}

/** The modules whose own export `name` is an export of `module`, which has none of that name itself. */
export function starOwners(cache: StarCache, module: Module, name: string): readonly Module[] {
  if (name === "default" || module.summary.exportStars.length === 0) return [];
  const passed: Map<string, readonly Module[]>[] = [];
  let owners: readonly Module[] | undefined;
  for (let current = module; owners === undefined;) {
    const { exportStars } = current.summary;
    let answers = cache.answers.get(current);
    if (answers === undefined) cache.answers.set(current, answers = new Map());
    owners = current.exports.has(name) ? [current] : answers.get(name);
    if (owners !== undefined) break;
    if (exportStars.length !== 1 || current.isCyclic || answers.size >= MOST_NAMES_TO_FOLLOW) {
      owners = evidentOwners(cache, current, name) ?? ownersInTable(cache, current, name);
    } else {
      passed.push(answers);
      current = current.targets[exportStars[0]]!;
    }
  }
  for (const answers of passed) answers.set(name, owners);
  return owners;
}

/** Whether the stars of `module` may have names that are not known, since nothing wanted them. */
export function hasUnloadedStars(cache: StarCache, module: Module): boolean {
  if (cache.incomplete === null) {
    const users = new Map<Module, Module[]>(cache.ranked.map((each) => [each, []]));
    for (const user of cache.ranked) for (const source of starsOf(user)) users.get(source)!.push(user);
    cache.incomplete = closure(cache.ranked.filter(isUnloaded), (source) => users.get(source)!);
  }
  return cache.incomplete.has(module);
}

/** The modules among all that the stars of `module` lead to whose names are not known until they run. */
export function dynamicStars(cache: StarCache, module: Module): readonly Module[] {
  if (!cache.hasDynamicStars) return [];
  const passed: Module[] = [];
  let current = module;
  let found = cache.dynamic.get(current);
  while (found === undefined) {
    passed.push(current);
    const stars = starsOf(current);
    if (stars.length === 1 && stars[0].kind === "esm" && !current.isCyclic) {
      found = cache.dynamic.get(current = stars[0]);
    } else found = [...closure(stars, starsOf)].filter(({ kind }) => kind !== "esm");
  }
  for (const each of passed) cache.dynamic.set(each, found);
  return found;
}
