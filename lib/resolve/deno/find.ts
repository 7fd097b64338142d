// Deno's specifiers: import maps, workspace members, `npm:`, `jsr:` and `https:`.
import { note } from "../../diagnostics/messages.ts";
import { fromFileUrl, toFileUrl } from "../../host/builtins.ts";
import { dirname, isAbsolute, SEPARATOR } from "../../host/path.ts";
import { type ConfigFile, textField } from "../config_files.ts";
import type { Context, Found, Search } from "../context.ts";
import { asBuiltIn, external, isExternalUrl, isMarkedExternal } from "../externals.ts";
import { findPath } from "../find.ts";
import { type Folder, folderAt, placeAt } from "../folders.ts";
import { findInPackage, settle } from "../packages.ts";
import { isBare, isFromCss, splitPackageSpecifier } from "../specifiers.ts";
import type { ResolveRequest } from "../types.ts";
import { findDownload } from "./downloads.ts";
import { applyImportMap, asUrl } from "./import_map.ts";
import { exportedUrl, jsrModuleUrl } from "./jsr.ts";
import type { Requirement } from "./lock.ts";
import { findNpmPackage } from "./npm.ts";
import { bareProject, type Project, projectOf } from "./project.ts";
import { npmSpecifier, parseRegistrySpecifier, type RegistrySpecifier, reportAbsent } from "./registry_specifier.ts";
import { versionsInRange } from "./semver.ts";

interface Origin {
  readonly project: Project;
  readonly folder: Folder;
}

const REGISTRY_SCHEME = /^(?:npm|jsr):/;

function findNpmModule(search: Search, { project, folder }: Origin, wanted: RegistrySpecifier): Found | null {
  const local = localPackage(project, wanted);
  const root = local?.path.endsWith("package.json")
    ? folderAt(search.context, dirname(local.path))
    : findNpmPackage(search.context, project, wanted, folder);
  if (root !== null) return settle(search, findInPackage(search, root, wanted));
  return reportAbsent(search, project, npmSpecifier(wanted));
}

/** A member of the workspace stands in for the published package, when its version fits. */
function localPackage(project: Project, wanted: Requirement): ConfigFile | undefined {
  const file = project.packages.get(wanted.name);
  const version = textField(file?.json, "version");
  const fits = version === undefined || wanted.range === "*" || versionsInRange([version], wanted.range).length > 0;
  return fits ? file : undefined;
}

function jsrUrl(search: Search, project: Project, specifier: string): string | null {
  const wanted = parseRegistrySpecifier(specifier);
  const local = localPackage(project, wanted);
  if (local === undefined || local.path.endsWith("package.json")) return jsrModuleUrl(search, project, specifier);
  return exportedUrl(search, local.json, wanted, toFileUrl(local.path));
}

function findDownloadedModule(search: Search, project: Project, url: string, specifier: string): Found | null {
  const download = findDownload(search.context, project, url);
  if (download === null) return reportAbsent(search, project, specifier);
  search.context.deno.remoteModules.set(download.path, { url: download.url, project });
  const remote = { url: download.url, loader: download.loader };
  return { kind: "file", ...placeAt(search.context, download.path), remote };
}

function findUrl(search: Search, origin: Origin, specifier: string): Found | null {
  if (isMarkedExternal(search, specifier)) return external(specifier);
  if (specifier.startsWith("npm:")) return findNpmModule(search, origin, parseRegistrySpecifier(specifier));
  const url = specifier.startsWith("jsr:") ? jsrUrl(search, origin.project, specifier) : specifier;
  if (url === null) return null;
  if (/^https?:/.test(url)) return findDownloadedModule(search, origin.project, url, specifier);
  const path = fromFileUrl(url);
  const found = path === null
    ? asBuiltIn(search, url) ?? (isExternalUrl(search, url) ? external(url) : null)
    : findPath(search, path, origin.folder);
  if (found === null && search.notes.length === 0) {
    const reason = /^(?:node|bun):/.test(url) ? 'needs the platform "node" (--platform=node)' : "does not exist";
    search.notes.push(note(`This leads to "${url}", which ${reason}.`));
  }
  return found;
}

function memberUrl(project: Project, specifier: string): string | null {
  const file = project.packages.get(splitPackageSpecifier(specifier).name);
  if (file === undefined) return null;
  if (file.path.endsWith("package.json")) return `npm:${specifier}`;
  return file.json.exports === undefined ? null : `jsr:${specifier}`;
}

/** Whether two files in one folder can mean different things by a specifier. */
export function importerMatters(context: Context, { directory, importer }: ResolveRequest): boolean {
  if (context.deno.remoteModules.has(importer)) return true;
  const configPath = directory === "" ? null : folderAt(context, directory).denoConfig;
  return configPath !== null && projectOf(context, configPath).hasFileScopes;
}

/** Undefined when Deno has no say in this import, which leaves it to Node's rules. */
export function findDenoImport(
  search: Search,
  specifier: string,
  folder: Folder,
  importer: string,
): Found | null | undefined {
  const { context } = search;
  const remote = context.deno.remoteModules.get(importer);
  const configPath = folder.denoConfig;
  if (remote === undefined && configPath === null && !REGISTRY_SCHEME.test(specifier)) return undefined;
  const project = remote?.project ?? (configPath === null ? bareProject(folder.path) : projectOf(context, configPath));
  if (remote === undefined && !project.mapsPaths && !isBare(specifier)) return undefined;
  if (remote === undefined && isFromCss(search.kind) && isExternalUrl(search, specifier)) return undefined;

  const base = remote?.url ??
    toFileUrl(isAbsolute(importer) && dirname(importer) === folder.path ? importer : folder.path + SEPARATOR);
  // An absolute path is a real one, such as an entry point's, even where the map has a key "/".
  const mapped = remote === undefined && isAbsolute(specifier) && findPath(search, specifier, folder) !== null
    ? undefined
    : applyImportMap(project.scopes, specifier, base);
  if (mapped === null) {
    search.notes.push(note(`The import map blocks "${specifier}": its entry is null or invalid.`));
    return null;
  }
  const isUrl = remote !== undefined || /^(?:npm|jsr|https?):/.test(specifier);
  const url = mapped ?? (isUrl ? asUrl(specifier, base) : null) ?? memberUrl(project, specifier);
  if (url === null) return undefined;
  if (context.settings.externalPackages && search.kind !== "entry-point" && !url.startsWith("file:")) {
    return external(specifier);
  }
  return findUrl(
    search,
    { project, folder: remote === undefined ? folder : folderAt(context, project.directory) },
    url,
  );
}
