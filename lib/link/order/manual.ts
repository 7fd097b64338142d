// `manualChunks`: moves the modules that the user has named, and all that they import, out of the entries' chunks.
import { closure } from "../../algorithms/traverse.ts";
import type { Group, Kept } from "../model.ts";
import type { Unit } from "../shake/shake.ts";
import { createGroup, dependenciesOf, isInUse } from "./groups.ts";

/** For each module that named ones import and that has no name itself, the names of their chunks. */
function importingChunks(named: ReadonlyMap<Kept, string>): Map<Kept, string[]> {
  const importing = new Map<Kept, string[]>();
  const isUnnamed = (kept: Kept) => kept.group !== null && !named.has(kept);
  for (const name of [...new Set(named.values())].sort()) {
    const members = [...named.keys()].filter((kept) => named.get(kept) === name);
    for (const kept of closure(members, (member) => dependenciesOf(member).filter(isUnnamed))) {
      if (isUnnamed(kept)) importing.set(kept, [...importing.get(kept) ?? [], name]);
    }
  }
  return importing;
}

/**
 * A package that one manual chunk imports goes into it. A file of the project, or a package that several import, goes
 * into a chunk without a name. No choice depends on the entries, so that they cannot change a manual chunk's hash.
 */
export function withManualChunks({ binder: { graph } }: Unit, groups: readonly Group[]): Group[] {
  const named = new Map<Kept, string>();
  for (const kept of groups.flatMap(({ members }) => members)) {
    const name = graph.input.modules[kept.module.index]?.chunkName;
    if (name !== undefined) named.set(kept, name);
  }

  const manual = new Map<string, Group>();
  const move = (kept: Kept, key: string, name: string | null) => {
    if (!manual.has(key)) {
      manual.set(key, createGroup(null, kept.group!.firstEntry, "manual", name === null ? null : { name }));
    }
    kept.group = manual.get(key)!;
    kept.group.members.push(kept);
  };
  for (const [kept, name] of named) move(kept, name, name);
  for (const [kept, names] of importingChunks(named)) {
    const { source, summary, external } = kept.module;
    const nameOfSource = source === null ? undefined : named.get(kept.loads[0]);
    const comesAlong = names.length === 1 && (external !== null || (source?.summary ?? summary).isDependency);
    const name = nameOfSource ?? (comesAlong ? names[0] : null);
    move(kept, name ?? JSON.stringify(names), name);
  }

  for (const group of groups) group.members = group.members.filter((kept) => kept.group === group);
  return [...groups.filter(isInUse), ...manual.values()];
}
