// HTML entry points. What a page names is built as entry points of its own, and the page gets their URLs.
import { pageDeclaresUtf8 } from "../../diagnostics/declared_encoding.ts";
import { extname } from "../../host/path.ts";
import { printPage } from "../../html/print.ts";
import type { Replacement } from "../../html/types.ts";
import { toBytes } from "../../pipeline/bytes.ts";
import { type Entry, type Graph, isModule, isUrl, loaderOfModule, type Module } from "../graph.ts";
import { fileOfUrl } from "../scan/pages.ts";
import { assetOf, createDraft, type Draft, nameByContents, type Workshop } from "./drafts.ts";
import { urlBetween } from "./names.ts";
import { withStaticChunks } from "./preloads.ts";
import { isStylesheet } from "./stylesheets.ts";

const UNBUILT = { isModule: false, mustBeClassic: false, stylesheets: [], chunks: [], isRebuilt: false };

export function isPage({ module }: Entry): boolean {
  return module.unit!.page !== null;
}

function stylesheetsNamedBy({ targets, unit }: Module): Module[] {
  return targets.filter((_, index) => isUrl(unit!.imports[index])).filter(isModule).filter(isStylesheet);
}

/** The entry points, the scripts and stylesheets of those that are pages, and the stylesheets that `?url` names. */
export function withEntriesOfPages({ entries, modules }: Graph): readonly Entry[] {
  if (!entries.some(isPage)) return entries;
  const known = new Set(entries.map(({ module }) => module));
  const onPages = entries.filter(isPage).flatMap(({ module }) => module.targets.filter(isModule));
  const named = new Set([...onPages, ...modules.flatMap(stylesheetsNamedBy)]);
  const built = [...named].filter((module) => !known.has(module) && loaderOfModule(module) !== "copy");
  return [...entries, ...built.map((module): Entry => ({ module, name: "", namedBy: "page" }))];
}

/** A page whose byte-order mark is all that tells a browser its encoding must keep one. */
function markOf({ unit }: Module): string {
  const { contents } = unit!.job;
  const { text } = unit!.page!;
  const isMarked = typeof contents === "string" ? contents[0] === "\ufeff" : contents[0] >= 0xef;
  return isMarked && /\P{ASCII}/u.test(text) && !pageDeclaresUtf8(text) ? "\ufeff" : "";
}

/** A page gets its place before the scripts are made, since they may name it, also with a query or a fragment. */
export function emptyPageDrafts({ graph, namer, assets }: Workshop): Draft[] {
  const byPath = new Map<string, Draft>();
  const drafts = graph.entries.filter(isPage).map((entry) => {
    const { path } = entry.module.identity;
    const draft = createDraft(namer.forEntry(entry, extname(path) || ".html"), entry.module);
    if (!byPath.has(path)) byPath.set(path, draft);
    return draft;
  });
  if (drafts.length === 0) return drafts;
  for (const module of graph.modules) {
    const draft = module.unit!.page === null ? undefined : byPath.get(module.identity.path);
    if (draft !== undefined) assets.set(module, draft);
  }
  return drafts;
}

export function fillPage(workshop: Workshop, draft: Draft, outputs: readonly Draft[]): Draft {
  const module = draft.entry!;
  const { config } = workshop.run.session;
  const page = module.unit!.page!;
  const imports: Draft["imports"][number][] = [];

  const urlOf = (output: Draft): string => {
    imports.push({ target: output, kind: "url-token" });
    return urlBetween(config, draft.path, output.path);
  };
  const outputOf = (target: Module): Draft =>
    loaderOfModule(target) === "copy" ? assetOf(workshop, target) : outputs.find(({ entry }) => entry === target)!;

  const named = module.targets.filter(isModule);
  const linked = new Set(named.map(outputOf));
  const isNew = (output: Draft): boolean => !linked.has(output) && linked.add(output) === linked;
  const replacementOf = (target: Module, isPreload: boolean): Replacement => {
    const isRebuilt = loaderOfModule(target) !== "copy";
    const output = outputOf(target);
    const format = target.unit!.script?.format;
    const stylesheets = isPreload ? [] : workshop.pageStyles?.filesFor(output, module) ?? [];
    // An entry point of the options gets only its tag and its CSS, as wherever else the user may load it.
    const isOwn = format === "esm" && !workshop.graph.entries.some((entry) => entry.module === target);
    const chunks = isPreload || !isOwn ? [] : [...withStaticChunks(output)];
    return {
      url: urlOf(output) + (isRebuilt ? "" : target.identity.suffix),
      isModule: format === "esm" && isRebuilt,
      mustBeClassic: format === "iife" && output.imports.some(({ target }) => typeof target !== "string"),
      stylesheets: stylesheets.filter(isNew).map(urlOf),
      chunks: chunks.filter(isNew).map(urlOf),
      isRebuilt,
    };
  };
  const replacements = page.references.map(({ role, url }, index) => {
    const preloaded = role === "preload" ? fileOfUrl(workshop.run.session, module, url)?.path : undefined;
    const target = named.find(({ identity }) => identity.path === preloaded) ?? module.targets[index];
    if (isModule(target)) return replacementOf(target, role === "preload");
    return target.external === url ? null : { ...UNBUILT, url: target.external };
  });

  const contents = toBytes(markOf(module) + printPage(page, replacements));
  draft.contents = contents;
  draft.imports = imports;
  draft.inputs = new Map([[workshop.graph.indexOf.get(module)!, [contents]]]);
  return nameByContents(workshop, draft);
}
