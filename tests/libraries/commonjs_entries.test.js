// An ES module output has the names that Node finds in its CommonJS entry.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { transform } from "../../mod.ts";
import { project } from "../support/project.js";
import { packagePath } from "../support/run.js";
import { node } from "./support.js";

const OPTIONS = { platform: "node", outExtension: { ".js": ".mjs" }, metafile: true };

/** For each file, its exports as Node sees them, each with the type of its value. */
function exportsIn(folder, files) {
  folder.write({
    "list.mjs": `import { pathToFileURL } from "node:url";
      const shown = (all) => Object.keys(all).filter((name) => name !== "module.exports").map((name) => name + ":" + typeof all[name]);
      const lists = [];
      for (const file of process.argv.slice(2)) lists.push(shown(await import(pathToFileURL(file))));
      console.log(JSON.stringify(lists));`,
  });
  return JSON.parse(node(folder, "list.mjs", ...files));
}

async function assertAsInNode(folder, files, options, labels = files) {
  await folder.build({
    ...OPTIONS,
    ...options,
    entryPoints: files.map((file, index) => ({ in: file, out: `${index}` })),
  });
  const actual = exportsIn(folder, files.map((_, index) => `out/${index}.mjs`));
  exportsIn(folder, files).forEach((expected, index) => assert.deepEqual(actual[index], expected, labels[index]));
}

const FORMS = String.raw`
  exports.a = 1; module.exports.b = 2; exports["c d"] = 3; exports.class = 4; exports.é = 5; exports.default = 6
  exports.a += 1; exports[x] = 1; x.exports = {}; x.exports.b = 1; if (!x) exports.never = 1
  (function (exports) { exports.inner = 1; })({}); exports.__proto__ = { inherited: 1 }; 0 && (exports.inherited = 1)
  module.exports = { x, a: x, "b-c": x, d: true, e: x.name, f: x }
  module.exports = { a: 1, x }
  module.exports = { a() {}, x }
  module.exports = { a: function () {}, x }
  module.exports = { a: (x), x }
  module.exports = { x, [x]: x, a: x }
  module.exports = { ...x, a: x, ...require("./r.cjs"), ...require("./s.cjs"), ...x.name, b: x }
  module.exports = x; 0 && (module.exports = { name, length })
  module.exports = require("./r.cjs")
  module.exports = require("./r.cjs").r
  module.exports = require("./r.cjs"); module.exports = require("./s.cjs")
  module.exports = require("./r.cjs"); module.exports = 1; 0 && (exports.a = 1)
  module.exports = require("./data.json")
  module.exports = require("node:path")
  var __exportStar = x; __exportStar(require("./r.cjs"), exports); { __exportStar(require("./s.cjs"), exports); }
  x.__export = x; x.__export(require("./s.cjs"))
  var r = require("./r.cjs"); Object.keys(r).forEach(function (k) { if (k === "default" || k === "__esModule") return; exports[k] = r[k]; })
  var r = require("./r.cjs"); Object.keys(r).forEach(function (k) { if (k !== "default") exports[k] = r[k]; })
  var r = require("./r.cjs"); Object.keys(r).forEach(function (k) { exports[k] = r[k]; })
  Object.defineProperty(exports, "__esModule", { value: true }); Object.defineProperty(exports, "a", { writable: true, value: 1 })
  Object.defineProperty(exports, "a", { enumerable: true, get: function () { return x.name; } }); Object.defineProperty(exports, "b", { get: () => x })
  Object.defineProperty(exports, "a", { get() { return missing.a; } }); Object.defineProperty(exports, "b", { get() { return x(); } })
`.trim().split("\n");

Deno.test("each way to export gives the names and the values that it does in Node", async () => {
  using folder = project({
    ...Object.fromEntries(FORMS.map((form, index) => [`${index}.cjs`, `function x() {};\n${form}`])),
    "r.cjs": `exports.r = {}; 0 && __export(require("./cycle.cjs"));`,
    "cycle.cjs": `0 && __export(require("./r.cjs")); exports.round = 1;`,
    "s.cjs": `exports.s = "";`,
    "data.json": `{ "key": 1 }`,
  });
  folder.write({ "r.cjs": `${folder.read("r.cjs")} exports.later = () => require("./cycle.cjs");` });
  const files = FORMS.map((_, index) => `${index}.cjs`);
  for (const options of [{}, { minify: true, splitting: true }]) await assertAsInNode(folder, files, options, FORMS);
});

Deno.test("real packages have the names that they have in Node", async () => {
  using folder = project();
  const { resolve } = createRequire(packagePath("a.js"));
  const names = "react react-dom react-is scheduler semver rxjs postcss picocolors source-map-js js-yaml " +
    "@babel/types commander pirates tslib debug yargs-parser jest-diff";
  await assertAsInNode(folder, names.split(" ").map((name) => resolve(name)), { mainFields: ["main"] });
});

Deno.test("names follow the branch that define leaves, TypeScript's export =, and transform()", async () => {
  using folder = project({
    "a.js": `if (MODE === "fast") module.exports = require("./fast.js"); else module.exports = require("./slow.js");`,
    "fast.js": `exports.fast = exports["a-b"] = 1;`,
    "slow.js": `exports.slow = 1;`,
    "typed.cts": `const size: number = 1; export = { size };`,
  });
  const exportsOf = async (options) =>
    Object.values((await folder.build({ metafile: true, ...options })).metafile.outputs)[0].exports;
  assert.deepEqual(await exportsOf({ define: { MODE: `"fast"` } }), ["default", "a-b", "fast"]);
  assert.deepEqual(await exportsOf({ define: { MODE: `"fast"` }, target: "es2020" }), ["default", "fast"]);
  assert.deepEqual(await exportsOf({ entryPoints: ["typed.cts"] }), ["default", "size"]);
  const { code } = await transform(`exports.a = 1; 0 && (exports.b = 2)`, { format: "esm", minify: true });
  assert.deepEqual({ ...await import(`data:text/javascript,${encodeURIComponent(code)}`) }, {
    a: 1,
    b: undefined,
    default: { a: 1 },
  });
});

Deno.test("an entry that others import, or that is preserved, has its names too", async () => {
  using folder = project({
    "a.cjs": `exports.a = exports.require_a = 1;`,
    "b.mjs": `import { a } from "./a.cjs"; export const b = a + (await import("./a.cjs")).a;`,
  });
  for (const options of [{ splitting: true }, { preserveModules: true }]) {
    await assertAsInNode(folder, ["a.cjs", "b.mjs"], options);
  }
});
