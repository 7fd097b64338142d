// `?raw`, `?url`, `?inline`, `?worker` and `?sharedworker` after the path of an import.
import { note, refuse } from "../../diagnostics/messages.ts";
import { basename, dirname } from "../../host/path.ts";
import { isCssLoader, loaderOf } from "../../options/loaders.ts";
import { isEnvironmentFile } from "../../options/pages.ts";
import { type Identity, identityOf, type Module } from "../graph.ts";
import { nameOf } from "../module_names.ts";
import type { Discovery } from "../scan/discovery.ts";
import type { Answer } from "../scan/resolving.ts";
import { queryOf } from "../urls.ts";

const KNOWN: readonly string[] = ["raw", "url", "inline", "no-inline", "worker", "sharedworker"];

// The path in this code is never resolved: the module is told where its one URL leads.
const URL_CODE = `new URL("./file", import.meta.url)`;

function workerCode(constructor: string, wantsUrl: boolean): string {
  const start = (url: string): string =>
    `function start(options) { return new ${constructor}(${url}, { type: "module", name: options && options.name }); }`;
  if (!wantsUrl) return `export default ${start(URL_CODE)}`;
  // The function, though unused, is what shows that the URL is a worker's.
  return `var url = ${URL_CODE}; export ${start("url")} export default url.href;`;
}

/** The suffix without the words that are meant for us. */
function remainderOf(suffix: string): string {
  const fragment = /#.*/s.exec(suffix)?.[0] ?? "";
  const rest = queryOf(suffix).filter((word) => !KNOWN.includes(word));
  return (rest.length === 0 ? "" : `?${rest.join("&")}`) + fragment;
}

function refuseWhatCannotWork({ path }: Identity, words: readonly string[], isWorker: boolean): void {
  if (isEnvironmentFile(path)) {
    refuse(`"${basename(path)}" may hold secrets, so it cannot be imported`, [
      note(`Its names that start with PUBLIC_ or VITE_ are in "import.meta.env".`),
    ]);
  }
  if (isWorker && words.includes("inline")) {
    refuse("A worker cannot be inlined", [note(`Leave out "inline", and it becomes a file of its own.`)]);
  }
}

/** `soleTargets` learns where the URL of a module that is written here leads. */
export function queriedModule(
  discovery: Discovery,
  answer: Answer & { kind: "module" },
  soleTargets: Map<Module, Module>,
): Module {
  const { identity } = answer;
  const words = identity.namespace === "file" ? queryOf(identity.suffix) : [];
  if (words.includes("init") && identity.path.endsWith(".wasm")) {
    refuse(`"?init" is not supported`, [note(`Import it with "?url", for WebAssembly.instantiateStreaming().`)]);
  }
  if (!words.some((word) => KNOWN.includes(word))) return discovery.find(answer);

  const { config } = discovery.session;
  const loader = loaderOf(identity.path, config.loaders);
  const constructor = words.includes("worker") ? "Worker" : words.includes("sharedworker") ? "SharedWorker" : null;
  refuseWhatCannotWork(identity, words, constructor !== null);

  const withChanges = (changes: Partial<Identity>): Module =>
    discovery.find({ ...answer, identity: { ...identity, ...changes } });
  const withUrlOfBundle = (contents: string): Module => {
    const own = identityOf("", nameOf(config, identity, "code"));
    const module = discovery.provide(own, { contents, loader: "js", resolveDir: dirname(identity.path) }, "generated");
    soleTargets.set(module, withChanges({ suffix: "" }));
    return module;
  };

  if (constructor !== null) return withUrlOfBundle(workerCode(constructor, words.includes("url")));
  if (words.includes("raw")) return withChanges({ loader: "text" });
  if (words.includes("inline")) {
    // A stylesheet is known by its suffix when it is linked, since a plugin may make one of any file.
    if (loader !== "file" && loader !== "copy" && loader !== "dataurl") return withChanges({});
    // The query would hide the extension, which gives the media type.
    return withChanges({ suffix: remainderOf(identity.suffix), loader: "dataurl" });
  }
  if (words.includes("url") && loader !== undefined && isCssLoader(loader)) {
    return withUrlOfBundle(`export default ${URL_CODE}.href;`);
  }
  const isFileAlready = loader === "file" || !words.includes("url");
  return withChanges({ suffix: remainderOf(identity.suffix), loader: isFileAlready ? identity.loader : "file" });
}
