// Code splitting: modules that the same entries reach share a chunk.
import { type Entry, type Group, isGroup, isPassive, type Kept } from "../model.ts";
import type { Unit } from "../shake/shake.ts";
import { closure } from "../../algorithms/traverse.ts";

/** A set of entries. Each entry in turn splits the sets that it touches, so no set is ever written out. */
interface EntrySet {
  readonly group: Group;
  /** This set with the entry whose turn it is. */
  extended: EntrySet | null;
  extendedBy: Entry | null;
}

export function createGroup(
  entry: Entry | null,
  firstEntry: Entry,
  kind: Group["kind"] = "plain",
  label: Group["label"] = null,
): Group {
  return { entry, firstEntry, kind, label, isAlwaysLoaded: false, members: [], steps: [], imports: [] };
}

export function isInUse({ entry, members }: Group): boolean {
  return entry !== null || members.length > 0;
}

function entrySet(entry: Entry | null, firstEntry: Entry): EntrySet {
  return { group: createGroup(entry, firstEntry), extended: null, extendedBy: null };
}

export function dependenciesOf({ needs, loads }: Kept): readonly Kept[] {
  return loads.length === 0 ? needs : needs.concat(loads);
}

/** The other groups that hold what a group's members depend on. */
export function importedGroups(group: Group): Group[] {
  const imported = new Set(group.members.flatMap(dependenciesOf).flatMap((kept) => kept.group ?? []));
  imported.delete(group);
  return [...imported];
}

/** Sets each module's `group`, and gives the groups: first one for each entry, then the shared ones. */
export function formGroups({ entries }: Unit, ranked: readonly Kept[]): Group[] {
  const sets = new Map<Kept, EntrySet>();
  const groups = entries.map((entry) => {
    const own = entrySet(entry, entry);
    for (const kept of closure([entry.kept], dependenciesOf)) {
      // Each chunk imports an external for itself.
      if (kept.module.kind === "external") continue;
      const set = sets.get(kept);
      if (set !== undefined && set.extendedBy !== entry) {
        set.extended = entrySet(null, set.group.firstEntry);
        set.extendedBy = entry;
      }
      sets.set(kept, set?.extended ?? own);
    }
    return own.group;
  });
  for (const kept of ranked) {
    const group = sets.get(kept)?.group;
    if (group === undefined) continue;
    if (group.entry === null && group.members.length === 0) groups.push(group);
    group.members.push(kept);
    kept.group = group;
  }
  return groups;
}

/** Helpers must be ready before their users load, which a cycle of chunks would not see to. */
function mayHoldRuntime(group: Group): boolean {
  return group.kind === "plain" || (group.kind === "merged" && !group.imports.some(isGroup));
}

/** The chunk for the runtime: one that all of its `users` load anyway, or else a new one. */
export function placeRuntime(users: readonly Group[], groups: Group[]): Group {
  const counts = new Map<unknown, number>();
  for (const user of users) {
    for (const loaded of [user, ...user.imports]) counts.set(loaded, (counts.get(loaded) ?? 0) + 1);
  }
  const isLoadedAnyway = (group: Group) =>
    counts.get(group) === users.length || (group.isAlwaysLoaded && isPassive(group));
  // A manual chunk would change with whatever else the home holds.
  const mayShare = users.every(({ kind }) => kind !== "manual");
  const home = mayShare ? groups.find((group) => mayHoldRuntime(group) && isLoadedAnyway(group)) : undefined;
  if (home !== undefined) return home;
  const [{ kind, firstEntry }] = users;
  const added = kind === "preserved"
    ? createGroup(null, firstEntry, kind, { addedFor: "runtime" })
    : createGroup(null, firstEntry);
  groups.push(added);
  return added;
}
