// A passive chunk can be loaded at any time, by any entry, and even in a cycle of chunks, because loading it does
// nothing that can be observed. Its other modules are wrapped, and the entries call them in the order of the source.
// All that a passive chunk imports is passive too.
import { stronglyConnected } from "../../algorithms/components.ts";
import { closure, depthFirst } from "../../algorithms/traverse.ts";
import { type Group, isPassive, type Kept } from "../model.ts";
import { importedGroups } from "./groups.ts";
import { anchor } from "./order.ts";

/** The members that need a module of a chunk which imports theirs in turn, and so may not have been loaded yet. */
function needingAcrossCycles(groups: readonly Group[]): Kept[] {
  const places = new Map(groups.map((group, place) => [group, place]));
  const edges = groups.map((group) => importedGroups(group).map((imported) => places.get(imported)!));
  return stronglyConnected(edges).flatMap((component) => {
    const cycle = new Set<Group | null>(component.map((place) => groups[place]));
    return component.flatMap((place) => groups[place].members).filter((kept) =>
      kept.needs.some(({ group }) => group !== kept.group && cycle.has(group))
    );
  });
}

function sortKey({ module: { path, kind, isNodeInterop } }: Kept): string {
  return `${path}\0${kind}\0${isNodeInterop}`;
}

/** The order owes nothing to the modules outside, so an edit to those leaves the chunk as it is. */
function arrange(group: Group): void {
  const keys = new Map(group.members.map((kept) => [kept, sortKey(kept)]));
  group.members.sort((first, second) => {
    const [one, other] = [keys.get(first)!, keys.get(second)!];
    return one < other ? -1 : Number(one > other);
  });
  const runsHere = (kept: Kept) => kept.group === group && !kept.isWrapped;
  depthFirst<Kept | null>(null, {
    next: (kept) => (kept?.needs ?? group.members).filter(runsHere),
    finish(kept) {
      if (kept !== null) group.steps.push({ kind: "run", kept, group });
    },
  });
}

/** Wraps what cannot run as a passive chunk loads, and gives those chunks their steps. */
export function makePassive(groups: readonly Group[]): void {
  const passive = groups.filter(isPassive);
  if (passive.length === 0) return;
  const members = passive.flatMap((group) => group.members);
  // Where a cycle of modules is entered decides its order, and only an entry knows that.
  anchor(members.filter(({ module }) => module.isCyclic));
  const loaded = new Set(groups.flatMap((group) => group.members).flatMap(({ loads }) => loads));
  const needsFunction = (kept: Kept) =>
    loaded.has(kept) || kept.module.kind === "cjs" || (kept.isWrapped && kept.module.summary.hasUseStrict);
  const seeds = members.filter((kept) => kept.isAnchored || needsFunction(kept));
  const passiveUsers = ({ users }: Kept) => users.filter(({ group }) => group !== null && isPassive(group));
  const wrapped = closure(seeds.concat(needingAcrossCycles(passive)), passiveUsers);
  // The rest can run at any time, so that one of their importers is wrapped need not change the chunk.
  for (const kept of members) kept.isWrapped = wrapped.has(kept);
  passive.forEach(arrange);
}
