import { decodeText } from "../../diagnostics/decode.ts";
import { diagnostic, Refusal } from "../../diagnostics/messages.ts";
import { dirname } from "../../host/path.ts";
import { inlineMapText, type MapComment, mapCommentOf } from "../../pipeline/input_maps.ts";
import { readSource } from "../../pipeline/input.ts";
import type { Module, Unit } from "../graph.ts";
import type { Session } from "../session.ts";
import { pathOfUrl, splitSuffix } from "../urls.ts";
import { readContents } from "./loading.ts";

export function mapCommentIn({ script, stylesheet, job }: Unit): MapComment | null {
  if (script !== null) return script.mapComment;
  const range = stylesheet?.sourceMappingURL;
  return range === undefined ? null : mapCommentOf(readSource(job).source, range, job.settings);
}

/** Reads the map that a module's `sourceMappingURL` comment names. */
export function findInputMap(session: Session, module: Module): Module["inputMap"] {
  const comment = mapCommentIn(module.unit!);
  if (comment === null) return null;
  // A plugin may resolve a file's imports from elsewhere, but its map is still beside it.
  const directory = module.identity.namespace === "file" ? dirname(module.identity.path) : module.resolveDir;
  if (comment.url.startsWith("data:")) {
    const text = inlineMapText(comment, module.loadMessages);
    return text === null ? null : { text, directory };
  }
  const path = pathOfUrl(splitSuffix(comment.url).written, directory);
  if (path === null) return null;
  try {
    return { text: decodeText(readContents(session, path), path).text, directory: dirname(path) };
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    // Packages often name maps that they do not ship.
    const severity = session.files.kind(path) === "file" ? "warning" : "debug";
    module.loadMessages.push(diagnostic(severity, "missing-source-map", thrown.message, comment.location));
    return null;
  }
}
