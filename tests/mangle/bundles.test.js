import assert from "node:assert/strict";
import { bundleAndRun } from "../support/project.js";

Deno.test("what a dead branch imports is not bundled, minified or not", async () => {
  const files = {
    "main.js": `
      if (false) require("absent"); 0 && import("absent");
      switch (1) { case 2: require("absent"); }
      if (process.env.NODE_ENV === "test") require("absent"); else console.log("ran");`,
  };
  for (const minify of [false, true]) assert.equal((await bundleAndRun(files, { minify })).printed, "ran");
});

Deno.test("a path in a variable stays out of the bundle, and two paths stay apart", async () => {
  const { printed, code } = await bundleAndRun({
    "main.js": `
      const hidden = "./absent";
      try { require(hidden); } catch { console.log("left"); }
      console.log(globalThis.flag ? require("./a.js") : require("./b.js"));`,
    "a.js": "module.exports = 'from a'",
    "b.js": "module.exports = 'from b'",
  }, { minify: true });
  assert.equal(printed, "left\nfrom b");
  assert.match(code, /from a/);
});

Deno.test("minifying does not tie what can be shaken to what cannot", async () => {
  const { printed, code } = await bundleAndRun({
    "main.js": 'import "./library.js";',
    "library.js": `
      const effect = console.log("effect");
      export const large = [effect, "unused array"];
      export const made = /* @__PURE__ */ (() => globalThis.make("unused call").field)();
      /* @__PURE__ */ globalThis.make("unused statement"); console.log("last");`,
  }, { minify: true });
  assert.equal(printed, "effect\nlast");
  assert.doesNotMatch(code, /unused/);
});

Deno.test("a function that an import cycle calls early sees no value yet", async () => {
  const { printed } = await bundleAndRun({
    "main.js": 'import "./early.js"; var value = 1; export function read() { return value; } console.log(read());',
    "early.js": 'import { read } from "./main.js"; console.log(read());',
  }, { minify: true });
  assert.equal(printed, "undefined\n1");
});

Deno.test("constants, enums and empty functions are inlined across modules", async () => {
  const { printed, code } = await bundleAndRun({
    "main.ts": 'import { Color, SIZE, warn } from "./shared"; warn("dropped"); console.log(SIZE * 2, Color.Blue);',
    "shared.ts": `
      export const SIZE = 21; export enum Color { Red, Blue }
      export function warn(text: string) { if (process.env.NODE_ENV !== "production") console.warn(text); }`,
  }, { minify: true });
  assert.equal(printed, "42 1");
  assert.doesNotMatch(code, /dropped|Red|21/);
});

Deno.test("a property has one name in all modules, and an export keeps working through a namespace", async () => {
  const files = {
    "main.js": `
      import * as library from "./library.js"; import { made_ } from "./library.js"; import * as old from "./old.cjs";
      console.log(library.made_.value_, made_.value_, library.read_({ value_: 2 }), old.given_.value_);`,
    "library.js": "export const made_ = { value_: 1 }; export function read_({ value_ }) { return value_; }",
    "old.cjs": "exports.given_ = { value_: 3 };",
  };
  for (const minify of [false, true]) {
    const { printed, code } = await bundleAndRun(files, { mangleProps: /_$/, minify });
    assert.equal(printed, "1 1 2 3");
    assert.doesNotMatch(code, /\.value_|\$mangled/);
  }
});

Deno.test("mangled keys in a top-level pattern leave the statements after it in their places", async () => {
  const files = {
    "main.js": `import { first, last } from "./library.js"; console.log(first, last());`,
    "library.js": `
      export const { a_: first, b_: second } = { a_: [1], b_: [2] };
      export const unused = () => second;
      export const last = () => "last";`,
  };
  for (const minify of [false, true]) {
    assert.equal((await bundleAndRun(files, { mangleProps: /_$/, minify })).printed, "[ 1 ] last");
  }
});
