// Finds where one import leads: plugins are asked first, and then the resolver.
import { type Diagnostic, error, hasErrors, type Note } from "../../diagnostics/messages.ts";
import { isAbsolute, resolve } from "../../host/path.ts";
import type { Loader } from "../../options/types.ts";
import { fromDataUrl } from "../../pipeline/data_urls.ts";
import { relativePath, shownPath } from "../config.ts";
import { type Identity, identityOf, NO_ATTRIBUTES } from "../graph.ts";
import { callHook, isFor } from "../plugins/hooks.ts";
import type { HookReport, OnResolveArgs, OnResolveResult } from "../plugins/types.ts";
import type { Session } from "../session.ts";
import type { Awaitable } from "../../algorithms/steps.ts";

export type Answer =
  | {
    readonly kind: "module";
    readonly identity: Identity;
    readonly sideEffects?: boolean;
    readonly pluginData?: unknown;
    readonly pathForRequire?: string | null;
  }
  | {
    readonly kind: "external";
    readonly path: string;
    readonly sideEffects: boolean;
    readonly byPlugin?: OnResolveResult;
  }
  | { readonly kind: "missing"; readonly notes: readonly Note[]; readonly suggestion: string }
  /** A plugin has reported an error. */
  | { readonly kind: "failed" };

export const DATA_URL_LOADERS: ReadonlyMap<string, Loader> = new Map<string, Loader>([
  ["text/javascript", "js"],
  ["application/javascript", "js"],
  ["application/json", "json"],
  ["text/css", "css"],
]);

function attributesOf(question: OnResolveArgs): Identity["attributes"] {
  return question.with === NO_ATTRIBUTES || Object.keys(question.with).length === 0 ? NO_ATTRIBUTES : question.with;
}

/** An external file is imported from where the output is. */
function fromOutput({ config }: Session, path: string): string {
  const way = relativePath(config.outdir, path);
  return way.startsWith("../") || isAbsolute(way) ? way : `./${way}`;
}

export function askResolver(session: Session, question: OnResolveArgs): Answer {
  return session.application?.answerTo(question) ?? askUsualResolver(session, question);
}

/** It knows nothing of pages. */
export function askUsualResolver(session: Session, question: OnResolveArgs): Answer {
  const { path, kind, resolveDir: directory, namespace } = question;
  const attributes = attributesOf(question);
  if (path.startsWith("data:")) {
    const isCode = kind !== "url-token" && DATA_URL_LOADERS.has(fromDataUrl(path)?.mediaType ?? "");
    return isCode
      ? { kind: "module", identity: identityOf("dataurl", path, { attributes }) }
      : { kind: "external", path, sideEffects: true };
  }
  const found = session.resolver.resolve({
    specifier: path,
    kind,
    directory,
    importer: namespace === "file" ? question.importer : "",
  });
  switch (found.kind) {
    case "file": {
      const { suffix, remote } = found;
      const identity = {
        namespace: "file",
        path: found.path,
        suffix,
        attributes,
        loader: remote?.loader,
        url: remote?.url ?? "",
      };
      return { kind: "module", identity, pathForRequire: found.pathForRequire };
    }
    case "disabled": {
      const name = isAbsolute(found.path) ? shownPath(session.config, found.path, "code") : found.path;
      return { kind: "module", identity: identityOf("(disabled)", name, { loader: "empty" }) };
    }
    case "external":
      return {
        kind: "external",
        path: found.isFile ? fromOutput(session, found.path) : found.path,
        sideEffects: found.sideEffects,
      };
    case "missing":
      return found;
  }
}

export function watchReported({ files, config }: Session, report: HookReport | null): void {
  for (const path of report?.watchFiles ?? []) files.watchFile(resolve(config.workingDirectory, path));
  for (const path of report?.watchDirs ?? []) files.watchDirectory(resolve(config.workingDirectory, path));
}

/** What is wrong with a plugin's answer, or "". */
function flawIn({ path = "", namespace, suffix, external }: OnResolveResult): string {
  if (suffix && !/^[?#]/.test(suffix)) return `The suffix "${suffix}" must start with "?" or "#"`;
  const isFile = !external && (namespace || "file") === "file";
  return isFile && !isAbsolute(path)
    ? `The path "${path}" must be absolute, or have a namespace other than "file"`
    : "";
}

function pluginAnswer(session: Session, result: OnResolveResult, question: OnResolveArgs): Answer {
  const { suffix = "", sideEffects, pluginData } = result;
  const path = result.path || question.path;
  if (result.external) {
    const written = result.namespace === "file" && isAbsolute(path) ? fromOutput(session, path) : path;
    return {
      kind: "external",
      path: written + suffix,
      sideEffects: sideEffects ?? true,
      byPlugin: { ...result, path },
    };
  }
  const identity = identityOf(result.namespace || "file", path, { suffix, attributes: attributesOf(question) });
  return { kind: "module", identity, sideEffects: sideEffects ?? true, pluginData };
}

async function askPlugins(session: Session, question: OnResolveArgs, messages: Diagnostic[]): Promise<Answer> {
  for (const hook of session.hooks.onResolve) {
    if (!isFor(hook, question.path, question.namespace)) continue;
    const result = await callHook(hook, { ...question, with: { ...question.with } }, messages);
    watchReported(session, result);
    if (hasErrors(messages)) return { kind: "failed" };
    if (result === null || (!result.path && !result.external)) continue;
    const flaw = flawIn(result);
    if (flaw === "") return pluginAnswer(session, result, question);
    messages.push({ ...error(flaw), pluginName: result.pluginName ?? hook.plugin });
    return { kind: "failed" };
  }
  return askResolver(session, question);
}

/** `messages` must start empty. It gets what plugins report. */
export function resolvePath(session: Session, question: OnResolveArgs, messages: Diagnostic[]): Awaitable<Answer> {
  const isHooked = session.hooks.onResolve.some((hook) => isFor(hook, question.path, question.namespace));
  return isHooked ? askPlugins(session, question, messages) : askResolver(session, question);
}

export function notFound(path: string, { notes }: Answer & { kind: "missing" }, advice: Note[] = []): Diagnostic {
  return error(`Could not resolve ${JSON.stringify(path)}`, null, [...notes, ...advice]);
}
