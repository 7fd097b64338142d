// What merging must know of each chunk: which entries load it, and whether its modules may be made to wait.
import { addBit, type Bits, countMissing, emptyBits, hasBit } from "../../algorithms/bits.ts";
import { closure, depthFirst } from "../../algorithms/traverse.ts";
import type { Entry, Group, Kept } from "../model.ts";
import type { Unit } from "../shake/shake.ts";
import { dependenciesOf } from "./groups.ts";

function lazyTargetsOf({ entryByModule }: Unit, { module, records }: Kept): Entry[] {
  return records.flatMap((record) => {
    const target = module.summary.imports[record].kind === "dynamic-import" ? module.targets[record] : null;
    const entry = target === null ? undefined : entryByModule.get(target.source ?? target);
    return entry?.kind === "dynamic" ? entry : [];
  });
}

/**
 * For each group, the entries that have it loaded when they run. The target of an `import()` also has all that every
 * entry which asks for it has, so the chunks of a page cost its lazy routes nothing.
 */
export function entriesLoading(
  unit: Unit,
  groups: readonly Group[],
  importsOf: (group: Group) => readonly Group[],
): Map<Group, Bits> {
  const { entries } = unit;
  const loading = new Map(groups.map((group) => [group, emptyBits(entries.length)]));
  const askers = new Map(entries.map((entry) => [entry, emptyBits(entries.length)]));
  const asked = new Map(groups.map((group) => [group, group.members.flatMap((kept) => lazyTargetsOf(unit, kept))]));
  entries.forEach((entry, place) => {
    for (const group of closure([groups[place], entry.kept.group!], importsOf)) {
      addBit(loading.get(group)!, place);
      for (const target of asked.get(group)!) if (target !== entry) addBit(askers.get(target)!, place);
    }
  });
  // Each target comes after the first entry that asks for it. What one pass misses only makes merging more careful.
  entries.forEach((entry, place) => {
    if (entry.kind !== "dynamic") return;
    for (const bits of loading.values()) {
      if (!hasBit(bits, place) && countMissing(askers.get(entry)!, bits) === 0) addBit(bits, place);
    }
  });
  return loading;
}

function isExternalWithEffects({ module }: Kept): boolean {
  return module.kind === "external" && module.sideEffects;
}

/**
 * An `import` of an external cannot be wrapped. So a chunk that has one must load as it did, and a chunk whose effects
 * come before one must go on running them as it loads.
 */
export function boundByExternals({ entries, kept: all }: Unit): Set<Group> {
  const bound = new Set<Group>();
  if (![...all.values()].some(isExternalWithEffects)) return bound;
  for (const kept of all.values()) {
    if (kept.group !== null && dependenciesOf(kept).some(isExternalWithEffects)) bound.add(kept.group);
  }
  for (const entry of entries) {
    const earlier: Kept[] = [];
    depthFirst(entry.kept, {
      next: ({ needs }) => needs,
      finish(kept) {
        if (isExternalWithEffects(kept)) earlier.splice(0).forEach(({ group }) => bound.add(group!));
        else if (kept.isSensitive && kept.group !== null && !kept.isWrapped) earlier.push(kept);
      },
    });
  }
  return bound;
}
