// How much input we take. Each limit is far above real use, and there to give a message where memory would run out.
import { error, type Location, Refusal } from "./messages.ts";

export const MEBIBYTE: number = 1024 * 1024;

/** The largest input, in bytes. Twice as much would not fit in one JavaScript string. */
export const LARGEST_FILE: number = 256 * MEBIBYTE;

/** The most that one module may print. */
export const LARGEST_OUTPUT: number = 1024 * MEBIBYTE;

/** The most bytes that we turn into a string. V8's strings end just short of 512 MiB. */
export const LARGEST_TEXT: number = 500 * MEBIBYTE;

/** The most constructs that may be open at once. One level such as `f(function () { return a +` opens several. */
export const DEEPEST_NESTING = 1_000_000;
export const TOO_DEEP = "This is nested too deeply: more than 1,000,000 constructs are open here";

export const MOST_TOKENS = 20_000_000;
export const TOO_LONG = "This file is too long: the limit of 20,000,000 tokens is reached here";

export function inMebibytes(bytes: number): string {
  return `${Math.round(bytes / MEBIBYTE)} MiB`;
}

export interface HeapSize {
  readonly limit: number;
  /** Garbage included. */
  readonly used: number;
}

/** The runtime's heap, as the host describes it to code that cannot ask. */
export interface Heap {
  /** Null when it has no limit of its own. */
  measure(): HeapSize | null;
  collectGarbage(): void;
  /** How a user sets the limit to so many MiB. */
  flagFor(mebibytes: number): string;
}

/** The place for an error that is about a whole file. */
export function startOf(path: string): Location {
  return { file: path, namespace: "", line: 1, column: 0, length: 0, lineText: "", suggestion: "" };
}

/** Refuses an input that is past the limit. A string counts by its length. */
export function checkSize(path: string, contents: string | Uint8Array): void {
  if (contents.length <= LARGEST_FILE) return;
  throw new Refusal([error(`This input is too large: the limit is ${inMebibytes(LARGEST_FILE)}`, startOf(path))]);
}

/**
 * The refusal that an exception stands for; any other is thrown on. A string can outgrow the engine's limit wherever
 * two are joined, as when each member of an enum doubles the one before, so that is caught here and not checked there.
 */
export function asRefusal(thrown: unknown): Refusal {
  if (thrown instanceof Refusal) return thrown;
  if (!(thrown instanceof RangeError && /^(?:Invalid string length|Out of memory)/.test(thrown.message))) throw thrown;
  return new Refusal([error("The output is too large: part of it does not fit in one JavaScript string")]);
}
