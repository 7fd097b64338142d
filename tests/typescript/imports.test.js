import assert from "node:assert/strict";
import { bundleAndRun } from "../support/project.js";
import { trace } from "../support/run.js";
import { assertLogs, compile } from "./support.js";

/** The paths that the output loads. */
async function loaded(source, compilerOptions) {
  const paths = [];
  const require = (path) => (paths.push(path), { used: {} });
  assert.deepEqual(await trace(await compile(source, compilerOptions, { format: "cjs" }), { require, module: {} }), []);
  return paths.join(" ");
}

const IMPORTS = `
  import "bare"; import {} from "empty"; import { type T } from "inline-type"; import type U from "type";
  import unused, * as all from "unused"; import { used, other } from "used"; import { V } from "annotation";
  export {} from "empty-export"; export type { W } from "type-export";
  let a: V = used;`;

Deno.test("imports: unused ones are dropped", async () => {
  assert.equal(await loaded(IMPORTS), "bare used");
  assert.doesNotMatch(await compile(IMPORTS), /other/);
});

Deno.test("imports: verbatimModuleSyntax keeps all that is not marked as a type", async () => {
  const options = { verbatimModuleSyntax: true };
  assert.equal(await loaded(IMPORTS, options), "bare empty inline-type unused used annotation empty-export");
  assert.match(await compile(IMPORTS, options), /other/);
});

Deno.test("imports: importsNotUsedAsValues keeps the statements", async () => {
  const options = { importsNotUsedAsValues: "preserve" };
  assert.equal(await loaded(IMPORTS, options), "bare empty inline-type unused used annotation empty-export");
  assert.doesNotMatch(await compile(IMPORTS, options), /other/);
});

Deno.test("imports: preserveValueImports keeps the names", async () => {
  assert.equal(await loaded(IMPORTS, { preserveValueImports: true }), "bare unused used annotation");
});

Deno.test("imports: a shadowed name is no use, and dead code is one", async () => {
  assert.equal(await loaded(`import a from "a"; import b from "b"; (a => a)(); if (false) b()`), "b");
});

Deno.test("imports: an unused alias does not keep what it names", async () => {
  const source = `import * as a from "a"; import * as b from "b"; import c = a.c; import d = c.d; import e = b.used; e`;
  assert.equal(await loaded(source), "b");
});

Deno.test("imports: a type may share its name with a value", async () => {
  await assertLogs(`import { A } from "a"; const A = 1; function B() {} import { B } from "b"; log(A, B.name)`, [
    "1 B",
  ]);
});

Deno.test("exports: types are dropped", async () => {
  const source = `interface A {} type B = 1; const c = 1; export { A, B as D, c }; export default A`;
  const module = {};
  await trace(await compile(source, {}, { format: "cjs" }), { module });
  assert.deepEqual(Object.keys(module.exports), ["c"]);
});

Deno.test("import = and export = are CommonJS", async () => {
  const { printed, warnings } = await bundleAndRun({
    "main.ts": `import f = require("./f"); import * as types from "./types"; import T = types.T;
      import { g } from "./g"; console.log(f(), f.a, g())`,
    "f.ts": `import { one } from "./types"; export = f; function f() { return one } namespace f { export const a = 2 }`,
    "g.ts": `export import g = require("./f")`,
    "types.ts": `export interface T {} export const one = 1`,
  });
  assert.equal(printed, "1 2 1");
  assert.deepEqual(warnings, []);
});

Deno.test("export = takes effect last", async () => {
  const module = {};
  await trace(await compile(`export = a; const a = 1`), { module });
  assert.equal(module.exports, 1);
});

Deno.test("alwaysStrict makes a script strict", async () => {
  const source = `log((function () { return this === undefined })())`;
  await assertLogs(source, ["true"], { alwaysStrict: true });
  await assertLogs(source, ["true"], { strict: true });
  await assertLogs(source, ["false"], { strict: true, alwaysStrict: false });
  assert.doesNotMatch(await compile("export let a", { alwaysStrict: true }), /use strict/);
});
