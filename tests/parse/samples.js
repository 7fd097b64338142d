// Valid code that visits every corner of the grammar. Several tests draw on it.

/** Splits a table into its lines. In a line, `⏎` is a line break and `´` a backtick. */
export function lines(table) {
  const text = table.raw[0].trim();
  return text.split("\n").map((line) => line.trim().replaceAll("⏎", "\n").replaceAll("´", "`").replaceAll("§", "$"));
}

/** Acorn reads all of these too. */
export const JAVASCRIPT = lines`
  a + b * c ** d ** e - f / g % h << i >> j >>> k < l <= m in n instanceof o == p !== q & r ^ s | t && u || v
  a ?? (b || c) ?? d ? e = f : g ??= h, i ||= j, k **= l
  -a + +b - -c; !~typeof void delete a.b; a++ + ++b; a++ ** --b; (-a) ** b
  a⏎++⏎b⏎--c; a++⏎(b); x = () => {}⏎[1].map(f)
  a.b[c](d, ...e,)´f´.if.class; new a; new a.b(c).d; new new a()(); new (a())(); new a´b´
  a?.b.c?.[d]?.(e).f; (a?.b).c; (a?.b)(); a?.5:1; delete a?.b
  x = [, a, , ...b, c,]; y = [,]; z = []
  x = { a, b: 1, "c": 2, 3: 4, 5n: 6, [d]: 7, ...e, f() {}, *g() {}, async h() {}, async *[i]() {}, get j() {}, set j(k) {} }
  x = { get, set, async, get: 1, async() {}, get() {}, get get() {}, if: 1, await, yield, let, static }
  x = { __proto__: a, __proto__, ["__proto__"]: b, __proto__() {} }; ({ __proto__: a, __proto__: b } = c)
  [a, b.c, [d] = e, { f = 1, g: h[0] = 2, [i]: [j], ...k.l }, (m), (n.o) = 3, , ...[p]] = q
  var a, [b, , c = 1, ...[d]] = e, { f, g: { h } = {}, ["i"]: j, ...k } = l; let m; const n = 1
  a => b; (a) => b; () => {}; (a, b = 1, { c }, [d], ...e) => f; (a,) => b => c; x = a ? b => c : d => e
  async a => await b; async (a, ...b) => { await c }; async(a, ...b, c); async => async; async⏎(a); async of => 1
  function a(b, c = 1, { d }, ...[e]) { return } function* f() { yield; yield a, yield* b; yield⏎c; [yield, yield] }
  async function* a() { for await (b of c) yield await d; for await (async of e); await using f = g }
  x = function () { new.target; return⏎}; y = async function* z() {}; (function yield() {})
  class A extends (B, C) { constructor() { super(); () => super.a[super[b]] } static c; static {} ; d = 1⏎e⏎*f() {} }
  class A { #a; static #b() {} get #c() {} set #c(d) {} e() { #a in this && this.#c?.#a; class F { [A.#b]() {} } } }
  class A { get; set; static; async⏎a() {} static static() {} static async *b() {} get⏎c() {} "constructor"() {} ["constructor"] }
  x = class {}; y = class extends a.b() {}; z = class Z { static constructor() {} 1 = 2; "a" }
  if (a) b; else if (c) { d } else; do a; while (b) c; while (a) break; for (;;) continue
  for (var a = 0, b; a < 1; a++); for (let a in b); for (const [a] of b); for (a.b of c); for ({ a = 1 } in b, c);
  for (var a = (b in c), d = [e in f], g = h ? i in j : k;;); for (let of of of); for (let in a); for ((async) of a);
  for (using a of b); for (using of of); for (using a = b;;); { using c = d, e = f } using⏎g; using[0]
  switch (a) { case 1: case 2: b; break; default: let c } switch (a) {}
  try { a } catch { b } try {} catch ({ a }) {} finally {} throw a, b
  a: b: for (;;) { continue a; break b } a: { break a } a: ; debugger
  with (a) b; if (a) function b() {} else function c() {} d: function e() {} for (var f = 1 in g);
  let⏎a; if (b) let⏎c; let = 1; let.d; yield: await: static = 1; var package, eval, arguments
  var await = 1; await; await(1); await + 1
  await a; await (b); await /c/g; for await (d of e); await⏎using
  "use strict"; 'a\'b'; ("not one"); "neither"
  function a() { "b" + c; "d" } function e() { "use\x20strict"; with (f); }
  0; 1.; .5; 1e3; 1.5E-3; 0xFf; 0o17; 0b11; 1_000.0_1; 010; 089; 09.5; 1..a; 0n; 0xFn; 1_0n; 12345678901234567890
  x = "\n\t\r\b\f\v\0\x41\u0041\u{1F600}\a\101\8\400\⏎"; y = 'é"'
  ´a§{b}c§{´d§{{ e }}´}\n\´§⏎´; tag´\u{ \01 \xg§{a}\8´
  /a/; /[/]\//gi; /=/.test(a); a / b / c; a /= /b/; if (a) /b/; x = {} / 1; {} /a/
  /(?<a>.)\k<a>(?<=b)(?<!c)\p{L}\u{1F600}/dsu; /[\p{L}--[a-z]][\q{ab|c}&&\w]/v; /\k{1,]\c(?=a)*[\d-a]\8/; /(?i-m:a)/
  /(?<a>1)|(?:(?<a>2)|(?<a>3))/; /(?<\u{1d49c}>.)/; /[😀-😎]/u
  var \u0061b, a\u{62}c, é, 𐐀, ℘, a‌b, $_; a.\u0069f; ({ \u0069f: 1 })
  a <!-- b⏎--> c⏎/*⏎*/ --> d⏎e-->f
  #!/usr/bin/env node⏎a /* b */ /**/ /*/ */ // c
  import a, * as b from "c"; import d, { e, f as g, default as h, "i j" as k, as, as as as2 } from "l"; import "m"; import {} from "n"
  import a from "b" with { type: "json", "c": "d", }; import defer from "e"; import source, { f } from "g"; import from from "h"
  export var a, [b] = c; export function d() {} export async function e() {} export class F {} export { a as g, b as "h i" }
  export * from "a"; export * as b from "c"; export * as "d" from "e" with {}; export { f, default, "g" as if } from "h"
  export default function () {}
  export default async function* a() {}
  export default class extends A {}
  export default async⏎function a() {}
  export default a = b
  import("a"); import("a", b,); import.meta.url; new (import("a")); new import.meta.A
  return a
`;

export const JSX = lines`
  <a b="c\" d='&amp;⏎' e={f} {...g} h i:j="k" l-m=<n/> o=<></>>text&nbsp;&#65;&#x41;&unknown; & {}{/* c */}{p, q}</a>
  x = <A.b.c><this.d /><e:f></e:f><g-h class if /></A.b.c>
  x = <a>=</a>; y = < /* a */ a /* b */ / >; z = <a>it's // no /* comment< / a>
  x = <>⏎  {a.map((b) => <c key={b}>{´§{<d />}´}</c>)}⏎</>; y = <a />.b < c; z = a ? <b /> : <c />
`;

/** TypeScript, then after `→` the JavaScript that is left of it. */
export const TYPESCRIPT = lines`
  let a: A.B<C, D[]>[number] | "e" & -1 = 1, b!: typeof c.d<E>; → let a = 1, b;
  let a: typeof import("a", { with: { b: "c" } }), b: import("a").B<C>, c: unique symbol, d: readonly (keyof T)[] → let a, b, c, d
  let a: ´a§{B<C>}c§{´d´}´, b: abstract new <T>(c: T) => T, d: | -1n | & void & null, e: A.if → let a, b, d, e
  let a: A<B<C>>= 1, b: A<B>= 2, c: A<<T>() => B> → let a = 1, b = 2, c
  type A = { a: 1, b?(): 2; new (a): 3; <T>(a): 4; readonly [k: string]: 5; get a(): 1; [Symbol.iterator](): 1; "a"?: 1; 1: 2⏎c⏎new?: 1 } →
  type A = { -readonly [K in keyof T as ´a§{K}´]-?: T[K] }; type B = { +readonly [K in T]+?: 1; } →
  type A = [a: 1, b?: 2, ...c: 3[]]; type B = [1?, ...A, A?]; type C = [new: 1, function?: 2, keyof: 3] →
  type A = T extends (infer U extends 1 ? 2 : 3) ? 4 : 5; type B = T extends infer U extends 1 ? 2 : T extends [infer V extends 3] ? 4 : 5 →
  type A = (<T>() => T extends X ? 1 : 2) extends <T>() => T extends Y ? 1 : 2 ? true : false →
  type A = ({ a, b: [c, ...d], ...e }: T, [, f]?: U) => void; type B = (this: A) => this is B; type C = (a) => asserts a →
  type A = B⏎[1] → [1]
  interface A<in out T = 1, out> extends B<C>, D.E { a(): void } type⏎B = 1 → type; B = 1
  type = 1; namespace.a; module.exports = declare(abstract, global); declare⏎var a; abstract⏎class B {} → type = 1; namespace.a; module.exports = declare(abstract, global); declare; var a; abstract; class B {}
  a ? (b) : c => d → a ? b : c => d
  a ? (b) : c => d : e → a ? b => d : e
  a ? (b, c) : (d) => e => f → a ? (b, c) : d => e => f
  a ? (b): c is D => { e } : f → a ? b => { e } : f
  a ? async (b): Promise<C> => await d : e → a ? async b => await d : e
  a ? b ? ({ c: 1 }) : d => e : f → a ? b ? { c: 1 } : d => e : f
  a ? (b) => (c) : d => e → a ? b => c : d => e
  a ? (): void => {} : (b: C) => d → a ? () => {} : b => d
  switch (a) { case (b): c => d } → switch (a) { case b: c => d }
  (a?, b?: T, c: T = 1, { d }: U = {}, [e]?: V, ...f: T[]): void => {} → (a, b, c = 1, { d } = {}, [e], ...f) => {}
  (a): asserts a is T => {}; (): (() => void) => a; (): (A | B) => a; (): ({ a: 1 }) => a; (): ([A[]]) => a → a => {}; () => a; () => a; () => a; () => a
  <T>(a) => a; <const T extends U = V,>(a: T): T => a; async <T>(a) => a; async<T>(a); async < a → a => a; a => a; async a => a; async(a); async < a
  <T>a + <A.B<C>>(d).e; <const>[1]; <any>-a → a + d.e; [1]; -a
  f<T>(a); new A<T>; new A<T>(); f<T>´a´; f?.<T>(); f<<T>(a: T) => B>(c); f<A<B>, { c: 1 }>() → f(a); new A; new A(); f´a´; f?.(); f(c); f()
  a < b > c; a < b >> c; a < b >= c; a < b || c > (d); a < (b, c) > (d); a << b > (c); a < b > -1; a < b > [0] → a < b > c; a < b >> c; a < b >= c; a < b || c > d; a < (b, c) > d; a << b > c; a < b > -1; a < b > [0]
  x = [f<T>, f<T>?.(), f<T> as U, f<T> instanceof A, f<T> / 1]; y = f<T>⏎let z → x = [f, f?.(), f, f instanceof A, f / 1]; y = f; let z
  a as T[] as const satisfies U; a as number < b; a as T ? b : c; a + b as any === c; a⏎as(b) → a; a < b; a ? b : c; a + b === c; a; as(b)
  (a as any) = 1; (<any>a)++; a! += 1; [a as any, b!] = c; ({ a: b as any } = c); for ((a as any) of b); → a = 1; a++; a += 1; [a, b] = c; ({ a: b } = c); for (a of b);
  a?.b!.c; a?.b!(); (a?.b)!.c; a!![0]; a!⏎!b → a?.b.c; a?.b(); (a?.b).c; a[0]; a; !b
  function a<T>(this: A, b?: 1, c: 2 = 3, ...d: 4[]): asserts this is T {} function e(f): void; function e() {} → function a(b, c = 3, ...d) {} function e() {}
  function a(asserts): asserts is string {} function b(public, readonly) {} → function a(asserts) {} function b(public, readonly) {}
  for (let a: T = 1;;); for (const a: T of b); try {} catch (a: unknown) {} { using a: T = b } → for (let a = 1;;); for (const a of b); try {} catch (a) {} { using a = b }
  x = { a<T>(): void {}, get b(): 1 {}, async *c<T>(this: A) {} } → x = { a() {}, get b() {}, async *c() {} }
  class A<T> extends B<T> implements C<T>, D.E {} x = class implements B {}; y = class<T> extends f<T>()<U>⏎{} → class A extends B {} x = class {}; y = class extends f() {}
  abstract class A { abstract a; abstract b(): void; abstract get c(): 1; abstract accessor d; declare static e; [k: string]: 1; static [k: number]: 1; f?(): void } → class A {}
  class A { private static readonly a?: 1; b!: 2; public override async *c<T>() {} constructor(); constructor(d?) {} accessor e: 1 = 2 } → class A { static a; b; async *c() {} constructor(d) {} accessor e = 2 }
  class A { declare; abstract; readonly⏎a; get<T>() {} set?: 1; static<T>() {} get b(this: A) {} } → class A { declare; abstract; readonly; a; get() {} set; static() {} get b() {} }
  @a<T>() @b!.c export abstract class A { @d() private e?: 1 } → @a() @b.c export class A { @d() e }
  declare var a: 1, { b }: T; declare const c; declare function d(...e,): void; declare class F { constructor(private g); h() } declare const enum I { a } →
  declare module "a"; declare module "b" { import c from "c"; export default c; export = c; global { var d } } declare global { interface E {} } declare namespace f.g { const h } →
  namespace A { export type B = 1; namespace C {} import d = e.f; declare var g } export as namespace H →
  import type A from "a"; import type { B } from "a"; import type * as C from "a"; import type D = require("a"); import { type E, type F as G, h } from "a" → import { h } from "a"
  import type from "a"; import { type as as } from "a"; import { type as as b, type default as c } from "a" → import type from "a"; import { type as as } from "a"; import {} from "a"
  export type { A } from "a"; export type * as B from "a"; export { type C } from "a"; export { type D, e } from "a"; export interface F {} export declare const g → export { e } from "a"
  export default function a(): void; export default function a() {} export default interface B {} → export default function a() {}
  export default A; interface A {} →
  interface A {} const A = 1; export default A → const A = 1; export default A
  interface A {} declare const A: A; export default A → export default A
  import type { A } from "a"; export = A →
  if (a) type B = 1; else declare var c → if (a); else;
`.map((line) => line.split("→").map((side) => side.trim()));

export const TSX = lines`
  <T,>(a) => a; <T extends U>(a) => a; <T = U>(a) => a; <const T,>(a) => a → a => a; a => a; a => a; a => a
  <T extends>a</T>; <T extends="a" />; <T extends />; <T>(a)</T> → <T extends>a</T>; <T extends="a" />; <T extends />; <T>(a)</T>
  <A<T> b={c as D} />; <A<B<C>>>{d!}</A> → <A b={c} />; <A>{d}</A>
`.map((line) => line.split("→").map((side) => side.trim()));

/** TypeScript that has nodes of its own. */
export const TYPESCRIPT_VALUES = lines`
  enum A { a, "b" = 1, if = a | 2, } export const enum B {}
  namespace A.B { export const c = 1; export declare let d; export import e = F.G; export namespace H { i() } }
  import a = require("a"); import type = a.b; export = a
  class A { constructor(public a, private readonly b = 1, override c?: T) {} }
`;

export const JSON_TEXTS = lines`
  {"a": [1, -2.5e+3, 0, true, false, null], "b": {"c": "\n\u00e9\/\\\""}, "": [], "d": {}}
  [[], [{}], "é", -0, 1E2]
  "a"
`;
