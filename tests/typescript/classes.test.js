import { assertLogs, testLikeTsc } from "./support.js";

const CASES = {
  "parameter properties": `
    class A { constructor(public a, private b = 2, readonly c?, d = 4) { log(this, d) } } new A(1)`,
  "they follow super()": `
    class A { constructor(a) { log("base", a, this) } }
    class B extends A { b = 2; constructor(public a) { log("before"); super(a); log(this) } } new B(1)`,
  "a setter of the base class": `
    class A { set a(value) { log("set", value) } static set b(value) { log("static set", value) } }
    class B extends A { a = 1; static b = 2 } log(new B(), Object.keys(B))`,
  "fields without a value": `class A { a; declare b; c?: number; static d } log(Object.keys(new A()), "d" in A)`,
  "private fields keep their turn": `
    class A { a = log(1); #b = log(2); c = log(3); #d; e = this.#b; accessor f = log(4); g = log(5) } log(new A().f)`,
  "static fields and blocks keep their turn": `
    class A { static a = log(1); static { log(2) } static #b = log(3); static c = this.a; static d = () => this }
    log(A.d() === A)`,
  "computed keys run once and in order": `
    const key = (name) => (log("key", name), name);
    class A { [key("a")] = 1; [key("b")]() {} static [key("c")] = log("value"); [key("d")]; [key("e")] = 5 }
    log(new A(), new A())`,
  "computed keys that use this": `
    function f() { return class { [this.a]() {} [this.b] = 1 } } function g() { class A { [this.a] = 2 } return A }
    log(new (f.call({ a: "a", b: "b" }))(), new (g.call({ a: "a" }))())`,
  "a class expression keeps its name":
    `const key = "a"; const A = class { [key] = 1; static b = 2 }; log(A.name, new A())`,
  "an initializer does not see the constructor's variables": `
    const a = "outer"; class A { b = () => a; constructor() { var c = 1; log(this.b(), c) } } new A()`,
  "a derived class without a constructor": `
    class A { constructor(...all) { log(all) } } class B extends A { a = 1 } log(new B(1, 2), B.length)`,
  "super in initializers": `
    class A { f() { return 1 } static g() { return 2 } }
    class B extends A { a = super.f(); static b = super.g() } log(new B(), B.b)`,
  "odd keys": `class A { "a-b" = 1; 2 = 2; ["c"] = 3 } log(new A())`,
  "abstract members":
    `abstract class A { abstract a: number; abstract f(): void; b = 1 } log(Object.keys(new (A as any)()))`,
};

testLikeTsc("defined fields", CASES, { useDefineForClassFields: true });
testLikeTsc("assigned fields", {
  ...CASES,
  "an initializer reads a parameter property": `class A { b = this.a + 1; constructor(private a) {} } log(new A(1))`,
}, { useDefineForClassFields: false });

testLikeTsc(
  "lowered fields",
  {
    "an initializer reads a parameter property": `
    class A { set b(value) { log("set") } }
    class B extends A { b = this.a + 1; #c = this.b; d = this.#c; e; f = () => {}; constructor(private a) { super() } }
    log(new B(1), Object.keys(new B(1)))`,
  },
  { useDefineForClassFields: true, target: "es2020" },
  [{ target: "es2020" }],
);

for (const useDefineForClassFields of [true, false]) {
  const logs = (source, expected) => assertLogs(source, expected, { useDefineForClassFields });

  Deno.test(`super() in branches, with useDefineForClassFields ${useDefineForClassFields}`, () =>
    logs(
      `class A extends Object {
         constructor(public a) { if (a) { log(super() === this); return } const call = () => super(); call() }
         b = () => 1;
       }
       log(new A(1), new A(0), new A(0).b())`,
      ["true", '{"a":1} {"a":0} 1'],
    ));

  Deno.test(`super() in an expression, with useDefineForClassFields ${useDefineForClassFields}`, () =>
    logs(
      `class A extends Object {
         constructor(public a) {
           class B extends Object { constructor(public b) { super() } }
           try { log(super().a, new B(2)) } finally {}
         }
       }
       new A(1)`,
      ['1 {"b":2}'],
    ));
}

Deno.test("an initializer does not see a parameter of the same name", () =>
  assertLogs(
    `const a = "outer"; class A { b = a; constructor(a) { log(a, this.b) } } new A("inner")`,
    ["inner outer"],
    {
      useDefineForClassFields: false,
    },
  ));

Deno.test("the target in tsconfig.json decides how fields are set", async () => {
  const source = `class A { a } log("a" in new A())`;
  await assertLogs(source, ["false"], { target: "es2021" });
  await assertLogs(source, ["true"], { target: "es2022" });
  await assertLogs(source, ["true"]);
});

Deno.test("assigned fields keep their turn among those with standard decorators", () =>
  assertLogs(
    `const twice = () => ({ init: (value) => value * 2 });
     class A { set c(value) { log("set", value) } }
     class B extends A { a = 1; @twice accessor b = this.a; c = this.b; d } log(Object.keys(new B()))`,
    ["set 2", '["a"]'],
    { useDefineForClassFields: false },
    [{ target: "es2022" }],
  ));

Deno.test("keepNames names the functions in assigned fields", () =>
  assertLogs(
    `class A { a = () => {}; #b = class {}; static c = function () {}; d = this.#b } log(new A().a.name, new A().d.name, A.c.name)`,
    ["a #b c"],
    { useDefineForClassFields: false },
    [{ keepNames: true, minify: true }],
  ));

Deno.test("a class in a loop has its own computed keys", () =>
  assertLogs(
    `const all = []; for (const key of ["a", "b"]) { class A { [key] = 1 } all.push(A) } log(all.map((A) => new A()))`,
    ['[{"a":1},{"b":1}]'],
    { useDefineForClassFields: false },
  ));

Deno.test("new.target stays undefined in an assigned field", () =>
  assertLogs(
    `class A { a = typeof new.target; b = new function () { this.c = typeof new.target } } log(new A())`,
    ['{"a":"undefined","b":{"c":"function"}}'],
    { useDefineForClassFields: false },
  ));
