import { type Note, note } from "../../diagnostics/messages.ts";
import { nearMiss } from "../../diagnostics/near_miss.ts";
import { dirname, relative, SEPARATOR } from "../../host/path.ts";
import { shownPath, textsOf } from "../config_files.ts";
import type { Context } from "../context.ts";
import { type Folder, folderAt } from "../folders.ts";
import { locatorKey, type Manifest, readManifest, type YarnPackage } from "./manifest.ts";

function ownerOf(manifest: Manifest, from: Folder): YarnPackage | undefined {
  if (manifest.ignored?.test(relative(dirname(manifest.path), from.path).replaceAll(SEPARATOR, "/"))) return undefined;
  for (let folder: Folder | null = from; folder !== null; folder = folder.parent) {
    const owner = manifest.byDirectory.get(folder.path);
    if (owner !== undefined) return owner;
  }
  return undefined;
}

function locate(context: Context, manifest: Manifest, owner: YarnPackage, name: string): string | Note {
  const declared = owner.dependencies.get(name);
  const mayFallBack = !manifest.withoutFallback.has(locatorKey(owner.name, owner.reference));
  const dependency = declared ?? (mayFallBack ? manifest.fallbacks.get(name) : undefined);
  const key = Array.isArray(dependency) ? locatorKey(dependency[0], dependency[1]) : locatorKey(name, dependency);
  const found = manifest.packages.get(key);
  if (found !== undefined) return found.directory;

  const start = `Yarn Plug'n'Play ("${shownPath(context, manifest.path)}") says that "${name}" is`;
  const importer = owner.name === null ? "this project" : `"${owner.name}"`;
  if (declared === null) return note(`${start} a peer dependency of ${importer}, and that nothing provides it.`);
  const near = nearMiss(name, textsOf([...owner.dependencies.keys()]));
  return note(`${start} not among the dependencies of ${importer}.${near ? ` Did you mean "${near}"?` : ""}`);
}

/** A package's folder, or a note on why Yarn forbids the import; null when Plug'n'Play does not govern `from`. */
export function locateYarnPackage(context: Context, name: string, from: Folder): string | Note | null {
  // Yarn's global cache lies outside the project, where only a manifest met earlier can claim it.
  const nearest = [from.yarnManifest, folderAt(context, context.settings.workingDirectory).yarnManifest];
  for (const path of [...nearest, ...context.manifests.keys()]) {
    const manifest = path === null ? null : readManifest(context, path);
    const owner = manifest && ownerOf(manifest, from);
    if (owner) return locate(context, manifest, owner, name);
  }
  return null;
}
