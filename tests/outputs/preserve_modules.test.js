import assert from "node:assert/strict";
import { buildAndRun } from "../link/support.js";
import { project } from "../support/project.js";

const FORMATS = ["esm", "cjs"];

const LIBRARY = {
  "src/index.ts": `export { default as Button } from "./ui/button.js"; export { count, add } from "./count.ts";
    export { word } from "kit"; export { name } from "./data.json";`,
  "src/count.ts": `export let count = 0; export function add() { count++; } export const unused = "UNUSED";`,
  "src/ui/button.js": `"use client"; import "./button.css"; import styles from "./look.module.css";
    import icon from "./icon.svg"; import { sep } from "node:path"; export default () => [styles.big, icon, sep].join();`,
  "src/ui/button.css": `button { background: url(./icon.svg) }`,
  "src/ui/look.module.css": `.big { top: 0 }`,
  "src/ui/icon.svg": `<svg/>`,
  "src/data.json": `{ "name": "data", "other": "UNUSED" }`,
  "node_modules/kit/index.js": `export const word = () => "kit";`,
  "use.mjs": `import * as library from "./out/index.js"; import { add } from "./out/count.js";
    import { createRequire } from "node:module";
    const live = createRequire(import.meta.url)("./out/package.json").type === "module" ? library : library.default;
    add(); console.log(live.count, library.Button(), library.word(), library.name);`,
};

Deno.test("each module has a file, shaken and with its own names, beside its CSS and assets", async () => {
  for (const format of FORMATS) {
    const options = { preserveModules: true, format, platform: "node", loader: { ".svg": "file" } };
    const { printed, outputs } = await buildAndRun(LIBRARY, options, ["use.mjs"]);
    assert.deepEqual(printed, ["1 look_big,./icon.svg,/ kit data"]);
    assert.deepEqual(Object.keys(outputs).filter((name) => !name.includes("_virtual/runtime")).sort(), [
      "out/_.._/_node_modules/kit/index.js",
      "out/count.js",
      "out/data.json.js",
      "out/index.css",
      "out/index.js",
      "out/ui/button.css",
      "out/ui/button.js",
      "out/ui/icon.svg",
      "out/ui/icon.svg.js",
      "out/ui/look.module.css.js",
    ]);
    assert.doesNotMatch(Object.values(outputs).join(), /UNUSED/);
    assert.match(outputs["out/ui/button.js"], /^("use strict";\n)?"use client";[^]*"node:path"/);
    assert.match(outputs["out/ui/button.css"], /url\("?\.\/icon\.svg[^]*look_big/);
  }
});

Deno.test("preserved modules keep the order among externals, CommonJS and what is required", async () => {
  const files = {
    "a.js": `import "./one.js"; import "far"; import two from "./two.cjs"; import "./three.js"; import "./four.js";
      console.log(two); import("./late.js").then(({ late }) => console.log(late));`,
    "one.js": `console.log(1);`,
    "two.cjs": `console.log(2); module.exports = "two"; exports.later = () => require("./three.js");`,
    "three.js": `console.log(3); export {};`,
    "four.js": `console.log(4);`,
    "late.js": `export const late = await "late";`,
    "node_modules/far/index.js": `console.log("far");`,
  };
  for (const format of FORMATS) {
    const { printed } = await buildAndRun(files, { preserveModules: true, format, external: ["far"] }, ["out/a.js"]);
    assert.deepEqual(printed, ["1 | far | 2 | 3 | 4 | two | late"]);
  }
});

Deno.test("a cycle stays plain files unless they would run differently", async () => {
  const calm = {
    "a.js": `import { even } from "./even.js"; console.log(even(4));`,
    "even.js": `import { odd } from "./odd.js"; export function even(n) { return n === 0 || odd(n - 1); }`,
    "odd.js": `import { even } from "./even.js"; export function odd(n) { return n > 0 && even(n - 1); }`,
  };
  const throughBarrel = {
    "a.js": `import { Derived } from "./barrel.js"; console.log(new Derived().again() instanceof Derived);`,
    "barrel.js": `export * from "./base.js"; export * from "./derived.js";`,
    "base.js": `import { Derived } from "./barrel.js"; export class Base { again() { return new Derived(); } }`,
    "derived.js": `import { Base } from "./barrel.js"; export class Derived extends Base {}`,
  };
  for (const format of FORMATS) {
    const options = { preserveModules: true, format };
    const { printed, outputs } = await buildAndRun(calm, options, ["out/a.js"]);
    assert.deepEqual([printed, Object.keys(outputs)], [["true"], ["out/a.js", "out/even.js", "out/odd.js"]]);
    assert.deepEqual((await buildAndRun(throughBarrel, options, ["out/a.js"])).printed, ["true"]);
  }
});

Deno.test("modules that wait for a wrapped one take their turns as in the source", async () => {
  const files = {
    "a.js": `import "./first.js"; import "./second.js";`,
    "first.js": `import "./cycle.js"; import "./partner.js"; console.log("first");`,
    "second.js": `import "./cycle.js"; console.log("second");`,
    "cycle.js": `import "./partner.js"; export function early() {} await 0;`,
    "partner.js": `import * as cycle from "./cycle.js"; console.log(Object.keys(cycle).join()); await 0;`,
  };
  const { printed } = await buildAndRun(files, { preserveModules: true }, ["out/a.js"]);
  assert.deepEqual(printed, ["early | first | second"]);
});

Deno.test("an entry exports only what its source does, and files of one name get numbers", async () => {
  using folder = project({
    "a.js": `import "./b.js"; import "./b.ts"; export const own = 1;`,
    "b.js": `import * as all from "./a.js"; globalThis.all = all;`,
    "b.ts": `console.log("typed");`,
  });
  const { metafile } = await folder.build({ preserveModules: true, metafile: true });
  assert.deepEqual(metafile.outputs["out/a.js"].exports, ["own"]);
  assert.deepEqual(Object.keys(metafile.outputs["out/b2.js"].inputs), ["b.ts"]);
});

Deno.test("patterns in import(), workers and import.meta.main work among preserved modules", async () => {
  const files = {
    "a.js": `import "./b.js"; console.log(import.meta.main, String(new URL("./data.txt", import.meta.url)).slice(-13));
      const name = String("one"); import("./pages/" + name + ".js").then((page) => console.log(page.title));
      export const start = () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" });`,
    "b.js": `import * as all from "./a.js"; export const later = () => all; globalThis.later = later;`,
    "pages/one.js": `export const title = "one";`,
    "worker.js": `import { title } from "./pages/one.js"; postMessage(title);`,
    "data.txt": "",
  };
  const options = { preserveModules: true, format: "cjs", platform: "node" };
  const { printed, outputs } = await buildAndRun(files, options, ["out/a.js"]);
  assert.deepEqual(printed, ["true /out/data.txt | one"]);
  assert.ok("out/pages/one.js" in outputs);
});
