// Turns drafts into files, and sees that they harm neither each other nor the inputs.
import { Rope } from "../../algorithms/rope.ts";
import { type Diagnostic, error, note } from "../../diagnostics/messages.ts";
import { createFileView } from "../../host/file_view.ts";
import { fold } from "../../host/listing.ts";
import { basename, join } from "../../host/path.ts";
import { ignoresCase } from "../../host/spelling.ts";
import { withLinks } from "../../pipeline/assemble.ts";
import { sameBytes, toBytes } from "../../pipeline/bytes.ts";
import { type Config, shownPath } from "../config.ts";
import { type Delivery, STDOUT } from "../delivery.ts";
import type { Graph } from "../graph.ts";
import type { Session } from "../session.ts";
import type { Draft } from "./drafts.ts";
import { pathAsUrl, urlBetween } from "./names.ts";

export interface File {
  /** Absolute, or {@link STDOUT}. */
  readonly path: string;
  readonly contents: Rope;
  /** Null for a source map or a file of licences. */
  readonly draft: Draft | null;
}

function filesOfDraft(config: Config, draft: Draft): File[] {
  const { settings, options } = config;
  const path = config.isToStdout ? STDOUT : join(config.outdir, draft.path);
  const contents = draft.contents!;
  if (contents instanceof Uint8Array) return [{ path, contents: new Rope([contents]), draft }];

  const files: File[] = [];
  if (contents.legalComments !== "") {
    files.push({ path: `${path}.LEGAL.txt`, contents: new Rope([toBytes(contents.legalComments)]), draft: null });
  }
  if (contents.map !== null && settings.sourcemap !== "inline") {
    files.push({ path: `${path}.map`, contents: contents.map, draft: null });
  }
  const url = options.publicPath ? urlBetween(config, draft.path, draft.path) : pathAsUrl(basename(draft.path));
  return [...files, { path, contents: new Rope([withLinks(contents, url, settings)]), draft }];
}

function clash(config: Config, path: string): Diagnostic {
  return error(`Two different outputs would be written to "${shownPath(config, path, "log")}"`, null, [
    note(`Put [dir] or [hash] in "entryNames", "chunkNames" or "assetNames" to tell them apart.`),
  ]);
}

/** The scripts that other outputs name. Each has a state of its own, so a file with the same text cannot stand for it. */
function namedScripts(drafts: readonly Draft[]): Set<Draft | null> {
  const named = drafts.flatMap(({ imports }) => imports);
  return new Set(named.flatMap(({ target }) => typeof target !== "string" && target.isScript ? target : []));
}

/** Outputs with the same path and contents are one, unless one is a script that another output names. Case counts only if it does on disk. */
export function filesOf(config: Config, drafts: readonly Draft[], messages: Diagnostic[]): File[] {
  const byPath = new Map<string, File>();
  const byFoldedPath = new Map<string, File>();
  const scripts = namedScripts(drafts);
  const canShare = (first: File, second: File): boolean =>
    !scripts.has(first.draft) && !scripts.has(second.draft) &&
    sameBytes(first.contents.joined(), second.contents.joined());
  for (const file of drafts.flatMap((draft) => filesOfDraft(config, draft))) {
    const folded = fold(file.path);
    const twin = byFoldedPath.get(folded);
    const earlier = byPath.get(file.path) ?? (twin !== undefined && ignoresCase(config.outdir) ? twin : undefined);
    if (earlier === undefined) {
      byPath.set(file.path, file);
      byFoldedPath.set(folded, file);
    } else if (!canShare(earlier, file)) messages.push(clash(config, file.path));
  }
  return [...byPath.values()];
}

/** An error for each output that would replace an input, also by way of a link or another spelling. */
export function overwrittenInputs(session: Session, graph: Graph, files: readonly File[]): Diagnostic[] {
  const { config } = session;
  // A view of its own, or writing the outputs would look like a change to the inputs.
  const disk = createFileView({ tracking: false });
  const inputs = graph.inputs.filter(({ identity }) => identity.namespace === "file");
  const realInputs = new Set(inputs.map(({ identity }) => session.files.realPath(identity.path)));
  return files.filter(({ path }) => path !== STDOUT && realInputs.has(disk.realPath(path))).map(({ path }) =>
    error(`The output "${shownPath(config, path, "log")}" would overwrite an input`, null, [
      note(`Use "allowOverwrite" if that is what you want.`),
    ])
  );
}

export function deliveryOf(config: Config, { path, contents, draft }: File): Delivery {
  const isCode = draft !== null && !(draft.contents instanceof Uint8Array);
  return {
    path,
    name: path === STDOUT ? path : shownPath(config, path, "log"),
    contents,
    isExecutable: isCode && contents.joined()[0] === 0x23 && contents.joined()[1] === 0x21,
    isCompanion: draft === null,
  };
}
