import assert from "node:assert/strict";
import fs from "node:fs";
import { packagePath, traceOutput } from "../support/run.js";
import { JAVASCRIPT, lines, TSX, TYPESCRIPT, TYPESCRIPT_VALUES } from "./samples.js";
import { accepted, assertErasesTo, refused } from "./support.js";

const TS = { loader: "ts" };
const EXPERIMENTAL = { loader: "ts", tsconfigRaw: { compilerOptions: { experimentalDecorators: true } } };

Deno.test("types leave the tree of the JavaScript around them", () => {
  for (const [typeScript, javaScript] of TYPESCRIPT) assertErasesTo(typeScript, javaScript);
  for (const [typeScript, javaScript] of TSX) assertErasesTo(typeScript, javaScript, { loader: "tsx" });
});

Deno.test("JavaScript means the same as TypeScript", () => {
  for (const text of JAVASCRIPT) assertErasesTo(text, text);
});

Deno.test("real sources and declarations parse", () => {
  const sources = fs.readdirSync(packagePath("rxjs/src"), { recursive: true }).filter((name) => name.endsWith(".ts"));
  const declarations = ["typescript.d.ts", "lib.es5.d.ts", "lib.dom.d.ts"].map((name) => `typescript/lib/${name}`);
  for (const file of [...sources.map((name) => `rxjs/src/${name}`), ...declarations]) {
    accepted(fs.readFileSync(packagePath(file), "utf8"), TS);
  }
});

Deno.test("what has a meaning at run time has a node", () => {
  const [enums, namespaces, imports, classes] = TYPESCRIPT_VALUES.map((text) => accepted(text, TS).ast.body);
  assert.deepEqual(enums[0].members.map(({ id }) => id.name ?? id.value), ["a", "b", "if"]);
  assert.equal(enums[1].declaration.const, true);
  const inner = namespaces[0].body.body[0].declaration;
  assert.deepEqual([inner.id.name, inner.body.ambientExports, inner.body.body.length], ["B", ["d"], 3]);
  assert.deepEqual(imports.map((node) => node.moduleReference?.type ?? node.type), [
    "TSExternalModuleReference",
    "MemberExpression",
    "TSExportAssignment",
  ]);
  assert.deepEqual(classes[0].body.body[0].value.params.map((node) => node.isProperty), [true, true, true]);
});

Deno.test("type-only imports and exports make a module, and CommonJS forms do not", () => {
  for (const text of ["import type A from 'a'", "export type A = 1", "export declare const a"]) {
    assert.equal(accepted(text, TS).ast.sourceType, "module", text);
  }
  const scripts = [
    "import a = require('a'); export = a",
    "declare module 'a' { export {} }",
    "namespace A { export var b }",
  ];
  for (const text of scripts) assert.equal(accepted(text, TS).ast.sourceType, "script", text);
});

Deno.test("only a signature with no body may use names that strict code forbids", () => {
  accepted("export class A { constructor(arguments: B); c(package, eval): void } export function d(static): void", TS);
  for (const text of ["class A { b(arguments) {} }", "class A { b() { with (c); } }", "export function a(static) {}"]) {
    refused(text, TS);
  }
});

Deno.test("declarations leave no features", () => {
  assert.deepEqual([...accepted("declare const a; declare class B { c } declare enum D {}", TS).features], []);
});

Deno.test(".mts and .cts refuse what could be JSX", () => {
  for (const sourcefile of ["a.mts", "a.cts"]) {
    accepted("<T,>() => {}; <T extends U>() => {}", { ...TS, sourcefile });
    for (const text of ["<T>a", "<T>() => {}"]) refused(text, { ...TS, sourcefile });
  }
});

Deno.test("malformed TypeScript is refused", () => {
  const texts = lines`
    let a: 
    let a: A<>
    let a: A<B
    let a: [b: ]
    let a?: T
    type A = { b c: 1 d: 2 }
    type A = B extends C
    (a: T)
    (a?)
    x = function (): void;
    x = { a(): void }
    class A { b(public c) {} }
    class A { constructor(public [b]) {} }
    class A { declare b() {} }
    class A { @b declare c }
    const a: T
    function a() { namespace B { c } }
    namespace A { return }
    namespace A { this }
    namespace A { export default 1 }
    namespace A { import b from "c" }
    module "a" {}
    enum A { b c }
  `;
  for (const text of texts) refused(text, TS);
  for (const text of ["x = @a class {}", "class A { @b #c }", "function a(@b c) {}"]) refused(text, EXPERIMENTAL);
});

Deno.test("syntax that has tripped up other parsers", () => {
  const cases = [
    ["class A { #b; c(d: typeof this.#b): typeof this.#b {} }", "class A { #b; c(d) {} }"],
    ["type A<out T> = 1; interface B<in T> {} class C<in out T> {}", "class C {}"],
    ["():Array<number>=>{}; let a:A<B<C>>=1; b as C<D>===e", "() => {}; let a = 1; b === e"],
    ["const A = Map<string, Error>; f<T>\n`a`; g<T>\nh", "const A = Map; f`a`; g; h"],
    ["let a: (...[b, c, ...d]: any) => any", "let a"],
    ["export type\n{ A }; export type\n* as b from 'b'", ""],
    ["export as namespace A; declare module B { export as namespace C }", ""],
    ["import type from from 'from'; for (await using of of of);", "for (await using of of of);"],
    ["export default interface\nA {}", ""],
    ["export default @a class {} export @b class C {}", "export default @a class {} export @b class C {}"],
  ];
  for (const [typeScript, javaScript] of cases) assertErasesTo(typeScript, javaScript);
});

Deno.test("decorators of parameters belong to the code around the class", () => {
  accepted("async function a() { class B { c(@d(await e) f) {} } }", EXPERIMENTAL);
  refused("function a() { class B { async c(@d(await e) f) {} } }", EXPERIMENTAL);
  accepted("class A { static #b; @c(A.#b) d }", EXPERIMENTAL);
});

Deno.test("an abstract field with an experimental decorator stays in the tree", () => {
  const [field] = accepted("abstract class A { @b abstract c: string }", EXPERIMENTAL).ast.body[0].body.body;
  assert.deepEqual([field.declare, field.decorators.length], [true, 1]);
});

Deno.test("an enum inside parentheses runs", async () => {
  assert.deepEqual(await traceOutput("(() => { const enum E { a = 4 }; log((() => E.a)()) })()", TS), ["4"]);
});

Deno.test("a cast does not hide a name or a receiver", async () => {
  const source =
    "let a; (a as any) = () => {}; const b = { c() { return this === b } }; log(a.name, (b.c as any)(), b.c!())";
  assert.deepEqual(await traceOutput(source, TS), ["a true true"]);
});
