// What linking has to say about a program.
import { isIdentifierName } from "../ast/identifiers.ts";
import type { Span } from "../ast/nodes.ts";
import { IS_MAYBE_TYPE } from "../linkage/summary.ts";
import { diagnostic, type Location, type Note, note, type Severity } from "../diagnostics/messages.ts";
import { nearMiss } from "../diagnostics/near_miss.ts";
import { type Graph, isJsonImport } from "./graph.ts";
import type { Entry, Kept, Module } from "./model.ts";
import { closure } from "../algorithms/traverse.ts";

/** Why a module has no export of some name. */
export type Failure = "missing" | "ambiguous" | "circular";

/** A suggestion compares a name with every export, so a program with very many mistakes gets only the first ones. */
const MOST_SUGGESTIONS = 100;

function spanAt(offsets: readonly number[], index: number): Span {
  return { start: offsets[2 * index], end: offsets[2 * index + 1] };
}

function locate(graph: Graph, module: Module, span: Span): Location | null {
  return graph.input.locate(module.index, span);
}

function add(
  graph: Graph,
  severity: Severity,
  id: string,
  text: string,
  at: Location | null,
  notes: Note[] = [],
): void {
  graph.messages.push(diagnostic(severity, id, text, at, notes));
}

/** A dependency's mistakes are not the user's to fix. */
function warningIn(module: Module): Severity {
  return module.summary.isDependency ? "debug" : "warning";
}

function explain(failure: Failure, target: Module, name: string): string {
  if (failure === "missing") return `"${target.path}" has no export named "${name}"`;
  if (failure === "circular") return `The export "${name}" of "${target.path}" leads back to itself`;
  return `"${name}" is ambiguous: more than one "export *" of "${target.path}" has an export of that name`;
}

interface Mistake {
  readonly module: Module;
  readonly reference: number;
  readonly target: Module;
  readonly name: string;
  readonly candidates: () => Iterable<string>;
}

function addWithSuggestion(graph: Graph, severity: Severity, text: string, mistake: Mistake): void {
  const { module, reference, target, name } = mistake;
  const location = locate(graph, module, spanAt(module.summary.positions.references, reference));
  const id = severity === "error" ? "" : "import-is-undefined";
  const meant = graph.messages.length < MOST_SUGGESTIONS ? nearMiss(name, mistake.candidates()) : undefined;
  if (meant === undefined) return add(graph, severity, id, text, location);
  const place = target.exports.get(meant);
  const declaration = place === undefined
    ? null
    : locate(graph, target, spanAt(target.summary.positions.exports, place));
  const suggestion = isIdentifierName(meant) ? meant : JSON.stringify(meant);
  add(graph, severity, id, text, location && { ...location, suggestion }, [
    note(`Did you mean "${meant}"?`, declaration),
  ]);
}

export function reportImport(
  graph: Graph,
  module: Module,
  reference: number,
  failure: Failure,
  candidates: () => Iterable<string>,
): void {
  const { references, imports, isTypeScript, exportVariables, parts } = module.summary;
  const record = references.importRecords[reference];
  const target = module.targets[record]!;
  const name = references.importNames[reference]!;
  const mistake = { module, reference, target, name, candidates };
  // One file does not show whether a name that it only passes on is a type.
  if (failure === "missing" && isTypeScript && exportVariables.includes(reference) && !parts.uses.includes(reference)) {
    return;
  }
  if (failure === "missing" && (references.flags[reference] & IS_MAYBE_TYPE) !== 0) return;
  const isEmpty = target.index !== -1 && graph.input.modules[target.index].isEmpty;
  if (isEmpty || target.summary.format === "none") {
    const text = `"${name}" is always undefined, since "${target.path}" has no exports`;
    return addWithSuggestion(graph, isEmpty ? "debug" : warningIn(module), text, mistake);
  }
  if (isJsonImport(imports[record])) {
    const text = `Cannot import "${name}": with { type: "json" }, "${target.path}" has only a default export`;
    return addWithSuggestion(graph, "error", text, { ...mistake, candidates: () => [] });
  }
  addWithSuggestion(graph, "error", explain(failure, target, name), mistake);
}

export function reportMember(
  graph: Graph,
  module: Module,
  reference: number,
  target: Module,
  failure: Failure,
  candidates: () => Iterable<string>,
): void {
  const name = module.summary.references.names[reference];
  const text = `This is always undefined. ${explain(failure, target, name)}`;
  addWithSuggestion(graph, warningIn(module), text, { module, reference, target, name, candidates });
}

/** A file with no exports is an empty CommonJS module once something asks for its value, and any other name is a slip. */
function checkNamesOfEmptyModules(graph: Graph, module: Module): void {
  const { importRecords, importNames, memberObjects, names, variableCount } = module.summary.references;
  const check = (reference: number, slot: number, name: string | null) => {
    const target = module.targets[importRecords[slot]]!.source;
    if (name === null || name === "default" || target?.summary.format !== "none") return;
    if (graph.input.modules[target.index].isEmpty) return;
    const text = `"${name}" is always undefined, since "${target.path}" has no exports`;
    addWithSuggestion(graph, warningIn(module), text, { module, reference, target, name, candidates: () => [] });
  };
  importNames.forEach((name, slot) => check(slot, slot, name));
  memberObjects.forEach((object, index) => {
    if (importNames[object] === null) check(variableCount + index, object, names[variableCount + index]);
  });
}

/** The specification leaves such a name out without a word. */
export function reportAmbiguousExport(graph: Graph, module: Module, name: string): void {
  const { imports, exportStars } = module.summary;
  const text = `${explain("ambiguous", module, name)}, so it is not exported`;
  add(graph, "debug", "ambiguous-reexport", text, locate(graph, module, imports[exportStars[0]]));
}

/** Whoever names the variables of some externals expects the output to run with no module loader. */
function checkGlobals(graph: Graph, module: Module): void {
  const { settings } = graph;
  const resolutions = graph.input.modules[module.index]?.resolutions ?? [];
  resolutions.forEach((resolution, index) => {
    const record = module.summary.imports[index];
    if (resolution.kind !== "external" || settings.globals.has(resolution.path) || record.isOptional) return;
    if (record.kind !== "import-statement" && record.kind !== "require-call") return;
    const text = `"${resolution.path}" is external, but "globals" does not name its variable`;
    add(graph, "warning", "missing-global", text, locate(graph, module, record), [
      note("Each path needs a name of its own, also a path inside a package that has one."),
    ]);
  });
}

/** Reports the imports that will not do what they seem to. */
export function checkRecords(graph: Graph): void {
  const { format, bundle, platform, splitting, target: engines } = graph.settings;
  const cannotLoadChunks = splitting && format === "esm" && engines.unsupported.has("dynamic-import");
  const hasEmptyModules = graph.modules.some(({ source }) => source?.summary.format === "none");
  for (const module of graph.modules) {
    if (graph.settings.globals.size > 0 && platform !== "node") checkGlobals(graph, module);
    if (hasEmptyModules) checkNamesOfEmptyModules(graph, module);
    module.summary.imports.forEach((record, index) => {
      if (record.kind === "import-statement" && record.phase === null && !record.isBare) return;
      const target = module.targets[index];
      const report = (severity: Severity, id: string, text: string, advice: string) =>
        add(graph, severity, id, text, locate(graph, module, record), [note(advice)]);
      const source = target?.source ?? target;
      const keepsPhase = record.phase !== null && (target === null || target.external !== null);
      if (keepsPhase && record.phase === "source" && engines.unsupported.has("import-source")) {
        const text = `The target (${engines.description}) does not have source phase imports`;
        report("error", "", text, "They work in every target for WebAssembly that is in the bundle.");
      } else if (keepsPhase && record.kind === "import-statement" && format !== "esm") {
        const text = `"import ${record.phase}" cannot be written in the "${format}" format`;
        report("error", "", text, 'Use the "esm" format.');
      } else if (record.kind === "require-call" && format === "esm" && !bundle && platform !== "node") {
        const text = 'This require() stays as it is, but the "esm" format has no "require"';
        report(warningIn(module), "unsupported-require-call", text, 'Bundle the file, or use the "node" platform.');
      } else if (record.kind === "dynamic-import" && target !== null && !record.isGlob && cannotLoadChunks) {
        const text = `The target (${engines.description}) has no import(), so it cannot load a chunk on demand`;
        report("error", "", text, 'Without "splitting", the module is part of the bundle.');
      } else if (record.isBare && source && source.index !== -1 && !source.sideEffects) {
        const { asset, isEmpty, isStylesheet } = graph.input.modules[source.index];
        if (asset !== -1) {
          const text = `This import does nothing, since the URL of "${source.path}" is not used`;
          report(
            warningIn(module),
            "ignored-bare-import",
            text,
            "The file is written only if its default export is used.",
          );
        }
        if (asset !== -1 || isEmpty || isStylesheet) return;
        if (source.summary.format === "data") {
          const text = `This import does nothing, since "${source.path}" is only data`;
          return report(warningIn(module), "ignored-bare-import", text, "Import its default export to use it.");
        }
        const text = `This import does nothing, since "${source.path}" is marked as having no side effects`;
        const advice = 'The mark comes from "sideEffects" in its package.json, or from a plugin.';
        report(warningIn(module), "ignored-bare-import", text, advice);
      }
    });
  }
}

/** A name that is no identifier is about to be written in an `import` or `export` statement. */
export function checkModuleName(graph: Graph, name: string): void {
  const { target } = graph.settings;
  if (isIdentifierName(name) || !target.unsupported.has("arbitrary-module-namespace-names")) return;
  const text = `The target (${target.description}) does not allow the string "${name}" as an import or export name`;
  for (const module of graph.modules) {
    const { exportNames, references, positions } = module.summary;
    const [exported, imported] = [exportNames.indexOf(name), references.importNames.indexOf(name)];
    if (exported === -1 && imported === -1) continue;
    const span = exported === -1 ? spanAt(positions.references, imported) : spanAt(positions.exports, exported);
    return add(graph, "error", "", text, locate(graph, module, span));
  }
}

/** Where the first top-level await is that `kept` waits for. */
function awaitLocation(graph: Graph, kept: Kept): Location | null {
  const waited = [...closure([kept], ({ needs }) => needs.filter(({ isAsync }) => isAsync))];
  const { module } = waited.find(({ module }) => module.summary.hasTopLevelAwait)!;
  return locate(graph, module, module.summary.positions.topLevelAwait!);
}

/** `record` of `importer` cannot wait for `target`. */
export function reportAsyncRequire(graph: Graph, importer: Module, record: number, target: Kept): void {
  const isRequire = importer.summary.imports[record].kind === "require-call";
  const text = `${isRequire ? "require()" : "A CommonJS module"} cannot load "${target.module.path}", ` +
    "which waits for a top-level await";
  add(graph, "error", "", text, locate(graph, importer, importer.summary.imports[record]), [
    note("The await is here:", awaitLocation(graph, target)),
    note("Load the module with import(), which gives a promise."),
  ]);
}

/** A module that awaits runs in an async function when the output is not an ES module. */
export function checkAwaitSupport(graph: Graph, { module, isIncluded }: Kept): void {
  const { target } = graph.settings;
  const span = module.summary.positions.topLevelAwait;
  if (span === null || !isIncluded || !target.unsupported.has("async-await")) return;
  const text = `Top-level await needs async functions, which the target (${target.description}) does not have`;
  add(graph, "error", "", text, locate(graph, module, span));
}

/** The format has to hand over the entry's exports before the entry could have finished. */
export function reportAsyncEntry(graph: Graph, { kept }: Entry): void {
  const { format } = graph.settings;
  const text = format === "iife"
    ? 'Top-level await cannot be used in the "iife" format when "globalName" asks for the exports'
    : `Top-level await cannot be used in the "${format}" format`;
  add(graph, "error", "", text, awaitLocation(graph, kept), [
    note('It works in the "esm" format, and in an "iife" whose exports are not needed.'),
  ]);
}
