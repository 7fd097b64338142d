// The one importer of source-map-js. The printers need only the `InputMap` type, so a run with no input map can
// leave this file unloaded.
import sourceMap from "source-map-js";
import { GENERATED_COLUMN, GENERATED_LINE, SEGMENT_SIZE } from "./segments.ts";
import type { InputMap, MappedSource } from "./types.ts";
import { COMMA, digitValue, HAS_MORE, SEMICOLON } from "./vlq.ts";

export type { InputMap } from "./types.ts";

/** A map, or a section of an index map, with the place in the generated text where it starts. */
interface Section {
  readonly map: unknown;
  readonly line: number;
  readonly column: number;
}

interface Draft {
  readonly sources: MappedSource[];
  readonly names: string[];
  readonly segments: number[];
}

/** The place of the source's index among the numbers of an encoded segment. */
const SOURCE_FIELD = 1;

/** Decodes the text of a source map or an index map. A string says what is wrong with it. */
export function parseInputMap(text: string): InputMap | string {
  const draft: Draft = { sources: [], names: [], segments: [] };
  try {
    // A server may put `)]}'` on a line before the JSON, so that no page can run it as a script.
    const pending: Section[] = [{ map: parseJson(text.replace(/^\ufeff?(\)\]\}'.*)?/, "")), line: 0, column: 0 }];
    while (pending.length > 0) {
      const section = pending.pop()!;
      const { map } = section;
      if (!isRecord(map)) throw new Error("it is not a JSON object");
      if (map.sections === undefined) decode(map, section, draft);
      else for (const inner of sectionsOf(map.sections, section).reverse()) pending.push(inner);
    }
  } catch (thrown) {
    return (thrown as Error).message;
  }
  if (!isSorted(draft.segments)) return "its sections overlap or are out of order";
  return { sources: draft.sources, names: draft.names, segments: Int32Array.from(draft.segments) };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error("it is not valid JSON");
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A position is written again with a sign bit, in 31 bits. */
function isPosition(value: unknown): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 0 && value < 2 ** 30;
}

function listOf(value: unknown, field: string): unknown[] {
  if (value === undefined || value === null) return [];
  if (!Array.isArray(value)) throw new Error(`"${field}" is not an array`);
  return value;
}

function sectionsOf(sections: unknown, outer: Section): Section[] {
  return listOf(sections, "sections").map((section) => {
    if (!isRecord(section) || !isRecord(section.map)) throw new Error('a section has no "map"');
    const { line, column } = isRecord(section.offset) ? section.offset : { line: null, column: null };
    if (!isPosition(line) || !isPosition(column)) throw new Error('a section has no valid "offset"');
    return { map: section.map, line: outer.line + line, column: line === 0 ? outer.column + column : column };
  });
}

/** A leading slash starts a path on disk, unless the root is a URL. A scheme of one letter is a drive. */
function underRoot(root: string, source: string): string {
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/|\\\\)/i.test(source)) return source;
  if (!source.startsWith("/")) return root + source;
  return /^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(root) ? root + source.slice(1) : source;
}

function sourcesOf(map: Record<string, unknown>): MappedSource[] {
  const contents = listOf(map.sourcesContent, "sourcesContent");
  const root = typeof map.sourceRoot === "string" ? map.sourceRoot.replace(/[^/]$/, "$&/") : "";
  // It is only a hint, so a malformed one is no reason to do without the map.
  const ignoreList = map.ignoreList ?? map.x_google_ignoreList;
  const ignored = new Set<unknown>(Array.isArray(ignoreList) ? ignoreList : []);
  return listOf(map.sources, "sources").map((source, index) => {
    const content = contents[index];
    return {
      path: typeof source === "string" && source !== "" ? underRoot(root, source) : "",
      content: typeof content === "string" ? content : null,
      isIgnored: ignored.has(index),
    };
  });
}

/** The library makes a list as long as the highest index of a source, so one bad digit could take all memory. */
function checkSourceIndexes(mappings: string, sourceCount: number): void {
  let source = 0;
  for (let index = 0, field = 0, value = 0, scale = 1; index < mappings.length; index++) {
    const code = mappings.charCodeAt(index);
    if (code === COMMA || code === SEMICOLON) {
      field = 0;
      continue;
    }
    const digit = digitValue(code);
    value += (digit & 31) * scale;
    scale *= 32;
    if (digit >= HAS_MORE) continue;
    if (field++ === SOURCE_FIELD) {
      source += value % 2 === 1 ? (1 - value) / 2 : value / 2;
      if (!(source >= 0 && source < sourceCount)) throw new Error("a segment names a source that is not listed");
    }
    value = 0;
    scale = 1;
  }
}

function decode(map: Record<string, unknown>, section: Section, draft: Draft): void {
  if (map.version !== 3 && map.version !== "3") throw new Error('its "version" is not 3');
  if (typeof map.mappings !== "string") throw new Error('"mappings" is not a string');
  const sources = sourcesOf(map);
  const names = listOf(map.names, "names");
  const firstSource = draft.sources.length;
  const firstName = draft.names.length;
  for (const source of sources) draft.sources.push(source);
  for (const name of names) draft.names.push(typeof name === "string" ? name : "");

  try {
    checkSourceIndexes(map.mappings, sources.length);
    // The library rewrites paths and merges those that repeat, so it is given indexes in their place.
    const consumer = new sourceMap.SourceMapConsumer({
      version: "3",
      sources: sources.map((_, index) => String(firstSource + index)),
      names: names.map((_, index) => String(firstName + index)),
      mappings: map.mappings,
    });
    consumer.eachMapping(({ generatedLine, generatedColumn, source, originalLine, originalColumn, name }) => {
      const line = (originalLine ?? 1) - 1;
      const column = originalColumn ?? 0;
      if (!isPosition(generatedColumn) || !isPosition(line) || !isPosition(column)) {
        throw new Error("a line or column is out of range");
      }
      draft.segments.push(
        section.line + generatedLine - 1,
        generatedLine === 1 ? section.column + generatedColumn : generatedColumn,
        Number(source ?? -1),
        line,
        column,
        Number(name ?? -1),
      );
    });
  } catch (thrown) {
    throw new Error(`"mappings" cannot be decoded (${(thrown as Error).message})`);
  }
}

function isSorted(segments: readonly number[]): boolean {
  for (let offset = SEGMENT_SIZE; offset < segments.length; offset += SEGMENT_SIZE) {
    const before = offset - SEGMENT_SIZE;
    const order = segments[offset + GENERATED_LINE] - segments[before + GENERATED_LINE] ||
      segments[offset + GENERATED_COLUMN] - segments[before + GENERATED_COLUMN];
    if (order < 0) return false;
  }
  return true;
}
