// Settles what summaries leave open: whether a reference has the trait that some code needs to be free of effects.
import {
  HAS_HARMLESS_CALL,
  IS_BOUND,
  IS_PRIMITIVE,
  IS_PURE_FUNCTION,
  STAYS_AS_DECLARED,
} from "../../linkage/summary.ts";
import { type Binding, type Module, NAMESPACE, type Variable, variableAt } from "../model.ts";
import { exposedVariables } from "./exposure.ts";

/** The flags that a binding's variable has where it is declared. */
export function declaredFlags(binding: Binding | undefined): number {
  const variable = binding?.variable;
  return variable && variable.slot >= 0 ? variable.owner.summary.references.flags[variable.slot] : 0;
}

function isBound({ bindings, summary: { references } }: Module, member: number): boolean {
  if (bindings[member] !== undefined) return true;
  const object = bindings[references.memberObjects[member - references.variableCount]];
  return object?.variable?.slot === NAMESPACE && object.key === null;
}

/** Until imports are bound, nothing has any trait. */
export function hasTrait(module: Module, reference: number, trait: number): boolean {
  if (trait === IS_BOUND) return isBound(module, reference);
  if (trait === STAYS_AS_DECLARED) return ((module.traits?.get(reference) ?? 0) & trait) !== 0;
  const binding = module.bindings[reference];
  if (binding === undefined) return false;
  if (binding.variable === null) return trait === IS_PRIMITIVE;
  if (trait === HAS_HARMLESS_CALL && (declaredFlags(binding) & IS_PURE_FUNCTION) !== 0) return true;
  const { owner, slot } = binding.variable;
  return ((owner.traits?.get(slot) ?? 0) & trait) !== 0;
}

function addTrait(module: Module, slot: number, trait: number): void {
  module.traits ??= new Map();
  module.traits.set(slot, (module.traits.get(slot) ?? 0) | trait);
}

/** Sets each module's `traits`. In `ranked`, imports come before their importers. */
export function settleTraits(ranked: readonly Module[]): void {
  let exposed: ReadonlySet<Variable> | undefined;
  const settleClass = (module: Module, slot: number, trait: number) => {
    if (trait !== STAYS_AS_DECLARED) return;
    if (!(exposed ??= exposedVariables(ranked)).has(variableAt(module, slot))) addTrait(module, slot, trait);
  };
  for (const module of ranked) {
    const { traits, parts: { conditions } } = module.summary;
    for (let index = 0; index < conditions.length; index += 3) {
      settleClass(module, conditions[index + 1], conditions[index + 2]);
    }
    // In a cycle, a variable may be used before it has its value.
    if (module.isCyclic) continue;
    for (const claim of traits) {
      let holds = true;
      for (let index = 2; holds && index < claim.length; index += 2) {
        settleClass(module, claim[index], claim[index + 1]);
        holds = hasTrait(module, claim[index], claim[index + 1]);
      }
      if (holds) addTrait(module, claim[0], claim[1]);
    }
  }
}
