// The CSS of a hot build: a file for each script of a page, and one for each module that is loaded on demand.
import { closure } from "../algorithms/traverse.ts";
import { type Entry, inImportOrder, isModule, isUrl, type Module } from "../builder/graph.ts";
import { createDraft, type Draft } from "../builder/output/drafts.ts";
import { isPage } from "../builder/output/pages.ts";
import { fillStylesheet, isInlined, isStylesheet, type Stylesheets } from "../builder/output/stylesheets.ts";
import { loadedBy, type Survey } from "./survey.ts";

export class HotStylesheets {
  readonly drafts: Draft[] = [];
  readonly #survey: Survey;
  readonly #linked: Stylesheets | null;
  /** For each script of a page: all that it may load, and the stylesheets that it starts with. */
  readonly #starts: { reached: ReadonlySet<Module>; stylesheets: ReadonlySet<Module> }[] = [];
  readonly #lazy = new Map<Module, Draft | null>();

  constructor(survey: Survey, linked: Stylesheets | null) {
    this.#survey = survey;
    this.#linked = linked;
  }

  /** A page links this file even while it is empty, so that a script's first stylesheet takes no reload. */
  forEntry(entry: Entry): Draft | null {
    const needed = this.#neededBy(entry.module);
    const earlier = this.#linkedBefore(entry.module);
    if (needed.length + earlier.length === 0) return null;
    this.#starts.push({ reached: closure([entry.module], loadedBy), stylesheets: new Set(needed) });
    const roots = needed.filter((root) => earlier.length === 0 || earlier.some((linked) => !linked.has(root)));
    const { namer } = this.#survey.workshop;
    return this.#fill(createDraft(namer.forEntry(entry, namer.extensionOf("css"), true), null), roots);
  }

  /** The entries must come first. */
  forLazyModule(module: Module): Draft | null {
    if (this.#lazy.has(module)) return this.#lazy.get(module)!;
    const starts = this.#starts.filter(({ reached }) => reached.has(module));
    const roots = this.#neededBy(module).filter((root) => !starts.every(({ stylesheets }) => stylesheets.has(root)));
    const { namer } = this.#survey.workshop;
    const pattern = namer.forChunk(module, `.lazy${namer.extensionOf("css")}`);
    const draft = roots.length === 0 ? null : this.#fill(createDraft(pattern, null), roots);
    this.#lazy.set(module, draft);
    if (draft !== null) this.drafts.push(draft);
    return draft;
  }

  /** For each page that has the script, the stylesheets that the scripts before it bring. */
  #linkedBefore(script: Module): Set<Module>[] {
    const pages = this.#survey.workshop.graph.entries.filter(isPage).map(({ module }) => module.targets);
    return pages.filter((targets) => targets.includes(script)).map((targets) => {
      const scripts = targets.slice(0, targets.indexOf(script)).filter(isModule).filter(({ unit }) => unit!.script);
      return new Set(scripts.flatMap((other) => this.#neededBy(other)));
    });
  }

  /** What a package loads on demand is in the page from the start, and so is its CSS. */
  #neededBy(script: Module): Module[] {
    if (this.#linked === null) return [];
    return inImportOrder([script], (importer, record) => {
      const isLater = record.kind === "dynamic-import" && !record.isGlob && this.#survey.replaceable.has(importer);
      return !isStylesheet(importer) && !isUrl(record) && !isLater;
    }).filter((module) => isStylesheet(module) && !isInlined(module));
  }

  #fill(draft: Draft, roots: readonly Module[]): Draft {
    if (roots.length > 0) return fillStylesheet(this.#survey.workshop, this.#linked!, draft, roots);
    draft.contents = { language: "css", code: new Uint8Array(), map: null, legalComments: "" };
    return draft;
  }
}
