// Follows `composes` from one class to others, also in other files.
import type { Range } from "../../diagnostics/log.ts";
import { nearMiss } from "../../diagnostics/near_miss.ts";
import type { Composition } from "../ast/rules.ts";
import { importedModule, type Logs, type Module } from "./graph.ts";
import type { FinalNames } from "./names.ts";

/** A local name, or a global one if `module` is -1. */
interface Name {
  readonly module: number;
  readonly name: string;
}

function targetOf(modules: readonly Module[], module: number, { name, from }: Composition): Name | null {
  if (from === "global") return { module: -1, name };
  const target = from === "local" ? module : importedModule(modules[module], from);
  return target !== undefined && modules[target].compiled.locals.has(name) ? { module: target, name } : null;
}

/** A local name after all that it composes, each once. */
function withComposed(modules: readonly Module[], root: Name): Name[] {
  const result: Name[] = [];
  const seen = new Set([`${root.module} ${root.name}`]);
  const frames = [{ own: root, index: 0 }];
  while (frames.length > 0) {
    const frame = frames[frames.length - 1];
    const { module, name } = frame.own;
    const next = modules[module]?.compiled.locals.get(name)?.composes[frame.index++];
    if (next === undefined) {
      result.push(frames.pop()!.own);
      continue;
    }
    const target = targetOf(modules, module, next);
    if (target === null || seen.has(`${target.module} ${target.name}`)) continue;
    seen.add(`${target.module} ${target.name}`);
    frames.push({ own: target, index: 0 });
  }
  return result;
}

export function exportsOf(modules: readonly Module[], names: FinalNames, module: number): Map<string, string> {
  const finalName = (each: Name) => each.module === -1 ? each.name : names[each.module].get(each.name)!;
  const exports = new Map([...modules[module].compiled.exports].map(([name, { text }]) => [name, text]));
  for (const [name, { composes }] of modules[module].compiled.locals) {
    const all = composes.length === 0 ? [{ module, name }] : withComposed(modules, { module, name });
    exports.set(name, all.map(finalName).join(" "));
  }
  return exports;
}

function checkTarget(modules: readonly Module[], module: number, composition: Composition, logs: Logs): void {
  const { name, from } = composition;
  const other = typeof from === "number" ? importedModule(modules[module], from) : undefined;
  if (other === undefined || modules[other].compiled.locals.has(name)) return;
  const { locals } = modules[other].compiled;
  const meant = nearMiss(name, locals.keys());
  const advice = meant !== undefined
    ? `Did you mean "${meant}"?`
    : 'Only local names can be composed from a file. Load it as "local-css", or write "from global".';
  const text = `"${modules[other].path}" has no local name "${name}"`;
  logs.of(module).error(composition, text, [{ text: advice, location: null }], meant);
}

/** Which of two files comes first in a bundle is not defined, so classes from both must not set the same property. */
function checkConflicts(modules: readonly Module[], all: readonly Name[], logs: Logs): void {
  const root = all[all.length - 1];
  const setters = new Map<string, { readonly module: number; readonly range: Range } | null>();
  for (const { module, name } of all) {
    for (const [key, range] of modules[module]?.compiled.locals.get(name)?.properties ?? []) {
      const other = setters.get(key);
      if (other === undefined) setters.set(key, { module, range });
      if (!other || other.module === module) continue;
      setters.set(key, null);
      logs.of(root.module).warning(
        "undefined-composes-from",
        modules[root.module].compiled.locals.get(root.name)!,
        `"${root.name}" gets "${key}" from two files, and which of them wins is not defined`,
        [
          logs.of(other.module).note(other.range, "One sets it here:"),
          logs.of(module).note(range, "The other sets it here:"),
        ],
      );
    }
  }
}

/** Each class is exported with all that it composes, so a long chain of them takes the square of its length. */
const MOST_COMPOSED_NAMES = 2_000_000;

/** Reports the mistakes in `composes`, and says whether the exports are of a size that can be written. */
export function checkComposes(modules: readonly Module[], logs: Logs): boolean {
  let total = 0;
  for (const [module, { compiled }] of modules.entries()) {
    for (const [name, local] of compiled.locals) {
      if (local.composes.length === 0) continue;
      for (const composition of local.composes) checkTarget(modules, module, composition, logs);
      const all = withComposed(modules, { module, name });
      checkConflicts(modules, all, logs);
      total += all.length;
      if (total <= MOST_COMPOSED_NAMES) continue;
      logs.of(module).error(local, `The classes of this build compose more than ${MOST_COMPOSED_NAMES} names in all`);
      return false;
    }
  }
  return true;
}
