import type { ImportRecord } from "../../linkage/summary.ts";
import { join } from "../../host/path.ts";
import type { ImportKind } from "../../options/types.ts";
import { type Config, shownPath } from "../config.ts";
import { type Graph, inImportOrder, INJECTED, isModule, type Module, type Target, UNWANTED } from "../graph.ts";
import { nameOf } from "../module_names.ts";
import type { Metafile } from "../results.ts";
import { utf8Length } from "../../diagnostics/lines.ts";
import { lengthOf, withBytes } from "../sizes.ts";
import type { Draft } from "./drafts.ts";
import { STDOUT } from "../delivery.ts";
import type { File } from "./files.ts";

type Names = ReadonlyMap<Module, string>;
type Input = Metafile["inputs"][string];

/** A file that is imported with different attributes or phases is several modules, which need different names. */
function namesOf(config: Config, modules: readonly Module[]): Names {
  const plain = modules.map(({ identity }) => nameOf(config, identity, "metafile"));
  const counts = new Map<string, number>();
  for (const name of plain) counts.set(name, (counts.get(name) ?? 0) + 1);
  return new Map(modules.map((module, index) => {
    if (module.identity.loader === "wasm-module" && counts.get(plain[index])! > 1) {
      return [module, `${plain[index]} (source)`];
    }
    const attributes = Object.entries(module.identity.attributes).map(([key, value]) => `${key}: '${value}'`);
    const isAmbiguous = counts.get(plain[index])! > 1 && attributes.length > 0;
    return [module, isAmbiguous ? `${plain[index]} with { ${attributes.join(", ")} }` : plain[index]];
  }));
}

function attributesOf(attributes: Readonly<Record<string, string>>): Pick<Input, "with"> {
  return Object.keys(attributes).length === 0 ? {} : { with: { ...attributes } };
}

function importOf(record: ImportRecord, target: Target, names: Names): Input["imports"] {
  const isUrl = record.kind === "new-url" || record.kind === "new-worker";
  const kind: ImportKind = isUrl ? "url-token" : record.kind;
  if (isModule(target)) {
    return [{ path: names.get(target)!, kind, original: record.path, ...attributesOf(record.attributes) }];
  }
  return isUrl ? [] : [{ path: target.external, kind, external: true, ...attributesOf(record.attributes) }];
}

/** The modules that we write for patterns such as `import("./a/" + name)`. Tools take each input for a real file. */
function patternModules(modules: readonly Module[]): Set<Target> {
  return new Set(
    modules.flatMap(({ unit, loadedTargets }) => loadedTargets.filter((_, index) => unit!.imports[index].isGlob)),
  );
}

function importsOf({ unit, loadedTargets }: Module, names: Names): Input["imports"] {
  const injected = new Set<string>();
  return loadedTargets.flatMap((target, index) => {
    const record = unit!.imports[index];
    if (target === UNWANTED) return [];
    if (record.isGlob && isModule(target)) {
      return target.loadedTargets.flatMap((match) => importOf(record, match, names));
    }
    if (!record.path.startsWith(INJECTED)) return importOf(record, target, names);
    if (injected.has(record.path)) return [];
    injected.add(record.path);
    return importOf({ ...record, path: record.path.slice(INJECTED.length) }, target, names);
  });
}

function inputOf({ settings }: Config, module: Module, names: Names): Input {
  const { unit, identity } = module;
  const { contents } = unit!.job;
  const format = identity.attributes.type === "json" ? "esm" : (unit!.script?.summary ?? unit!.script?.surface)?.format;
  return {
    bytes: typeof contents === "string" ? utf8Length(contents) : contents.length,
    imports: settings.bundle ? importsOf(module, names) : [],
    ...format === "esm" || format === "cjs" ? { format } : {},
    ...attributesOf(identity.attributes),
  };
}

/** The modules that are in no output, but lead from one module of `draft` to another, as an index of exports does. */
function goBetweens({ modules, indexOf }: Graph, draft: Draft, printed: ReadonlySet<number>): number[] {
  const members = new Set([...draft.inputs.keys()].flatMap((index) => modules[index] ?? []));
  const mayJoin = (module: Module): boolean =>
    !printed.has(indexOf.get(module)!) && (module.sideEffects ?? module.sideEffectsByPackage);
  const reached = inImportOrder(
    [...members],
    (importer, { kind }) => kind === "import-statement" && (members.has(importer) || mayJoin(importer)),
  );
  for (const module of reached.filter(mayJoin)) {
    if (module.targets.some((target) => isModule(target) && members.has(target))) members.add(module);
  }
  return [...members].map((module) => indexOf.get(module)!);
}

function bytesByInput(graph: Graph, draft: Draft, printed: ReadonlySet<number>): Draft["inputs"] {
  const members = draft.stylesheets.length > 0 ? draft.stylesheets : goBetweens(graph, draft, printed);
  const inputs = new Map(draft.inputs);
  for (const module of members) if (!inputs.has(module)) inputs.set(module, []);
  return inputs;
}

export function metafileOf(config: Config, graph: Graph, files: readonly File[]): Metafile {
  const names = namesOf(config, graph.inputs);
  const patterns = patternModules(graph.inputs);
  const printed = new Set(files.flatMap(({ draft }) => [...draft?.inputs.keys() ?? []]));
  const isInput = (module: Module | undefined): boolean => module !== undefined && !patterns.has(module);
  const pathOf = (draft: Draft): string => shownPath(config, join(config.outdir, draft.path), "metafile");

  const outputs = files.map(({ path, contents, draft }): [string, Metafile["outputs"][string]] => {
    const inputs = [...draft ? bytesByInput(graph, draft, printed) : []].filter(([module]) =>
      isInput(graph.modules[module])
    );
    return [
      path === STDOUT ? pathOf(draft!) : shownPath(config, path, "metafile"),
      withBytes({
        imports: (draft?.imports ?? []).map(({ target, kind, isInlined }) =>
          typeof target === "string"
            ? { path: target, kind, ...isInlined ? {} : { external: true } }
            : { path: pathOf(target), kind }
        ),
        exports: [...draft?.exports ?? []],
        ...draft?.entry ? { entryPoint: names.get(draft.entry) } : {},
        ...draft?.cssBundle ? { cssBundle: pathOf(draft.cssBundle) } : {},
        inputs: Object.fromEntries(
          inputs.map((
            [module, pieces],
          ) => [names.get(graph.modules[module]), withBytes({ bytesInOutput: lengthOf(pieces) }, pieces)]),
        ),
        bytes: contents.length,
      }, contents.pieces),
    ];
  });
  return {
    inputs: Object.fromEntries(
      graph.inputs.filter(isInput).map((module) => [names.get(module), inputOf(config, module, names)]),
    ),
    outputs: Object.fromEntries(outputs),
  };
}
