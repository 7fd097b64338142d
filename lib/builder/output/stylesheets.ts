// The CSS side of a build: stylesheets as entry points, and as siblings of the scripts that import them.
import type { CssModule, CssResolution, LinkedCss } from "../../css/types.ts";
import type { Diagnostic } from "../../diagnostics/messages.ts";
import { isCssLoader } from "../../options/loaders.ts";
import type { ImportKind } from "../../options/types.ts";
import { toText } from "../../pipeline/bytes.ts";
import { toDataUrl } from "../../pipeline/data_urls.ts";
import { usableMap } from "../../pipeline/input_maps.ts";
import { bytesOf, readSource } from "../../pipeline/input.ts";
import type { InputMap } from "../../sourcemap/types.ts";
import { inImportOrder, isModule, isUrl, loaderOfModule, type Module, type Target, type Unit } from "../graph.ts";
import { nameOf } from "../module_names.ts";
import { mapCommentIn } from "../scan/input_maps.ts";
import { report } from "../session.ts";
import { queryOf } from "../urls.ts";
import { assetOf, type Draft, nameByContents, type Workshop } from "./drafts.ts";
import { urlBetween } from "./names.ts";
import { fillDraft } from "./source_maps.ts";

export interface Stylesheets {
  readonly linked: LinkedCss;
  /** The modules that CSS linking knows, in its order. */
  readonly modules: readonly Module[];
  readonly indexOf: ReadonlyMap<Module, number>;
}

export function isStylesheet(module: Module): boolean {
  return isCssLoader(loaderOfModule(module));
}

/** Whether a script gets the text of this stylesheet, which then does not apply to the page. */
export function isInlined({ unit, identity }: Module): boolean {
  return unit!.stylesheet !== null && unit!.job.settings.page !== undefined &&
    queryOf(identity.suffix).includes("inline");
}

function inputMapOf({ run }: Workshop, { unit, inputMap }: Module): InputMap | null {
  if (inputMap === null) return null;
  const { map, messages } = run.session.memo.recall("input map", unit!, [inputMap.text], () => {
    const messages: Diagnostic[] = [];
    const map = run.session.pool.extras.parseInputMap!(inputMap.text);
    return { map: usableMap(map, mapCommentIn(unit!)!, messages), messages };
  });
  report(run, messages);
  return map;
}

function resolutionOf(
  { graph }: Workshop,
  target: Target,
  isUrl: boolean,
  indexOf: Stylesheets["indexOf"],
): CssResolution {
  if (!isModule(target)) return { kind: "external", path: target.external };
  const loader = loaderOfModule(target);
  const { path, suffix } = target.identity;
  if (loader === "file" || loader === "copy") return { kind: "asset", asset: graph.indexOf.get(target)!, suffix };
  if (!isUrl) return { kind: "module", module: indexOf.get(target)! };
  if (loader === "empty") return { kind: "external", path: "" };
  // A query would become part of the data, but a fragment still picks a part of an SVG image.
  const fragment = suffix.includes("#") ? suffix.slice(suffix.indexOf("#")) : "";
  return { kind: "external", path: toDataUrl(path, bytesOf(target.unit!.job.contents)) + fragment };
}

/** Null when the build has no CSS. */
export function linkStylesheets(workshop: Workshop): Stylesheets | null {
  const { run, graph } = workshop;
  if (!graph.modules.some(isStylesheet)) return null;
  const { config, pool: { extras: { css } } } = run.session;
  const modules = graph.modules.filter((module) => isStylesheet(module) || loaderOfModule(module) === "empty");
  const indexOf = new Map(modules.map((module, index) => [module, index]));
  const blank = css!.compile({ path: "", text: "" }, { ...config.settings, loader: "css" });

  const inputs = modules.map((module): CssModule => ({
    path: nameOf(config, module.identity, "code"),
    compiled: module.unit!.stylesheet ?? blank,
    resolutions: module.targets.map((target, index) =>
      resolutionOf(workshop, target, module.unit!.imports[index].kind === "url-token", indexOf)
    ),
    inputMap: inputMapOf(workshop, module),
  }));
  const linked = css!.link(inputs, config.settings, run.session.memo);
  report(run, linked.messages);
  return { linked, modules, indexOf };
}

/** The stylesheets that a script reaches, in the order in which it imports them, but not through `lazyChunks`. */
export function stylesheetsOf(script: Module, lazyChunks?: ReadonlySet<Target>): Module[] {
  const reached = inImportOrder(
    [script],
    (importer, record, target) =>
      !isStylesheet(importer) && !isUrl(record) && !(record.kind === "dynamic-import" && lazyChunks?.has(target)),
  );
  return reached.filter((module) => isStylesheet(module) && !isInlined(module));
}

/** Text has no URL for others to start from, so without a `publicPath` it holds the files that it names. */
export function textOfStylesheet(workshop: Workshop, { linked, indexOf }: Stylesheets, module: Module): string {
  const { config } = workshop.run.session;
  const bundle = linked.bundle([indexOf.get(module)!], (index) => {
    const asset = workshop.graph.modules[index];
    if (config.options.publicPath) return urlBetween(config, "", assetOf(workshop, asset).path);
    // The suffix follows, and a query must not become part of the data.
    const { path, suffix } = asset.identity;
    return toDataUrl(path, bytesOf(asset.unit!.job.contents)) + (suffix.startsWith("?") ? "#" : "");
  });
  report(workshop.run, bundle.messages);
  return bundle.pieces.map(({ piece }) => typeof piece === "string" ? piece : toText(piece.bytes)).join("");
}

/** The parser records imports only for a bundle, so a stylesheet that is not in one is parsed again. */
function importsAsWritten({ run }: Workshop, { job }: Unit): Draft["imports"] {
  const { imports } = run.session.pool.extras.css!.compile(readSource(job).source, { ...job.settings, bundle: true });
  return imports.map(({ path, kind }) => ({ target: path, kind: kind as ImportKind }));
}

export function fillStylesheet(
  workshop: Workshop,
  stylesheets: Stylesheets,
  draft: Draft,
  roots: readonly Module[],
): Draft {
  const { run, graph } = workshop;
  const { config, pool: { extras: { css } } } = run.session;
  if (!config.settings.bundle) {
    const [module] = roots;
    const unit = module.unit!;
    const inputMap = inputMapOf(workshop, module);
    const print = () => css!.print(unit.stylesheet!, unit.job.settings, inputMap);
    const piece = run.session.memo.recall("print", unit, [inputMap], print);
    fillDraft(workshop, draft, {
      language: "css",
      hashbang: "",
      pieces: [{ module: graph.indexOf.get(module)!, piece }],
    });
    if (config.options.metafile) draft.imports = importsAsWritten(workshop, unit);
    return nameByContents(workshop, draft);
  }
  const assetAt = (index: number): Draft => assetOf(workshop, graph.modules[index]);
  const bundle = stylesheets.linked.bundle(
    roots.map((root) => stylesheets.indexOf.get(root)!),
    (asset) => urlBetween(config, draft.path, assetAt(asset).path),
  );
  report(run, bundle.messages);
  const pieces = bundle.pieces.map(({ module, piece }) => ({
    module: graph.indexOf.get(stylesheets.modules[module]) ?? -1,
    piece,
  }));
  fillDraft(workshop, draft, { language: "css", hashbang: "", pieces });
  const members = inImportOrder(roots, (_, { kind }) => kind !== "url-token");
  const asWritten = new Set(members.flatMap(({ targets }) => targets.flatMap((to) => isModule(to) ? [] : to.external)));
  draft.stylesheets = members.map((module) => graph.indexOf.get(module)!);
  draft.imports = bundle.imports.map(({ target, kind }) =>
    typeof target === "string" ? { target, kind, isInlined: !asWritten.has(target) } : { target: assetAt(target), kind }
  );
  return nameByContents(workshop, draft);
}
