/** A range of the source, in UTF-16 offsets. Both are -1 on a node that has no place in the source. */
export interface Span {
  /** The offset of its first character. */
  readonly start: number;
  /** The offset after its last character. */
  readonly end: number;
}

/** The offset of a node that has no place in the source. */
export const NOWHERE = -1;
