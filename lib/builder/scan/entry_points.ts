import { type Diagnostic, diagnostic, error, refuse } from "../../diagnostics/messages.ts";
import { basename, dirname, isAbsolute, join, resolve } from "../../host/path.ts";
import { isPageName } from "../../options/loaders.ts";
import type { StdinOptions } from "../../options/types.ts";
import type { EntryPoint } from "../config.ts";
import { type Entry, identityOf, NO_ATTRIBUTES } from "../graph.ts";
import { report, type Run, type Session } from "../session.ts";
import { all, start, type Steps, wait } from "../../algorithms/steps.ts";
import type { Discovery } from "./discovery.ts";
import { loaderByExtension } from "./loading.ts";
import { type Answer, notFound, resolvePath } from "./resolving.ts";

function asRelative(path: string): string {
  return isAbsolute(path) || /^\.\.?[\\/]/.test(path) ? path : `./${path}`;
}

/** Resolves a path from the options. Unlike an import, "app.js" means the file of that name, if there is one. */
export function* resolveFromOptions(session: Session, written: string, messages: Diagnostic[]): Steps<Answer> {
  const resolveDir = session.config.workingDirectory;
  const isFile = session.files.kind(resolve(resolveDir, written)) === "file";
  const path = isFile ? asRelative(written) : written;
  const namespace = isFile ? "file" : "";
  const question = {
    path,
    importer: "",
    namespace,
    resolveDir,
    kind: "entry-point",
    pluginData: undefined,
    with: NO_ATTRIBUTES,
  } as const;
  const answer = yield* wait(resolvePath(session, question, messages));
  if (answer.kind === "missing") messages.push(notFound(written, answer));
  return answer;
}

function expand(run: Run, entry: EntryPoint): EntryPoint[] {
  const { resolver, files, config } = run.session;
  const isPattern = entry.input.includes("*") && files.kind(resolve(config.workingDirectory, entry.input)) !== "file";
  if (!isPattern) return [entry];
  const inputs = resolver.glob(asRelative(entry.input), config.workingDirectory);
  if (inputs.length === 0) report(run, [diagnostic("warning", "empty-glob", `No file matches "${entry.input}"`)]);
  return inputs.map((input) => ({ input, output: entry.output }));
}

/** Entries' folders are compared to find what they share, so each must have one spelling. */
function nameFromPath({ config, files }: Session, written: string): string {
  const path = resolve(config.workingDirectory, written);
  return join(files.spelling(dirname(path)), basename(path));
}

function* findEntry(
  discovery: Discovery,
  { input, output }: EntryPoint,
): Steps<{ entry: Entry | null; messages: Diagnostic[] }> {
  const messages: Diagnostic[] = [];
  const answer = yield* resolveFromOptions(discovery.session, input, messages);
  if (answer.kind === "external") messages.push(error(`The entry point "${input}" cannot be external`));
  if (answer.kind !== "module") return { entry: null, messages };
  // A plugin's path may hold characters that no file name can.
  const isFile = discovery.session.files.kind(resolve(discovery.session.config.workingDirectory, input)) === "file";
  const path = isFile || isAbsolute(input) ? input : input.replace(/[<>:"|?*\p{Cc}]+/gu, "_");
  const identity = isPageName(answer.identity.path, discovery.session.config.loaders)
    ? { ...answer.identity, loader: "html" as const }
    : answer.identity;
  const name = output || nameFromPath(discovery.session, path);
  return {
    entry: { module: discovery.find({ ...answer, identity }), name, namedBy: output === "" ? "path" : "user" },
    messages,
  };
}

function stdinEntry(discovery: Discovery, stdin: StdinOptions): Entry {
  const { session } = discovery;
  const { contents = "", loader = "js", sourcefile } = stdin;
  const resolveDir = stdin.resolveDir
    ? session.files.realPath(resolve(session.config.workingDirectory, stdin.resolveDir))
    : "";
  const identity = sourcefile && resolveDir
    ? identityOf("file", resolve(resolveDir, sourcefile))
    : identityOf("", sourcefile || "<stdin>");
  const chosen = loader === "default" ? loaderByExtension(session, identity) : loader;
  // With a loader in its identity, it is not mistaken for the file that it is named after.
  const module = discovery.provide({ ...identity, loader: chosen }, { contents, loader: chosen, resolveDir }, "source");
  return { module, name: "stdin", namedBy: "user" };
}

export function* findEntries(run: Run, discovery: Discovery): Steps<Entry[]> {
  const { entryPoints, options } = run.session.config;
  const expanded = entryPoints.flatMap((entry) => expand(run, entry));
  const entries = options.stdin === undefined ? [] : [stdinEntry(discovery, options.stdin)];
  if (entries.length + expanded.length > 1 && !options.outdir) refuse(`Several entry points need "outdir"`);

  const names = new Set<string>();
  for (const { entry, messages } of yield* wait(all(expanded.map((entry) => start(findEntry(discovery, entry)))))) {
    report(run, messages);
    if (entry === null || names.has(`${entry.name}\0${entry.module.key}`)) continue;
    names.add(`${entry.name}\0${entry.module.key}`);
    entries.push(entry);
  }
  return entries;
}
