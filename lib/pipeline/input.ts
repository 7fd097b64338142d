import { decodeText } from "../diagnostics/decode.ts";
import type { Diagnostic, Source } from "../diagnostics/messages.ts";
import { toBytes } from "./bytes.ts";

/** A file as it was read, or as a plugin or a caller gave it. */
export interface Input {
  /** The name that messages show. */
  readonly path: string;
  readonly contents: string | Uint8Array;
}

export function bytesOf(contents: string | Uint8Array): Uint8Array {
  return typeof contents === "string" ? toBytes(contents) : contents;
}

export function readSource({ path, contents }: Input): { source: Source; messages: Diagnostic[] } {
  if (typeof contents === "string") {
    return { source: { path, text: contents.charCodeAt(0) === 0xfeff ? contents.slice(1) : contents }, messages: [] };
  }
  const { text, problem } = decodeText(contents, path);
  return { source: { path, text }, messages: problem === null ? [] : [problem] };
}
