const UNITS = ["B", "kB", "MB", "GB"];

/** A number of bytes as people read it, in powers of 1,000. */
export function formatSize(bytes: number): string {
  let size = bytes;
  let unit = 0;
  for (; size >= 1000 && unit < UNITS.length - 1; unit++) size /= 1000;
  return `${unit === 0 ? size : size.toFixed(1)} ${UNITS[unit]}`;
}

export function lengthOf(pieces: readonly Uint8Array[]): number {
  return pieces.reduce((length, piece) => length + piece.length, 0);
}

/** The report needs the bytes behind a metafile's sizes, to compress them. Neither JSON nor a comparison sees this key. */
const BYTES = Symbol("bytes");

export function withBytes<Entry extends object>(entry: Entry, pieces: readonly Uint8Array[]): Entry {
  return Object.defineProperty(entry, BYTES, { value: pieces });
}

export function bytesBehind(entry: object): readonly Uint8Array[] {
  return (entry as { [BYTES]: readonly Uint8Array[] })[BYTES];
}
