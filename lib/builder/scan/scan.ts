// Loads, compiles and follows every module that the entry points lead to.
import { sameData } from "../../algorithms/same_data.ts";
import { checkSize } from "../../diagnostics/limits.ts";
import { type Diagnostic, Refusal, refuse } from "../../diagnostics/messages.ts";
import { join } from "../../host/path.ts";
import { isScriptLoader } from "../../options/loaders.ts";
import type { Injection } from "../../options/settings.ts";

import type { FileFacts } from "../../resolve/types.ts";
import { type Graph, inImportOrder, INJECTED, isModule, type Module } from "../graph.ts";
import { nameOf } from "../module_names.ts";
import { report, type Run } from "../session.ts";
import { start, type Steps, wait } from "../../algorithms/steps.ts";
import { Discovery } from "./discovery.ts";
import { findEntries, resolveFromOptions } from "./entry_points.ts";
import { settingsFor } from "./file_settings.ts";
import { followImports } from "./imports.ts";
import { findInputMap } from "./input_maps.ts";
import { loadContents } from "./loading.ts";
import { messagesOf } from "./messages.ts";
import { followReferences } from "./pages.ts";
import { unitFor } from "./units.ts";

/** Another version of a package may ask for other versions in turn. */
const MOST_SCANS = 8;
const NO_PRELUDE: readonly string[] = [];
const COMMONJS_NAMES: readonly string[] = ["require", "module", "exports"];

/** A module that is no file, `stdin` included, follows only the configuration that the options give. */
function factsOf({ session, provided }: Discovery, module: Module, contents: string | Uint8Array): FileFacts | null {
  const { resolver, config } = session;
  if (module.identity.namespace === "file" && !provided.has(module)) {
    return resolver.factsOf(module.identity.path, contents);
  }
  if (!config.options.tsconfig && !config.options.tsconfigRaw) return null;
  const { compilerOptions } = resolver.factsOf(join(config.workingDirectory, "module"));
  return { compilerOptions, moduleType: "unknown", sideEffects: true };
}

function* compileModule(discovery: Discovery, module: Module, prelude: readonly string[]): Steps<void> {
  const { session } = discovery;
  try {
    const loaded = discovery.provided.get(module) ?? (yield* wait(loadContents(session, module)));
    if (loaded === null) return;
    const { contents, loader } = loaded;
    module.resolveDir = loaded.resolveDir;
    module.pluginData = loaded.pluginData;
    const facts = factsOf(discovery, module, contents);
    module.sideEffectsByPackage = facts?.sideEffects ?? true;
    const role = discovery.roles.get(module) ?? "source";
    const settings = settingsFor(session, {
      path: module.identity.path,
      loader,
      role,
      facts,
      isRemote: module.identity.url !== "",
    });
    const path = nameOf(session.config, module.identity, "log");
    checkSize(path, contents);
    module.unit = yield* unitFor(session, module, {
      path,
      contents,
      settings,
      prelude: isScriptLoader(loader) ? prelude : NO_PRELUDE,
      wantsSurface: session.config.options.metafile,
    });
    module.inputMap = findInputMap(session, module);
    if (module.inputMap !== null) yield* wait(session.pool.load(["parseInputMap"]));
  } catch (thrown) {
    if (!(thrown instanceof Refusal) || session.pool.isBroken) throw thrown;
    for (const message of thrown.messages) module.loadMessages.push(message);
  }
}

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
    if (module.unit === null) yield* compileModule(discovery, module, NO_PRELUDE);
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

function* visit(discovery: Discovery, module: Module, prelude: readonly string[]): Steps<void> {
  if (discovery.roles.get(module) !== "injected") yield* compileModule(discovery, module, prelude);
  if (module.unit === null) return;
  module.targets = yield* wait(
    module.unit.page === null ? followImports(discovery, module) : followReferences(discovery, module),
  );
}

/** Visits each module as soon as it is met. Visits that wait, for a plugin or a thread, overlap. */
function* visitAll(run: Run, discovery: Discovery, entries: ReadonlySet<Module>): Steps<void> {
  const prelude = [...discovery.injected.keys()];
  const failures: unknown[] = [];
  let started = 0;
  let finished = 0;
  let wake = (): void => {};
  const onFinish = (): void => {
    finished++;
    wake();
  };
  while (true) {
    while (started < discovery.modules.length && !run.isCancelled && failures.length === 0) {
      const module = discovery.modules[started++];
      const visiting = start(visit(discovery, module, entries.has(module) ? prelude : NO_PRELUDE));
      if (visiting instanceof Promise) visiting.catch((thrown) => failures.push(thrown)).then(onFinish);
      else finished++;
    }
    if (finished === started) break;
    run.reporter.progress(() => `Compiling ${finished} of ${discovery.modules.length} modules`);
    yield new Promise<void>((resolve) => wake = resolve);
  }
  if (failures.length > 0) throw failures[0];
  if (run.isCancelled) refuse("The build was canceled");
}

/** A package with both `module` and `main`, that is both imported and required, must still be in the bundle once. */
function preferRequiredCopies({ modules, requiredCopies }: Discovery): void {
  if (requiredCopies.size === 0) return;
  const byKey = new Map(modules.map((module) => [module.key, module]));
  for (const [importer, copies] of requiredCopies) {
    importer.unit!.imports.forEach((record, index) => {
      importer.targets[index] = byKey.get(copies.get(record) ?? "") ?? importer.targets[index];
    });
  }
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

function* scanOnce(run: Run): Steps<Graph> {
  const discovery = new Discovery(run.session);
  yield* compileInjected(run, discovery);
  const injected = discovery.modules.slice();
  const entries = yield* findEntries(run, discovery);
  const roots = entries.map(({ module }) => module);
  run.session.resolver.setEntries(roots.map((module) => placeOfEntry(discovery, module)));
  for (const { key } of roots) discovery.entryKeys.add(key);
  yield* visitAll(run, discovery, new Set(roots));

  preferRequiredCopies(discovery);
  const modules = inImportOrder([...injected, ...roots], () => true);
  report(run, run.session.resolver.messages);
  report(run, messagesOf(run.session.config, modules));
  return { entries, modules, indexOf: new Map(modules.map((module, index) => [module, index])) };
}

/**
 * The graph is whole only if no error has been reported. A Deno project without a lock file may need a second scan,
 * which compiles only what the first did not reach.
 */
export function* scan(run: Run): Steps<Graph> {
  const reported = run.messages.length;
  for (let count = 1;; count++) {
    const graph = yield* scanOnce(run);
    if (count === MOST_SCANS || !run.session.resolver.revise(() => pathsByDistance(graph))) return graph;
    run.messages.length = reported;
  }
}
