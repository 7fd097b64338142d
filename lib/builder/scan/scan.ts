// Loads and compiles the modules that the entry points need. Demand drives it: an import carries the names that are
// wanted, and a module that may be dropped passes a want on only along the imports that those names need.
import { sameData } from "../../algorithms/same_data.ts";
import { type Diagnostic, hasErrors } from "../../diagnostics/messages.ts";
import { join } from "../../host/path.ts";
import type { Injection } from "../../options/settings.ts";
import { type Graph, inImportOrder, INJECTED, isModule, type Module, type Target, UNWANTED } from "../graph.ts";
import type { Application } from "../pages/application.ts";
import { report, type Run } from "../session.ts";
import { type Steps, wait } from "../../algorithms/steps.ts";
import { compileModule, isDroppable, readModule } from "./compiling.ts";
import { loadWaysIntoCycles } from "./demand/cycles.ts";
import { send, visitOf } from "./demand/edges.ts";
import { wantWhatMethodsSee } from "./demand/methods.ts";
import { serveAll } from "./demand/serving.ts";
import { StarSearch } from "./demand/stars.ts";
import { loadWaysToStylesheets } from "./demand/stylesheets.ts";
import { createScan, EVERYTHING, request, type Scan, type Visit } from "./demand/visits.ts";
import { Discovery } from "./discovery.ts";
import { findEntries, resolveFromOptions } from "./entry_points.ts";
import { messagesOf } from "./messages.ts";
import { type FinishedScan, revise, surroundingsOf } from "./revising.ts";

/** Another version of a package may ask for other versions in turn. */
const MOST_SCANS = 8;
const COMMONJS_NAMES: readonly string[] = ["require", "module", "exports"];

/** Every other module is compiled knowing the injected files' exports, so these come first. */
function* compileInjected(run: Run, discovery: Discovery): Steps<void> {
  const { session } = run;
  const injections: Injection[] = [];
  for (const path of session.config.options.inject ?? []) {
    const messages: Diagnostic[] = [];
    const answer = yield* resolveFromOptions(session, path, messages);
    report(run, messages);
    const specifier = INJECTED + path;
    if (answer.kind === "external") discovery.injected.set(specifier, { external: answer.path, sideEffects: true });
    if (answer.kind !== "module") continue;
    const module = discovery.find(answer);
    discovery.injected.set(specifier, module);
    discovery.roles.set(module, "injected");
    const loaded = module.unit === null ? yield* readModule(discovery, module) : null;
    if (loaded !== null) yield* compileModule(discovery, module, loaded);
    for (const name of module.unit?.script?.summary?.exportNames ?? []) {
      // In a module that is bundled or converted, these names are the module system's and no globals.
      const isTaken = session.config.settings.format !== "preserve" && COMMONJS_NAMES.includes(name);
      if (!isTaken) injections.push({ name, specifier });
    }
  }
  if (sameData(injections, session.injections)) return;
  session.injections = injections;
  session.fileSettings.clear();
}

/** A package with both `module` and `main`, that is both imported and required, must still be in the bundle once. */
function preferRequiredCopies(scan: Scan): void {
  const { requiredCopies } = scan.discovery;
  if (requiredCopies.size === 0) return;
  const running = [...scan.visits.values()].filter(({ served }) => served.includes("effects"));
  const byKey = new Map(running.map(({ module }) => [module.key, module]));
  for (const [importer, copies] of requiredCopies) {
    const visit = visitOf(scan, importer);
    importer.unit!.imports.forEach((record, index) => {
      const required = byKey.get(copies.get(record) ?? "");
      if (required === undefined || !visit.isLive[index] || visit.targets[index] === required) return;
      visit.targets[index] = required;
      send(scan, visit, index, EVERYTHING);
    });
  }
}

/** A plugin may say of a module that has been met that it has side effects after all. */
function revokeLaziness(scan: Scan): void {
  if (scan.run.session.hooks.onResolve.length === 0) return;
  const visits = [...scan.visits.values()];
  const revoked = visits.filter(({ isLazy, module }) => isLazy && !isDroppable(scan.discovery, module));
  if (revoked.length === 0) return;
  for (const visit of revoked) visit.isLazy = false;
  // Each module that runs does so again, and now finds that these imports have effects.
  for (const visit of visits) {
    for (const want of visit.served.splice(0)) request(scan, visit, want);
  }
}

/** Demand only grows, so it settles on the same modules in whatever order they come. */
function* settleDemand(scan: Scan): Steps<void> {
  const stars = new StarSearch(scan);
  while (scan.wants.length + scan.lookups.length + scan.methodCalls.length > 0) {
    yield* serveAll(scan);
    if (scan.lookups.length > 0) yield* stars.answerLookups();
    else {
      wantWhatMethodsSee(scan);
      if (scan.wants.length === 0) preferRequiredCopies(scan);
    }
    revokeLaziness(scan);
  }
  yield* loadWaysToStylesheets(scan);
  yield* loadWaysIntoCycles(scan);
}

function liveTargets({ isLive, targets }: Visit): Target[] {
  return isLive.map((isLive, record) => isLive ? targets[record]! : UNWANTED);
}

/** Without `lazyImports` the rest is loaded too. It is not linked, so the outputs are the same either way. */
function* loadTheRest(scan: Scan): Steps<void> {
  const done = new Set<Visit>();
  while (done.size < scan.visits.size) {
    const visits = [...scan.visits.values()].filter((visit) => !done.has(visit));
    for (const visit of visits) request(scan, visit, "summary");
    yield* serveAll(scan);
    for (const visit of visits) {
      done.add(visit);
      visit.isLive.forEach((_, record) => send(scan, visit, record, "path"));
    }
    yield* serveAll(scan);
  }
  for (const { module, targets } of scan.visits.values()) module.loadedTargets = targets as Target[];
}

/** A path in the folder whose project an entry point belongs to, or "". */
function placeOfEntry({ provided }: Discovery, module: Module): string {
  const directory = provided.get(module)?.resolveDir;
  if (directory) return join(directory, "module");
  return module.identity.namespace === "file" ? module.identity.path : "";
}

function pathsByDistance({ entries }: Graph): string[] {
  const modules = new Set(entries.map(({ module }) => module));
  for (const { targets } of modules) targets.filter(isModule).forEach((target) => modules.add(target));
  return Array.from(modules, ({ identity }) => identity.path);
}

function pagesAmong(entries: Iterable<Module>): Module[] {
  return [...new Set(entries)].filter(({ identity }) => identity.loader === "html");
}

/** Their import maps bear on every script, so the pages come first. */
function* readPages(scan: Scan, application: Application): Steps<void> {
  const pages = pagesAmong(scan.entries);
  for (const page of pages) request(scan, visitOf(scan, page), "summary");
  yield* serveAll(scan);
  application.readImportMaps(pages.filter(({ unit }) => unit?.page));
}

function* openApplication(run: Run): Steps<void> {
  const { Application } = yield* wait(import("../pages/application.ts"));
  run.session.application = new Application(run);
}

function* scanOnce(run: Run): Steps<FinishedScan> {
  const reported = run.messages.length;
  const { config, resolver } = run.session;
  const discovery = new Discovery(run.session);
  yield* compileInjected(run, discovery);
  const injected = discovery.modules.slice();
  const entries = yield* findEntries(run, discovery);
  const roots: Module[] = [...injected, ...entries.map(({ module }) => module)];
  resolver.setEntries(entries.map(({ module }) => placeOfEntry(discovery, module)));
  for (const { module } of entries) discovery.entryKeys.add(module.key);

  const state = createScan(run, discovery, new Set(roots.slice(injected.length)));
  if (run.session.application !== null) yield* readPages(state, run.session.application);
  roots.push(...run.session.hot?.moreRoots(discovery, entries) ?? []);
  for (const root of roots) request(state, visitOf(state, root), EVERYTHING);
  yield* settleDemand(state);
  for (const visit of state.visits.values()) visit.module.loadedTargets = visit.module.targets = liveTargets(visit);
  const modules = inImportOrder(roots, () => true);
  const loadsAll = config.options.lazyImports === false;
  if (loadsAll) yield* loadTheRest(state);
  const inputs = loadsAll ? inImportOrder(roots, () => true, "loadedTargets") : modules;
  return {
    graph: { entries, modules, inputs, indexOf: new Map(modules.map((module, index) => [module, index])) },
    discovery,
    messages: run.messages.splice(reported),
    hasLazyModules: state.postponed === null,
    surroundings: surroundingsOf(run.session),
  };
}

/** A Deno project without a lock file may need a second scan, which compiles only what the first did not reach. */
function* scanAfresh(run: Run): Steps<FinishedScan> {
  for (let count = 1;; count++) {
    const finished = yield* scanOnce(run);
    if (count === MOST_SCANS || !run.session.resolver.revise(() => pathsByDistance(finished.graph))) return finished;
  }
}

/** The graph is whole only if no error has been reported. `edited` are the files that changed since the last scan. */
export function* scan(run: Run, edited: ReadonlySet<string>): Steps<Graph> {
  const { session } = run;
  const { config, lastScan } = session;
  session.lastScan = null;
  if (config.hasPage && !session.mode.isSynchronous) yield* openApplication(run);
  const stands = lastScan !== null && (yield* revise(session, lastScan, edited));
  if (stands) session.application?.readImportMaps(pagesAmong(lastScan.graph.entries.map(({ module }) => module)));
  const finished = stands ? lastScan : yield* scanAfresh(run);
  const { graph } = finished;
  report(run, finished.messages);
  report(run, session.resolver.messages);
  report(run, messagesOf(config, graph.inputs));
  report(run, session.application?.review(graph.modules) ?? []);
  if (session.mode.isIncremental && !hasErrors(run.messages)) session.lastScan = finished;
  return graph;
}
