// The names under which a chunk exports what other chunks take from it.
import { isIdentifierName } from "../../ast/identifiers.ts";
import type { Module, Variable } from "../model.ts";
import type { Draft } from "./draft.ts";
import type { Names } from "./imports.ts";

/** The name under which a module exports each variable. Of several, one that every target can write. */
function exportNamesOf(module: Module): Map<Variable | undefined, string> {
  const names = new Map<Variable | undefined, string>();
  for (const [name, place] of module.exports) {
    const variable = module.variables[module.summary.exportVariables[place]];
    if (!names.has(variable) || !isIdentifierName(names.get(variable)!)) names.set(variable, name);
  }
  return names;
}

/** A preserved module exports its variables under the names that its source does. The runtime's are its own anyway. */
export function sharedNamesOf({ group }: Draft, shared: ReadonlySet<Variable>, names: Names): Map<Variable, string> {
  const module = group.kind === "preserved" ? group.members.at(0)?.module : undefined;
  const exportNames = module && exportNamesOf(module);
  const taken = new Set(module?.exports.keys());
  const nameOf = (variable: Variable): string => {
    const exported = exportNames?.get(variable);
    if (exported !== undefined) return exported;
    let name = names.get(variable)!;
    while (taken.has(name)) name += "_";
    taken.add(name);
    return name;
  };
  return new Map([...shared].map((variable) => [variable, nameOf(variable)]));
}
