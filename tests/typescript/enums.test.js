import assert from "node:assert/strict";
import { bundleAndRun } from "../support/project.js";
import { assertLogs, compile, testLikeTsc } from "./support.js";

testLikeTsc("enums", {
  "numbers count on and map back, and strings do not": `enum A { a, b = 5, c, d = "x", "e-f" = -1, g, h = 1.5 } log(A)`,
  "the last name of a value maps back": `enum A { a = 1, b = 1, c = 0 } log(A, Object.keys(A))`,
  "every constant operator": `
    enum A { a = 1 + 2, b = a * 2, c = b ** 2, d = c % 5, e = 1 << 31, f = e >> 1, g = e >>> 1, h = ~a, i = -b,
      j = +c, k = a | 8, l = a & 2, m = a ^ 1, n = 1 / 4, o = (a - 1), p }
    log(A)`,
  "strings join with numbers and templates": 'enum A { a = 100, b = `${a} items`, c = b + 1, d = 1 + "x" } log(A)',
  "a template that is not constant is still a string": 'let x = "x"; enum A { a = `${x}`, b = "b" + x } log(A)',
  "infinities and NaN": `enum A { a = 1 / 0, b = -Infinity, c = NaN } log(Object.keys(A), A.a, A.b, A.c)`,
  "constants of the file": `const s = "s", n = 2 * 2; enum A { a = s, b = n, c } log(A)`,
  "constants of a namespace": `
    namespace N { export const s = "s"; export enum B { b = 3 } }
    enum A { a = N.s, b = N.B.b, c, d = N.B["b"] + 1 } log(A)`,
  "computed members see earlier ones": `enum A { a = "abc".length, b = a * 2, c = A.b + 1, d = (() => c)() } log(A)`,
  "the enum exists while it is filled": `function f() { return A[1].length } enum A { abc = 1, b = f() } log(A)`,
  "merged blocks": `enum A { a = 1 } log(A); enum A { b = a + 1, c } log(A, A.c)`,
  "merged in a function": `function f() { enum A { a } enum A { b = a + 4 } return A } log(f(), f() === f())`,
  "merged with a namespace": `
    const a = "outer";
    enum A { a } namespace A { export const b = a; export function f() { return A.a } } log(A, A.f())`,
  "new in each turn of a loop": `const all = []; for (let i = 0; i < 2; i++) { enum A { a = i } all.push(A) } log(all)`,
  "a member named like its enum": `enum A { A = "abc".length, b = A + 1 } log(A)`,
  "a local hides the enum": `enum A { a = 1 } (function (A) { log(A.a) })({ a: 2 }); log(A.a.toFixed(1), A?.a)`,
  "members named like those of objects": `enum A { constructor, toString, hasOwnProperty } log(A, A.toString)`,
  "a const enum in parentheses": `log((() => { const enum E { a = 3 }; return () => E.a })()())`,
});

Deno.test("enums: members are inlined before the declaration", async () => {
  await assertLogs(`const f = () => A.a; log(f()); const enum A { a = 7 }`, ["7"]);
  const code = await compile(`export const f = () => A.a; const enum A { a = 7 }`, {}, { treeShaking: true });
  assert.doesNotMatch(code, /\bA\b/);
});

Deno.test("enums: a member that is assigned or deleted is not inlined there", () =>
  assertLogs(`enum A { a, b, c } A.a = 5; [A.b] = [6]; delete A.c; log(Object.values(A))`, ['["a","b","c",5,6]']));

Deno.test("enums: members that depend on each other do not hang", async () => {
  assert.match(await compile(`enum A { a = A.b, b = A.a }`), /A/);
});

Deno.test("enums: two scripts add to one global enum", async () => {
  await assertLogs(`${await compile("enum A { a }")} ${await compile("enum A { b = 1 }")} log(A[0], A[1])`, ["a b"]);
});

Deno.test("enums: other modules inline members, and unused enums are shaken out", async () => {
  const { printed, code } = await bundleAndRun({
    "main.ts": `import { Text, Merged } from "./enums"; console.log(Text.a, Text["b"], { x: 1 }[Text.a], Merged.d)`,
    "enums.ts": `export enum Text { a = "x", b = "y", c = "unused" }
      export enum Merged { unused } export enum Merged { d = 4 }`,
  });
  assert.equal(printed, "x y 1 4");
  assert.doesNotMatch(code, /unused/);
});

Deno.test("enums: mangled properties stay consistent", () =>
  assertLogs(
    `enum A { a_ = 1, b_ = "xy".length } namespace N { export let c_ = 3; c_++ }
     class C { constructor(public d_) {} } const all = { A };
     log(A.a_, all.A.a_, A.b_, N.c_, new C(5).d_)`,
    ["1 1 2 4 5"],
    {},
    [{ mangleProps: /_$/ }],
  ));

Deno.test("enums: a member counts on from one that is known only at run time", () =>
  assertLogs(`enum A { a = "abc".length, b, c } log(A.c, A[4])`, ["5 b"]));

Deno.test("enums: an unused enum of imported values is shaken out, and one with effects is not", async () => {
  const { printed, code } = await bundleAndRun({
    "main.ts": `import { one } from "./one"; enum A { unused = one } enum B { b = console.log("effect") }`,
    "one.ts": `export const one = 1`,
  });
  assert.equal(printed, "effect");
  assert.doesNotMatch(code, /unused/);
});

Deno.test("enums: a const enum in a declared namespace is inlined, and the rest stays global", () =>
  assertLogs(
    `declare namespace Only { const enum Size { small = 1, large } }
     declare namespace Math { function max(...values: number[]): number; namespace Deep.Er { const enum Word { a = "b" } } }
     declare namespace Only { export const enum More { next = 7 } }
     declare namespace Both { const enum Side { left = 3 } } namespace Both { export const real = 4 }
     namespace Outer { export declare namespace Inner { const enum Key { k = 8 } } }
     import Size = Only.Size;
     enum Copy { value = Size.large + 1 }
     log(Math.max(Only.Size.large, Only.More.next)); log(Math.Deep.Er.Word.a.length); log(Size.small + Copy.value);
     log(Both.Side.left + Both.real); log(Outer.Inner.Key.k); log(((Only) => Only.Size.large)({ Size: { large: 9 } }));`,
    ["7", "1", "4", "7", "8", "9"],
  ));

Deno.test("enums: a const enum in an exported declared namespace reaches other modules", async () => {
  const { printed } = await bundleAndRun({
    "main.ts": `import { Codes } from "./codes"; console.log(Codes.Status.gone)`,
    "codes.ts": `export declare namespace Codes { interface Reply {} const enum Status { gone = 410 } }`,
  });
  assert.equal(printed, "410");
});
