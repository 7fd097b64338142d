import assert from "node:assert/strict";
import vm from "node:vm";
import { parse } from "acorn";
import { transform } from "../../mod.ts";
import { project } from "../support/project.js";
import { trace } from "../support/run.js";
import { assertPrints, buildAndRun, failuresOf } from "./support.js";

async function outputOf(files, options) {
  using folder = project(files);
  return Object.values(await folder.outputs(options))[0];
}

Deno.test("Node finds the named exports of cjs output", async () => {
  for (const minify of [false, true]) {
    const { printed } = await buildAndRun(
      {
        "a.js":
          `import "./sloppy.cjs"; const n = 1; export { n, n as "a-b", n as if }; export default 2; export * from "far";`,
        "sloppy.cjs": `exports.n = 0;`,
        "node_modules/far/index.js": `exports.far = 3;`,
        "use.mjs":
          `import all, { n, "a-b" as dashed, if as word, far } from "./out/a.js"; console.log(n, dashed, word, all.default, far);`,
      },
      { format: "cjs", platform: "node", external: ["far"], minify },
      ["use.mjs"],
    );
    assert.deepEqual(printed, ["1 1 1 2 3"]);
  }
});

Deno.test("converted files see each other's export * in a cycle", async () => {
  const { printed } = await buildAndRun(
    {
      "a.js": `export * from "./b.js"; export * from "./c.js";`,
      "b.js": `export const b = 1;`,
      "c.js": `import { b } from "./a.js"; export const c = b + 1;`,
      "use.cjs": `console.log(require("./out/a.js").c);`,
    },
    { entryPoints: ["a.js", "b.js", "c.js"], bundle: false, format: "cjs" },
    ["use.cjs"],
  );
  assert.deepEqual(printed, ["2"]);
});

Deno.test("a CommonJS or JSON entry gives its value in each format", async () => {
  for (const files of [{ "a.js": `module.exports = { n: 1 };` }, { "a.json": `{ "n": 1 }` }]) {
    const uses = { "use.mjs": `import value from "./out/a.js"; console.log(value.n);` };
    for (const format of ["esm", "cjs", "umd"]) {
      assert.deepEqual((await buildAndRun({ ...files, ...uses }, { format }, ["use.mjs"])).printed, ["1"]);
    }
    assert.deepEqual(await trace(`${await outputOf(files, { format: "iife", globalName: "A" })}log(A.n)`), ["1"]);
    assert.doesNotMatch(await outputOf(files, { format: "cjs" }), /__commonJS/);
  }
});

Deno.test("a dotted global name adds to what is there", async () => {
  const files = { "a.js": `export const n = 1;` };
  for (const [format, globalName] of [["iife", `a.b["c-d"]`], ["iife", `this.a.b["c-d"]`], ["umd", `a.b["c-d"]`]]) {
    const code = await outputOf(files, { format, globalName, minify: true });
    assert.deepEqual(await trace(`${code};log(a)`, { a: { old: 0 } }), [`{"old":0,"b":{"c-d":{"n":1}}}`]);
  }
});

Deno.test("umd takes externals from an AMD loader, or from the globals", async () => {
  const files = { "a.js": `import { n } from "far"; export const twice = n * 2;` };
  const code = await outputOf(files, { format: "umd", globalName: "Lib", external: ["far"] });
  const loader = `function define(paths, factory) { log(paths, factory(() => ({ n: 2 }))); } define.amd = {};`;
  assert.deepEqual(await trace(loader + code), [`["require","far"] {"twice":4}`]);
  assert.deepEqual(await trace(`${code}log(Lib)`, { far: { n: 3 } }), [`{"twice":6}`]);
});

Deno.test("transform converts between formats", async () => {
  const source = `import d, { n } from "far"; import * as all from "far"; export let sum = d + n + all.n; sum++;`;
  const { code } = await transform(source, { format: "cjs" });
  const globals = { module: {}, require: () => ({ __esModule: true, default: 1, n: 2 }) };
  assert.deepEqual(await trace(`${code}log(module.exports)`, globals), [`{"sum":6}`]);
  const converted = await transform(`exports.n = 1;`, { format: "esm" });
  assert.equal((await import(`data:text/javascript,${encodeURIComponent(converted.code)}`)).default.n, 1);
  assert.equal(
    (await transform(`exports.n = require("far");\n`, { format: "cjs" })).code,
    `exports.n = require("far");\n`,
  );
});

Deno.test("externals keep their attributes and phases, as far as the target has them", async () => {
  const files = {
    "a.js": `import a from "a" with { type: "json" }; import defer * as b from "b"; import source c from "c";
      export * as d from "d"; export * from "e"; f(a, b, c, import("g", { with: { type: "json" } }));`,
  };
  const code = await outputOf(files, { packages: "external", minifyWhitespace: true });
  for (
    const text of [
      `import a from"a"with{type:"json"}`,
      `import defer*as`,
      `import source c from"c"`,
      `export*from"e"`,
      `import("g",{`,
    ]
  ) {
    assert.ok(code.includes(text), `${text} in ${code}`);
  }
  const old = await outputOf({
    "a.js": `import a from "a" with { type: "json" }; import(a, { assert: { type: "json" } });`,
  }, {
    packages: "external",
    target: "es2020",
  });
  assert.doesNotMatch(old, /json/);
  assert.match(
    (await failuresOf(files, { packages: "external", format: "cjs" }))[0],
    /^a.js:1:\d+ "import defer" cannot/,
  );
});

Deno.test("a string as an export name is an error only if it reaches an output that lacks it", async () => {
  const files = { "a.js": `const n = 1; export { n as "a b" };` };
  assert.match((await failuresOf(files, { target: "es2020" }))[0], /^a.js:1:27 .*"a b"/);
  assert.match(await outputOf(files, { target: "es2020", format: "cjs" }), /"a b"/);
});

Deno.test("import() stays in a script, and becomes require where the target lacks it", async () => {
  const files = {
    "a.js":
      `const name = "path"; Promise.all([import("node:path"), import(name)]).then((all) => console.log(all.map((path) => path.default.sep).join()));`,
  };
  assert.match((await assertPrints(files, "/,/", { format: "cjs", platform: "node" })).code, /import\("node:path"\)/);
  const { code } = await assertPrints(files, "/,/", { format: "cjs", platform: "node", target: "node10" });
  assert.doesNotMatch(code, /import\(|node:/);
});

Deno.test("generated code is no newer than the target", async () => {
  const files = {
    "a.js": `import * as b from "./b.js"; import c from "./c.cjs"; export * from "./c.cjs"; export default 1;
      console.log(Object.keys(b).join(), c.n); import("./d.js").then(function (d) { console.log(d.default); });`,
    "b.js": `export var n = 1; export { n as __proto__ };`,
    "c.cjs": `exports.n = require("./b.js").n;`,
    "d.js": `export default 2;`,
  };
  for (const format of ["cjs", "iife", "umd"]) {
    const options = { format, target: "es5", platform: "node", ...format === "cjs" ? {} : { globalName: "a.b" } };
    parse((await assertPrints(files, "__proto__,n 1 | 2", options)).code, { ecmaVersion: 5 });
  }
});

Deno.test("the entry's hashbang and directives come first", async () => {
  const code = await outputOf({
    "a.js": `#!/usr/bin/env node\n"use client"; import "./b.js"; import "far";`,
    "b.js": `#!/other\n"use server"; f();`,
  }, { external: ["far"] });
  assert.match(code, /^#!\/usr\/bin\/env node\n"use client";\nimport "far";/);
  assert.doesNotMatch(code, /other|server/);
});

Deno.test("new URL has a base in a script, whether or not it names an asset", async () => {
  for (const format of ["esm", "cjs", "iife"]) {
    await assertPrints(
      {
        "a.js": `import fs from "node:fs"; console.log(fs.readFileSync(new URL("./b.dat", import.meta.url), "utf8"));
        console.log(new URL("./none", import.meta.url).href.endsWith("/out/none"), new URL(".", import.meta.url).protocol);`,
        "b.dat": "data",
      },
      "data | true file:",
      { format, platform: "node" },
    );
  }
});

Deno.test("file and copy imports get their URLs", async () => {
  for (const format of ["esm", "cjs"]) {
    await assertPrints(
      {
        "a.js":
          `import url from "./b.png"; import copied from "./c.cjs"; console.log(url, require("./b.png") === url, copied.n);`,
        "b.png": "picture",
        "c.cjs": "exports.n = 1;",
      },
      "./b.png true 1",
      { format, loader: { ".png": "file", ".cjs": "copy" }, assetNames: "[name]" },
    );
  }
});

Deno.test("a decorator stays one expression when its import becomes another", async () => {
  const code = await outputOf({
    "a.js": `import { far } from "far"; import { none } from "./b.js"; export class A { @far() @none() field; }`,
    "b.js": "",
  }, { format: "cjs", external: ["far"], minifyWhitespace: true });
  const { code: lowered } = await transform(code, { target: "es2022" });
  const globals = {
    module: {},
    require: () => ({
      far: vm.runInNewContext(`"use strict"; (function () { log(this); })`, { log: (value) => seen.push(value) }),
    }),
  };
  const seen = [];
  assert.deepEqual(await trace(lowered, globals), ["threw TypeError"]);
  assert.deepEqual(seen, [undefined]);
});

Deno.test("several entries are shaken apart", async () => {
  const { printed, outputs } = await buildAndRun(
    {
      "a.js": `import { a } from "./c.js"; console.log(a);`,
      "b.js": `console.log(require("./c.js").b);`,
      "c.js": `export const a = "for a", b = "for b";`,
    },
    { entryPoints: ["a.js", "b.js"] },
    ["out/a.js", "out/b.js"],
  );
  assert.deepEqual(printed, ["for a", "for b"]);
  assert.doesNotMatch(outputs["out/a.js"], /for b|__lazy/);
});

Deno.test("a function in a block of an ES module stays there when the script is sloppy", async () => {
  const files = {
    "main.mjs": `import "./sloppy.cjs"; import "./blocks.mjs";
      console.log(typeof e, typeof helper, escape("a b")); var e = Math.random(), helper = [e, e]; globalThis.kept = [helper, helper];`,
    "sloppy.cjs": `require("./other.mjs");`,
    "other.mjs": `console.log("other"); export {};`,
    "blocks.mjs": `if (globalThis) { function helper() { return 1; } console.log(helper(), helper()); }
      try { function escape() { return 2; } console.log(escape(), escape()); } finally {}`,
  };
  for (const format of ["cjs", "iife"]) {
    await assertPrints(files, "other | 1 1 | 2 2 | undefined undefined a%20b", { format });
  }
});
