// Looking places up in a decoded input map.

/** The number of values in one of {@link InputMap.segments}, and the index of each. */
export const SEGMENT_SIZE = 6;
export const GENERATED_LINE = 0;
export const GENERATED_COLUMN = 1;
export const SOURCE = 2;
export const LINE = 3;
export const COLUMN = 4;
export const NAME = 5;

/** The offset of the segment that covers a place in the generated text, or -1 when no source does. */
export function findSegment(segments: Int32Array, line: number, column: number): number {
  let low = 0;
  let high = segments.length / SEGMENT_SIZE;
  while (low < high) {
    const middle = (low + high) >> 1;
    const middleLine = segments[middle * SEGMENT_SIZE + GENERATED_LINE];
    const isAtOrBefore = middleLine < line ||
      (middleLine === line && segments[middle * SEGMENT_SIZE + GENERATED_COLUMN] <= column);
    if (isAtOrBefore) low = middle + 1;
    else high = middle;
  }
  const offset = (low - 1) * SEGMENT_SIZE;
  return low > 0 && segments[offset + GENERATED_LINE] === line && segments[offset + SOURCE] >= 0 ? offset : -1;
}
