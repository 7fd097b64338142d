// Fills a draft from its pieces, and says how its source map names and holds each source.
import { decodeText } from "../../diagnostics/decode.ts";
import { Refusal } from "../../diagnostics/messages.ts";
import { toFileUrl } from "../../host/builtins.ts";
import { dirname, isAbsolute, join } from "../../host/path.ts";
import { isEnvironmentFile } from "../../options/pages.ts";
import { assemble, type DescribedSource, jsonBytes, type Layout } from "../../pipeline/assemble.ts";
import { readSource } from "../../pipeline/input.ts";
import type { MappedSource } from "../../sourcemap/types.ts";
import { relativePath } from "../config.ts";
import type { Identity, Module } from "../graph.ts";
import { nameOf } from "../module_names.ts";
import { pathOfUrl, splitSuffix } from "../urls.ts";
import { readContents } from "../scan/loading.ts";
import type { Session } from "../session.ts";
import { bytesByModule, type Draft, type Workshop } from "./drafts.ts";
import { pathAsUrl } from "./names.ts";

const NODE_MODULES = /(?:^|[\\/])node_modules[\\/]/;

/** Deno keeps a package in `npm/<registry>/<name>/<version>/`. */
const DENO_NPM_CACHE = /(?:^|\/)npm\/[^/]+\/(?:@[^/]+\/)?[^/]+\/\d+\.\d+\.\d+[^/]*\//;

/** An input map may leave out its sources' text, which is then on disk, or nowhere. */
function textOnDisk(session: Session, path: string): string | null {
  if (isEnvironmentFile(path)) return null;
  try {
    return decodeText(readContents(session, path), path).text;
  } catch (thrown) {
    if (thrown instanceof Refusal) return null;
    throw thrown;
  }
}

type NameOfFile = (path: string) => string;

/** Names files from one folder. Many share a folder of their own, so the way to each is worked out once. */
function namesFrom(directory: string): NameOfFile {
  const ways = new Map<string, string>();
  return (path) => {
    const folder = dirname(path);
    let way = ways.get(folder);
    if (way === undefined) ways.set(folder, way = relativePath(directory, folder));
    // No relative URL leads to another drive.
    if (isAbsolute(way)) return toFileUrl(path);
    return pathAsUrl((way === "" ? "" : way + "/") + relativePath(folder, path));
  };
}

/** Seen from the working directory, since a project that is built inside `node_modules` is still the user's own. */
function isInPackage({ config }: Session, path: string): boolean {
  if (!path.includes("node_modules") && !path.includes("npm")) return false;
  const way = relativePath(config.workingDirectory, path);
  return NODE_MODULES.test(way) || DENO_NPM_CACHE.test(way);
}

function isDependency(session: Session, { namespace, path, url }: Identity): boolean {
  return url !== "" || (namespace === "file" ? isInPackage(session, path) : NODE_MODULES.test(path));
}

function describeModule(session: Session, module: Module, nameOfFile: NameOfFile): DescribedSource {
  const { identity } = module;
  const unit = module.unit!;
  if (session.config.settings.sourcesContent) unit.content ??= jsonBytes(readSource(unit.job).source.text);
  const isOnDisk = identity.namespace === "file" && identity.url === "";
  return {
    name: isOnDisk ? nameOfFile(identity.path) + identity.suffix : nameOf(session.config, identity, "metafile"),
    content: unit.content,
    isIgnored: isDependency(session, identity),
  };
}

/** The file that an input map's source names, if any, and the query or fragment that follows its name. */
function fileOfSource({ files }: Session, url: string, directory: string): { path: string | null; suffix: string } {
  const { written, suffix } = splitSuffix(url);
  if (written === "") return { path: null, suffix };
  const whole = pathOfUrl(url, directory);
  // Many tools write a plain path here, in which "#" and "?" are only characters.
  const isPlain = suffix === "" || whole === null || files.kind(whole) === "file";
  return isPlain ? { path: whole, suffix: "" } : { path: pathOfUrl(written, directory), suffix };
}

/** Describes a source of the map that came with a module. */
function describeOriginal(
  session: Session,
  module: Module,
  source: MappedSource,
  nameOfFile: NameOfFile,
): DescribedSource {
  const url = source.path!;
  const { path, suffix } = fileOfSource(session, url, module.inputMap!.directory);
  const { sourcesContent } = session.config.settings;
  const text = !sourcesContent ? null : source.content ?? (path === null ? null : textOnDisk(session, path));
  return {
    name: path === null ? url : nameOfFile(path) + suffix,
    content: text === null ? null : jsonBytes(text),
    isIgnored: source.isIgnored || isDependency(session, module.identity) ||
      (path === null ? NODE_MODULES.test(url) : isInPackage(session, path)),
  };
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
    (module, source) =>
      source.path === null
        ? describeModule(session, graph.modules[module], nameOfFile)
        : describeOriginal(session, graph.modules[module], source, nameOfFile),
    (module) => graph.modules[module]?.identity.path ?? "",
  );
  if (options.metafile) draft.inputs = bytesByModule(body.pieces);
}
