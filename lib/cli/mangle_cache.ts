// The file in which `--mangle-cache` keeps properties' names from one run to the next.
import { error, Refusal } from "../diagnostics/messages.ts";
import { statusOrNull } from "../host/disk.ts";
import { readFile } from "../host/files.ts";
import { isObject, locateInJsonc, parseJsonc } from "../options/jsonc.ts";
import type { MangleCache } from "../options/types.ts";

/** A file that does not exist yet is an empty cache. A broken one is refused, so that it is never replaced. */
export function readMangleCache(path: string): MangleCache {
  if (statusOrNull(path) === null) return {};
  const source = { path, text: new TextDecoder().decode(readFile(path)) };
  const cache = parseJsonc(source);
  if (!isObject(cache)) throw new Refusal([error("A mangle cache must be a JSON object", locateInJsonc(source, []))]);
  for (const [name, value] of Object.entries(cache)) {
    if (value === false || typeof value === "string") continue;
    const text = `"${name}" in the mangle cache must be a string or false`;
    throw new Refusal([error(text, locateInJsonc(source, [name]))]);
  }
  return { ...cache } as MangleCache;
}

/** Names that were in the file keep their order, and new ones follow, sorted, so that its diffs stay small. */
export function mangleCacheText(cache: MangleCache, before: MangleCache): string {
  const added = Object.keys(cache).filter((name) => !Object.hasOwn(before, name)).sort();
  const names = Object.keys(before).filter((name) => Object.hasOwn(cache, name)).concat(added);
  return `${JSON.stringify(Object.fromEntries(names.map((name) => [name, cache[name]])), null, 2)}\n`;
}
