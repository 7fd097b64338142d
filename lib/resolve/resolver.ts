import { diagnostic, note } from "../diagnostics/messages.ts";
import { fromFileUrl } from "../host/builtins.ts";
import type { FileView } from "../host/file_view.ts";
import { basename, isAbsolute } from "../host/path.ts";
import type { ImportKind } from "../options/types.ts";
import { aliasedFolder } from "./aliased_folder.ts";
import { shownPath } from "./config_files.ts";
import type { Context, Found, Search } from "./context.ts";
import { withoutCacheMetadata } from "./deno/downloads.ts";
import { findDenoImport, importerMatters } from "./deno/find.ts";
import { setEntries } from "./deno/governing.ts";
import { fileGuesses } from "./deno/guesses.ts";
import { reviseGuesses } from "./deno/revise.ts";
import { createDenoState } from "./deno/state.ts";
import { declaresStylesheets, effectlessPathsFrom, installedPackageOf } from "./effectless.ts";
import { explainMiss } from "./explain.ts";
import { asBuiltIn, asExternalFile, external, isExternalFile, isExternalUrl, isMarkedExternal } from "./externals.ts";
import { factsOf } from "./facts.ts";
import { find } from "./find.ts";
import { type Folder, folderAt, LONGEST_PATH, pathOf, type Place, placeAt } from "./folders.ts";
import { glob } from "./glob.ts";
import { conditionsFor, rulesOf } from "./rules.ts";
import { decodePercents, isBare, isFromCss, isRequire } from "./specifiers.ts";
import { customConditionsOf, tsConfigOf } from "./tsconfig_owner.ts";
import type { Resolved, Resolver, ResolveRequest, ResolveSettings } from "./types.ts";
import { withYarnPaths } from "./yarn/archive_view.ts";

/** The longest alias that is the specifier or a leading part of it decides. */
function applyAlias(alias: ReadonlyMap<string, string>, specifier: string): string | null {
  if (alias.size === 0 || !isBare(specifier)) return null;
  for (let end = specifier.length; end > 0; end = specifier.lastIndexOf("/", end - 1)) {
    const target = alias.get(specifier.slice(0, end));
    if (target !== undefined) return specifier.slice(end) === "/" ? target : target + specifier.slice(end);
  }
  return null;
}

function finalPath({ settings, files }: Context, place: Place): string {
  return settings.preserveSymlinks ? pathOf(place) : files.realPathIn(place.folder.path, place.name);
}

/** A file system that ignores case finds `./button.js` for `Button.js`, and the build then fails on one that does not. */
function warnOfOtherCase(context: Context, { folder, name }: Place, path: string): void {
  if (path.endsWith(name) || basename(path).toLowerCase() !== name.toLowerCase()) return;
  if (folder.isInNodeModules || context.files.entries(folder.path)?.includes(name)) return;
  const text = `"${shownPath(context, path)}" is imported as "${name}", which fails where case matters, as on Linux`;
  context.messages.push(diagnostic("warning", "different-path-case", text));
}

function finish(search: Search, found: Found, suffix: string): Resolved {
  const { context } = search;
  if (found.kind === "external") return found.isFile ? { ...found, path: found.path + suffix } : found;
  if (found.kind === "disabled") {
    return isAbsolute(found.path)
      ? { kind: "disabled", path: finalPath(context, placeAt(context, found.path)) }
      : found;
  }
  if (found.remote) return { kind: "file", path: pathOf(found), suffix, remote: found.remote, pathForRequire: null };
  const externalFile = asExternalFile(search, found);
  if (externalFile?.kind === "external") return { ...externalFile, path: externalFile.path + suffix };
  const pathForRequire = found.forRequire === undefined ? null : finalPath(context, found.forRequire);
  const path = finalPath(context, found);
  warnOfOtherCase(context, found, path);
  return { kind: "file", path, suffix, remote: null, pathForRequire };
}

function miss({ notes, suggestion }: Search): Resolved {
  return { kind: "missing", notes, suggestion };
}

/** A specifier is first a file's very name. Only then is it a URL, with a query, a fragment and percent escapes. */
function resolveByNodeRules(search: Search, specifier: string, from: Folder): Resolved {
  const isFileUrl = specifier.startsWith("file:");
  const literal = isFileUrl ? null : find(search, specifier, from);
  if (literal !== null) return finish(search, literal, "");

  const cut = specifier.slice(1).search(/[?#]/) + 1 || specifier.length;
  const stem = specifier.slice(0, cut);
  const isUrl = !isRequire(search.kind) && (isFromCss(search.kind) || !isBare(stem));
  const spellings = isFileUrl ? [fromFileUrl(stem)] : [stem, isUrl ? decodePercents(stem) : null];
  for (const spelling of new Set(spellings)) {
    if (spelling === null || spelling === specifier) continue;
    const found = find({ ...search, notes: [] }, spelling, from);
    if (found !== null) return finish(search, found, specifier.slice(cut));
  }
  explainMiss(search, spellings[0] ?? stem, from);
  return miss(search);
}

function resolveSpecifier(search: Search, specifier: string, directory: string, importer: string): Resolved {
  if (isMarkedExternal(search, specifier)) return finish(search, external(specifier), "");
  const isPossible = specifier.length <= LONGEST_PATH && specifier !== "" && !specifier.includes("\0");
  const from = directory === "" || !isPossible ? null : folderAt(search.context, directory);
  const byDeno = from === null ? undefined : findDenoImport(search, specifier, from, importer);
  if (byDeno !== undefined) {
    return byDeno === null ? miss(search) : finish(search, byDeno, byDeno.kind === "file" && byDeno.suffix || "");
  }

  const untouched = isExternalUrl(search, specifier) ? external(specifier) : asBuiltIn(search, specifier);
  if (untouched !== null) return finish(search, untouched, "");
  if (from !== null) return resolveByNodeRules(search, specifier, from);
  if (isPossible) search.notes.push(note('The importer has no folder to search from. Give it a "resolveDir".'));
  return miss(search);
}

function resolve(search: Search, { specifier, directory, importer }: ResolveRequest): Resolved {
  const { alias, workingDirectory } = search.context.settings;
  const aliased = applyAlias(alias, specifier);
  if (aliased === null) return resolveSpecifier(search, specifier, directory, importer);
  const resolved = resolveSpecifier(search, aliased, workingDirectory, "");
  if (resolved.kind !== "missing") return resolved;
  const text = `An alias turned "${specifier}" into "${aliased}", which is looked for from the working directory.`;
  return { kind: "missing", notes: [note(text), ...resolved.notes], suggestion: "" };
}

function innerMap<Key, Value>(maps: Map<Key, Map<string, Value>>, key: Key): Map<string, Value> {
  let map = maps.get(key);
  if (map === undefined) maps.set(key, map = new Map());
  return map;
}

function startSearch(context: Context, kind: ImportKind, origin: Folder | null, tsconfig: Search["tsconfig"]): Search {
  const usual = conditionsFor(context.rules, kind);
  const custom = origin === null ? [] : tsconfig?.customConditions ?? customConditionsOf(context, origin);
  const conditions = custom.length === 0 ? usual : new Set([...usual, ...custom]);
  return { context, kind, origin, tsconfig, conditions, notes: [], suggestion: "" };
}

type Answers = Map<ImportKind, Map<string, Map<string, Resolved>>>;

/** The files of one folder and one configuration share their answers, and a rebuild asks every question again. */
function remembering(context: Context, answers: Answers): Resolver["resolve"] {
  return (request) => {
    const { kind, specifier } = request;
    const origin = request.directory === "" ? null : folderAt(context, request.directory);
    const tsconfig = origin && tsConfigOf(context, origin, request.importer);
    const shared = tsconfig === null || tsconfig.path === origin!.tsconfig
      ? request.directory
      : `${request.directory}\0${tsconfig.path}`;
    const place = importerMatters(context, request) ? `${request.directory}\0${request.importer}` : shared;
    const known = innerMap(innerMap(answers, kind), place);
    let answer = known.get(specifier);
    if (answer === undefined) {
      answer = resolve(startSearch(context, kind, origin, tsconfig), request);
      if (!fileGuesses(context, request.importer)) known.set(specifier, answer);
    }
    if (kind === "require-call" && answer.kind === "file" && context.deno.mayBeGoverned) {
      context.deno.required.add(answer.path);
    }
    return answer;
  };
}

export function createResolver(settings: ResolveSettings, view: FileView): Resolver {
  const messages: Context["messages"] = [];
  const dependencies = new Set<string>();
  const files = withYarnPaths(view, dependencies, messages);
  const context: Context = {
    settings,
    rules: rulesOf(settings),
    files,
    messages,
    dependencies,
    folders: new Map(),
    configFiles: new Map(),
    tsconfigs: new Map(),
    manifests: new Map(),
    deno: createDenoState(),
  };
  const answers: Answers = new Map();
  return {
    resolve: remembering(context, answers),
    isExternalFile: (url, path) => isExternalFile(context, url, path),
    setEntries(paths) {
      if (setEntries(context, paths)) answers.clear();
    },
    revise: (importers) => [reviseGuesses(context, importers), context.deno.required.revise()].includes(true),
    factsOf: (path, contents) => factsOf(context, path, contents),
    installedPackageOf: (path) => installedPackageOf(context, path),
    declaresStylesheets: (path) => declaresStylesheets(context, path),
    effectlessPathsFrom: (directory) => effectlessPathsFrom(context, directory),
    read: (path) => withoutCacheMetadata(path, files.read(path)),
    glob: (pattern, directory) => glob(files, pattern, directory),
    aliasedFolder(prefix, directory, importer) {
      const aliased = applyAlias(settings.alias, prefix);
      return aliasedFolder(context, aliased ?? prefix, aliased !== null, directory, importer);
    },
    dependsOn: (path) => dependencies.has(path),
    messages,
  };
}
