// An entry is JSON and some runs of bytes: their number, their lengths, and then themselves.
const ENCODER = new TextEncoder();
const DECODER = new TextDecoder();
const WORD = 4;

export interface Entry<Data> {
  readonly data: Data;
  /** Views of the bytes that were decoded. */
  readonly blobs: readonly Uint8Array[];
}

/** Gives the entry in pieces, which are not copied until they are written. */
export function encodeEntry(data: unknown, blobs: readonly (readonly Uint8Array[])[]): Uint8Array[] {
  const all = [[ENCODER.encode(JSON.stringify(data))], ...blobs];
  const header = new DataView(new ArrayBuffer(WORD * (all.length + 1)));
  const pieces: Uint8Array[] = [new Uint8Array(header.buffer)];
  header.setUint32(0, all.length, true);
  all.forEach((blob, index) => {
    header.setUint32(WORD * (index + 1), lengthOf(blob), true);
    for (const piece of blob) pieces.push(piece);
  });
  return pieces;
}

/** The bytes must be those of an entry, as their checksum shows. */
export function decodeEntry<Data>(bytes: Uint8Array): Entry<Data> {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = header.getUint32(0, true);
  const blobs: Uint8Array[] = [];
  for (let index = 0, offset = WORD * (count + 1); index < count; index++) {
    blobs.push(bytes.subarray(offset, offset += header.getUint32(WORD * (index + 1), true)));
  }
  return { data: JSON.parse(DECODER.decode(blobs.shift())), blobs };
}

export function lengthOf(pieces: readonly Uint8Array[]): number {
  return pieces.reduce((length, piece) => length + piece.length, 0);
}
