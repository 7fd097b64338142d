import { fromBase64, toBase64, toBytes, toText } from "./bytes.ts";
import { mediaTypeOf } from "./media_types.ts";

/** URL parsers drop tabs and line breaks, and trim control characters and spaces from the end. */
function percentEscape(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) <= 32) end--;
  const escape = (character: string): string => encodeURIComponent(character);
  return text.slice(0, end).replace(/[\t\n\r#]|%(?=[\da-f]{2})/gi, escape) + escape(text.slice(end));
}

/** The shorter of the two forms of `data:` URL for a file. */
export function toDataUrl(path: string, bytes: Uint8Array): string {
  const type = mediaTypeOf(path, bytes).replace("; ", ";");
  const encoded = `data:${type};base64,${toBase64(bytes)}`;
  const text = toText(bytes);
  if (text.includes("\ufffd")) return encoded;
  const escaped = `data:${type},${percentEscape(text)}`;
  return escaped.length < encoded.length ? escaped : encoded;
}

/** `name` may end in the query or fragment that the file was imported with. A fragment alone stays in the URL. */
export function dataUrlOfImport(name: string, bytes: Uint8Array): string {
  const suffix = /\.\w+([?#][^/]*)$/.exec(name)?.[1] ?? "";
  return toDataUrl(name.slice(0, name.length - suffix.length), bytes) + (suffix.startsWith("#") ? suffix : "");
}

export interface DataUrl {
  /** In lower case, without parameters. */
  readonly mediaType: string;
  /** Null when the data is not the base64 that it claims to be. */
  readonly bytes: Uint8Array | null;
}

function percentDecode(text: string): Uint8Array {
  const bytes = toBytes(text);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const digits = bytes[index] === 37 ? String.fromCharCode(bytes[index + 1], bytes[index + 2]) : "";
    const isEscape = digits !== "" && /^[\da-f]{2}$/i.test(digits);
    bytes[length++] = isEscape ? parseInt(digits, 16) : bytes[index];
    if (isEscape) index += 2;
  }
  return bytes.subarray(0, length);
}

/** Null when `url` is no `data:` URL. */
export function fromDataUrl(url: string): DataUrl | null {
  const comma = url.startsWith("data:") ? url.indexOf(",") : -1;
  if (comma === -1) return null;
  const header = url.slice("data:".length, comma).toLowerCase();
  const data = url.slice(comma + 1);
  const bytes = header.endsWith(";base64") ? fromBase64(data.replace(/%3d/gi, "=")) : percentDecode(data);
  return { mediaType: header.split(";")[0], bytes };
}
