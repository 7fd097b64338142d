// Which folders belong together: a root, and the members that its `deno.json` or `package.json` lists.
import { dirname, resolve } from "../../host/path.ts";
import { type ConfigFile, field, readConfigFile, textsOf } from "../config_files.ts";
import type { Context } from "../context.ts";
import { type Folder, folderAt, ownPackageJson } from "../folders.ts";
import { glob } from "../glob.ts";

const MANIFEST_NAMES = ["deno.json", "deno.jsonc", "package.json"];

function hasDenoJson({ denoConfig, parent }: Folder): boolean {
  return denoConfig !== null && denoConfig !== parent?.denoConfig;
}

export function ownDenoJson(context: Context, folder: Folder): ConfigFile | null {
  return hasDenoJson(folder) ? readConfigFile(context, folder.denoConfig!) : null;
}

/** The nearest folder, here or above, with either manifest. */
export function homeOf(start: Folder | null): Folder | null {
  let folder = start;
  while (folder !== null && !hasDenoJson(folder) && ownPackageJson(folder) === null) folder = folder.parent;
  return folder;
}

/** The folders that match a pattern and have one of these files. A pattern that starts with "!" leaves folders out. */
export function foldersMatching(context: Context, base: Folder, patterns: string[], names = MANIFEST_NAMES): Folder[] {
  const expand = (pattern: string) =>
    names.flatMap((name) => glob(context.files, `${pattern}/${name}`, base.path))
      .filter((path) => !path.includes("node_modules/"))
      .map((path) => folderAt(context, dirname(resolve(base.path, path))));
  const excluded = new Set(patterns.filter((text) => text.startsWith("!")).flatMap((text) => expand(text.slice(1))));
  return [...new Set(patterns.flatMap(expand))].filter((folder) => !excluded.has(folder));
}

export function membersOf(context: Context, root: Folder): Folder[] {
  const workspace = ownDenoJson(context, root)?.json.workspace;
  const workspaces = ownPackageJson(root)?.json.workspaces;
  return [
    ...foldersMatching(context, root, textsOf(field(workspace, "members") ?? workspace)),
    ...foldersMatching(context, root, textsOf(field(workspaces, "packages") ?? workspaces), ["package.json"]),
  ];
}

/** The root of the workspace that lists this folder as a member, or else this folder. */
export function rootOf(context: Context, home: Folder): Folder {
  for (let outer = homeOf(home.parent); outer !== null; outer = homeOf(outer.parent)) {
    if (membersOf(context, outer).includes(home)) return outer;
  }
  return home;
}

/** The innermost of `folders` that is `start` or holds it. */
export function enclosing(folders: ReadonlySet<Folder>, start: Folder): Folder | null {
  let folder: Folder | null = start;
  while (folder !== null && !folders.has(folder)) folder = folder.parent;
  return folder;
}
