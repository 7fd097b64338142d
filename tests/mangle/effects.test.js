import assert from "node:assert/strict";
import { hasSideEffects } from "../../lib/semantics/effects.ts";
import { transformSettings } from "../../lib/options/transform.ts";
import { parse } from "../../lib/parse/parse.ts";

function judge(statement) {
  const { ast, bindings, messages } = parse({ path: "a.js", text: `let a, b; ${statement}` }, transformSettings({}));
  assert.deepEqual(messages.filter(({ kind }) => kind === "error"), []);
  return hasSideEffects(ast.body[1], { bindings, ignoreAnnotations: false });
}

Deno.test("statements with no side effects", () => {
  const statements = [
    "const c = { [1]: 2, [Symbol.iterator]: a, ...{ b } }, d = [a, ...[b]];",
    "class C extends a { #c; d = f(); static e = 1; ['f']() {} static { let g; } }",
    "/* @__PURE__ */ f(a, 1), /* @__PURE__ */ new F();",
    "new Map([[a, b]]), new Set(), new WeakMap(), new Date(), Symbol('c'), Symbol.for('c'), Object.create(null);",
    "Math.PI / 180, Object.prototype.hasOwnProperty, window, undefined;",
    "typeof c, typeof c !== 'undefined' && c, typeof c > 'u' ? a : c, 'undefined' == typeof c || c;",
    "a === b, a == null, !a, `${1}${typeof a}`, 1n + 2n;",
    "const [c, d = 1] = [a], { e } = { e: b };",
    "try { a; } catch { f(); }",
    "{ using c = null; }",
  ];
  assert.deepEqual(statements.filter(judge), []);
});

Deno.test("statements with side effects", () => {
  const statements = (
    "c; a.b; a(); new a; a = 1; a++; delete a.b; a + 1; -a; a == b; a in b; a instanceof b; `${a}`; a``; +1n; 1n + 1; " +
    "[...a]; ({ ...a }); ({ [a]: 1 }); ({ ...{ get c() {} } }); /* @__PURE__ */ f(g()); new Set(a); new Map([a]); " +
    "new WeakSet([1]); Symbol(a); typeof c === 'undefined' && c; typeof c < 'u' && d; const { c } = a; const [[c]] = []; " +
    "class C extends 1 {}; class C { static c = f() }; class C { [{}] }; class C { static { f() } }; " +
    "{ using c = a }; throw a; for (;;) {}; import('c'); Object.caller"
  ).split("; ");
  assert.deepEqual(statements.filter((statement) => !judge(statement)), []);
});
