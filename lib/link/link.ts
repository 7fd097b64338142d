// Links modules into chunks, from their summaries alone. docs/linking.md gives the algorithms.
import type { Summary } from "../linkage/summary.ts";
import type { Diagnostic } from "../diagnostics/messages.ts";
import type { Settings } from "../options/settings.ts";
import { type Binder, bindImports } from "./bind/bind.ts";
import { simplifyCommonJs } from "./common_js/simplify.ts";
import { chunksOf } from "./write/chunks.ts";
import { markEffects } from "./shake/effects.ts";
import { buildGraph, findCycles } from "./graph.ts";
import { scheduledGroups } from "./order/chunking.ts";
import { checkRecords } from "./messages.ts";
import type { Module } from "./model.ts";
import { shake } from "./shake/shake.ts";
import { settleTraits } from "./shake/traits.ts";
import type { Chunk, Linked, LinkInput } from "./types.ts";

/** The runtime helpers that linking may call. The runtime module must export them. */
const LINK_HELPERS: readonly string[] = [
  "__commonJS",
  "__forward",
  "__importWithRequire",
  "__lazy",
  "__lazyAsync",
  "__named",
  "__namespace",
  "__ownValue",
  "__require",
  "__toCommonJS",
  "__toESM",
];

/** Those that these modules may need, which saves most builds from compiling the largest ones. */
export function linkHelpersFor(summaries: readonly Summary[]): readonly string[] {
  const awaits = summaries.some(({ hasTopLevelAwait }) => hasTopLevelAwait);
  return awaits ? LINK_HELPERS : LINK_HELPERS.filter((name) => name !== "__lazyAsync");
}

/** Links `roots` together. `first` is the place that the first of their chunks will have. */
function linkUnit(binder: Binder, roots: readonly Module[], first: number): Chunk[] {
  const unit = shake(binder, roots);
  return chunksOf(unit, scheduledGroups(unit), first);
}

/** Entries that are linked apart may meet the same mistake. */
function withoutRepeats(messages: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ text, location }: Diagnostic) => `${location?.file}:${location?.line}:${location?.column}:${text}`;
  return [...new Map(messages.map((message) => [keyOf(message), message])).values()];
}

/** The first steps alone: they match imports with exports, and leave what is wrong in the graph's messages. */
export function bind(input: LinkInput, settings: Settings): Binder {
  const graph = buildGraph(input, settings);
  const ranked = findCycles(graph);
  checkRecords(graph);
  // Binding asks which modules may have effects, and then shows that some of them have none.
  markEffects(graph);
  return bindImports(graph, ranked);
}

/** Gives the chunks of a build, with those of the entries first and in their order, and a plan for each module. */
export function link(input: LinkInput, settings: Settings): Linked {
  const binder = bind(simplifyCommonJs(input, settings), settings);
  const { graph } = binder;
  settleTraits(binder.ranked);
  markEffects(graph);

  const chunks = settings.splitting
    ? linkUnit(binder, graph.entries, 0)
    : graph.entries.flatMap((entry, index) => linkUnit(binder, [entry], index));
  return { chunks, messages: withoutRepeats(graph.messages) };
}
