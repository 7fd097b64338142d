// Turns the groups of a unit into chunks: drafts them, names their variables, and writes their text.
import type { OutputReference } from "../../linkage/plan.ts";
import { type Body, draftBody, mentionAll } from "./body.ts";
import { type Context, createDraft, type Draft } from "./draft.ts";
import { directivesOf, type Frame, frameOf } from "./formats.ts";
import { placeRuntime } from "../order/groups.ts";
import { chunkImport, exportList, externalStatements, importedVariables, type Names } from "./imports.ts";
import { type Group, isGroup, type Module, type Variable } from "../model.ts";
import { nameVariables } from "./names.ts";
import { draftPlan, indentOf } from "./plans.ts";
import { keepVariable, keptOf, settle, type Unit } from "../shake/shake.ts";
import { createWriter, escapeName, isVariable, type Piece, type Text } from "./text.ts";
import type { Chunk } from "../types.ts";

interface DraftChunk {
  readonly draft: Draft;
  readonly body: Body;
  readonly frame: Frame;
}

interface NamedChunk extends DraftChunk {
  readonly names: Names;
  readonly imported: ReadonlyMap<Group | Module, readonly Variable[]>;
  /** What other chunks take from it. */
  readonly shared: Set<Variable>;
}

function draftChunk(context: Context, group: Group): DraftChunk {
  const draft = createDraft(context, group);
  const body = draftBody(draft);
  const frame = frameOf(draft);
  for (const { before } of body.modules) mentionAll(draft, before);
  for (const text of [body.after, frame.ending, ...draft.localDeclarations]) mentionAll(draft, text);
  mentionAll(draft, frame.exports.map(([, variable]) => variable));
  return { draft, body, frame };
}

/** Only now is it known which helpers are used. The runtime goes first in its chunk. */
function addRuntime(context: Context, chunks: DraftChunk[], groups: Group[]): void {
  const { unit, binder: { graph: { runtime } } } = context;
  const users = new Set<Group>();
  for (const { draft } of chunks) {
    for (const variable of draft.mentions.keys()) {
      if (variable.owner !== runtime || variable.slot < 0) continue;
      keepVariable(unit, variable);
      users.add(draft.group);
    }
  }
  if (users.size === 0) return;
  settle(unit);
  const kept = keptOf(unit, runtime);
  placeRuntime(kept, [...users], groups);
  const home = chunks[groups.indexOf(kept.group!)] ??= draftChunk(context, kept.group!);
  home.body.modules.unshift({ module: runtime, plan: draftPlan(home.draft, kept), before: [] });
}

/** Drafts and names the chunk of each group. The runtime may add a group. */
function nameChunks(context: Context, groups: Group[]): Map<Group, NamedChunk> {
  const drafts = groups.map((group) => draftChunk(context, group));
  addRuntime(context, drafts, groups);
  const chunks = new Map<Group, NamedChunk>();
  for (const chunk of drafts) {
    const names = nameVariables(chunk.draft, chunk.body.modules.map(({ module }) => module));
    chunks.set(chunk.draft.group, {
      ...chunk,
      names,
      imported: importedVariables(chunk.draft, chunk.frame.stars),
      shared: new Set(),
    });
  }
  for (const { imported } of chunks.values()) {
    for (const [source, variables] of imported) {
      if (!isGroup(source)) continue;
      for (const variable of variables) chunks.get(source)!.shared.add(variable);
    }
  }
  return chunks;
}

/** Says where a group's chunk is, and what it calls its variables. */
type Directory = (group: Group) => { readonly reference: OutputReference; readonly names: Names };

function importStatements({ draft, frame, imported, names }: NamedChunk, directory: Directory): Text {
  const stars = new Set(frame.stars);
  return [...imported].flatMap(([source, variables]) => {
    if (!isGroup(source)) return externalStatements(draft, source, variables, names, stars.has(source));
    const other = directory(source);
    const pairs = variables.map((variable) => [other.names.get(variable)!, names.get(variable)!] as const);
    return chunkImport(draft, other.reference, pairs);
  });
}

/** Text with its variables named, and with a number for each URL, which is added to `references`. */
function spell({ draft, names }: NamedChunk, text: Text, references: OutputReference[]): (string | number)[] {
  const { asciiOnly, minifyWhitespace } = draft.settings;
  const spelt: (string | number)[] = [];
  let run: string[] = [];
  const add = (piece: Piece) => {
    if (piece === "") return;
    // A template cannot know that a string will follow its keyword.
    const isString = typeof piece === "string" ? piece[0] === '"' : !isVariable(piece);
    if (minifyWhitespace && isString && run.at(-1)?.endsWith(" ")) run.push(run.pop()!.slice(0, -1));
    if (typeof piece === "string") run.push(piece);
    else if (isVariable(piece)) run.push(escapeName(names.get(piece)!, asciiOnly));
    else {
      spelt.push(run.join(""), references.push(piece) - 1);
      run = [];
    }
  };
  text.forEach(add);
  spelt.push(run.join(""));
  return spelt;
}

function indented(draft: Draft, text: Text): Text {
  if (indentOf(draft) === 0) return text;
  let isLineStart = true;
  return text.flatMap((piece) => {
    if (piece === "") return [];
    const indent = isLineStart && !(typeof piece === "string" && piece.startsWith("\n")) ? "  " : "";
    isLineStart = typeof piece === "string" && piece.endsWith("\n");
    return [indent, typeof piece === "string" ? piece.replace(/\n(?=.)/g, "\n  ") : piece];
  });
}

function writeChunk(chunk: NamedChunk, directory: Directory): Chunk {
  const { draft, body, frame, names } = chunk;
  const { entry } = draft.group;
  const references: OutputReference[] = [];
  const laterImports = draft.imports.splice(0);
  const top = [directivesOf(draft), importStatements(chunk, directory), ...draft.localDeclarations].flat();
  const header = spell(chunk, frame.opening.concat(indented(draft, top)), references);

  const shared = [...chunk.shared].map((variable) => [names.get(variable)!, variable] as const);
  shared.sort(([first], [second]) => first < second ? -1 : 1);
  const bottom = body.after.concat(frame.ending, exportList(draft, frame.exports.concat(shared), names));
  const footer = spell(chunk, indented(draft, bottom).concat(frame.closing), references);

  const modules = body.modules.map(({ module, plan, before }, index) => {
    const text = before.length === 0 ? "" : spell(chunk, indented(draft, before), references)[0] as string;
    const finalNames = plan.names.map((name) => typeof name === "string" ? name : names.get(name)!);
    const isFirst = index === 0 && top.length === 0;
    return {
      module: module.index,
      plan: { ...plan, names: finalNames },
      before: isFirst ? text.replace(/^\n/, "") : text,
    };
  });
  return {
    kind: entry?.kind ?? "shared",
    entry: entry?.kept.module.index ?? -1,
    modules,
    references,
    imports: draft.imports.concat(laterImports),
    exports: frame.exportNames.concat(shared.map(([name]) => name)),
    hashbang: entry?.kept.module.summary.hashbang ?? "",
    header,
    footer,
  };
}

/** The chunk of each group. `first` is the place that the first one will have among all chunks. */
export function chunksOf(unit: Unit, groups: Group[], first: number): Chunk[] {
  const { binder } = unit;
  const { settings } = binder.graph;
  const referenceTo = (place: number): OutputReference => ({ kind: "chunk", index: first + place });
  const entryPlaces = new Map(unit.entries.map((entry, place) => [entry, place]));
  const entryChunk: Context["entryChunk"] = (entry) => referenceTo(entryPlaces.get(entry)!);
  const chunks = nameChunks({ unit, binder, settings, write: createWriter(settings), entryChunk }, groups);
  const places = new Map(groups.map((group, place) => [group, place]));
  const directory: Directory = (group) => ({
    reference: referenceTo(places.get(group)!),
    names: chunks.get(group)!.names,
  });
  return groups.map((group) => writeChunk(chunks.get(group)!, directory));
}
