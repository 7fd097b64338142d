// Corners of the language in which compilers have gone wrong. Each runs under every set of options.
import assert from "node:assert/strict";
import { transform } from "../../mod.ts";
import { assertSameTrace, errorsOf, trace, traceOutput } from "../support/run.js";

const OPTIONS = [{}, { target: "es2015" }, { format: "iife", minify: true, keepNames: true, target: "es2021" }];

const JAVASCRIPT = {
  "private fields as destructuring targets": `
    class A { #a; #b; #c; set() { [this.#a, ...this.#b] = [1, 2]; ({ c: this.#c = 3 } = {}); log(this.#a, this.#b, this.#c) } }
    new A().set()`,
  "a spread replaces a getter": `log({ get a() { return 0 }, ...{ a: 1 } })`,
  "a chain in parentheses keeps its this": `
    const a = { b() { return this === a }, c: { d() { return this === a.c } } };
    log((a?.b)(), (a?.c.d)?.(), (a?.c).d())`,
  "a private field is added after super()": `
    class A extends Object { static b; #c = 1; constructor() { super(); log(this.#c) } } new A()`,
  "a class's own name outlives its variable": `
    class A { static get #own() { return A.name } static get own() { return this.#own } }
    const kept = A; A = { name: "other" }; log(A.name, kept.name, kept.own)`,
  "super in private methods, fields, keys and async arrows": `
    class A { key() { return "k" } static n = 1 }
    class B extends A {
      static #n = super.n; static n2 = this.#n; later = async () => super.key();
      #key() { return super.key() }
      async make() { return [this.#key(), new class { [super.key()] = 2 }, await this.later()] }
    }
    new B().make().then((made) => log(made, B.n2));
    (async () => class extends A { key2 = super.key })().then((C) => log(new C().key2()))`,
  "an unused class converts its computed key": `
    let unused = class { [{ toString() { log("key") } }] }, also = { [1]: 2 }`,
  "a var that is declared twice": `var a = 1; log(a); var a = 2`,
  "an else after a labelled if": `
    function f(a, b) { if (a) out: { if (b) break out } else log("else") } f(1, 0); f(0, 0)`,
  "use strict stays before temporaries": `
    function f(a) { "use strict"; a.b.c?.(); return this } log(f({ b: {} }))`,
  "equal big integers in two bases": `log(!!0x0n, 0x10n === 16n, 0b1n == 1n)`,
  "a letter that is not ASCII before a keyword": `var π = "a", Ω = Object; log(π in { a: 1 }, Ω instanceof Ω)`,
  "__proto__ sets the prototype only when it is spelled out": `
    function set(__proto__) { return { __proto__: __proto__ } }
    function own(value) { { let __proto__ = value; return { __proto__ } } }
    log(set({ a: 1 }).a, own({ a: 1 }).a)`,
  "computed keys wait in order": `
    const key = (name) => (log(name), name);
    (async () => { class A { [key("a")]() {} [await key("b")]; static { log("c") } } })()`,
  "a half-made instance has only its earlier private fields": `
    let leaked; class A { #a = leaked = this; #b = null.b; #m() {} static has(o) { log(#a in o, #b in o, #m in o) } }
    try { new A() } catch { A.has(leaked) }`,
};

for (const [name, source] of Object.entries(JAVASCRIPT)) {
  Deno.test(`language: ${name}`, async () => {
    for (const options of OPTIONS) await assertSameTrace(source, { charset: "utf8", ...options });
  });
}

const LEGACY_DECORATORS = { compilerOptions: { experimentalDecorators: true } };

const TYPESCRIPT = {
  "type syntax with no spaces, and of recent versions": [
    `let f=():Array<number>=>[1]; let g: (...[a, ...b]: any) => any; const M = Map<string, 1>
     class A<in out T> { #a = 2; get a(): typeof this.#a { return this.#a } }
     const id = <const T,>(a: T) => a, B = class <in T> {};
     log(f(), new M().size, id(new A().a), typeof B)`,
    "[1] 0 2 function",
  ],
  "the key of a declared field is evaluated only if it is decorated": [
    `const key = (name) => (log(name), name); class A { declare [key("a")]; @(() => {}) declare [key("b")] }`,
    "b",
  ],
  "a parameter's decorator does not see the parameter": [
    `const a = 1; const show = (value) => () => log(value); class A { m(@show(a) a = 2) {} }`,
    "1",
  ],
  "an empty enum, and members that are templates": [
    "enum Empty {} const text = String(1); enum E { n = 2, a = `${n} x`, b = `${text}` } log(Empty, E)",
    `{} {"2":"n","n":2,"a":"2 x","b":"1"}`,
  ],
  "super() in a parameter's default, and another in the body": [
    `class Base { constructor(public from: string) {} }
     class A extends Base {
       constructor(public a: number, b = a === 1 && super("default"), ...rest: number[]) { if (!b) super("body"); rest.length && log(rest) }
     }
     log(new A(1), new A(2), A.length); new A(3, undefined, 4)`,
    `{"from":"default","a":1} {"from":"body","a":2} 1\n[4]`,
  ],
};

for (const [name, [source, expected]] of Object.entries(TYPESCRIPT)) {
  Deno.test(`language: ${name}`, async () => {
    for (const options of OPTIONS) {
      const lines = await traceOutput(source, { loader: "ts", tsconfigRaw: LEGACY_DECORATORS, ...options });
      assert.equal(lines.join("\n"), expected);
    }
  });
}

Deno.test("language: a block's function passes a catch parameter that a var has fixed", async () => {
  const clause = `try { throw 1 } catch (a) { var a; { function a() {} } log(a) } log(typeof a);`;
  for (
    const source of [clause, `(function () { ${clause} })()`, `try { throw 2 } catch (a) { ${clause} } log(typeof a)`]
  ) {
    for (const minify of [false, true]) {
      const { code } = await transform(source, { format: "esm", minify });
      assert.deepEqual(await trace(`"use strict"; ${code}`), await trace(source), code);
    }
  }
});

Deno.test("language: what cannot be printed for the target is an error at its place", async () => {
  const cases = [["\nvar 𠮷 = 1", "es5", 4], ["\nimport(path, options)", "es2020", 13]];
  for (const [source, target, column] of cases) {
    const [{ location }] = await errorsOf(transform(source, { target, sourcefile: "a.js", logLevel: "silent" }));
    assert.deepEqual([location.file, location.line, location.column], ["a.js", 2, column]);
  }
});
