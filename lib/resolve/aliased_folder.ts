// The folder that the start of a pattern names, such as "@/pages/". No file is known yet that could be resolved.
import { resolve } from "../host/path.ts";
import type { Context } from "./context.ts";
import { folderAt, isFolder, nodeModulesAbove, placeAt } from "./folders.ts";
import { isBare } from "./specifiers.ts";
import { tsConfigOf } from "./tsconfig_owner.ts";
import { pathsFor } from "./tsconfig_paths.ts";

/** `prefix` has had the `alias` option applied, if `isAliased`. Null if it leads to no folder. */
export function aliasedFolder(
  context: Context,
  prefix: string,
  isAliased: boolean,
  directory: string,
  importer: string,
): string | null {
  if (isAliased && !isBare(prefix)) return resolve(context.settings.workingDirectory, prefix);
  if (prefix === "") return null;
  const from = folderAt(context, directory);
  const config = tsConfigOf(context, from, importer);
  const candidates = [
    ...config === null ? [] : pathsFor(config, prefix),
    ...config?.baseUrl ? [resolve(config.baseUrl, prefix)] : [],
    ...nodeModulesAbove(context, from).map(({ path }) => resolve(path, prefix)),
  ];
  return candidates.map((path) => resolve(path)).find((path) => isFolder(context, placeAt(context, path))) ?? null;
}
