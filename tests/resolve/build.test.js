// What resolution decides, seen in bundles that run.
import assert from "node:assert/strict";
import fs from "node:fs";
import { bundleAndRun, project } from "../support/project.js";
import { errorsOf } from "../support/run.js";

const DUAL_PACKAGE = {
  "node_modules/dual/package.json": '{ "main": "main.js", "module": "module.js" }',
  "node_modules/dual/main.js": 'console.log("main runs"); exports.from = "main"',
  "node_modules/dual/module.js": 'console.log("module runs"); export const from = "module"',
};

Deno.test("a package that is both imported and required runs once, from main", async () => {
  const imported = 'import { from } from "dual"; console.log(from);';
  assert.equal((await bundleAndRun({ "in.js": imported, ...DUAL_PACKAGE })).printed, "module runs\nmodule");
  const both = { "in.js": `${imported} console.log(require("dual").from)`, ...DUAL_PACKAGE };
  assert.equal((await bundleAndRun(both)).printed, "main runs\nmain\nmain");
});

Deno.test("names imported from a disabled file are undefined, also in a package of ES modules", async () => {
  const { printed } = await bundleAndRun({
    "in.js": 'import { name } from "./off.js"; console.log(name)',
    "off.js": "export const name = 1",
    "package.json": '{ "type": "module", "browser": { "./off.js": false } }',
  });
  assert.equal(printed, "undefined");
});

Deno.test("sideEffects: false drops an unused script and keeps a style sheet", async () => {
  using folder = project({
    "in.js": 'import { unused } from "p/a.js"; import "p/a.css"',
    "node_modules/p/package.json": '{ "sideEffects": false }',
    "node_modules/p/a.js": 'console.log("ran"); export let unused',
    "node_modules/p/a.css": "a { color: red }",
  });
  const outputs = await folder.outputs();
  assert.doesNotMatch(outputs["out/in.js"], /ran/);
  assert.match(outputs["out/in.css"], /color: red/);
});

Deno.test("node: is dropped for a Node that lacks it", async () => {
  using folder = project({ "in.js": 'import fs from "node:fs"; console.log(fs)' });
  const code = async (target, format) => (await folder.outputs({ platform: "node", target, format }))["out/in.js"];
  assert.match(await code("node12.0", "esm"), /from "fs"/);
  assert.match(await code("node14.14", "esm"), /from "node:fs"/);
  assert.match(await code("node14.14", "cjs"), /require\("fs"\)/);
});

Deno.test("folders with spaces, #, % and accents build like any other", async () => {
  const base = "a b#c%20é";
  const { printed } = await bundleAndRun({
    [`${base}/in.ts`]:
      'import a from "./a.js"; import b from "b"; import c from "c"; import d from "d"; console.log(a, b, c, d)',
    [`${base}/a.ts`]: "export default 1",
    [`${base}/tsconfig.json`]: '{ "compilerOptions": { "paths": { "b": ["./a"] } } }',
    [`${base}/deno.json`]: '{ "imports": { "c": "./a.ts" } }',
    [`${base}/node_modules/d/package.json`]: '{ "exports": "./d.js" }',
    [`${base}/node_modules/d/d.js`]: "export default 2",
  });
  assert.equal(printed, "1 1 1 2");
});

Deno.test("a link loop and an absent tsconfig each get one message", async () => {
  using folder = project({ "in.js": 'import "./loop.js"', "fine.ts": "" });
  fs.symlinkSync("loop.js", folder.path("loop.js"));
  const texts = async (options) => (await errorsOf(folder.build(options))).map(({ text }) => text).join("\n");
  assert.match(await texts(), /^Cannot read ".*loop\.js": its symbolic links form a loop$/);
  assert.match(
    await texts({ entryPoints: ["fine.ts"], tsconfig: "gone.json" }),
    /^Cannot read ".*gone\.json": there is no such/,
  );
});
