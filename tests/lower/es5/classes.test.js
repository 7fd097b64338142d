import { testInEs5 } from "./support.js";

testInEs5("es5 classes", ["class", "new-target", "object-extensions", "array-spread", "rest-argument"], {
  "members are hidden, strict and in order": `
    class A { b() { return this; } get c() { return 1; } [step("key", "d")]() {} set c(v) { log(v); } static e() {} b2() {} b2() { return 2; } __proto__() {} }
    log(Object.getOwnPropertyNames(A.prototype), Object.keys(A.prototype), (0, new A().b)(), new A().c, new A().b2());
    new A().c = 3;
    attempt(() => A());
    log(Object.getOwnPropertyDescriptor(A, "prototype").writable);`,
  "built-ins can be extended": `
    class Failure extends Error { constructor(text) { super(text); this.extra = 1; } kind() { return "failure"; } }
    class List extends Array { last() { return this[this.length - 1]; } }
    class Table extends Map { get(key) { return super.get(key) ?? 0; } }
    const list = new List(); list[2] = "c";
    log(new Failure("a").message, new Failure().kind(), list.length, list.last(), List.of(1) instanceof List, new Table([[1, 2]]).get(1));`,
  "this comes from super()": `
    class A { constructor(...all) { if (all[0]) return all[0]; } }
    attempt(() => new class extends A { constructor() { this.a; super(); } }());
    attempt(() => new class extends A { constructor() {} }());
    attempt(() => new class extends A { constructor() { super(); super(); } }());
    attempt(() => new class extends A { constructor() { super(); return 1; } }());
    attempt(() => new class extends A { constructor() { return { a: 1 }; } }());
    attempt(() => new class extends A { b = 2; constructor(read = () => this.b) { (() => super(...[{ a: 1 }]))(); log(read()); } }());
    attempt(() => new class extends null {}());
    attempt(() => class extends 1 {});`,
  "super reads and writes with the right receiver": `
    class A { get a() { return this.v; } set a(v) { this.v = v; } m(...all) { return [this.v, all]; } static s() { return this.n; } }
    class B extends A {
      static n = 1; static t = super.s() + this.n;
      m() { super.a = 1; super.a++; [super.b] = [3]; return [super.a, this.b, (() => super.m(...[4]))(), super.m\`x\`]; }
    }
    log(new B().m(), B.t);`,
  "the inner name is a constant of its own": `
    class A { self() { return A; } change() { A = 1; } }
    const first = A; A = null;
    log(new first().self() === first);
    attempt(() => new first().change());`,
  "in strict code": `(function () { "use strict";
    class A { constructor() { this.own = A; } static s() { return 1; } }
    const all = [];
    for (const n of [1, 2]) all.push(new class extends A { constructor() { super(); this.m = n + super.constructor.s(); } get n() { return n; } }());
    log(all.map(({ own, m, n }) => [own === A, m, n]));
  })();`,
  "new.target": `
    function F() { log(new.target === F, (() => new.target)() === undefined); }
    new F(); F(); F.call({});
    const G = function () { return new.target ? { made: 1 } : 0; };
    class A { constructor() { log(new.target === B); } m() { return new.target; } }
    class B extends A { constructor() { log(new.target === B); super(); } }
    log(new G(), G(), new B().m());`,
  "each evaluation makes a new class": `
    const all = [];
    for (let i = 0; i < 2; i++) { class A { static i = i; #p = i; p() { return [this.#p, A.i, i]; } } all.push(new A()); }
    log(all.map((each) => each.p()));`,
});

testInEs5("es5 object literals", ["object-extensions"], {
  "keys and values keep their order": `
    const key = { toString: () => step("string", "k") };
    const o = { a: step("a", 1), [key]: step("b", 2), get c() { return 3; }, set c(v) {}, a: 4, m() { return this.a; } };
    log(o, o.m(), Object.keys(o), { [Symbol.iterator]() {} }[Symbol.iterator].name, { ["a" + "b"]: () => {} }.ab.name);`,
  "only a plain __proto__ sets the prototype": `
    const __proto__ = { a: 1 };
    log({ __proto__ }.a, { ["__proto__"]: __proto__ }.a, { ["b"]: 1, __proto__: __proto__ }.a, Object.keys({ __proto__() {} }));`,
  "super looks at the prototype of its own literal": `
    const all = [];
    for (const v of [1, 2]) all.push({ __proto__: { m: () => v }, m() { return super.m(); } });
    log(all.map(({ m }) => m()));`,
  "super after a spread looks at the prototype of the whole": `
    const o = { ...{ a: 1 }, m() { super.b = 2; return super.c; }, ...{} };
    Object.setPrototypeOf(o, { set b(v) { log(v); }, get c() { return this.a; } });
    log(o.m());`,
  "a wide literal does not become a deep one": `log(Object.keys({ ${
    Array.from({ length: 3000 }, (_, key) => `[${key}]: 0`)
  } }).length);`,
  "a key can be repeated in strict code": `(function () { "use strict"; log({ a: 1, a: 2 }); })();`,
});
