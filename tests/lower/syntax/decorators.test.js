// Decorators are held to what the TypeScript compiler makes of them.
import ts from "typescript";
import assert from "node:assert/strict";
import { transform } from "../../../mod.ts";
import { trace } from "../../support/run.js";
import { assertLoweredTrace, importCode, PRELUDE } from "./support.js";

const SHARED = `${PRELUDE}
  Symbol.metadata = Symbol("Symbol.metadata");
  const traced = (label) => step("evaluate " + label, (value, context) => {
    log("apply", label, typeof value, context.kind, String(context.name), context.static, context.private, Object.keys(context.access ?? {}).sort());
    context.addInitializer(function () { log("initializer", label, typeof this); });
  });`;

const CASES = {
  "order of evaluation, application and initializers": `
    @traced("c1") @traced("c2") class A extends step("extends", Object) {
      @traced("field") a = step("a"); @traced("static field") static b = step("b");
      @traced("m1") @traced("m2") [step("key", "m")]() {} @traced("static method") static n() {}
      @traced("getter") get g() {} @traced("setter") set g(v) {}
      @traced("accessor") accessor c = step("c"); @traced("static accessor") static accessor d = step("d");
      @traced("#f") #f = step("#f"); @traced("#m") #m() {} @traced("#g") static get #g() {} @traced("#a") accessor #a;
      static { log("block"); } e = step("e");
      constructor() { super(); log("constructor"); }
    }
    log("defined"); new A();`,
  "replacing methods and accessors": `
    const wrap = (n) => (f) => function (...all) { return n + f.apply(this, all); };
    const box = (n) => ({ get, set }) => ({ get() { return n + get.call(this); }, set(v) { set.call(this, v + n); }, init: (v) => v + "i" + n });
    class A {
      @wrap("1") @wrap("2") m(a) { return a; } @wrap("3") get g() { return "g"; } @wrap("4") static #s() { return "s"; } @wrap("5") get #p() { return "p"; }
      @box("6") @box("7") accessor a = "a"; @box("8") static accessor #b = "b";
      test() { A.#b += "!"; this.a += "?"; return [this.m("m"), this.g, A.#s(), this.#p, this.a, A.#b]; }
    }
    log(new A().test(), Object.keys(A.prototype));`,
  "field initializers get the right this": `
    const add = (n) => () => function (v) { return [typeof this, n, v]; };
    const init = () => ({ init(v) { return typeof this; } });
    class A { @add(1) @add(2) a = 0; @add(3) static b; @add(4) #c = 5; @init accessor d; @init static accessor e; c = this.#c; @add(6) ["f" + 1] = 7; }
    log(new A(), A.b, new A().d, A.e);`,
  "access": `
    const all = []; const keep = (_, { access }) => { all.push(access); };
    class A { @keep a = 1; @keep #b = 2; @keep accessor #c = 3; @keep get #d() { return 4; } @keep #m() {} }
    const a = new A(); for (const access of all) { access.set?.(a, 9); log(access.has(a), access.has({}), typeof access.get(a), +access.get(a)); }
    attempt(() => all[1].get({}));`,
  "replacing the class": `
    const replace = (C, { name, addInitializer }) => { addInitializer(function () { log(this.isNew, this.a); }); return class extends C { static isNew = name; }; };
    @replace class A { static a = this.isNew; static #p = 1; static self() { return [A.isNew, A.#p]; } }
    const B = @replace class {}; const C = @replace class Inner { static a = Inner.isNew; };
    log(A.isNew, A.self(), Object.getPrototypeOf(A).name, B.isNew, C.a);`,
  "metadata": `
    const note = (v) => (_, { metadata, name }) => { metadata[name] = v; };
    @note(1) class A { @note(2) m() {} } class B extends A { @note(3) f; } class C extends A {}
    log(A[Symbol.metadata], B[Symbol.metadata], B[Symbol.metadata].m, Object.getPrototypeOf(A[Symbol.metadata]), C[Symbol.metadata] === A[Symbol.metadata]);`,
  "a member is called on its object": `
    const o = { n: 1, d() { log(this.n); }, inner: { n: 2, d() { log(this.n); } } }; @o.d class A { @o.inner.d m() {} }`,
  "mistakes": `
    attempt(() => { class A { @(() => 1) m() {} } }); attempt(() => { class A { @(() => 1) f; } }); attempt(() => { @(() => 1) class A {} });
    attempt(() => { class A { @(() => 1) accessor a; } }); attempt(() => { class A { @(() => ({ get: 1 })) accessor a; } });
    let late; class B { @((_, context) => { late = context; }) m() {} } attempt(() => late.addInitializer(() => {}));`,
  "accessor without decorators": `
    class A { accessor a = 1; static accessor b = 2; accessor #c = 3; accessor [step("key", "d")]; #storage1 = 4; c() { return [++this.#c, this.#storage1]; } }
    const a = new A(); a.a++; a.d = 5; log(a.a, A.b, a.c(), a.d, Object.keys(a)); attempt(() => A.prototype.a);`,
};

for (const [name, body] of Object.entries(CASES)) {
  Deno.test(`decorators: ${name}`, async () => {
    const source = SHARED + body;
    const expected = await trace(
      ts.transpile(source, { target: ts.ScriptTarget.ES2021, useDefineForClassFields: true }),
    );
    assert.ok(!expected.some((line) => line.startsWith("threw")), expected.join(" | "));
    await assertLoweredTrace(source, expected, [2015, 2022]);
  });
}

// The compiler gets these two wrong.
Deno.test("decorators: await in a decorator, and the name of an accessor's function", async () => {
  const source = `(async () => {
    const named = (_, { name }) => log(name);
    @(await named) class A { @(await named) m() {} accessor f = () => {}; } log(new A().f.name);
  })();`;
  await assertLoweredTrace(source, ["m", "A", "f"], [2015, 2022]);
});

Deno.test("decorators: either side of export", async () => {
  const mark = "const mark = (value, { name }) => class extends value { static marked = name; };";
  const sources = {
    "@mark export class A {}": ["A", "A"],
    "export @mark class A {}": ["A", "A"],
    "@mark export default class A {}": ["default", "A"],
    "export default @mark class {}": ["default", "default"],
  };
  for (const [source, [exported, name]] of Object.entries(sources)) {
    const { code } = await transform(mark + source, { target: "es2022" });
    assert.equal((await importCode(code))[exported].marked, name);
  }
});

Deno.test("decorators: stay as they are for esnext", async () => {
  assert.match((await transform("@a class B { accessor c; }")).code, /@a[^]*accessor c/);
});
