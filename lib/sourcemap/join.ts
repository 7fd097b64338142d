// Every number in a source map is a delta from the one before, so moving a piece changes only its first segment and
// its first name. The rest is copied.
import type { Joined, JoinedMap, MappedSource, Mappings, Piece, SegmentState } from "./types.ts";
import { COMMA, grown, initialState, LONGEST_SEGMENT, readVlq, SEMICOLON, writeVlq } from "./vlq.ts";

/** Puts pieces end to end. A piece may start in the middle of a line. */
export function join(pieces: readonly Piece[], withMap: boolean): Joined {
  return { bytes: joinBytes(pieces), map: withMap ? joinMaps(pieces) : null };
}

function joinBytes(pieces: readonly Piece[]): Uint8Array {
  const encoder = new TextEncoder();
  // Encoding costs more for the call than for a short text, and the texts between modules repeat.
  const encodings = new Map<string, Uint8Array>();
  let length = 0;
  const parts = pieces.map((piece) => {
    let part = typeof piece === "string" ? encodings.get(piece) : piece.bytes;
    if (part === undefined) encodings.set(piece as string, part = encoder.encode(piece as string));
    length += part.length;
    return part;
  });
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

/** The map so far. */
interface Draft {
  encoded: Uint8Array;
  length: number;
  /** Where the next piece starts in its line. */
  column: number;
  /** Whether the last segment is on the current line and has a source. */
  isInsideSegment: boolean;
  readonly last: SegmentState;
  readonly sources: (MappedSource & { readonly piece: number })[];
  readonly names: string[];
}

function joinMaps(pieces: readonly Piece[]): JoinedMap {
  let capacity = 0;
  for (const piece of pieces) {
    capacity += 2 * LONGEST_SEGMENT + (typeof piece === "string" ? 0 : piece.mappings?.encoded.length ?? 0);
  }
  const draft: Draft = {
    encoded: new Uint8Array(capacity),
    length: 0,
    column: 0,
    isInsideSegment: false,
    last: initialState(),
    sources: [],
    names: [],
  };
  pieces.forEach((piece, index) => {
    if (typeof piece === "string") appendUnmapped(draft, piece);
    else if (piece.mappings === null) appendUnmapped(draft, new TextDecoder().decode(piece.bytes));
    else appendMapped(draft, piece.mappings, index);
  });
  return { mappings: draft.encoded.subarray(0, draft.length), sources: draft.sources, names: draft.names };
}

function reserve(draft: Draft, count: number): void {
  if (draft.length + count > draft.encoded.length) draft.encoded = grown(draft.encoded, draft.length + count);
}

function appendNumber(draft: Draft, value: number): void {
  draft.length = writeVlq(draft.encoded, draft.length, value);
}

function appendBytes(draft: Draft, bytes: Uint8Array): void {
  draft.encoded.set(bytes, draft.length);
  draft.length += bytes.length;
}

function appendLineBreak(draft: Draft): void {
  reserve(draft, 1);
  draft.encoded[draft.length++] = SEMICOLON;
  draft.column = 0;
  draft.last.generatedColumn = -1;
  draft.isInsideSegment = false;
}

function startSegment(draft: Draft, column: number): void {
  const previous = draft.last.generatedColumn;
  if (previous >= 0) draft.encoded[draft.length++] = COMMA;
  appendNumber(draft, column - Math.max(previous, 0));
  draft.last.generatedColumn = column;
}

/** Keeps text with no source from passing for the end of the module before it. */
function closeSegment(draft: Draft): void {
  if (!draft.isInsideSegment) return;
  reserve(draft, LONGEST_SEGMENT);
  startSegment(draft, draft.column);
  draft.isInsideSegment = false;
}

function appendUnmapped(draft: Draft, text: string): void {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 13 && text.charCodeAt(index + 1) === 10) continue;
    if (code === 10 || code === 13 || code === 0x2028 || code === 0x2029) {
      appendLineBreak(draft);
    } else {
      closeSegment(draft);
      draft.column++;
    }
  }
}

function appendMapped(draft: Draft, mappings: Mappings, piece: number): void {
  const { encoded, lineBreaks, endColumn } = mappings;
  const cursor = { offset: 0 };
  const startsMapped = encoded[0] === 65; // "A", a delta of 0
  if (!startsMapped && (lineBreaks > 0 || endColumn > 0)) closeSegment(draft);
  for (; encoded[cursor.offset] === SEMICOLON; cursor.offset++) appendLineBreak(draft);
  if (cursor.offset < encoded.length) {
    const lastLineStart = lineBreaks === 0 ? draft.column : 0;
    appendSegments(draft, mappings, cursor);
    draft.isInsideSegment = mappings.last.generatedColumn >= 0;
    draft.last.generatedColumn = draft.isInsideSegment ? lastLineStart + mappings.last.generatedColumn : -1;
    for (const source of mappings.sources) draft.sources.push({ ...source, piece });
    for (const name of mappings.names) draft.names.push(name);
  }
  draft.column = lineBreaks === 0 ? draft.column + endColumn : endColumn;
}

function appendSegments(draft: Draft, mappings: Mappings, cursor: { offset: number }): void {
  const { encoded, firstNameOffset } = mappings;
  const { last } = draft;
  reserve(draft, encoded.length + LONGEST_SEGMENT);
  startSegment(draft, draft.column + readVlq(encoded, cursor));
  appendNumber(draft, draft.sources.length + readVlq(encoded, cursor) - last.source);
  appendNumber(draft, readVlq(encoded, cursor) - last.line);
  appendNumber(draft, readVlq(encoded, cursor) - last.column);
  if (firstNameOffset >= 0) {
    appendBytes(draft, encoded.subarray(cursor.offset, firstNameOffset));
    cursor.offset = firstNameOffset;
    appendNumber(draft, draft.names.length + readVlq(encoded, cursor) - last.name);
    last.name = draft.names.length + mappings.last.name;
  }
  appendBytes(draft, encoded.subarray(cursor.offset));
  last.source = draft.sources.length + mappings.last.source;
  last.line = mappings.last.line;
  last.column = mappings.last.column;
}
