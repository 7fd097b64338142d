// An export that is called on the result of `import()` gets the namespace as `this`. Unless it plainly has no use for
// that, every export is wanted.
import { IGNORES_THIS } from "../../../linkage/summary.ts";
import { usageOf } from "./serving.ts";
import { EVERYTHING, request, type Scan, type Visit, visitBehind } from "./visits.ts";

/** Whether the export `first` of `origin` may use `this`. All that leads to it has been compiled. */
function mayUseThis(scan: Scan, origin: Visit, first: string): boolean {
  const seen = new Map<Visit, Set<string>>();
  const pending: [Visit, string][] = [[origin, first]];
  while (pending.length > 0) {
    const [visit, name] = pending.pop()!;
    const summary = visit.module.unit?.script?.summary;
    if (!summary || seen.get(visit)?.has(name)) continue;
    seen.set(visit, (seen.get(visit) ?? new Set<string>()).add(name));
    const { flags, importRecords, importNames } = summary.references;
    const variable = usageOf(scan, visit)!.variableOf(name);
    if (variable === undefined) {
      for (const record of summary.exportStars) {
        const target = visit.isLive[record] ? visitBehind(scan, visit, record) : undefined;
        if (target !== undefined) pending.push([target, name]);
      }
    } else if (variable < importRecords.length) {
      const target = visitBehind(scan, visit, importRecords[variable]);
      const imported = importNames[variable];
      if (imported === null || target?.module.unit?.script?.summary?.format !== "esm") return true;
      // What it has only from its stars may be anything.
      if (usageOf(scan, target)!.variableOf(imported) === undefined && hasForeignStars(scan, target)) return true;
      pending.push([target, imported]);
    } else if ((flags[variable] & IGNORES_THIS) === 0) return true;
  }
  return false;
}

/** Whether `export *` leads from `origin` to something other than an ES module of the bundle. */
function hasForeignStars(scan: Scan, origin: Visit): boolean {
  const reached = new Set([origin]);
  for (const visit of reached) {
    const summary = visit.module.unit?.script?.summary;
    if (summary?.format !== "esm") return true;
    for (const record of summary.exportStars.filter((record) => visit.isLive[record])) {
      const target = visitBehind(scan, visit, record);
      if (target === undefined) return true;
      reached.add(target);
    }
  }
  return false;
}

/** Runs when all other wants have been served. */
export function wantWhatMethodsSee(scan: Scan): void {
  for (const { importer, record, called } of scan.methodCalls.splice(0)) {
    const target = visitBehind(scan, importer, record);
    if (target && called.some((name) => mayUseThis(scan, target, name))) request(scan, target, EVERYTHING);
  }
}
