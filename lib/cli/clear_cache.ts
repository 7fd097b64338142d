import { formatSize } from "../builder/sizes.ts";
import { chosenCacheFolder } from "../cache/location.ts";
import { clear } from "../cache/trimming.ts";
import { refuse } from "../diagnostics/messages.ts";
import { causeOf } from "../host/disk.ts";
import { workingDirectory } from "../host/files.ts";

/** Empties the cache that `option` names, and says so. One that is only switched off is emptied too. */
export function clearCache(option: boolean | string | undefined): string {
  const folder = chosenCacheFolder(option || true, workingDirectory());
  if (folder === null) refuse(`There is no telling where the cache is. Name it with "--cache=DIR"`);
  try {
    return `Removed ${formatSize(clear(folder))} from ${folder}\n`;
  } catch (failure) {
    refuse(`Cannot empty the cache in "${folder}": ${causeOf(failure)}`);
  }
}
