// Follows the pages' import maps. What they map to a file of the project is bundled, and any other URL is imported.
import { closure } from "../../algorithms/traverse.ts";
import { type Diagnostic, diagnostic, error, note } from "../../diagnostics/messages.ts";
import { fromFileUrl, toFileUrl } from "../../host/builtins.ts";
import { join } from "../../host/path.ts";
import { isObject, type JsonObject } from "../../options/jsonc.ts";
import { applyImportMap, asUrl, parseUrl, type Scope } from "../../resolve/deno/import_map.ts";
import { isWithin, relativePath } from "../config.ts";
import { isModule, locate, type Module } from "../graph.ts";
import type { OnResolveArgs } from "../plugins/types.ts";
import { type Answer, askUsualResolver } from "../scan/resolving.ts";
import type { Session } from "../session.ts";
import { splitSuffix } from "../urls.ts";
import { fromRoot, isFromRoot, type Places, rootsFor } from "./places.ts";

export interface ImportMap {
  readonly page: Module;
  /** The longest prefix first. */
  readonly scopes: readonly Scope[];
}

type Import = Pick<OnResolveArgs, "path" | "importer" | "namespace" | "resolveDir">;
type Complain = (text: string) => void;

/** The `file:` URL for a path, the URL of another host as it is, and null for a bare name. */
function urlOn({ resolveDir }: Module, text: string): string | null {
  if (text.startsWith("//")) return parseUrl(`https:${text}`);
  return asUrl(isFromRoot(text) ? `.${text}` : text, toFileUrl(join(resolveDir, "page")));
}

/** As in a browser, an entry that is wrong blocks its key, and the first entry for a key stands. */
function addImports(page: Module, imports: Map<string, string | null>, given: JsonObject, warn: Complain): void {
  for (const [written, value] of Object.entries(given)) {
    const url = typeof value === "string" ? urlOn(page, value) : null;
    const isValid = url !== null && (!written.endsWith("/") || url.endsWith("/"));
    const rule = url === null ? 'be a URL or start with "./", "../" or "/"' : 'end in "/", as its key does';
    if (!isValid && value !== null) warn(`In this import map, the target of "${written}" must ${rule}`);
    const key = urlOn(page, written) ?? written;
    if (!imports.has(key)) imports.set(key, isValid ? url : null);
  }
}

/** The `imports` of a map under "", and its scopes; null if the text is no import map. */
function sectionsOf(text: string): [string, JsonObject][] | null {
  try {
    const json = JSON.parse(text);
    const { imports = {}, scopes = {} } = json;
    const sections: [string, JsonObject][] = [["", imports], ...Object.entries<JsonObject>(scopes)];
    return isObject(json) && sections.every(([, section]) => isObject(section)) ? sections : null;
  } catch {
    return null;
  }
}

export function importMapOf(page: Module): ImportMap {
  const { text, importMaps } = page.unit!.page!;
  const byPrefix = new Map<string, Map<string, string | null>>();
  for (const span of page.resolveDir === "" ? [] : importMaps) {
    const location = locate(page.unit!, span);
    const warn: Complain = (text) => void page.importMessages.push(diagnostic("warning", "import-map", text, location));
    const sections = sectionsOf(text.slice(span.start, span.end));
    if (sections === null) {
      page.importMessages.push(error(`An import map must be JSON, with objects as "imports" and "scopes"`, location));
    }
    for (const [scope, given] of sections ?? []) {
      const prefix = scope === "" ? "" : urlOn(page, scope) ?? urlOn(page, `./${scope}`)!;
      if (!byPrefix.has(prefix)) byPrefix.set(prefix, new Map());
      addImports(page, byPrefix.get(prefix)!, given, warn);
    }
  }
  const scopes = Array.from(byPrefix, ([prefix, imports]) => ({ prefix, imports }));
  return { page, scopes: scopes.sort((one, other) => other.prefix.length - one.prefix.length) };
}

/** Null if the map blocks the import, and undefined if it is silent. */
function urlIn({ page, scopes }: ImportMap, { path, importer, namespace, resolveDir }: Import) {
  const from = toFileUrl(namespace === "file" ? importer : join(resolveDir || page.resolveDir, "script"));
  return applyImportMap(scopes, isFromRoot(path) ? urlOn(page, path)! : path, from);
}

/** A module is built once for all pages, so the map that counts is that of the nearest page which has an answer. */
function nearestAnswer(places: Places, maps: readonly ImportMap[], question: Import) {
  const roots = rootsFor(places, question.resolveDir);
  const rank = ({ page }: ImportMap): number => roots.indexOf(page.resolveDir);
  return maps.toSorted((one, other) => rank(one) - rank(other))
    .map((map) => ({ page: map.page, url: urlIn(map, question) }))
    .find(({ url }) => url !== undefined);
}

function isMapped(kind: string): boolean {
  return kind === "import-statement" || kind === "dynamic-import" || kind === "require-call";
}

function missing(text: string): Answer {
  return { kind: "missing", notes: [note(text)], suggestion: "" };
}

/** Null if no map has a say. */
export function byImportMap(
  session: Session,
  places: Places,
  maps: readonly ImportMap[],
  question: OnResolveArgs,
): Answer | null {
  const found = maps.length > 0 && isMapped(question.kind) ? nearestAnswer(places, maps, question) : undefined;
  if (found === undefined) return null;
  const { page, url } = found;
  if (!url) return missing("The page's import map blocks it.");
  if (!url.startsWith("file:")) {
    // A browser has no `require` to load it with.
    return question.kind === "require-call" ? null : { kind: "external", path: url, sideEffects: true };
  }
  const answer = askUsualResolver(session, { ...question, path: url, resolveDir: page.resolveDir });
  const { written, suffix } = splitSuffix(url);
  const path = fromFileUrl(written);
  if (answer.kind !== "missing" || path === null) return answer;
  const way = relativePath(page.resolveDir, path);
  const rooted = { ...question, path: `/${way}${suffix}`, resolveDir: page.resolveDir };
  return (isWithin(page.resolveDir, path) ? fromRoot(session, places, rooted) : null) ??
    missing(`The page's import map leads to "${way}", where there is no file.`);
}

function importsOf({ identity, resolveDir, unit }: Module) {
  const records = unit?.script ? unit.imports.filter(({ kind }) => isMapped(kind)) : [];
  const { path: importer, namespace } = identity;
  return records.map((record) => ({ record, question: { path: record.path, importer, namespace, resolveDir } }));
}

/** A warning for each import that has followed the map of another page than one that loads it. */
export function unfollowedImportMaps(
  places: Places,
  maps: readonly ImportMap[],
  modules: readonly Module[],
): Diagnostic[] {
  const pages = maps.length === 0 ? [] : modules.filter(({ unit, identity }) => unit?.page && identity.suffix === "");
  if (pages.length < 2) return [];
  return pages.flatMap((page) => {
    const own = maps.find((map) => map.page === page);
    const loaded = closure([page], ({ targets }) => targets.filter(isModule).filter(({ unit }) => !unit?.page));
    return [...loaded].flatMap((module) =>
      importsOf(module).flatMap(({ record, question }) => {
        const followed = nearestAnswer(places, maps, question);
        if (followed === undefined || followed.url === (own && urlIn(own, question))) return [];
        const [used, ignored] = [followed.page, page].map(({ unit }) => unit!.job.path);
        const text = `"${record.path}" follows the import map of "${used}", also on "${ignored}"`;
        const advice = note("Give the pages the same entry for it, or build them separately.");
        return diagnostic("warning", "import-map", text, locate(module.unit!, record), [advice]);
      })
    );
  });
}
