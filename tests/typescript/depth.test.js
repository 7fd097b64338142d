// At this depth a recursive step overflows the stack, and a quadratic one does not end in any reasonable time.
import assert from "node:assert/strict";
import process from "node:process";
import { transform } from "../../mod.ts";

const DEPTH = Number(process.env.DEPTH ?? 8_000);
const nest = (open, close, inner = "innermost") => open.repeat(DEPTH) + inner + close.repeat(DEPTH);
const series = (make) => Array.from({ length: DEPTH }, (_, index) => make(index)).join("");

const compilerOptions = { experimentalDecorators: true, emitDecoratorMetadata: true, useDefineForClassFields: false };
const TYPESCRIPT = { loader: "ts", tsconfigRaw: { compilerOptions } };

const SHAPES = {
  "vars in blocks": [() => nest("{ var a; let b; a = b;", "}"), {}],
  "vars in catch clauses": [() => nest("try {} catch (a) { var a;", "}"), {}],
  "functions in blocks": [() => nest("{ function f() {} f();", "}"), { format: "esm" }],
  "with": [() => nest("with (a) { let b;", "}"), {}],
  "eval": [() => nest("function f(a) { eval(a);", "}"), {}],
  "namespaces": [() => nest("namespace A { export let a = 1; a++; export ", "}", "let b = innermost"), TYPESCRIPT],
  "a dotted namespace": [() => `namespace A${".A".repeat(DEPTH)} { innermost } A${".A".repeat(DEPTH)}`, TYPESCRIPT],
  "merged namespaces": [() => series((n) => `namespace A { export let a${n} = a${n + 1} }`) + "innermost", TYPESCRIPT],
  "enum members": [() => `enum A { ${series((n) => `a${n} = a${n + 1} + 1,`)} a${DEPTH} = 0 } innermost`, TYPESCRIPT],
  "an enum's value": [() => `enum A { a = ${nest("(1 + ", ")", "1")}, b = ${nest("(1 + ", ")")} }`, TYPESCRIPT],
  "aliases": [() => series((n) => `import a${n + 1} = a${n}.b;`) + "innermost", TYPESCRIPT],
  "constructors": [() => nest("class A extends B { a = 1; constructor(private b) { c && super();", "} }"), TYPESCRIPT],
  "fields": [() => nest("(class extends B { a = ", "})"), TYPESCRIPT],
  "computed keys": [() => nest("(class { [", "] = 1 })"), TYPESCRIPT],
  "decorators": [() => nest("@d class A { @d f(@d a: A) {", "} }"), TYPESCRIPT],
  "JSX": [() => nest("<A b>", "</A>"), { loader: "jsx", jsx: "automatic", jsxDev: true }],
  "JSX factories": [() => nest("(React) => <a>{", "}</a>"), { loader: "jsx" }],
  "defined members": [() => `a${"?.a".repeat(DEPTH)}.innermost`, { define: { "a.a": "b" } }],
  "a defined value": [() => "a", { define: { a: nest("[", "]", '"innermost"') } }],
  "dropped labels": [() => `a: ${nest("{ var b;", "}")} innermost`, { dropLabels: ["a"] }],
};

for (const [name, [source, options]] of Object.entries(SHAPES)) {
  Deno.test(`depth: ${name}`, async () => {
    const { code } = await transform(source(), { logLevel: "silent", minifyWhitespace: true, ...options });
    assert.ok(code.includes("innermost"));
  });
}
