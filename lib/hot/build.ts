// The scripts of a hot build:
//
//   _hot/packages.js   what is linked as usual      _hot/runtime.js   the registry, which runs and replaces modules
//   _hot/modules.js    the project's definitions    src/main.ts.js    asks the registry to run one of them
import type { Steps } from "../algorithms/steps.ts";
import { type Entry, loaderOfModule, type Module, type Unit } from "../builder/graph.ts";
import type { HotSteps } from "../builder/hot.ts";
import { assetOf, createDraft, type Draft, type Workshop } from "../builder/output/drafts.ts";
import { linkableOf } from "../builder/output/linking.ts";
import { type Namer, urlBetween } from "../builder/output/names.ts";
import { fillDraft } from "../builder/output/source_maps.ts";
import type { Stylesheets } from "../builder/output/stylesheets.ts";
import type { Scan, Visit } from "../builder/scan/demand/visits.ts";
import type { Discovery } from "../builder/scan/discovery.ts";
import { report, type Session } from "../builder/session.ts";
import { hasErrors } from "../diagnostics/messages.ts";
import { type Binder, exportsOf } from "../link/bind/bind.ts";
import { isScriptLoader } from "../options/loaders.ts";
import { withLinks } from "../pipeline/assemble.ts";
import { toBytes } from "../pipeline/bytes.ts";
import { RUNTIME } from "./browser/runtime.ts";
import { defineAll, type Definition, layOutDefinitions, planModule } from "./definitions.ts";
import { findRefreshRuntime, importsReact, missingRefresh, wantEverything } from "./demand.ts";
import { draftsIn, type FixedScripts, linkFixedScripts } from "./fixed.ts";
import { DEFINITIONS_FILE, HotNamer, idOf, PACKAGES_FILE, RUNTIME_FILE } from "./names.ts";
import { PackageTable } from "./packages.ts";
import type { Surroundings } from "./requests.ts";
import { HotStylesheets } from "./stylesheets.ts";
import { type Survey, surveyOf } from "./survey.ts";

/** The code that a page gets from one build. */
export interface PageCode {
  readonly definitions: ReadonlyMap<string, Definition>;
  /** The modules that are linked as usual, by key. */
  readonly fixedUnits: ReadonlyMap<string, Unit>;
  readonly replaceableKeys: ReadonlySet<string>;
  /** A script with these definitions, to stand beside the others. It holds its source map. */
  scriptOf(definitions: readonly Definition[]): Uint8Array;
}

function isEsModule({ module }: Entry): boolean {
  return module.unit!.script!.format === "esm";
}

function scriptDraft(pattern: Draft["pattern"], entry: Module | null, code: string): Draft {
  const contents = { language: "js", code: toBytes(code), map: null, legalComments: "" } as const;
  return { ...createDraft(pattern, entry), isScript: true, contents };
}

function definitionsDraft(workshop: Workshop, definitions: readonly Definition[], isUpdate = false): Draft {
  const draft = createDraft([DEFINITIONS_FILE], null);
  draft.isScript = true;
  fillDraft(workshop, draft, layOutDefinitions(definitions, isUpdate));
  return draft;
}

/** The registry's id for a module that no other imports. */
function rootId({ survey, packages }: Surroundings, module: Module): string {
  return survey.replaceable.has(module) ? idOf(survey.workshop.run.session.config, module) : packages.add(module, null);
}

function entryDraft(around: Surroundings, entry: Entry, refreshId: string | null): Draft {
  const { workshop: { namer }, binder, vertexOf } = around.survey;
  const pattern = namer.forEntry(entry, namer.extensionOf("js"));
  const url = (path: string): string => JSON.stringify(`./${"../".repeat(pattern[0].split("/").length - 1)}${path}`);
  const vertex = vertexOf(entry.module);
  const names = vertex.kind === "cjs" ? ["default"] : exportsOf(binder, vertex).map(({ name }) => name);
  const exports = names.map((name, index) =>
    `const export${index} = namespace[${JSON.stringify(name)}];\nexport { export${index} as ${
      JSON.stringify(name)
    } };\n`
  );
  const code = `import packages from ${url(PACKAGES_FILE)};
import definitions from ${url(DEFINITIONS_FILE)};
import { start } from ${url(RUNTIME_FILE)};
const { namespace } = await start(${JSON.stringify(rootId(around, entry.module))}, {
  packages, definitions, refreshId: ${JSON.stringify(refreshId)},
});
${exports.join("")}`;
  return { ...scriptDraft(pattern, entry.module, code), exports: names };
}

export class HotBuild implements HotSteps {
  /** Of the latest build, if it has any. */
  code: PageCode | null = null;
  readonly #session: Session;
  #whole = new Set<Module>();
  #refreshRuntime: Module | null = null;
  #binder: Binder | undefined;
  #fixed: FixedScripts | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  moreRoots(discovery: Discovery, entries: readonly Entry[]): Module[] {
    this.code = null;
    this.#whole = new Set();
    this.#refreshRuntime = this.#isForDevelopment() ? findRefreshRuntime(discovery, entries) : null;
    return this.#refreshRuntime === null ? [] : [this.#refreshRuntime];
  }

  wantMore(scan: Scan, visit: Visit): void {
    this.#whole.add(visit.module);
    wantEverything(scan, visit);
  }

  namerFor(entries: readonly Entry[]): Namer {
    return new HotNamer(this.#session.config, entries);
  }

  takesOver(entries: readonly Entry[]): boolean {
    return entries.some(isEsModule);
  }

  *scriptDrafts(workshop: Workshop, linked: Stylesheets | null, entries: readonly Entry[]): Steps<Draft[]> {
    const { run, graph } = workshop;
    const started = entries.filter(isEsModule);
    const roots = [...started.map(({ module }) => module), ...this.#refreshRuntime ? [this.#refreshRuntime] : []];
    const linkable = yield* linkableOf(workshop, linked);
    const survey = surveyOf(workshop, linkable, roots, this.#binder);
    this.#binder = survey.binder;
    report(run, survey.binder.graph.messages);
    if (hasErrors(run.messages)) return [];

    const stylesheets = new HotStylesheets(survey, linked);
    const siblings = entries.map((entry) => stylesheets.forEntry(entry));
    const around = this.#surroundings(survey, stylesheets);
    const refreshId = this.#refreshId(around);
    const starters = started.map((entry) => entryDraft(around, entry, refreshId));
    const planned = Array.from(survey.replaceable, (module) => planModule(around, module, roots.includes(module)));
    const definitions = yield* defineAll(around, planned);
    const others = entries.filter((entry) => !started.includes(entry));
    const fixed = yield* linkFixedScripts(survey, linked, around.packages.glue(), others, this.#fixed);
    if (fixed === null) return [];
    this.#fixed = fixed;
    this.#keep(survey, definitions, fixed);

    const scripts = [...starters, ...draftsIn(graph, fixed)];
    entries.forEach(({ module }, index) => scripts.find(({ entry }) => entry === module)!.cssBundle = siblings[index]);
    workshop.pageStyles = { drafts: [], served: new Set(), filesFor: ({ cssBundle }) => cssBundle ? [cssBundle] : [] };
    const runtime = scriptDraft([RUNTIME_FILE], null, RUNTIME);
    const styles = [...siblings.filter((draft) => draft !== null), ...stylesheets.drafts];
    return [...scripts, definitionsDraft(workshop, definitions), runtime, ...styles];
  }

  /** The runtime of React Refresh refuses to run in production. */
  #isForDevelopment(): boolean {
    return !this.#session.config.settings.define.some(({ path, value }) =>
      path.join(".") === "process.env.NODE_ENV" && value.kind === "primitive" && value.value === "production"
    );
  }

  #refreshId(around: Surroundings): string | null {
    const { replaceable, workshop } = around.survey;
    if (![...replaceable].some(importsReact)) return null;
    if (this.#refreshRuntime !== null) return rootId(around, this.#refreshRuntime);
    if (this.#isForDevelopment()) report(workshop.run, [missingRefresh(this.#session)]);
    return null;
  }

  #surroundings(survey: Survey, stylesheets: HotStylesheets): Surroundings {
    const { workshop } = survey;
    const packages = new PackageTable(survey, this.#whole);
    const urlOfPath = (path: string): string => urlBetween(this.#session.config, DEFINITIONS_FILE, path);
    return {
      survey,
      packages,
      urlOf(module) {
        const { suffix } = module.identity;
        if (!isScriptLoader(loaderOfModule(module))) return urlOfPath(assetOf(workshop, module).path) + suffix;
        packages.workers.add(module);
        return urlOfPath(workshop.namer.forChunk(module, workshop.namer.extensionOf("js"))[0]) + suffix;
      },
      stylesheetOf(module) {
        const draft = stylesheets.forLazyModule(module);
        return draft === null ? "" : urlOfPath(draft.path);
      },
    };
  }

  #keep({ workshop, replaceable }: Survey, definitions: readonly Definition[], fixed: FixedScripts): void {
    const settings = { ...this.#session.config.settings, sourcemap: "inline" as const };
    this.code = {
      definitions: new Map(definitions.map((definition) => [definition.id, definition])),
      fixedUnits: fixed.units,
      replaceableKeys: new Set(Array.from(replaceable, ({ key }) => key)),
      scriptOf(chosen) {
        const { contents } = definitionsDraft(workshop, chosen, true);
        return withLinks(contents as Exclude<typeof contents, Uint8Array | null>, "", settings);
      },
    };
  }
}
