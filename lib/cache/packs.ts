// Thousands of small files are slow to read and write, so entries lie together: one file for each package or folder.
import { digest } from "../host/digest.ts";
import { decodeEntry, encodeEntry, lengthOf } from "./entries.ts";
import { fileName, type Store } from "./store.ts";

/** A pack keeps as much that this run did not use as it did use, or else this much, for other builds and branches. */
const LEAST_KEPT = 1 << 20;

interface Pack {
  readonly name: string;
  /** By key, the most recently written first. */
  readonly entries: Map<string, readonly Uint8Array[]>;
  readonly used: Set<string>;
  isChanged: boolean;
}

/** The package that a file is in, or its first two folders. It is the same in any clone of a project. */
function groupOf(path: string): string {
  const inPackage = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(path);
  if (inPackage !== null) return `package ${inPackage[1]}`;
  return path.split("/").slice(0, -1).filter((name) => name !== "..").slice(0, 2).join("/");
}

export class Packs {
  /** The size of the entries that are not on disk yet. */
  unsaved = 0;
  readonly #store: Store;
  readonly #family: string;
  readonly #packs = new Map<string, Pack>();

  /** Builds of one `family` share their packs. Any entry is safe in any pack, since its key says all. */
  constructor(store: Store, family: string) {
    this.#store = store;
    this.#family = family;
  }

  /** `path` is that of the source, from the working directory. */
  read(path: string, key: string): Uint8Array | null {
    const { entries, used } = this.#packOf(path);
    const pieces = entries.get(key);
    // One that this run has written is in pieces, and is rarely asked for again.
    if (pieces?.length !== 1) return null;
    used.add(key);
    return pieces[0];
  }

  write(path: string, key: string, pieces: readonly Uint8Array[]): void {
    const pack = this.#packOf(path);
    pack.entries.set(key, pieces);
    pack.used.add(key);
    pack.isChanged = true;
    this.unsaved += lengthOf(pieces);
  }

  /** Of two builds that save one pack at once, the later wins. The other's entries are compiled again some day. */
  save(): void {
    for (const pack of this.#packs.values()) if (pack.isChanged) this.#savePack(pack);
    this.#packs.clear();
    this.unsaved = 0;
  }

  #savePack({ name, entries, used }: Pack): void {
    const keys = [...used];
    let room = Math.max(keys.reduce((size, key) => size + lengthOf(entries.get(key)!), 0), LEAST_KEPT);
    for (const [key, pieces] of entries) if (!used.has(key) && (room -= lengthOf(pieces)) >= 0) keys.push(key);
    this.#store.write(name, encodeEntry(keys, keys.map((key) => entries.get(key)!)));
  }

  #packOf(path: string): Pack {
    const group = groupOf(path);
    let pack = this.#packs.get(group);
    if (pack !== undefined) return pack;
    const name = fileName("objects", digest([this.#family, "\0", group]));
    const stored = this.#store.read(name);
    const { data: keys = [], blobs = [] } = stored === null ? {} : decodeEntry<string[]>(stored);
    pack = {
      name,
      entries: new Map(keys.map((key, index) => [key, [blobs[index]]])),
      used: new Set(),
      isChanged: false,
    };
    this.#packs.set(group, pack);
    return pack;
  }
}
