// RANDOM_PROGRAMS sets how many programs are tried, and RANDOM_SEED the first seed.
import assert from "node:assert/strict";
import path from "node:path";
import process from "node:process";
import { context } from "../../mod.ts";
import { findDifferences } from "../random/compare.js";
import { randomProgram } from "../random/program.js";
import { project } from "../support/project.js";

const COUNT = Number(process.env.RANDOM_PROGRAMS ?? 80);
const FIRST = Number(process.env.RANDOM_SEED ?? 0);

/** Writes what a hot server would serve into `folder`, where Node can run it. */
async function writeHotBuild(folder, options) {
  const builder = await context(folder.options(options));
  try {
    await builder.serve({ hot: true, port: 0 });
    for (const file of (await builder.rebuild()).outputFiles) {
      const name = path.relative(folder.root, file.path);
      folder.write({ [name]: file.contents, [path.join(path.dirname(name), "package.json")]: `{ "type": "module" }` });
    }
  } finally {
    await builder.dispose();
  }
}

async function buildHot({ seed, entries, options: { target, keepNames, treeShaking } }, folder) {
  const entryPoints = Object.fromEntries(entries.map((entry, index) => [`entry${index}`, entry]));
  const absWorkingDir = folder.path(`${seed}`);
  // Every browser that takes updates has top-level await.
  const supported = { "top-level-await": true, "dynamic-import": true };
  await writeHotBuild(folder, { absWorkingDir, entryPoints, target, supported, keepNames, treeShaking });
  return entries.map((_, index) => `out/entry${index}.js`);
}

/** A page has neither Node's modules nor the path of a file. */
const isForPages = (seed) =>
  !Object.values(randomProgram(seed).files).some((text) => /node:path|import\.meta\.filename/.test(text));

Deno.test("random programs do the same in the hot runtime as in Node", async () => {
  const seeds = Array.from({ length: COUNT }, (_, index) => FIRST + index).filter(isForPages);
  const differences = await findDifferences(seeds, buildHot);
  assert.deepEqual(differences.map(({ seed, problem }) => `${seed}: ${problem}`), []);
});

Deno.test("packages run in their turn among the project's modules, and give what a bundle gives", async () => {
  using folder = project({
    "main.js": `
      import "./first.js";
      import { count, raise } from "live";
      import "./second.js";
      import common, { named } from "common";
      import { waited } from "waiting";
      import { used, passed, shared } from "./barrel.js";
      import data, { key } from "./data.json";
      import "./pinned.js";
      raise();
      console.log(count, common.named, named, waited, used, passed, shared, data.key, key);
      console.log(Object.keys(await import("lazy")));`,
    "first.js": `console.log("first");`,
    "second.js": `console.log("second", require("live").count);`,
    "barrel.js": `export { used } from "icons"; export * from "./more.js"; export * from "common";`,
    "pinned.js": `
      var WeakMap = 1;
      try { throw 2; } catch (WeakMap) { var WeakMap = 3; }
      console.log(WeakMap, new class { #a = 4; a = this.#a; }().a);`,
    "more.js": `export * from "./barrel.js"; export const passed = "passed";`,
    "data.json": `{ "key": 1 }`,
    "node_modules/live/index.js": `console.log("live"); export let count = 0; export const raise = () => count++;`,
    "node_modules/common/index.js": `console.log("common"); exports.named = "named"; exports.shared = "shared";`,
    "node_modules/waiting/index.js": `export const waited = await "waited"; console.log("waiting");`,
    "node_modules/lazy/index.js": `console.log("lazy"); export let b, a;`,
    "node_modules/icons/package.json": `{ "sideEffects": false }`,
    "node_modules/icons/index.js": `export { used } from "./used.js"; export { unused } from "./unused.js";`,
    "node_modules/icons/used.js": `export const used = "used";`,
    "node_modules/icons/unused.js": `this is never parsed`,
  });
  await folder.build({ outdir: "built", outExtension: { ".js": ".mjs" } });
  await writeHotBuild(folder, { supported: { "class-private-field": false } });
  assert.match(folder.run("built/main.mjs"), /^first\nlive\nsecond 0\ncommon\n1 4\nwaiting\n1 named named waited used/);
  assert.equal(folder.run("out/main.js"), folder.run("built/main.mjs"));
});
