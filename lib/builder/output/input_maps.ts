// Decodes the source maps that came with modules. That is slow, and so is loading the library, so the cache keeps them.
import { type Steps, wait } from "../../algorithms/steps.ts";
import type { InputMap } from "../../sourcemap/types.ts";
import type { Session } from "../session.ts";

/** A string says what is wrong with the map. `path` is that of its module. */
export function* decodedMap({ cache, pool }: Session, path: string, text: string): Steps<InputMap | string> {
  const key = cache?.keyOfMap(text);
  const stored = key && cache!.readMap(path, key);
  if (stored) return stored;
  yield* wait(pool.load(["parseInputMap"]));
  const map = pool.extras.parseInputMap!(text);
  if (key && typeof map !== "string") cache!.writeMap(path, key, map);
  return map;
}
