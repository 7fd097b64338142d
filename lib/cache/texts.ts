// Keeps single compiled files. A running program loads its modules at any time and may never end, so each is written
// at once, to a file of its own.
import { digest } from "../host/digest.ts";
import { toBytes, toText } from "../pipeline/bytes.ts";
import { keyText } from "./keys.ts";
import type { OpenCache } from "./open.ts";
import { fileName } from "./store.ts";

/** What `compile` gives, which must depend on nothing but `settings` and `contents`. */
export function cachedText(
  cache: OpenCache | null,
  settings: unknown,
  contents: string | Uint8Array,
  compile: () => string,
): string {
  if (cache === null || (typeof contents === "string" && !contents.isWellFormed())) return compile();
  const name = fileName("module", digest([keyText([cache.ownCode, settings, typeof contents]), contents]));
  const stored = cache.store.read(name);
  if (stored !== null) return toText(stored);
  const text = compile();
  cache.store.write(name, [toBytes(text)]);
  cache.store.trim();
  return text;
}
