// Where the cache is, if anywhere.
import { join, resolve } from "../host/path.ts";
import { isAllowed, userCacheFolder, variableIfAllowed } from "../host/runtime.ts";

const FOLDER_NAME = "x-bundler";

/** The `cache` option outranks `BUNDLER_CACHE`. Null is no cache. `directory` is where a relative path starts. */
export function chosenCacheFolder(option: boolean | string | undefined, directory: string): string | null {
  if (option === false) return null;
  if (typeof option === "string") return resolve(directory, option);
  const variable = variableIfAllowed("BUNDLER_CACHE");
  if (variable === "off" && option === undefined) return null;
  if (variable && variable !== "off") return resolve(variable);
  const parent = userCacheFolder();
  return parent ? join(parent, FOLDER_NAME) : null;
}

/** As {@link chosenCacheFolder}, but null also where Deno would have to ask the user. */
export function cacheFolder(option: boolean | string | undefined, directory: string): string | null {
  const folder = chosenCacheFolder(option, directory);
  return folder !== null && isAllowed("read", folder) && isAllowed("write", folder) ? folder : null;
}
