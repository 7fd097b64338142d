// Deno's specifiers: import maps, workspace members, `npm:`, `jsr:` and `https:`.
import { note } from "../../diagnostics/messages.ts";
import { fromFileUrl, toFileUrl } from "../../host/builtins.ts";
import { dirname, isAbsolute, SEPARATOR } from "../../host/path.ts";
import { type ConfigFile, textField } from "../config_files.ts";
import type { Context, Found, Search } from "../context.ts";
import { asBuiltIn, external, isExternalUrl, isMarkedExternal } from "../externals.ts";
import { findPath } from "../find.ts";
import { type Folder, folderAt, hasFile, placeAt } from "../folders.ts";
import { findInPackage, settle } from "../packages.ts";
import { isBare, isFromCss, splitPackageSpecifier } from "../specifiers.ts";
import type { ResolveRequest } from "../types.ts";
import { declaredDependency } from "./dependencies.ts";
import { findDownload } from "./downloads.ts";
import { governingProject, plainHome } from "./governing.ts";
import { applyImportMap, asUrl } from "./import_map.ts";
import { exportedUrl, jsrModuleUrl, verifyModule } from "./jsr.ts";
import type { Requirement } from "./lock.ts";
import { findNpmPackage } from "./npm.ts";
import { lockOf, type Project, projectAt } from "./project.ts";
import { npmSpecifier, parseRegistrySpecifier, type RegistrySpecifier, reportAbsent } from "./registry_specifier.ts";
import { isRange, versionsInRange } from "./semver.ts";

interface Origin {
  readonly project: Project;
  readonly folder: Folder;
}

const DOWNLOADED_SCHEME = /^(?:npm|jsr|https?):/;

function findNpmModule(search: Search, { project, folder }: Origin, wanted: RegistrySpecifier): Found | null {
  const local = localPackage(project, "npm", wanted);
  const root = local !== undefined
    ? folderAt(search.context, dirname(local.path))
    : findNpmPackage(search.context, project, wanted, folder);
  if (root !== null) return settle(search, findInPackage(search, root, wanted));
  return reportAbsent(search, project, npmSpecifier(wanted));
}

/** A member of the workspace stands in for the published package, when its version fits. */
function localPackage(project: Project, scheme: "jsr" | "npm", wanted: Requirement): ConfigFile | undefined {
  return project.packages[scheme].get(wanted.name)?.find(({ json }) => {
    const version = textField(json, "version");
    return version === undefined || wanted.range === "*" || versionsInRange([version], wanted.range).length > 0;
  });
}

function jsrUrl(search: Search, project: Project, specifier: string): string | null {
  const wanted = parseRegistrySpecifier(specifier);
  const local = localPackage(project, "jsr", wanted);
  if (local === undefined) return jsrModuleUrl(search, project, specifier);
  return exportedUrl(search, local.json, wanted, toFileUrl(local.path));
}

function findDownloadedModule(search: Search, project: Project, url: string, specifier: string): Found | null {
  const download = findDownload(search.context, project, url);
  if (download === null) return reportAbsent(search, project, specifier);
  verifyModule(search.context, project, download);
  search.context.deno.remoteModules.set(download.path, { url: download.url, project });
  const remote = { url: download.url, loader: download.loader };
  return { kind: "file", ...placeAt(search.context, download.path), remote, suffix: new URL(url).hash };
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
  return found?.kind === "file" ? { ...found, suffix: /[?#].*/.exec(url)?.[0] } : found;
}

/** A member answers to its name, or to one that a `package.json` gives it, unless that asks for another version. */
function memberUrl(project: Project, specifier: string, folder: Folder): string | null {
  const { name, subpath } = splitPackageSpecifier(specifier);
  if (project.packages.jsr.has(name)) return `jsr:${specifier}`;
  const declared = declaredDependency(project, name, folder);
  const range = declared !== undefined && isRange(declared.range) ? declared.range : "*";
  const wanted = { name: declared?.name ?? name, range };
  return localPackage(project, "npm", wanted) === undefined ? null : npmSpecifier(wanted) + subpath.slice(1);
}

/** Whether two files in one folder can mean different things by a specifier. */
export function importerMatters(context: Context, { directory, importer }: ResolveRequest): boolean {
  if (context.deno.remoteModules.has(importer)) return true;
  return directory !== "" && governingProject(context, folderAt(context, directory))?.hasFileScopes === true;
}

/** Without a `deno.json`, only `npm:` and `jsr:` are Deno's, and the URLs that a lock file has. */
function projectFor(context: Context, specifier: string, folder: Folder): Project | null {
  const project = governingProject(context, folder);
  if (project !== null || !DOWNLOADED_SCHEME.test(specifier)) return project;
  const home = plainHome(context, folder);
  if (!specifier.startsWith("http")) return projectAt(context, home);
  if (!hasFile(context, home.path, "deno.lock")) return null;
  const plain = projectAt(context, home);
  const { remote, redirects } = lockOf(context, plain);
  return (textField(remote, specifier) ?? textField(redirects, specifier)) === undefined ? null : plain;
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
  const project = remote?.project ?? projectFor(context, specifier, folder);
  if (project === null) return undefined;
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
  const isUrl = remote !== undefined || DOWNLOADED_SCHEME.test(specifier);
  const url = mapped ?? (isUrl ? asUrl(specifier, base) : null) ?? memberUrl(project, specifier, folder);
  if (url === null) return undefined;
  if (context.settings.externalPackages && search.kind !== "entry-point" && !url.startsWith("file:")) {
    return external(specifier);
  }
  return findUrl(
    search,
    { project, folder: remote === undefined ? folder : project.root },
    url,
  );
}
