// An `import()` that takes only some exports keeps only those, and its namespace or chunk shows no others.
import { IGNORES_THIS, type Taken, THEN } from "../../linkage/summary.ts";
import { type Exported, exportsOf } from "../bind/bind.ts";
import type { Module } from "../model.ts";
import { declaredFlags } from "./traits.ts";
import type { Unit } from "./shake.ts";

/** The exports that `taken` names, or null if one of them may reach the others through `this`. */
export function takenExports({ binder }: Unit, module: Module, { names, called }: Taken): Exported[] | null {
  const wanted = new Set([...names, THEN]);
  const exports = exportsOf(binder, module).filter(({ name }) => wanted.has(name));
  const seesNamespace = ({ name, binding }: Exported) =>
    (name === THEN || called.includes(name)) && (declaredFlags(binding) & IGNORES_THIS) === 0;
  return exports.some(seesNamespace) ? null : exports;
}

/** The exports that a module's namespace or chunk has. */
export function shownExports({ binder, exposed, taken }: Unit, module: Module): readonly Exported[] {
  const exports = exportsOf(binder, module);
  const shown = exposed.has(module) ? undefined : taken.get(module);
  return shown === undefined ? exports : exports.filter((exported) => shown.has(exported));
}
