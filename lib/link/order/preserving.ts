// `preserveModules`: a chunk for each module, which imports the chunks of what the module needs, in order. The engine
// then runs them as it would the source, so nothing is scheduled. A wrapped module does not run as its chunk loads, and
// is imported through a second chunk that calls it.
import { stronglyConnected } from "../../algorithms/components.ts";
import { closure } from "../../algorithms/traverse.ts";
import { IS_READ_AT_LOAD } from "../../linkage/summary.ts";
import { choosesRequiredValue } from "../bind/bind.ts";
import { type Entry, type Group, type Kept, type Module, NAMESPACE } from "../model.ts";
import type { Unit } from "../shake/shake.ts";
import { asksIfMain } from "../write/import_meta.ts";
import { usesCommonJsNames } from "../write/node_names.ts";
import { createGroup, dependenciesOf } from "./groups.ts";

function cyclesOf(ranked: readonly Kept[]): Kept[][] {
  const cyclic = ranked.filter(({ module }) => module.isCyclic);
  const places = new Map(cyclic.map((kept, place) => [kept, place]));
  const edges = cyclic.map(({ needs }) => needs.flatMap((need) => places.get(need) ?? []));
  return stronglyConnected(edges).map((component) => component.map((place) => cyclic[place]));
}

/** To import the owner of a variable that the source takes through another module could run that owner early. */
function usesIndirectly({ kept }: Unit, { owners, needs }: Kept): boolean {
  const needed = new Set(needs);
  return [...owners!.keys()].some((owner) => !needed.has(kept.get(owner)!));
}

function readsCycleAtLoad({ module, references }: Kept): boolean {
  return module.summary.references.flags.some((flags, reference) => {
    const owner = module.bindings[reference]?.variable?.owner ?? module;
    return (flags & IS_READ_AT_LOAD) !== 0 && references[reference] === 1 && owner !== module && owner.isCyclic;
  });
}

/** Whether a module has what the source has ready before any module runs, but a file only once it starts. */
function isSetUpLate({ binder, liveVariables }: Unit, kept: Kept): boolean {
  const { module } = kept;
  return binder.graph.settings.format === "cjs" || module.summary.keptNames.length > 0 || usesCommonJsNames(kept) ||
    module.madeUpVariables.some((variable) => liveVariables.has(variable!));
}

/** The members of the cycles that files which import each other would not run as the source does. */
function delicateCycles(unit: Unit, ranked: readonly Kept[]): Kept[] {
  return cyclesOf(ranked).filter((cycle) => {
    if (cycle.some((kept) => usesIndirectly(unit, kept))) return true;
    const looksEarly = cycle.some((kept) => kept.isSensitive || readsCycleAtLoad(kept));
    return looksEarly && cycle.some((kept) => isSetUpLate(unit, kept));
  }).flat();
}

/** An entry's file has the entry's exports and no others, so it holds the code only if other files need no others. */
function holdsOwnCode({ binder, liveVariables }: Unit, { kept: { module, isWrapped } }: Entry): boolean {
  if (isWrapped || liveVariables.has(module.madeUpVariables[~NAMESPACE]!)) return false;
  if (binder.graph.settings.format === "esm" || module.importers.length === 0) return true;
  // `module.exports` is replaced only after the entry's own imports have run.
  return !module.isCyclic && !choosesRequiredValue(binder, module);
}

/** What must be wrapped for the sake of its file. An entry that lies apart is told whether it is the main module first. */
export function unableToRunInPlace(unit: Unit, ranked: readonly Kept[]): Kept[] {
  const told = unit.entries.filter((entry) => asksIfMain(entry) && !holdsOwnCode(unit, entry));
  return delicateCycles(unit, ranked).concat(told.map(({ kept }) => kept));
}

/**
 * A file of CommonJS cannot wait. And modules that wait are ordered either all by the engine or all by our helper: a
 * file that only awaits a wrapped module would change the turns of its importers.
 */
export function unableToWaitInPlace({ kept, binder }: Unit): Kept[] {
  const waiting = [...kept.values()].filter(({ isAsync }) => isAsync);
  return binder.graph.settings.format === "cjs" || waiting.some(({ isWrapped }) => isWrapped) ? waiting : [];
}

/** Each file loads an external for itself, be it with `import` or with `require`. */
function isLoadedInPlace({ module, isWrapped }: Kept): boolean {
  return module.external !== null && !isWrapped;
}

function labelOf(module: Module): Group["label"] {
  return module.index === -1 ? { addedFor: module.path } : { module: module.index };
}

/** Sets each module's `group`, and gives the groups with their steps and imports: first one for each entry. */
export function preservedGroups(unit: Unit): Group[] {
  const [firstEntry] = unit.entries;
  const groups: Group[] = [];
  const addGroup = (entry: Entry | null, label: Group["label"]) =>
    groups[groups.push(createGroup(entry, firstEntry, "preserved", label)) - 1];
  for (const entry of unit.entries) {
    const { kept } = entry;
    if (holdsOwnCode(unit, entry)) kept.group = addGroup(entry, labelOf(kept.module));
    else addGroup(entry, { addedFor: kept.module.path });
  }
  const housed = [...closure(unit.entries.map(({ kept }) => kept), dependenciesOf)]
    .filter((kept) => !isLoadedInPlace(kept));
  for (const kept of housed) (kept.group ??= addGroup(null, labelOf(kept.module))).members.push(kept);

  const starters = new Map<Kept, Group>();
  const start = (group: Group, kept: Kept): Group => {
    group.imports = [kept.group!];
    if (kept.isWrapped) group.steps = [{ kind: "call", kept, group }];
    return group;
  };
  const fileOf = (kept: Kept): Group | Module => kept.group ?? kept.module;
  const running = (kept: Kept): Group | Module => {
    if (!kept.isWrapped) return fileOf(kept);
    if (!starters.has(kept)) starters.set(kept, start(addGroup(null, { addedFor: kept.module.path }), kept));
    return starters.get(kept)!;
  };
  for (const kept of housed) {
    const group = kept.group!;
    const imports = new Set([...kept.needs.map(kept.isWrapped ? fileOf : running), ...kept.loads.map(fileOf)]);
    imports.delete(group);
    group.imports = [...imports];
    if (!kept.isWrapped) group.steps = [{ kind: "run", kept, group }];
  }
  unit.entries.forEach(({ kept }, place) => {
    if (kept.group !== groups[place]) start(groups[place], kept);
  });
  return groups;
}
