// Gets a module's contents and picks its loader.
import { type Diagnostic, hasErrors, note, refuse } from "../../diagnostics/messages.ts";
import { dirname, extname, resolve } from "../../host/path.ts";
import { loaderOf } from "../../options/loaders.ts";
import { adviceOnExtension } from "../../options/pages.ts";
import type { Loader } from "../../options/types.ts";
import { fromDataUrl } from "../../pipeline/data_urls.ts";
import type { Identity, Module } from "../graph.ts";
import { nameOf } from "../module_names.ts";
import { callHook, isFor } from "../plugins/hooks.ts";
import type { Session } from "../session.ts";
import type { Awaitable } from "../../algorithms/steps.ts";
import { DATA_URL_LOADERS, watchReported } from "./resolving.ts";

export interface Loaded {
  readonly contents: string | Uint8Array;
  readonly loader: Loader;
  /** "" when its relative imports cannot be resolved. */
  readonly resolveDir: string;
  readonly pluginData?: unknown;
}

const ATTRIBUTE_LOADERS: ReadonlyMap<string, Loader> = new Map<string, Loader>([["json", "json"], ["text", "text"], [
  "bytes",
  "binary",
]]);

/** An importer that picks one of these wants the file as it is, or not at all. */
const NOT_FOR_PLUGINS: readonly Loader[] = ["empty", "copy", "file", "text", "dataurl", "wasm-module"];

export function readContents(session: Session, path: string): Uint8Array {
  let contents = session.contents.get(path);
  if (contents === undefined) session.contents.set(path, contents = session.resolver.read(path));
  return contents;
}

export function loaderByExtension({ config }: Session, identity: Identity): Loader {
  const loader = loaderOf(identity.path, config.loaders);
  if (loader !== undefined) return loader;
  const extension = extname(identity.path);
  const usual = `Choose one with the "loader" option, as in --loader:${extension}=file`;
  const advice = config.hasPage
    ? adviceOnExtension(extension) ?? `${usual}, or import it with "?url" or "?raw".`
    : usual;
  refuse(`No loader is configured for "${extension}" files: ${nameOf(config, identity, "log")}`, [note(advice)]);
}

function loaderByAttributes({ attributes }: Identity): Loader | undefined {
  const stray = Object.keys(attributes).find((name) => name !== "type");
  if (stray !== undefined) refuse(`The import attribute "${stray}" needs a plugin that knows it`);
  if (attributes.type === undefined) return undefined;
  return ATTRIBUTE_LOADERS.get(attributes.type) ??
    refuse(`An import's type must be "json", "text" or "bytes", not "${attributes.type}", unless a plugin loads it`);
}

function loadBuiltIn(session: Session, identity: Identity): Loaded {
  const { namespace, path } = identity;
  if (namespace === "file") {
    // A copied file keeps its attributes for the runtime to read.
    const usual = identity.loader ?? loaderOf(path, session.config.loaders);
    const loader = usual === "copy"
      ? usual
      : loaderByAttributes(identity) ?? usual ?? loaderByExtension(session, identity);
    return { contents: readContents(session, path), loader, resolveDir: dirname(path) };
  }
  if (identity.loader === "empty") return { contents: "", loader: "empty", resolveDir: "" };
  const data = namespace === "dataurl" ? fromDataUrl(path) : null;
  if (data === null) refuse(`No plugin loads "${nameOf(session.config, identity, "log")}"`);
  if (data.bytes === null) refuse("This data URL is not the base64 that it claims to be");
  return {
    contents: data.bytes,
    loader: loaderByAttributes(identity) ?? DATA_URL_LOADERS.get(data.mediaType) ?? "js",
    resolveDir: "",
  };
}

async function loadWithPlugins(session: Session, module: Module, messages: Diagnostic[]): Promise<Loaded | null> {
  const { namespace, path, suffix, attributes } = module.identity;
  for (const hook of session.hooks.onLoad) {
    if (!isFor(hook, path, namespace)) continue;
    if (namespace === "file") session.files.watchFile(path);
    const result = await callHook(hook, {
      path,
      namespace,
      suffix,
      pluginData: module.pluginData,
      with: { ...attributes },
    }, messages);
    watchReported(session, result);
    if (hasErrors(messages)) return null;
    if (result?.contents === undefined) continue;

    const { contents, loader = "js", resolveDir, pluginData } = result;
    const ownDirectory = namespace === "file" ? dirname(path) : "";
    return {
      // The plugin may use its buffer again, and a rebuild compares the old contents with the new.
      contents: typeof contents === "string" ? contents : new Uint8Array(contents),
      loader: loader === "default" ? loaderByExtension(session, module.identity) : loader,
      resolveDir: resolveDir ? resolve(session.config.workingDirectory, resolveDir) : ownDirectory,
      pluginData,
    };
  }
  return loadBuiltIn(session, module.identity);
}

/** Null when a plugin has reported an error. Other failures are thrown as a `Refusal`. */
export function loadContents(session: Session, module: Module): Awaitable<Loaded | null> {
  const { path, namespace, loader } = module.identity;
  const isHooked = (loader === undefined || !NOT_FOR_PLUGINS.includes(loader)) &&
    session.hooks.onLoad.some((hook) => isFor(hook, path, namespace));
  return isHooked ? loadWithPlugins(session, module, module.loadMessages) : loadBuiltIn(session, module.identity);
}
