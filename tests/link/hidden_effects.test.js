// Setups and calls that look harmless, and are not.
import { assertPrints } from "./support.js";

Deno.test("a setup stays although the variable that its maker first changes is behind a dead branch", async () => {
  await assertPrints({
    "a.js": `import { used } from "./b.js"; console.log(used.inner.value);`,
    "b.js": `import { DEBUG } from "./flags.js"; const notes = {}; export const used = {};
      { if (DEBUG) notes.seen = true; used.inner = {}; } used.inner.value = 1;`,
    "flags.js": `export const DEBUG = false;`,
  }, "1");
});

const WATCH = `const watch = (target) => Object.defineProperty(target, "x", { set() { console.log("seen"); } });`;
const SETS_X = `constructor() { this.x = 1; }`;

const SEEN = {
  "a setter added by a method of the prototype": `class A { ${SETS_X} }
    A.prototype.__defineSetter__("x", () => console.log("seen")); new A();`,
  "a setter added through the prototype's constructor": `class A { ${SETS_X} }
    watch(A.prototype.constructor.prototype); new A();`,
  "a setter on a class that registers itself": `const all = []; class A { static { all.push(this); } ${SETS_X} }
    for (const one of all) watch(one.prototype); new A();`,
  "a setter added by a static setter": `class A { static set on(_) { watch(this.prototype); } ${SETS_X} }
    A.on = true; new A();`,
  "a setter that a base gains through a subclass": `class A {} class B extends A {} class C extends A {}
    watch(Object.getPrototypeOf(B)); C.x = 1;`,
  "a setter that a base gains through an instance": `class A {} class B extends A {}
    watch(Object.getPrototypeOf(new A())); B.prototype.x = 1;`,
  "a method that a polyfill adds": `Function.prototype.extra = () => console.log("seen");
    function f() {} if (f.extra) f.extra();`,
  "a key that may be missing": `const o = {}; if (typeof missing === "object") o.a = 1;
    const f = (a, b) => { if (b === undefined) console.log("seen"); }; f(...Object.keys(o), 1);`,
  "a parameter that a variable hides": `function f(g, get = () => g) { var g = () => {}; get()(); }
    f(() => console.log("seen"));`,
};

for (const [name, code] of Object.entries(SEEN)) {
  Deno.test(`shaking keeps the effect of ${name}`, async () => {
    await assertPrints({ "a.js": `export {}; ${WATCH} ${code}` }, "seen");
  });
}
