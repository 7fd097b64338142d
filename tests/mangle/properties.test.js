import assert from "node:assert/strict";
import { transformSync } from "../../mod.ts";
import { trace } from "../support/run.js";

const mangled = (source, options) => transformSync(source, { mangleProps: /_$/, logLevel: "silent", ...options });

/** The output must log `expected`, and have no name left that should have been mangled. */
async function assertMangled(source, expected, options) {
  const { code } = mangled(source, options);
  assert.deepEqual(await trace(code), expected, code);
  assert.doesNotMatch(code, /\.\w+_\b|\w_"|\$mangled/);
}

Deno.test("a name is mangled wherever it is a property, on every target", async () => {
  const source = `
    class A { field_ = 1; static count_ = 2; method_() { return this.field_ } get size_() { return 3 } }
    const short_ = 4, o = { short_, other_: 5 }, { other_: renamed, ...rest } = o;
    log(new A().method_(), A.count_, new A()?.size_, rest.short_, renamed, Object.keys(rest).length);`;
  for (const target of ["esnext", "es2015"]) {
    for (const minify of [false, true]) await assertMangled(source, ["1 2 3 4 5 1"], { target, minify });
  }
});

Deno.test("quoted names are left alone, and their names are not handed out", async () => {
  const { code } = mangled('const o = { a_: 1, "b_": 2, e: 3, "t": 4 }; log(o.a_, o["b_"], Object.keys(o).length)', {
    minify: true,
  });
  assert.deepEqual(await trace(code), ["1 2 4"]);
  assert.match(code, /b_/);
});

Deno.test("mangleQuoted mangles strings that are keys", async () => {
  const source = 'const o = { "a_": 1, b_: 2 }; log(o.a_, o["b_"], "b_" in o, o[log.x ? "a_" : "b_"], o[`a_`])';
  await assertMangled(source, ["1 2 true 2 1"], { mangleQuoted: true });
});

Deno.test("@__KEY__ marks a string as a property name", async () => {
  const source = 'const o = { a_: 1 }, key = /* @__KEY__ */ "a_"; log(o[key], (/* @__KEY__ */ "a_").length)';
  for (const minify of [false, true]) await assertMangled(source, ["1 1"], { minify });
});

Deno.test("reserveProps and the language's own names are spared", () => {
  const { code } = mangled("a.kept = a.constructor.prototype.__proto__.gone", {
    mangleProps: /./g,
    reserveProps: /^kept$/,
  });
  assert.match(code, /a\.kept = a\.constructor\.prototype\.__proto__\.\w;/);
});

Deno.test("mangleCache is followed, and comes back with the new names", () => {
  const mangleCache = { fixed_: "e", spared_: false, odd_: "not a name", earlier_: "t" };
  const result = mangled("f(o.fixed_, o.spared_, o.odd_, o.fresh_, { odd_: 1 })", {
    mangleCache,
    minifyWhitespace: true,
  });
  assert.equal(result.code.trim(), 'f(o.e,o.spared_,o["not a name"],o.n,{"not a name":1});');
  assert.deepEqual(result.mangleCache, { ...mangleCache, fresh_: "n" });
});

Deno.test("TypeScript's parameter properties, enums and namespaces", async () => {
  const source = `
    class A { constructor(public value_: number) {} }
    enum E { first_ = 1, second_ = first_ + 1 }
    namespace N { export const inner_ = 3; export function read_() { return inner_ } }
    log(new A(0).value_, E.second_, N.read_(), N.inner_);`;
  const { code } = mangled(source, { loader: "ts" });
  assert.deepEqual(await trace(code), ["0 2 3 3"]);
  assert.doesNotMatch(code, /\.\w+_\b|\$mangled/);
});

Deno.test("JSX attributes and member tags", async () => {
  const source = "const h = (tag, props) => log(tag, props.name_), ui = { Box_: 1 }; <ui.Box_ name_='x' />";
  await assertMangled(source, ["1 x"], { loader: "jsx", jsxFactory: "h" });
  assert.match(mangled("<a.b_ c_='x'></a.b_>", { loader: "jsx", jsx: "preserve" }).code, /<a\.(\w) \w='x'><\/a\.\1>/);
});
