import type { Steps } from "../algorithms/steps.ts";
import { cacheFolder } from "./location.ts";
import { ownCodeIdentity } from "./own_code.ts";
import { Store } from "./store.ts";

export interface OpenCache {
  readonly store: Store;
  /** A part of every key. */
  readonly ownCode: string;
}

/** Null when there is to be no cache, or there cannot be one. A relative `option` starts at `directory`. */
export function* openCache(
  option: boolean | string | undefined,
  directory: string,
  isSynchronous: boolean,
): Steps<OpenCache | null> {
  const folder = cacheFolder(option, directory);
  if (folder === null) return null;
  const store = new Store(folder, isSynchronous);
  const ownCode = yield* ownCodeIdentity(store);
  return ownCode === null ? null : { store, ownCode };
}
