// Marks say what stands where in a text whose holes are not filled yet, so that its columns are not known. Each mark
// is a few numbers of variable length. The first holds its kind, and its distance in bytes from the mark before.
import { SourceLines } from "./source_lines.ts";
import { grown } from "./vlq.ts";

/** A mapping: the changes in the source's line and column. */
export const MAPPING = 0;
/** The same, and then the index of a name. */
export const NAMED_MAPPING = 1;
/** A hole for a name: a number that says which, and the length of the text that stands there until it is filled. */
export const NAME_HOLE = 2;
/** The start of a hole that may have marks inside, with a number that says which; and its end. */
export const HOLE_START = 3;
export const HOLE_END = 4;
/** The start of a line that would be indented further in a function. */
export const INDENT = 5;

export const KIND_BITS = 3;
export const KIND_MASK = 7;
const LONGEST_MARK = 20;

/** Writes the marks of one text. */
export class Marks {
  length = 0;
  readonly names: string[] = [];
  readonly #lines: SourceLines | null;
  readonly #nameIndices = new Map<string, number>();
  #bytes: Uint8Array;
  #position = 0;
  #line = 0;
  #column = 0;
  // A mapping waits here, since a later one for the same place, from a node further in, replaces it.
  #waitingPosition = -1;
  #waitingOffset = 0;
  #waitingName = "";

  /** `sourceText` is null when there are no mappings. */
  constructor(sourceText: string | null) {
    this.#lines = sourceText === null ? null : new SourceLines(sourceText);
    this.#bytes = new Uint8Array(((sourceText?.length ?? 0) >> 1) + 2 * LONGEST_MARK);
  }

  get hasMappings(): boolean {
    return this.#lines !== null;
  }

  map(position: number, offset: number, name: string): void {
    if (position !== this.#waitingPosition) this.flush();
    this.#waitingPosition = position;
    this.#waitingOffset = offset;
    this.#waitingName = name;
  }

  /** Starts a mark that is no mapping. Its other numbers follow with {@link number}. */
  add(position: number, kind: number): void {
    this.flush();
    this.#start(position, kind);
  }

  number(value: number): void {
    const bytes = this.#bytes;
    let rest = value;
    for (; rest > 127; rest >>>= 7) bytes[this.length++] = rest | 128;
    bytes[this.length++] = rest;
  }

  /** The marks from here on can be read without those before. They count from `position`. */
  restart(position: number): void {
    this.flush();
    this.#position = position;
    this.#line = this.#column = 0;
  }

  flush(): void {
    if (this.#waitingPosition < 0) return;
    const name = this.#waitingName;
    const line = this.#lines!.lineOf(this.#waitingOffset);
    const column = this.#waitingOffset - this.#lines!.startOf(line);
    this.#start(this.#waitingPosition, name === "" ? MAPPING : NAMED_MAPPING);
    this.number(withSignLast(line - this.#line));
    this.number(withSignLast(column - this.#column));
    if (name !== "") {
      let index = this.#nameIndices.get(name);
      if (index === undefined) this.#nameIndices.set(name, index = this.names.push(name) - 1);
      this.number(index);
    }
    this.#line = line;
    this.#column = column;
    this.#waitingPosition = -1;
  }

  finish(): Uint8Array {
    this.flush();
    return this.#bytes.slice(0, this.length);
  }

  #start(position: number, kind: number): void {
    if (this.length + LONGEST_MARK > this.#bytes.length) this.#bytes = grown(this.#bytes, this.length + LONGEST_MARK);
    this.number(((position - this.#position) << KIND_BITS | kind) >>> 0);
    this.#position = position;
  }
}

function withSignLast(value: number): number {
  return value << 1 ^ value >> 31;
}

/** Reads the numbers of marks. */
export class MarkReader {
  offset = 0;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  number(): number {
    let byte = this.#bytes[this.offset++];
    if (byte < 128) return byte;
    let value = byte & 127;
    for (let shift = 7; byte > 127; shift += 7) {
      byte = this.#bytes[this.offset++];
      value |= (byte & 127) << shift;
    }
    return value >>> 0;
  }

  change(): number {
    const value = this.number();
    return value >>> 1 ^ -(value & 1);
  }
}
