// Reads the table of packages that Yarn Plug'n'Play writes in place of `node_modules`. No code of it is run.
import { refuse, type Source } from "../../diagnostics/messages.ts";
import { dirname, resolve } from "../../host/path.ts";
import { isObject, type Json, type JsonObject, parseJsonc } from "../../options/jsonc.ts";
import { field, readSource, reporting, textField, textsOf } from "../config_files.ts";
import type { Context } from "../context.ts";

/** A reference of the same name, `[name, reference]` for an alias, or null for a peer that nobody provides. */
export type Dependency = Json | undefined;

export interface YarnPackage {
  /** Null for the project itself. */
  readonly name: string | null;
  readonly reference: string | null;
  readonly directory: string;
  readonly dependencies: ReadonlyMap<Json | undefined, Dependency>;
}

export interface Manifest {
  readonly path: string;
  /** By `locatorKey`. */
  readonly packages: ReadonlyMap<string, YarnPackage>;
  readonly byDirectory: ReadonlyMap<string, YarnPackage>;
  /** What a package may import without declaring it. */
  readonly fallbacks: ReadonlyMap<Json | undefined, Dependency>;
  readonly withoutFallback: ReadonlySet<string>;
  /** Matches the paths, relative to the manifest, that keep to `node_modules`. */
  readonly ignored: RegExp | null;
}

export function locatorKey(name: unknown, reference: unknown): string {
  return [name, reference].map((part) => typeof part === "string" ? part : "").join("\0");
}

function pairsOf(value: unknown): [Json, Json][] {
  return Array.isArray(value) ? value.filter((item): item is [Json, Json] => Array.isArray(item)) : [];
}

/** The value of the single-quoted string that starts at `start`. Yarn escapes only quotes, backslashes and line ends. */
function stringAt(text: string, start: number): string {
  let end = start + 1;
  while (end < text.length && text[end] !== "'") end += text[end] === "\\" ? 2 : 1;
  return text.slice(start + 1, end).replace(/\\(?:\r?\n|(.))/g, "$1");
}

/** The JSON object that starts at `start`. */
function objectAt(text: string, start: number): string {
  let depth = 0;
  let isInString = false;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (character === "\\") index++;
    else if (character === '"') isInString = !isInString;
    else if (!isInString && character === "{") depth++;
    else if (!isInString && character === "}" && --depth === 0) return text.slice(start, index + 1);
  }
  return text.slice(start);
}

/** Yarn 4 embeds the table in the script as a string, and Yarn 2 and 3 as an object. Yarn 1 has no such table. */
function tableIn(source: Source): JsonObject | null {
  let { text } = source;
  if (!source.path.endsWith(".json")) {
    const match = /RAW_RUNTIME_STATE\s*=\s*'|hydrateRuntimeState\(\s*(?:JSON\.parse\(\s*'|\{)/.exec(text);
    if (match === null) return null;
    const start = match.index + match[0].length - 1;
    text = text[start] === "{" ? objectAt(text, start) : stringAt(text, start);
  }
  const table = parseJsonc({ path: source.path, text });
  if (isObject(table) && Array.isArray(table.packageRegistryData)) return table;
  refuse(`"${source.path}" holds no table of packages. "yarn install" writes it again`);
}

function ignorePattern(source: Source, pattern: string | undefined): RegExp | null {
  try {
    return pattern ? new RegExp(pattern) : null;
  } catch {
    refuse(`"ignorePatternData" in "${source.path}" is not a regular expression`);
  }
}

function parseManifest(path: string, source: Source): Manifest | null {
  const table = tableIn(source);
  if (table === null) return null;
  const packages = new Map<string, YarnPackage>();
  const byDirectory = new Map<string, YarnPackage>();
  for (const [name, versions] of pairsOf(table.packageRegistryData)) {
    for (const [reference, data] of pairsOf(versions)) {
      const entry: YarnPackage = {
        name: typeof name === "string" ? name : null,
        reference: typeof reference === "string" ? reference : null,
        directory: resolve(dirname(path), textField(data, "packageLocation") ?? "."),
        dependencies: new Map(pairsOf(field(data, "packageDependencies"))),
      };
      packages.set(locatorKey(name, reference), entry);
      if (field(data, "discardFromLookup") !== true) byDirectory.set(entry.directory, entry);
    }
  }
  const topLevel = [...packages.get(locatorKey(null, null))?.dependencies ?? []].filter(([, value]) => value !== null);
  const excluded = pairsOf(table.fallbackExclusionList)
    .flatMap(([name, references]) => textsOf(references).map((reference) => locatorKey(name, reference)));
  return {
    path,
    packages,
    byDirectory,
    fallbacks: new Map(table.enableTopLevelFallback === true ? [...pairsOf(table.fallbackPool), ...topLevel] : []),
    withoutFallback: new Set(excluded),
    ignored: ignorePattern(source, textField(table, "ignorePatternData")),
  };
}

export function readManifest(context: Context, path: string): Manifest | null {
  if (!context.manifests.has(path)) {
    context.manifests.set(path, reporting(context, () => parseManifest(path, readSource(context, path))));
  }
  return context.manifests.get(path) ?? null;
}
