import assert from "node:assert/strict";
import { assertPrints } from "./support.js";

const USER = `import { one } from "./b.js"; console.log(one);`;

const UNUSED = {
  "a static property": `export class A { m() { return "GONE"; } } A.sides = 3;`,
  "a prototype": `export function A() {} A.prototype = { m() { return "GONE"; } }; A.prototype.n = A.prototype.m;`,
  "a static block": `export class A { static { A.prototype.is = "GONE"; this.made = new A(); } }`,
  "a subclass": `class A {} export class B extends A {} console.log; B.prototype.kind = "GONE";`,
  "an enum": `export var E; (function (E) { E[E["GONE"] = 0] = "GONE"; })(E || (E = {}));`,
  "a namespace":
    `export var N; (function (N) { let M; (function (M) { M.a = "GONE"; })(M = N.M || (N.M = {})); })(N || (N = {}));`,
  "a variable": `export let A; if (typeof HTMLElement === "function") A = class extends HTMLElement { GONE; };`,
  "a call": `const tag = (name) => ({ name }); export const a = tag("GONE"), b = a.name + 1;`,
  "an instance": `class A { constructor(x) { this.x = x; } set(x) { this.x = x; return this; } } new A(1).set("GONE");`,
  "a list":
    `export const list = "GONE b".split(" ").concat(["c"]); list.push(1); let id = 0; const n = list.join() + id++;`,
  "a symbol": `const key = Symbol(); export async function f() { return "GONE"; } f[key] = new RegExp("^a", "g");`,
  "built-ins":
    `const list = ["GONE"], all = new Set([...list, ..."ab"]), o = Object.freeze(Object.assign({}, { list }));`,
};

for (const [name, code] of Object.entries(UNUSED)) {
  Deno.test(`what only sets up something unused goes: ${name}`, async () => {
    const files = { "a.js": USER, "b.js": `export const one = 1; ${code}` };
    assert.doesNotMatch((await assertPrints(files, "1")).code, /GONE/);
    assert.match((await assertPrints(files, "1", { treeShaking: false })).code, /GONE/);
  });
}

const THROWING = [
  `class A {} A.prototype = {};`,
  `function f() {} f.name = "g";`,
  `const a = Object.freeze({}); a.b = 1;`,
  `const a = { get b() { return 1; } }; a.b = 1;`,
  `const a = {}; a.b.c = 1;`,
  `const a = []; a.length = -1;`,
  `const f = () => late.a; const b = f(); const late = {};`,
  `A.b = 1; class A {}`,
  `const f = () => {}; new f();`,
  `class A {} A();`,
  `class A {} class B extends A { constructor() { this.a = 1; } } new B();`,
  `class A {} class B extends A { constructor() { super(); super(); } } new B();`,
  `const f = ({ a }) => a; f();`,
  `const f = (a) => a + 1; f(1n);`,
  `const f = (a) => a + ""; f(Symbol());`,
  `const a = {}; Object.defineProperty(a, "b", { value: 1 }); a.b = 2;`,
  `const a = new RegExp("(");`,
  `const a = Object.freeze([]); a.push(1);`,
  `async function f() {} f[Symbol.toStringTag] = "";`,
  `class A { constructor() { Object.defineProperty(this, "a", {}); } } class B extends A { a = 1; } new B();`,
  `const pairs = [1]; new Map(pairs);`,
];

Deno.test("a setup that throws stays", async () => {
  const files = Object.fromEntries(THROWING.map((code, index) => [`m${index}.js`, `export {}; ${code}`]));
  const loads = Object.keys(files).map((file) => `import("./${file}").then(() => "${file}", () => "threw")`);
  const entry = `Promise.all([${loads}]).then((results) => console.log([...new Set(results)].join()));`;
  await assertPrints({ "a.js": entry, ...files }, "threw");
});

Deno.test("a setup stays with whatever can see it", async () => {
  await assertPrints({
    "a.js": `import { alias, count, Derived } from "./b.js"; console.log(alias.held.a, count, Derived.b);`,
    "base.js": `export class Base { static set c(value) { console.log("inherited"); } }`,
    "b.js": `import { Base } from "./base.js";
      const inner = {}; export const alias = { held: inner }; const again = inner; again.a = 1;
      export let count = 0; const bump = () => { count += 2; }; const unused = bump();
      class Own {} export class Derived extends Own {} Own.b = 3;
      class Unused extends Base {} Unused.c = 1;`,
  }, "inherited | 1 2 3");
});

const LIBRARY = {
  "make.js": `export const SIZE = 2 ** 40; export function make(name, options = {}) { return { name, options }; }`,
  "b.js": `import { make } from "./make.js"; export const wrap = (name) => [make(name)]; export const call = (f) => f();
    class Shape { constructor(name) { this.name = name; } }
    export class Point extends Shape { constructor(name) { super(name); this.x = 0; } }`,
};

Deno.test("calls and constructions that have no effects go, across modules", async () => {
  const { code } = await assertPrints({
    "a.js":
      `import { wrap, call, Point } from "./b.js"; import * as all from "./make.js"; import { SIZE } from "./make.js";
      const a = wrap("GONE"), b = new Point("GONE"), c = all.make("GONE"), d = { [SIZE]: "GONE" }, e = SIZE * 2;
      const f = call(() => console.log("called")); console.log(new Point("kept").name);`,
    ...LIBRARY,
  }, "called | kept");
  assert.doesNotMatch(code, /GONE/);
});

Deno.test("a class that another module hands on may gain a setter", async () => {
  const hook = `Object.defineProperty(target, "x", { set() { console.log("set"); } });`;
  for (
    const meddler of [
      `import { Point } from "./b.js"; const target = Point.prototype;`,
      `import { Point } from "./b.js"; const target = Reflect.get(Point, "prototype");`,
      `import * as all from "./b.js"; const target = all.Point.prototype;`,
      `import * as all from "./b.js"; const target = Object.values(all)[0].prototype;`,
      `const target = require("./b.js").Point.prototype;`,
    ]
  ) {
    const entry = `import "./hook.js"; import { Point } from "./b.js"; const unused = new Point();`;
    await assertPrints({ "a.js": entry, "hook.js": meddler + hook, ...LIBRARY }, "set");
  }
});

const DATA = {
  "data.js": `export const colors = { red: 1 }, sizes = [1], KEY = Symbol(), label = (name) => \`<\${name}>\`;`,
};

Deno.test("reads of another module's plain data go, and so do calls that only convert primitives", async () => {
  const { code } = await assertPrints({
    "a.js": `import { colors, sizes, KEY, label } from "./data.js";
      const a = [colors.red, "GONE"], b = { ...colors, [KEY]: "GONE" }, c = [...sizes, "GONE"], d = label("GONE");
      const e = label({ toString() { console.log("converted"); } }); console.log(colors.red);`,
    ...DATA,
  }, "converted | 1");
  assert.doesNotMatch(code, /GONE/);
});

Deno.test("data that another module hands on may gain a getter", async () => {
  for (
    const target of ["all.colors", "all?.colors", "({ ...all }).colors", "all.colors.valueOf()", `eval("all").colors`]
  ) {
    await assertPrints(
      {
        "a.js": `import "./hook.js"; import { colors } from "./data.js"; const unused = colors.red;`,
        "hook.js":
          `import * as all from "./data.js"; Object.defineProperty(${target}, "red", { get() { console.log("got"); } });`,
        ...DATA,
      },
      "got",
      { logLevel: "silent" },
    );
  }
});

Deno.test("what an annotated call changes is seen by the code after it", async () => {
  await assertPrints({
    "a.js": `export {}; const seen = {}; let count = 0; const note = (into) => (into.is = ++count, [].sort());
      const first = /* @__PURE__ */ note(seen); if (seen.is) console.log("seen"); if (count) console.log("counted");
      console.log(first.length);`,
  }, "seen | counted | 0");
});
