// Decides which parts and modules must stay even when nothing uses them.
import { NONE } from "../../algorithms/empty.ts";
import { HAS_EFFECTS } from "../../linkage/summary.ts";
import type { Graph } from "../graph.ts";
import type { Module } from "../model.ts";
import { hasTrait } from "./traits.ts";
import { spread } from "../../algorithms/traverse.ts";

function hasCertainEffects(partFlags: number): boolean {
  return (partFlags & HAS_EFFECTS) !== 0;
}

/** The parts of a module that have effects. Until imports are bound, that is each one that may. */
export function partsWithEffects(module: Module): number[] {
  const { flags, conditions } = module.summary.parts;
  const parts: number[] = [];
  for (let part = 0; part < flags.length; part++) if (hasCertainEffects(flags[part])) parts.push(part);
  for (let index = 0; index < conditions.length; index += 3) {
    if (!hasTrait(module, conditions[index + 1], conditions[index + 2])) parts.push(conditions[index]);
  }
  return parts;
}

function hasOwnEffects(module: Module): boolean {
  const { flags, conditions } = module.summary.parts;
  if (module.kind !== "esm" || flags.some(hasCertainEffects)) return true;
  return conditions.length > 0 && partsWithEffects(module).length > 0;
}

/** Sets each module's `hasEffects`. */
export function markEffects({ modules }: Graph): void {
  for (const module of modules) module.hasEffects = false;
  spread(
    modules.filter(hasOwnEffects),
    (module) => module.sideEffects ? module.importers : NONE,
    (module) => !module.hasEffects && (module.hasEffects = true),
  );
}
