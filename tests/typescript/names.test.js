// Names that lead somewhere else: aliases, ambient declarations, and the types of decorator metadata.
import assert from "node:assert/strict";
import { bundleAndRun } from "../support/project.js";
import { assertLogs, compile, testLikeTsc } from "./support.js";

testLikeTsc("enums through aliases", {
  "of enums, namespaces, members and constants": `
    namespace A { export enum B { c = "c", d = 4 } export const e = "e"; }
    import N = A; import B = N.B; import c = B.c; import e = A.e;
    namespace F { export import G = A.B; export import h = A.B.c; }
    enum Z { p = B.c, q = N.B.d, r, s = F.G.c, t = c, u = e, v = F.h }
    log(Z, B.d, F.G.c, c);`,
});

Deno.test("a string from another file gets no reverse entry", async () => {
  const files = {
    "a.ts": `import { B, text } from "./b"; import * as all from "./b"; import Alias = all.B;
      enum A { p = B.c, q = B.d, r = text, s = p, t = Alias.c + text }
      console.log(Object.keys(A).join());`,
    "b.ts": `export enum B { c = "c", d = 4 } export const text = "e";`,
  };
  assert.equal((await bundleAndRun(files, { entryPoints: ["a.ts"] })).printed, "4,p,q,r,s,t");
});

Deno.test("an ambient const enum is inlined", async () => {
  await assertLogs(`declare const enum A { b, c, d = "e" } log(A.c, A.d);`, ["1 e"]);
  assert.equal(await compile("declare const enum A { b }"), "");
  const files = {
    "a.ts": `import { B } from "./b"; console.log(B.c);`,
    "b.ts": "export declare const enum B { c = 2 }",
  };
  assert.equal((await bundleAndRun(files, { entryPoints: ["a.ts"] })).printed, "2");
});

testLikeTsc("ambient members of a namespace", {
  "only variables are read from it, but for other blocks": `
    Object.assign(globalThis, { Class: "global", Space: "global", Enum: "global", shown: "global", hidden: "global" });
    namespace A { export const hidden = "member"; }
    Object.assign(A, { Class: "member", Space: "member", Enum: "member", shown: "member" });
    namespace A {
      export declare class Class {} export declare namespace Space { const a: 1; } export declare enum Enum {}
      export declare const shown: string; declare const hidden: string;
      log(Class, Space, Enum, shown, hidden);
    }
    namespace A { log(Class, Space, Enum, shown, hidden); }`,
});

const RECORDER = `
  (Reflect as any).metadata = (key: string, value: any) => (_: any, name: string) =>
    log(name, key, [value].flat().map((type) => type?.name));
  const d: any = () => {};
`;
const fields = (...types) => types.map((type, index) => `@d p${index}: ${type};`).join(" ");

const METADATA = {
  "unions": `${RECORDER}
    enum S { a = "a", b = "b", c = a } enum N { a, b } enum M { a = 1, b = "b" } declare enum D { a = "a" }
    type T = "t"; type U = S | T; class K {} class L {}
    class A { ${
    fields("S.a | S.c", "N | 1", "S | N", "T | string | null", "U", "M | 1", "M.a | N", "(S.a | T) | (N | 1)", "K | L")
  } ${fields("K | null", "D", "D.a | T").replaceAll("@d p", "@d q")} }`,
  "enums that take their strings from elsewhere": `${RECORDER}
    const text = "a"; namespace X { export const text = "b"; }
    enum S { a = text } enum T { a = X.text + 1 } enum U { a = S["a"] } type V = S;
    class A { ${fields("S | T", "U | string", "V")} }`,
  "aliases": `${RECORDER}
    enum S { a = "a" } class K {} interface Callable { (): void }
    type Brand = string & { brand: 1 }; type E = S; type Member = S.a; type C = K; type F = () => void; type Loop = Loop;
    type Kind = "a" | "b"; const Kind = { a: "a" };
    class A { ${fields("Brand", "string & { brand: 1 }", "E", "Member", "C", "F", "Callable", "Kind", "Later")} }
    type Later = number;`,
  "scopes": `${RECORDER}
    class K {} type T = string; function other<T, K>() { type U = number; }
    class A<K> { ${fields("K", "T")} @d m<T>(a: T, b: K) {} @d n(a: T) {} }
    class B { ${fields("K", "T")} }
    { type T = number; interface K {} class C { ${fields("K", "T")} } }
    (function <T extends boolean>(K: any) { class D { ${fields("K", "T")} } })(Map);
    (<T extends number, K>() => { class E { ${fields("K", "T")} } })();
    class F { ${fields("K", "T")} }`,
  "constraints": `${RECORDER}
    enum N { a } class K {}
    class A<S extends string, E extends N, V extends S, C extends K, const L extends string[] = [], O = string> {
      ${fields("S", "E", "V", "C", "O", "S | string")} @d m<B extends boolean>(a: B): B { return a; }
    }`,
  "namespaces": `${RECORDER}
    type Hidden = boolean;
    namespace X { export type Id = string; type Hidden = number; export namespace Y.Z { export type N = 1; } export class K {} }
    declare namespace W { type Id = number; enum E { a = "a" } }
    import Id = X.Id; import Z = X.Y.Z;
    namespace X { class B { ${fields("Id", "Hidden", "Y.Z.N", "K")} } }
    class A { ${fields("X.Id", "X.Y.Z.N", "X.K", "W.Id", "W.E", "Id", "Z.N", "X.Id | Id")} }`,
};

testLikeTsc("metadata of local types", METADATA, { experimentalDecorators: true, emitDecoratorMetadata: true });

Deno.test("metadata: an enum of another file is known by its entries", async () => {
  const { printed } = await bundleAndRun({
    "main.ts": `import { S, N, M, Shape, Schema } from "./types";
      (Reflect as any).metadata = (key, types) => () => console.log(types.map((type) => type.name).join());
      @(() => {}) class A { constructor(a: S, b: N, c: M, d: M.a, e: Shape, f: Schema) {} }`,
    "types.ts": `export enum S { a = "a" } export enum N { a, b = -1.5, c = 0 } export enum M { a = 1, b = "b" }
      export interface Shape {} export const Schema = { size: 1 }; export type Schema = typeof Schema;`,
    "tsconfig.json": JSON.stringify({ compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } }),
  });
  assert.equal(printed, "String,Number,Object,Number,Object,Object");
});

Deno.test("an unused import = require may be a type, and goes", async () => {
  const source = `import A = require("a"); import B = A.B; import c = require("c"); let d: B = c;`;
  assert.doesNotMatch(await compile(source), /"a"/);
  assert.match(await compile(source), /require\("c"\)/);
  assert.match(await compile(source, { verbatimModuleSyntax: true }), /require\("a"\)/);
});
