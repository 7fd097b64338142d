import assert from "node:assert/strict";
import { build } from "../../mod.ts";
import { bundleAndRun, project } from "../support/project.js";
import { packagePath, trace } from "../support/run.js";
import { assertPrints } from "./support.js";

Deno.test("unused statements and declarators go, and effects stay", async () => {
  const { code } = await assertPrints({
    "a.js": `import { used } from "./b.js"; console.log(used); var twice = 1; console.log(twice); var twice = 2;`,
    "b.js": `export const used = 1, other = "GONE", effect = console.log("effect");
      export function f() { return "GONE"; } class C { #a = "GONE"; } let key = { [1]: "GONE" };
      const pure = /* @__PURE__ */ make("GONE"); let kept = class { [{ toString() { console.log("key"); } }]; };`,
  }, "effect | key | 1 | 1");
  assert.doesNotMatch(code, /GONE/);
});

Deno.test("keepNames keeps no function alive, and takes no effect with it", async () => {
  const { code } = await assertPrints(
    {
      "a.js": `function gone() { return "GONE"; } console.log("stays"); class Gone { m() { return "GONE"; } }`,
    },
    "stays",
    { keepNames: true },
  );
  assert.doesNotMatch(code, /GONE|keepName/);
});

Deno.test("a call of an annotated function in another module goes", async () => {
  const files = {
    "a.js": `import { make, loud } from "./b.js"; import * as b from "./b.js"; import made from "./b.js";
      const one = make("GONE"), two = b.make("GONE"), three = made("GONE"), four = b.loud; loud(make("kept"));`,
    "b.js": `/* @__NO_SIDE_EFFECTS__ */ export function make(value) { return [value]; }
      /* @__NO_SIDE_EFFECTS__ */ export default function (value) { return [value]; }
      export const loud = ([value]) => console.log(value);`,
  };
  assert.doesNotMatch((await assertPrints(files, "kept")).code, /GONE/);
  assert.match((await assertPrints(files, "kept", { ignoreAnnotations: true })).code, /GONE/);
  assert.match((await assertPrints(files, "kept", { treeShaking: false })).code, /GONE/);
});

Deno.test("a package without side effects runs only the modules that are used", async () => {
  const files = {
    "a.js":
      `import { used } from "kit"; import "kit/unused.js"; import "other"; import "./after.js"; console.log(used);`,
    "b.js": `import { used } from "kit"; globalThis.used = used;`,
    "after.js": `console.log("after");`,
    "node_modules/kit/package.json": `{ "sideEffects": ["./setup.js"] }`,
    "node_modules/kit/index.js": `import "./setup.js"; export * from "./unused.js"; export { used } from "./used.js";`,
    "node_modules/kit/setup.js": `console.log("setup");`,
    "node_modules/kit/used.js": `console.log("used"); export const used = 1;`,
    "node_modules/kit/unused.js": `console.log("unused"); export const unused = 2;`,
    "node_modules/other/index.js": `import "kit/unused.js";`,
  };
  await assertPrints(files, "setup | used | after | 1", { entryPoints: ["a.js", "b.js"], splitting: true });
  const { warnings } = await assertPrints(files, "setup | used | after | 1");
  assert.deepEqual(warnings.map(({ id, location }) => `${id} ${location.file}`), ["ignored-bare-import a.js"]);
});

Deno.test("a cycle behind a barrel is entered where the source enters it", async () => {
  await assertPrints({
    "a.js": `import { Base } from "kit"; console.log(Base.make() instanceof Base);`,
    "node_modules/kit/package.json": `{ "sideEffects": false }`,
    "node_modules/kit/index.js": `export * from "./derived.js"; export * from "./base.js";`,
    "node_modules/kit/derived.js": `import { Base } from "./base.js"; export class Derived extends Base {}`,
    "node_modules/kit/base.js":
      `import { Derived } from "./derived.js"; export class Base { static make() { return new Derived(); } }`,
  }, "true");
});

Deno.test("enums are written in place across modules", async () => {
  const { code } = await assertPrints({
    "a.ts": `import { Size } from "./b"; import * as b from "./b";
      console.log(Size.Small, Size["Large"], b.Size.Minus ** 2, Size.Small.toFixed(1), { key: 1 }[b.Word.Key]);`,
    "b.ts": `export enum Size { Small = 1, Large, Minus = -3, Unused } export const enum Word { Key = "key" }`,
  }, "1 2 9 1.0 1");
  assert.doesNotMatch(code, /Unused/);
});

Deno.test("minifying writes constants in place and drops calls of empty functions", async () => {
  const { code, printed } = await bundleAndRun({
    "a.js": `import { DEBUG, SIZE, note, changes } from "./b.js";
      if (DEBUG) console.log("GONE"); note("GONE", console.log("argument")); console.log({ SIZE }, DEBUG ? "GONE" : note(), changes);`,
    "b.js": `export const DEBUG = false, SIZE = 42; export function note() {} export let changes = 1; changes++;`,
  }, { minifySyntax: true });
  assert.equal(printed, "argument\n{ SIZE: 42 } undefined 2");
  assert.doesNotMatch(code, /GONE|DEBUG|note/);
});

Deno.test("a constant is written in place wherever it stands", async () => {
  const { code, printed } = await bundleAndRun({
    "a.js": `import { SIZE } from "./b.js"; import * as all from "./b.js";
      class Box { static first = SIZE; [SIZE]({ [SIZE]: given = SIZE } = {}) { return \`\${given}\`; } }
      function* each() { for (let n = SIZE; n <= all.SIZE; n++) switch (n) { case SIZE: yield [-SIZE]; } }
      console.log(Box.first, new Box()[SIZE]?.(), ...each(), new Array(SIZE).length);`,
    "b.js": `export const SIZE = 4;`,
  }, { minifySyntax: true });
  assert.equal(printed, "4 4 [ -4 ] 4");
  assert.doesNotMatch(code, /SIZE/);
});

Deno.test("dead branches keep the var that is nested 20,000 deep in them", async () => {
  const depth = 20_000;
  using folder = project({
    "a.js": `import { DEBUG } from "./b.js";
      ${"if (DEBUG) { while (note()); ".repeat(depth)} var inner = note(); ${"note(); }".repeat(depth)}
      console.log(inner);`,
    "b.js": `export const DEBUG = false;`,
  });
  const { outputFiles: [{ text }] } = await folder.build({ minifySyntax: true, minifyWhitespace: true, write: false });
  assert.match(text, /var inner/);
  assert.doesNotMatch(text, /DEBUG/);
});

Deno.test("minifying drops calls of identity functions, and tidies what is left", async () => {
  const { code, printed } = await bundleAndRun({
    "a.js": `import { same, note, KEY } from "./b.js"; import { same as other } from "./c.js";
      const box = { key: 1, self() { return this; } }, unnamed = same(() => {});
      const read = () => (note(), note(), box[KEY]);
      console.log(same(box.self)(), unnamed.name === "", read(), read(), KEY + "s", other(), other(1, 2), (note(), box.self)());`,
    "b.js": `export function same(value) { return value; } export function note() {} export const KEY = "key";`,
    "c.js": `function kept(value) { return value; } export { kept as same };`,
  }, { minifySyntax: true });
  assert.equal(printed, "undefined true 1 1 keys undefined 1 undefined");
  assert.doesNotMatch(code, /same|note|void 0|"key"/);
});

Deno.test("one import from lodash-es keeps under 5% of it", async () => {
  const bundle = async (contents) => {
    const stdin = { contents, resolveDir: packagePath("..") };
    return (await build({ stdin, bundle: true, minify: true, write: false })).outputFiles[0].text;
  };
  const one = await bundle(`import { chunk } from "lodash-es"; log(chunk([1, 2, 3], 2));`);
  const all = await bundle(
    `import * as _ from "lodash-es"; log(Object.keys(_).length > 300, _.default([1]).map((n) => n + 1).value());`,
  );
  assert.deepEqual(await trace(one), ["[[1,2],[3]]"]);
  assert.deepEqual(await trace(all), ["true [2]"]);
  assert.ok(one.length < all.length * 0.05, `${one.length} of ${all.length}`);
});
