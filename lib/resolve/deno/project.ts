// A Deno project: one `deno.json`, or a workspace of them.
import { cacheDirectory, toFileUrl } from "../../host/builtins.ts";
import { environmentVariable } from "../../host/terminal.ts";
import { dirname, join, resolve, SEPARATOR } from "../../host/path.ts";
import type { JsonObject } from "../../options/jsonc.ts";
import { type CompilerOptions, readCompilerOptions } from "../../options/tsconfig.ts";
import { type ConfigFile, field, objectField, readConfigFile, textField, textsOf, warnAt } from "../config_files.ts";
import type { Context } from "../context.ts";
import { firstFile, folderAt, isFile } from "../folders.ts";
import { glob } from "../glob.ts";
import { readImportMap, type Scope } from "./import_map.ts";

export interface Project {
  readonly directory: string;
  /** The root's configuration; empty for a script that has none. */
  readonly json: JsonObject;
  /** The longest prefix first. */
  readonly scopes: readonly Scope[];
  /** Whether a key of the import map is a local path, so that relative imports have to go through it. */
  readonly mapsPaths: boolean;
  /** Whether a scope of the import map is one file. */
  readonly hasFileScopes: boolean;
  /** The `deno.json` or `package.json` of each member or linked package that has a name. */
  readonly packages: ReadonlyMap<string, ConfigFile>;
}

/** What one resolver has learnt of Deno's projects and caches. */
export interface DenoState {
  /** By the path of any configuration file in the project. */
  readonly projects: Map<string, Project>;
  readonly compilerOptions: Map<string, CompilerOptions>;
  /** By path, each downloaded module that was handed out. */
  readonly remoteModules: Map<string, { readonly url: string; readonly project: Project }>;
  /** By folder, each npm package that was found in the global cache. `id` is `name@version`. */
  readonly cachedPackages: Map<string, { readonly id: string; readonly project: Project }>;
}

const CONFIG_NAMES = ["deno.json", "deno.jsonc"];

export function createDenoState(): DenoState {
  return { projects: new Map(), compilerOptions: new Map(), remoteModules: new Map(), cachedPackages: new Map() };
}

/** The folder that `deno info --json` reports as "denoDir". */
export function denoDirectory(context: Context): string {
  const path = environmentVariable("DENO_DIR") || join(cacheDirectory() ?? ".", "deno");
  return resolve(context.settings.workingDirectory, path);
}

function foldersMatching(context: Context, file: ConfigFile, patterns: readonly string[]): string[] {
  const base = dirname(file.path);
  const expand = (pattern: string) =>
    [...CONFIG_NAMES, "package.json"]
      .flatMap((name) => glob(context.files, `${pattern}/${name}`, base))
      .filter((path) => !path.includes("node_modules/"))
      .map((path) => dirname(resolve(base, path)));
  const excluded = new Set(patterns.filter((text) => text.startsWith("!")).flatMap((text) => expand(text.slice(1))));
  return [...new Set(patterns.flatMap(expand))].filter((directory) => !excluded.has(directory));
}

function memberFolders(context: Context, file: ConfigFile): string[] {
  const { workspace } = file.json;
  return foldersMatching(context, file, textsOf(field(workspace, "members") ?? workspace));
}

/** The configuration of the workspace that lists this one as a member, or else this one. */
function rootOf(context: Context, file: ConfigFile): ConfigFile {
  const directory = dirname(file.path);
  for (let path = file.path;;) {
    const outerPath = folderAt(context, dirname(path)).parent?.denoConfig;
    const outer = outerPath ? readConfigFile(context, outerPath) : null;
    if (outer === null) return file;
    if (memberFolders(context, outer).includes(directory)) return outer;
    path = outer.path;
  }
}

function scopesOf(context: Context, file: ConfigFile, prefix: string): Scope[] {
  const name = textField(file.json, "importMap");
  if (name === undefined || file.json.imports !== undefined || file.json.scopes !== undefined) {
    return readImportMap(context, { file, url: toFileUrl(file.path), impliesSubpaths: true }, prefix);
  }
  const path = resolve(dirname(file.path), name);
  if (!isFile(context, path)) {
    warnAt(context, "deno.json", file, ["importMap"], `Cannot find the import map "${name}". It must be a local file`);
    return [];
  }
  const map = readConfigFile(context, path);
  return map === null
    ? []
    : readImportMap(context, { file: map, url: toFileUrl(path), impliesSubpaths: false }, prefix);
}

function readProject(context: Context, root: ConfigFile): Project {
  const linked = foldersMatching(context, root, textsOf(root.json.links ?? root.json.patch));
  const members = [...memberFolders(context, root), ...linked].flatMap((directory) => {
    const paths = [firstFile(context, directory, ["package.json"]), firstFile(context, directory, CONFIG_NAMES)];
    return paths.flatMap((path) => (path === null ? null : readConfigFile(context, path)) ?? []);
  });
  const memberScopes = members.filter((member) => !member.path.endsWith("package.json"))
    .flatMap((member) => scopesOf(context, member, toFileUrl(dirname(member.path) + SEPARATOR)));
  const scopes = [...memberScopes, ...scopesOf(context, root, "")];
  const named = [root, ...members].filter((file) => typeof file.json.name === "string");
  return {
    directory: dirname(root.path),
    json: root.json,
    scopes: scopes.sort((left, right) => right.prefix.length - left.prefix.length),
    mapsPaths: scopes.some(({ imports }) => [...imports.keys()].some((key) => key.startsWith("file:"))),
    hasFileScopes: scopes.some(({ prefix }) => prefix !== "" && !prefix.endsWith("/")),
    packages: new Map(named.map((file) => [file.json.name as string, file])),
  };
}

/** A script with no configuration can still import from `npm:` and `jsr:`. */
export function bareProject(directory: string): Project {
  return { directory, json: {}, scopes: [], mapsPaths: false, hasFileScopes: false, packages: new Map() };
}

export function projectOf(context: Context, configPath: string): Project {
  const { projects } = context.deno;
  let project = projects.get(configPath);
  if (project !== undefined) return project;
  const file = readConfigFile(context, configPath);
  const root = file && rootOf(context, file);
  project = root === null ? bareProject(dirname(configPath)) : projects.get(root.path) ?? readProject(context, root);
  projects.set(configPath, project).set(root?.path ?? configPath, project);
  return project;
}

/** The contents of the project's lock file; empty when it has none. */
export function lockOf(context: Context, project: Project): JsonObject {
  const { lock } = project.json;
  const path = resolve(project.directory, typeof lock === "string" ? lock : textField(lock, "path") ?? "deno.lock");
  return lock !== false && isFile(context, path) ? readConfigFile(context, path)?.json ?? {} : {};
}

/** A member's options over those of its workspace; null when neither has any. */
export function denoCompilerOptions(context: Context, configPath: string): CompilerOptions | null {
  const known = context.deno.compilerOptions.get(configPath);
  if (known !== undefined) return known;
  const file = readConfigFile(context, configPath);
  const root = projectOf(context, configPath).json;
  if (file === null || (file.json.compilerOptions ?? root.compilerOptions) === undefined) return null;
  const compilerOptions = { ...objectField(root, "compilerOptions"), ...objectField(file.json, "compilerOptions") };
  const options = readCompilerOptions({ compilerOptions }, file.source, context.messages);
  context.deno.compilerOptions.set(configPath, options);
  return options;
}
