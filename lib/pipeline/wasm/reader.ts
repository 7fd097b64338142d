// Reads the values that a WebAssembly binary is made of.

/** Says what is wrong with a binary, and at which byte. */
export class Malformed extends Error {
  readonly offset: number;

  constructor(cause: string, offset: number) {
    super(cause);
    this.offset = offset;
  }
}

/** The longest integer has 64 bits, of which each byte holds 7. */
const MOST_INTEGER_BYTES = 10;

export class Reader {
  offset: number;
  readonly #bytes: Uint8Array;
  readonly #end: number;

  constructor(bytes: Uint8Array, start = 0, end = bytes.length) {
    this.#bytes = bytes;
    this.offset = start;
    this.#end = end;
  }

  get isAtEnd(): boolean {
    return this.offset === this.#end;
  }

  fail(cause: string, offset = this.offset): never {
    throw new Malformed(cause, offset);
  }

  /** Moves past `length` bytes, and gives where they start. */
  skip(length: number): number {
    if (length > this.#end - this.offset) {
      this.fail(this.#end === this.#bytes.length ? "it is cut short" : "a section holds more than its size says");
    }
    this.offset += length;
    return this.offset - length;
  }

  byte(): number {
    return this.#bytes[this.skip(1)];
  }

  integer(): number {
    let value = 0;
    for (let place = 0; place < MOST_INTEGER_BYTES; place++) {
      const byte = this.byte();
      value += (byte & 0x7f) * 2 ** (7 * place);
      if (byte < 0x80) return value;
    }
    this.fail("an integer is too long");
  }

  /** A reader for a stretch that starts with its length. */
  stretch(): Reader {
    const start = this.skip(this.integer());
    return new Reader(this.#bytes, start, this.offset);
  }

  name(): string {
    const start = this.skip(this.integer());
    try {
      return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(
        this.#bytes.subarray(start, this.offset),
      );
    } catch {
      this.fail("a name is not UTF-8", start);
    }
  }

  /** A count and so many items, which must fill the rest. */
  list<Item>(read: (reader: Reader) => Item): Item[] {
    const items: Item[] = [];
    for (let count = this.integer(); count > 0; count--) items.push(read(this));
    if (!this.isAtEnd) this.fail("a section holds less than its size says");
    return items;
  }
}
