// XXH64 in plain JavaScript, for `buildSync`: the WebAssembly one can only be started asynchronously.

const PRIME_1 = 0x9e3779b185ebca87n;
const PRIME_2 = 0xc2b2ae3d27d4eb4fn;
const PRIME_3 = 0x165667b19e3779f9n;
const PRIME_4 = 0x85ebca77c2b2ae63n;
const PRIME_5 = 0x27d4eb2f165667c5n;
const STRIPE = 32;

function wrap(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}

function rotate(value: bigint, bits: bigint): bigint {
  return wrap(value << bits) | value >> 64n - bits;
}

function mix(accumulator: bigint, lane: bigint): bigint {
  return wrap(rotate(wrap(accumulator + lane * PRIME_2), 31n) * PRIME_1);
}

function hashStripes(view: DataView, end: number): bigint {
  const lanes = BigUint64Array.of(PRIME_1 + PRIME_2, PRIME_2, 0n, -PRIME_1);
  for (let offset = 0; offset < end; offset += 8) {
    const lane = offset >> 3 & 3;
    lanes[lane] = mix(lanes[lane], view.getBigUint64(offset, true));
  }
  const sum = wrap(rotate(lanes[0], 1n) + rotate(lanes[1], 7n) + rotate(lanes[2], 12n) + rotate(lanes[3], 18n));
  return lanes.reduce((hash, lane) => wrap((hash ^ mix(0n, lane)) * PRIME_1 + PRIME_4), sum);
}

export function xxh64(bytes: Uint8Array): bigint {
  const { length } = bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  let offset = length - length % STRIPE;
  let hash = wrap((offset > 0 ? hashStripes(view, offset) : PRIME_5) + BigInt(length));
  for (; offset + 8 <= length; offset += 8) {
    hash = wrap(rotate(hash ^ mix(0n, view.getBigUint64(offset, true)), 27n) * PRIME_1 + PRIME_4);
  }
  for (; offset + 4 <= length; offset += 4) {
    hash = wrap(rotate(hash ^ wrap(BigInt(view.getUint32(offset, true)) * PRIME_1), 23n) * PRIME_2 + PRIME_3);
  }
  for (; offset < length; offset++) hash = wrap(rotate(hash ^ wrap(BigInt(bytes[offset]) * PRIME_5), 11n) * PRIME_1);
  hash = wrap((hash ^ hash >> 33n) * PRIME_2);
  hash = wrap((hash ^ hash >> 29n) * PRIME_3);
  return hash ^ hash >> 32n;
}
