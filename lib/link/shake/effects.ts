// Decides which parts and modules must stay even when nothing uses them.
import { NONE } from "../../algorithms/empty.ts";
import { HAS_EFFECTS, IS_PURE_FUNCTION } from "../../linkage/summary.ts";
import type { Graph } from "../graph.ts";
import { type Binding, type Module, NAMESPACE } from "../model.ts";
import { spread } from "../../algorithms/traverse.ts";

/** The flags that a binding's variable has where it is declared. */
export function declaredFlags(binding: Binding | undefined): number {
  const variable = binding?.variable;
  return variable && variable.slot >= 0 ? variable.owner.summary.references.flags[variable.slot] : 0;
}

function holds({ bindings, summary: { references } }: Module, condition: number): boolean {
  if (condition >= 0) return (declaredFlags(bindings[condition]) & IS_PURE_FUNCTION) !== 0;
  if (bindings[~condition] !== undefined) return true;
  const object = bindings[references.memberObjects[~condition - references.variableCount]];
  return object?.variable?.slot === NAMESPACE && object.key === null;
}

function hasCertainEffects(partFlags: number): boolean {
  return (partFlags & HAS_EFFECTS) !== 0;
}

/** The parts of a module that have effects. Until imports are bound, that is each one that may. */
export function partsWithEffects(module: Module): number[] {
  const { flags, conditions } = module.summary.parts;
  const parts: number[] = [];
  for (let part = 0; part < flags.length; part++) if (hasCertainEffects(flags[part])) parts.push(part);
  for (let index = 0; index < conditions.length; index += 2) {
    if (!holds(module, conditions[index + 1])) parts.push(conditions[index]);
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
