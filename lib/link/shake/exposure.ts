// Finds the variables whose values some module hands to code that could add accessors to them.
import { IS_EXPOSED, IS_METHOD, IS_PINNED, IS_SPREAD } from "../../linkage/summary.ts";
import { type Binding, isStatic, type Module, NAMESPACE, type Variable, variableAt } from "../model.ts";

export function exposedVariables(modules: readonly Module[]): Set<Variable> {
  const exposed = new Set<Variable>();
  /** The modules whose namespaces are handed on. */
  const open = new Set<Module>();
  const expose = (binding: Binding | undefined) => {
    const variable = binding?.variable;
    if (variable?.slot === NAMESPACE) open.add(variable.owner);
    else if (variable) exposed.add(variable);
  };
  for (const { summary: { references, imports }, bindings, targets } of modules) {
    const { flags, names, variableCount, memberObjects } = references;
    for (let slot = 0; slot < references.importRecords.length; slot++) {
      const exposing = IS_EXPOSED | IS_PINNED | (bindings[slot]?.variable?.slot === NAMESPACE ? IS_SPREAD : 0);
      if ((flags[slot] & exposing) !== 0) expose(bindings[slot]);
    }
    for (let member = variableCount; member < flags.length; member++) {
      if ((flags[member] & IS_EXPOSED) !== 0) expose(bindings[member]);
      const isMethod = (flags[member] & IS_METHOD) !== 0 && bindings[member] === undefined;
      if (isMethod || names[member] === "prototype" || names[member] === "__proto__") {
        expose(bindings[memberObjects[member - variableCount]]);
      }
    }
    targets.forEach((target, record) => target && !isStatic(imports[record]) && open.add(target));
  }
  for (const module of open) {
    const { exportVariables, exportStars, references } = module.summary;
    for (const slot of exportVariables) {
      if (slot < references.importRecords.length) expose(module.bindings[slot]);
      else exposed.add(variableAt(module, slot));
    }
    for (const record of exportStars) open.add(module.targets[record]!);
  }
  return exposed;
}
