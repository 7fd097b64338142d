// The names under which a chunk exports what other chunks take from it.
import { isIdentifierName } from "../../ast/identifiers.ts";
import type { Variable } from "../model.ts";
import type { Draft } from "./draft.ts";
import type { Names } from "./imports.ts";

/** Of several names, one that every target can write. */
function exportNameOf({ owner, slot }: Variable): string | undefined {
  const { exportNames, exportVariables } = owner.summary;
  const names = exportNames.filter((name, place) => exportVariables[place] === slot && owner.exports.has(name));
  return names.find(isIdentifierName) ?? names[0];
}

/** A preserved module exports its variables under the names that its source does. */
export function sharedNamesOf({ group }: Draft, shared: ReadonlySet<Variable>, names: Names): Map<Variable, string> {
  const isPreserved = group.kind === "preserved";
  const taken = new Set(isPreserved ? group.members.flatMap(({ module }) => module.summary.exportNames) : []);
  const nameOf = (variable: Variable): string => {
    const exported = isPreserved ? exportNameOf(variable) : undefined;
    if (exported !== undefined) return exported;
    let name = names.get(variable)!;
    while (taken.has(name)) name += "_";
    taken.add(name);
    return name;
  };
  return new Map([...shared].map((variable) => [variable, nameOf(variable)]));
}
