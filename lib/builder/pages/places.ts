// The folders of a site, and the files that paths from its root name.
import { type Diagnostic, diagnostic } from "../../diagnostics/messages.ts";
import { dirname, join, resolve } from "../../host/path.ts";
import { isPageName, isScriptLoader, loaderOf } from "../../options/loaders.ts";
import { isEnvironmentFile } from "../../options/pages.ts";
import { isWithin, shownPath } from "../config.ts";
import { commonDirectory } from "../output/names.ts";
import type { OnResolveArgs } from "../plugins/types.ts";
import { type Answer, askUsualResolver } from "../scan/resolving.ts";
import type { Session } from "../session.ts";
import { pathOfUrl, splitSuffix } from "../urls.ts";
import { filesUnder } from "./walk.ts";

export interface Places {
  /** The folder that holds all the pages. */
  readonly root: string;
  /** The folder of each page, the deepest first. */
  readonly pageFolders: readonly string[];
  /** From the path of each file in `public/` to its path in the output. */
  readonly publicFiles: ReadonlyMap<string, string>;
}

const NEVER_PUBLIC: readonly string[] = [".git", ".DS_Store"];

function pagePaths({ config, resolver, files }: Session): string[] {
  const inputs = config.entryPoints.map(({ input }) => input).filter((input) => isPageName(input, config.loaders));
  const paths = inputs.flatMap((input) => input.includes("*") ? resolver.glob(input, config.workingDirectory) : input)
    .map((input) => resolve(config.workingDirectory, input));
  return config.options.preserveSymlinks ? paths : paths.map(files.realPath);
}

function publicFilesOf(session: Session, root: string, messages: Diagnostic[]): Places["publicFiles"] {
  const { config, files } = session;
  const folder = join(root, "public");
  // A project that builds into that folder serves it as it is.
  if (files.kind(folder) !== "directory" || isWithin(folder, config.outdir)) return new Map();
  const ways = filesUnder(session, folder, (names, isFolder, path) => {
    if (isFolder || ![path, files.realPath(path)].some(isEnvironmentFile)) {
      return !NEVER_PUBLIC.includes(names.at(-1)!);
    }
    const text = `"${shownPath(config, path, "log")}" may hold secrets, so it is not copied to the output`;
    messages.push(diagnostic("warning", "public-file", text));
    return false;
  });
  return new Map(ways.map((way) => [join(folder, way), way]));
}

export function placesOf(session: Session, messages: Diagnostic[]): Places {
  const pages = pagePaths(session);
  const root = pages.length === 0 ? session.config.workingDirectory : commonDirectory(pages);
  const pageFolders = [...new Set(pages.map((page) => dirname(page)))].sort((one, other) => other.length - one.length);
  return { root, pageFolders, publicFiles: publicFilesOf(session, root, messages) };
}

export function isFromRoot(url: string): boolean {
  return /^\/(?!\/)/.test(url);
}

/** The folders that may be the root for a file in `directory`: those of the pages around it, and then the others. */
export function rootsFor({ root, pageFolders }: Places, directory: string): string[] {
  return [...new Set([...pageFolders.filter((folder) => isWithin(folder, directory)), root, ...pageFolders])];
}

/** The file in `public/` that a path from the root names, or null. */
export function publicFileAt({ root, publicFiles }: Places, url: string): string | null {
  const path = pathOfUrl(`.${splitSuffix(url).written}`, join(root, "public"));
  return path !== null && publicFiles.has(path) ? path : null;
}

/** The file that a path from the root names, in the sources or in `public/`, or null. */
export function fileFromRoot({ files }: Session, places: Places, directory: string, url: string): string | null {
  const paths = rootsFor(places, directory).map((root) => pathOfUrl(`.${splitSuffix(url).written}`, root)!);
  return paths.find((path) => files.kind(path) === "file") ?? publicFileAt(places, url);
}

/** What stands for a path from the root, when the file is in `public/`. */
export function publicUrl({ config }: Session, url: string): string {
  return (config.options.publicPath ?? "").replace(/\/$/, "") + url;
}

/** Null if the site has no such file. */
export function fromRoot(session: Session, places: Places, question: OnResolveArgs): Answer | null {
  const askIn = (resolveDir: string): Answer =>
    askUsualResolver(session, { ...question, path: `.${question.path}`, resolveDir });
  for (const root of rootsFor(places, question.resolveDir)) {
    const answer = askIn(root);
    if (answer.kind !== "missing") return answer;
  }
  const path = publicFileAt(places, question.path);
  if (path === null) return null;
  // The browser can fetch these itself. Any other import needs the file's URL or its contents as a value.
  const isScript = isScriptLoader(loaderOf(path, session.config.loaders) ?? "file") && !question.path.includes("?");
  const isFetched = question.kind === "url-token" || question.kind === "import-rule" || isScript;
  return isFetched
    ? { kind: "external", path: publicUrl(session, question.path), sideEffects: true }
    : askIn(join(places.root, "public"));
}
