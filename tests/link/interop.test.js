import assert from "node:assert/strict";
import { assertPrints, buildAndRun, failuresOf } from "./support.js";

const FORMATS = ["esm", "cjs", "iife", "umd"];

Deno.test("the default import of CommonJS follows Node or Babel, by the importer", async () => {
  const importer = `import marked from "./marked.cjs"; import plain, { n } from "./plain.cjs";
    import * as bare from "./bare.cjs"; console.log(JSON.stringify([marked, plain, n]), "default" in bare);`;
  await assertPrints({
    "a.js": `import "./babel.js"; import "./node.mjs";`,
    "babel.js": importer,
    "node.mjs": importer,
    "marked.cjs": `Object.defineProperty(exports, "__esModule", { value: true }); exports.default = 1;`,
    "bare.cjs": `Object.defineProperty(exports, "__esModule", { value: true });`,
    "plain.cjs": `module.exports = { n: 2 };`,
  }, `[1,{"n":2},2] false | [{"default":1},{"n":2},2] true`);
});

Deno.test("an imported function is called with no this", async () => {
  await assertPrints({
    "a.js": "import { self } from './b.cjs'; console.log(self(), self``, self?.(), { self }.self() !== undefined);",
    "b.cjs": `"use strict"; exports.self = function () { return this; };`,
  }, "undefined undefined undefined true");
});

Deno.test("a shorthand named __proto__ stays an own property when its import is replaced", async () => {
  await assertPrints({
    "a.js": `import { list as __proto__ } from "./b.cjs"; console.log(Object.keys({ __proto__ }).join());`,
    "b.cjs": `exports.list = [];`,
  }, "__proto__");
});

Deno.test("require() runs an ES module and its imports only when it is called", async () => {
  for (const format of FORMATS) {
    await assertPrints(
      {
        "a.js": `console.log("first"); const b = require("./b.js"); b.add();
        console.log(b.count, b.__esModule, b === require("./b.js"), b.Box.self === b.Box, b.last, b.key, b.deep);`,
        "b.js": `import "./c.js"; export let count = 1; export function add() { count++; }
        export class Box { static self = Box; } for (var last = 0; last < 3;) last++; for (var key in { k: 0 });
        if (count) { var { deep } = { deep: "deep" }; } export { last, key, deep };`,
        "c.js": `console.log("c");`,
      },
      "first | c | 2 true true true 3 k deep",
      { format },
    );
  }
});

Deno.test("only CommonJS sees the __esModule mark", async () => {
  await assertPrints(
    {
      "a.js": `import * as self from "./a.js"; import * as own from "./b.js"; export const n = 1;
      console.log("__esModule" in self, own.__esModule, require("./b.js").__esModule);`,
      "b.js": `export const __esModule = "mine";`,
    },
    "false mine mine",
    { format: "cjs" },
  );
});

Deno.test("CommonJS has its this, its return, its cycles and its own var exports", async () => {
  await assertPrints({
    "a.js": `console.log(require("./b.js").n, require("./c.js").n, require("./d.js").n, module.require("./b.js").n);`,
    "b.js": `this.n = 1; require("./c.js"); return; this.n = 0;`,
    "c.js": `exports.n = require("./b.js").n + 1;`,
    "d.js": `var exports = exports || {}; exports.n = 3;`,
  }, "1 2 3 1");
});

Deno.test("CommonJS that threw runs again, and an ES module throws the same error again", async () => {
  await assertPrints({
    "a.js": `globalThis.runs = 0; const errors = [];
      for (const load of [() => require("./b.cjs"), () => require("./c.js")]) {
        for (let round = 0; round < 2; round++) try { load(); } catch (error) { errors.push(error); }
      }
      console.log(errors.join());`,
    "b.cjs": `throw ++runs;`,
    "c.js": `import "./d.js"; export {};`,
    "d.js": `export {}; throw ++runs;`,
  }, "1,2,3,3");
});

Deno.test("a file with no exports is an empty object, and an empty one has any name", async () => {
  const { warnings } = await assertPrints({
    "a.js": `import none from "./b.js"; import { name } from "./gone.js"; console.log(JSON.stringify(none), name);`,
    "b.js": `globalThis.ran = true;`,
    "gone.js": `export const name = 1;`,
    "package.json": `{ "browser": { "./gone.js": false } }`,
  }, "{} undefined");
  assert.deepEqual(warnings, []);
});

Deno.test("export * takes names from CommonJS and externals at run time", async () => {
  for (const format of ["esm", "cjs"]) {
    await assertPrints(
      {
        "a.js":
          `import { own, old, sep } from "./b.js"; import * as all from "./b.js"; import { old as one } from "./d.js";
        console.log(own, old, sep, one, all.missing, ["own", "old", "sep", "default"].map((name) => name in all).join());`,
        "b.js": `export const own = "own"; export * from "./d.js"; export * from "node:path";`,
        "c.cjs": `exports.old = "old"; exports.own = "hidden"; exports.default = 1;`,
        "d.js": `export * from "./c.cjs";`,
      },
      "own old / old undefined true,true,true,false",
      { format, platform: "node" },
    );
  }
});

Deno.test("a CommonJS file may import, as one with the automatic JSX runtime does", async () => {
  await assertPrints(
    {
      "a.js": `console.log(require("./b.jsx").element, require("./c.js").n);`,
      "b.jsx": `exports.element = <p />;`,
      "c.js": `import { jsx } from "view/jsx-runtime"; module.exports = { n: jsx(1) };`,
      "node_modules/view/jsx-runtime.js": `export const jsx = (tag) => "<" + tag + ">";`,
    },
    "<p> <1>",
    { jsx: "automatic", jsxImportSource: "view" },
  );
});

Deno.test("each module keeps its own mode in a script", async () => {
  const mode = `(function () { return this === undefined ? "strict" : "sloppy"; })()`;
  const files = {
    "a.js": `"use strict"; import "./sloppy.cjs"; import "./strict.cjs"; console.log(${mode}); export const n = 1;`,
    "sloppy.cjs": `console.log(${mode}); with ({}) leaked = 1;`,
    "strict.cjs": `"use strict"; console.log(${mode});`,
  };
  for (const format of ["cjs", "iife", "umd"]) await assertPrints(files, "sloppy | strict | strict", { format });
  await assertPrints(
    {
      "a.js": `import "./b.js"; import "./c.js";`,
      "b.js": `console.log(${mode});`,
      "c.js": `"use strict"; console.log(${mode});`,
    },
    "sloppy | strict",
    { format: "iife" },
  );
});

Deno.test("require works in an ES module for Node, in each of its forms", async () => {
  const { warnings } = await assertPrints(
    {
      "a.js": `const name = ["o", "s"].join(""), banner = typeof createRequire;
      console.log(typeof require, typeof require(name).EOL, typeof module.require(name).EOL, require.resolve("path"), require(name ? "./b.js" : "./c.js"));`,
      "b.js": `module.exports = "b";`,
      "c.js": `module.exports = "c";`,
    },
    "function string string path b",
    {
      platform: "node",
      banner: { js: `import { createRequire } from "module"; const require = createRequire(import.meta.url);` },
    },
  );
  assert.deepEqual(warnings, []);
});

Deno.test("where there is no require, a call fails with the path", async () => {
  await assertPrints({
    "a.js": `try { require("far"); } catch (error) { console.log(error.message.includes('"far"')); }`,
  }, "true");
});

Deno.test("paths that are not known have debug messages", async () => {
  const logOverride = { "unsupported-require-call": "error", "unsupported-dynamic-import": "error" };
  const errors = await failuresOf({
    "a.js": `require(a);\nimport(b);\ntry { require(c); await import(d); } catch {} import(e).catch(f);`,
  }, { logOverride });
  assert.deepEqual(errors.map((error) => error.split(" ")[0]), ["a.js:1:0", "a.js:2:0"]);
});

Deno.test("a path that is joined from known pieces is bundled", async () => {
  await assertPrints(
    {
      "a.js": "console.log(require('./b.' + MODE + '.js'), require(`./b.${MODE}.js`));",
      "b.live.js": `module.exports = "live";`,
    },
    "live live",
    { define: { MODE: '"live"' } },
  );
});

Deno.test("a missing file is left for run time where the code handles a failure", async () => {
  await assertPrints({
    "a.js":
      `try { try { require("none"); } finally { console.log(1); } } catch { if (globalThis.never) require("none"); }
      import("none").then(() => 0).catch(() => console.log(2));`,
  }, "1 | 2");
  assert.match((await failuresOf({ "a.js": `try { f(() => require("none")); } catch {}` }))[0], /none/);
});

Deno.test("patterns bundle every file that could be meant", async () => {
  const files = {
    "a.js": "const name = process.argv[2] ?? 'en'; console.log(require('./words/' + name + '.json').hello);" +
      "import(`./words/${name}.json`).then((words) => console.log(words.default.hello));",
    "words/en.json": `{ "hello": "hi" }`,
    "words/fr.json": `{ "hello": "salut" }`,
  };
  await assertPrints(files, "hi | hi");
  await assertPrints(files, "hi | hi", { splitting: true });
  await assertPrints(files, "hi | hi", { format: "cjs", supported: { "template-literal": false } });
});

Deno.test("JSON has named exports that are shaken, and each object exists once", async () => {
  const data = `{ "version": 1, "a-b": 2, "class": 3, "list": [], "__proto__": { "bad": true }, "big": "UNUSED" }`;
  const { code } = await assertPrints({
    "a.js":
      `import { version, "a-b" as dashed } from "./d.json"; import * as d from "./d.json"; console.log(version, dashed, d.class);`,
    "d.json": data,
  }, "1 2 3");
  assert.doesNotMatch(code, /UNUSED/);
  await assertPrints({
    "a.js":
      `import d, { list, __proto__ as own } from "./d.json"; console.log(d.list === list, d.bad, own.bad, Object.keys(d).length);`,
    "d.json": data,
  }, "true undefined true 6");
  await assertPrints({
    "a.js": `import d, { version } from "./d.json"; console.log(d === require("./d.json"), version, d.bad);`,
    "d.json": data,
  }, "true 1 undefined");
});

Deno.test("with type json there is only a default export", async () => {
  const files = (code) => ({ "a.js": code, "d.json": `{ "n": 1 }` });
  await assertPrints(
    files(`import * as d from "./d.json" with { type: "json" }; console.log(Object.keys(d).join(), d.default.n);
    console.log((await import("./d.json", { with: { type: "json" } })).default.n);`),
    "default 1 | 1",
  );
  const [error] = await failuresOf(files(`import { n } from "./d.json" with { type: "json" }; n();`));
  assert.match(error, /^a.js:1:9 .*only a default export/);
});

Deno.test("an entry that is required keeps its exports", async () => {
  const { printed } = await buildAndRun(
    {
      "a.js": `export const n = 1; export const again = () => require("./b.cjs").n;`,
      "b.cjs": `exports.n = require("./a.js").n;`,
      "use.mjs": `import { n, again } from "./out/a.js"; console.log(n, again());`,
    },
    {},
    ["use.mjs"],
  );
  assert.deepEqual(printed, ["1 1"]);
});
