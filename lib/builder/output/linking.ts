// Hands the graph to the linker, unless the last build handed it the same.
import { sameData } from "../../algorithms/same_data.ts";
import { type Steps, wait } from "../../algorithms/steps.ts";
import type { ImportRecord } from "../../linkage/summary.ts";
import { link } from "../../link/link.ts";
import type { Linked, LinkModule, Resolution } from "../../link/types.ts";
import { lacksEs2015 } from "../../options/features.ts";
import { isScriptLoader } from "../../options/loaders.ts";
import type { Settings } from "../../options/settings.ts";
import type { Loader } from "../../options/types.ts";
import { runtimeCode } from "../../pipeline/chunks.ts";
import { RUNTIME_PATH } from "../../pipeline/generated_code.ts";
import { PAGE_HELPERS } from "../../runtime/pages.ts";
import { sameLinkage } from "../../summarize/same_linkage.ts";
import {
  type Graph,
  isModule,
  isUrl,
  loaderOfModule,
  locate,
  type Module,
  type Target,
  type Unit,
  UNWANTED,
} from "../graph.ts";
import { nameOf } from "../module_names.ts";
import { settingsFor } from "../scan/file_settings.ts";
import { generatedUnit } from "../scan/units.ts";
import type { Session } from "../session.ts";
import { withChunkOptions } from "./chunk_options.ts";
import { namesOfCommonJsEntries } from "./commonjs_entries.ts";
import type { Workshop } from "./drafts.ts";
import { isInlined, isStylesheet, type Stylesheets, textOfStylesheet } from "./stylesheets.ts";

/** The graph as the linker sees it: one module for each of the graph's, and then the runtime. */
export interface Linkable {
  readonly modules: readonly LinkModule[];
  /** What to print for each. */
  readonly units: readonly Unit[];
}

/** One call of the linker. */
export interface Linking {
  readonly modules: readonly LinkModule[];
  readonly entries: readonly number[];
  readonly settings: Settings;
  readonly linked: Linked;
}

const NOT_LOADED: Resolution = { kind: "unwanted" };

function generated(session: Session, key: string, contents: string, loader: Loader, path = key): Steps<Unit> {
  const settings = settingsFor(session, { path: "", loader, role: "generated", facts: null });
  return generatedUnit(session, `\0${key}`, { path, contents, settings, prelude: [] });
}

/** What JavaScript gets when it imports a stylesheet: its local names. A page keeps its place with an empty module. */
function scriptSideOf(workshop: Workshop, module: Module, stylesheets: Stylesheets | null): Steps<Unit> {
  const { session } = workshop.run;
  const path = nameOf(session.config, module.identity, "log");
  if (isInlined(module)) {
    return generated(session, module.key, textOfStylesheet(workshop, stylesheets!, module), "text", path);
  }
  if (!isStylesheet(module) || loaderOfModule(module) === "css") return generated(session, "<empty>", "", "empty");
  const names = stylesheets!.linked.exportsOf(stylesheets!.indexOf.get(module)!);
  return generated(session, module.key, JSON.stringify(Object.fromEntries(names)), "json", path);
}

function resolutionOf(graph: Graph, target: Target, record: ImportRecord): Resolution {
  if (target === UNWANTED) return NOT_LOADED;
  if (!isModule(target)) return { kind: "external", path: target.external, sideEffects: target.sideEffects };
  const index = graph.indexOf.get(target)!;
  const isOwnFile = isUrl(record) || loaderOfModule(target) === "copy";
  return isOwnFile ? { kind: "asset", asset: index } : { kind: "module", module: index };
}

function linkModule(
  { run, graph }: Workshop,
  module: Module,
  unit: Unit,
  stand: Unit,
  commonJsNames: LinkModule["commonJsNames"],
): LinkModule {
  const { config } = run.session;
  const { loader } = unit.job.settings;
  // A module that is not linked keeps its place, so that the numbers of the others are the graph's.
  const summary = unit.script!.summary ?? stand.script!.summary!;
  return {
    path: nameOf(config, module.identity, "code"),
    summary,
    resolutions: summary.imports.map((record, index) => resolutionOf(graph, module.targets[index], record)),
    sideEffects: (isScriptLoader(loader) || loader === "wasm") &&
      ((module.sideEffects ?? module.sideEffectsByPackage) || config.settings.ignoreAnnotations),
    asset: loader === "file" ? graph.indexOf.get(module)! : -1,
    commonJsNames,
    isEmpty: loader === "empty",
    isStylesheet: isStylesheet(module) && !isInlined(module),
  };
}

export function* linkableOf(workshop: Workshop, stylesheets: Stylesheets | null): Steps<Linkable> {
  const { session } = workshop.run;
  const { modules } = workshop.graph;
  const units: Unit[] = [];
  for (const module of modules) {
    units.push(module.unit!.script === null ? yield* scriptSideOf(workshop, module, stylesheets) : module.unit!);
  }
  const summaries = units.flatMap((unit) => unit.script!.summary ?? []);
  if (summaries.length === 0) return { modules: [], units };
  const { settings, hasPage } = session.config;
  if (lacksEs2015(settings.target.unsupported)) yield* wait(session.pool.load(["es5"]));
  const code = runtimeCode(summaries, settings, session.pool.extras, hasPage ? Object.keys(PAGE_HELPERS) : []);
  const runtime = yield* generated(session, RUNTIME_PATH, code, "js");
  const summary = runtime.script!.summary!;
  const commonJsNames = yield* namesOfCommonJsEntries(workshop);
  return {
    modules: [
      ...withChunkOptions(
        workshop,
        modules.map((module, index) => linkModule(workshop, module, units[index], runtime, commonJsNames.get(module))),
        units,
      ),
      { path: RUNTIME_PATH, summary, resolutions: [], sideEffects: false, asset: -1, isEmpty: false },
    ],
    units: [...units, runtime],
  };
}

export function sameModule(first: LinkModule, second: LinkModule): boolean {
  return first.path === second.path && first.sideEffects === second.sideEffects && first.asset === second.asset &&
    first.isEmpty === second.isEmpty && sameResolutions(first.resolutions, second.resolutions) &&
    sameData(first.commonJsNames, second.commonJsNames) &&
    first.chunkName === second.chunkName && sameData(first.partSizes, second.partSizes) &&
    (first.summary === second.summary || sameLinkage(first.summary, second.summary));
}

function sameResolutions(first: readonly Resolution[], second: readonly Resolution[]): boolean {
  return first.length === second.length && first.every((one, index) => {
    const other = second[index];
    return one.kind === "module" && other.kind === "module" ? one.module === other.module : sameData(one, other);
  });
}

/** Messages hold positions, which an edit moves without changing the linkage, so a link with any is done again. */
function canReuse(
  earlier: Linking,
  modules: readonly LinkModule[],
  entries: readonly number[],
  settings: Settings,
): boolean {
  return earlier.linked.messages.length === 0 && earlier.settings.format === settings.format &&
    earlier.settings.splitting === settings.splitting && sameData(earlier.entries, entries) &&
    earlier.modules.length === modules.length &&
    modules.every((module, index) => sameModule(module, earlier.modules[index]));
}

export function linkEntries(
  session: Session,
  { modules, units }: Linkable,
  entries: readonly number[],
  settings: Settings,
): Linking {
  const earlier = session.linkings.find((linking) => canReuse(linking, modules, entries, settings));
  const input = {
    modules,
    entries,
    runtime: modules.length - 1,
    locate: (module: number, span: { start: number; end: number }) => locate(units[module], span),
  };
  return { modules, entries, settings, linked: earlier?.linked ?? link(input, settings) };
}
