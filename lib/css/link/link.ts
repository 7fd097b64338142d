// Decides what goes into each bundle, and in which order. It prints nothing.
import type { Memo } from "../../algorithms/memo.ts";
import type { Diagnostic } from "../../diagnostics/messages.ts";
import type { Settings } from "../../options/settings.ts";
import { type RuleHashes, withoutDuplicates } from "../ast/equality.ts";
import type { Rule, Rules, Section } from "../ast/rules.ts";
import type { CssBundle } from "../types.ts";
import { checkComposes, exportsOf } from "./composes.ts";
import { type Chain, wrappersOf } from "./conditions.ts";
import { linkCustomMedia } from "./custom_media.ts";
import { finalize } from "./finalize.ts";
import { createLogs, type Logs, type Module } from "./graph.ts";
import { externalImport, layersBeforeExternals, MOST_CONDITIONS, namespacesOf } from "./hoisting.ts";
import { chooseNames, type FinalNames } from "./names.ts";
import { type Entry, listCopies, withoutRedundantCopies } from "./order.ts";
import { type Parts, splitIntoParts } from "./parts.ts";
import { linkValues, type Recompile } from "./values.ts";

export interface Plan {
  readonly sections: readonly Section[];
  readonly imports: CssBundle["imports"];
  readonly messages: readonly Diagnostic[];
}

export interface PlanOptions {
  readonly urlOfAsset: (asset: number) => string;
  /** Gives the text of rules that go into a `data:` URL. */
  readonly print: (rules: Rules) => string;
}

export interface Linked {
  /** The modules with the values that they import put in. */
  readonly modules: readonly Module[];
  readonly messages: readonly Diagnostic[];
  exportsOf(module: number): ReadonlyMap<string, string>;
  plan(roots: readonly number[], options: PlanOptions): Plan;
}

interface Graph {
  readonly modules: readonly Module[];
  readonly names: FinalNames;
  readonly partsOf: (module: number) => Parts;
  readonly settings: Settings;
  readonly memo: Memo;
}

function urlOf(module: Module, record: number, { urlOfAsset }: PlanOptions): string {
  const resolution = module.resolutions[record];
  if (resolution?.kind === "asset") return urlOfAsset(resolution.asset) + resolution.suffix;
  return resolution?.kind === "external" ? resolution.path : module.compiled.imports[record].path;
}

function urlRecords({ compiled }: Module): number[] {
  return compiled.imports.flatMap((record, index) => record.kind === "url-token" ? [index] : []);
}

/** A stray `}` spoils only its own rule at the top of a file, but would close a block around the file. */
function fitsInBlock(rule: Rule): boolean {
  const tokens = rule.type === "raw" ? rule.tokens : rule.type === "block" || rule.type === "at" ? rule.prelude : [];
  return !tokens.some((token) => token.kind === "raw" && token.text === "}");
}

function rulesOf(graph: Graph, entry: Entry, options: PlanOptions): Rules {
  if (entry.kind === "external" || entry.record !== -1) return [];
  const module = graph.modules[entry.module];
  const urls = urlRecords(module).map((record) =>
    [module.compiled.imports[record].start, urlOf(module, record, options)] as const
  );
  const given = graph.partsOf(entry.module)[entry.kind];
  const names = graph.names[entry.module];
  const inputs = [...[...names].flat(), ...urls.map(([, url]) => url)];
  const rules = graph.memo.recall("finalize", given, inputs, () => finalize(given, names, new Map(urls)));
  return entry.chain === null ? rules : rules.filter(fitsInBlock);
}

/** Removes each rule that a later file has too, under the same conditions. */
function withoutDuplicatesAcrossFiles(entries: readonly Entry[], bodies: readonly Rules[]): Rules[] {
  const hashes: RuleHashes = new Map();
  const laterByChain = new Map<Chain | null, Map<number, Rule[]>>();
  return entries.toReversed().map(({ chain }, index) => {
    if (!laterByChain.has(chain)) laterByChain.set(chain, new Map());
    return withoutDuplicates(bodies[entries.length - 1 - index], hashes, laterByChain.get(chain));
  }).reverse();
}

/** How to get from inside the blocks of one chain to inside those of another. Neighbours share the blocks that they can. */
function moveBetween(from: Chain | null, to: Chain | null): Pick<Section, "closes" | "opens"> {
  let closes = 0;
  const entered: Chain[] = [];
  while (from !== to) {
    if ((from?.length ?? 0) >= (to?.length ?? 0)) {
      closes += wrappersOf(from!.conditions).length;
      from = from!.outer;
    } else {
      entered.push(to!);
      to = to!.outer;
    }
  }
  return { closes, opens: entered.reverse().flatMap((chain) => wrappersOf(chain.conditions)) };
}

function sectionsOf(graph: Graph, entries: readonly Entry[], options: PlanOptions): Section[] {
  let bodies = entries.map((entry) => rulesOf(graph, entry, options));
  if (graph.settings.minifySyntax && entries.length > 1) bodies = withoutDuplicatesAcrossFiles(entries, bodies);
  const sections: Section[] = [];
  let current: Chain | null = null;
  entries.forEach(({ module, chain }, index) => {
    const isNeeded = bodies[index].length > 0 || chain === null || chain.hasLayer;
    if (!isNeeded) return;
    sections.push({ module, rules: bodies[index], ...moveBetween(current, chain) });
    current = chain;
  });
  return sections;
}

function importsOf({ modules }: Graph, entries: readonly Entry[]): CssBundle["imports"] {
  return entries.flatMap((entry) => {
    const module = modules[entry.module];
    const records = entry.kind === "external" ? [entry.record] : entry.kind === "body" ? urlRecords(module) : [];
    const kind = entry.kind === "external" ? "import-rule" as const : "url-token" as const;
    return records.map((record) => module.resolutions[record]).flatMap((resolution) => {
      const target = resolution?.kind === "asset"
        ? resolution.asset
        : resolution?.kind === "external"
        ? resolution.path
        : "";
      return target === "" ? [] : [{ target, kind }];
    });
  });
}

/** How many characters a bundle may gain from files that it holds more than once. */
const MOST_REPEATED_CHARACTERS = 100_000_000;

/** Gives no entries, after an error, if copies under different conditions add up to too much. */
function withinLimit(modules: readonly Module[], entries: readonly Entry[], logs: Logs): readonly Entry[] {
  const seen = new Set<number>();
  let repeated = 0;
  for (const { kind, module } of entries) {
    if (kind !== "body") continue;
    if (seen.has(module)) repeated += modules[module].compiled.source.text.length;
    seen.add(module);
    if (repeated <= MOST_REPEATED_CHARACTERS) continue;
    const text =
      `Copies of files such as this one would add more than ${MOST_REPEATED_CHARACTERS} characters to the bundle`;
    logs.of(module).error({ start: 0, end: 0 }, text);
    return [];
  }
  return entries;
}

function plan(graph: Graph, roots: readonly number[], options: PlanOptions): Plan {
  const { modules, partsOf } = graph;
  const logs = createLogs(modules);
  const urlOfEntry = (entry: Entry) => urlOf(modules[entry.module], entry.record, options);
  // An import of a file with the `empty` loader has no URL, and leaves only the layer that it is put in.
  const copies = (listCopies(modules, roots, partsOf, logs) ?? [])
    .map((entry): Entry =>
      entry.kind === "external" && urlOfEntry(entry) === "" ? { ...entry, kind: "layers" } : entry
    );
  const entries = withinLimit(modules, withoutRedundantCopies(copies, partsOf, urlOfEntry), logs);
  const externals = entries.filter((entry) => entry.kind === "external").flatMap((entry) => {
    if ((entry.chain?.length ?? 0) <= MOST_CONDITIONS) {
      return externalImport(urlOfEntry(entry), entry.chain, options.print);
    }
    const text = `This external import is under the conditions of more than ${MOST_CONDITIONS} "@import" rules`;
    logs.of(entry.module).error(modules[entry.module].compiled.imports[entry.record], text);
    return [];
  });
  const parts = entries.filter((entry) => entry.kind === "body").map((entry) => partsOf(entry.module));
  const charset = parts.flatMap((each) => each.charset ?? []).slice(0, 1);
  const top = charset.concat(layersBeforeExternals(entries, partsOf), externals, namespacesOf(parts));
  const sections = sectionsOf(graph, entries.filter((entry) => entry.kind !== "external"), options);
  const all = [{ module: -1, rules: top, closes: 0, opens: [] } as Section].concat(sections);
  const { bundle, target } = graph.settings;
  return {
    sections: bundle && target.unsupported.has("custom-media") ? linkCustomMedia(all, logs) : all,
    imports: importsOf(graph, entries),
    messages: logs.messages(),
  };
}

export function link(given: readonly Module[], settings: Settings, memo: Memo, recompile: Recompile): Linked {
  const logs = createLogs(given);
  const namesOf = (modules: readonly Module[], chosen?: FinalNames) =>
    chooseNames(modules.map((module) => module.compiled), settings.minifyIdentifiers, memo, chosen);
  // A value can be a local name of another file, and can add local names to the file that imports it.
  const firstNames = namesOf(given);
  const modules = linkValues(given, { names: firstNames, recompile, logs, memo });
  const names = namesOf(modules, firstNames);
  const canCompose = checkComposes(modules, logs);
  const parts: (Parts | undefined)[] = modules.map(() => undefined);
  const graph: Graph = {
    modules,
    names,
    settings,
    memo,
    partsOf: (module) => parts[module] ??= splitIntoParts(modules[module], memo),
  };
  return {
    modules,
    messages: logs.messages(),
    exportsOf: (module) => canCompose ? exportsOf(modules, names, module) : names[module],
    plan: (roots, options) => plan(graph, roots, options),
  };
}
