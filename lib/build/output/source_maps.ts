// Fills a draft from its pieces, and says how its source map names and holds each source.
import { decodeText } from "../../diagnostics/decode.ts";
import { Refusal } from "../../diagnostics/messages.ts";
import { dirname, join } from "../../host/path.ts";
import { assemble, type DescribedSource, jsonBytes, type Layout } from "../../pipeline/assemble.ts";
import { readSource } from "../../pipeline/loaders.ts";
import type { MappedSource } from "../../sourcemap/types.ts";
import { relativePath } from "../config.ts";
import type { Module } from "../graph.ts";
import { nameOf } from "../module_names.ts";
import { pathOfUrl } from "../urls.ts";
import { readContents } from "../scan/loading.ts";
import type { Session } from "../session.ts";
import { bytesByModule, type Draft, type Workshop } from "./drafts.ts";
import { pathAsUrl } from "./names.ts";

/** An input map may leave out its sources' text, which is then on disk, or nowhere. */
function textOnDisk(session: Session, path: string): string | null {
  try {
    return decodeText(readContents(session, path), path).text;
  } catch (thrown) {
    if (thrown instanceof Refusal) return null;
    throw thrown;
  }
}

/** Names files from one folder. Many share a folder of their own, so the way to each is worked out once. */
function namesFrom(directory: string): (path: string) => string {
  const ways = new Map<string, string>();
  return (path) => {
    const folder = dirname(path);
    let way = ways.get(folder);
    if (way === undefined) ways.set(folder, way = relativePath(directory, folder));
    return pathAsUrl((way === "" ? "" : way + "/") + relativePath(folder, path));
  };
}

function describe(
  session: Session,
  module: Module,
  source: MappedSource,
  nameOfFile: (path: string) => string,
): DescribedSource {
  const { identity, inputMap } = module;
  const { sourcesContent } = session.config.settings;
  if (source.path === null) {
    const unit = module.unit!;
    if (sourcesContent) unit.content ??= jsonBytes(readSource(unit.job).source.text);
    const isOnDisk = identity.namespace === "file" && identity.url === "";
    return {
      name: isOnDisk ? nameOfFile(identity.path) + identity.suffix : nameOf(session.config, identity, "metafile"),
      content: unit.content,
    };
  }
  const path = pathOfUrl(source.path, inputMap!.directory);
  const text = !sourcesContent ? null : source.content ?? (path === null ? null : textOnDisk(session, path));
  return { name: path === null ? source.path : nameOfFile(path), content: text === null ? null : jsonBytes(text) };
}

export function fillDraft({ run, graph }: Workshop, draft: Draft, body: Omit<Layout, "banner" | "footer">): void {
  const { session } = run;
  const { options, settings, outdir } = session.config;
  const layout = {
    ...body,
    banner: options.banner?.[body.language] ?? "",
    footer: options.footer?.[body.language] ?? "",
  };
  const nameOfFile = namesFrom(dirname(join(outdir, draft.path)));
  draft.contents = assemble(
    layout,
    settings,
    (module, source) => describe(session, graph.modules[module], source, nameOfFile),
    (module) => graph.modules[module]?.identity.path ?? "",
  );
  if (options.metafile) draft.inputs = bytesByModule(body.pieces);
}
