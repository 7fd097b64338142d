// What a name, a label or `super` means must not change when lowering moves it or adds code around it.
import assert from "node:assert/strict";
import { bundleAndRun } from "../../support/project.js";
import { trace } from "../../support/run.js";
import { assertLoweredTrace, lowered, PRELUDE, testSameBehaviour } from "./support.js";

testSameBehaviour("super after a spread", {
  "follows each new prototype": `
    const object = { ...{ a: 1 }, get b() { return super.b; }, ...{}, c() { return (() => super.c())(); } };
    for (const n of [1, 2]) {
      Object.setPrototypeOf(object, { get b() { return this.a + n; }, c() { return this.a - n; } });
      log(object.b, object.c());
    }
    Object.setPrototypeOf(object, null);
    attempt(() => object.c());`,
  "writes through setters, and to the receiver": `
    const object = { ...{}, write() { super.a = 1; super.b = 2; }, async read() { return super.c; } };
    Object.setPrototypeOf(object, { set a(value) { log("set", value, this === object); }, c: 3 });
    object.write();
    log(Object.keys(object));
    object.read().then(log);`,
  "sees a later __proto__": `log({ ...{}, a() { return super.b; }, ...{}, __proto__: { b: 1 } }.a());`,
});

testSameBehaviour("parameters that move to the body", {
  "stay apart from variables of their names": `
    function f(a, { b, ...rest }, read = () => [a, b], write = () => b = 9) {
      var a, b;
      log(a, b);
      a = b = 0;
      write();
      log(read(), a, b);
    }
    f(1, { b: 2 });`,
  "stay apart from functions of their names": `
    ((a, { b, ...rest }, read = () => [a, b]) => { function a() {} function b() {} log(read(), a.name, b.name); })(1, { b: 2 });`,
  "are shared with a body that only assigns them":
    `(({ a, ...rest }, read = () => a) => { a = 2; log(read()); })({ a: 1 });`,
  "stay apart from arguments": `
    function f(a, b, { ...rest }) { a = arguments[1] = 0; log(arguments[0], b, f.length); }
    f(1, 2, {});`,
  "stay apart in a constructor with fields": `
    new class { x = 1; constructor(a, read = () => a) { for (var a of [2]); log(a, read()); } }(1);`,
});

testSameBehaviour("with", {
  "keeps the receiver of an optional call": `
    var object = { a: 1, read() { return this.a; }, none: null };
    with (object) log(read?.(), (read)?.().toFixed(1), none?.(), read\`\`);`,
  "captures the built-ins that the source names, and no others": `
    with ({ Math: 1, WeakMap: 2, WeakSet: 3 }) {
      class A { #a = 4; #b() { return this.#a; } c() { return this.#b(); } }
      log(2 ** 3, new A().c(), Math, WeakMap);
    }`,
  "does not capture temporaries or helpers": `
    var object = { _a: 1, _source: 2, __spread: 3, __pow: 4, __objectRest: 5 };
    outer: with (object) with ({}) {
      var { _a: first, ...others } = { ...object };
      log(first, others, Object(first)?.toFixed() ?? 0, (() => first ** 2)());
      break outer;
    }
    log(object);`,
});

Deno.test("with: does not capture a helper that the linker has named", async () => {
  const source = `
    var object = {};
    for (var name of "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_$") object[name] = 1;
    with (object) console.log(Object.keys({ ...object }).length);`;
  const options = { entryPoints: ["a.cjs"], format: "iife", minify: true, target: "es2017" };
  assert.equal((await bundleAndRun({ "a.cjs": source }, options)).printed, "54");
});

testSameBehaviour("a label named yield", {
  "works in an async function": `
    (async function () {
      _yield: yield: for (const a of [1, 2, 3]) { if (await a === 1) continue yield; log(a); break _yield; }
      (() => { yield: { break yield; } log("inner"); })();
    })();`,
});

Deno.test("a static accessor is stored on its class, whatever it is read through", () =>
  assertLoweredTrace(
    `const keep = () => {};
     class Named { static accessor a = 1; }
     @keep class Decorated { @keep static accessor a = 2; }
     const make = (a) => class { static accessor a = a; static b = this.a; };
     for (const Base of [Named, Decorated, make(3), make(4)]) {
       class Derived extends Base {}
       Derived.a *= 10;
       log(Base.a);
     }`,
    ["10", "20", "30", "40"],
    [2015, 2022],
  ));

Deno.test("a decorated class is in its dead zone until its decorators have returned", () =>
  assertLoweredTrace(
    `${PRELUDE}
     const probe = (read) => (attempt(read), () => attempt(read));
     const replace = (value) => class Other extends value {};
     @replace class A { @probe(() => typeof A) [(attempt(() => A.name), "a")]() {} static { log(A.name); } }
     attempt(() => @replace class B extends B {});`,
    [...Array(3).fill("caught ReferenceError"), "Other", "caught ReferenceError"],
    [2015, 2022],
  ));

Deno.test("using becomes var for ES5", async () => {
  const code = await lowered(
    `var a = "outer", turn = 0;
     function open(name) { var file = { name: name }; file[Symbol.dispose] = function () { log("close", name); }; return file; }
     for (using a = open("head"); turn < 2; turn++) { using b = open(turn); log(a.name, b.name); }
     { using a = open("block"); log((function () { return a.name; })()); }
     log(a);`.replace("Symbol.dispose", 'Symbol.dispose || Symbol.for("Symbol.dispose")'),
    { target: "es5" },
    5,
  );
  const expected = ["head 0", "close 0", "head 1", "close 1", "close head", "block", "close block", "outer"];
  assert.deepEqual(await trace(code), expected);
});

Deno.test("using has a variable for each turn of a loop in ES5", async () => {
  const source = `const reads = [];
    for (const name of "ab") { using file = { name, [Symbol.dispose || Symbol.for("Symbol.dispose")]() {} }; reads.push(() => file.name); }
    log(reads.map((read) => read()).join());`;
  assert.deepEqual(await trace(await lowered(source, { target: "es5" }, 5)), ["a,b"]);
});

Deno.test("document.all is not taken for null where a module mentions it", async () => {
  const code = await lowered("const all = document.all; log(all?.length, all ?? 1, all.none?.a, null ?? 2);");
  assert.doesNotMatch(code, / [!=]= null/);
  assert.deepEqual(await trace(code, { document: { all: [] } }), ["0 [] undefined 2"]);
});
