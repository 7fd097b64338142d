/** A range of the source, in UTF-16 offsets. Both are -1 on a node that has no place in the source. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The offset of a node that has no place in the source. */
export const NOWHERE = -1;
