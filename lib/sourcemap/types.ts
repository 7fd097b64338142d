/** A source that mappings point into. */
export interface MappedSource {
  /** As an input map spells it, with its `sourceRoot`; "" when it gives no name; null for the module's own file. */
  readonly path: string | null;
  /** From the input map; null when it has none, and for the module's own file. */
  readonly content: string | null;
  /** Whether the input map has it in its `ignoreList`. */
  readonly isIgnored: boolean;
}

/** The mappings of one printed text. They can be joined to others without being decoded. It is plain data. */
export interface Mappings {
  readonly sources: readonly MappedSource[];
  readonly names: readonly string[];
  /** The `mappings` field that the text would have as a file of its own, as ASCII. Its first segment has a source. */
  readonly encoded: Uint8Array;
  /** Where in `encoded` the first name's index starts, or -1. */
  readonly firstNameOffset: number;
  /** The values that the next segment's deltas would count from. */
  readonly last: SegmentState;
  /** The number of line breaks in the text. */
  readonly lineBreaks: number;
  /** The length of the text's last line, in UTF-16 code units. */
  readonly endColumn: number;
}

/** The latest value of each field of a segment. */
export interface SegmentState {
  /** -1 when the current line has no segment yet. */
  generatedColumn: number;
  source: number;
  line: number;
  column: number;
  name: number;
}

/** A source map that came with an input file, decoded. It is plain data. */
export interface InputMap {
  readonly sources: readonly MappedSource[];
  readonly names: readonly string[];
  /** Sorted. Each has six numbers: generated line and column, source (or -1), line, column, name (or -1). */
  readonly segments: Int32Array;
}

/** One module's output. It can stand anywhere in a file. It is plain data, and its buffers can be transferred. */
export interface Printed {
  /** UTF-8. */
  readonly bytes: Uint8Array;
  readonly mappings: Mappings | null;
  /** Those that `legalComments` has taken out of the code, without repeats. */
  readonly legalComments: readonly string[];
  /** Whether it starts with a `var` that lacks its keyword, and ends with one that lacks its semicolon. */
  readonly seams?: { readonly start: boolean; readonly end: boolean };
}

/** A part of an output file: a module's output, or text with no source. */
export type Piece = Printed | string;

/** Pieces, joined. */
export interface Joined {
  readonly bytes: Uint8Array;
  /** Null when no map was asked for. */
  readonly map: JoinedMap | null;
}

export interface JoinedMap {
  /** The `mappings` field, as ASCII. */
  readonly mappings: Uint8Array;
  /** Each source with the index of the piece that it came from. */
  readonly sources: readonly (MappedSource & { readonly piece: number })[];
  readonly names: readonly string[];
}
