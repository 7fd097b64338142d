// Linking and printing, for users to compose.
import type { ImportRecord } from "../linkage/summary.ts";
import { Log } from "../diagnostics/log.ts";
import { type Diagnostic, error, type Message, note, refuse } from "../diagnostics/messages.ts";
import { nearMiss } from "../diagnostics/near_miss.ts";
import { applyOverrides, outcomeOf } from "../diagnostics/outcome.ts";
import type { Resolution } from "../link/types.ts";
import { BOOLEAN, checkOptions, FUNCTION, listOf, STRING } from "../options/check.ts";
import { logSettings } from "../options/common.ts";
import { fileNameOf } from "../options/loaders.ts";
import type { Settings } from "../options/settings.ts";
import { ALL_EXTRAS } from "../pipeline/all_extras.ts";
import { inlineHelpers } from "../pipeline/helpers.ts";
import { type InMemory, leftExternal, linkInMemory, type Member, printChunk } from "../pipeline/in_memory.ts";
import { inlineMapOf, mapCommentOf } from "../pipeline/input_maps.ts";
import { asText, printAlone, type PrintResult } from "../pipeline/text.ts";
import { forUser, refuseErrors } from "./failures.ts";
import { type Passage, type Snapshot, View } from "./snapshot.ts";
import { lowered, type StageOptions, withOptions } from "./stages.ts";

/** The options of {@link link}. They hold for every module, and for printing the chunks. */
export interface LinkOptions extends StageOptions {
  /** The paths of the modules to start from. The default is the first module. */
  entryPoints?: string[];
  /** Put shared code and the targets of `import()` into chunks of their own. */
  splitting?: boolean;
  /**
   * The path of the module that `specifier` means, or null to leave the import external. By default a relative
   * specifier is joined to the importer's path, and any other is external unless a module has it as its path.
   */
  resolve?(specifier: string, importer: string): string | null;
}

/** One output file, ready for {@link print}. */
export interface Chunk {
  /** The file name by which other chunks import it, from the same folder. */
  readonly name: string;
  /** The path of the entry point, or of the target of an `import()`, that it stands for; null for shared code. */
  readonly entryPoint: string | null;
  /** The paths of the modules that it holds, in order. */
  readonly modules: readonly string[];
  /** The names that it exports. */
  readonly exports: readonly string[];
}

/** What {@link link} gives. */
export interface LinkResult {
  /** The output files. */
  readonly chunks: readonly Chunk[];
  /** What looks wrong in the way that the modules import each other. */
  readonly warnings: readonly Message[];
}

const LINK_SHAPES = { entryPoints: listOf(STRING), splitting: BOOLEAN, resolve: FUNCTION };

class LinkedChunk implements Chunk {
  readonly name: string;
  readonly entryPoint: string | null;
  readonly modules: readonly string[];
  readonly exports: readonly string[];
  readonly #print: () => PrintResult;

  constructor(
    linked: InMemory,
    index: number,
    names: readonly string[],
    { options, settings }: Pick<Passage, "options" | "settings">,
  ) {
    const chunk = linked.chunks[index];
    const sources = linked.members.map(({ snapshot }) => snapshot.source);
    this.name = names[index];
    this.entryPoint = sources[chunk.entry]?.path ?? null;
    this.modules = chunk.modules.filter(({ module }) => module < sources.length - 1).map(({ module }) =>
      sources[module].path
    );
    this.exports = [...chunk.exports];
    this.#print = () =>
      asText(printChunk(linked, chunk, settings, (other) => `./${names[other]}`), sources, settings, options);
  }

  static print(chunk: LinkedChunk): PrintResult {
    return chunk.#print();
  }
}

function joinPath(importer: string, specifier: string): string {
  const parts = importer.split("/").slice(0, -1);
  for (const part of specifier.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}

function resolverFor(
  members: readonly Member[],
  given: LinkOptions["resolve"],
  messages: Diagnostic[],
): (record: ImportRecord, importer: number) => Resolution {
  const indexOf = new Map(members.map(({ snapshot }, index) => [snapshot.source.path, index]));
  if (indexOf.size < members.length) refuse(`Each module needs a path of its own: give parse() a "sourcefile"`);
  const resolve = given ??
    ((specifier, importer) =>
      /^\.\.?\//.test(specifier) ? joinPath(importer, specifier) : indexOf.has(specifier) ? specifier : null);
  return (record, importer) => {
    const { source } = members[importer].snapshot;
    const isImport = !record.isGlob && !record.mustBeExternal &&
      /^(?:import-statement|require-call|dynamic-import)$/.test(record.kind);
    const path = isImport ? resolve(record.path, source.path) : null;
    const module = path === null ? undefined : indexOf.get(path);
    if (module !== undefined) return { kind: "module", module };
    if (path !== null && !record.isOptional) {
      const meant = nearMiss(path, indexOf.keys());
      messages.push(
        error(
          `No module has the path "${path}"`,
          new Log(source).locate(record),
          meant ? [note(`Did you mean "${meant}"?`)] : [],
        ),
      );
    }
    return leftExternal(record);
  };
}

function memberOf({ stage, settings }: Passage, messages: Diagnostic[]): Member {
  const comment = mapCommentOf(stage.source, stage.pragmas.sourceMappingURL, settings);
  return { snapshot: stage, settings, inputMap: inlineMapOf(comment, ALL_EXTRAS, messages) };
}

function chunkNames({ chunks, members }: InMemory): string[] {
  const taken = new Set<string>();
  return chunks.map(({ entry }) => {
    const base = fileNameOf(members[entry]?.snapshot.source.path ?? "chunk").replace(/\.[^.]*$/, "").replace(
      /[^\w.-]+/g,
      "_",
    );
    let name = `${base}.js`;
    for (let number = 2; taken.has(name); number++) name = `${base}-${number}.js`;
    taken.add(name);
    return name;
  });
}

/**
 * Bundles modules that are in memory, lowering those that are not lowered yet. The format is "esm" by default.
 *
 * ```ts
 * import { link, parse, print } from "@x/bundler";
 *
 * const { chunks } = link([
 *   parse("import { twice } from './twice.js'; console.log(twice(2))", { sourcefile: "main.js" }),
 *   parse("export const twice = (n) => n * 2", { sourcefile: "twice.js" }),
 * ]);
 * console.log(print(chunks[0]).code);
 * ```
 */
export function link(modules: readonly Snapshot[], options: LinkOptions = {}): LinkResult {
  return forUser("Link", () => {
    const { entryPoints, splitting, resolve, ...rest } = options;
    checkOptions({ entryPoints, splitting, resolve }, LINK_SHAPES, "in link()");
    const forBundle = (earlier: StageOptions): Pick<Passage, "options" | "settings"> => {
      const laid = withOptions({ treeShaking: true, ...earlier, format: "esm" }, rest);
      const settings: Settings = { ...laid.settings, bundle: true, splitting: splitting ?? false };
      return { ...laid, settings };
    };
    const passages = modules.map(View.passageOf).map((passage) =>
      lowered({ ...passage, ...forBundle(passage.options) })
    );
    if (passages.length === 0) refuse("link() needs a module");
    for (const { stage } of passages) refuseErrors(stage.messages, rest);
    const whole = passages[0];
    if (splitting && whole.settings.format !== "esm") refuse(`"splitting" needs the "esm" format`);

    const paths = passages.map(({ stage }) => stage.source.path);
    const entries = (entryPoints ?? [paths[0]]).map((path) =>
      paths.includes(path) ? paths.indexOf(path) : refuse(`No module has the path "${path}"`)
    );
    const found: Diagnostic[] = [];
    const members = passages.map((passage) => memberOf(passage, found));
    const linked = linkInMemory(
      members,
      [...new Set(entries)],
      whole.settings,
      ALL_EXTRAS,
      resolverFor(members, resolve, found),
    );
    const messages = [...found, ...linked.messages];
    refuseErrors(messages, rest);

    const names = chunkNames(linked);
    const { warnings } = outcomeOf(applyOverrides(messages, logSettings(rest)));
    return { chunks: names.map((_, index) => new LinkedChunk(linked, index, names, whole)), warnings };
  });
}

function printSnapshot(before: Passage, options: StageOptions): PrintResult {
  const given = { ...before, ...withOptions(before.options, options) };
  const isConverted = given.settings.format !== "preserve" || given.stage.language === "data";
  // Only JSX can be printed as it is.
  const passage = isConverted || given.stage.features.has("typescript-values") ? lowered(given) : given;
  const { stage } = passage;
  refuseErrors(stage.messages, passage.options);
  const member = memberOf(passage, []);
  if (!isConverted) {
    const body = printAlone(inlineHelpers(stage, passage.settings, ALL_EXTRAS), passage.settings, member.inputMap);
    return asText(body, [stage.source], passage.settings, passage.options);
  }
  const settings: Settings = { ...passage.settings, format: passage.options.format ?? "cjs" };
  const linked = linkInMemory([{ ...member, settings }], [0], settings, ALL_EXTRAS, leftExternal);
  refuseErrors(linked.messages, passage.options);
  return asText(printChunk(linked, linked.chunks[0], settings, () => ""), [stage.source], settings, passage.options);
}

/**
 * Prints a snapshot, or a chunk with the options that it was linked with.
 *
 * ```ts
 * import { parse, print } from "@x/bundler";
 *
 * const { code, map } = print(parse("let a = 1 + 2"), { minifyWhitespace: true, sourcemap: true });
 * ```
 */
export function print(subject: Snapshot | Chunk, options?: StageOptions): PrintResult {
  return forUser("Print", () => {
    if (!(subject instanceof LinkedChunk)) return printSnapshot(View.passageOf(subject as Snapshot), options ?? {});
    return options === undefined ? LinkedChunk.print(subject) : refuse("A chunk is printed with the options of link()");
  });
}
