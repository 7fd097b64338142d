// Passes wants along imports. An import is resolved when the first want needs it.
import { isModule, type Module, type Target } from "../../graph.ts";
import { isDroppable } from "../compiling.ts";
import { follow } from "../imports.ts";
import { request, type Scan, type Visit, type Want, when } from "./visits.ts";

export function visitOf(scan: Scan, module: Module): Visit {
  let visit = scan.visits.get(module);
  if (visit !== undefined) return visit;
  visit = {
    module,
    isLazy: isDroppable(scan.discovery, module),
    state: "unread",
    waiting: null,
    loaded: null,
    served: [],
    usage: null,
    targets: [],
    resolving: null,
    isLive: [],
  };
  scan.visits.set(module, visit);
  if (visit.isLazy && scan.postponed !== null) {
    for (const [other, names] of scan.postponed) request(scan, other, names);
    scan.postponed = null;
  }
  return visit;
}

function deliver(scan: Scan, importer: Visit, record: number, target: Target, want: Want): void {
  const isProbe = want === "path" || want === "text" || want === "summary" || want === "order";
  if (!isModule(target)) return void (importer.isLive[record] ||= !isProbe);
  const visit = visitOf(scan, target);
  if (want === "path" || (want === "effects" && visit.isLazy)) return;
  if (!isProbe) importer.isLive[record] = true;
  // Most imports of the user's own code end here.
  if (typeof want !== "string" || !visit.served.includes(want)) request(scan, visit, want);
}

export function send(scan: Scan, importer: Visit, record: number, want: Want): void {
  const known = importer.targets[record];
  if (known !== undefined) return deliver(scan, importer, record, known, want);
  const waiting = importer.resolving?.get(record);
  if (waiting !== undefined) return void waiting.push(want);

  const target = follow(scan.discovery, importer.module, importer.module.unit!.imports[record]);
  if (!(target instanceof Promise)) return deliver(scan, importer, record, importer.targets[record] = target, want);
  const wants = [want];
  (importer.resolving ??= new Map()).set(record, wants);
  when(scan, target, (target) => {
    importer.targets[record] = target;
    for (const each of wants) deliver(scan, importer, record, target, each);
  });
}
