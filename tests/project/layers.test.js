import assert from "node:assert/strict";
import fs from "node:fs";
import { stronglyConnected } from "../../lib/algorithms/components.ts";
import { VERSION } from "../../lib/options/version.ts";
import { projectPath } from "../support/run.js";
import { readSources, resolveFrom } from "./sources.js";

/** Each of these may import only from those before it. */
const BASE = [
  "diagnostics",
  "algorithms",
  "options",
  "sourcemap",
  "runtime",
  "ast",
  "scopes",
  "semantics",
  "mistakes",
  "linkage",
];
const STAGES = ["parse", "lower", "mangle", "summarize", "link", "print", "css", "html"];

/** The folders that each folder of lib/ may import from, types included. */
const MAY_IMPORT = {
  ...Object.fromEntries(BASE.map((folder, index) => [folder, BASE.slice(0, index)])),
  ...Object.fromEntries(STAGES.map((folder) => [folder, BASE])),
  host: ["diagnostics"],
  resolve: [...BASE, "host"],
  pipeline: [...BASE, ...STAGES],
  core: [...BASE, ...STAGES, "pipeline"],
  cache: [...BASE, "pipeline", "host"],
  builder: [...BASE, ...STAGES, "pipeline", "core", "host", "resolve", "cache"],
  hot: [...BASE, "link", "pipeline", "host", "builder"],
  serve: [...BASE, "html", "pipeline", "host", "resolve", "builder", "hot"],
  report: [...BASE, "pipeline", "host", "builder"],
  register: [...BASE, "lower", "pipeline", "host", "resolve", "cache", "builder"],
  api: [...BASE, "pipeline", "host", "builder", "serve"],
  cli: [...BASE, "pipeline", "host", "cache", "builder", "serve", "report", "api"],
};

const sources = readSources();
const folderOf = (name) => /^lib\/(\w+)\//.exec(name)?.[1];

function importsOf(name) {
  const { source, imports } = sources.get(name);
  const ofTypes = Array.from(source.matchAll(/^(?:import|export) type [^;]*? from "(.*)";/gm), (match) => match[1]);
  return [...imports, ...ofTypes].map((specifier) => resolveFrom(name, specifier));
}

const edges = [...sources.keys()].filter(folderOf).flatMap((name) => importsOf(name).map((target) => [name, target]));

Deno.test("imports point one way", () => {
  const isAllowed = ([name, target]) =>
    !folderOf(target) || [folderOf(name), ...MAY_IMPORT[folderOf(name)]].includes(folderOf(target));
  assert.deepEqual(edges.filter((edge) => !isAllowed(edge)), []);
});

Deno.test("no folders import each other", () => {
  const folders = Object.keys(MAY_IMPORT);
  const graph = folders.map((folder) =>
    edges.filter(([name, target]) => folderOf(name) === folder && folderOf(target)).map(([, target]) =>
      folders.indexOf(folderOf(target))
    )
  );
  assert.deepEqual(
    stronglyConnected(graph).filter((group) => group.length > 1).map((group) => group.map((index) => folders[index])),
    [],
  );
});

Deno.test("only lib/host touches the runtime", () => {
  assert.deepEqual(edges.filter(([name, target]) => target.startsWith("node:") && folderOf(name) !== "host"), []);
  assert.deepEqual(edges.filter(([, target]) => target === "node:path").map(([name]) => name), ["lib/host/path.ts"]);
  const usesRuntime = ({ bindings }) =>
    bindings.some(({ kind, name }) => kind === "global" && /^(?:Deno|Bun|process|Buffer)$/.test(name));
  assert.deepEqual(
    [...sources].filter(([name, snapshot]) => folderOf(name) !== "host" && usesRuntime(snapshot)).map(([name]) => name),
    [],
  );
});

Deno.test("a build sees the disk and the environment only through its view, which the cache relies on", () => {
  const looksAround = /\b(?:environmentVariable|variableIfAllowed|statusOrNull|readFile|disk\.(?:read|list|status))\(/;
  const inBuilds = [...sources].filter(([name]) => ["builder", "resolve"].includes(folderOf(name)));
  const found = inBuilds.filter(([, { source }]) => looksAround.test(source)).map(([name]) => name);
  // It only asks whether an output has to be written again.
  assert.deepEqual(found, ["lib/builder/output/writing.ts"]);
});

Deno.test("core.ts reaches no host code", () => {
  const reached = new Set(["core.ts"]);
  for (const name of reached) if (sources.has(name)) importsOf(name).forEach((target) => reached.add(target));
  assert.deepEqual([...reached].filter((name) => folderOf(name) === "host" || name.startsWith("node:")), []);
  assert.ok(reached.size > 100);
});

Deno.test("no module has mutable state", () => {
  const reassigned = [...sources].flatMap(([name, { bindings }]) =>
    bindings.filter(({ isTopLevel, kind }) => isTopLevel && (kind === "let" || kind === "var")).map((binding) =>
      `${name}: ${binding.name}`
    )
  );
  assert.deepEqual(reassigned, []);
});

Deno.test("the manifests agree", () => {
  const [deno, jsr, npm] = ["deno.json", "jsr.json", "package.json"].map((name) =>
    JSON.parse(fs.readFileSync(projectPath(name), "utf8"))
  );
  for (const manifest of [deno, jsr, npm]) assert.deepEqual([manifest.name, manifest.version], ["@x/bundler", VERSION]);
  assert.deepEqual(jsr.exports, deno.exports);
  for (const [name, file] of Object.entries(deno.exports)) assert.equal(npm.exports[name].bun, file);
  assert.equal(npm.devDependencies, undefined);
});
