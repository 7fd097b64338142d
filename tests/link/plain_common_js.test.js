import assert from "node:assert/strict";
import { project } from "../support/project.js";

/** Checks that the minified bundle prints what Node does for the first of `files`, and gives its code. */
async function bundled(files, options = {}) {
  using folder = project(files);
  const extension = (options.format ?? "esm") === "esm" ? ".mjs" : ".cjs";
  const outputs = await folder.outputs({ minify: true, outExtension: { ".js": extension }, ...options });
  folder.write(outputs);
  const code = Object.values(outputs).join("\n");
  assert.equal(folder.run(`out/a${extension}`), folder.run(Object.keys(files)[0]), code);
  return code;
}

const hasWrapper = (code) => code.includes("exports");
const LIBRARY = `"use strict"; exports.one = () => 1; exports.two = () => "UNUSED";`;

Deno.test("plain CommonJS loses its wrapper and its unused exports", async () => {
  const mains = [
    `import { one } from "./b.cjs"; console.log(one());`,
    `import b from "./b.cjs"; console.log(b.one());`,
    `import * as b from "./b.cjs"; console.log(b.one());`,
  ];
  for (const main of mains) {
    for (const format of ["esm", "cjs", "iife"]) {
      const code = await bundled({ "a.mjs": main, "b.cjs": LIBRARY }, { format });
      assert.doesNotMatch(code, /UNUSED|exports|one/);
    }
  }
});

Deno.test("so does what tsc and Babel write", async () => {
  const code = await bundled({
    "a.mjs": `import { one } from "./b.cjs"; console.log(one());`,
    "b.cjs": `"use strict"; Object.defineProperty(exports, "__esModule", { value: true });
      exports.two = exports.three = exports.base = void 0; exports.one = one;
      const c_1 = require("./c.cjs");
      exports.base = 2; var three = exports.three = ["UNUSED"]; exports.two = () => [three, c_1.two];
      function one() { return (0, c_1.one)() + exports.base + typeof c_1.missing; }`,
    "c.cjs": LIBRARY,
  });
  assert.doesNotMatch(code, /UNUSED|exports|__esModule/);
});

Deno.test("where the order forbids that, the wrapper stays and unused exports still go", async () => {
  const takers = [
    `console.log("first"); var b = require("./b.cjs"); console.log(b.one());`,
    `if (!globalThis.never) console.log(require("./b.cjs").one());`,
    `const { one } = require("./b.cjs"); console.log(one());`,
    `import("./b.cjs").then((b) => console.log(b.one()));`,
  ];
  for (const taker of takers) {
    const code = await bundled({ "a.cjs": taker, "b.cjs": `${LIBRARY} console.log("b");` });
    assert.doesNotMatch(code, /UNUSED/);
  }
});

Deno.test("a module that only forwards costs nothing", async () => {
  for (const library of [LIBRARY, `module.exports = { one: () => 1 };`]) {
    const main = (path) => `import b from "${path}"; console.log(b.one());`;
    const files = { "b.cjs": `module.exports = require("./c.cjs");`, "c.cjs": library };
    assert.equal(
      await bundled({ "a.mjs": main("./b.cjs"), ...files }),
      await bundled({ "a.mjs": main("./c.cjs"), ...files }),
    );
  }
});

Deno.test("a forward keeps the exports that its module later replaces", async () => {
  for (const holder of ["module", "held"]) {
    await bundled({
      "a.cjs": `require("./b.cjs").swap(); console.log(require("./b.cjs").version, require("./c.cjs").version);`,
      "b.cjs": `module.exports = require("./c.cjs");`,
      "c.cjs": `const held = module; module.exports = { version: 1, swap() { ${holder}.exports = { version: 2 }; } };`,
    });
  }
});

Deno.test("code before a forward runs before the module that it forwards to", async () => {
  const files = {
    "a.mjs": `import b from "./b.cjs"; console.log(b.one());`,
    "b.cjs": `console.log("b"); module.exports = require("./c.cjs");`,
    "c.cjs": `var d = require("./d.cjs"); console.log("c"); exports.one = () => d.one();`,
    "d.cjs": `${LIBRARY} console.log("d");`,
  };
  assert.equal(hasWrapper(await bundled(files)), false);
  await bundled({ ...files, "a.mjs": `import "./c.cjs"; ${files["a.mjs"]}` });
  await bundled({ ...files, "main.mjs": files["a.mjs"], "a.mjs": `import("./main.mjs");` });
});

const TRAPS = {
  "a method that uses this": [`b.one()`, `exports.one = function () { return this.two; }; exports.two = 2;`],
  "its own call of one": [
    `b.one`,
    `exports.f = function () { return this.two; }; exports.two = 2; exports.one = exports.f();`,
  ],
  "a method of unknown make": [`b.one()`, `exports.one = [function () { return this.two; }][0]; exports.two = 2;`],
  "exports that escape": [`b.one()`, `exports.two = 2; exports.one = () => Object.keys(exports);`],
  "top-level this": [`b.one()`, `exports.two = 2; exports.one = () => this.two;`],
  "an importer that lists them": [`Object.keys(b)`, `exports.b = exports.a = void 0; exports.c = 1; exports.a = 2;`],
  "an importer that assigns": [`b.two = 5, b.one()`, `exports.two = 2; exports.one = () => exports.two;`],
  "an inherited method": [`b.hasOwnProperty("two")`, `exports.two = 2;`],
  "a missing export": [`b.one`, `exports.two = 2;`],
  "a deleted export": [`b.one`, `exports.one = 1; delete exports.one;`],
  "a later assignment": [`b.one, b.set(), b.one`, `exports.set = () => { [exports.one] = [3]; };`],
  "a replaced object": [`b.one, b.two`, `exports.one = 1; module.exports = { two: 2 }; exports.two = 3;`],
  "an early return": [`b.one`, `exports.one = 1; if (exports.one) return; exports.one = 2;`],
  "an initialiser with effects": [`b.one`, `exports.one = 1; exports.two = console.log("two");`],
  "a function declared twice": [`b.one`, `function f() {} var f = [f]; exports.one = f.length;`],
  "a getter of what it requires": [`b.one`, `var c = require("./c.cjs"); exports.one = 1; exports.two = c.loud;`],
  "a method of what it requires": [`b.one`, `var c = require("./c.cjs"); exports.one = c.self() === c.self().self();`],
  "a require after one that stays": [`b.one`, `require("./c.cjs"); var d = require("./d.cjs"); exports.one = d.one;`],
  "a conversion of what it requires": [
    `b.one`,
    `var f = require("./f.cjs"); exports.one = 1; exports.two = f.loud + "";`,
  ],
  "members of what it requires": [
    `b.one`,
    `var c = require("./c.cjs"), f = require("./f.cjs"); exports.one = [c.self.length, f.g.length];`,
  ],
  "a cycle": [`b.one`, `exports.early = 1; var e = require("./e.cjs"); exports.late = 2; exports.one = e.seen;`],
};

for (const [name, [use, library]] of Object.entries(TRAPS)) {
  Deno.test(`CommonJS that looks plain keeps its meaning: ${name}`, async () => {
    await bundled({
      "a.mjs": `import b from "./b.cjs"; console.log(${use});`,
      "b.cjs": library,
      "c.cjs": `console.log("c"); module.exports = { get loud() { console.log("read"); }, self() { return this; } };`,
      "d.cjs": `console.log("d"); exports.one = 1;`,
      "f.cjs":
        `exports.loud = { toString() { console.log("converted"); } }; function g() {} var g = [g]; exports.g = g;`,
      "e.cjs": `var b = require("./b.cjs"); exports.seen = [b.early, b.late];`,
    });
  });
}

Deno.test("sloppy CommonJS stays sloppy in a script", async () => {
  await bundled({
    "a.mjs": `import { one } from "./b.cjs"; console.log(one);`,
    "b.cjs": `exports.one = typeof (function () { return this; })();`,
  }, { format: "cjs" });
});

Deno.test("nothing is dropped without treeShaking", async () => {
  const files = { "a.mjs": `import { one } from "./b.cjs"; console.log(one());`, "b.cjs": LIBRARY };
  assert.match(await bundled(files, { treeShaking: false }), /UNUSED/);
});
