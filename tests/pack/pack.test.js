import assert from "node:assert/strict";
import fs from "node:fs";
import { createScratch, pack } from "../../lib/ast/pack/pack.ts";
import { FORMS } from "../../lib/ast/pack/forms.ts";
import { FORM_MASK } from "../../lib/ast/pack/records.ts";
import { unpack } from "../../lib/ast/pack/unpack.ts";
import { sameData } from "../../lib/algorithms/same_data.ts";
import { walk } from "../../lib/ast/walk.ts";
import { mangle } from "../../lib/mangle/mangle.ts";
import { transformSettings } from "../../lib/options/transform.ts";
import { parse } from "../../lib/parse/parse.ts";
import { build } from "../../mod.ts";
import { project } from "../support/project.js";
import { projectPath } from "../support/run.js";

const scratch = createScratch();

/** Checks the tree as it is parsed and as it is minified, and gives the first. */
function checkRoundTrip(text, loader = "js") {
  const settings = transformSettings({ loader, minify: true });
  const parsed = parse({ path: "input", text }, settings);
  assert.deepEqual(parsed.messages.filter(({ severity }) => severity === "error"), []);
  for (const { ast } of loader === "js" ? [parsed, mangle(parsed, settings)] : [parsed]) {
    assert.ok(sameData(unpack(pack(ast, scratch)), ast), text.slice(0, 200));
  }
  return parsed.ast;
}

const EVERY_FORM = `"use strict";
  import a, { b as c, "d e" as f } from "g"; import "h"; import {} from "i"; import j from "k" with { type: "json" };
  import * as l from "l" with {}; import defer * as later from "m"; import {} from "n" assert {};
  export { a, c as default2 }; export { m } from "n"; export { o } from "p" with { type: "json" }; export let q, r = 1;
  export default async function* (s, t = 1, ...u) { for await (const v of s) yield v; }
  /* @__NO_SIDE_EFFECTS__ */ function w() { return; }
  x = [, 1n, /a/g, null, true, -0.5, 'text', this, ...y], x ||= y ? ++x.a : x[y]--;
  x?.a?.[b]?.(c), /* @__PURE__ */ x(), /* @__PURE__ */ new x(1), (x).y, x in y, a && b;
  x = { a, b: 1, [c]: 2, get d() {}, async *e() {}, f: async (a) => a, g: () => {}, h: function named() {} };
  class A extends B { constructor() { super(); } static [a]() {} set b(c) {} @d e() {} f = 1; #g() { this.#g; } }
  x = class {}, @d class {};
  if (a) b; else { c; } if (a) ;
  switch (a) { case 1: break; default: }
  try {} catch {} try {} finally {}
  while (a) for (;;) for (let i = 0; i < 1; i++) for (a in b) for (a of b) ;`;

Deno.test("every form gives back the node that it was given, with each of its flags", () => {
  const types = new Set();
  walk(checkRoundTrip(EVERY_FORM), { enter: ({ type }) => void types.add(type) });
  assert.deepEqual(Object.keys(FORMS).filter((type) => !types.has(type)), []);
  assert.ok(Object.keys(FORMS).length <= FORM_MASK);
  checkRoundTrip("enum A { b } class C { constructor(private d) {} } <e f={g.h}>{i}</e>", "tsx");
});

Deno.test("real and deep code comes back from packing as it was", () => {
  for (const path of ["lodash/lodash.js", "three/build/three.module.js"]) {
    checkRoundTrip(fs.readFileSync(projectPath(`tests/node_modules/${path}`), "utf8"));
  }
  checkRoundTrip(`x = ${"[a.b(".repeat(50_000)}${")]".repeat(50_000)}`);
});

Deno.test("a build that is large enough to pack its trees gives what a small one does", async () => {
  const outputOf = async (padding) => {
    using folder = project({
      "main.js": `import "./padding.js"; import "./more.js"; export * from "./code.js";`,
      "padding.js": `/*${padding}*/`,
      "more.js": `/*${padding}*/`,
      "code.js": `export { default as _ } from "./library.js"`,
      "library.js": fs.readFileSync(projectPath("tests/node_modules/lodash/core.js"), "utf8"),
    });
    const options = { write: false, minify: true, sourcemap: true, sourcesContent: false };
    return (await build(folder.options(options))).outputFiles.map(({ text }) => text);
  };
  const small = await outputOf("");
  assert.match(small.join(""), /isArguments/);
  assert.deepEqual(await outputOf("-".repeat(600_000)), small);
});
