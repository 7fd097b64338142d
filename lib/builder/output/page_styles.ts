// Cuts the CSS that the scripts of pages import into files. Each script and each lazy chunk needs a list of
// stylesheets, in order. Neighbours that always stand together share a file, so each is written once:
//
//   main: a b      lazy one: c d e      lazy two: d e f      files: [a b] [c] [d e] [f]
import { closure } from "../../algorithms/traverse.ts";
import { isModule, isUrl, type Module, type Target } from "../graph.ts";
import { createDraft, type Draft, type Workshop } from "./drafts.ts";
import type { Pattern } from "./names.ts";
import type { Script } from "./scripts.ts";
import { fillStylesheet, type Stylesheets, stylesheetsOf } from "./stylesheets.ts";

/** The stylesheets that come with one script. */
interface Need {
  readonly script: Script;
  /** Null for a lazy chunk. */
  readonly page: Module | null;
  readonly sheets: readonly Module[];
}

export interface PageStyles {
  readonly drafts: readonly Draft[];
  /** The scripts that are seen to, and that get no file of CSS beside them. */
  readonly served: ReadonlySet<Draft>;
  /** The files to load with a script on a page, or with a lazy chunk if `page` is null. */
  filesFor(script: Draft, page: Module | null): readonly Draft[];
}

/** The targets of `import()` that bring their own CSS. That of any other must be there from the start. */
function lazyModulesOf({ graph, run }: Workshop, scripts: readonly Script[]): Set<Target> {
  const { splitting, format } = run.session.config.settings;
  if (!splitting || format === "cjs") return new Set();
  // A pattern leads to a module that is there at once, and that has the `import()` of each file.
  const lazy = new Set(
    graph.modules.flatMap(({ targets, unit }) =>
      targets.filter((_, index) => unit!.imports[index].kind === "dynamic-import" && !unit!.imports[index].isGlob)
    ),
  );
  // Only an ES module can import the output of an entry point.
  for (const { entry } of format === "esm" ? [] : scripts) if (entry !== null) lazy.delete(entry.module);
  return lazy;
}

/** What an earlier script of the page has brought is not linked again, where it would override what followed it. */
function needsOfPage(page: Module, scripts: ReadonlyMap<Module | null, Script>, lazy: Set<Target>): Need[] {
  const linked = new Set<Module>();
  return [...new Set(page.targets.filter(isModule))].flatMap((module) => {
    const script = scripts.get(module);
    if (script === undefined) return [];
    const sheets = stylesheetsOf(module, lazy).filter((sheet) => !linked.has(sheet));
    for (const sheet of sheets) linked.add(sheet);
    return { script, page, sheets };
  });
}

function loadedBy({ targets, unit }: Module): Module[] {
  return targets.filter((_, index) => unit!.page !== null || !isUrl(unit!.imports[index])).filter(isModule);
}

/** A lazy chunk leaves out what is linked by every page that can load it. */
function needsOfLazyChunks(
  scripts: readonly Script[],
  pages: readonly Module[],
  ofPages: readonly Need[],
  lazy: Set<Target>,
): Need[] {
  const imports = scripts.flatMap(({ draft }) => draft.imports);
  const chunks = new Set(imports.flatMap(({ kind, target }) => kind === "dynamic-import" ? target : []));
  if (chunks.size === 0) return [];
  const loaders = pages.map((page) => ({
    reached: closure([page], loadedBy),
    linked: new Set(ofPages.flatMap((need) => need.page === page ? need.sheets : [])),
  }));
  return scripts.filter(({ draft }) => chunks.has(draft) && draft.entry !== null).flatMap((script) => {
    const module = script.draft.entry!;
    const possible = loaders.filter(({ reached }) => reached.has(module));
    const sheets = stylesheetsOf(module, lazy).filter((sheet) => possible.some(({ linked }) => !linked.has(sheet)));
    return possible.length === 0 ? [] : { script, page: null, sheets };
  });
}

/** The stylesheet that stands at `step` from each in all the lists that have it; null where they disagree. */
function constantNeighbours(needs: readonly Need[], step: 1 | -1): Map<Module, Module | null> {
  const neighbours = new Map<Module, Module | null>();
  for (const { sheets } of needs) {
    sheets.forEach((sheet, index) => {
      const neighbour = sheets[index + step] ?? null;
      neighbours.set(sheet, !neighbours.has(sheet) || neighbours.get(sheet) === neighbour ? neighbour : null);
    });
  }
  return neighbours;
}

/** Each need's stylesheets, cut where a file ends. */
function runsOf(needs: readonly Need[]): Module[][][] {
  const next = constantNeighbours(needs, 1);
  const previous = constantNeighbours(needs, -1);
  return needs.map(({ sheets }) => {
    const runs: Module[][] = [];
    for (const sheet of sheets) {
      const before = previous.get(sheet);
      if (before && next.get(before) === sheet) runs.at(-1)!.push(sheet);
      else runs.push([sheet]);
    }
    return runs;
  });
}

/** A file that is all of a script's CSS is named after the script, and any other after its first stylesheet. */
function patternOf({ namer }: Workshop, { entry, draft }: Script, run: readonly Module[], isAll: boolean): Pattern {
  const extension = namer.extensionOf("css");
  if (!isAll) return namer.forChunk(run[0], extension);
  return entry === null ? namer.forChunk(draft.entry, extension) : namer.forEntry(entry, extension, true);
}

/** Without a hash in them, the names of a script's file and of a stylesheet's may well be the same. */
function untaken(pattern: Pattern, taken: Set<string>): Pattern {
  let free = pattern;
  for (let number = 2; free.length === 1 && taken.has(free[0].toLowerCase()); number++) {
    free = [pattern[0].replace(/\.[^.]*$/, `${number}$&`)];
  }
  taken.add(free[0].toLowerCase());
  return free;
}

export function planPageStyles(workshop: Workshop, stylesheets: Stylesheets, scripts: readonly Script[]): PageStyles {
  const pages = [...new Set(workshop.graph.entries.map(({ module }) => module).filter(({ unit }) => unit!.page))];
  const byModule = new Map(scripts.toReversed().map((script) => [script.draft.entry, script]));
  const lazy = lazyModulesOf(workshop, scripts);
  const ofPages = pages.flatMap((page) => needsOfPage(page, byModule, lazy));
  const needs = [...ofPages, ...needsOfLazyChunks(scripts, pages, ofPages, lazy)];

  const byFirstSheet = new Map<Module, Draft>();
  const taken = new Set(Array.from(workshop.assets.values(), ({ path }) => path.toLowerCase()));
  const files = new Map<Draft, Map<Module | null, Draft[]>>();
  runsOf(needs).forEach((runs, index) => {
    const { script, page } = needs[index];
    for (const run of runs.filter(([first]) => !byFirstSheet.has(first))) {
      const draft = createDraft(untaken(patternOf(workshop, script, run, runs.length === 1), taken), null);
      byFirstSheet.set(run[0], fillStylesheet(workshop, stylesheets, draft, run));
    }
    const drafts = runs.map(([first]) => byFirstSheet.get(first)!);
    files.set(script.draft, (files.get(script.draft) ?? new Map()).set(page, drafts));
    if (drafts.length === 1) script.draft.cssBundle ??= drafts[0];
  });
  return {
    drafts: [...byFirstSheet.values()],
    served: new Set(files.keys()),
    filesFor: (script, page) => files.get(script)?.get(page) ?? [],
  };
}
