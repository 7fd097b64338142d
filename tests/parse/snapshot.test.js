import assert from "node:assert/strict";
import { lines } from "./samples.js";
import { accepted } from "./support.js";

const expressionOf = (text, options) => accepted(text, options).ast.body[0].expression;
const messagesOf = (...input) => accepted(...input).messages.map(({ severity, id }) => `${severity} ${id}`);

Deno.test("each feature that the source uses is listed", () => {
  const table = lines`
    export { a as "b" } from "c" → arbitrary-module-namespace-names
    [...a] → array-spread
    async () => {} → arrow async-await
    x = { async *a() {} } → async-generator object-extensions
    1n → bigint
    class A { a; static b; static {} } → class class-field class-static-field class-static-blocks
    class A { #a; #b() { #a in c } get #d() {} } → class-private-field class-private-method class-private-brand-check class-private-accessor
    class A { static #a; static #b() {} static set #c(d) {} } → class-private-static-field class-private-static-method class-private-static-accessor
    class A { accessor a } → decorators
    let [a] = b → const-and-let destructuring
    (a = 1, ...[b]) => {} → default-argument rest-argument nested-rest-binding
    function* a(b = 1, ...{ c }) { new.target } → generator default-argument rest-argument nested-rest-binding new-target
    import("a", b) → dynamic-import import-attributes
    a **= b → exponent-operator
    export * as a from "b" assert {} → export-star-as import-assertions
    for await (a of b); → for-await for-of top-level-await
    #!a → hashbang
    import.defer(import.source(import.meta)) → import-defer import-source import-meta
    a ||= b?.c ?? d → logical-assignment optional-chain nullish-coalescing
    x = { get a() {}, ...b } → object-accessors object-rest-spread
    try {} catch {} → optional-catch-binding
    /(?<a>.)(?<=b)\p{L}/dsu → regexp-named-capture-groups regexp-lookbehind-assertions regexp-unicode-property-escapes regexp-match-indices regexp-dot-all-flag regexp-sticky-and-unicode-flags
    /a/v → regexp-set-notation
    a´\u´ → template-literal template-bad-escape
    "\u{61}" → unicode-escapes
    await using a = b → using top-level-await
    a: debugger; () => this; return → label debugger top-level-this top-level-return
    <this.a /> → jsx top-level-this
    enum A {} → typescript-values
  `;
  for (const [text, features] of table.map((line) => line.split(" → "))) {
    const found = accepted(text, { loader: "tsx" }).features;
    for (const feature of features.split(" ")) assert.ok(found.has(feature), `${feature} in ${text}`);
  }
});

Deno.test("ES5 lists no feature", () => {
  assert.deepEqual([...accepted("var a = function (b) { return { c: [this, /(?:d)\\p{L}/g] } }").features], []);
});

Deno.test("@__PURE__ marks the whole call that follows it", () => {
  const outer = expressionOf("/* @__PURE__ */ a().b()");
  assert.deepEqual([outer.pure, outer.callee.object.pure], [true, false]);
  assert.equal(expressionOf("/* #__PURE__ */ new A").pure, true);
  assert.equal(expressionOf("// @__PURE__\n(a())").pure, true);
  assert.equal(expressionOf("/* @__PURE__ */ a?.()").expression.pure, true);
  assert.equal(expressionOf("/* @__PURE__ */ a() + b()").right.pure, false);
  assert.equal(expressionOf("/* @__PURE__ */ a().b").object.pure, false);
  assert.equal(expressionOf("/* @__PURE__x */ a()").pure, false);
  assert.equal(expressionOf("/* @__PURE__ */ a()", { ignoreAnnotations: true }).pure, false);
  assert.equal(expressionOf("a < /* @__PURE__ */ b()", { loader: "ts" }).right.pure, true);
  assert.equal(expressionOf("/* @__PURE__ */ (a) => b + c").body.type, "BinaryExpression");
});

Deno.test("@__NO_SIDE_EFFECTS__ marks a function, also through export and const", () => {
  const texts = lines`
    @ function a() {}
    @ async function a() {}
    @ export function a() {}
    @ export default function () {}
    @ export default () => {}
    @ export const a = () => {}, b = () => {}
    @ const a = function () {}
    let a = @ async (b) => c
  `;
  for (const text of texts) {
    const marks = (options) =>
      JSON.stringify(accepted(text.replace("@", "/* @__NO_SIDE_EFFECTS__ */"), options).ast).split(
        '"noSideEffects":true',
      );
    assert.equal(marks().length, 2, text);
    assert.equal(marks({ ignoreAnnotations: true }).length, 1, text);
  }
});

Deno.test("comments that matter are kept once, in order", () => {
  const text =
    `//! a\nlet /** @license b */ c = import(/* d */ "e" /* f */) /* g */ < /* @preserve */ h[/* @__KEY__ */ "i"]`;
  assert.deepEqual(
    accepted(text, { loader: "ts" }).comments.map(({ kind, start, end }) => [kind, text.slice(start, end)]),
    [
      ["legal", "//! a"],
      ["legal", "/** @license b */"],
      ["import", "/* d */"],
      ["import", "/* f */"],
      ["legal", "/* @preserve */"],
      ["key", '"i"'],
    ],
  );
});

Deno.test("pragmas and the hashbang are read", () => {
  const text =
    "\ufeff#!/bin/a\r\n/** @jsx h.i\n @jsxFrag F*/ // @jsxRuntime classic @jsxImportSource @a/b\n//# sourceMappingURL=c.map ";
  const { hashbang, pragmas: { sourceMappingURL: url, ...jsx } } = accepted(text, { loader: "jsx" });
  assert.equal(hashbang, "#!/bin/a");
  assert.deepEqual(jsx, { jsx: "h.i", jsxFrag: "F", jsxRuntime: "classic", jsxImportSource: "@a/b" });
  assert.equal(text.slice(url.start, url.end), "c.map");
  assert.deepEqual(accepted("'// @jsx a'; `\n//# sourceMappingURL=b`").pragmas, {});
});

Deno.test("sloppy syntax is listed when printing would keep it", () => {
  const text = "static: with (a) delete b; 010; '\\1'";
  assert.deepEqual(accepted(text).sloppySyntax.map(({ start, end }) => text.slice(start, end)), [
    "static",
    "with",
    "delete b",
  ]);
});

Deno.test("likely mistakes are warnings, and debug messages in a dependency", () => {
  assert.deepEqual(messagesOf("function a() { return\n b }"), ["warning semicolon-after-return"]);
  assert.deepEqual(messagesOf("function a() { if (b) return\n c; return\n function d() {} }"), []);
  assert.deepEqual(messagesOf("let\n<!-- a\nb"), ["warning html-comment-in-js"]);
  assert.deepEqual(messagesOf("<!-- a", {}, { isDependency: true }), ["debug html-comment-in-js"]);
  const supported = { "import-assertions": false, "import-attributes": true };
  for (const text of ["import 'a' assert { type: 'json' }", "import('a', { assert: {} })"]) {
    assert.deepEqual(messagesOf(text, { supported }), ["warning assert-to-with"]);
    assert.deepEqual(messagesOf(text), []);
  }
});
