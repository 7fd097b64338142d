// The cache's folder. Each file starts with a line that holds the format, the file's own name and a checksum of the
// rest, and is written by rename. So whatever goes wrong, a file is either whole and ours or is passed over.
import { digest, digestLater } from "../host/digest.ts";
import { disk } from "../host/disk.ts";
import { readFile } from "../host/files.ts";
import { join } from "../host/path.ts";
import { Rope } from "../algorithms/rope.ts";
import { type Steps, wait } from "../algorithms/steps.ts";
import { lengthOf } from "./entries.ts";
import { noteWritten } from "./trimming.ts";

const FORMAT = "x-bundler cache 1";
const NAME_LENGTH = 40;
const CHECKSUM_LENGTH = 64;
/** Lengths in an entry have 32 bits, and a larger file would push much else out. */
const LARGEST_FILE = 256 << 20;

/** Objects of one package or folder; a whole build's inputs; its outputs; a file for `register`; our own code. */
export type Kind = "objects" | "build" | "outputs" | "module" | "code";

interface Unchecked {
  readonly payload: Uint8Array;
  readonly checksum: string;
}

export function fileName(kind: Kind, keyDigest: string): string {
  return `${keyDigest.slice(0, NAME_LENGTH)}.${kind}`;
}

/** No method throws: a cache that cannot be used only costs time. */
export class Store {
  readonly #folder: string;
  readonly #isSynchronous: boolean;
  #hasFolder = false;
  #written = 0;

  constructor(folder: string, isSynchronous: boolean) {
    this.#folder = folder;
    this.#isSynchronous = isSynchronous;
  }

  *digestOf(data: string | Uint8Array): Steps<string> {
    return this.#isSynchronous ? digest([data]) : yield* wait(digestLater(data));
  }

  read(name: string): Uint8Array | null {
    const file = this.#open(name);
    return file !== null && digest([file.payload]) === file.checksum ? file.payload : null;
  }

  /** As {@link read}, for a run that may have nothing else to hash. */
  *readLightly(name: string): Steps<Uint8Array | null> {
    const file = this.#open(name);
    return file !== null && (yield* this.digestOf(file.payload)) === file.checksum ? file.payload : null;
  }

  write(name: string, pieces: readonly Uint8Array[]): void {
    const length = lengthOf(pieces);
    if (length > LARGEST_FILE) return;
    const header = new TextEncoder().encode(`${FORMAT} ${name} ${digest(pieces)}\n`);
    const temporary = join(this.#folder, `${name}.${Math.random().toString(36).slice(2)}.tmp`);
    try {
      if (!this.#hasFolder) disk.makeDirectories(this.#folder, 0o700);
      this.#hasFolder = true;
      disk.writePieces(temporary, new Rope([header, ...pieces]).batches(), 0o600);
      disk.rename(temporary, join(this.#folder, name));
      this.#written += length;
    } catch {
      this.#hasFolder = false;
      attempt(() => disk.remove(temporary));
    }
  }

  /** Evicts what has not been used for longest, if enough has been written to make that worth a look. */
  trim(): void {
    if (this.#written > 0) attempt(() => noteWritten(this.#folder, this.#written));
    this.#written = 0;
  }

  #open(name: string): Unchecked | null {
    const path = join(this.#folder, name);
    const bytes = attempt(() => readFile(path));
    const prefix = `${FORMAT} ${name} `;
    const header = bytes && new TextDecoder().decode(bytes.subarray(0, prefix.length + CHECKSUM_LENGTH));
    if (!header?.startsWith(prefix)) return null;
    // A file's time says when it was last used.
    attempt(() => disk.touch(path));
    return { payload: bytes!.subarray(prefix.length + CHECKSUM_LENGTH + 1), checksum: header.slice(prefix.length) };
  }
}

function attempt<Result>(action: () => Result): Result | null {
  try {
    return action();
  } catch {
    return null;
  }
}
