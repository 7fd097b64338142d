// What can be said of a package's files without resolving them, which lets a build pass over those that it does not use.
import { dirname, SEPARATOR } from "../host/path.ts";
import { isScriptLoader } from "../options/loaders.ts";
import type { Context } from "./context.ts";
import { cachedPackageRoot } from "./deno/governing.ts";
import { folderAt } from "./folders.ts";

/** The steps up, and then the extension if there is one. No folder on the way down starts with a dot. */
const PLAIN_RELATIVE_PATH = /^(?:\.\/|((?:\.\.\/)+))(?:[\w@-][\w@.-]*\/)*[\w@-][\w@.-]*?(\.\w+)?$/;

export const NAMES_A_STYLESHEET = /\.(?:css|scss|sass|less|styl)$/;

export function installedPackageOf(context: Context, path: string): string | null {
  const folder = folderAt(context, dirname(path));
  const isInstalled = folder.isInNodeModules || cachedPackageRoot(context, folder) !== null;
  return isInstalled ? (folder.packageJson?.folder ?? folder).path : null;
}

/** The last name of a pattern such as `*.css`, `*.{css,less}` or `style/*`. */
const MAY_MATCH_A_STYLESHEET = /[.{,](?:css|scss|sass|less|styl)\b|\*$/;

export function declaresStylesheets(context: Context, path: string): boolean {
  const patterns = folderAt(context, dirname(path)).packageJson?.sideEffects ?? [];
  return patterns.some((names) => MAY_MATCH_A_STYLESHEET.test(names.at(-1) ?? ""));
}

export function effectlessPathsFrom(context: Context, directory: string): (specifier: string) => boolean {
  const folder = directory === "" ? null : folderAt(context, directory);
  const packageJson = folder?.packageJson;
  if (packageJson?.sideEffects?.length !== 0) return () => false;
  const depth = folder!.path.slice(packageJson.folder.path.length).split(SEPARATOR).length - 1;
  return (specifier) => {
    const match = PLAIN_RELATIVE_PATH.exec(specifier);
    if (match === null || specifier.includes("node_modules")) return false;
    const [, up = "", extension] = match;
    const loader = extension === undefined ? "js" : context.settings.loaders.get(extension);
    return up.length / "../".length <= depth && loader !== undefined && isScriptLoader(loader);
  };
}
