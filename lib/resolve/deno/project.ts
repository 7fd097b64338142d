// A Deno project: one `deno.json`, or a workspace, with the packages that it links.
import { cacheDirectory, fromFileUrl, toFileUrl } from "../../host/builtins.ts";
import { dirname, join, resolve, SEPARATOR } from "../../host/path.ts";
import type { JsonObject } from "../../options/jsonc.ts";
import { type ConfigFile, field, objectField, readConfigFile, textField, textsOf, warnAt } from "../config_files.ts";
import type { Context } from "../context.ts";
import { type Folder, folderAt, isFile, ownPackageJson } from "../folders.ts";
import { type Catalogs, readImportMap, type Scope } from "./import_map.ts";
import { foldersMatching, membersOf, ownDenoJson, rootOf } from "./workspace.ts";

export interface Project {
  readonly root: Folder;
  /** The root's `deno.json`; empty when it has none. */
  readonly json: JsonObject;
  /** The root and its members. */
  readonly members: ReadonlySet<Folder>;
  readonly links: ReadonlySet<Folder>;
  readonly catalogs: Catalogs;
  /** The longest prefix first. */
  readonly scopes: readonly Scope[];
  /** Whether a key of the import map is a local path, so that relative imports have to go through it. */
  readonly mapsPaths: boolean;
  /** Whether a scope of the import map is one file. */
  readonly hasFileScopes: boolean;
  /** By name, the `deno.json` of each member or link that has exports, and the `package.json` of each. */
  readonly packages: Readonly<Record<"jsr" | "npm", ReadonlyMap<string, readonly ConfigFile[]>>>;
  /** The versions that were chosen, where the lock file is silent, once the whole program was known. */
  readonly choices: Map<string, string>;
}

interface Gathered {
  readonly folders: Folder[];
  readonly scopes: Scope[];
}

/** The folder that `deno info --json` reports as "denoDir". */
export function denoDirectory(context: Context): string {
  const path = context.files.variable("DENO_DIR") || join(cacheDirectory() ?? ".", "deno");
  return resolve(context.settings.workingDirectory, path);
}

/** Those of `package.json`, if it has any, replace those of `deno.json`. */
function catalogsOf(context: Context, root: Folder): Catalogs {
  const json = ownPackageJson(root)?.json;
  const holder = [json, json?.workspaces, ownDenoJson(context, root)?.json]
    .find((holder) => (field(holder, "catalog") ?? field(holder, "catalogs")) !== undefined);
  return { default: objectField(holder, "catalog"), ...objectField(holder, "catalogs") };
}

function scopesOf(context: Context, file: ConfigFile, prefix: string, catalogs: Catalogs): Scope[] {
  const name = textField(file.json, "importMap");
  if (name === undefined || file.json.imports !== undefined || file.json.scopes !== undefined) {
    return readImportMap(context, { file, url: toFileUrl(file.path), impliesSubpaths: true, catalogs }, prefix);
  }
  const path = resolve(dirname(file.path), name);
  if (!isFile(context, path)) {
    warnAt(context, "deno.json", file, ["importMap"], `Cannot find the import map "${name}". It must be a local file`);
    return [];
  }
  const map = readConfigFile(context, path);
  if (map === null) return [];
  return readImportMap(context, { file: map, url: toFileUrl(path), impliesSubpaths: false, catalogs }, prefix);
}

/** The folders of the `deno.json` files nearest to the local paths that a map leads to. */
function mappedProjects(context: Context, scopes: readonly Scope[]): Folder[] {
  return scopes.flatMap(({ imports }) => [...imports.values()]).flatMap((url) => {
    const path = url?.startsWith("file:") ? fromFileUrl(url) : null;
    // An installed package is no project, and is not to be read unless it is imported.
    const isInstalled = path?.includes(`${SEPARATOR}node_modules${SEPARATOR}`);
    const config = path && !isInstalled &&
      folderAt(context, path.endsWith(SEPARATOR) ? path : dirname(path)).denoConfig;
    return config ? [folderAt(context, dirname(config))] : [];
  });
}

/**
 * The members, then the links, with all their import maps. A project that a map leads into is linked too. A link
 * brings the whole of its workspace, but not its own `links`.
 */
function gather(context: Context, root: Folder, members: ReadonlySet<Folder>, catalogs: Catalogs): Gathered {
  const folders = new Set(members);
  const scopes: Scope[] = [];
  function link(folder: Folder): void {
    if (folders.has(folder)) return;
    const linkedRoot = rootOf(context, folder);
    for (const linked of [linkedRoot, ...membersOf(context, linkedRoot)]) folders.add(linked);
  }
  const json = ownDenoJson(context, root)?.json;
  foldersMatching(context, root, textsOf(json?.links ?? json?.patch)).forEach(link);
  for (const folder of folders) {
    const file = ownDenoJson(context, folder);
    if (file === null) continue;
    const own = scopesOf(context, file, folder === root ? "" : toFileUrl(folder.path + SEPARATOR), catalogs);
    for (const scope of own) scopes.push(scope);
    mappedProjects(context, own).forEach(link);
  }
  return { folders: [...folders], scopes };
}

function byName(files: readonly ConfigFile[]): Map<string, ConfigFile[]> {
  const named = new Map<string, ConfigFile[]>();
  for (const file of files) {
    const { name } = file.json;
    if (typeof name === "string") named.set(name, [...named.get(name) ?? [], file]);
  }
  return named;
}

function readProject(context: Context, root: Folder): Project {
  const members = new Set([root, ...membersOf(context, root)]);
  const catalogs = catalogsOf(context, root);
  const { folders, scopes } = gather(context, root, members, catalogs);
  const files = folders.flatMap((folder) => ownDenoJson(context, folder) ?? []);
  return {
    root,
    json: ownDenoJson(context, root)?.json ?? {},
    members,
    links: new Set(folders.slice(members.size)),
    catalogs,
    scopes: scopes.sort((left, right) => right.prefix.length - left.prefix.length),
    mapsPaths: scopes.some(({ imports }) => [...imports.keys()].some((key) => key.startsWith("file:"))),
    hasFileScopes: scopes.some(({ prefix }) => prefix !== "" && !prefix.endsWith("/")),
    packages: {
      jsr: byName(files.filter((file) => file.json.exports !== undefined)),
      npm: byName(folders.flatMap((folder) => ownPackageJson(folder) ?? [])),
    },
    choices: new Map(),
  };
}

/** The project of a root or a member. A folder with no manifest is a project by itself. */
export function projectAt(context: Context, home: Folder): Project {
  const { projects } = context.deno;
  let project = projects.get(home);
  if (project !== undefined) return project;
  const root = rootOf(context, home);
  project = projects.get(root) ?? readProject(context, root);
  projects.set(home, project).set(root, project);
  return project;
}

export function lockFileOf(context: Context, project: Project): ConfigFile | null {
  const { lock } = project.json;
  const path = resolve(project.root.path, typeof lock === "string" ? lock : textField(lock, "path") ?? "deno.lock");
  return lock !== false && isFile(context, path) ? readConfigFile(context, path) : null;
}

/** The contents of the project's lock file; empty when it has none. */
export function lockOf(context: Context, project: Project): JsonObject {
  return lockFileOf(context, project)?.json ?? {};
}

/** Whether Deno takes npm packages from its global cache, whatever `node_modules` may hold. */
export function usesGlobalCache({ json, root }: Project): boolean {
  if (json.nodeModulesDir !== undefined) return json.nodeModulesDir === "none" || json.nodeModulesDir === false;
  return json.vendor !== true && ownPackageJson(root) === null;
}
