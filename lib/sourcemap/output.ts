import { Mapper } from "./mapper.ts";
import { INDENT, type Marks } from "./marks.ts";
import type { InputMap, Printed } from "./types.ts";
import { grown } from "./vlq.ts";

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const DOUBLE_QUOTE = 34;
const LONGEST_COPIED_BY_HAND = 48;
const IS_ANY = new Uint8Array(128).fill(1);

/** Writes one module's output as UTF-8, and its mappings. It lives inside one call of a printer. */
export class Output {
  /** The number of bytes so far. */
  length = 0;
  readonly hasMap: boolean;
  #bytes: Uint8Array;
  /** `length` less this is the column: the line's start, moved on by each byte that is no UTF-16 unit of its own. */
  #columnOrigin = 0;
  readonly #mapper: Mapper | null;
  readonly #marks: Marks | null;

  /** The mappings of a final text go to a `mapper`, and those of a text with holes to its `marks`. */
  constructor(capacity: number, mapper: Mapper | null, marks: Marks | null = null) {
    this.#bytes = new Uint8Array(capacity + 64);
    this.hasMap = mapper !== null || (marks?.hasMappings ?? false);
    this.#mapper = mapper;
    this.#marks = marks;
  }

  /** The length of the current line, in UTF-16 code units. */
  get column(): number {
    return this.length - this.#columnOrigin;
  }

  /** The byte `distance` from the end, where 1 is the last; 0 before the start. */
  byteBefore(distance = 1): number {
    return this.length < distance ? 0 : this.#bytes[this.length - distance];
  }

  /** Says that what is written next comes from `offset`, unless that is -1, and was called `name` there. */
  mark(offset: number, name = ""): void {
    if (!this.hasMap || offset < 0) return;
    if (this.#mapper === null) this.#marks!.map(this.length, offset, name);
    else this.#mapper.add(this.length - this.#columnOrigin, 0, offset, name);
  }

  /** As {@link mark}, for a mapper that has no source text, and for what comes after `ahead` more columns. */
  markAt(ahead: number, line: number, column: number, name: string): void {
    this.#mapper!.add(this.length - this.#columnOrigin + ahead, line, column, name);
  }

  /** What is written next comes from the same place as what was marked last. */
  markAgain(): void {
    this.#mapper?.repeat(this.column);
  }

  /** Adds a name to the mark that has just been made. */
  nameMark(name: string): void {
    this.#mapper!.name(this.column, name);
  }

  markIndent(): void {
    this.#marks?.add(this.length, INDENT);
  }

  /** Takes back an ASCII character that is no line break. */
  dropLastByte(): void {
    this.#mapper?.retreat(this.column);
    this.length--;
  }

  /** Writes a range of UTF-8 that does not end inside a character, or between a CR and an LF. `isPlain` is ASCII on one line. */
  copy(source: Uint8Array, start: number, end: number, isPlain: boolean): void {
    const bytes = this.#reserve(end - start);
    if (isPlain && end - start > LONGEST_COPIED_BY_HAND) {
      bytes.set(source.subarray(start, end), this.length);
      this.length += end - start;
      return;
    }
    let length = this.length;
    for (let index = start; index < end; index++) {
      const code = bytes[length++] = source[index];
      if (code > CARRIAGE_RETURN && code < 0x80) continue;
      this.length = length;
      this.#noteCopied(code, source[index + 1]);
    }
    this.length = length;
  }

  /** Writes a short text that is most likely ASCII, and has no line break. */
  word(text: string): void {
    if (!this.asciiIf(text, IS_ANY)) this.text(text);
  }

  /** Writes an ASCII character that is no line break. */
  byte(code: number): void {
    if (this.length === this.#bytes.length) this.#bytes = grown(this.#bytes, 0);
    this.#bytes[this.length++] = code;
  }

  /** Writes ASCII text that has no line break. */
  ascii(text: string): void {
    const count = text.length;
    if (count === 1) return this.byte(text.charCodeAt(0));
    const start = this.length;
    const bytes = this.#reserve(count);
    for (let index = 0; index < count; index++) bytes[start + index] = text.charCodeAt(index);
    this.length = start + count;
  }

  /** Writes `text` if `allowed`, a table of 128 entries, is not 0 for any of its characters. Says whether it did. */
  asciiIf(text: string, allowed: Uint8Array): boolean {
    const start = this.length;
    const count = text.length;
    const bytes = this.#reserve(count);
    for (let index = 0; index < count; index++) {
      const code = text.charCodeAt(index);
      if (code > 127 || allowed[code] === 0) return false;
      bytes[start + index] = code;
    }
    this.length = start + count;
    return true;
  }

  /** As {@link asciiIf}, between double quotes. */
  quotedIf(text: string, allowed: Uint8Array): boolean {
    this.byte(DOUBLE_QUOTE);
    const isWritten = this.asciiIf(text, allowed);
    if (isWritten) this.byte(DOUBLE_QUOTE);
    else this.length--;
    return isWritten;
  }

  /** Writes `text` as far as it has only line feeds and what is `allowed`. Gives the number of characters written. */
  asciiLines(text: string, allowed: Uint8Array): number {
    const start = this.length;
    const bytes = this.#reserve(text.length);
    let index = 0;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === LINE_FEED) {
        this.length = start + index + 1;
        this.#endLine();
      } else if (code > 127 || allowed[code] === 0) break;
      bytes[start + index] = code;
    }
    this.length = start + index;
    return index;
  }

  /** Writes an ASCII character that is no line break, `count` times. */
  repeat(code: number, count: number): void {
    const bytes = this.#reserve(count);
    for (let index = 0; index < count; index++) bytes[this.length + index] = code;
    this.length += count;
  }

  newline(): void {
    this.byte(LINE_FEED);
    this.#endLine();
  }

  /** Writes any text. Half of a surrogate pair becomes U+FFFD. */
  text(text: string): void {
    this.#reserve(text.length * 3);
    for (let index = 0; index < text.length; index++) {
      const code = text.codePointAt(index)!;
      if (code < 0x80) this.#bytes[this.length++] = code;
      else this.#encode(code);
      if (code > 0xffff) index++;
      const endsLine = code === LINE_FEED || code === 0x2028 || code === 0x2029 ||
        (code === CARRIAGE_RETURN && text.charCodeAt(index + 1) !== LINE_FEED);
      if (endsLine) this.#endLine();
    }
  }

  finish(legalComments: readonly string[] = []): Printed {
    const mappings = this.#mapper === null ? null : this.#mapper.finish(this.column);
    return { bytes: this.#bytes.slice(0, this.length), mappings, legalComments };
  }

  #reserve(count: number): Uint8Array {
    if (this.length + count > this.#bytes.length) this.#bytes = grown(this.#bytes, this.length + count);
    return this.#bytes;
  }

  #endLine(): void {
    this.#columnOrigin = this.length;
    if (this.#mapper !== null) this.#mapper.endLine();
  }

  /** Keeps the column and the line right after a byte that is not plain ASCII. */
  #noteCopied(code: number, next: number): void {
    // Only the first byte of a character counts, but that of a surrogate pair counts twice.
    if (code >= 0xf0) this.#columnOrigin--;
    else if (code >= 0x80 && code < 0xc0) this.#columnOrigin++;
    const isSeparator = (code === 0xa8 || code === 0xa9) && this.byteBefore(2) === 0x80 && this.byteBefore(3) === 0xe2;
    if (code === LINE_FEED || isSeparator || (code === CARRIAGE_RETURN && next !== LINE_FEED)) this.#endLine();
  }

  #encode(codePoint: number): void {
    const code = codePoint >= 0xd800 && codePoint <= 0xdfff ? 0xfffd : codePoint;
    const trailing = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    const bytes = this.#bytes;
    bytes[this.length++] = (0xff80 >> trailing) | (code >> (6 * trailing));
    for (let shift = 6 * (trailing - 1); shift >= 0; shift -= 6) bytes[this.length++] = 0x80 | ((code >> shift) & 63);
    this.#columnOrigin += trailing === 1 ? 1 : 2;
  }
}

/** An output for final text. `sourceText` is what the offsets of its marks point into. */
export function outputFor(sourceText: string, withMap: boolean, inputMap: InputMap | null = null): Output {
  return new Output(sourceText.length, withMap ? new Mapper(sourceText, inputMap, sourceText.length >> 1) : null);
}
