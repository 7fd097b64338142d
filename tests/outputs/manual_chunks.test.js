import assert from "node:assert/strict";
import fs from "node:fs";
import { buildAndRun } from "../link/support.js";
import { project } from "../support/project.js";

const SPLIT = { splitting: true, chunkNames: "[name]-[hash]" };

const holderOf = (outputs, text) => Object.keys(outputs).find((name) => outputs[name].includes(text));

Deno.test("packages and paths go into the chunk of their name, and a package brings its own packages", async () => {
  using folder = project({
    "a.js": `import "kit"; import "kit.js"; import "@all/one"; import "parts/used"; import "parts/other";
      import "linked"; import "./src/ui/button.js"; import "./src/uix.js"; import "./src/util.js";`,
    "node_modules/kit/index.js": `import "inner"; import "both"; console.log("IN_KIT");`,
    "node_modules/kit.js/index.js": `console.log("IN_NAMESAKE");`,
    "node_modules/inner/index.js": `console.log("IN_INNER");`,
    "node_modules/both/index.js": `console.log("IN_BOTH");`,
    "node_modules/@all/one/index.js": `console.log("IN_SCOPE");`,
    "node_modules/parts/used.js": `console.log("IN_SUBPATH");`,
    "node_modules/parts/other.js": `console.log("IN_OTHER");`,
    "workspace/index.js": `import "./deep.js";`,
    "workspace/deep.js": `console.log("IN_LINKED");`,
    "src/ui/button.js": `import "both"; import "../store.js"; console.log("IN_BUTTON");`,
    "src/store.js": `console.log("IN_STORE");`,
    "src/uix.js": `console.log("IN_UIX");`,
    "src/util.js": `console.log("IN_UTIL");`,
  });
  fs.symlinkSync("../workspace", folder.path("node_modules/linked"));
  const manualChunks = { vendor: ["kit", "@all/*", "parts/used", "linked"], "own/ui": ["./src/ui/*", "./src/util"] };
  const outputs = await folder.outputs({ ...SPLIT, manualChunks });
  const expected = {
    vendor: ["KIT", "INNER", "SCOPE", "SUBPATH", "LINKED"],
    "own/ui": ["BUTTON", "UTIL"],
    chunk: ["BOTH", "STORE"],
    a: ["NAMESAKE", "OTHER", "UIX"],
  };
  for (const [name, words] of Object.entries(expected)) {
    for (const word of words) assert.match(holderOf(outputs, `"IN_${word}"`), new RegExp(`^out/${name}[-.]`), word);
  }
});

Deno.test("a pattern that matches nothing is a warning", async () => {
  using folder = project({ "a.js": `import "./src/b.js";`, "src/b.js": `console.log(1);` });
  const { warnings } = await folder.build({ ...SPLIT, manualChunks: { own: ["src/*"] } });
  assert.match(warnings[0].text, /"src\/\*" in "manualChunks" matches nothing/);
  assert.match(warnings[0].notes[0].text, /starts with "\.\/"/);
});

Deno.test("chunks that import each other run in each entry's order, and run nothing that it does not import", async () => {
  const files = {
    "a.js": `import "./first.js"; import { Top } from "./x/top.js"; console.log(new Top().name);`,
    "b.js": `import "./y/loud.js"; import "./first.js"; import("./x/late.js");`,
    "first.js": `console.log("first");`,
    "x/top.js": `import { Middle } from "../y/middle.js"; export class Top extends Middle {}`,
    "y/middle.js": `import { Base } from "../x/base.js"; export class Middle extends Base {}`,
    "x/base.js": `export class Base { name = "base"; }`,
    "x/late.js": `console.log("late");`,
    "y/loud.js": `console.log("loud");`,
  };
  for (const format of ["esm", "cjs", "iife"]) {
    const options = { ...SPLIT, format, entryPoints: ["a.js", "b.js"], manualChunks: { x: ["./x"], y: ["./y"] } };
    const { printed } = await buildAndRun(files, options, ["out/a.js", "out/b.js"]);
    assert.deepEqual(printed, ["first | base", "loud | first | late"], format);
  }
});

Deno.test("an edit to the application changes a manual chunk only if other exports of it are used", async () => {
  const [kit, old] = [`import { one } from "kit";`, `import old from "old";`];
  using folder = project({
    "a.js": "",
    "first.js": `console.log("first");`,
    "legacy.cjs": `module.exports = 1;`,
    "route.js": `${kit} console.log(one);`,
    "node_modules/kit/index.js": `import "./setup.js"; export * from "./pure.js";`,
    "node_modules/kit/pure.js": `export const one = () => 1, two = () => 2;`,
    "node_modules/kit/setup.js": `console.log({ ...globalThis.settings });`,
    "node_modules/old/index.js": `module.exports = require("./inner.js");`,
    "node_modules/old/inner.js": `exports.old = true;`,
  });
  for (const options of [{}, { minify: true, sourcemap: true, target: "es2020" }, { format: "cjs" }]) {
    const vendorFor = async (source) => {
      folder.write({ "a.js": source });
      const outputs = await folder.outputs({ ...SPLIT, ...options, manualChunks: { vendor: ["kit", "old"] } });
      return Object.keys(outputs).find((name) => /vendor.*js$/.test(name));
    };
    const use = "console.log(one(), old);";
    const first = await vendorFor(kit + old + use);
    const edits = [
      old + kit + use + use,
      `import "./first.js"; ${kit}${old}${use}`,
      `${kit}${old}${use} import("./route.js");`,
      `${kit}${old}${use} require("./route.js");`,
      `${kit}${old}${use} import * as legacy from "./legacy.cjs"; class A { #a = legacy; } new A();`,
    ];
    for (const source of edits) assert.equal(await vendorFor(source), first, source);
    assert.notEqual(await vendorFor(`${kit}${old}${use} import { two } from "kit"; console.log(two);`), first);
  }
});
