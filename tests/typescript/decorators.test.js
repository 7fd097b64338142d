import assert from "node:assert/strict";
import { bundleAndRun } from "../support/project.js";
import { errorsOf } from "../support/run.js";
import { assertLikeTsc, assertLogs, compile, testLikeTsc } from "./support.js";

const LEGACY = { experimentalDecorators: true };

const SPY = `
  const spy = (label) => (log("make", label), (target, key, third, ...rest) => {
    log("run", label, typeof target, String(key), typeof third === "object" ? Object.keys(third) : third, rest.length);
  });`;

const CASES = {
  "order": `${SPY}
    @spy("class 1") @spy("class 2") class A {
      @spy("static field") static a = log("initializer");
      @spy("method 1") @spy("method 2") b(@spy("first") c, d, @spy("third 1") @spy("third 2") e) {}
      constructor(@spy("constructor") private f) {}
      @spy("field") g = 1;
      @spy("static method") static h() {}
      @spy("getter") get i() { return 1 }
      set i(@spy("setter parameter") value) {}
      @spy("accessor") accessor j = 2;
      @spy("declared") declare k;
      onlyParameter(@spy("only") l) {}
    }
    log(A.name, new A(3), new A(3).j)`,
  "replacements": `
    const double = (target, key, descriptor) => ({ ...descriptor, value() { return descriptor.value.call(this) * 2 } });
    const constant = () => ({ get: () => "constant", set() {} });
    class A { @double @double f() { return 1 } @constant a } log(new A().f(), new A().a)`,
  "the class's code sees the replacement": `
    const wrap = (Base) => class Wrapped extends Base {};
    @wrap class A { static first = A; static make() { return new A() } static b = 1; static c = A.b + 1 }
    log(A.name, A.first.name, A.make().constructor.name, A.c)`,
  "computed keys": `${SPY}
    const key = (name) => (log("key", name), name);
    class A { @spy(1) [key("a")]() {} [key("b")]() {} @spy(2) [key("c")] = 1; @spy(3) "d-e"() {} @spy(4) 5() {} }
    log(new A())`,
  "the key of a declared field is evaluated only if it is decorated": `${SPY}
    const kept = "kept"; class A { declare [missing]: any; @spy(1) declare [kept]: any } log(new A())`,
  "a parameter's decorator does not see the parameters": `${SPY}
    const a = "outer"; class A { f(@spy(a) a) {} }`,
  "decorators see the class": `${SPY} class A { static a = 1; @spy(A.a) b }`,
  "in a namespace": `
    const wrap = (Base) => class Wrapped extends Base {};
    namespace N { @wrap export class A {} export class B { @(() => {}) f() {} } } log(N.A.name, N.B.name)`,
};

testLikeTsc("decorators with defined fields", CASES, { ...LEGACY, useDefineForClassFields: true });
testLikeTsc("decorators with assigned fields", CASES, { ...LEGACY, useDefineForClassFields: false });

const RECORDER = `
  const show = (value) => Array.isArray(value) ? value.map(show) : value?.name ?? String(value);
  (Reflect as any).metadata = (key, value) => (target, name) => { log(String(name), key, show(value)) };
  const d: any = () => {};`;

const METADATA = {
  "keywords and literals": `${RECORDER}
    class A {
      @d a: string; @d b: number; @d c: boolean; @d e: bigint; @d f: symbol; @d g: any; @d h: unknown; @d i: void;
      @d j: undefined; @d k: null; @d l: never; @d m: object; @d n; @d o: "a"; @d p: -1; @d q: true; @d r: \`a\${string}\`;
    }`,
  "compound types": `${RECORDER}
    class A {
      @d a: string[]; @d b: [number]; @d c: () => void; @d e: new () => A; @d f: { a: 1 }; @d g: (string);
      @d h: readonly string[]; @d i: keyof A; @d j: typeof d; @d k: "a" | "b"; @d l: string | number;
      @d m: string | null; @d n: A | undefined; @d o: A & {}; @d p: A["a"];
    }`,
  "named types": `${RECORDER}
    class B {} interface I {} enum N { a } enum S { a = "a" } enum M { a, b = "b" }
    namespace P { export class C {} export enum E { a } }
    class A<T> {
      @d a: B; @d b: I; @d c: N; @d e: S; @d f: M; @d g: Date; @d h: Promise<B>; @d i: Array<B>; @d j: T;
      @d k: P.C; @d l: P.E; @d m: S.a; @d n: Missing; @d o: Missing.Deeper.Still; @d p: A<T>; @d q: Map<B, B>;
    }`,
  "a type that hides a global": `${RECORDER}
    function f() { interface Date {} class A<Map> { @d a: Date; @d b: Map } } f()`,
  "methods, accessors and constructors": `${RECORDER}
    class B {}
    @d class A {
      constructor(a: B, private b: string, c = 1, ...rest: number[]) {}
      @d f(a: B, b?: number): string { return "" }
      @d g() {}
      @d async h() {}
      i(@d a: boolean): void {}
      @d get j(): number { return 1 }
      @d get k() { return "" } set k(value: string) {}
      @d set l(value: B) {}
      @d static m(this: A, a: B): a is B { return true }
      @d accessor n: string;
      undecorated(a: B) {}
    }
    @d class NoConstructor {}
    class OnlyParameter { constructor(@d a: B) {} }`,
};

testLikeTsc("metadata", METADATA, { ...LEGACY, emitDecoratorMetadata: true });
testLikeTsc("metadata with strictNullChecks", { "compound types": METADATA["compound types"] }, {
  ...LEGACY,
  emitDecoratorMetadata: true,
  strictNullChecks: true,
});

Deno.test("metadata: nothing is recorded without Reflect.metadata", () =>
  assertLogs(`@((A) => log(A.name)) class A { constructor(a: string) {} }`, ["A"], {
    ...LEGACY,
    emitDecoratorMetadata: true,
  }));

Deno.test("metadata: only the types of decorated members keep an import", async () => {
  const source = `import { A } from "a"; import { B } from "b"; class C { @d a: A; b: B; f(b: B) {} }`;
  const code = await compile(source, { ...LEGACY, emitDecoratorMetadata: true });
  assert.match(code, /from "a"/);
  assert.doesNotMatch(code, /from "b"/);
  assert.doesNotMatch(await compile(source, LEGACY), /import/);
});

Deno.test("metadata: an imported interface is Object", async () => {
  const { printed, warnings } = await bundleAndRun({
    "main.ts": `import { Shape, Real } from "./types";
      (Reflect as any).metadata = (key, types) => () => console.log(types.map((type) => type.name).join());
      @(() => {}) class A { constructor(a: Shape, b: Real) {} }`,
    "types.ts": `export interface Shape {} export class Real {}`,
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...LEGACY, emitDecoratorMetadata: true } }),
  });
  assert.equal(printed, "Object,Real");
  assert.deepEqual(warnings, []);
});

Deno.test("decorators: private names, static fields and await together", () =>
  assertLogs(
    `const check = (value) => () => log(value);
     (async () => {
       class A { static #a = 1; static b = A.#a + 1; @check(A.#a) c; @check(A.b + await 1) d; f(@check(await 4) e) {} }
     })()`,
    ["1", "3", "4"],
    LEGACY,
  ));

Deno.test("decorators: every form of export", async () => {
  const decorator = `const d = (A) => { A.seen = A.name };`;
  const { printed } = await bundleAndRun({
    "main.ts": `import D, { A, B } from "./a"; import E from "./b"; import F from "./c";
      console.log(A.seen, B.seen, D.seen, E.seen, F.name, F.prototype.seen)`,
    "a.ts": `${decorator} @d export class A {} export @d class B {} export default @d class D {}`,
    "b.ts": `${decorator} @d export default class {}`,
    "c.ts": `export default class { @((target) => { target.seen = true }) f() {} }`,
    "tsconfig.json": JSON.stringify({ compilerOptions: LEGACY }),
  });
  assert.equal(printed, "A B D default default true");
});

Deno.test("decorators: misplaced ones are errors", async () => {
  for (const source of ["(@d class {})", "(class { @d a })", "class A { @d #a }"]) {
    assert.equal((await errorsOf(compile(source, LEGACY))).length, 1, source);
  }
  assert.equal((await errorsOf(compile("class A { f(@d a) {} }"))).length, 1);
});

Deno.test("decorators: a class in a loop sees itself", () =>
  assertLogs(
    `const all = []; for (let i = 0; i < 2; i++) { @((A) => { A.i = i }) class A { f() { return A.i } } all.push(A) }
     log(all.map((A) => new A().f()))`,
    ["[0,1]"],
    LEGACY,
  ));

Deno.test("metadata: a named object type with a call signature is a function", () =>
  assertLikeTsc(
    `Reflect.metadata = (_, type) => (_, key) => log(key, type.name);
     function d() {}
     type Alias = { size: 1; (): void }; type Method = { run(): void; nested: { (): void } };
     interface Late { size: 1; <T>(value: T): T } interface Heir extends Method, Late {}
     interface Merged { (): void } interface Merged { size: 1 } type Maker = { new (): Late };
     type Factory = new () => Late;
     class A {
       @d alias: Alias; @d method: Method; @d late: Late; @d heir: Heir; @d merged: Merged; @d maker: Maker;
       @d inline: { (): void }; @d mixed: Alias | Method; @d factory: Factory; @d written: new () => Late;
     }
     delete Reflect.metadata;`,
    { ...LEGACY, emitDecoratorMetadata: true },
  ));
