// From the graph of modules to the drafts of every output.
import { hasErrors } from "../../diagnostics/messages.ts";
import { extname } from "../../host/path.ts";
import { type Entry, type Graph, isModule, isUrl, loaderOfModule, type Module } from "../graph.ts";
import type { Run } from "../session.ts";
import { type Steps, wait } from "../../algorithms/steps.ts";
import { copyOf, createDraft, type Draft, type Workshop } from "./drafts.ts";
import { hasherOf } from "./hashing.ts";
import { linkableOf } from "./linking.ts";
import { Namer, type Pattern } from "./names.ts";
import { emptyPageDrafts, fillPage, isPage, withEntriesOfPages } from "./pages.ts";
import { publicDrafts, withPublicDrafts } from "./public_files.ts";
import { renderScripts } from "./rendering.ts";
import { planScripts, type Script } from "./scripts.ts";
import { fillStylesheet, isStylesheet, linkStylesheets, type Stylesheets, stylesheetsOf } from "./stylesheets.ts";

function mayNeedHashes({ session }: Run, { modules }: Graph): boolean {
  const { entryNames = "" } = session.config.options;
  return session.config.settings.splitting || entryNames.includes("[hash]") || modules.some((module) => {
    const loader = loaderOfModule(module);
    return loader === "file" || loader === "copy" || loader === "html" ||
      module.unit!.imports.some(isUrl);
  });
}

function isCopied({ module }: Entry): boolean {
  return loaderOfModule(module) === "copy";
}

/** A preserved module that is no entry has only the stylesheets that it imports itself. */
function stylesheetsBeside({ graph }: Workshop, { draft, chunk }: Script): Module[] {
  if (draft.entry !== null) return stylesheetsOf(draft.entry);
  const module = chunk?.label && "module" in chunk.label ? graph.modules[chunk.label.module] : null;
  if (module === null || isStylesheet(module)) return [];
  const imported = module.targets.filter((_, index) => !isUrl(module.unit!.imports[index]));
  return [...new Set(imported.filter(isModule).filter(isStylesheet))];
}

function siblingPattern({ namer }: Workshop, { draft, entry, chunk }: Script): Pattern {
  const extension = namer.extensionOf("css");
  if (entry !== null) return namer.forEntry(entry, extension, true);
  if (!chunk?.label) return namer.forChunk(draft.entry, extension);
  return draft.pattern.with(-1, draft.pattern.at(-1)!.slice(0, -namer.extensionOf("js").length) + extension);
}

/** The CSS that an entry point, a lazy chunk or a preserved module imports goes to a file beside it. */
function addSibling(workshop: Workshop, stylesheets: Stylesheets, script: Script): Draft[] {
  const roots = stylesheetsBeside(workshop, script);
  if (roots.length === 0) return [];
  const sibling = createDraft(siblingPattern(workshop, script), null);
  return [script.draft.cssBundle = fillStylesheet(workshop, stylesheets, sibling, roots)];
}

function* scriptDrafts(workshop: Workshop, stylesheets: Stylesheets | null, entries: readonly Entry[]): Steps<Draft[]> {
  if (entries.length === 0) return [];
  const { hot } = workshop.run.session;
  if (hot?.takesOver(entries)) return yield* hot.scriptDrafts(workshop, stylesheets, entries);
  const linkable = yield* linkableOf(workshop, stylesheets);
  const scripts = planScripts(workshop, linkable, entries);
  if (hasErrors(workshop.run.messages)) return [];
  if (stylesheets !== null && workshop.graph.entries.some(isPage)) {
    const { planPageStyles } = yield* wait(import("./page_styles.ts"));
    workshop.pageStyles = planPageStyles(workshop, stylesheets, scripts);
  }
  yield* renderScripts(workshop, linkable, scripts);
  const { drafts: ofPages = [], served } = workshop.pageStyles ?? {};
  const others = scripts.filter(({ draft }) => !served?.has(draft));
  const siblings = stylesheets === null ? [] : others.flatMap((script) => addSibling(workshop, stylesheets, script));
  return [...scripts.map(({ draft }) => draft), ...ofPages, ...siblings];
}

/** Scripts index `outputFiles`, so the order is esbuild's: by entry point, with a script's CSS after it. */
function byEntryPoint(entries: readonly Entry[], drafts: readonly Draft[]): Draft[] {
  const places = new Map<Module | null, number>(entries.map(({ module }, index) => [module, index]));
  const placeOf = ({ entry }: Draft): number => places.get(entry) ?? entries.length;
  return drafts.toSorted((first, second) => placeOf(first) - placeOf(second)).flatMap((draft) =>
    draft.cssBundle === null ? [draft] : [draft, draft.cssBundle]
  );
}

function afterItsAssets(draft: Draft): Draft[] {
  const named = draft.imports.flatMap(({ target }) => typeof target === "string" ? [] : target);
  return [...named.filter(({ contents }) => contents instanceof Uint8Array), draft];
}

export function* generate(run: Run, graph: Graph): Steps<Draft[]> {
  const namer = run.session.hot?.namerFor(graph.entries) ?? new Namer(run.session.config, graph.entries);
  const hasher = mayNeedHashes(run, graph) ? yield* hasherOf(run.session) : null;
  const workshop: Workshop = { run, graph, namer, hasher, assets: new Map() };
  const publicFiles = publicDrafts(workshop);
  const stylesheets = linkStylesheets(workshop);

  const entries = withEntriesOfPages(graph).filter((entry) => !isPage(entry));
  const copies = entries.filter(isCopied).map((entry) => {
    const pattern = namer.forEntry(entry, extname(entry.module.identity.path));
    const draft = copyOf(workshop, entry.module, createDraft(pattern, entry.module));
    workshop.assets.set(entry.module, draft);
    return draft;
  });
  const styles = entries.filter(({ module }) => isStylesheet(module)).map((entry) => {
    const draft = createDraft(namer.forEntry(entry, namer.extensionOf("css")), entry.module);
    workshop.assets.set(entry.module, draft);
    return fillStylesheet(workshop, stylesheets!, draft, [entry.module]);
  });
  const pages = emptyPageDrafts(workshop);
  const scripts = yield* scriptDrafts(
    workshop,
    stylesheets,
    entries.filter((entry) => !isCopied(entry) && !isStylesheet(entry.module)),
  );
  if (hasErrors(run.messages)) return [];
  for (const page of pages) fillPage(workshop, page, [...scripts, ...styles]);
  const inOrder = run.session.config.settings.splitting
    ? [...copies, ...scripts, ...styles]
    : byEntryPoint(entries, [...copies, ...scripts, ...styles]);
  const others = new Set([...inOrder.flatMap(afterItsAssets), ...workshop.assets.values()]);
  for (const page of pages) others.delete(page);
  return withPublicDrafts(workshop, [...others, ...pages], publicFiles);
}
