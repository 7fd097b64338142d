// Shares the kept modules out among chunks, in the way that the options ask for, and says how each one runs.
import type { Group } from "../model.ts";
import type { Unit } from "../shake/shake.ts";
import { formGroups } from "./groups.ts";
import { withManualChunks } from "./manual.ts";
import { withoutSmallChunks } from "./merging.ts";
import {
  checkWaiting,
  findNeeds,
  hasAwait,
  isRearranged,
  markSensitive,
  markWaiting,
  wrap,
  wrapOnDemand,
} from "./order.ts";
import { makePassive } from "./passive.ts";
import { preservedGroups, unableToRunInPlace, unableToWaitInPlace } from "./preserving.ts";
import { schedule } from "./schedule.ts";

export function scheduledGroups(unit: Unit): Group[] {
  const { preserveModules, minChunkSize } = unit.binder.graph.settings;
  const isSpread = unit.entries.length > 1 || isRearranged(unit);
  // One chunk that awaits nothing runs in the order of the source, whatever its modules do.
  const mayBeOutOfOrder = isSpread || hasAwait(unit);
  if (mayBeOutOfOrder) markSensitive(unit);
  const ranked = findNeeds(unit, isSpread);
  // This goes by what is sensitive in itself, which `markWaiting` then adds to.
  if (preserveModules) wrap(unableToRunInPlace(unit, ranked));
  if (mayBeOutOfOrder) {
    markWaiting(unit);
    checkWaiting(unit);
  }
  wrapOnDemand(unit);
  if (preserveModules) {
    wrap(unableToWaitInPlace(unit));
    return preservedGroups(unit);
  }

  let groups = formGroups(unit, ranked);
  if (isSpread) {
    groups = withManualChunks(unit, groups);
    if (minChunkSize > 0) groups = withoutSmallChunks(unit, groups);
    makePassive(groups);
  }
  schedule(unit, groups);
  return groups;
}
