// Hands a build's files over: to the disk, to standard output or to the caller.
import type { Rope } from "../algorithms/rope.ts";
import { refuse } from "../diagnostics/messages.ts";
import { causeOf } from "../host/disk.ts";
import { writeFileAtomically } from "../host/files.ts";
import { writeStdout } from "../host/terminal.ts";
import { toText } from "../pipeline/bytes.ts";
import type { Hasher } from "./output/hashing.ts";
import type { OutputFile } from "./results.ts";

export const STDOUT = "<stdout>";

/** A finished file. */
export interface Delivery {
  /** Absolute, or {@link STDOUT}. */
  readonly path: string;
  /** As the log shows it. */
  readonly name: string;
  readonly contents: Rope;
  readonly isExecutable: boolean;
  /** Whether it is a source map or a file of licences. */
  readonly isCompanion: boolean;
}

export function deliver({ path, contents, isExecutable }: Delivery): void {
  if (path !== STDOUT) return writeFileAtomically(path, contents.batches(), { executable: isExecutable });
  try {
    writeStdout(contents.joined());
  } catch (failure) {
    refuse(`Cannot write to standard output: ${causeOf(failure)}`);
  }
}

/** The contents, the hash and the text cost time, and are worked out when they are first read. */
export function outputFile({ path, contents }: Delivery, hasher: Hasher): OutputFile {
  let replaced: { contents: Uint8Array } | undefined;
  let hash: string | undefined;
  let decoded: { contents: Uint8Array; text: string } | undefined;
  return {
    path,
    get contents(): Uint8Array {
      return replaced === undefined ? contents.joined() : replaced.contents;
    },
    set contents(value: Uint8Array) {
      replaced = { contents: value };
    },
    get hash(): string {
      return hash ??= hasher(contents.joined()).toString(16).padStart(16, "0");
    },
    set hash(value: string) {
      hash = value;
    },
    get text(): string {
      // A plugin may have put other contents in.
      if (decoded?.contents !== this.contents) decoded = { contents: this.contents, text: toText(this.contents) };
      return decoded!.text;
    },
  };
}
