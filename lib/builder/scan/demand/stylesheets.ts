// A stylesheet acts on the whole page, so it is in the output even if the module that imports it is dropped. To know
// them all would take reading every file. So only a package that shows a sign of stylesheets has all its imports followed.
import type { Steps } from "../../../algorithms/steps.ts";
import { isCssLoader, loaderOf } from "../../../options/loaders.ts";
import { readSource } from "../../../pipeline/input.ts";
import { NAMES_A_STYLESHEET } from "../../../resolve/effectless.ts";
import { send } from "./edges.ts";
import { runModule, serveAll } from "./serving.ts";
import { type Scan, type Visit, visitBehind } from "./visits.ts";

const IMPORTED_PATH = /\b(?:import|from)\s*["']([^"'\n]*)["']/g;

function visitsInGraph(scan: Scan): Set<Visit> {
  const reached = new Set([...scan.entries].map((module) => scan.visits.get(module)!));
  for (const visit of reached) {
    visit.isLive.forEach((isLive, record) => {
      const target = isLive ? visitBehind(scan, visit, record) : undefined;
      if (target !== undefined) reached.add(target);
    });
  }
  return reached;
}

function packageOf({ run }: Scan, { module: { identity } }: Visit): string | null {
  return identity.namespace === "file" ? run.session.resolver.installedPackageOf(identity.path) : null;
}

/** A plugin may make a stylesheet of any file, so its name counts too. */
function isStylesheet({ run }: Scan, { module: { identity, unit } }: Visit): boolean {
  const loader = unit?.job.settings.loader ?? loaderOf(identity.path, run.session.config.loaders);
  return (loader !== undefined && isCssLoader(loader)) || NAMES_A_STYLESHEET.test(identity.path);
}

function unwantedStars({ module, isLive }: Visit): number[] {
  return module.unit?.script?.summary?.exportStars.filter((record) => !isLive[record]) ?? [];
}

/** The answer is the same whether or not the file has been compiled for another reason. */
function mentionsStylesheet({ module, loaded }: Visit): boolean {
  const contents = loaded?.contents ?? module.unit?.job.contents ?? "";
  const { text } = readSource({ path: "", contents }).source;
  return Array.from(text.matchAll(IMPORTED_PATH)).some(([, path]) => NAMES_A_STYLESHEET.test(path));
}

/** The signs: `sideEffects` names a stylesheet, a module in the graph imports one, or a file behind its stars does. */
function showsStylesheets(scan: Scan, visit: Visit): boolean {
  const behind = (record: number): Visit[] => [visitBehind(scan, visit, record) ?? []].flat();
  const imported = [...visit.isLive.keys()].filter((record) => visit.isLive[record]).flatMap(behind);
  return scan.run.session.resolver.declaresStylesheets(visit.module.identity.path) ||
    imported.some((target) => isStylesheet(scan, target)) ||
    unwantedStars(visit).flatMap(behind).some(mentionsStylesheet);
}

/** Puts the stylesheets and the modules of its own package that `visit` imports in the graph, and gives the modules. */
function* followAll(scan: Scan, visit: Visit): Steps<Visit[]> {
  const records = [...visit.isLive.keys()].filter((record) =>
    visit.module.unit!.imports[record].kind === "import-statement"
  );
  for (const record of records) send(scan, visit, record, "path");
  yield* serveAll(scan);
  const own = packageOf(scan, visit);
  const followed = records.filter((record) => {
    const target = visitBehind(scan, visit, record);
    return target !== undefined && (packageOf(scan, target) === own || isStylesheet(scan, target));
  });
  for (const record of followed) {
    visit.isLive[record] = true;
    send(scan, visit, record, "order");
  }
  yield* serveAll(scan);
  const targets = followed.map((record) => visitBehind(scan, visit, record)!).filter(({ module }) => module.unit);
  for (const target of targets) if (target.module.unit!.script === null) runModule(scan, target);
  yield* serveAll(scan);
  return targets.filter(({ module }) => module.unit!.script !== null);
}

export function* loadWaysToStylesheets(scan: Scan): Steps<void> {
  if (scan.postponed !== null) return;
  const lazy = [...visitsInGraph(scan)].filter(({ isLazy, module }) => isLazy && module.unit?.script);
  for (const visit of lazy) for (const record of unwantedStars(visit)) send(scan, visit, record, "text");
  yield* serveAll(scan);
  const styled = new Set(lazy.filter((visit) => showsStylesheets(scan, visit)).map((visit) => packageOf(scan, visit)));
  if (styled.size === 0) return;
  const reached = new Set(lazy.filter((visit) => styled.has(packageOf(scan, visit))));
  for (const visit of reached) for (const target of yield* followAll(scan, visit)) reached.add(target);
}
