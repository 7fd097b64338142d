// Finds what a `new URL(path, import.meta.url)` names: another entry point, a worker, or a file to copy.
import type { ImportRecord } from "../../linkage/summary.ts";
import { type Diagnostic, diagnostic, note } from "../../diagnostics/messages.ts";
import { isAbsolute } from "../../host/path.ts";
import { isCssLoader, isPageName, isScriptLoader, loaderOf } from "../../options/loaders.ts";
import { relativePath } from "../config.ts";
import { type Identity, identityOf, keyOf, type Module, NO_ATTRIBUTES } from "../graph.ts";
import type { Session } from "../session.ts";
import { pathOfUrl, splitSuffix } from "../urls.ts";
import type { Discovery } from "./discovery.ts";
import { askResolver } from "./resolving.ts";

export interface UrlTarget {
  /** Null leaves the URL as it is. */
  readonly identity: Identity | null;
  readonly warning?: Diagnostic;
}

const LEFT_ALONE: UrlTarget = { identity: null };

/** The way into the store of npm, pnpm, Bun, Yarn or Deno, which may well lead through hidden folders. */
const INTO_PACKAGES = /^(?:.*\/)?(?:node_modules|\.yarn|npm\/[^/]+\.[^/]+)\//;

function leadsThroughHidden(way: string): boolean {
  return way.replace(INTO_PACKAGES, "").split("/").some((name) => name.startsWith(".") && name !== "..");
}

/** The folders that hold the project do not count. Nor, for a module outside the project, do those that hold it. */
function isHidden({ config, files }: Session, importer: Module, path: string): boolean {
  const project = files.realPath(config.workingDirectory);
  const wayToImporter = relativePath(project, importer.resolveDir);
  const start = wayToImporter.startsWith("../") || isAbsolute(wayToImporter) ? importer.resolveDir : project;
  return [path, files.realPath(path)].some((spelling) => leadsThroughHidden(relativePath(start, spelling)));
}

function moduleAt(session: Session, { identity, resolveDir }: Module, path: string): Identity | null {
  const answer = askResolver(session, {
    path,
    importer: identity.path,
    namespace: identity.namespace,
    resolveDir,
    kind: "dynamic-import",
    pluginData: undefined,
    with: NO_ATTRIBUTES,
  });
  return answer.kind === "module" ? answer.identity : null;
}

/** The script or stylesheet at `path`, if it is an entry point. As in an import, "./a.js" may mean "./a.ts". */
function entryAt({ session, entryKeys }: Discovery, importer: Module, path: string, suffix: string): Identity | null {
  const loader = loaderOf(path, session.config.loaders);
  if (loader === undefined || session.files.kind(path) === "directory") return null;
  if (!isScriptLoader(loader) && !(isCssLoader(loader) && suffix === "")) return null;
  const identity = moduleAt(session, importer, path);
  return identity !== null && entryKeys.has(keyOf(identity)) ? { ...identity, suffix } : null;
}

/** Null unless `path` is a page that is an entry point. */
function pageAt(
  discovery: Discovery,
  importer: Module,
  record: ImportRecord,
  path: string,
  suffix: string,
): UrlTarget | null {
  const { session, entryKeys } = discovery;
  const file = isPageName(path, session.config.loaders) ? moduleAt(session, importer, path) : null;
  if (file === null || !entryKeys.has(keyOf({ ...file, loader: "html" }))) return null;
  if (!session.config.options.entryNames?.includes("[hash]")) return { identity: { ...file, loader: "html", suffix } };
  const text = `"${record.path}" is a page with a hash in its name, so its URL stays as it is`;
  const advice = note(`A page's hash depends on its scripts, which cannot hold it. Take "[hash]" out of "entryNames".`);
  return { identity: null, warning: { ...diagnostic("warning", "url-of-hashed-page", text), notes: [advice] } };
}

function copyAt(session: Session, importer: Module, record: ImportRecord, path: string, suffix: string): UrlTarget {
  if (session.files.kind(path) !== "file") return LEFT_ALONE;
  if (isHidden(session, importer, path)) {
    const text = `"${record.path}" is hidden, so it is not copied to the output and its URL stays as it is`;
    const advice = note(`Mark it as external if it is to be found at run time, or import it with the "file" loader.`);
    return { identity: null, warning: { ...diagnostic("warning", "url-of-hidden-file", text), notes: [advice] } };
  }
  const identity = identityOf("file", path, { suffix, loader: "copy" });
  const loader = loaderOf(path, session.config.loaders);
  if (loader !== "ts" && loader !== "tsx" && loader !== "jsx") return { identity };
  const text = `"${record.path}" is copied to the output without being compiled`;
  const advice = note("To have it compiled, make it an entry point, or hand the URL to a worker in this file.");
  return { identity, warning: { ...diagnostic("warning", "url-of-source-file", text), notes: [advice] } };
}

/** In a build with a page, a path may also start at the root or name a package's file. */
function fileOf(session: Session, importer: Module, written: string): string | null {
  const { application, files } = session;
  if (written.startsWith("/")) return application?.fileAt(importer, written) ?? null;
  const path = pathOfUrl(written, importer.resolveDir);
  if (application === null || path === null || written.startsWith(".") || files.kind(path) === "file") return path;
  const found = moduleAt(session, importer, written);
  return found?.namespace === "file" ? found.path : path;
}

export function urlTarget(discovery: Discovery, importer: Module, record: ImportRecord): UrlTarget {
  const { session } = discovery;
  const { written, suffix } = splitSuffix(record.path);
  const path = fileOf(session, importer, written);
  if (path === null || record.isWritten || session.resolver.isExternalFile(written, path)) return LEFT_ALONE;

  const isWorker = record.kind === "new-worker";
  const identity = isWorker ? moduleAt(session, importer, path) : entryAt(discovery, importer, path, suffix);
  const isBuilt = identity !== null && loaderOf(identity.path, session.config.loaders) !== "copy";
  const target = isBuilt
    ? { identity }
    : pageAt(discovery, importer, record, path, suffix) ?? copyAt(session, importer, record, path, suffix);
  if (target.identity === null || !session.config.isToStdout) return target;
  const text = `"${record.path}" is not put beside the output, since there is no "outfile" or "outdir"`;
  return { identity: null, warning: diagnostic("warning", "url-without-output-path", text) };
}
