// Says which bundler this is. A version would not do, since a checkout changes under one.
import type { Steps } from "../algorithms/steps.ts";
import { fromFileUrl } from "../host/builtins.ts";
import { digest } from "../host/digest.ts";
import { disk } from "../host/disk.ts";
import { storedStatus } from "../host/observations.ts";
import { dirname, join } from "../host/path.ts";
import { engineName, isAllowed, startTime } from "../host/runtime.ts";
import { type Stamp, stampOf } from "../host/stamp.ts";
import { VERSION } from "../options/version.ts";
import { decodeEntry, encodeEntry } from "./entries.ts";
import { fileName, type Store } from "./store.ts";

const SOURCE_PATH = /[\\/]lib[\\/]cache[\\/]own_code\.ts$/;
const BUILT_FILE = /\.[cm]?js$/;

/** The digest of some files, and the stamps that they had. */
interface Remembered {
  readonly names: readonly string[];
  readonly stamps: string;
  readonly digest: string;
}

/** The sources under a folder, or the built files in it. */
function codeFiles(root: string, isSource: boolean): string[] {
  const names: string[] = [];
  const folders = [""];
  for (const folder of folders) {
    for (const [name, type] of disk.list(join(root, folder))) {
      if (type === "directory" && isSource) folders.push(`${folder}${name}/`);
      else if (isSource ? name.endsWith(".ts") : BUILT_FILE.test(name)) names.push(folder + name);
    }
  }
  return names.sort();
}

function stampsOf(root: string, names: readonly string[]): Stamp[] {
  const now = Date.now();
  return names.map((name) => stampOf(`${root}/${name}`, now));
}

function asText(stamps: readonly Stamp[]): string {
  return stamps.map(({ status }) => storedStatus(status)).join(" ");
}

/** A file that is newer than the process may not be the one that it runs. */
function areLoaded(stamps: readonly Stamp[]): boolean {
  const start = startTime();
  return stamps.every(({ status }) => status !== null && status.modified <= start);
}

function* digestOfFiles(store: Store, root: string, isSource: boolean): Steps<string | null> {
  const name = fileName("code", yield* store.digestOf(root));
  const stored = yield* store.readLightly(name);
  const remembered = stored && decodeEntry<Remembered>(stored).data;
  // A new file changes nothing until an old one is changed to import it.
  const current = remembered && stampsOf(root, remembered.names);
  if (current !== null && asText(current) === remembered!.stamps) return areLoaded(current) ? remembered!.digest : null;

  const names = codeFiles(root, isSource);
  const stamps = stampsOf(root, names);
  if (!areLoaded(stamps)) return null;
  const found = digest(names.flatMap((each) => [`\0${each}\0`, disk.read(`${root}/${each}`)]));
  // In an executable, the files have no times.
  if (stamps.every(({ status, isTooRecent }) => !isTooRecent && status!.changed > 0)) {
    store.write(name, encodeEntry({ names, stamps: asText(stamps), digest: found } satisfies Remembered, []));
  }
  return found;
}

/** Null if that cannot be told, and then nothing may be cached. */
export function* ownCodeIdentity(store: Store): Steps<string | null> {
  const { url } = import.meta;
  // What a registry serves under a version never changes.
  if (/^https?:/.test(url)) return url.includes(`/${VERSION}/`) ? `${url} ${engineName()}` : null;
  const path = fromFileUrl(url);
  if (path === null) return null;
  const isSource = SOURCE_PATH.test(path);
  const root = isSource ? dirname(dirname(path)) : dirname(path);
  if (!isAllowed("read", root)) return null;
  try {
    const found = yield* digestOfFiles(store, root, isSource);
    return found && `${found} ${engineName()}`;
  } catch {
    return null;
  }
}
