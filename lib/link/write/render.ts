import { quote } from "../../ast/quote.ts";
import type { Settings } from "../../options/settings.ts";
import type { Chunk } from "../types.ts";

/** The text around a chunk's modules. */
export interface RenderedChunk {
  /** The `#!` line without its line break, or "". */
  readonly hashbang: string;
  readonly header: string;
  readonly footer: string;
}

/** Writes a chunk's header and footer. `urls` has one URL for each of the chunk's references. */
export function renderChunk(chunk: Chunk, urls: readonly string[], settings: Settings): RenderedChunk {
  const render = (pieces: Chunk["header"]) =>
    pieces.map((piece) => typeof piece === "string" ? piece : quote(urls[piece], settings.asciiOnly)).join("");
  return { hashbang: chunk.hashbang, header: render(chunk.header), footer: render(chunk.footer) };
}
