import { testSameBehaviour } from "./support.js";

testSameBehaviour("class fields", {
  "are defined, not assigned": `
    class A { set a(v) { log("set"); } static set b(v) { log("set"); } } class B extends A { a = 1; c; static b = 2; 0 = 3; "d e" = 4; }
    log(new B(), Object.keys(new B()), B.b, Object.getOwnPropertyNames(B));`,
  "order of keys and values": `
    class A extends step("extends", Object) {
      [step("k1", "a")] = step("v1", 1); static [step("k2", "b")] = step("v2", 2); [step("k3", "m")]() {}
      static { log("block"); } [step("k4", { toString: () => step("convert", "c") })] = step("v4", 4);
    }
    log(new A(), new A());`,
  "keys with await and yield": `
    function* g() { const all = []; for (let n = 0; n < 2; n++) all.push(class { [yield] = n; #p; static has(o) { return #p in o; } }); return all; }
    const i = g(); i.next(); i.next("a"); const [A, B] = i.next("b").value; log(new A(), new B(), A.has(new A()), A.has(new B()));
    (async () => { class C { [step("a", "a")]; [await step("b", "b")]() {} [step("c", "c")]; static { log("block"); } } log(Object.keys(new C())); })();`,
  "this, super and new.target": `
    class A { static a = 1; m() { return 2; } }
    class B extends A { static b = super.a; static c = () => this.b; d = super.m(); e = new.target; f = () => typeof new.target; static { super.z = 3; } }
    log(B.b, B.c(), new B().d, new B().e, new B().f(), B.z, A.z);`,
  "do not see the constructor's variables":
    `const a = "outer"; class A { b = a; constructor(a) { var c = a; log(this.b, c); } } new A("inner");`,
  "come before the constructor's defaults":
    `new class { a = step("field", 1); constructor(b = this.a, { c } = { c: b }) { log(b, c); } }();`,
  "super() anywhere": `
    class A { constructor(n) { this.n = n; } }
    class B extends A { a = this.n; #p = 1; constructor(n) { if (n) { super(1); return; } const f = () => super(2); log(f().a); } }
    log(new B(1), new B(0), new class extends A { a = 1; constructor(b = super(3)) { log(b.a); } }());
    attempt(() => new class extends A { a = step("once"); constructor() { super(); super(); } }());
    class C extends Object { static S; constructor() { super(); } #p; } log(new C());`,
  "name functions": `
    const s = Symbol("s"), k = "k";
    class A { a = () => {}; #b = function () {}; [k] = class { static n = this.name; }; static [s] = async () => {}; __proto__ = () => {}; b() { return this.#b; } }
    const a = new A(); log(a.a.name, a.b().name, a.k.n, A[s].name, a.__proto__.name);`,
  "anonymous classes are named before their static fields": `
    const A = class { static n = this.name; }; let B; B = class { #a; }; const k = "c"; const o = { [k]: class { static n = this.name; }, d: class { static n = 1; } };
    log(A.n, B.name, o.c.n, o.d.name, [class { static a; }][0].name, (class { static name = "own"; }).name);
    const E = class { static name() {} static a; }; log(typeof E.name);`,
  "the inner name is a constant": `
    class A { static #m() { return A.name; } static get n() { return A.#m(); } static self = A; static set() { A = 1; } }
    const B = A; A = { name: "other" }; log(B.n, B.self === B); attempt(() => B.set()); attempt(() => { class C { static [C.name] = 1; } });`,
  "a direct eval does not see the constructor": `
    var a = "outer"; class A extends Object { b = eval("[a, typeof new.target, this.c]"); constructor(a) { super(); } } log(new A(1));`,
  "are strict":
    `attempt(() => class { static a = (undeclared = 1); }); log(class { static a = (function () { return this; })(); }.a);`,
  "static blocks have their own variables": `
    var a = 1; class A { static { var a = 2; log(a); } static { var a; log(a); function f() {} } static { log(typeof f); } } log(a);`,
}, [2015, 2021]);

testSameBehaviour("private names", {
  "every kind, and its errors": `
    class A {
      #f = 1; #m() { return this.#f; } get #g() { return 2; } set #s(v) { log("set", v); } static #sf = 3; static #sm() { return this.name; }
      static test(o) {
        for (const run of [() => o.#f, () => o.#m(), () => o.#g, () => o.#s, () => o.#s = 1, () => o.#g = 1, () => o.#m = 1, () => o.#f = 2,
          () => this.#sf, () => this.#sm(), () => o.#m.name, () => new o.#m(), () => [#f in o, #m in o, #sf in this]]) attempt(run);
      }
    }
    A.test(new A()); A.test({}); A.test(1); (class B extends A {}).test(new A());
    log(Object.getOwnPropertyNames(A.prototype), Object.getOwnPropertyNames(A));`,
  "every target position": `
    new class {
      #a = 1; #b = BigInt(1);
      constructor() {
        log(this.#a++, ++this.#a, this.#a += 2, this.#a **= 2, this.#a &&= 0, this.#a ||= null, this.#a ??= 4, this.#b--, this.#b);
        [this.#a, ...this.#b] = [1, 2]; log(this.#a, this.#b); ({ a: this.#a = 5, ...this.#b } = { c: 1 }); log(this.#a, this.#b);
        for (this.#a of [6]); for (this.#b in { k: 1 }); log(this.#a, this.#b); step("once", this).#a++;
      }
    }();`,
  "chains and tags": `
    class A {
      #a = { b: 1 }; #none; #m(x) { return [this.#a.b, x]; }
      static test(o) { log(o?.#a.b, o?.#m(2), o?.#m?.(3), o?.#none?.(), o?.#none?.a, [o][0]?.#m(4), delete o?.#a.c); if (o) log(o.#m\`t\`, (o?.#m)(5)); }
    }
    A.test(new A()); A.test(null);`,
  "each evaluation has its own": `
    const all = []; for (let n = 0; n < 2; n++) all.push(class { #a; #m() {} static has(o) { return [#a in o, #m in o]; } });
    log(all[0].has(new all[0]()), all[0].has(new all[1]()));`,
  "nested classes shadow": `
    class A { #a = 1; #b = 2; m() { const o = this; return new class extends (o.#a, Object) { #a = 3; m() { attempt(() => o.#a); return [this.#a, o.#b]; } }().m(); } }
    log(new A().m());`,
  "super in methods and static fields": `
    class A { m() { return this.n; } static s = 1; }
    class B extends A { n = 2; #m() { return super.m(); } async #a() { return super.m(); } static #s = super.s; static t = this.#s; m() { this.#a().then(log); return this.#m(); } }
    log(new B().m(), B.t);`,
  "methods come first, and fields one by one": `
    class A { a = [this.#m(), #x in this]; #x; b = [#x in this, #y in this]; #y; #m() { return 1; } get #g() { return 2; } static c = new A().#g; } log(new A(), A.c);`,
  "an object gets them once": `
    class A { constructor(o) { return o; } } class B extends A { #a; } class C extends A { #m() {} }
    const o = {}; new B(o); new C(o); attempt(() => new B(o)); attempt(() => new C(o));`,
  "a public method of the same spelling":
    `log(new class { #m() { return 1; } "#m"() { return this.#m() + 1; } }()["#m"]());`,
}, [2015, 2021]);
