// Links snapshots that are all on this thread: the one module of `transform`, or those that a user hands to `link`.
import { outlineOf } from "../linkage/outline.ts";
import type { Plan } from "../linkage/plan.ts";
import type { ImportRecord, Summary } from "../linkage/summary.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import { Log } from "../diagnostics/log.ts";
import { type Diagnostic, hasErrors } from "../diagnostics/messages.ts";
import { fill } from "../link/fill/fill.ts";
import { link } from "../link/link.ts";
import type { Chunk, LinkModule, Resolution } from "../link/types.ts";
import { refineShape, type Shape, shapeFor } from "../linkage/shape.ts";
import type { Template } from "../linkage/template.ts";
import type { Settings } from "../options/settings.ts";
import { printTemplate } from "../print/template/template.ts";
import type { InputMap, Printed } from "../sourcemap/types.ts";
import { commonJsExports } from "../summarize/commonjs_exports.ts";
import { summarize } from "../summarize/summarize.ts";
import { layOutChunk, runtimeCode } from "./chunks.ts";
import { compile } from "./compile.ts";
import type { Extras } from "./extras.ts";
import { generatedCodeSettings, RUNTIME_PATH } from "./generated_code.ts";
import { load } from "./loaders.ts";

export interface Member {
  readonly snapshot: Snapshot;
  readonly settings: Settings;
  readonly inputMap: InputMap | null;
  /** The snapshot before it was lowered, which shows best what CommonJS exports. */
  readonly parsed?: Snapshot;
}

export interface InMemory {
  /** The modules that were given, and then the runtime. */
  readonly members: readonly Member[];
  readonly summaries: readonly Summary[];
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
  if (hasErrors(messages)) return { members: given, summaries, chunks: [], messages };

  const runtimeSettings = generatedCodeSettings(settings);
  const runtime = compile(
    load({ path: RUNTIME_PATH, contents: runtimeCode(summaries, settings, extras) }, runtimeSettings),
    runtimeSettings,
    extras,
  );
  const members = [...given, { ...runtime, inputMap: null }];
  summaries.push(summarize(runtime.snapshot, runtimeSettings));
  const modules = summaries.map((summary, index): LinkModule => ({
    path: members[index].snapshot.source.path,
    summary,
    resolutions: summary.imports.map((record) => resolve(record, index)),
    sideEffects: index < given.length,
    asset: -1,
    isEmpty: false,
    commonJsNames: summary.format === "cjs" && settings.format === "esm" && entries.includes(index)
      ? commonJsExports(given[index].parsed ?? given[index].snapshot).names
      : undefined,
  }));
  const logs = members.map(({ snapshot }) => new Log(snapshot.source));
  const linked = link(
    { modules, entries, runtime: given.length, locate: (module, span) => logs[module].locate(span) },
    settings,
  );
  return { members, summaries, chunks: linked.chunks, messages: [...messages, ...linked.messages] };
}

/** With the tree at hand, a module is printed in the shape that its plan needs from the start. */
export function printLinked(member: Member, summary: Summary, plan: Plan, urls: readonly string[]): Printed {
  const { snapshot, settings, inputMap } = member;
  const print = (shape: Shape): Template =>
    printTemplate({ snapshot, summary, outline: outlineOf(snapshot, settings) }, settings, shape);
  const shape = { ...shapeFor(summary, plan, settings), parts: plan.parts };
  const first = print(shape);
  const refined = refineShape(shape, first, summary, plan, settings);
  return fill({ template: refined === shape ? first : print(refined), summary, plan, urls, settings }, inputMap);
}

/** `urlOf` gives the URL by which this chunk names another. */
export function printChunk(
  { members, summaries }: InMemory,
  chunk: Chunk,
  settings: Settings,
  urlOf: (chunk: number) => string,
): ReturnType<typeof layOutChunk> {
  return layOutChunk(chunk, chunk.references.map(({ index }) => urlOf(index)), settings, (module, plan) => {
    return printLinked(members[module], summaries[module], plan, plan.references.map(({ index }) => urlOf(index)));
  });
}
