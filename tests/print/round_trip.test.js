import fs from "node:fs";
import { seeded } from "../support/random.js";
import { packagePath } from "../support/run.js";
import { assertRoundTrip } from "./support.js";

const BINARY = "+ - * / % ** << >> >>> & | ^ == != === !== < <= > >= in instanceof && || ??".split(" ");
const UNARY = "- + ! ~ typeof void delete await".split(" ");
const NAMES = ["a", "b", "async", "let", "of", "get", "π", "𐀀"];
const LEAVES = [...NAMES, "1", "0.5", "1e21", "2n", '"s"', "/script/", "/a/g", "this", "null", "true", "new.target"];

/** Random code with parentheses around every operand, so that any tree can come of it. */
function generator(seed) {
  const { below, pick } = seeded(seed);
  let labels = 0;
  const operand = (depth) => `(${expression(depth - 1)})`;
  const target = (depth) =>
    pick([() => `(${pick(NAMES)})`, () => `${operand(depth)}.p`, () => `${operand(depth)}[a]`])();
  const inArrow = (depth) => operand(depth).replace(/\b(yield\*?|await)/g, "void");
  // A class is strict, and acorn takes a regular expression after `yield` there for a division.
  const inClass = (depth) => operand(depth).replace(/\blet\b|\/script\/|\/a\/g/g, "a").replaceAll("delete", "void");

  function expression(depth) {
    if (depth <= 0) return pick(LEAVES);
    const e = () => operand(depth - below(2));
    return pick([
      () => `${e()} ${pick(BINARY)} ${e()}`,
      () => `${e()} ${pick(BINARY)} ${e()}`,
      () => `${e()} in ${e()}`,
      () => `${pick(UNARY)} ${e()}`,
      () => pick([`${target(depth)}++`, `${target(depth)}--`, `++${target(depth)}`, `--${target(depth)}`]),
      () => `${pick([pick(NAMES), `${e()}.p`])} ${pick(["=", "+=", "**=", "??=", ">>="])} ${e()}`,
      () => `${pick(["{ a }", "[a, , b = 1]", "{ a: [b], ...of }"])} = ${e()}`,
      () => `${e()} ? ${e()} : ${e()}`,
      () => `${e()} ? a : b, b = ${e()}`,
      () => `${e()}${pick([".p", "?.p", "?.p.q", "?.()", "?.p()", "()", "`t`"])}`,
      () => `${e()}[${e()}]`,
      () => `${e()}(${e()}, ...${e()})`,
      () => `new ${e()}(${pick(["", e()])})`,
      () => `[${e()}, , ...${e()}, ,]`,
      () => `{ p: ${e()}, [${e()}]: 1, ...${e()}, async *m() {}, get 1() {} }`,
      () => `${pick(["", "async "])}${pick(["a", "()", "({ a })"])} => ${inArrow(depth)}`,
      () => `${pick(["", "async "])}function${pick(["", "*", " f"])}() {}`,
      () => `class extends ${inClass(depth)} { static p; *m() {} }`,
      () => `${pick(["yield", "yield*"])} ${e()}`,
      () => `\`a\${${e()}}b\``,
      () => `import(${e()})`,
    ])();
  }

  function statement(depth) {
    const e = () => operand(1 + below(4));
    if (depth <= 0) return pick([`${e()};`, `${e()};`, ";", `return ${e()};`, `throw ${e()};`, `var a = ${e()}, b;`]);
    const s = () => statement(depth - 1 - below(2));
    return pick([
      () => `if (${e()}) ${s()}`,
      () => `if (${e()}) ${s()} else ${s()}`,
      () => `for (${e()}; ${e()}; ${e()}) ${s()}`,
      () => `for (var a = ${e()};;) ${s()}`,
      () => `for (${target(2)} ${pick(["in", "of"])} ${e()}) ${s()}`,
      () => `for await (const b2 of ${e()}) ${s()}`,
      () => `do ${s()} while (${e()});`,
      () => `${pick(["while", "with"])} (${e()}) ${s()}`,
      () => `label${labels++}: ${s()}`,
      () => `{ ${s()} ${s()} }`,
      () => `switch (${e()}) { case ${e()}: ${s()} default: ${s()} ${s()} }`,
      () => `try { ${s()} } catch { ${s()} } finally { ${s()} }`,
    ])();
  }
  return () => `async function* main() { ${statement(3)} ${statement(0)} }`;
}

Deno.test("random trees print as the same trees", () => {
  for (let seed = 0; seed < Number(Deno.env.get("SEEDS") ?? 300); seed++) {
    const options = [{}, { charset: "utf8" }, { lineLimit: 1 }][seed % 3];
    assertRoundTrip(generator(seed)(), options);
  }
});

Deno.test("real packages print as the same trees", () => {
  const read = (path) => fs.readFileSync(packagePath(path), "utf8");
  assertRoundTrip(read("lodash/lodash.min.js"), { lineLimit: 80 });
  assertRoundTrip(read("react/cjs/react.development.js"));
  assertRoundTrip(read("three/src/renderers/WebGLRenderer.js"), {}, "module");
  assertRoundTrip(read("terser/lib/parse.js"), {}, "module");
});

Deno.test("rare statements and class members print as the same trees", () => {
  for (
    const source of [
      "for (var a = (b in c) in d);",
      "for (a = () => (b in c);;);",
      "if (a) function f() {} else function g() {}",
      "a: function f() {}",
      "class A { get; set; static; async; 'a b' = 1; static async *[a]() {} static { a } #p; static #q() { #p in a } in }",
      "class A { get; *a() {} static; [b]; constructor() { super.a; a?.#p.b } #p }",
      "({ get: 1, set() {}, async: async () => {}, async get() {}, 1n: 2, 0.5: 3, '': 4 })",
      "{ using a = b, c = d; for (using e of f); }",
      "'use strict'; ('not a directive'); 'nor this'",
      "function f() { ('use strict'); with (a); }",
      "a = 1..p + 1e21.p + 1.5.p + 1?.p",
      "tag`\\u{ \\01 ${a}\n`",
    ]
  ) assertRoundTrip(source);
});

Deno.test("imports and exports print as the same trees", () => {
  for (
    const source of [
      "import 'a'; import {} from 'b'; import c, * as d from 'c'; import e, { f, g as h, 'i j' as k } from 'e'",
      "import a from 'a' with { type: 'json', 'b-c': 'd' }; export * from 'b' with { type: 'json' }",
      "export * as a from 'a'; export * as 'b c' from 'b'; export { d, e as f, 'g h' as 'i j' } from 'c'; export {}",
      "let a; export { a, a as default }; export const b = 1; export async function c() {} export class D {}",
      "export default function () {} a",
      "export default class {} a",
      "export default (function () {})",
      "export default (async function () {})()",
      "export default (class {}).a",
      "export default (a, b)",
      "export default { a }; import.meta.url; await import('a', { with: { type: 'json' } })",
    ]
  ) assertRoundTrip(source, {}, "module");
});

Deno.test("JSX prints as the same tree", () => {
  const source = `x = <A.b c d="e&amp;\\" f:g='"' h={i} j=<k/> {...l}>
    é &nbsp; {m}{/* n */}{(o, p)}<></>
  </A.b>; y = a < <b/> > c`;
  assertRoundTrip(source, { loader: "jsx", jsx: "preserve" });
});
