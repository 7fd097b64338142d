// The `browser` field of `package.json`, as a map from files and packages to their replacements.
import { SEPARATOR } from "../host/path.ts";
import type { Context } from "./context.ts";
import { type Folder, pathOf, type Place } from "./folders.ts";
import type { PackageJson } from "./package_json.ts";

export interface Replacement {
  /** False asks for an empty module. */
  readonly specifier: string | false;
  /** The folder that the specifier is relative to. */
  readonly folder: Folder;
}

/** A key matches whatever an import could mean by it: `./util` finds `./util.js` and `./util/index.js`. */
function lookUp(scope: PackageJson, key: string, extensions: readonly string[]): Replacement | null {
  for (const stem of [key, `${key}/index`]) {
    for (const extension of ["", ...extensions]) {
      const specifier = scope.browserMap!.get(stem + extension);
      if (specifier !== undefined) return { specifier, folder: scope.folder };
    }
  }
  return null;
}

function pathInScope(scope: PackageJson, path: string): string {
  return path.slice(scope.folder.path.length).split(SEPARATOR).filter((name) => name !== "").join("/");
}

export function replacementOfFile(
  context: Context,
  place: Place,
  scope = place.folder.browserScope,
): Replacement | null {
  if (scope === null) return null;
  const path = pathOf(place);
  if (!path.startsWith(scope.folder.path) || path === scope.folder.path) return null;
  const key = pathInScope(scope, path);
  const { extensions } = context.settings;
  return lookUp(scope, key, extensions) ?? lookUp(scope, `./${key}`, extensions);
}

export function replacementOfPackage(context: Context, specifier: string, from: Folder): Replacement | null {
  const scope = from.browserScope;
  if (scope === null) return null;
  const direct = lookUp(scope, specifier, context.settings.extensions);
  if (direct !== null) return direct;
  // Browserify lets the key "./lib/events" catch `require("events")` in lib/, and packages rely on it.
  const folder = pathInScope(scope, from.path);
  if (folder.split("/").includes("node_modules")) return null;
  return lookUp(scope, folder === "" ? `./${specifier}` : `./${folder}/${specifier}`, []);
}
