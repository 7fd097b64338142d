import assert from "node:assert/strict";
import { bundleAndRun } from "../support/project.js";
import { errorsOf } from "../support/run.js";
import { assertLogs, compile, testLikeTsc } from "./support.js";

testLikeTsc("namespaces", {
  "exported variables are live": `
    namespace A { export let a = 1, b; let hidden = 2; export function bump() { a += hidden; b = { a } } }
    A.bump(); A.a *= 10; A.bump(); log(A)`,
  "patterns": `
    namespace A {
      export const { a, b: [c, d = a], ...e } = { a: 1, b: [2], f: 3 } as any;
      export let g, h; [g, { h = 5 }] = [4, {}]; for (g of [6]);
    }
    log(A)`,
  "blocks see each other's exports, but not their locals": `
    const hidden = "outer";
    namespace A { export const f = () => [later, hidden, g()] }
    namespace A { export const later = 1; const hidden = "inner"; export function g() { return hidden } }
    log(A.f())`,
  "a local hides another block's export": `
    namespace A { export const a = 1 } namespace A { const a = 2; log(a, (a => a)(3)) }`,
  "dotted and nested ones merge": `
    namespace A.B.C { export const a = 1 }
    namespace A { export namespace B { export namespace C { export const b = a + 1 } export const c = C.b } }
    log(A)`,
  "nested ones that are not exported stay apart": `
    const a = "outer";
    namespace A { namespace B { export const a = 1 } } namespace A { namespace B { log(a) } }`,
  "enums merge across blocks": `
    namespace A { export enum E { a = 1 } } namespace A { export enum E { b = a + 1 } }
    namespace A { log(E.b, E[1]) } log(A, A.E.b)`,
  "merged with a function and a class": `
    function f() { return f.a } namespace f { export const a = 1 }
    class C { static b = 2 } namespace C { export const c = C.b + 1 }
    namespace N { export class D {} export namespace D { export const d = 4 } }
    log(f(), C.c, N.D.d, f.name, C.name, N.D.name)`,
  "ambient exports": `namespace A { export declare let a: number; a = 1; log(a) } log(A, typeof a)`,
  "an export named like its namespace": `namespace A { export const A = 1; export const b = A + 1 } log(A)`,
  "a class named like its namespace": `namespace A { export class A {} log(typeof A) } log(typeof A.A)`,
  "aliases": `
    namespace A.B { export const a = 1 } import C = A.B; import D = C.a;
    namespace E { export import F = A.B; import G = F.a; log(G) } log(D, E)`,
  "one that holds only types is nothing": `namespace A { export interface B {} } log(typeof A)`,
  "a var stays inside": `namespace A { { var a = 1 } export const b = a } log(typeof a, A)`,
  "exported functions are hoisted": `namespace A { export const a = f(); export function f() { return 1 } } log(A)`,
});

Deno.test("namespaces: names are kept under keepNames", () =>
  assertLogs(
    `namespace X { export class Y { static z = Y } export const f = () => {} } log(Object.keys(X), X.Y.name, X.f.name)`,
    ['["Y","f"] Y f'],
    {},
    [{ keepNames: true, target: "es2021" }, { keepNames: true, minify: true }],
  ));

Deno.test("namespaces: ES5 output has no newer syntax", async () => {
  const source = `namespace A { export enum B { a } import C = B.a; log(C) }`;
  await assertLogs(source, ["0"], {}, [{ target: "es5" }]);
  assert.doesNotMatch(await compile(source, {}, { target: "es5" }), /=>|\blet\b|\bconst\b/);
});

Deno.test("namespaces: a variable cannot be both exported and local", async () => {
  const [error] = await errorsOf(compile(`namespace A { export var a = 1; var a = 2 }`));
  assert.equal(error.location.column, 36);
});

Deno.test("namespaces: merged ones are exported once", async () => {
  const { printed } = await bundleAndRun({
    "main.ts": `import { A, f } from "./other"; console.log(A.a, A.b, f.c)`,
    "other.ts": `export namespace A { export let a = 1 } export namespace A { export let b = a + 1 }
      export function f() {} export namespace f { export const c = 3 }`,
  });
  assert.equal(printed, "1 2 3");
});
