// Finds the target of each import record of a module.
import type { ImportRecord } from "../../linkage/summary.ts";
import { type Diagnostic, diagnostic, Refusal } from "../../diagnostics/messages.ts";
import { loaderOf } from "../../options/loaders.ts";
import type { ImportKind } from "../../options/types.ts";
import type { Config } from "../config.ts";
import { identityOf, locate, type Module, type Target } from "../graph.ts";
import { nameOf } from "../module_names.ts";
import type { OnResolveArgs } from "../plugins/types.ts";
import type { Awaitable } from "../../algorithms/steps.ts";
import { definedJson } from "./definitions.ts";
import type { Discovery } from "./discovery.ts";
import { globModuleCode } from "./globs.ts";
import { type Answer, askResolver, notFound, resolvePath } from "./resolving.ts";
import { urlTarget } from "./url_targets.ts";

function asWritten({ path }: ImportRecord): Target {
  return { external: path, sideEffects: true };
}

function questionFor(
  { identity, resolveDir, pluginData }: Module,
  record: ImportRecord,
  kind: ImportKind,
): OnResolveArgs {
  return {
    path: record.path,
    importer: identity.path,
    namespace: identity.namespace,
    resolveDir,
    kind,
    pluginData,
    with: record.attributes,
  };
}

function reportAt(importer: Module, record: ImportRecord, message: Diagnostic, suggestion = ""): void {
  importer.importMessages.push({
    ...message,
    location: message.location ?? locate(importer.unit!, record, suggestion),
  });
}

function globTarget(discovery: Discovery, importer: Module, record: ImportRecord): Target {
  const { resolver, config } = discovery.session;
  const { resolveDir } = importer;
  const query = config.hasPage ? /\?[^*/]*$/.exec(record.path)?.[0] ?? "" : "";
  // After a slash, the unknown text may name folders too.
  const pattern = record.path.slice(0, record.path.length - query.length).replaceAll("/*", "/**/*");
  const paths = resolveDir === "" ? [] : resolver.glob(pattern, resolveDir).map((path) => path + query);
  if (paths.length === 0) {
    reportAt(importer, record, diagnostic("warning", "empty-glob", `No file matches "${record.path}"`));
  }
  const call = `${record.kind === "dynamic-import" ? "import" : "require"}("${record.path}")`;
  const identity = identityOf("", `${call} in ${nameOf(config, importer.identity, "code")}`, {
    attributes: record.attributes,
  });
  return discovery.provide(
    identity,
    { contents: globModuleCode(record, paths), loader: "js", resolveDir },
    "generated",
  );
}

function followUrl(discovery: Discovery, importer: Module, record: ImportRecord): Target {
  const { identity, warning } = urlTarget(discovery, importer, record);
  if (warning !== undefined) reportAt(importer, record, warning);
  return identity === null ? asWritten(record) : discovery.find({ kind: "module", identity });
}

/** What a page's build refuses is reported at the import. */
function orReported<Found>(importer: Module, record: ImportRecord, find: () => Found): Found | Target {
  try {
    return find();
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    for (const message of thrown.messages) reportAt(importer, record, message);
    return asWritten(record);
  }
}

function messageOfMissing(
  { session: { application } }: Discovery,
  importer: Module,
  record: ImportRecord,
  answer: Answer & { kind: "missing" },
): Diagnostic {
  if (record.isOptional) {
    const text = `Could not resolve "${record.path}", which is left for run time since the code handles a failure`;
    return diagnostic("debug", "ignored-dynamic-import", text);
  }
  // As on the page itself, the server may know it.
  if (application !== null && record.kind === "url-token" && record.path.startsWith("/")) {
    return diagnostic("warning", "missing-page-asset", `No file is at "${record.path}", which stays as it is`);
  }
  return notFound(record.path, answer, application?.adviceOn(importer, record));
}

/** What `import source` leads to: the compiled module, or the copy of the file. Null if the build has neither. */
function wasmSource(discovery: Discovery, answer: Answer & { kind: "module" }): Module | null {
  const { identity } = answer;
  const loader = identity.loader ?? loaderOf(identity.path, discovery.session.config.loaders);
  if (identity.namespace !== "file" || loader === undefined) return null;
  if (loader === "wasm") return discovery.find({ ...answer, identity: { ...identity, loader: "wasm-module" } });
  return loader === "wasm-module" || loader === "copy" ? discovery.find(answer) : null;
}

function targetOf(discovery: Discovery, importer: Module, record: ImportRecord, answer: Answer): Target {
  if (answer.kind === "external") return { external: answer.path, sideEffects: answer.sideEffects };
  if (answer.kind === "failed") return asWritten(record);
  if (record.kind === "require-resolve") {
    const text = `"${record.path}" is looked for at run time by require.resolve(), so it should be marked as external`;
    if (!record.isOptional) reportAt(importer, record, diagnostic("warning", "require-resolve-not-external", text));
  } else if (answer.kind === "missing") {
    const message = messageOfMissing(discovery, importer, record, answer);
    reportAt(importer, record, message, answer.suggestion && JSON.stringify(answer.suggestion));
  } else if (record.mustBeExternal) {
    const source = record.phase === "source" ? wasmSource(discovery, answer) : null;
    if (source !== null) return source;
    const text = `"${record.path}" cannot be bundled when it is imported in this phase. Mark it as external`;
    reportAt(importer, record, diagnostic("error", "", text));
  } else {
    if (answer.pathForRequire) {
      const copies = discovery.requiredCopies.get(importer) ?? new Map();
      discovery.requiredCopies.set(importer, copies.set(record, answer.pathForRequire));
    }
    const { application } = discovery.session;
    if (application === null) return discovery.find(answer);
    return orReported(importer, record, () => application.moduleFor(discovery, answer));
  }
  return asWritten(record);
}

/** A package that `globals` names is external by that alone. A relative path means another file in each folder. */
function isInGlobal({ settings }: Config, { unit }: Module, { path }: ImportRecord): boolean {
  return settings.globals.has(path) && unit!.script !== null && !path.startsWith(".");
}

export function follow(discovery: Discovery, importer: Module, record: ImportRecord): Awaitable<Target> {
  const injected = discovery.injected.get(record.path);
  if (injected !== undefined) return injected;
  if (!discovery.session.config.settings.bundle) return asWritten(record);
  const { application, config } = discovery.session;
  const special = application &&
    orReported(importer, record, () => application.specialTarget(discovery, importer, record));
  if (special) return special;
  const json = definedJson((application ?? config).settings.define, record.path);
  if (json !== null) {
    return discovery.provide(
      identityOf("", record.path),
      { contents: json, loader: "json", resolveDir: "" },
      "generated",
    );
  }
  if (record.isGlob) return globTarget(discovery, importer, record);
  if (record.kind === "new-url" || record.kind === "new-worker") return followUrl(discovery, importer, record);

  if (isInGlobal(config, importer, record)) return asWritten(record);

  const messages: Diagnostic[] = [];
  const question = questionFor(importer, record, record.kind);
  // The files that a pattern has matched are found already, and no plugin could make sense of their importer.
  const answer = discovery.roles.get(importer) === "generated"
    ? askResolver(discovery.session, question)
    : resolvePath(discovery.session, question, messages);
  if (!(answer instanceof Promise)) return targetOf(discovery, importer, record, answer);
  return answer.then((answer) => {
    for (const message of messages) reportAt(importer, record, message);
    return targetOf(discovery, importer, record, answer);
  });
}
