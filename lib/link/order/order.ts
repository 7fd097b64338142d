// Decides what each kept module needs before it runs, and which modules run only on demand.
import { IS_READ_AT_LOAD, IS_VAR, IS_WRITTEN, READS_STATE } from "../../linkage/summary.ts";
import { declaredFlags, readsPlainData } from "../shake/traits.ts";
import { checkAwaitSupport, reportAsyncRequire } from "../messages.ts";
import { isStatic, type Kept, type Module } from "../model.ts";
import { keptOf, type Unit } from "../shake/shake.ts";
import { isSloppy } from "./strictness.ts";
import { closure, spread } from "../../algorithms/traverse.ts";

/** A module with no code gives its needs to its importers. Copying long lists along a chain would be quadratic. */
const MOST_NEEDS_TO_HAND_ON = 64;

/** `export const first = counter` has no effects, but its value depends on when it runs. */
function readsChangingImport({ module, references }: Kept): boolean {
  const { flags } = module.summary.references;
  for (let reference = 0; reference < flags.length; reference++) {
    if ((flags[reference] & IS_READ_AT_LOAD) === 0 || references[reference] === 0) continue;
    const binding = module.bindings[reference];
    const owner = binding?.variable?.owner ?? module;
    const changing = module.isCyclic && owner.isCyclic ? IS_WRITTEN | IS_VAR : IS_WRITTEN;
    if (owner !== module && (declaredFlags(binding) & changing) !== 0) return true;
  }
  return false;
}

export function markSensitive(unit: Unit): void {
  for (const kept of unit.kept.values()) {
    kept.isSensitive ||= kept.module.kind === "interop" || (kept.flags & READS_STATE) !== 0 ||
      readsChangingImport(kept) || readsPlainData(kept);
  }
}

/** What a kept module needs, before those with no code are left out. */
type NeedsOf = (kept: Kept) => readonly Module[];

function importersOf({ importers }: Module): readonly Module[] {
  return importers;
}

/** The followed imports, each with the owners in `direct` that are reached through its record. */
function inRecordOrder(
  module: Module,
  isFollowed: (target: Module) => boolean,
  direct: readonly (readonly [Module, number])[],
): Module[] {
  const needed: Module[] = [];
  let next = 0;
  for (let record = 0; record <= module.targets.length; record++) {
    const target = module.targets.at(record);
    if (target && isFollowed(target) && isStatic(module.summary.imports[record])) needed.push(target);
    for (; next < direct.length && direct[next][1] === record; next++) needed.push(direct[next][0]);
  }
  return needed;
}

/**
 * To follow every import would tie each user of a barrel file to all that any entry takes from it. So an import is
 * followed only where order matters, and a module otherwise needs just the owners of the variables that it uses.
 */
function splitNeeds(unit: Unit, included: readonly Module[], leadsToKept: ReadonlySet<Module>): NeedsOf {
  const matters = closure(
    included.filter((module) => module.hasEffects || unit.kept.get(module)!.isSensitive),
    (module) => module.sideEffects ? module.importers : [],
  );
  // Where a cycle is entered decides its order, so every way to one is kept.
  const cyclic = included.filter(({ isCyclic }) => isCyclic);
  const leadsToCycle = closure(cyclic, importersOf);
  const isAlwaysFollowed = (target: Module) => (target.sideEffects && matters.has(target)) || leadsToCycle.has(target);
  const belowCycles = closure(cyclic, ({ imports }) => imports.filter(isAlwaysFollowed));
  // A barrel with effects of its own runs them among the modules that it passes on.
  const passers = new Set([...unit.routes].map(({ module }) => module));
  const belowPassers = closure(passers, ({ imports }) => imports.filter((target) => leadsToKept.has(target)));
  const placeOf = (module: Module) => passers.has(module) ? -1 : module.rank;

  return ({ module, owners }) => {
    if (belowPassers.has(module)) return module.imports.filter((target) => leadsToKept.has(target));
    const direct = [...owners!].filter(([owner]) =>
      !leadsToCycle.has(owner) && !(module.isCyclic && belowCycles.has(owner))
    );
    direct.sort((first, second) => first[1] - second[1] || placeOf(first[0]) - placeOf(second[0]));
    return inRecordOrder(module, isAlwaysFollowed, direct);
  };
}

/** Whether the options spread the modules of even one entry over several chunks. */
export function isRearranged({ isSplit, binder: { graph: { settings, input } } }: Unit): boolean {
  return isSplit && (settings.preserveModules || input.modules.some(({ chunkName }) => chunkName !== undefined));
}

function needsRule(unit: Unit, isSpread: boolean): NeedsOf {
  const included = [...unit.kept.values()].filter(({ isIncluded }) => isIncluded).map(({ module }) => module);
  const leadsToKept = closure(included, importersOf);
  if (isSpread) return splitNeeds(unit, included, leadsToKept);
  const isFollowed = (target: Module) => leadsToKept.has(target);
  return ({ module: { imports } }) => imports.every(isFollowed) ? imports : imports.filter(isFollowed);
}

function hasOwnCode({ liveVariables }: Unit, { module, hasParts, isIncluded }: Kept): boolean {
  return hasParts || module.kind !== "esm" || (isIncluded && module.summary.hasLegalComments) ||
    module.madeUpVariables.some((variable) => liveVariables.has(variable!));
}

/** The needs of `kept` without repeats, and with each one that is skipped replaced by its own. */
function flattenNeeds(kept: Kept, skipped: ReadonlySet<Kept>): Kept[] {
  const needs: Kept[] = [];
  const add = (need: Kept) => {
    if (need.lastUser !== kept) needs.push(need);
    need.lastUser = kept;
  };
  for (let index = 0; index < kept.needs.length; index++) {
    const need = kept.needs[index];
    if (!need.hasParts && skipped.has(need)) need.needs.forEach(add);
    else add(need);
  }
  return needs;
}

function inRankOrder({ kept, binder }: Unit): Kept[] {
  // Numbers sort several times as fast as objects do.
  const ranks = new Int32Array([...kept.keys()].map(({ rank }) => rank)).sort();
  return Array.from(ranks, (rank) => kept.get(binder.ranked[rank])!);
}

/** Sets each module's `needs`, and gives the modules by rank. `isSpread` is whether there may be several chunks. */
export function findNeeds(unit: Unit, isSpread: boolean): Kept[] {
  const needsOf = needsRule(unit, isSpread);
  const keep = (module: Module) => keptOf(unit, module);
  // This loop also reaches the modules that it adds, which are those that only lead to others.
  for (const kept of unit.kept.values()) kept.needs = needsOf(kept).map(keep);

  const skipped = new Set<Kept>();
  const ranked = inRankOrder(unit);
  for (const kept of ranked) {
    kept.needs = flattenNeeds(kept, skipped);
    const handsOn = !kept.module.isCyclic && kept.needs.length <= MOST_NEEDS_TO_HAND_ON && !hasOwnCode(unit, kept);
    if (handsOn) skipped.add(kept);
  }
  return ranked;
}

function awaits({ module, isIncluded }: Kept): boolean {
  return isIncluded && module.summary.hasTopLevelAwait;
}

export function hasAwait({ kept }: Unit): boolean {
  return [...kept.values()].some(awaits);
}

function usersOf({ users }: Kept): readonly Kept[] {
  return users;
}

/** Sets `isAnchored` for `seeds` and all that need them. */
export function anchor(seeds: readonly Kept[]): void {
  spread(seeds, usersOf, (kept) => {
    if (kept.isAnchored) return false;
    // Another member of its cycle could see whether it has run.
    kept.isSensitive ||= kept.module.isCyclic && kept.hasParts;
    return kept.isAnchored = true;
  });
}

/** Sets `isAnchored` and `isAsync`, which pass from a module to those that need it. */
export function markWaiting(unit: Unit): void {
  const all = [...unit.kept.values()];
  for (const kept of all) kept.needs.forEach((need) => need.users.push(kept));
  anchor(all.filter(({ isSensitive }) => isSensitive));
  for (const kept of closure(all.filter(awaits), usersOf)) kept.isAsync = true;
}

/** Reports what cannot wait: an old target, a `require()`, or an import in a CommonJS module. */
export function checkWaiting(unit: Unit): void {
  for (const kept of unit.kept.values()) {
    const { module, records, isAsync } = kept;
    if (isAsync) checkAwaitSupport(unit.binder.graph, kept);
    const cannotWait = module.kind === "cjs" && isAsync;
    for (const record of cannotWait ? module.targets.keys() : records) {
      const { kind } = module.summary.imports[record];
      const target = module.targets[record] && unit.kept.get(module.targets[record]);
      if (target?.isAsync && (kind === "require-call" || kind === "import-statement")) {
        reportAsyncRequire(unit.binder.graph, module, record, target);
      }
    }
  }
}

/** Wraps `seeds` and all that they need. */
export function wrap(seeds: readonly Kept[]): void {
  for (const kept of closure(seeds, ({ needs }) => needs)) kept.isWrapped = kept.module.kind !== "external";
}

/** Wraps CommonJS, what is loaded at run time, and what needs a function for its `using` or "use strict". */
export function wrapOnDemand(unit: Unit): void {
  const { format, preserveModules } = unit.binder.graph.settings;
  const hasSloppyCode = format !== "esm" && [...unit.kept.values()].some(isSloppy);
  const seeds: Kept[] = [];
  for (const kept of unit.kept.values()) {
    const { kind, summary, importers } = kept.module;
    for (const loaded of kept.loads) seeds.push(loaded);
    // A CommonJS entry that nothing loads is already what the "cjs" format wants.
    if (kind === "cjs" && format !== "cjs") seeds.push(kept);
    const needsOwnScope = summary.hasTopLevelUsing ||
      (hasSloppyCode && summary.format === "none" && summary.hasUseStrict);
    if (needsOwnScope && kept.hasParts && importers.length > 0 && !preserveModules) seeds.push(kept);
  }
  wrap(seeds);
}
