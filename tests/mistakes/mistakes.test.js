import assert from "node:assert/strict";
import { transform } from "../../mod.ts";
import { project } from "../support/project.js";
import { errorsOf } from "../support/run.js";

async function warningIds(source, options) {
  const { warnings } = await transform(source, { loader: "jsx", logLevel: "silent", ...options });
  return warnings.map(({ id }) => id);
}

/** For each id, code that earns the warning and code that only looks as if it might. */
const CASES = {
  "assign-to-constant": [[
    "const a = 1; a = 2",
    "const a = 1; [a] = b",
    "a++; const a = 1",
    "class A { b() { A = 1 } }",
    "(class A { static { A++ } })",
  ], [
    "A = 1; class A { b(A) { A = 1 } } A = 2",
    "(function a() { a = 1 })",
    "const a = 1; { let a; a = 2 }",
  ]],
  "assign-to-import": [['import a from "a"; a = 1'], ['import a from "a"; a.b = 1']],
  "call-import-namespace": [
    ["a()", "new a()", "a``"].map((use) => `import * as a from "a"; ${use}`).concat('import * as A from "a"; <A />'),
    ['import * as a from "a"; a.b(); (a => a())()'],
  ],
  "class-name-will-throw": [["class A { [A.b]() {} }"], ["class A { static b = A; [() => A]() {} }"]],
  "commonjs-variable-in-esm": [
    ["export {}; module.exports = 1", "export {}; exports.a = 1"],
    ["module.exports = 1", "export let exports = {}; exports.a = 1"],
  ],
  "delete-super-property": [["({ f() { delete super.a } })"], ["({ f() { delete super.a.b } })"]],
  "duplicate-case": [
    ["switch (a) { case 1: case 1: }", "switch (a) { case b.c: case b.c: }"],
    ['switch (a) { case 1: case "1": case b: case "b": case f(): case f(): }'],
  ],
  "duplicate-class-member": [
    ["class A { a() {} a() {} }", "class A { static a; static a }", "class A { get a() {} set a(b) {} set a(b) {} }"],
    ["class A { a() {} static a() {} get b() {} set b(c) {} }"],
  ],
  "duplicate-object-key": [
    ['({ a: 1, "a": 2 })', "({ get a() {}, set a(b) {}, get a() {} })", "<a b b />"],
    ["({ get a() {}, set a(b) {}, [a]: 1 })", "({ a, a } = b)"],
  ],
  "equals-nan": [["a === NaN", "switch (a) { case NaN: }"], ["(NaN) => a === NaN"]],
  "equals-negative-zero": [["a === -0", "-0 != a"], ["a === 0", "a === -1"]],
  "equals-new-object": [["a === []", "a !== {}", "switch (a) { case []: }"], ["a == []"]],
  "impossible-typeof": [
    ['typeof a === "null"', '"strnig" != typeof a', 'switch (typeof a) { case "array": }'],
    ['typeof a === "bigint"'],
  ],
  "private-name-will-throw": [
    ["class A { #a() { this.#a = 1 } }", "class A { get #a() { this.#a++ } }", "class A { set #a(b) { this.#a } }"],
    ["class A { get #a() { this.#a++ } set #a(b) {} }", "class A { #a() { class B { #a; f() { this.#a = 1 } } } }"],
  ],
  "suspicious-boolean-not": [["!a in b", "!a instanceof b"], ["!(a in b)", "(!a) in b"]],
  "suspicious-logical-operator": [["(a => b) && c"], ["true && a", "a => b && c"]],
  "suspicious-nullish-coalescing": [["a === b ?? c", "a + b ?? c", "!a ?? b"], ["a.b ?? c", "f() ?? c"]],
};

for (const [id, [mistakes, fine]] of Object.entries(CASES)) {
  Deno.test(`warning: ${id}`, async () => {
    for (const source of mistakes) assert.deepEqual(await warningIds(source), [id], source);
    for (const source of fine) assert.deepEqual(await warningIds(source), [], source);
  });
}

Deno.test("warning: this-is-undefined-in-esm is shown only on request", async () => {
  const id = "this-is-undefined-in-esm";
  assert.deepEqual(await warningIds("export default this"), []);
  assert.deepEqual(await warningIds("export default this", { logOverride: { [id]: "warning" } }), [id]);
});

Deno.test("warning: direct-eval and indirect-require are about bundles", async () => {
  const source = `export const a = eval("1"), b = require; typeof require; require.cache`;
  assert.deepEqual(await warningIds(source), []);
  using folder = project({ "main.js": source });
  const ids = async (options) => (await folder.build({ write: false, ...options })).warnings.map(({ id }) => id).sort();
  assert.deepEqual(await ids(), ["direct-eval"]);
  assert.deepEqual(await ids({ logOverride: { "indirect-require": "warning" } }), ["direct-eval", "indirect-require"]);
});

Deno.test("warning: dependencies are not warned about", async () => {
  using folder = project({ "main.js": `import "a"`, "node_modules/a/index.js": "f(a === NaN, { a, a })" });
  assert.deepEqual((await folder.build({ write: false })).warnings, []);
});

Deno.test("assigning to a constant or an import is an error in a bundle", async () => {
  using folder = project({ "main.js": `import { a } from "./a.js"; const b = 1; a = b = 2`, "a.js": "export let a" });
  assert.equal((await errorsOf(folder.build())).length, 2);
});
