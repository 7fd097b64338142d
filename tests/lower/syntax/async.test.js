import { testSameBehaviour } from "./support.js";

/** Logs each turn of the microtask queue, so that a trace shows how many a construct takes. */
const TICKS = `
  (function tick(n) { if (n < 24) Promise.resolve().then(() => { log("tick", n); tick(n + 1); }); })(0);`;

testSameBehaviour("async functions", {
  "takes as many ticks": `${TICKS}
    (async () => { log(await 1); log(await Promise.resolve(2)); log(await { then: (f) => f(3) }); return Promise.resolve(4); })().then(log);`,
  "errors": `
    async function f(a = step("default", null).x) {} f().catch((error) => log(error.name));
    (async () => { try { await Promise.reject(1); } catch (error) { log(error); } finally { log("finally"); } throw 2; })().catch(log);`,
  "name and length": `
    async function f(a, { b }, c = 1, d) {} const g = async (a, [b], ...c) => {}; const o = { async m(a) {}, async *n(a, b = 1) {} };
    log(f.name, f.length, g.name, g.length, o.m.name, o.m.length, o.n.name, o.n.length);`,
  "this and arguments": `
    async function f(a) { arguments[0] = 5; await 0; log(this.n, a, arguments.length, await (async () => arguments[1])()); }
    f.call({ n: 1 }, 2, 3);
    (function () { (async (a, b = arguments[0], ...c) => log(a, b, c, await (() => async () => this.n)()()))(1, undefined, 3); }).call({ n: 4 }, 7);`,
  "a var of a parameter's name": `(async function (a) { var a; log(a); })(1); (async (a) => { var a; log(a); })(2);`,
  "new.target":
    `function F() { (async () => log((await 0, new.target === F), await (async () => typeof new.target)()))(); } new F(); F();`,
  "super": `
    class A { get a() { return this.stored; } set a(v) { this.stored = v; } m(x) { return [this.stored, x]; } static s() { return this.name; } }
    class B extends A {
      async m() {
        super.a = 1; super.a++; super["a"] += await 2; super.a **= 2; super.a ||= 0; log(super.m(1), super.m\`t\`, super.x?.());
        [super.a] = [7]; ({ b: super.a } = { b: super.a + 1 }); for (super.a of [super.a + 1]); log(this.stored);
        attempt(() => delete super.a);
        log(await (async () => () => super.m(2))().then((f) => f()));
      }
      static async s() { return super.s(); }
      field = async () => super.m(3);
      static field = async () => super.s();
    }
    new B().m(); B.s().then(log); new B().field().then(log); B.field().then(log);
    ({ __proto__: { a: 1 }, async m() { log(super.a); } }).m();`,
  "super in a class inside an async function": `
    class A { key() { return "k"; } }
    class B extends A { async m() { return new class { [super.key()] = 1; }(); } } new B().m().then(log);
    (async () => class extends Object { a = super.toString; })().then((C) => log(typeof new C().a));`,
  "an arrow in a constructor, before and around super()": `
    class A { constructor(n) { this.n = n; } }
    new class extends A { constructor() { (async () => { await 0; log(this.n); })(); super(1); } }();
    new class extends A { a = 3; constructor() { (async () => { super(2); log(this); })(); } }();`,
  "a function in a block stays there": `
    var f = 1; { async function f() {} } log(f); switch (0) { default: async function g() {} } log(typeof g);`,
  "a variable named yield": `(async function () { var yield = 1; log(yield); })();`,
}, [2015, 2017]);

testSameBehaviour("async generators", {
  "takes as many ticks": `${TICKS}
    async function* g() { log(yield 1); yield Promise.resolve(2); yield* [3]; yield* (async function* () { yield 4; })(); return 5; }
    const i = g(); for (let n = 0; n < 6; n++) i.next(n).then(log);`,
  "return and throw": `${TICKS}
    async function* g() { try { yield 1; } catch (e) { yield e; } finally { await 0; yield "cleanup"; } }
    const a = g(); a.next().then(log); a.throw("x").then(log); a.return(Promise.resolve(9)).then(log); a.next().then(log);
    g().return(1).then(log); g().throw(2).catch(log); g().return(Promise.reject(3)).catch(log);`,
  "a returned rejection can be caught": `
    (async function* () { try { return Promise.reject(1); } catch (e) { yield e; } })().next().then(log);`,
  "delegation": `
    const inner = (methods) => ({ [Symbol.asyncIterator]: () => ({ next: (v) => ({ value: v, done: false }), ...methods }) });
    const start = (methods) => { const i = (async function* () { log("result", yield* inner(methods)); })(); i.next(); return i; };
    (async () => {
      log(await start().next(1), await start().return(2), await start({ return: (v) => ({ value: v + 1, done: true }) }).return(2));
      log(await start({ throw: (v) => ({ value: v, done: true }) }).throw(3));
      await start({ return: () => step("closed", {}) }).throw(4).catch((error) => log(error.name));
    })();`,
  "bad parameters throw at once": `attempt(() => (async function* ([a]) {})());`,
  "is a resource": `
    (async () => { await using i = (async function* () { try { yield 1; } finally { log("closed"); } })(); log(await i.next(), String(i)); })();`,
  "a long queue": `
    const i = (async function* () { await 0; })(); let last; for (let n = 0; n < 5000; n++) last = i.next(); last.then(log);`,
}, [2015, 2017]);

testSameBehaviour("for await", {
  "takes as many ticks": `${TICKS}
    (async () => { for await (const a of [1, Promise.resolve(2)]) log(a); for await (const a of (async function* () { yield 3; })()) { log(a); break; } log("end"); })();`,
  "closes the iterator only when the body leaves": `
    const source = (close) => ({ [Symbol.asyncIterator]() { let n = 0; return { next: () => ({ value: n, done: n++ > 1 }), return: close }; } });
    const closing = () => step("closed", {});
    (async () => {
      for await (const a of source(closing)) log(a);
      a: b: for await (const a of source(closing)) { for await (const b of source(closing)) continue a; }
      try { for await (const a of source(() => { throw "close"; })) throw "body"; } catch (e) { log(e); }
      try { for await (const a of source(() => 1)) break; } catch (e) { log(e.name); }
      try { for await (const [a] of source(closing)); } catch (e) { log(e.name); }
      for await (const a of source(closing)) return;
    })();`,
  "bindings": `
    (async () => {
      const kept = [], o = {}; for await (let { a, ...b } of [{ a: 1 }, { a: 2, c: 3 }]) kept.push(() => [a, b]);
      for await (o.a of [4]); for await (var v of [5]); log(kept.map((f) => f()), o, v);
    })();`,
}, [2015, 2017]);

const RESOURCES = `
  const resource = (name, error) => ({ [Symbol.dispose]() { log("dispose", name); if (error) throw error; } });
  const slow = (name, error) => ({ async [Symbol.asyncDispose]() { await 0; log("dispose", name); if (error) throw error; } });`;

testSameBehaviour("using", {
  "order and errors": `${RESOURCES}
    { using a = resource("a"), b = null, c = resource("c"); log("body"); }
    try { using a = resource("a", "first"), b = resource("b", "second"); throw "body"; }
    catch (e) { log(e.name, e.error, e.suppressed.error, e.suppressed.suppressed); }
    attempt(() => { using a = resource("a"), b = {}; }); attempt(() => { using a = 1; });
    log((function () { "use strict"; using a = resource("a"); return [this, read() === a]; function read() { return a; } })());`,
  "loops and static blocks": `${RESOURCES}
    for (using a of [resource(1), resource(2)]) log("turn");
    let n = 0; outer: for (using a = resource(3); n < 2; n++) { log(n); continue outer; }
    class A { static { using a = resource(4); log("static"); } }`,
  "names a function":
    `Function.prototype[Symbol.dispose] = function () { log(this.name); }; { using a = () => {}, b = class {}; }`,
  "await using takes as many ticks": `${RESOURCES}${TICKS}
    (async () => {
      { await using a = slow("a"), b = resource("b"); using c = resource("c"); } log("one");
      { using a = resource("a"); await using b = null, c = undefined; } log("two");
      try { await using a = slow("a", "first"), b = resource("b", "second"); } catch (e) { log(e.error, e.suppressed); }
    })();`,
  "in async generators and for await": `${RESOURCES}
    async function* g() { await using a = await slow("a"); yield slow("b"); yield slow("never"); }
    (async () => { for await (await using b of g()) break; log("end"); })();`,
  "a body whose function is also a var": `${RESOURCES}
    (function (p) { using a = resource("a"); var f; function f() { return a; } function p() {} log(f() === a, typeof p); })(1);`,
}, [2015, 2017, 2022]);
