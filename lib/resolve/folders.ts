// A tree of the folders that resolution has visited. Each knows the configuration that governs it, and a relative
// import is a few steps through the tree, with no path to join or normalise.
import { childPath } from "../host/listing.ts";
import { basename, dirname, isAbsolute, resolve, SEPARATOR } from "../host/path.ts";
import type { Context } from "./context.ts";
import { type PackageJson, readPackageJson } from "./package_json.ts";
import { isVirtual } from "./yarn/archive_view.ts";

export interface Folder {
  readonly path: string;
  readonly name: string;
  readonly parent: Folder | null;
  readonly children: Map<string, Folder>;
  readonly isInNodeModules: boolean;
  /** The nearest, here or above, as far up as a `node_modules`. */
  packageJson: PackageJson | null;
  /** The nearest `package.json` with a `browser` map. */
  browserScope: PackageJson | null;
  /** The paths of the nearest of each. The first two do not reach into `node_modules`. */
  readonly tsconfig: string | null;
  readonly denoConfig: string | null;
  readonly yarnManifest: string | null;
}

/** A name in a folder. It may or may not exist. The root of the file system has the name "". */
export interface Place {
  readonly folder: Folder;
  readonly name: string;
}

/** No file has so long a path. A longer one is cut here, where it still names nothing, to bound the tree's depth. */
export const LONGEST_PATH = 4096;

const SEPARATORS = SEPARATOR === "/" ? "/" : /[\\/]/;

export function pathOf(place: Place): string {
  return childPath(place.folder.path, place.name);
}

/** A file that cannot be read counts, so that reading it gives the reason. */
export function hasFile(context: Context, directory: string, name: string): boolean {
  const kind = context.files.kindIn(directory, name);
  return kind === "file" || kind === "other";
}

export function isFile(context: Context, path: string): boolean {
  return hasFile(context, dirname(path), basename(path));
}

export function isFolder(context: Context, place: Place): boolean {
  return context.files.kindIn(place.folder.path, place.name) === "directory";
}

export function firstFile(context: Context, directory: string, names: readonly string[]): string | null {
  const name = names.find((name) => hasFile(context, directory, name));
  return name === undefined ? null : childPath(directory, name);
}

function addFolder(context: Context, path: string, name: string, parent: Folder | null): Folder {
  const isInNodeModules = name === "node_modules" || (parent?.isInNodeModules ?? false);
  const nearest = (names: string[], inherited: string | null = null) =>
    isInNodeModules ? null : firstFile(context, path, names) ?? inherited;
  // A virtual folder mirrors the project, but the manifest's paths count from where it really is.
  const ownManifest = isVirtual(path) ? null : nearest([".pnp.data.json", ".pnp.cjs", ".pnp.js"]);
  // A package without a `package.json` is no part of the project that installed it.
  const scope = name === "node_modules" ? null : parent;
  const folder: Folder = {
    path,
    name,
    parent,
    children: new Map(),
    isInNodeModules,
    packageJson: scope?.packageJson ?? null,
    browserScope: parent?.browserScope ?? null,
    tsconfig: nearest(["tsconfig.json", "jsconfig.json"], parent?.tsconfig),
    denoConfig: nearest(["deno.json", "deno.jsonc"], parent?.denoConfig),
    yarnManifest: ownManifest ?? parent?.yarnManifest ?? null,
  };
  if (hasFile(context, path, "package.json")) {
    folder.packageJson = readPackageJson(context, folder, childPath(path, "package.json"));
    if (folder.packageJson?.browserMap) folder.browserScope = folder.packageJson;
  }
  context.folders.set(path, folder);
  parent?.children.set(name, folder);
  return folder;
}

export function subfolder(context: Context, parent: Folder, name: string): Folder {
  if (name === "") return parent;
  return parent.children.get(name) ?? addFolder(context, childPath(parent.path, name), name, parent);
}

export function folderAt(context: Context, directory: string): Folder {
  const known = context.folders.get(directory);
  if (known !== undefined) return known;
  const names: string[] = [];
  let path = resolve(context.settings.workingDirectory, directory).slice(0, LONGEST_PATH);
  for (; !context.folders.has(path) && dirname(path) !== path; path = dirname(path)) names.push(basename(path));
  let folder = context.folders.get(path) ?? addFolder(context, path, "", null);
  for (const name of names.reverse()) folder = subfolder(context, folder, name);
  return folder;
}

export function placeAt(context: Context, path: string): Place {
  const normalised = resolve(path);
  return { folder: folderAt(context, dirname(normalised)), name: basename(normalised) };
}

/** Where a relative or absolute path leads from a folder. */
export function placeFrom(context: Context, start: Folder, path: string): Place {
  if (isAbsolute(path)) return placeAt(context, path);
  let folder = start;
  let name = "";
  for (const step of path.slice(0, LONGEST_PATH).split(SEPARATORS)) {
    if (step === "." || step === "") continue;
    if (step !== "..") folder = subfolder(context, folder, name);
    else if (name === "") folder = folder.parent ?? folder;
    name = step === ".." ? "" : step;
  }
  return name === "" ? { folder: folder.parent ?? folder, name: folder.name } : { folder, name };
}

export function ownPackageJson(folder: Folder): PackageJson | null {
  return folder.packageJson?.folder === folder ? folder.packageJson : null;
}

/** The `node_modules` folders that an import in `start` can see, nearest first. */
export function nodeModulesAbove(context: Context, start: Folder): Folder[] {
  const found: Folder[] = [];
  for (let folder: Folder | null = start; folder !== null; folder = folder.parent) {
    if (folder.name === "node_modules" || !isFolder(context, { folder, name: "node_modules" })) continue;
    found.push(subfolder(context, folder, "node_modules"));
  }
  return found;
}
