import assert from "node:assert/strict";
import fs from "node:fs";
import { stronglyConnected } from "../../lib/algorithms/components.ts";
import { VERSION } from "../../lib/options/version.ts";
import { projectPath } from "../support/run.js";
import { readSources, resolveFrom } from "./sources.js";

const BASE = ["diagnostics", "options", "ast", "sourcemap", "runtime"];
const STAGES = ["parse", "lower", "mangle", "summarize", "link", "print", "css", "html"];

/** The folders that each folder of lib/ may import from, types included. */
const MAY_IMPORT = {
  ...Object.fromEntries([...BASE, ...STAGES].map((folder) => [folder, BASE])),
  host: ["diagnostics"],
  resolve: [...BASE, "host"],
  pipeline: [...BASE, ...STAGES],
  stages: [...BASE, ...STAGES, "pipeline"],
  build: [...BASE, ...STAGES, "pipeline", "stages", "host", "resolve"],
  serve: [...BASE, "html", "pipeline", "host", "resolve", "build"],
  report: [...BASE, "pipeline", "host", "build"],
  register: [...BASE, "lower", "pipeline", "host", "resolve", "build"],
  api: [...BASE, "pipeline", "host", "build", "serve"],
  cli: [...BASE, "pipeline", "host", "build", "serve", "report", "api"],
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
