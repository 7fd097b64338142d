import { Log, type Range } from "../diagnostics/log.ts";
import { type Diagnostic, diagnostic, type Location, type Source } from "../diagnostics/messages.ts";
import type { Settings } from "../options/settings.ts";
import type { InputMap } from "../sourcemap/types.ts";
import { toText } from "./bytes.ts";
import { fromDataUrl } from "./data_urls.ts";
import type { Extras } from "./extras.ts";

/** A file's `sourceMappingURL` comment. */
export interface MapComment {
  readonly url: string;
  readonly location: Location;
}

/** Null also when no source map is wanted. */
export function mapCommentOf(source: Source, range: Range | undefined, { sourcemap }: Settings): MapComment | null {
  if (range === undefined || sourcemap === "none") return null;
  return { url: source.text.slice(range.start, range.end), location: new Log(source).locate(range) };
}

function brokenMap({ location }: MapComment, reason: string): Diagnostic {
  return diagnostic("warning", "invalid-source-mappings", `This source map is not used: ${reason}`, location);
}

/** The text of the map that a comment holds as a `data:` URL; null when it holds none. */
export function inlineMapText(comment: MapComment, messages: Diagnostic[]): string | null {
  const data = fromDataUrl(comment.url);
  if (data === null) return null;
  if (data.bytes === null) messages.push(brokenMap(comment, "its data is not valid base64"));
  return data.bytes && toText(data.bytes);
}

/** `map` is as `parseInputMap` gave it. */
export function usableMap(map: InputMap | string, comment: MapComment, messages: Diagnostic[]): InputMap | null {
  // Tools write a map with nothing in it when they have none to give.
  if (typeof map !== "string") return map.sources.length === 0 ? null : map;
  messages.push(brokenMap(comment, map));
  return null;
}

/** Without a file system, only a map that the comment itself holds can be read. */
export function inlineMapOf(comment: MapComment | null, extras: Extras, messages: Diagnostic[]): InputMap | null {
  const text = comment && inlineMapText(comment, messages);
  return text === null ? null : usableMap(extras.parseInputMap!(text), comment!, messages);
}
