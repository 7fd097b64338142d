// Bare imports that Deno serves from its global npm cache, where there is no `node_modules` to search.
import { textField } from "../config_files.ts";
import type { Context, Search } from "../context.ts";
import { type Folder, ownPackageJson } from "../folders.ts";
import { projectOfEntry } from "./governing.ts";
import { guess } from "./guesses.ts";
import { catalogEntry } from "./import_map.ts";
import { lockedDependency, lockedPackage, parseRequirement, type Requirement, withoutPeers } from "./lock.ts";
import { findNpmPackage } from "./npm.ts";
import { cachedId, cachedPackage } from "./npm_cache.ts";
import { lockOf, type Project, usesGlobalCache } from "./project.ts";
import { isOptionalPeer, npmSpecifier, reportAbsent, requirementOf } from "./registry_specifier.ts";
import { enclosing } from "./workspace.ts";

const LISTS = ["dependencies", "optionalDependencies", "peerDependencies", "devDependencies"];

function listedIn(folder: Folder, name: string, lists = LISTS): string | undefined {
  const json = ownPackageJson(folder)?.json;
  return lists.map((list) => textField(json?.[list], name)).find((text) => text !== undefined);
}

/** The folder of the package that `name` means inside the cached package at `root`. */
export function locateFromCache(search: Search, name: string, root: Folder): Folder | null {
  const { context } = search;
  const { id: owner, project } = context.deno.cachedPackages.get(root.path)!;
  if (name === parseRequirement(owner).name) return root;
  const lock = lockOf(context, project);
  const listed = listedIn(root, name, LISTS.slice(0, -1));
  const declared = listed === undefined || isOptionalPeer(ownPackageJson(root)?.json, name)
    ? undefined
    : requirementOf(name, listed);
  const locked = lockedDependency(lock, owner, name) ?? lockedPackage(lock, declared ?? { name, range: "*" });
  if (locked !== undefined) {
    return findNpmPackage(context, project, locked, root, { isExact: true }) ??
      reportAbsent(search, project, npmSpecifier({ ...locked, range: withoutPeers(locked.range) }));
  }
  const question = { scheme: "npm", owner, wanted: { name, range: "*" } } as const;
  const id = guess(context, project, question, () => declared && cachedId(context, project, declared));
  if (id !== undefined) return cachedPackage(context, project, parseRequirement(id));
  return declared === undefined ? null : reportAbsent(search, project, npmSpecifier(declared));
}

/** What the `package.json` of the importer's member or link asks for, or else the root's, or else the nearest. */
export function declaredDependency(project: Project, name: string, from: Folder): Requirement | undefined {
  const own = enclosing(project.members, from) ?? enclosing(project.links, from);
  for (const folder of [own, project.root, from.packageJson?.folder]) {
    const text = folder ? listedIn(folder, name) : undefined;
    if (text !== undefined) return requirementOf(name, catalogEntry(project.catalogs, name, text) ?? text);
  }
  return undefined;
}

/** Whether `locateDeclared` comes before the search of `node_modules`. */
export function prefersDeclared(context: Context, from: Folder): boolean {
  const project = projectOfEntry(context, from);
  return project !== null && usesGlobalCache(project);
}

/** The folder of a package that the `package.json` of a Deno project lists. */
export function locateDeclared(context: Context, name: string, from: Folder): Folder | null {
  const project = projectOfEntry(context, from);
  const wanted = project && declaredDependency(project, name, from);
  return project && wanted ? findNpmPackage(context, project, wanted, from) : null;
}
