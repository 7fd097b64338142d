// Gives the chunks the runtime helpers that their drafts mention.
import { placeRuntime } from "../order/groups.ts";
import type { Group, Kept, Variable } from "../model.ts";
import { keepVariable, keptOf, settle, shake, type Unit } from "../shake/shake.ts";
import type { Context, Draft } from "./draft.ts";

function helpersOf({ mentions, binder }: Draft): Variable[] {
  return [...mentions.keys()].filter(({ owner, slot }) => owner === binder.graph.runtime && slot >= 0);
}

/**
 * If a manual chunk shared its helpers, it would change whenever the application came to use another. Only modules that
 * wait must share them, since one counter orders them all.
 */
export function hasOwnHelpers({ kind, members }: Group): boolean {
  return kind === "manual" && !members.some(({ isAsync }) => isAsync);
}

function keepHelpers(unit: Unit, drafts: readonly Draft[]): Kept {
  for (const helper of drafts.flatMap(helpersOf)) keepVariable(unit, helper);
  settle(unit);
  return keptOf(unit, unit.binder.graph.runtime);
}

/** What is kept of the runtime in each group that holds any of it. That may be a new one, which is added to `groups`. */
export function placeHelpers({ unit, binder }: Context, drafts: readonly Draft[], groups: Group[]): Map<Group, Kept> {
  const users = drafts.filter((draft) => helpersOf(draft).length > 0);
  const sharing = users.filter(({ group }) => !hasOwnHelpers(group));
  const homes = new Map<Group, Kept>();
  for (const draft of users) {
    if (hasOwnHelpers(draft.group)) homes.set(draft.group, keepHelpers(shake(binder, []), [draft]));
  }
  if (sharing.length === 0) return homes;
  const kept = keepHelpers(homes.size === 0 ? unit : shake(binder, []), sharing);
  const home = placeRuntime(sharing.map(({ group }) => group), groups);
  keptOf(unit, binder.graph.runtime).group = home;
  return homes.set(home, kept);
}
