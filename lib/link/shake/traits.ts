// Settles what summaries leave open: whether a reference has the trait that some code needs to be free of effects.
import {
  HAS_HARMLESS_CALL,
  IS_PLAIN_ARRAY,
  IS_PLAIN_DATA,
  IS_PLAIN_KEY,
  IS_PRIMITIVE,
  IS_PURE_FUNCTION,
  IS_READABLE,
  STAYS_AS_DECLARED,
  TAKES_PRIMITIVES,
} from "../../linkage/summary.ts";
import { type Binding, type Kept, type Module, NAMESPACE, type Variable, variableAt } from "../model.ts";
import { exposedVariables } from "./exposure.ts";

/** The flags that a binding's variable has where it is declared. */
export function declaredFlags(binding: Binding | undefined): number {
  const variable = binding?.variable;
  return variable && variable.slot >= 0 ? variable.owner.summary.references.flags[variable.slot] : 0;
}

function traitsOf(binding: Binding | undefined): number {
  if (binding === undefined) return 0;
  const { variable, value } = binding;
  if (variable === null) return value === "__proto__" ? IS_PRIMITIVE : IS_PRIMITIVE | IS_PLAIN_KEY;
  const isAnnotated = (declaredFlags(binding) & IS_PURE_FUNCTION) !== 0;
  return (variable.owner.traits?.get(variable.slot) ?? 0) | (isAnnotated ? HAS_HARMLESS_CALL | TAKES_PRIMITIVES : 0);
}

function isReadable({ bindings, summary: { references } }: Module, member: number): boolean {
  if (bindings[member] !== undefined) return true;
  const object = bindings[references.memberObjects[member - references.variableCount]];
  return object?.variable?.slot === NAMESPACE ? object.key === null : (traitsOf(object) & IS_PLAIN_DATA) !== 0;
}

/** Whether a part that stays has no effects only because it reads plain data, which other modules may change. */
export function readsPlainData({ module, parts }: Kept): boolean {
  const { conditions } = module.summary.parts;
  for (let index = 0; index < conditions.length; index += 3) {
    const trait = conditions[index + 2];
    const isData = trait === IS_READABLE
      ? module.bindings[conditions[index + 1]] === undefined
      : (trait & (IS_PLAIN_DATA | IS_PLAIN_ARRAY)) !== 0;
    if (isData && parts[conditions[index]] === 1) return true;
  }
  return false;
}

/** Until imports are bound, nothing has any trait. */
export function hasTrait(module: Module, reference: number, trait: number): boolean {
  if (trait === IS_READABLE) return isReadable(module, reference);
  if (trait === STAYS_AS_DECLARED) return ((module.traits?.get(reference) ?? 0) & trait) !== 0;
  return (traitsOf(module.bindings[reference]) & trait) !== 0;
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
