// `minChunkSize`: merges each small shared chunk into the one that makes entries load the fewest needless bytes. A
// merged chunk is passive, so the entries that now load more do not run more.
import { addBits, type Bits, countMissing, hasBit } from "../../algorithms/bits.ts";
import { closure } from "../../algorithms/traverse.ts";
import type { Group, Kept } from "../model.ts";
import type { Unit } from "../shake/shake.ts";
import { importedGroups, isInUse } from "./groups.ts";
import { boundByExternals, entriesLoading } from "./loading.ts";

/** A chunk while chunks are being merged. */
interface Candidate {
  readonly group: Group;
  size: number;
  /** The entries that load it. */
  readonly entries: Bits;
  /** All that it imports, directly or not, and itself. */
  readonly loads: Set<Candidate>;
}

function sizeOf({ binder: { graph } }: Unit, { module, parts }: Kept): number {
  const sizes = graph.input.modules[module.index]?.partSizes ?? [];
  return sizes.reduce((sum, size, part) => sum + size * parts[part], 0);
}

function candidatesOf(unit: Unit, groups: readonly Group[]): Candidate[] {
  const imports = new Map(groups.map((group) => [group, importedGroups(group)]));
  const importsOf = (group: Group) => imports.get(group)!;
  const loading = entriesLoading(unit, groups, importsOf);
  const shared = new Map<Group, Candidate>();
  for (const group of groups) {
    if (group.entry !== null) continue;
    const size = group.members.reduce((sum, kept) => sum + sizeOf(unit, kept), 0);
    shared.set(group, { group, size, entries: loading.get(group)!, loads: new Set() });
  }
  for (const { group, loads } of shared.values()) {
    for (const loaded of closure([group], importsOf)) loads.add(shared.get(loaded)!);
  }
  return [...shared.values()];
}

/** The bytes that the entries of `host` would load for `guest`, summed. Infinite if one may load `limit` or more. */
function waste(host: Candidate, guest: Candidate, limit: number): number {
  if (countMissing(host.entries, guest.entries) === 0) return 0;
  let most = 0;
  let sum = 0;
  for (const { size, entries } of guest.loads) {
    const count = countMissing(host.entries, entries);
    if (count > 0) most += size;
    if (most >= limit) return Infinity;
    sum += count * size;
  }
  return sum;
}

function bestPartner(small: Candidate, others: Iterable<Candidate>, limit: number): Candidate | null {
  let best: Candidate | null = null;
  let least = Infinity;
  for (const other of others) {
    if (other === small) continue;
    const forSmall = waste(small, other, limit);
    const total = forSmall < least ? forSmall + waste(other, small, limit) : Infinity;
    if (total < least) [best, least] = [other, total];
    if (least === 0) break;
  }
  return best;
}

function merge(host: Candidate, guest: Candidate, all: readonly Candidate[]): void {
  for (const kept of guest.group.members.splice(0)) {
    kept.group = host.group;
    host.group.members.push(kept);
  }
  host.size += guest.size;
  addBits(host.entries, guest.entries);
  const loads = [...new Set([...host.loads, ...guest.loads])].filter((loaded) => loaded !== guest);
  for (const { group, entries } of loads) {
    addBits(entries, host.entries);
    if (group.kind === "plain") group.kind = "merged";
  }
  for (const other of all) {
    if (other.loads.delete(guest) || other.loads.has(host)) loads.forEach((loaded) => other.loads.add(loaded));
  }
}

export function withoutSmallChunks(unit: Unit, groups: readonly Group[]): Group[] {
  const limit = unit.binder.graph.settings.minChunkSize;
  const all = candidatesOf(unit, groups);
  const bound = boundByExternals(unit);
  const isFree = ({ group, loads }: Candidate) =>
    group.kind === "plain" && ![...loads].some((loaded) => bound.has(loaded.group));
  const free = new Set(all.filter(isFree).sort((first, second) => first.size - second.size));
  // The smallest go first. A host may still be too small, so it gets another turn.
  const pending = new Set(free);
  for (const small of pending) {
    pending.delete(small);
    const host = small.size < limit ? bestPartner(small, free, limit) : null;
    if (host === null) continue;
    free.delete(small);
    merge(host, small, all);
    pending.add(host);
  }
  for (const { group, entries } of free) {
    group.isAlwaysLoaded = unit.entries.every((_, place) => hasBit(entries, place));
  }
  return groups.filter(isInUse);
}
