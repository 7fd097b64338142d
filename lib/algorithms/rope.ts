/** Small enough to stay in the processor's cache, and large enough that calls to the system are few. */
const BATCH_SIZE = 256 << 10;

/**
 * Bytes in pieces, which are joined only if somebody needs them in one array. A source map holds the text of every
 * source, and most are only written to a file, or never read at all.
 */
export class Rope {
  readonly length: number;
  #pieces: readonly Uint8Array[];

  constructor(pieces: readonly Uint8Array[]) {
    this.#pieces = pieces;
    this.length = pieces.reduce((length, piece) => length + piece.length, 0);
  }

  get pieces(): readonly Uint8Array[] {
    return this.#pieces;
  }

  /** The same array at every call. */
  joined(): Uint8Array {
    if (this.#pieces.length === 1) return this.#pieces[0];
    const bytes = new Uint8Array(this.length);
    let offset = 0;
    for (const piece of this.#pieces) {
      bytes.set(piece, offset);
      offset += piece.length;
    }
    this.#pieces = [bytes];
    return bytes;
  }

  /** The bytes in runs that are worth writing. Each may be overwritten by the next. */
  *batches(): Generator<Uint8Array> {
    if (this.#pieces.length === 1) return yield this.#pieces[0];
    const batch = new Uint8Array(Math.min(this.length, BATCH_SIZE));
    let filled = 0;
    for (const piece of this.#pieces) {
      if (filled > 0 && filled + piece.length > batch.length) {
        yield batch.subarray(0, filled);
        filled = 0;
      }
      if (piece.length > batch.length) yield piece;
      else {
        batch.set(piece, filled);
        filled += piece.length;
      }
    }
    if (filled > 0) yield batch.subarray(0, filled);
  }
}
