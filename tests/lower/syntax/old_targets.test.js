import assert from "node:assert/strict";
import { parse } from "acorn";
import { transform } from "../../../mod.ts";
import { lowerSyntax } from "../../../lib/lower/syntax.ts";
import { transformSettings } from "../../../lib/options/transform.ts";
import { parse as parseSource } from "../../../lib/parse/parse.ts";
import { ASYNC_HELPERS } from "../../../lib/runtime/async.ts";
import { CLASS_HELPERS } from "../../../lib/runtime/classes.ts";
import { ES5_HELPERS } from "../../../lib/runtime/es5.ts";
import { EXPRESSION_HELPERS } from "../../../lib/runtime/expressions.ts";
import { assertSameTrace, errorsOf } from "../../support/run.js";

Deno.test("es5: what has an older form gets it", async () => {
  const source = `
    var a = 1, o = { a, ...{ b: 2 } }, both = { toString: () => "text", valueOf: () => 0 };
    function f() { return () => () => [this.a, arguments[0]]; }
    function tag(strings, value) { return strings; } function site() { return tag\`a\\n\${1}\`; }
    log(f.call(o, 3)()(), \`\${both}:\${a}!\`, site().raw, site(), site() === site(), o?.c ?? 2 ** a, "\\u{1F600}".length);
    try { throw 1; } catch { log(/a/y.sticky); }`;
  for (const minify of [false, true]) {
    parse(await assertSameTrace(source, { target: "es5", minify }), { ecmaVersion: 5 });
  }
});

Deno.test("es5: the helpers are ES5", () => {
  const helpers = { ...ASYNC_HELPERS, ...CLASS_HELPERS, ...EXPRESSION_HELPERS, ...ES5_HELPERS };
  for (const [name, source] of Object.entries(helpers)) {
    assert.doesNotThrow(() => parse(`(${source})`, { ecmaVersion: 5 }), name);
  }
});

Deno.test("es5: what has none is an error that names the feature and the target", async () => {
  const sources = {
    "generator": "function* f() { with (a) yield; }",
    "import-defer": "import defer * as a from 'a'",
    "arbitrary-module-namespace-names": "var a; export { a as 'b c' }",
  };
  for (const [feature, source] of Object.entries(sources)) {
    const [{ text, location }] = await errorsOf(transform(`\n${source}`, { target: "es5", logLevel: "silent" }));
    assert.ok(text.includes(`"${feature}"`) && text.includes('"es5"'), text);
    assert.equal(location.line, 2);
  }
});

Deno.test("a global named yield cannot move into a generator", async () => {
  const [error] = await errorsOf(transform("async () => a.yield + yield", { target: "es2015", logLevel: "silent" }));
  assert.deepEqual([/named "yield"/.test(error.text), error.location.column], [true, 22]);
});

Deno.test("supported: each feature can be switched off by itself", async () => {
  const source = `
    class A { m() { return 1; } }
    class B extends A {
      a = () => this.#b; #b = 2; static c = 3; static #d = 4; static { log(this.#d); } get #e() { return 5; } static #f() { return 6; }
      constructor(p = () => 1) { super(); log((() => this.a())(), this?.#e, B.#f?.(), #b in this, this.#b ||= 0, this.#b **= 2); }
      async *g({ ...r }) { await using u = null; for await (const v of [super.m?.()]) yield [v, r, null ?? \`\${v}\`]; }
    }
    (async () => log(await new B().g({ a: 1 }).next()))();`;
  const features = `arrow async-await async-generator class-field class-private-accessor class-private-brand-check
    class-private-field class-private-static-field class-private-static-method class-static-blocks class-static-field
    exponent-operator for-await logical-assignment nullish-coalescing object-rest-spread optional-chain template-literal using`;
  const native = (await transform(source)).code;
  for (const feature of features.split(/\s+/)) {
    assert.notEqual(await assertSameTrace(source, { supported: { [feature]: false } }), native, feature);
  }
});

Deno.test("a module with nothing to lower is given back as it is", () => {
  const settings = transformSettings({ target: "es2017" });
  const snapshot = parseSource({ path: "a.js", text: "class A { async m([a]) { return a ** 2; } }" }, settings);
  assert.equal(lowerSyntax(snapshot, settings), snapshot);
});

Deno.test("deep input does not overflow the stack", async () => {
  const depth = 5_000;
  const nest = (open, inner, close) => open.repeat(depth) + inner + close.repeat(depth);
  const sources = [
    nest("", "innermost", "?.a?.()"),
    nest("(", "innermost", "?.a)?.()"),
    nest("a ** (b ??= ", "innermost", ")"),
    `var ${nest("[...[{ a: ", "innermost", ", ...b }]]")} = c`,
    nest("async () => ", "innermost", ""),
    nest("(class { static #a = ", "innermost", " })"),
    `async function f() { ${nest("{ using b = c; for await (d of e) ", "innermost", "}")} }`,
  ];
  for (const source of sources) {
    assert.match((await transform(source, { target: "es2015", keepNames: true })).code, /innermost/);
  }
});
