import assert from "node:assert/strict";
import { transform } from "../../../mod.ts";
import { bundleAndRun } from "../../support/project.js";
import { errorsOf, trace } from "../../support/run.js";
import { importCode, lowered } from "./support.js";

const quietly = (source, options) => transform(source, { logLevel: "silent", ...options });
const exportsOf = async (source, options) => importCode((await quietly(source, { target: "es2015", ...options })).code);

Deno.test("modules: a rest pattern exports its own names only", async () => {
  assert.deepEqual({ ...await exportsOf("export const { a, ...b } = { a: 1, c: 2 }, d = 3;") }, {
    a: 1,
    b: { c: 2 },
    d: 3,
  });
});

Deno.test("modules: lowered classes keep their exports and names", async () => {
  const { A, default: B } = await exportsOf(`
    class Base { static a = 1; } export class A { static self = A; #p; }
    export default class extends Base { static #a = super.a; static b = [this.#a, this.name]; }`);
  assert.deepEqual([A.name, A.self, B.b], ["A", A, [1, "default"]]);
  assert.equal((await exportsOf("export default class C { static a = C.name; }")).default.a, "C");
});

Deno.test("modules: top-level using with exports", async () => {
  const source = `
    export const events = [early.name];
    using a = { [Symbol.dispose]: () => events.push("a") };
    await using b = { [Symbol.asyncDispose]: async () => events.push("b") };
    export let { c } = { c: 1 }; export class D { static self = D; } const e = 2; export { e as f };
    export function early() { return [c, e, D.self === D]; }
    export default class { static own = this.name; }
    events.push("body");`;
  for (const options of [{}, { minify: true, keepNames: true }, { format: "esm" }]) {
    const module = await exportsOf(source, { target: "es2022", ...options });
    assert.deepEqual(module.events, ["early", "body", "b", "a"]);
    assert.deepEqual([module.early(), module.f, module.D.name, module.default.own], [[1, 2, true], 2, "D", "default"]);
  }
});

Deno.test("modules: export * as", async () => {
  const source =
    `export * as a from "node:path"; export * as default from "node:os"; const a = 1; export { a as "b" };`;
  const { code } = await quietly(source, { target: "es2019" });
  assert.doesNotMatch(code, /export \*|"b"/);
  const module = await importCode(code);
  assert.deepEqual([typeof module.a.join, typeof module.default.cpus, module.b], ["function", "function", 1]);
});

Deno.test("modules: import.meta is empty where the target or the format lacks it", async () => {
  for (const options of [{ target: "es2019" }, { format: "iife" }, { format: "cjs" }]) {
    const { code, warnings } = await quietly(
      "import.meta.a = 1; log(import.meta); try { import.meta.url; } catch {}",
      options,
    );
    assert.deepEqual(await trace(code), ['{"a":1}']);
    assert.deepEqual(warnings.map(({ id, location }) => [id, location.column]), [["empty-import-meta", 0], [
      "empty-import-meta",
      23,
    ]]);
  }
});

Deno.test("modules: import() becomes require", async () => {
  const source =
    `let name = "b"; import("a").then(log); import(name, {}).then(log); name = "c"; import("x").catch(log); log("first");`;
  const code = await lowered(source, { supported: { "dynamic-import": false } });
  const modules = { a: { n: 1 }, b: { __esModule: true, default: 2 } };
  const require = (name) => {
    if (name in modules) return modules[name];
    throw "missing";
  };
  assert.deepEqual(await trace(code, { require }), [
    "first",
    '{"n":1,"default":{"n":1}}',
    '{"__esModule":true,"default":2}',
    "missing",
  ]);
});

Deno.test("modules: import attributes go where the target lacks them", async () => {
  const source = `import a from "a" assert { type: "json" }; import(a, { assert: { type: "json" } });`;
  assert.doesNotMatch((await quietly(source, { target: "es2015" })).code, /assert/);
  assert.match((await quietly(source, { target: "node16.14" })).code, /"a" assert/);
});

Deno.test("modules: top-level await is refused, but not in a dead branch", async () => {
  for (const source of ["await a;", "for await (a of b);", "await using a = b;", "if (a) await b;"]) {
    const [error] = await errorsOf(quietly(source, { target: "es2021" }));
    assert.match(error.text, /"es2021".*top-level await/);
  }
  const source = `if (false) { await a; for await (b of c); } MODE === "a" && await b; log(true ? 1 : await 2);`;
  for (const options of [{ target: "es2015" }, { format: "cjs" }]) {
    assert.deepEqual(await trace((await quietly(source, { define: { MODE: '"b"' }, ...options })).code), ["1"]);
  }
});

Deno.test("modules: a hashbang stays unless it is switched off", async () => {
  assert.match((await quietly("#!/bin/a\nb()", { target: "es5" })).code, /^#!/);
  assert.doesNotMatch((await quietly("#!/bin/a\nb()", { supported: { hashbang: false } })).code, /#!/);
});

Deno.test("modules: what is lowered can still be shaken, and helpers come once", async () => {
  for (
    const options of [{ target: "es2015" }, { target: "es2015", keepNames: true }, { keepNames: true }, {
      target: "safari15",
    }]
  ) {
    const { printed, code } = await bundleAndRun({
      "a.js":
        `import { used } from "./b.js"; const __async = "mine"; (async () => console.log(await used(), __async))();`,
      "b.js": `export async function used() { return 1; }
        export class A { static a = "UNUSED"; #b = 1; #c() {} static #d = () => {}; e = 2; static {} }
        export const B = class { static a = ["UNUSED"]; }, c = async () => "UNUSED", d = [2 ** 3, /UNUSED/s, 1n];
        export function e() { return "UNUSED"; } export default class { a = "UNUSED"; }`,
    }, options);
    assert.equal(printed, "1 mine");
    assert.doesNotMatch(code, /UNUSED|WeakMap/);
    assert.ok((code.match(/new Promise/g) ?? []).length <= 1);
  }
});
