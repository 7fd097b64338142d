// Which project governs a file. As in Deno, it is the entry point's, wherever the file lies.
import { dirname } from "../../host/path.ts";
import type { Context } from "../context.ts";
import { type Folder, folderAt } from "../folders.ts";
import { type Project, projectAt } from "./project.ts";
import { enclosing, homeOf, ownDenoJson } from "./workspace.ts";

/** The npm package in Deno's global cache that holds a folder. */
export function cachedPackageRoot({ deno }: Context, start: Folder): Folder | null {
  if (deno.cachedPackages.size === 0) return null;
  let folder: Folder | null = start;
  while (folder !== null && !deno.cachedPackages.has(folder.path)) folder = folder.parent;
  return folder;
}

/** An entry point that is not among the user's files belongs to the working directory. */
function homeOfEntry(context: Context, path: string): Folder {
  const own = path === "" || context.deno.remoteModules.has(path) ? null : folderAt(context, dirname(path));
  const isOwn = own !== null && !own.isInNodeModules && cachedPackageRoot(context, own) === null;
  const folder = isOwn ? own : folderAt(context, context.settings.workingDirectory);
  return homeOf(folder) ?? folder;
}

/** Gives whether earlier answers may have become wrong. */
export function setEntries(context: Context, paths: readonly string[]): boolean {
  const { deno } = context;
  const homes = [...new Set(paths.map((path) => homeOfEntry(context, path)))];
  deno.guesses.clear();
  deno.required.startScan();
  if (homes.length === deno.homes.length && homes.every((home, index) => home === deno.homes[index])) return false;
  deno.homes = homes;
  deno.mayBeGoverned = homes.length === 0 || homes.some((home) => home.denoConfig !== null);
  deno.governing.clear();
  return true;
}

/** Null unless the folder or its workspace has a `deno.json`. */
function denoProjectAt(context: Context, home: Folder | null): Project | null {
  if (home === null || home.denoConfig === null) return null;
  const project = projectAt(context, home);
  return (ownDenoJson(context, home) ?? ownDenoJson(context, project.root)) === null ? null : project;
}

/** Entry points may be in several projects. Each then keeps its own files, and the first one takes the rest. */
function findGoverning(context: Context, folder: Folder): Project | null {
  const { homes } = context.deno;
  if (homes.length === 0) return denoProjectAt(context, homeOf(folder));
  const owners = new Map(homes.map((home) => [home, denoProjectAt(context, home)]));
  const projects = [...new Set(owners.values())];
  if (projects.length === 1) return projects[0];
  for (const project of projects) {
    for (const owned of project === null ? [] : [...project.members, ...project.links]) {
      if (!owners.has(owned)) owners.set(owned, project);
    }
  }
  const owned = enclosing(new Set(owners.keys()), folder);
  return owned === null ? projects.find((project) => project !== null)! : owners.get(owned)!;
}

/** The project with a `deno.json` on whose behalf a folder's files are bundled. Null in an installed npm package. */
export function projectOfEntry(context: Context, folder: Folder): Project | null {
  const { mayBeGoverned, governing } = context.deno;
  if (!mayBeGoverned || folder.isInNodeModules) return null;
  if (cachedPackageRoot(context, folder) !== null) return null;
  if (!governing.has(folder)) governing.set(folder, findGoverning(context, folder));
  return governing.get(folder)!;
}

/** The project whose rules hold in a folder. A linked npm package keeps Node's, as if it were installed. */
export function governingProject(context: Context, folder: Folder): Project | null {
  const project = projectOfEntry(context, folder);
  if (project === null || project.links.size === 0) return project;
  const home = enclosing(new Set([...project.members, ...project.links]), folder);
  return home !== null && project.links.has(home) && ownDenoJson(context, home) === null ? null : project;
}

/** `npm:` and `jsr:` need no `deno.json`. A lone `package.json` still has its members and its lock file. */
export function plainHome(context: Context, folder: Folder): Folder {
  const { homes } = context.deno;
  return enclosing(new Set(homes), folder) ?? homes[0] ?? homeOf(folder) ?? folder;
}
