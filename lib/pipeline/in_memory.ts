// Links snapshots that are all on this thread: the one module of `transform`, or those that a user hands to `link`.
import type { ImportRecord } from "../linkage/summary.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import { Log } from "../diagnostics/log.ts";
import { type Diagnostic, hasErrors } from "../diagnostics/messages.ts";
import { link } from "../link/link.ts";
import type { Chunk, LinkModule, Resolution } from "../link/types.ts";
import type { Settings } from "../options/settings.ts";
import { print } from "../print/print.ts";
import type { InputMap } from "../sourcemap/types.ts";
import { summarize } from "../summarize/summarize.ts";
import { layOutChunk, runtimeCode } from "./chunks.ts";
import { compile } from "./compile.ts";
import type { Extras } from "./extras.ts";
import { generatedCodeSettings, RUNTIME_PATH } from "./helpers.ts";
import { load } from "./loaders.ts";

export interface Member {
  readonly snapshot: Snapshot;
  readonly settings: Settings;
  readonly inputMap: InputMap | null;
}

export interface InMemory {
  /** The modules that were given, and then the runtime. */
  readonly members: readonly Member[];
  /** Empty after an error. */
  readonly chunks: readonly Chunk[];
  readonly messages: readonly Diagnostic[];
}

export function leftExternal({ path }: ImportRecord): Resolution {
  return { kind: "external", path, sideEffects: true };
}

export function linkInMemory(
  given: readonly Member[],
  entries: readonly number[],
  settings: Settings,
  extras: Extras,
  resolve: (record: ImportRecord, importer: number) => Resolution,
): InMemory {
  const summaries = given.map((member) => summarize(member.snapshot, member.settings));
  const messages = summaries.flatMap((summary) => summary.messages);
  if (hasErrors(messages)) return { members: given, chunks: [], messages };

  const runtimeSettings = generatedCodeSettings(settings);
  const runtime = compile(
    load({ path: RUNTIME_PATH, contents: runtimeCode(summaries) }, runtimeSettings),
    runtimeSettings,
    extras,
  );
  const members = [...given, { ...runtime, inputMap: null }];
  const modules = [...summaries, summarize(runtime.snapshot, runtimeSettings)].map((summary, index): LinkModule => ({
    path: members[index].snapshot.source.path,
    summary,
    resolutions: summary.imports.map((record) => resolve(record, index)),
    sideEffects: index < given.length,
    asset: -1,
    isEmpty: false,
  }));
  const logs = members.map(({ snapshot }) => new Log(snapshot.source));
  const linked = link(
    { modules, entries, runtime: given.length, locate: (module, span) => logs[module].locate(span) },
    settings,
  );
  return { members, chunks: linked.chunks, messages: [...messages, ...linked.messages] };
}

/** `urlOf` gives the URL by which this chunk names another. */
export function printChunk(
  { members }: InMemory,
  chunk: Chunk,
  settings: Settings,
  urlOf: (chunk: number) => string,
): ReturnType<typeof layOutChunk> {
  return layOutChunk(chunk, chunk.references.map(({ index }) => urlOf(index)), settings, (module, plan) => {
    const { snapshot, settings, inputMap } = members[module];
    return print(snapshot, settings, { plan, urls: plan.references.map(({ index }) => urlOf(index)), inputMap });
  });
}
