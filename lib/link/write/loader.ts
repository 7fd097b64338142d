// The loader of "iife" chunks. A chunk's file only leaves its imports and its function in the global `__chunk`. The
// loader, which each entry has a copy of, takes them from there as soon as the file has run. It keeps them by URL in the
// global `__chunks`, so that the entries of one page share their chunks. Once all that a chunk imports is there, it
// calls the functions in the order of ES modules. In a worker all of this is done before the entry's file ends.
import type { OutputReference } from "../../linkage/plan.ts";
import type { Variable } from "../model.ts";
import { type Draft, mention, newLocal } from "./draft.ts";
import type { Frame } from "./formats.ts";
import type { Text } from "./text.ts";

/** What a chunk's function gets, before the objects of the chunks that it imports. */
const PARAMETERS = ["__exports", "__import", "__baseUrl"] as const;

export function hasLoader({ settings }: Draft): boolean {
  return settings.splitting && settings.format === "iife";
}

export function loaderParameter(draft: Draft, name: (typeof PARAMETERS)[number]): Variable {
  return draft.locals.get(name)!;
}

/** The parameters stand in for the variables of these names that the chunk would otherwise declare. */
export function addLoaderParameters(draft: Draft): void {
  for (const name of PARAMETERS) {
    draft.locals.set(name, newLocal(draft, name));
    mention(draft, loaderParameter(draft, name), 0);
  }
}

function globalObject({ write: { code } }: Draft): Text {
  return code`(typeof globalThis === "object" ? globalThis : self)`;
}

/** A function that takes an entry's imports and its function. */
function loaderText(draft: Draft): Text {
  return draft.write.code`(function (entry) {
  var root = ${globalObject(draft)}, chunks = root.__chunks || (root.__chunks = {});
  var page = typeof document === "object" && document, node = !page && !root.importScripts && typeof __filename === "string";
  function define(chunk, url, parts) {
    chunk.url = url;
    chunk.needs = parts[0].map(function (path) { return new URL(path, url).href; });
    chunk.body = parts[1];
    chunk.exports = {};
    return chunk;
  }
  function get(url, done) {
    var chunk = chunks[url], script;
    if (chunk) return chunk.url ? done() : chunk.waiting.push(done);
    chunk = chunks[url] = { waiting: [done] };
    function end(error) {
      var parts = root.__chunk;
      root.__chunk = null;
      if (parts) define(chunk, url, parts);
      else delete chunks[url];
      chunk.waiting.forEach(function (done) { done(!parts && (error || new Error(${'"Cannot load "'} + url))); });
    }
    if (page) {
      script = page.createElement("script");
      script.src = url;
      script.nonce = nonce;
      script.onload = script.onerror = function () { end(); };
      return page.head.appendChild(script);
    }
    try {
      node ? require(require("url").fileURLToPath(url)) : importScripts(url);
    } catch (error) {
      return end(error);
    }
    end();
  }
  function getAll(urls, done, fail) {
    var seen = {}, left = 1;
    function visit(url) {
      if (seen[url]) return;
      seen[url] = ++left;
      get(url, function (error) { error ? fail(error) : next(chunks[url].needs); });
    }
    function next(urls) {
      urls.forEach(visit);
      --left || done();
    }
    next(urls);
  }
  function run(chunk) {
    var body = chunk.body;
    function load(path) {
      var url = new URL(path, chunk.url).href;
      return new Promise(function (done, fail) { getAll([url], done, fail); }).then(function () { return run(chunks[url]).value; });
    }
    if (chunk.failure) throw chunk.failure[0];
    chunk.body = null;
    try {
      if (body) chunk.value = body.apply(root, [chunk.exports, load, chunk.url].concat(chunk.needs.map(function (url) { return run(chunks[url]).exports; })));
    } catch (error) {
      chunk.failure = [error];
      throw error;
    }
    return chunk;
  }
  var own = page && page.currentScript || {}, nonce = own.nonce || "";
  entry = define({}, node ? require("url").pathToFileURL(__filename).href : page ? own.src || page.baseURI : location.href, entry);
  getAll(entry.needs, function () { run(entry); }, function (error) { throw error; });
})`;
}

/** A chunk that is imported, and the variable for its object. */
export type LoaderImport = readonly [chunk: OutputReference, object: Variable];

/** What goes around a chunk. Null for an entry that has no use for the loader. */
export function loaderFrame(draft: Draft, imports: readonly LoaderImport[]): Pick<Frame, "opening" | "closing"> | null {
  const { group: { entry }, mentions, settings, write: { code, list } } = draft;
  const parameters = PARAMETERS.map((name) => loaderParameter(draft, name));
  const isEntry = entry?.kind === "entry";
  if (isEntry && imports.length === 0 && parameters.every((variable) => mentions.get(variable) === 0)) return null;

  // Tools would preload the target of an "import-statement" as a module.
  for (const [chunk] of imports) draft.imports.push({ target: chunk, kind: "require-call" });
  const paths = list(imports.map(([chunk]) => [chunk]));
  const variables = list([...parameters, ...imports.map(([, object]) => object)].map((variable) => [variable]));
  const keyword = isEntry && entry.kept.isAsync ? "async function" : "function";
  const parts = code`[[${paths}], ${keyword}${settings.minifyWhitespace ? "" : " "}(${variables}) {\n`;
  return isEntry
    ? { opening: code`${loaderText(draft)}(${parts}`, closing: code`}]);\n` }
    : { opening: code`${globalObject(draft)}.__chunk = ${parts}`, closing: code`}];\n` };
}
