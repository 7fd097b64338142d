// Serves wants: reads and compiles the module if that has not been done, and passes on what it needs in turn.
import { refuse } from "../../../diagnostics/messages.ts";
import { start, type Steps, wait } from "../../../algorithms/steps.ts";
import { compileModule, readModule } from "../compiling.ts";
import { followReferences } from "../pages.ts";
import { send } from "./edges.ts";
import { effectlessImportsFrom } from "./effectless.ts";
import { Usage } from "./usage.ts";
import { EVERYTHING, type Names, request, type Scan, type Visit, type Want, when } from "./visits.ts";

/** Stands for all the code of a module that is not lazy. */
const ALL_CODE: Names = [null];

function* prepare({ discovery, entries }: Scan, visit: Visit, want: Want): Steps<void> {
  const { module } = visit;
  const isInjected = discovery.roles.get(module) === "injected";
  if (visit.state === "unread" && !isInjected) visit.loaded = yield* readModule(discovery, module);
  visit.state = "read";
  if (want === "text") return;
  const prelude = entries.has(module) ? [...discovery.injected.keys()] : undefined;
  // Order is asked about last, when all that is used has been compiled.
  const isUnused = want === "order" && visit.isLazy;
  if (visit.loaded !== null) yield* compileModule(discovery, module, visit.loaded, { prelude, isUnused });
  visit.loaded = null;
  const count = module.unit?.imports.length ?? 0;
  visit.targets = module.unit?.page ? yield* wait(followReferences(discovery, module)) : new Array(count);
  visit.isLive = new Array(count).fill(false);
  visit.state = "compiled";
}

/** Null for what has no summary, such as a stylesheet. */
export function usageOf(scan: Scan, visit: Visit): Usage | null {
  const summary = visit.module.unit?.script?.summary;
  if (!summary) return null;
  return visit.usage ??= new Usage(
    summary,
    (record, names) => send(scan, visit, record, names),
    (record, called) => scan.methodCalls.push({ importer: visit, record, called }),
  );
}

function isFirstTime({ served }: Visit, want: Want): boolean {
  return !served.includes(want) && served.push(want) > 0;
}

function runWhole(scan: Scan, visit: Visit): void {
  const { imports, script } = visit.module.unit!;
  const want = script === null ? EVERYTHING : "presence";
  for (let record = 0; record < imports.length; record++) send(scan, visit, record, want);
  request(scan, visit, ALL_CODE);
  scan.run.session.hot?.wantMore(scan, visit);
}

/** Whether an import has side effects shows once it is resolved. Inside a package that has none, it shows at once. */
function runLazily(scan: Scan, visit: Visit): void {
  const { unit, resolveDir } = visit.module;
  const leadsToNoEffects = effectlessImportsFrom(scan.run.session, resolveDir);
  unit!.imports.forEach(({ kind, isBare, path }, record) => {
    if (unit!.script === null) send(scan, visit, record, EVERYTHING);
    else if (kind !== "import-statement") return;
    else if (isBare) send(scan, visit, record, "presence");
    else if (!leadsToNoEffects(path)) send(scan, visit, record, "effects");
  });
  usageOf(scan, visit)?.keepEffects();
}

/** The module may be in the output, and then all its effects are. */
export function runModule(scan: Scan, visit: Visit): void {
  if (isFirstTime(visit, "effects")) (visit.isLazy ? runLazily : runWhole)(scan, visit);
}

function serveNames(scan: Scan, visit: Visit, names: Names): void {
  if (names.at(-1) !== null || !visit.isLazy) runModule(scan, visit);
  if (scan.postponed !== null) return void scan.postponed.push([visit, names]);
  const usage = usageOf(scan, visit);
  if (usage === null || !usage.isNew(names)) return;
  if (names.length === 0) return usage.keepEveryExport();
  const [name, ...members] = names;
  if (name === null) return visit.isLazy ? undefined : usage.keepAllCode();
  const variable = usage.variableOf(name);
  if (variable !== undefined) usage.keepExport(variable, members);
  else if (visit.module.unit!.script!.summary!.exportStars.length > 0) scan.lookups.push({ origin: visit, names });
}

function serveCompiled(scan: Scan, visit: Visit, want: Want): void {
  if (typeof want !== "string") return serveNames(scan, visit, want);
  if (want === "effects") return runModule(scan, visit);
  const { script, imports } = visit.module.unit!;
  if (want !== "presence" || !isFirstTime(visit, want)) return;
  if (!visit.isLazy || script === null) return runModule(scan, visit);
  imports.forEach(({ kind, isBare }, record) => {
    if (kind === "import-statement" && isBare) send(scan, visit, record, want);
  });
}

function serve(scan: Scan, visit: Visit, want: Want): void {
  if (visit.waiting !== null) return void visit.waiting.push(want);
  if (visit.state === "compiled") return visit.module.unit === null ? undefined : serveCompiled(scan, visit, want);
  if (visit.state === "read" && want === "text") return;
  const waiting = visit.waiting = [want];
  when(scan, start(prepare(scan, visit, want)), () => {
    visit.waiting = null;
    for (const each of waiting) request(scan, visit, each);
  });
}

/** Serves every want, and those that follow from them. Wants that wait, for a plugin or a thread, overlap. */
export function* serveAll(scan: Scan): Steps<void> {
  const { run, wants, wantedOf, failures, visits } = scan;
  while (true) {
    for (let next = 0; next < wants.length && !run.isCancelled && failures.length === 0; next++) {
      serve(scan, wantedOf[next], wants[next]);
    }
    wants.length = wantedOf.length = 0;
    if (scan.busy === 0) break;
    run.reporter.progress(() => `Compiling ${Math.max(visits.size - scan.busy, 0)} of ${visits.size} modules`);
    yield new Promise<void>((resolve) => scan.wake = resolve);
  }
  if (failures.length > 0) throw failures[0];
  if (run.isCancelled) refuse("The build was canceled");
}
