// Import maps, as the HTML standard defines them. Keys and targets that are paths become `file:` URLs.
import { isObject, type JsonObject } from "../../options/jsonc.ts";
import { type ConfigFile, field, objectField, textField, warnAt } from "../config_files.ts";
import type { Context } from "../context.ts";

/** From a key to a URL, or to null when the entry blocks the key. */
type Imports = ReadonlyMap<string, string | null>;

export interface Scope {
  /** The URL of one importer, or the start of many when it ends in a slash. "" is every importer. */
  readonly prefix: string;
  readonly imports: Imports;
}

export function parseUrl(text: string, base?: string): string | null {
  return URL.canParse(text, base) ? new URL(text, base).href : null;
}

/** The URL that a specifier spells; null for a bare one. */
export function asUrl(specifier: string, base: string): string | null {
  return /^\.{0,2}\//.test(specifier) ? parseUrl(specifier, base) : parseUrl(specifier);
}

/** By name, the lists from which `catalog:` takes a package's range. */
export type Catalogs = JsonObject;

/** The range that `catalog:` or `catalog:name` stands for. Undefined for other text, or a package that is not listed. */
export function catalogEntry(catalogs: Catalogs, name: string, text: string): string | undefined {
  if (!text.startsWith("catalog:")) return undefined;
  return textField(field(catalogs, text.slice("catalog:".length).trim() || "default"), name);
}

export interface ImportMapSource {
  readonly file: ConfigFile;
  readonly url: string;
  /** In `deno.json` itself, `"a": "npm:a"` also stands for `"a/": "npm:/a/"`. */
  readonly impliesSubpaths: boolean;
  readonly catalogs: Catalogs;
}

function targetUrl({ catalogs, url }: ImportMapSource, key: string, target: string): string | null {
  if (!target.startsWith("catalog:")) return asUrl(target, url);
  const name = key.replace(/\/$/, "");
  const range = catalogEntry(catalogs, name, target);
  return range === undefined ? null : `npm:${name}@${range}${key.slice(name.length)}`;
}

function brokenRule(target: unknown, url: string | null): string {
  if (url !== null) return 'end in "/", as its key does';
  const isCatalog = typeof target === "string" && target.startsWith("catalog:");
  return isCatalog ? "be a catalog that lists it" : 'be a URL or start with "./", "../" or "/"';
}

function readImports(context: Context, source: ImportMapSource, given: JsonObject, path: string[]): Imports {
  const imports = new Map<string, string | null>();
  for (const [key, value] of Object.entries(given)) {
    const url = typeof value === "string" ? targetUrl(source, key, value) : null;
    const isValid = url !== null && (!key.endsWith("/") || url.endsWith("/"));
    if (!isValid && value !== null) {
      const rule = brokenRule(value, url);
      warnAt(context, "deno.json", source.file, [...path, key], `The target of "${key}" must ${rule}`);
    }
    imports.set(asUrl(key, source.url) ?? key, isValid ? url : null);
    if (isValid && source.impliesSubpaths && /^(?:npm|jsr):/.test(url) && !url.endsWith("/") && !(`${key}/` in given)) {
      imports.set(`${key}/`, `${url}/`);
    }
  }
  return imports;
}

/** The scopes of a map, where the top-level imports apply to importers under `prefix`. */
export function readImportMap(context: Context, source: ImportMapSource, prefix: string): Scope[] {
  const { json } = source.file;
  const scopes = [{ prefix, imports: readImports(context, source, objectField(json, "imports"), ["imports"]) }];
  for (const [key, given] of Object.entries(objectField(json, "scopes"))) {
    const url = parseUrl(key, source.url);
    if (url === null || !isObject(given)) continue;
    scopes.push({ prefix: url, imports: readImports(context, source, given, ["scopes", key]) });
  }
  return scopes.filter((scope) => scope.imports.size > 0);
}

function lookUp(imports: Imports, specifier: string): string | null | undefined {
  if (imports.has(specifier)) return imports.get(specifier);
  for (let end = specifier.length; end > 0;) {
    end = specifier.lastIndexOf("/", end - 1);
    const target = end === -1 ? undefined : imports.get(specifier.slice(0, end + 1));
    if (target === undefined) continue;
    if (target === null) return null;
    const rest = specifier.slice(end + 1);
    if (/^(?:npm|jsr):/.test(target)) return target + rest;
    // The rest may not climb out of the target with "..".
    const url = parseUrl(`./${rest}`, target);
    return url?.startsWith(target) ? url : null;
  }
  return undefined;
}

/** `scopes` has the longest prefix first. Gives null when the map blocks the specifier, and undefined if it is silent. */
export function applyImportMap(
  scopes: readonly Scope[],
  specifier: string,
  importer: string,
): string | null | undefined {
  const key = asUrl(specifier, importer) ?? specifier;
  for (const { prefix, imports } of scopes) {
    if (prefix !== "" && prefix !== importer && !(prefix.endsWith("/") && importer.startsWith(prefix))) continue;
    const target = lookUp(imports, key);
    if (target !== undefined) return target;
  }
  return undefined;
}
