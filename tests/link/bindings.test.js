import assert from "node:assert/strict";
import { bundleAndRun, project } from "../support/project.js";
import { assertPrints, failuresOf } from "./support.js";

Deno.test("imports are live, and names that clash are told apart", async () => {
  await assertPrints({
    "a.js": `import { count as seen, add } from "./b.js"; import "./c.js";
      let count = "a"; const show = (count2) => [seen, count, count2].join();
      add(); console.log(show("inner"), JSON.stringify({ seen }), Map.name);`,
    "b.js": `export let count = 0; export function add() { count++; }`,
    "c.js": `var count = "c", Map = "mine"; console.log(count, Map); count = Map = 0;`,
  }, `c mine | 1,a,inner {"seen":1} Map`);
});

Deno.test("in a cycle a function is ready early, and a let or a default export is not", async () => {
  const files = {
    "a.js": `import "./b.js"; export function early() { return "early"; } export let late = 1; export default 2;`,
    "b.js": `import value, { early, late } from "./a.js"; console.log(early(), early.name);
      for (const read of [() => late, () => value]) try { read(); } catch (error) { console.log(error.name); }`,
  };
  const { printed } = await bundleAndRun(files, { keepNames: true, minifyIdentifiers: true });
  assert.equal(printed, "early early\nReferenceError\nReferenceError");
});

Deno.test("export default takes the value that a variable has at that moment", async () => {
  await assertPrints({
    "a.js": `import b from "./b.js"; import c from "./c.js"; console.log(b, c);`,
    "b.js": `let value = 1; export default value; value = 2;`,
    "c.js": `export default value; var value = 3;`,
  }, "1 undefined");
});

Deno.test("keepNames names default exports and renamed declarations", async () => {
  await assertPrints(
    {
      "a.js": `import f, { same as one } from "./f.js"; import c, { same as two } from "./c.js"; import e from "./e.js";
      console.log(f.name, c.name, e.name, one.name, two.name);`,
      "f.js": `export default function () {} export function same() {}`,
      "c.js": `export default class {} export class same {}`,
      "e.js": `export default () => {};`,
    },
    "default default default same same",
    { keepNames: true },
  );
});

Deno.test("a namespace has sorted live keys, no prototype and no ambiguous names", async () => {
  await assertPrints({
    "a.js": `import * as space from "./b.js"; const copy = space; copy.change();
      console.log(Object.keys(copy).join(), Object.getPrototypeOf(copy), copy[Symbol.toStringTag], copy.z, copy["__proto__"]);
      try { space.z = 5; } catch (error) { console.log(error.name, Object.isExtensible(copy), Reflect.deleteProperty(copy, "z")); }`,
    "b.js": `export let z = 1; export const change = () => z++; export * from "./c.js"; export * from "./d.js";
      const odd = "odd"; export { odd as "a b", odd as __proto__ };`,
    "c.js": `export const both = 1, z = "hidden"; export default 0; export { same } from "./e.js";`,
    "d.js": `export const both = 2; export * from "./e.js"; export * from "./b.js";`,
    "e.js": `export const same = 1;`,
  }, "__proto__,a b,change,same,z null Module 2 odd | TypeError false false");
});

Deno.test("members bind through namespaces that are exported again", async () => {
  const { code } = await assertPrints({
    "a.js": `import * as top from "./b.js"; console.log(top.middle.inner.used(), top["middle"].inner.list.length);`,
    "b.js": `export * as middle from "./c.js";`,
    "c.js": `import * as inner from "./d.js"; export { inner };`,
    "d.js": `export const used = () => 1, list = [1, 2], unused = "UNUSED";`,
  }, "1 2");
  assert.doesNotMatch(code, /UNUSED|__namespace/);
});

Deno.test("an import that names nothing is an error at its place", async () => {
  const errors = await failuresOf({
    "a.js": `import { buton, both } from "./b.js";\nimport none from "./b.js";\nexport { loop } from "./a.js";`,
    "b.js": `export let button; export * from "./c.js"; export * from "./d.js";`,
    "c.js": `export let both; export default 1;`,
    "d.js": `export let both;`,
  });
  assert.equal(errors.length, 4);
  assert.match(errors[0], /^a.js:1:9 "b.js" has no export named "buton"/);
  assert.match(errors[1], /^a.js:1:16 "both" is ambiguous/);
  assert.match(errors[2], /^a.js:2:7 .* "default"/);
  assert.match(errors[3], /^a.js:3:9 .* leads back to itself/);
});

Deno.test("a missing member is undefined, with a warning and a suggestion", async () => {
  const { warnings } = await assertPrints({
    "a.js": `import * as styles from "./b.js"; import { none } from "./c.js"; console.log(styles.buton, none);`,
    "b.js": `export let button = {};`,
    "c.js": `globalThis.ran = true;`,
  }, "undefined undefined");
  assert.deepEqual(warnings.map(({ id }) => id), ["import-is-undefined", "import-is-undefined"]);
  const [suggested] = warnings.filter(({ location }) => location.suggestion === "button");
  assert.equal(suggested.notes[0].location.file, "b.js");
});

Deno.test("names of a file without exports, unused files and hidden names have messages", async () => {
  const logOverride = { "import-is-undefined": "error", "ignored-bare-import": "error", "ambiguous-reexport": "error" };
  const errors = await failuresOf({
    "a.js": `import * as b from "./b.js"; f(b.one, b.default);\nimport { two } from "./b.js";\nimport "./c.png";
      export * from "./d.js"; export * from "./e.js";`,
    "b.js": `f();`,
    "c.png": "picture",
    "d.js": `export let both;`,
    "e.js": `export let both;`,
  }, { logOverride, loader: { ".png": "file" } });
  assert.deepEqual(errors.map((error) => error.split(" ")[0]).sort(), [
    "a.js:1:33",
    "a.js:2:9",
    "a.js:3:7",
    "a.js:4:20",
  ]);
});

Deno.test("TypeScript may pass on types, and alias them without a warning", async () => {
  const { warnings } = await assertPrints({
    "a.ts":
      `import * as all from "./b"; import Alias = all.Shape; let shape: Alias; console.log(Object.keys(all).join());`,
    "b.ts": `export { Shape, size } from "./c"; import { Other } from "./c"; export { Other };`,
    "c.ts": `export interface Shape {} export type Other = 1; export const size = 1;`,
  }, "size");
  assert.deepEqual(warnings, []);
});

Deno.test("direct eval sees a module's own variables, and two modules may share a name", async () => {
  await assertPrints({
    "a.js": `import "./b.js"; import "./c.js"; import "./d.cjs";`,
    "b.js": `export {}; let own = "b"; console.log(eval("own"));`,
    "c.js": `export {}; let own = "c"; console.log(eval("1"), own);`,
    "d.cjs": `var own = "d"; eval("exports.own = own"); console.log(eval("module").exports.own);`,
  }, "b | 1 c | d");
});

Deno.test("mangling a property leaves the namespace or enum that it is read from", async () => {
  await assertPrints(
    {
      "a.ts": `import * as b from "./b"; console.log(b.holder.size_, b.Kind.One_, typeof b.none_);`,
      "b.ts": `export const holder = { size_: 1 }; export enum Kind { One_ = 2 }`,
    },
    "1 2 undefined",
    { mangleProps: /_$/ },
  );
});

Deno.test("a preserved JSX tag stays a variable", async () => {
  using folder = project({
    "a.jsx":
      `import { box as Box } from "./b.js"; import { Old } from "./c.cjs"; console.log(<Box><Old>a</Old></Box>);`,
    "b.js": `export const box = 1;`,
    "c.cjs": `exports.Old = 2;`,
  });
  for (const minify of [false, true]) {
    const [code] = Object.values(await folder.outputs({ jsx: "preserve", minify }));
    assert.match(code, /<([A-Z_$]\w*)><(\w+\.Old)>a<\/\2><\/\1>/);
  }
});

Deno.test("names that are not ASCII are escaped wherever they are written", async () => {
  const { code } = await assertPrints({
    "a.js": `import * as space from "./é.js"; console.log(Object.keys(space)[0].length); export { π } from "./é.js";`,
    "é.js": `export let π = 3;`,
  }, "1");
  assert.doesNotMatch(code, /[^\n -~]/);
});
