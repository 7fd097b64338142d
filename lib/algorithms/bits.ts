// Sets of small numbers, as bits. Those that are compared or joined have the same capacity.

export type Bits = Uint32Array;

export function emptyBits(capacity: number): Bits {
  return new Uint32Array((capacity + 31) >>> 5);
}

export function addBit(bits: Bits, member: number): void {
  bits[member >>> 5] |= 1 << (member & 31);
}

export function addBits(bits: Bits, others: Bits): void {
  for (let word = 0; word < bits.length; word++) bits[word] |= others[word];
}

export function hasBit(bits: Bits, member: number): boolean {
  return (bits[member >>> 5] & 1 << (member & 31)) !== 0;
}

/** How many members of `bits` are not in `others`. */
export function countMissing(bits: Bits, others: Bits): number {
  let count = 0;
  for (let word = 0; word < bits.length; word++) {
    for (let rest = bits[word] & ~others[word]; rest !== 0; rest &= rest - 1) count++;
  }
  return count;
}
