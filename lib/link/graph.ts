// Builds the graph of modules: what kind each one is, and what each import names.
import { stronglyConnected } from "../algorithms/components.ts";
import { NONE } from "../algorithms/empty.ts";
import { moduleName } from "../ast/identifiers.ts";
import type { ImportRecord, Summary } from "../linkage/summary.ts";
import type { Diagnostic } from "../diagnostics/messages.ts";
import type { Settings } from "../options/settings.ts";
import {
  EXPORTS_OBJECT,
  type External,
  IMPORT_META,
  isStatic,
  LOADER,
  type Module,
  type NAMESPACE,
  type Variable,
} from "./model.ts";
import type { LinkInput, LinkModule, Resolution } from "./types.ts";

export interface Graph {
  readonly input: LinkInput;
  readonly settings: Settings;
  readonly messages: Diagnostic[];
  /** In the order in which the entries lead to them, so the order of the input has no effect. */
  readonly modules: Module[];
  readonly entries: readonly Module[];
  readonly runtime: Module;
}

/** A module that linking made up has no code of its own. */
const NO_CODE: Summary = {
  imports: [],
  format: "esm",
  hashbang: "",
  helpers: [],
  references: {
    names: [],
    flags: [],
    counts: [],
    variableCount: 0,
    importRecords: [],
    importNames: [],
    memberObjects: [],
    declarationStarts: [0],
    declarations: [],
  },
  parts: { flags: [], useStarts: [0], uses: [], conditions: [] },
  exportNames: [],
  exportVariables: [],
  exportStars: [],
  constants: [],
  enumMembers: [],
  traits: [],
  guards: null,
  keptNames: [],
  globals: [],
  pinnedNames: [],
  hasExportSyntax: false,
  hasTopLevelAwait: false,
  hasTopLevelUsing: false,
  hasUseStrict: false,
  directives: [],
  hasLegalComments: false,
  usesTopLevelThis: false,
  hasDirectEval: false,
  isNodeModule: false,
  isTypeScript: false,
  isDependency: false,
  positions: { references: [], exports: [], topLevelAwait: null },
  messages: [],
};

type ModuleFields =
  & Pick<Module, "kind" | "path" | "sideEffects">
  & Partial<Pick<Module, "index" | "summary" | "source" | "external" | "isNodeInterop">>;

function createModule(id: number, fields: ModuleFields): Module {
  const summary = fields.summary ?? NO_CODE;
  return {
    kind: fields.kind,
    index: fields.index ?? -1,
    id,
    path: fields.path,
    summary,
    sideEffects: fields.sideEffects,
    source: fields.source ?? null,
    external: fields.external ?? null,
    isNodeInterop: fields.isNodeInterop ?? false,
    targets: NONE,
    imports: NONE,
    importers: [],
    exports: new Map(),
    variables: new Array(summary.references.variableCount),
    madeUpVariables: [],
    bindings: new Array(summary.references.names.length),
    constants: null,
    rank: 0,
    isCyclic: false,
    traits: null,
    hasEffects: false,
  };
}

function madeUpName({ kind, path }: Module, slot: number): string {
  const name = moduleName(path);
  if (slot === LOADER) return kind === "cjs" ? `require_${name}` : `init_${name}`;
  if (slot === EXPORTS_OBJECT) return `${name}_exports`;
  if (slot === IMPORT_META) return `${name}_meta`;
  return kind === "esm" ? `${name}_namespace` : `import_${name}`;
}

export function madeUpVariable(
  owner: Module,
  slot: typeof NAMESPACE | typeof LOADER | typeof EXPORTS_OBJECT | typeof IMPORT_META,
  hint = "",
): Variable {
  return owner.madeUpVariables[~slot] ??= { owner, slot, name: hint || madeUpName(owner, slot) };
}

export function isJsonImport({ attributes }: ImportRecord): boolean {
  return attributes.type === "json";
}

interface Demands {
  /** Loaded with `require`. */
  readonly required: Set<number>;
  /** Asked for a default export or a namespace. */
  readonly askedForValue: Set<number>;
  /** Imported other than with `{ type: "json" }`. */
  readonly importedPlainly: Set<number>;
}

/** Whether a module's kind is up to its importers. */
function isAdaptable({ summary: { format }, isEmpty }: LinkModule): boolean {
  return format === "none" || format === "data" || isEmpty;
}

function demandsOf(input: LinkInput, reached: readonly number[], settings: Settings): Demands {
  const demands: Demands = { required: new Set(), askedForValue: new Set(), importedPlainly: new Set(input.entries) };
  const adaptable = input.modules.map(isAdaptable);
  const matters = (resolution: Resolution) => resolution.kind === "module" && adaptable[resolution.module];
  for (const index of reached) {
    const { summary: { imports, references }, resolutions } = input.modules[index];
    if (!resolutions.some(matters)) continue;
    resolutions.forEach((resolution, record) => {
      if (resolution.kind !== "module") return;
      const { kind, isGlob } = imports[record];
      if (kind === "require-call" && !isGlob) demands.required.add(resolution.module);
      if (kind === "dynamic-import" && !settings.splitting) demands.askedForValue.add(resolution.module);
      if (!isJsonImport(imports[record])) demands.importedPlainly.add(resolution.module);
    });
    references.importNames.forEach((name, variable) => {
      const resolution = name === null || name === "default" ? resolutions[references.importRecords[variable]] : null;
      if (resolution?.kind === "module") demands.askedForValue.add(resolution.module);
    });
  }
  return demands;
}

/** Data, and code with no sign of either module system, become whatever their importers need. */
function isCommonJs(input: LinkInput, index: number, demands: Demands, settings: Settings): boolean {
  const { summary: { format }, isEmpty } = input.modules[index];
  if (format === "none" || isEmpty) return demands.required.has(index) || demands.askedForValue.has(index);
  if (format !== "data") return format === "cjs";
  return demands.required.has(index) || (settings.format !== "esm" && input.entries.includes(index));
}

function moduleAt(input: LinkInput, index: number, id: number, demands: Demands, settings: Settings): Module {
  const { path, summary, sideEffects } = input.modules[index];
  const { format, exportNames } = summary;
  const kind = isCommonJs(input, index, demands, settings) ? "cjs" : "esm";
  const module = createModule(id, { kind, index, path, summary, sideEffects: sideEffects && format !== "data" });
  const hasOnlyDefault = format === "data" && !demands.importedPlainly.has(index);
  for (let place = 0; kind === "esm" && place < exportNames.length; place++) {
    if (!hasOnlyDefault || exportNames[place] === "default") module.exports.set(exportNames[place], place);
  }
  return module;
}

/** Old versions of Node know their own modules only without the "node:". */
function pathForTarget(path: string, { kind }: ImportRecord, { bundle, platform, format, target }: Settings): string {
  if (!bundle || platform !== "node" || !path.startsWith("node:")) return path;
  const isImport = kind === "dynamic-import"
    ? !target.unsupported.has("dynamic-import")
    : kind === "import-statement" && format === "esm";
  const isLacking = target.unsupported.has(isImport ? "node-colon-prefix-import" : "node-colon-prefix-require");
  return isLacking ? path.slice("node:".length) : path;
}

/** What a record names, if it is not in the bundle. */
export function externalOf(resolution: Resolution, record: ImportRecord, settings: Settings): External | null {
  if (resolution.kind === "module" || resolution.kind === "unwanted") return null;
  if (resolution.kind === "asset") return { path: { kind: "asset", index: resolution.asset }, record };
  return { path: pathForTarget(resolution.path, record, settings), record };
}

function connect(graph: Graph, byIndex: readonly Module[]): void {
  const { input, settings, modules } = graph;
  const madeUp = new Map<string, Module>();
  const intern = (key: string, fields: ModuleFields): Module => {
    if (!madeUp.has(key)) madeUp.set(key, modules[modules.push(createModule(modules.length, fields)) - 1]);
    return madeUp.get(key)!;
  };
  const targetOf = (importer: Module, record: ImportRecord, resolution: Resolution): Module | null => {
    if (resolution.kind === "module") {
      const source = byIndex[resolution.module];
      if (source.kind === "esm" || (!isStatic(record) && record.kind !== "dynamic-import")) return source;
      const isNodeInterop = importer.summary.isNodeModule || source.summary.format === "data";
      const { path, sideEffects } = source;
      return intern(`${source.index} ${isNodeInterop}`, { kind: "interop", path, sideEffects, source, isNodeInterop });
    }
    if (resolution.kind === "unwanted") {
      return isStatic(record) ? intern("", { kind: "esm", path: "", sideEffects: false }) : null;
    }
    if (record.kind !== "import-statement") return null;
    const external = externalOf(resolution, record, settings)!;
    const kind = settings.format === "esm" ? "external" : "interop";
    const isNodeInterop = kind === "interop" && importer.summary.isNodeModule;
    const sideEffects = resolution.kind === "asset" || resolution.sideEffects;
    const key = JSON.stringify([external.path, record.attributes, record.phase, isNodeInterop]);
    return intern(key, { kind, path: record.path, sideEffects, external, isNodeInterop });
  };

  for (const module of modules.slice()) {
    const { resolutions } = input.modules[module.index];
    setTargets(module, module.summary.imports.map((record, index) => targetOf(module, record, resolutions[index])));
  }
}

function setTargets(module: Module, targets: readonly (Module | null)[]): void {
  const records = module.summary.imports;
  const isImport = (target: Module | null, record: number): target is Module =>
    target !== null && isStatic(records[record]);
  const imports = targets.every(isImport) ? targets : targets.filter(isImport);
  module.targets = targets;
  module.imports = imports;
  for (let index = 0; index < imports.length; index++) imports[index].importers.push(module);
}

/** The indices of the entries, the runtime and all that they lead to, nearest first. */
export function reachedIndices({ modules, entries, runtime }: LinkInput): number[] {
  const reached: number[] = [];
  const isReached = new Uint8Array(modules.length);
  const reach = (index: number) => {
    if (isReached[index] === 0) reached.push(index);
    isReached[index] = 1;
  };
  entries.forEach(reach);
  reach(runtime);
  for (let place = 0; place < reached.length; place++) {
    const { resolutions } = modules[reached[place]];
    for (let record = 0; record < resolutions.length; record++) {
      const resolution = resolutions[record];
      if (resolution.kind === "module") reach(resolution.module);
    }
  }
  return reached;
}

export function buildGraph(input: LinkInput, settings: Settings): Graph {
  const reached = reachedIndices(input);
  const demands = demandsOf(input, reached, settings);
  const byIndex = new Array<Module>(input.modules.length);
  const modules = reached.map((index, id) => byIndex[index] = moduleAt(input, index, id, demands, settings));
  const entries = input.entries.map((index) => byIndex[index]);
  const graph = { input, settings, messages: [], modules, entries, runtime: byIndex[input.runtime] };
  connect(graph, byIndex);
  return graph;
}

/** Sets each module's `rank` and `isCyclic`, and gives the modules by rank. */
export function findCycles({ modules }: Graph): Module[] {
  const ranked: Module[] = [];
  const idOf = ({ id }: Module) => id;
  for (const component of stronglyConnected(modules.map(({ imports }) => imports.map(idOf)))) {
    for (let place = component.length - 1; place >= 0; place--) {
      const module = modules[component[place]];
      module.rank = ranked.push(module) - 1;
      module.isCyclic = component.length > 1 || module.imports.includes(module);
    }
  }
  return ranked;
}
