// Where the cache is, if anywhere.
import { join, resolve } from "../host/path.ts";
import { isAllowed, userCacheFolder, variableIfAllowed } from "../host/runtime.ts";

const FOLDER_NAME = "x-bundler";
/** The ways in which people switch a variable. None of them is meant as the name of a folder. */
const SAYS_OFF = /^(?:off|false|no|0)$/i;
const SAYS_ON = /^(?:on|true|yes|1|)$/i;

/** The `cache` option outranks `BUNDLER_CACHE`. Null is no cache. `directory` is where a relative path starts. */
export function chosenCacheFolder(option: boolean | string | undefined, directory: string): string | null {
  // The empty name is refused, but only after the cache has been opened.
  if (option === false || option === "off" || option === "") return null;
  if (typeof option === "string") return resolve(directory, option);
  const variable = variableIfAllowed("BUNDLER_CACHE") ?? "";
  if (SAYS_OFF.test(variable) && option === undefined) return null;
  if (!SAYS_OFF.test(variable) && !SAYS_ON.test(variable)) return resolve(variable);
  const parent = userCacheFolder();
  return parent ? join(parent, FOLDER_NAME) : null;
}

/** As {@link chosenCacheFolder}, but null also where Deno would have to ask the user. */
export function cacheFolder(option: boolean | string | undefined, directory: string): string | null {
  const folder = chosenCacheFolder(option, directory);
  return folder !== null && isAllowed("read", folder) && isAllowed("write", folder) ? folder : null;
}
