// The modules of a cycle run in an order that depends on where it is entered, and an import that nothing wants may be
// what enters it:
//
//   export { unused } from "./b.js";   // b.js imports a.js, which imports b.js: a.js runs first
//   export { used } from "./a.js";
//
// So inside a package, the imports that an engine would follow before it has met all of a cycle are loaded too.
import { stronglyConnected } from "../../../algorithms/components.ts";
import { isRelative } from "../../../resolve/specifiers.ts";
import type { Steps } from "../../../algorithms/steps.ts";
import { send } from "./edges.ts";
import { serveAll } from "./serving.ts";
import { type Scan, type Visit, visitBehind } from "./visits.ts";

function staysInPackage({ module }: Visit, record: number): boolean {
  const { kind, path } = module.unit!.imports[record];
  return kind === "import-statement" && isRelative(path);
}

/** The lazy modules in the graph, each with those that it imports in its package, and those that are reached otherwise. */
function packageGraphs(scan: Scan): { imports: Map<Visit, Visit[]>; doors: Set<Visit> } {
  const imports = new Map<Visit, Visit[]>();
  const doors = new Set([...scan.entries].map((module) => scan.visits.get(module)!));
  for (const visit of scan.visits.values()) {
    const inner: Visit[] = [];
    visit.isLive.forEach((isLive, record) => {
      const target = isLive ? visitBehind(scan, visit, record) : undefined;
      if (!target?.isLazy) return;
      if (visit.isLazy && staysInPackage(visit, record)) inner.push(target);
      else doors.add(target);
    });
    if (visit.isLazy && visit.state === "compiled") imports.set(visit, inner);
  }
  return { imports, doors };
}

function membersOfCycles(imports: ReadonlyMap<Visit, readonly Visit[]>): Set<Visit> {
  const visits = [...imports.keys()];
  const places = new Map(visits.map((visit, place) => [visit, place]));
  const groups = stronglyConnected(visits.map((visit) => imports.get(visit)!.map((target) => places.get(target)!)));
  return new Set(groups.filter((group) => group.length > 1).flat().map((place) => visits[place]));
}

/** Only a script can lead into a cycle, and a stylesheet would be in the output once it was in the graph. */
function* loadIfScript(scan: Scan, importer: Visit, record: number): Steps<void> {
  send(scan, importer, record, "order");
  yield* serveAll(scan);
  const unit = visitBehind(scan, importer, record)?.module.unit;
  importer.isLive[record] = unit?.script?.summary?.format === "esm";
}

/** Follows every import from `door`, as an engine does, until it has met all of `missing`. */
function* enterAll(scan: Scan, door: Visit, missing: Set<Visit>): Steps<void> {
  const seen = new Set([door]);
  const path = [{ visit: door, record: 0 }];
  missing.delete(door);
  while (missing.size > 0 && path.length > 0) {
    const frame = path[path.length - 1];
    const { visit } = frame;
    const record = frame.record++;
    if (record === visit.isLive.length) path.pop();
    if (record === visit.isLive.length || !staysInPackage(visit, record)) continue;
    if (!visit.isLive[record]) yield* loadIfScript(scan, visit, record);
    if (!visit.isLive[record]) continue;
    const target = visitBehind(scan, visit, record);
    if (target === undefined || seen.has(target)) continue;
    seen.add(target);
    missing.delete(target);
    path.push({ visit: target, record: 0 });
  }
}

export function* loadWaysIntoCycles(scan: Scan): Steps<void> {
  if (scan.postponed !== null) return;
  const { imports, doors } = packageGraphs(scan);
  const cyclic = membersOfCycles(imports);
  if (cyclic.size === 0) return;
  for (const door of doors) {
    const reached = new Set([door]);
    for (const visit of reached) for (const target of imports.get(visit) ?? []) reached.add(target);
    yield* enterAll(scan, door, new Set([...reached].filter((visit) => cyclic.has(visit))));
  }
}
