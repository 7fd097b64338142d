import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { parse } from "acorn";
import { transform } from "../../../mod.ts";
import { transformSettings } from "../../../lib/options/transform.ts";
import { extrasFor } from "../../../lib/pipeline/extras.ts";
import { bundleAndRun } from "../../support/project.js";
import { assertSameTrace, packagePath } from "../../support/run.js";

const SAMPLES = {
  "array-spread": ["f(...a)", /\.\.\.a/],
  "class": ["x = class {}", /class \{/],
  "const-and-let": ["let b", /let b/],
  "default-argument": ["function d(p = 1) {}", /\(p = 1\)/],
  "destructuring": ["var { e } = f", /var \{ e\b/],
  "for-of": ["for (g of h);", /g of h/],
  "generator": ["function* i() {}", /function\*/],
  "new-target": ["function j() { f(new.target); }", /new\.target/],
  "object-extensions": ["x = { [k]: 1 }", /\[k\]:/],
  "rest-argument": ["function l(...m) {}", /\.\.\.m/],
};

Deno.test("es5: a feature that is switched off goes, and the others stay", async () => {
  const source = Object.values(SAMPLES).map(([text]) => text).join(";\n");
  for (const feature of Object.keys(SAMPLES)) {
    const { code } = await transform(source, { supported: { [feature]: false } });
    assert.deepEqual(Object.keys(SAMPLES).filter((name) => !SAMPLES[name][1].test(code)), [feature]);
  }
});

Deno.test("es5: classes keep their names", async () => {
  const source =
    `class A {} const B = class { static make() { return new B(); } }, o = { default: class {}, "c d": class { static e = 1; } };
    log(JSON.stringify([A, B, o.default, o["c d"], class {}].map(({ name }) => name)));`;
  await assertSameTrace(source, { target: "es5" });
});

Deno.test("es5: other targets do not load its lowering", () => {
  const loads = (options) => extrasFor(transformSettings(options)).includes("es5");
  assert.deepEqual([{}, { target: "es2015" }, { target: "es5" }, { supported: { class: false } }].map(loads), [
    false,
    false,
    true,
    true,
  ]);
});

Deno.test("es5: unused classes, literals and generators are shaken, and their helpers too", async () => {
  const { printed, code } = await bundleAndRun({
    "a.js": `import { used } from "./b.js"; console.log(used)`,
    "b.js":
      `export class A { static a = 1; b = 2; m() {} } export class B extends A { #p; static #q() {} *[Symbol.iterator]() {} }
      export default class extends B {} export const o = { ["a"]: 1, m() {} }, used = 1; export async function* g(...[a]) {}`,
  }, { target: "es5", minify: true, format: "esm" });
  assert.equal(printed, "1");
  assert.doesNotMatch(code, /function/);
});

Deno.test("es5: JSON keeps its keys, and what the linker writes is ES5", async () => {
  const files = {
    "a.js":
      `import { a } from "./a.json"; import b from "./b.json"; import * as all from "./c.js"; export * from "node:path";
      import("./c.js").then(({ c }) => console.log(a, Object.keys(b.inner), all.c, c, require("./d.js").d));`,
    "a.json": `{ "a": 1, "a": 2 }`,
    "b.json": `{ "inner": { "__proto__": 1 } }`,
    "c.js": `{ let own = 3; var read = () => own; } export const c = read();`,
    "d.js": `{ let own = 4; module.exports = class { static d = own; }; }`,
  };
  for (const format of ["cjs", "iife", "umd"]) {
    const options = { target: "es5", platform: "node", format, globalName: "name", minify: format === "cjs" };
    const { printed, code } = await bundleAndRun(files, options);
    assert.equal(printed, "2 [ '__proto__' ] 3 3 4");
    parse(code, { ecmaVersion: 5 });
  }
});

Deno.test("es5: deep input does not overflow the stack", async () => {
  const depth = 3_000;
  const nest = (open, inner, close) => open.repeat(depth) + inner + close.repeat(depth);
  const sources = [
    `var ${nest("[{ a: ", "innermost", " } = f()]")} = c`,
    nest("(class extends A { m(a = 1) { ", "super.innermost", " } })"),
    nest("for (let a of b) f(() => { a++; ", "innermost", "});"),
    `function* g() { ${nest("try { while (a) ", `f(${nest("a + (", "yield innermost", ")")})`, "} finally { b; }")} }`,
  ];
  for (const source of sources) assert.match((await transform(source, { target: "es5" })).code, /innermost/);
});

const ON_AN_OLD_ENGINE = {
  "a.js": `import { Vector3 } from "three/src/math/Vector3.js";
    import { Failure, List, Square } from "./b.js";
    function* pairs(...items) { try { for (const [index, item = "none"] of items) yield { [item]: index }; } finally { lines.push("closed"); } }
    function all() { return [...arguments]; }
    const lines = [], reads = [];
    for (const pair of pairs([1, "a"], [2], [3, "never"])) { lines.push(JSON.stringify(pair)); if (pair.none) break; }
    for (let turn = 0; turn < 2; turn++) reads.push(() => turn);
    const list = new List(); list.push(...all(1, 2));
    const { area, ...others } = { area: new Square(3).area, side: 3 };
    lines.push(reads.map((read) => read()), list.last, list instanceof List, area, others.side, Square.kind(), [..."a\\u{1F600}"].length);
    try { throw new Failure("no"); } catch (error) { lines.push(error instanceof Failure && error instanceof Error, error.text()); }
    lines.push([...new Vector3(1, 0, 0).cross(new Vector3(0, 1, 0)).toArray()]);
    console.log(lines.join(" "));`,
  "b.js": `class Shape { static kind() { return "shape"; } get area() { return this.width * this.height; } }
    export class Square extends Shape { constructor(side) { super(); this.width = this.height = side; } get area() { return super.area; } }
    export class List extends Array { get last() { return this[this.length - 1]; } }
    export class Failure extends Error { text() { return \`failure: \${this.message}\`; } }`,
};

const hasDuktape = spawnSync("sh", ["-c", "command -v duk"]).status === 0;

Deno.test({
  name: `es5: a program runs on Duktape${hasDuktape ? "" : " (skipped: duk is not installed)"}`,
  ignore: !hasDuktape,
  async fn() {
    const expected = `{"a":1} {"none":2} closed 0,1 2 true 9 3 shape 2 true failure: no 0,0,1`;
    const options = { target: "es5", minify: true, format: "iife", nodePaths: [packagePath("")] };
    const { printed, code } = await bundleAndRun(ON_AN_OLD_ENGINE, options);
    assert.equal(printed, expected);
    parse(code, { ecmaVersion: 5 });
    // Duktape has a little of ES2015's library. Three's vectors need a `Symbol` to exist, but not its iterator.
    for (const prelude of ["", "Symbol = {}; Reflect = void 0;"]) {
      const { stdout, stderr } = spawnSync("duk", ["--run-stdin"], { input: prelude + code, encoding: "utf8" });
      assert.equal(stdout.trim(), expected, stderr);
    }
  },
});
