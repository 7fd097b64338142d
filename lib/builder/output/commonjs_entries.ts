// Finds the names that an ES module output takes from its CommonJS entry: the entry's own, and those that it passes on.
import { type Steps, wait } from "../../algorithms/steps.ts";
import { closure } from "../../algorithms/traverse.ts";
import type { CommonJsExports } from "../../summarize/commonjs_exports.ts";
import { isModule, type Module, type Target } from "../graph.ts";
import type { Session } from "../session.ts";
import type { Workshop } from "./drafts.ts";

function detected({ pool }: Session, { unit }: Module): CommonJsExports {
  return unit!.commonJsExports ??= pool.extras.detectExports!(unit!.job, unit!.job.settings, unit!.parsed);
}

function namesOf(session: Session, module: Module): readonly string[] {
  const summary = module.unit!.script?.summary;
  if (summary?.format === "cjs") return detected(session, module).names;
  // It stands where Node would have CommonJS: it is a source that compiles to that, or a package's other build.
  return summary?.format === "esm" && !summary.isNodeModule ? summary.exportNames : [];
}

/** Where `define` has removed the last `module.exports = require()`, the one before it counts. */
function reexportedBy(session: Session, module: Module): Target[] {
  const { unit, targets } = module;
  const summary = unit!.script?.summary;
  if (summary?.format !== "cjs") return summary?.exportStars.map((record) => targets[record]) ?? [];
  const byPath = new Map(unit!.imports.map(({ path }, record) => [path, targets[record]]));
  const isAlive = (paths: readonly string[]) => paths.length === 0 || paths.some((path) => byPath.has(path));
  return detected(session, module).reexports.findLast(isAlive)?.flatMap((path) => byPath.get(path) ?? []) ?? [];
}

export function* namesOfCommonJsEntries({ run: { session }, graph }: Workshop): Steps<Map<Module, string[]>> {
  const entries = graph.entries.map(({ module }) => module).filter(({ unit }) =>
    unit!.script?.format === "esm" && unit!.script.summary!.format === "cjs"
  );
  if (entries.length > 0) yield* wait(session.pool.load(["detectExports"]));
  return new Map(entries.map((entry) => {
    const sources = closure([entry], (module) => reexportedBy(session, module).filter(isModule));
    return [entry, [...sources].flatMap((module) => namesOf(session, module))];
  }));
}
