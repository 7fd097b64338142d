// `inject`, the automatic `define`, and scripts whose top-level names other scripts use.
import assert from "node:assert/strict";
import { transform } from "../../mod.ts";
import { bundleAndRun, project } from "../support/project.js";
import { trace } from "../support/run.js";

async function traceBuild(files, options) {
  using folder = project(files);
  return trace((await folder.outputs({ format: "iife", ...options }))["out/a.js"]);
}

Deno.test("inject: the first file that exports a name gives it", async () => {
  const files = { "a.js": "log(X, Y)", "i.js": "export let X = 1", "j.js": "export let X = 2, Y = 3" };
  assert.deepEqual(await traceBuild(files, { inject: ["i.js", "j.js"] }), ["1 3"]);
});

Deno.test("inject: a shim for require does not stop files from being bundled", async () => {
  const { printed } = await bundleAndRun({
    "a.js": `console.log(require("./b.js"), __dirname)`,
    "b.js": "module.exports = 1",
    "shim.js": `export const require = () => "shim", module = {}, __dirname = "here"`,
  }, { inject: ["shim.js"] });
  assert.equal(printed, "1 here");
});

Deno.test("inject: a package without side effects that nothing needs is no mistake", async () => {
  const { printed, warnings } = await bundleAndRun({
    "a.js": "console.log(1)",
    "node_modules/shims/package.json": `{ "sideEffects": false }`,
    "node_modules/shims/index.js": "export let unused; console.log(2)",
  }, { inject: ["shims"] });
  assert.deepEqual([printed, warnings], ["1", []]);
});

Deno.test("inject: an external, and a namespace that JSX uses", async () => {
  const { printed } = await bundleAndRun({
    "a.jsx": "console.log(<b />)",
    "shim.js": `export * as React from "./react.js"`,
    "react.js": "exports.createElement = (tag) => tag",
  }, { inject: ["shim.js", "node:fs"], platform: "node" });
  assert.equal(printed, "b");
});

Deno.test("a script that is shaken or injected into keeps its global names", async () => {
  const source = `var count = 1, unused = 2; function next() { return ++count } log(next())`;
  const { code } = await transform(source, { treeShaking: true, minify: true });
  assert.deepEqual(await trace(`${code}; log(next(), count, typeof unused)`), ["2", "3 3 undefined"]);

  using folder = project({ "a.js": "var shared = X", "i.js": "export let X = 5" });
  const outputs = await folder.outputs({ bundle: false, format: undefined, inject: ["i.js"], minify: true });
  assert.deepEqual(await trace(`${outputs["out/a.js"]}; log(shared)`), ["5"]);
});

Deno.test("NODE_ENV is still defined when process.env is", async () => {
  const files = { "a.js": "log(process.env.NODE_ENV, process.env.OTHER)" };
  const define = { "process.env": `{ "OTHER": 1 }` };
  assert.deepEqual(await traceBuild(files, { define, minify: true }), ["production 1"]);
});

Deno.test("a file may import, and export through module.exports, without a warning", async () => {
  const { printed, warnings } = await bundleAndRun({
    "a.js": `console.log(require("./b.js"))`,
    "b.js": `import c from "./c.js"; module.exports = c`,
    "c.js": "export default 1",
  });
  assert.deepEqual([printed, warnings], ["1", []]);
});

Deno.test("define leaves a bundled script its module and exports", async () => {
  const files = { "a.js": `log(require("./b.js"))`, "b.js": "exports.a = typeof module" };
  const define = { module: "undefined", exports: "undefined" };
  assert.deepEqual(await traceBuild(files, { define }), [`{"a":"object"}`]);
});
