// Links modules into chunks, from their summaries alone. docs/linking.md gives the algorithms.
import type { OutputReference } from "../ast/plan.ts";
import type { Diagnostic } from "../diagnostics/messages.ts";
import type { Settings } from "../options/settings.ts";
import { type Binder, bindImports } from "./bind.ts";
import { nameChunks, writeChunk } from "./chunks.ts";
import type { Context } from "./draft.ts";
import { markEffects } from "./effects.ts";
import { buildGraph, findCycles } from "./graph.ts";
import { formGroups } from "./groups.ts";
import { checkRecords } from "./messages.ts";
import type { Group, Module } from "./model.ts";
import { checkRequires, findNeeds, markWaiting, wrapOnDemand } from "./order.ts";
import { schedule } from "./schedule.ts";
import { shake } from "./shake.ts";
import { createWriter } from "./text.ts";
import type { Chunk, Linked, LinkInput } from "./types.ts";

/** The runtime helpers that linking may call. The runtime module must export them. */
export const LINK_HELPERS: readonly string[] = [
  "__commonJS",
  "__forward",
  "__importWithRequire",
  "__lazy",
  "__lazyAsync",
  "__namespace",
  "__require",
  "__toCommonJS",
  "__toESM",
];

/** The output as it grows. A chunk has its place from the time that something refers to it. */
interface Output {
  readonly chunks: Chunk[];
  size: number;
  /** The modules that are linked on their own, as workers are, with the places of their chunks. */
  readonly standalone: Map<Module, number>;
}

function chunkAt(index: number): OutputReference {
  return { kind: "chunk", index };
}

/** Links `roots` together. Their chunks go at `first` and on, and the others at the end. */
function linkUnit(binder: Binder, output: Output, roots: readonly Module[], first: number, isSplit: boolean): void {
  const { settings, entries } = binder.graph;
  const unit = shake(binder, roots, isSplit);
  findNeeds(unit);
  markWaiting(unit);
  checkRequires(unit);
  wrapOnDemand(unit);
  const groups = formGroups(unit);
  schedule(groups);

  const places = new Map<Group, number>(roots.map((_, index) => [groups[index], first + index]));
  const placeOf = (group: Group) => places.get(group) ?? places.set(group, output.size++).get(group)!;
  groups.forEach(placeOf);
  const groupByEntry = new Map(groups.map((group) => [group.entry, group]));
  const context: Context = {
    unit,
    binder,
    settings,
    write: createWriter(settings),
    entryChunk: (entry) => chunkAt(placeOf(groupByEntry.get(entry)!)),
    workerChunk(module) {
      if (!output.standalone.has(module)) output.standalone.set(module, output.size++);
      return chunkAt(output.standalone.get(module)!);
    },
  };
  const chunks = nameChunks(context, groups);
  const directory = (group: Group) => ({ reference: chunkAt(placeOf(group)), names: chunks.get(group)!.names });
  for (const [group, chunk] of chunks) {
    output.chunks[placeOf(group)] = writeChunk(chunk, directory, first >= entries.length);
  }
}

/** Entries that are linked apart may meet the same mistake. */
function withoutRepeats(messages: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ text, location }: Diagnostic) => `${location?.file}:${location?.line}:${location?.column}:${text}`;
  return [...new Map(messages.map((message) => [keyOf(message), message])).values()];
}

/** Gives the chunks of a build, with those of the entries first and in their order, and a plan for each module. */
export function link(input: LinkInput, settings: Settings): Linked {
  const graph = buildGraph(input, settings);
  findCycles(graph);
  checkRecords(graph);
  // Binding asks which modules may have effects, and then shows that some of them have none.
  markEffects(graph);
  const binder = bindImports(graph);
  markEffects(graph);

  const { entries } = graph;
  const output: Output = { chunks: [], size: entries.length, standalone: new Map() };
  if (settings.splitting) linkUnit(binder, output, entries, 0, true);
  else {
    entries.forEach((entry, index) => output.standalone.set(entry, index));
    entries.forEach((entry, index) => linkUnit(binder, output, [entry], index, false));
  }
  // A worker shares nothing with the page, and may be a script that cannot import. This loop sees those that it adds.
  for (const [worker, index] of output.standalone) {
    if (index >= entries.length) linkUnit(binder, output, [worker], index, false);
  }
  return { chunks: output.chunks, messages: withoutRepeats(graph.messages) };
}
