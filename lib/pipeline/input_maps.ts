import type { Range } from "../diagnostics/log.ts";
import { Log } from "../diagnostics/log.ts";
import { type Diagnostic, diagnostic, type Location, type Source } from "../diagnostics/messages.ts";
import { type InputMap, parseInputMap } from "../sourcemap/input_map.ts";
import { toText } from "./bytes.ts";
import { fromDataUrl } from "./data_urls.ts";

/** A file's `sourceMappingURL` comment. */
export interface MapComment {
  readonly url: string;
  readonly location: Location;
}

export function mapCommentOf(source: Source, range: Range | undefined): MapComment | null {
  if (range === undefined) return null;
  return { url: source.text.slice(range.start, range.end), location: new Log(source).locate(range) };
}

export function brokenMap({ location }: MapComment, reason: string): Diagnostic {
  return diagnostic("warning", "invalid-source-mappings", `This source map is not used: ${reason}`, location);
}

/** The text of the map that a comment holds as a `data:` URL; null when it holds none. */
export function inlineMapText(comment: MapComment, messages: Diagnostic[]): string | null {
  const data = fromDataUrl(comment.url);
  if (data === null) return null;
  if (data.bytes === null) messages.push(brokenMap(comment, "its data is not valid base64"));
  return data.bytes && toText(data.bytes);
}

export function readInputMap(text: string, comment: MapComment, messages: Diagnostic[]): InputMap | null {
  const map = parseInputMap(text);
  if (typeof map !== "string") return map;
  messages.push(brokenMap(comment, map));
  return null;
}
