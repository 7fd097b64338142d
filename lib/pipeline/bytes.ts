import { inMebibytes, LARGEST_TEXT } from "../diagnostics/limits.ts";
import { refuse } from "../diagnostics/messages.ts";

const ENCODER = new TextEncoder();
// A leading U+FEFF in our own output is content, not a byte-order mark.
const DECODER = new TextDecoder("utf-8", { ignoreBOM: true });

export function toBytes(text: string): Uint8Array {
  return ENCODER.encode(text);
}

export function toText(bytes: Uint8Array): string {
  if (bytes.length > LARGEST_TEXT) {
    refuse(`The output is too large for one string: the limit is ${inMebibytes(LARGEST_TEXT)}. Build it to a file`);
  }
  return DECODER.decode(bytes);
}

export function concatenate(parts: readonly (Uint8Array | string)[]): Uint8Array {
  const arrays = parts.map((part) => typeof part === "string" ? toBytes(part) : part);
  const joined = new Uint8Array(arrays.reduce((length, array) => length + array.length, 0));
  let offset = 0;
  for (const array of arrays) {
    joined.set(array, offset);
    offset += array.length;
  }
  return joined;
}

export function sameBytes(first: Uint8Array, second: Uint8Array): boolean {
  if (first === second) return true;
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) if (first[index] !== second[index]) return false;
  return true;
}

const BASE64 = toBytes("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
const PADDING = "=".charCodeAt(0);

/** Base64 as ASCII bytes, which spares a large inline source map from becoming a string. */
export function toBase64Bytes(bytes: Uint8Array): Uint8Array {
  const encoded = new Uint8Array(Math.ceil(bytes.length / 3) * 4);
  for (let from = 0, to = 0; from < bytes.length; from += 3, to += 4) {
    const hasSecond = from + 1 < bytes.length;
    const hasThird = from + 2 < bytes.length;
    const group = bytes[from] << 16 | (hasSecond ? bytes[from + 1] << 8 : 0) | (hasThird ? bytes[from + 2] : 0);
    encoded[to] = BASE64[group >> 18];
    encoded[to + 1] = BASE64[group >> 12 & 63];
    encoded[to + 2] = hasSecond ? BASE64[group >> 6 & 63] : PADDING;
    encoded[to + 3] = hasThird ? BASE64[group & 63] : PADDING;
  }
  return encoded;
}

export function toBase64(bytes: Uint8Array): string {
  return toText(toBase64Bytes(bytes));
}

/** Null when `text` is not base64. */
export function fromBase64(text: string): Uint8Array | null {
  try {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length);
    for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
    return bytes;
  } catch {
    return null;
  }
}
