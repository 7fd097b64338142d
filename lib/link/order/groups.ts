// Code splitting: modules that the same entries reach share a chunk.
import type { Entry, Group, Kept } from "../model.ts";
import type { Unit } from "../shake/shake.ts";
import { closure } from "../../algorithms/traverse.ts";

/** A set of entries. Each entry in turn splits the sets that it touches, so no set is ever written out. */
interface EntrySet {
  readonly group: Group;
  /** This set with the entry whose turn it is. */
  extended: EntrySet | null;
  extendedBy: Entry | null;
}

function createGroup(entry: Entry | null, firstEntry: Entry): Group {
  return { entry, firstEntry, members: [], steps: [], imports: [] };
}

function entrySet(entry: Entry | null, firstEntry: Entry): EntrySet {
  return { group: createGroup(entry, firstEntry), extended: null, extendedBy: null };
}

export function dependenciesOf({ needs, loads }: Kept): readonly Kept[] {
  return loads.length === 0 ? needs : needs.concat(loads);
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

/** Puts the runtime in a chunk that all of its `users` load anyway, or else in a new one. */
export function placeRuntime(runtime: Kept, users: readonly Group[], groups: Group[]): void {
  const counts = new Map<unknown, number>();
  for (const user of users) {
    for (const loaded of [user, ...user.imports]) counts.set(loaded, (counts.get(loaded) ?? 0) + 1);
  }
  let home = groups.find((group) => counts.get(group) === users.length);
  if (home === undefined) groups.push(home = createGroup(null, users[0].firstEntry));
  runtime.group = home;
}
