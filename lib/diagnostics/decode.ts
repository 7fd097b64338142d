import { decodeAsDeclared } from "./declared_encoding.ts";
import { Log } from "./log.ts";
import { type Diagnostic, note } from "./messages.ts";

export interface DecodedText {
  readonly text: string;
  /** A warning, when some bytes are not text and have become U+FFFD. */
  readonly problem: Diagnostic | null;
}

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** It strips a byte-order mark, and keeps nothing from one call to the next. */
const UTF8 = new TextDecoder();

const SAMPLE_LENGTH = 512;

/** Without a mark, UTF-16 shows itself in code: most characters are ASCII, so every other byte is zero. */
function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if ((bytes[0] === 0) === (bytes[1] === 0) || bytes.length % 2 !== 0) return "utf-8";
  const zeroOffset = bytes[0] === 0 ? 0 : 1;
  const length = Math.min(bytes.length, SAMPLE_LENGTH);
  let asciiUnits = 0;
  for (let index = 0; index < length; index += 2) {
    if (bytes[index] === 0 && bytes[index + 1] === 0) return "utf-8";
    if (bytes[index + zeroOffset] === 0) asciiUnits++;
  }
  if (asciiUnits * 3 < length / 2) return "utf-8";
  return zeroOffset === 1 ? "utf-16le" : "utf-16be";
}

/** The first U+FFFD in `text` that the file did not spell out itself, and the byte that it stands for. */
function firstInvalidByte(bytes: Uint8Array, text: string): { offset: number; byte: number } {
  let position = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  let offset = 0;
  for (; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    const isSpelledOut = bytes[position] === 0xef && bytes[position + 1] === 0xbf && bytes[position + 2] === 0xbd;
    if (code === 0xfffd && !isSpelledOut) break;
    position += code < 0x80 ? 1 : code < 0x800 || (code & 0xf800) === 0xd800 ? 2 : 3;
  }
  return { offset, byte: bytes[position] };
}

function withWarning(text: string, path: string, offset: number, cause: string, advice: string): DecodedText {
  const log = new Log({ path, text });
  log.warning("invalid-utf8", { start: offset, end: offset + 1 }, cause, [note(advice)]);
  return { text, problem: log.messages[0] };
}

function isValidUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function asBrokenUtf8(bytes: Uint8Array, text: string, path: string): DecodedText {
  const { offset, byte } = firstInvalidByte(bytes, text);
  const hex = byte.toString(16).toUpperCase();
  const cause = `This file is not valid UTF-8: the byte 0x${hex} is no character here, and was read as U+FFFD`;
  const advice = "It may be in an older encoding such as Windows-1252 or Shift JIS, or cut short. Save it as UTF-8.";
  return withWarning(text, path, offset, cause, advice);
}

function decodeUtf16(bytes: Uint8Array, encoding: Encoding, path: string): DecodedText {
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), problem: null };
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const cause = "This file is not valid UTF-16: half a character is missing here, and the rest was read as U+FFFD";
    return withWarning(text, path, text.indexOf("\ufffd"), cause, "It may be cut short. Save it as UTF-8.");
  }
}

/** The text of a file in UTF-8 or UTF-16, without its byte-order mark. `path` is the name that a warning shows. */
export function decodeText(bytes: Uint8Array, path: string): DecodedText {
  const encoding = encodingOf(bytes);
  if (encoding !== "utf-8") return decodeUtf16(bytes, encoding, path);
  // A decoder that throws is slower, so it is asked only about text that may have had a bad byte.
  const text = UTF8.decode(bytes);
  if (!text.includes("\ufffd") || isValidUtf8(bytes)) return { text, problem: null };
  const declared = bytes[0] === 0xef ? null : decodeAsDeclared(bytes, path);
  return declared === null ? asBrokenUtf8(bytes, text, path) : { text: declared, problem: null };
}
