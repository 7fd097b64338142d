import assert from "node:assert/strict";
import { assertPrints, buildAndRun } from "./support.js";

const repeating = (word) =>
  `try { throw 0; } catch (e) { var e = "${word}"; console.log(e, (() => e)()); } console.log(e);`;

Deno.test("a var that repeats a catch parameter is renamed with it", async () => {
  await assertPrints({
    "main.js": `import "./first.js"; ${repeating("main")} await import("./lazy.js");`,
    "first.js": `${repeating("first")} export {};`,
    "lazy.js": `${repeating("lazy")} (function () { ${repeating("inner")} })(); export { e };`,
  }, "first first | undefined | main main | undefined | lazy lazy | undefined | inner inner | undefined");
});

Deno.test("a catch parameter that must keep its name hides no variable of another module", async () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const catches = letters.map((name) => `try { throw 0; } catch (${name}) { var ${name} = 1; }`).join("\n");
  await assertPrints({
    "main.js": `import { e as word } from "./word.js"; (function () { ${catches} console.log(word[0]); })();`,
    "word.js": `export const e = ["found"];`,
  }, "found");
});

Deno.test("a var that repeats a catch parameter hides no global that lowering uses", async () => {
  const body = `try { throw 0; } catch (WeakMap) { var WeakMap = 1; console.log(WeakMap); }
    console.log(WeakMap, new (class { #own = 2; own = this.#own; })().own);`;
  await assertPrints(
    {
      "main.js": `import "./old.cjs"; ${body} (function () { ${body} })();`,
      "old.cjs": body,
    },
    Array(3).fill("1 | undefined 2").join(" | "),
    { target: "es2020" },
  );
});

Deno.test("Node finds no exports in the variables that are called exports or module", async () => {
  const files = {
    "main.js": `import library from "./library.cjs";
      export function fill(exports, module) { exports.local = 1; module.exports.nested = 2; return { exports }; }
      export const value = library.inner;`,
    "library.cjs": `exports.inner = 3; module.exports.other = 4;`,
    "user.mjs": `import * as all from "./out/main.js";
      console.log(Object.keys(all).filter((name) => name !== "module.exports").join(), all.value,
        JSON.stringify(all.fill({}, { exports: {} })));`,
  };
  const { printed } = await buildAndRun(files, { format: "cjs", platform: "node" }, ["user.mjs"]);
  assert.deepEqual(printed, [`default,fill,value 3 {"exports":{"local":1}}`]);
});

Deno.test("a stack trace names the wrapped modules, unless the bundle is minified", async () => {
  const files = {
    "main.js":
      `try { require("./a/outer.mjs"); } catch ({ stack }) { console.log(stack.match(/a\\/\\w+\\.[cm]js/g)); }`,
    "a/outer.mjs": `export const value = require("./inner.cjs");`,
    "a/inner.cjs": `exports.value = null.value;`,
  };
  const { printed } = await buildAndRun(files, {}, ["out/main.js"]);
  assert.deepEqual(printed, ["[ 'a/inner.cjs', 'a/outer.mjs' ]"]);
  assert.deepEqual((await buildAndRun(files, { minify: true }, ["out/main.js"])).printed, ["null"]);
});

const CHOOSER = `const value = () => "called"; export { value as "module.exports" }; export const other = 1;`;

Deno.test(`require() gives the "module.exports" export, and import does not`, async () => {
  await assertPrints({
    "main.js": `import { other } from "./chooser.js";
      console.log(require("./chooser.js")(), require("./star.js")(), other);`,
    "chooser.js": CHOOSER,
    "star.js": `export * from "./chooser.js";`,
  }, "called called 1");
});

Deno.test(`require() of a bundle gives its entry's "module.exports" export`, async () => {
  const files = { "main.js": CHOOSER, "user.cjs": `console.log(require("./out/main.js")());` };
  for (const format of ["cjs", "umd"]) {
    assert.deepEqual((await buildAndRun(files, { format }, ["user.cjs"])).printed, ["called"]);
  }
});
