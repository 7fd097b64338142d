// Decides which JavaScript files a build makes: it links the entry points, and then each worker that they start.
import type { OutputReference } from "../../linkage/plan.ts";
import type { Chunk } from "../../link/types.ts";
import { isScriptLoader } from "../../options/loaders.ts";
import type { Settings } from "../../options/settings.ts";
import { type Entry, type Graph, isUrl, loaderOfModule, type Module, type Target } from "../graph.ts";
import { report } from "../session.ts";
import { assetOf, createDraft, type Draft, type Workshop } from "./drafts.ts";
import { type Linkable, linkEntries, type Linking } from "./linking.ts";

export interface Script {
  readonly draft: Draft;
  /** The entry point that it is the output of. */
  readonly entry: Entry | null;
  /** Null for a module that keeps its format, and is not linked. */
  readonly chunk: Chunk | null;
  readonly settings: Settings;
  /** The file that a reference in its chunk or its plans stands for, and the query or fragment to add. */
  follow(reference: OutputReference): { readonly draft: Draft; readonly suffix: string };
}

function classicWorkersOf({ modules }: Graph): Set<Target> {
  return new Set(modules.flatMap(({ targets, unit }) => targets.filter((_, index) => unit!.imports[index].isClassic)));
}

/** A plain script gets no function around it, since what it loads with `importScripts` may use its variables. */
function classicFormatOf({ unit }: Module): Settings["format"] {
  return unit!.script!.summary?.format === "none" && unit!.imports.every(isUrl) ? "cjs" : "iife";
}

class Planner {
  readonly scripts: Script[] = [];
  readonly linkings: Linking[] = [];
  /** The workers that have been named, and are not linked yet. */
  readonly newWorkers: Module[] = [];
  readonly #workers = new Map<Module, Draft>();
  /** The first output of each entry point. */
  readonly #entries = new Map<Module, { readonly draft: Draft; readonly isModule: boolean }>();
  #classicWorkers: Set<Target> | undefined;
  readonly #workshop: Workshop;
  readonly #linkable: Linkable;
  readonly #extension: string;

  constructor(workshop: Workshop, linkable: Linkable) {
    this.#workshop = workshop;
    this.#linkable = linkable;
    this.#extension = workshop.namer.extensionOf("js");
  }

  addEntries(entries: readonly Entry[], settings: Settings): void {
    const { namer, graph } = this.#workshop;
    const byModule = new Map<Module, Entry[]>();
    for (const entry of entries) byModule.set(entry.module, [...byModule.get(entry.module) ?? [], entry]);

    const { chunks } = this.#link([...byModule.keys()], settings);
    // One module may be an entry point under several names. Other chunks import the first.
    const outputs = chunks.map((chunk) => {
      const module = graph.modules[chunk.entry] ?? null;
      if (chunk.kind !== "entry") {
        const pattern = chunk.label === null
          ? namer.forChunk(module, this.#extension)
          : namer.forLabel(chunk.label, graph.modules, this.#extension);
        return [{ entry: null, draft: createDraft(pattern, module) }];
      }
      return byModule.get(module)!.map((entry) => ({
        entry,
        draft: createDraft(namer.forEntry(entry, this.#extension), module),
      }));
    });
    const drafts = outputs.map(([{ draft }]) => draft);
    chunks.forEach((chunk, index) => {
      for (const { entry, draft } of outputs[index]) this.#add({ draft, entry, chunk, settings }, drafts);
    });
  }

  /** A worker shares no memory with its page, so it shares no chunks either. */
  addWorker(module: Module): void {
    const draft = this.#workers.get(module)!;
    const given = this.#workshop.run.session.config.settings;
    const format = this.#isClassic(module) ? classicFormatOf(module) : given.format;
    const settings = { ...given, format, splitting: false, preserveModules: false };
    const [chunk] = this.#link([module], settings).chunks;
    if (chunk !== undefined) this.#add({ draft, entry: null, chunk, settings }, [draft]);
  }

  addUnlinked(entry: Entry): void {
    const draft = createDraft(this.#workshop.namer.forEntry(entry, this.#extension), entry.module);
    this.#add({ draft, entry, chunk: null, settings: entry.module.unit!.job.settings }, []);
    const { surface } = entry.module.unit!.script!;
    draft.exports = surface?.exportNames.toSorted() ?? [];
    draft.imports =
      surface?.imports.flatMap(({ path, kind }) =>
        kind === "import-statement" || kind === "dynamic-import" ? { target: path, kind } : []
      ) ?? [];
  }

  /** Finds the files that a chunk names. The entry points must all have their drafts by now. */
  connect({ draft, chunk, follow }: Script): void {
    if (chunk === null) return;
    draft.imports = chunk.imports.map(({ target, kind }) => ({
      target: typeof target === "string" ? target : follow(target).draft,
      kind,
    }));
    for (const { plan } of chunk.modules) plan.references.forEach(follow);
  }

  #isClassic(module: Module): boolean {
    return (this.#classicWorkers ??= classicWorkersOf(this.#workshop.graph)).has(module);
  }

  #link(modules: readonly Module[], settings: Settings): Linking["linked"] {
    const { run, graph } = this.#workshop;
    const linking = linkEntries(
      run.session,
      this.#linkable,
      modules.map((module) => graph.indexOf.get(module)!),
      settings,
    );
    this.linkings.push(linking);
    report(run, linking.linked.messages);
    return linking.linked;
  }

  #add(script: Omit<Script, "follow">, siblings: readonly Draft[]): void {
    const follow: Script["follow"] = ({ kind, index }) => {
      if (kind === "chunk") return { draft: siblings[index], suffix: "" };
      const module = this.#workshop.graph.modules[index];
      return { draft: this.#fileOf(module), suffix: module.identity.suffix };
    };
    const { draft, chunk, entry, settings } = script;
    draft.isScript = true;
    draft.exports = chunk?.exports ?? [];
    if (entry !== null && !this.#entries.has(entry.module)) {
      this.#entries.set(entry.module, { draft, isModule: settings.format === "esm" });
    }
    this.scripts.push({ ...script, follow });
  }

  #fileOf(module: Module): Draft {
    if (!isScriptLoader(loaderOfModule(module))) return assetOf(this.#workshop, module);
    const entry = this.#entries.get(module);
    if (entry !== undefined && !(entry.isModule && this.#isClassic(module))) return entry.draft;
    let draft = this.#workers.get(module);
    if (draft === undefined) {
      this.#workers.set(module, draft = createDraft(this.#workshop.namer.forChunk(module, this.#extension), module));
      this.newWorkers.push(module);
    }
    return draft;
  }
}

export function planScripts(workshop: Workshop, linkable: Linkable, entries: readonly Entry[]): Script[] {
  const { session } = workshop.run;
  const planner = new Planner(workshop, linkable);
  // Unless a format is asked for, each entry point has its own.
  const formatOf = (entry: Entry): Settings["format"] => entry.module.unit!.script!.format;
  for (const format of new Set(entries.map(formatOf))) {
    const group = entries.filter((entry) => formatOf(entry) === format);
    if (format === "preserve") group.forEach((entry) => planner.addUnlinked(entry));
    else planner.addEntries(group, { ...session.config.settings, format });
  }
  // The list grows meanwhile, so workers may start workers.
  for (const script of planner.scripts) {
    planner.connect(script);
    for (const module of planner.newWorkers.splice(0)) planner.addWorker(module);
  }
  session.linkings = planner.linkings;
  return planner.scripts;
}
