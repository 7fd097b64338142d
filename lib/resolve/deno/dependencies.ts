// Bare imports that Deno serves from its global npm cache, where there is no `node_modules` to search.
import { textField } from "../config_files.ts";
import type { Context, Search } from "../context.ts";
import { type Folder, ownPackageJson } from "../folders.ts";
import { lockedDependency, parseRequirement, type Requirement } from "./lock.ts";
import { findNpmPackage } from "./npm.ts";
import { lockOf, type Project, projectOf } from "./project.ts";
import { npmSpecifier, parseRegistrySpecifier, reportAbsent } from "./registry_specifier.ts";

function declaredDependency(folder: Folder, name: string): Requirement | undefined {
  const json = ownPackageJson(folder)?.json;
  const range = ["dependencies", "optionalDependencies", "peerDependencies", "devDependencies"]
    .map((list) => textField(json?.[list], name)).find((range) => range !== undefined);
  if (range === undefined) return undefined;
  return range.startsWith("npm:") ? parseRequirement(range.slice("npm:".length)) : { name, range };
}

function importMapsChoice(project: Project, name: string): Requirement | undefined {
  const urls = project.scopes.flatMap(({ imports }) => [...imports.values()]);
  return urls.flatMap((url) => url?.startsWith("npm:") ? [parseRegistrySpecifier(url)] : [])
    .find((wanted) => wanted.name === name);
}

/** The npm package in Deno's global cache that holds a folder. */
export function cachedPackageRoot({ deno }: Context, start: Folder): Folder | null {
  if (deno.cachedPackages.size === 0) return null;
  let folder: Folder | null = start;
  while (folder !== null && !deno.cachedPackages.has(folder.path)) folder = folder.parent;
  return folder;
}

/** The folder of the package that `name` means inside the cached package at `root`. */
export function locateFromCache(search: Search, name: string, root: Folder): Folder | null {
  const { context } = search;
  const { id, project } = context.deno.cachedPackages.get(root.path)!;
  if (name === parseRequirement(id).name) return root;
  // A peer must be the very copy that the project imports.
  const isPeer = textField(ownPackageJson(root)?.json.peerDependencies, name) !== undefined;
  const wanted = lockedDependency(lockOf(context, project), id, name) ??
    (isPeer ? undefined : declaredDependency(root, name)) ?? importMapsChoice(project, name) ??
    declaredDependency(root, name);
  if (wanted === undefined) return null;
  return findNpmPackage(context, project, wanted, root) ?? reportAbsent(search, project, npmSpecifier(wanted));
}

/** The folder of a package that the `package.json` of a Deno project lists. */
export function locateDeclared(context: Context, name: string, from: Folder): Folder | null {
  if (from.denoConfig === null || from.packageJson === null) return null;
  const wanted = declaredDependency(from.packageJson.folder, name);
  const root = wanted && findNpmPackage(context, projectOf(context, from.denoConfig), wanted, from);
  return root && context.deno.cachedPackages.has(root.path) ? root : null;
}
