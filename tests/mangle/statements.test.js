// A case with no output must stay as it is.
import assert from "node:assert/strict";
import { minified, rewrites } from "./support.js";

rewrites("statements are joined", [
  ["f(); g(); return a", "return f(),g(),a"],
  ["f(); if (a) throw b", "if(f(),a)throw b"],
  ["f(); for (;;) g()", "for(f();;)g()"],
  ["var e = f(); while (e--) g()", "for(var e=f();e--;)g()"],
  ["let e = f(); const h = g(); return [h, e, h, e]", "let e=f(),h=g();return[h,e,h,e]"],
  ["let e; e = f(); return [e, e]", "let e=f();return[e,e]"],
]);

rewrites("if becomes an expression", [
  ["if (a) f(); else g()", "a?f():g()"],
  ["if (!a) { f(); g() }", "a||(f(),g())"],
  ["if (a) { if (b) throw c }", "if(a&&b)throw c"],
  ["if (a) return 1; else if (b) return 2; return 3", "return a?1:b?2:3"],
  ["if (a) throw c; if (b) throw c; f()", "if(a||b)throw c;f()"],
]);

rewrites("needless jumps go", [
  ["f(); return undefined", "f()"],
  ["if (a) return; f(); g()", "a||(f(),g())"],
  ["for (;;) { if (a()) continue; f() }", "for(;;)a()||f()"],
  ["while (true) { if (a()) break; f() }", "for(;!a();)f()"],
  ["unused: for (;;) f()", "for(;;)f()"],
  ["switch (a) { case 1: f(); break; default: }", "a===1&&f()"],
  [
    "switch (a) { case 1: return b; case 2: return b; case 3: f(); break }",
    "switch(a){case 1:case 2:return b;case 3:f()}",
  ],
]);

rewrites("dead code goes", [
  ["if (true) f(); else switch (a) { case 1: g(); break }", "f()"],
  ["return a; f()", "return a"],
  ["try {} catch { f() } finally { g() }", "g()"],
  ["for (; false;) f()", ""],
  ["switch (2) { case 1: f(); case 2: g(); break; case 3: h() }", "g()"],
]);

rewrites("variables are inlined and propagated", [
  ["var e = f(); return e + 1", "return f()+1"],
  ["const e = f(), h = g(); return a(e, h)", "return a(f(),g())"],
  ["let e=f();return g(e)"],
  ["let e=f();return a.b(e)"],
  ["let e=f();return a&&e"],
  ["const size = 8; f(size); g(size * 2)", "f(8),g(16)"],
  ["function e() { return limit } const limit = 3; f(e, e)", "function e(){return 3}f(e,e)"],
  ["const e = a; f(e); g(e)", "f(a),g(a)"],
  ["var e; return (e = a.b) === null || e === void 0 ? void 0 : e.c", "return a.b?.c"],
]);

rewrites("what nothing uses goes", [
  ["let e = f(), h = 1, i = [h]; class J {}", "f()"],
  ["function e() { h() } function h() { e() }", ""],
  ["let e; f(() => { e = g() })", "f(()=>{g()})"],
  ["function e(h, i) { f(h) } e(1); e(2)", "function e(h){f(h)}e(1),e(2)"],
  ["function e(h,i){f(h)}f(e)"],
  ["function e() { g(1) } f(e); function e() { g(2) }", "f(e);function e(){g(2)}"],
  [
    "return class Name { #e = 1; #h() {} #i = f(); #j; k() { return this.#j } }",
    "return class{#i=f();#j;k(){return this.#j}}",
  ],
]);

Deno.test("the top-level declarations of a script are globals, and stay", () => {
  assert.equal(minified("var a = 1; function b() {} const c = 2; b(a, c)"), "var a=1;function b(){}const c=2;b(a,2)");
});

Deno.test("a module keeps what nothing uses unless it is shaken", () => {
  const source = "function unused() {} const short = 1; export const value = short;";
  assert.equal(minified(source), "function unused(){}export const value=1");
  assert.doesNotMatch(minified(source, { treeShaking: true }), /unused/);
});

Deno.test("an exported function may run before the module does, in an import cycle", () => {
  const source = "export function read() { return late } var late = 1;";
  assert.match(minified(source), /return 1/);
  assert.match(minified(`import "./other.js"; ${source}`), /return late/);
});

Deno.test("ignoreAnnotations keeps calls that are marked pure", () => {
  assert.match(minified("/* @__PURE__ */ f()", { ignoreAnnotations: true }), /f\(\)/);
});

Deno.test("an async generator's return awaits only a value", () => {
  assert.equal(minified("async function* f() { return undefined }"), "async function*f(){return void 0}");
});
