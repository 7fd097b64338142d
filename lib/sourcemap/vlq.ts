import { inMebibytes, LARGEST_OUTPUT } from "../diagnostics/limits.ts";
import { refuse } from "../diagnostics/messages.ts";
import type { SegmentState } from "./types.ts";

const DIGITS = Uint8Array.from(
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",
  (digit) => digit.charCodeAt(0),
);
export const HAS_MORE = 32;

export const COMMA = 44;
export const SEMICOLON = 59;

/** The most bytes that a comma and a segment of five 32-bit numbers take. */
export const LONGEST_SEGMENT = 36;

export function initialState(): SegmentState {
  return { generatedColumn: -1, source: 0, line: 0, column: 0, name: 0 };
}

/** Writes `value` as base-64 VLQ at `offset`, where there must be room, and gives the offset after it. */
export function writeVlq(bytes: Uint8Array, offset: number, value: number): number {
  let rest = value < 0 ? (-value << 1) | 1 : value << 1;
  while (rest >= HAS_MORE) {
    bytes[offset++] = DIGITS[(rest & 31) | HAS_MORE];
    rest >>>= 5;
  }
  bytes[offset] = DIGITS[rest];
  return offset + 1;
}

export function digitValue(code: number): number {
  if (code >= 97) return code - 71;
  if (code >= 65) return code - 65;
  if (code >= 48) return code + 4;
  return code === 43 ? 62 : 63;
}

/** Reads a number that {@link writeVlq} wrote, and moves the cursor past it. */
export function readVlq(bytes: Uint8Array, cursor: { offset: number }): number {
  let value = 0;
  for (let shift = 0, digit = HAS_MORE; digit >= HAS_MORE; shift += 5) {
    digit = digitValue(bytes[cursor.offset++]);
    value |= (digit & 31) << shift;
  }
  return value & 1 ? -(value >>> 1) : value >>> 1;
}

/** A copy of `bytes` with room for at least `needed`. */
export function grown(bytes: Uint8Array, needed: number): Uint8Array {
  if (needed > LARGEST_OUTPUT || bytes.length >= LARGEST_OUTPUT) {
    refuse(`The output is too large: the limit for one module is ${inMebibytes(LARGEST_OUTPUT)}`);
  }
  const larger = new Uint8Array(Math.min(Math.max(needed, bytes.length * 2), LARGEST_OUTPUT));
  larger.set(bytes);
  return larger;
}
