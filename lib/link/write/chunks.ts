// Turns the groups of a unit into chunks: drafts them, names their variables, and writes their text.
import type { OutputReference } from "../../linkage/plan.ts";
import { type Body, draftBody, mentionAll } from "./body.ts";
import { type Context, createDraft, type Draft } from "./draft.ts";
import { directivesOf, type Frame, frameOf } from "./formats.ts";
import { placeHelpers } from "./helpers.ts";
import { chunkImport, exportList, externalStatements, type Imported, importedVariables } from "./imports.ts";
import { addLoaderParameters, hasLoader, loaderFrame } from "./loader.ts";
import { type Group, isGroup, type Module, type Variable } from "../model.ts";
import { nameVariables } from "./names.ts";
import { draftPlan, indentOf } from "./plans.ts";
import * as scripts from "./script_chunks.ts";
import { sharedNamesOf } from "./shared_names.ts";
import type { Unit } from "../shake/shake.ts";
import { createWriter, escapeName, isVariable, type Piece, type Text } from "./text.ts";
import { unreadVariables } from "./unread.ts";
import type { Chunk } from "../types.ts";

interface DraftChunk {
  readonly draft: Draft;
  readonly body: Body;
  readonly frame: Frame;
  /** The statements with which a preserved module in "cjs" loads its externals. */
  readonly requires: ReadonlyMap<Module, Text>;
}

interface NamedChunk extends DraftChunk {
  readonly names: Map<Variable, string>;
  readonly imported: Imported;
  /** In a script: the variable that holds what each imported chunk shares, and how those things are reached. */
  readonly objects: ReadonlyMap<Group, Variable>;
  readonly accesses: Map<Variable, scripts.Access>;
  /** What other chunks take from it, and under which names. */
  shared: ReadonlyMap<Variable, string>;
}

function requiresOf(draft: Draft): DraftChunk["requires"] {
  if (draft.group.kind !== "preserved" || draft.settings.format !== "cjs") return new Map();
  const owners = [...draft.mentions.keys()].map(({ owner }) => owner);
  const externals = [...draft.group.imports, ...owners].filter((source): source is Module =>
    !isGroup(source) && source.external !== null && draft.unit.kept.get(source)!.group === null
  );
  return new Map(externals.map((module) => [module, scripts.externalRequire(draft, module)]));
}

function draftChunk(context: Context, group: Group): DraftChunk {
  const draft = createDraft(context, group);
  if (hasLoader(draft)) addLoaderParameters(draft);
  const body = draftBody(draft);
  const frame = scripts.isLoadedScript(draft) ? scripts.loadedFrame(draft) : frameOf(draft);
  for (const { before } of body.modules) mentionAll(draft, before);
  for (const text of [body.after, frame.ending, ...draft.localDeclarations]) mentionAll(draft, text);
  mentionAll(draft, frame.exports.map(([, variable]) => variable));
  const requires = requiresOf(draft);
  for (const text of requires.values()) mentionAll(draft, text);
  return { draft, body, frame, requires };
}

/** Only now is it known which helpers are used. The runtime goes first in its chunk. */
function addRuntime(context: Context, chunks: DraftChunk[], groups: Group[]): void {
  for (const [group, kept] of placeHelpers(context, chunks.map(({ draft }) => draft), groups)) {
    const home = chunks[groups.indexOf(group)] ??= draftChunk(context, group);
    home.body.modules.unshift({ module: kept.module, plan: draftPlan(home.draft, kept), before: [] });
  }
}

function nameChunk(chunk: DraftChunk, unread: ReadonlySet<Variable>): NamedChunk {
  const { draft, body, frame } = chunk;
  const imported = importedVariables(draft, frame.stars);
  const objects = scripts.isSplitScript(draft) ? scripts.objectsOfChunks(draft, imported) : new Map();
  const names = nameVariables(draft, body.modules.map(({ module }) => module), unread);
  return { ...chunk, names, imported, objects, accesses: new Map(), shared: new Map() };
}

/** Settles the names under which chunks share variables. In a script, such a variable is then called `chunk.name`. */
function connect(chunks: ReadonlyMap<Group, NamedChunk>): void {
  const taken = new Map([...chunks.keys()].map((group) => [group, new Set<Variable>()]));
  for (const { imported } of chunks.values()) {
    for (const [source, variables] of imported) {
      if (isGroup(source)) variables.forEach((variable) => taken.get(source)!.add(variable));
    }
  }
  for (const [group, chunk] of chunks) chunk.shared = sharedNamesOf(chunk.draft, taken.get(group)!, chunk.names);
  for (const { draft, imported, objects, names, accesses } of chunks.values()) {
    for (const [source, object] of objects) {
      for (const variable of imported.get(source)!) {
        const access = { object: names.get(object)!, key: chunks.get(source)!.shared.get(variable)! };
        accesses.set(variable, access);
        names.set(variable, draft.write.property(access.object, access.key).join(""));
      }
    }
  }
}

/** Drafts and names the chunk of each group. The runtime may add a group. */
function nameChunks(context: Context, groups: Group[]): Map<Group, NamedChunk> {
  const drafts = groups.map((group) => draftChunk(context, group));
  addRuntime(context, drafts, groups);
  const unread = unreadVariables(drafts.map(({ draft }) => draft));
  const chunks = new Map(drafts.map((chunk) => [chunk.draft.group, nameChunk(chunk, unread)]));
  connect(chunks);
  return chunks;
}

/** Says where a group's chunk is, and under which names it shares its variables. */
type Directory = (group: Group) => { readonly reference: OutputReference; readonly shared: NamedChunk["shared"] };

function importStatements(
  { draft, frame, imported, names, objects, requires }: NamedChunk,
  directory: Directory,
): Text {
  if (hasLoader(draft)) return [];
  const stars = new Set(frame.stars);
  return [...imported].flatMap(([source, variables]) => {
    if (!isGroup(source)) {
      if (!requires.has(source)) return externalStatements(draft, source, variables, names, stars.has(source));
      draft.imports.push({ target: source.external!.path, kind: "require-call" });
      return requires.get(source)!;
    }
    const { reference, shared } = directory(source);
    if (draft.settings.format === "cjs") return scripts.chunkRequire(draft, reference, objects.get(source));
    return chunkImport(draft, reference, variables.map((variable) => [shared.get(variable)!, names.get(variable)!]));
  });
}

/** What other chunks take from it, but for what an entry exports anyway. */
function sharedExports({ draft, frame, shared }: NamedChunk): (readonly [string, Variable])[] {
  if (draft.group.entry !== null && draft.settings.format !== "esm") return [];
  const own = new Set(frame.exportNames);
  const exports = [...shared].filter(([, name]) => !own.has(name)).map(([variable, name]) => [name, variable] as const);
  return exports.sort(([first], [second]) => first < second ? -1 : 1);
}

/** All that stands before a chunk's modules, and all that follows them. */
function surroundingsOf(
  chunk: NamedChunk,
  directory: Directory,
): Pick<Frame, "opening" | "closing"> & Record<"top" | "bottom", Text> {
  const { draft, body, frame, names, objects } = chunk;
  const shared = sharedExports(chunk);
  const isModule = draft.settings.format === "esm";
  const sharesFirst = !isModule && draft.group.kind === "preserved";
  const top = [
    directivesOf(draft),
    sharesFirst ? scripts.exportDefinitions(draft, shared) : [],
    importStatements(chunk, directory),
    ...draft.localDeclarations,
  ].flat();
  const bottom = isModule
    ? body.after.concat(frame.ending, exportList(draft, frame.exports.concat(shared), names))
    : body.after.concat(sharesFirst ? [] : scripts.sharingStatements(draft, shared), frame.ending);
  const imports = [...objects].map(([group, object]) => [directory(group).reference, object] as const);
  const { opening, closing } = (hasLoader(draft) ? loaderFrame(draft, imports) : null) ?? frame;
  return { opening, top, bottom, closing };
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
  const { draft, body, frame, names, accesses } = chunk;
  const { entry, label } = draft.group;
  const references: OutputReference[] = [];
  const laterImports = draft.imports.splice(0);
  const { opening, top, bottom, closing } = surroundingsOf(chunk, directory);
  const header = spell(chunk, opening.concat(indented(draft, top)), references);
  const footer = spell(chunk, indented(draft, bottom).concat(closing), references);

  const modules = body.modules.map(({ module, plan, before }, index) => {
    const text = before.length === 0 ? "" : spell(chunk, indented(draft, before), references)[0] as string;
    const finalNames = plan.names.map((name) => typeof name === "string" ? name : names.get(name)!);
    const isFirst = index === 0 && top.length === 0;
    return {
      module: module.index,
      plan: accesses.size === 0
        ? { ...plan, names: finalNames }
        : scripts.withAccesses(plan, finalNames, module, accesses),
      before: isFirst ? text.replace(/^\n/, "") : text,
    };
  });
  return {
    kind: entry?.kind ?? "shared",
    entry: entry?.kept.module.index ?? -1,
    label,
    modules,
    references,
    imports: draft.imports.concat(laterImports),
    exports: draft.settings.format === "esm"
      ? frame.exportNames.concat(sharedExports(chunk).map(([name]) => name))
      : [],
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
    shared: chunks.get(group)!.shared,
  });
  return groups.map((group) => writeChunk(chunks.get(group)!, directory));
}
