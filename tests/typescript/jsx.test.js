import assert from "node:assert/strict";
import ts from "typescript";
import { transform } from "../../mod.ts";
import { bundleAndRun } from "../support/project.js";
import { errorsOf, packagePath, trace } from "../support/run.js";

const compile = (source, options) => transform(source, { loader: "tsx", logLevel: "silent", ...options });

/** Runs code against runtimes that give back what they are called with. */
function run(code) {
  const recorder = (label) => (...all) => [label, ...all];
  const runtime = (path) => ({
    Fragment: `${path} Fragment`,
    ...Object.fromEntries(
      ["jsx", "jsxs", "jsxDEV", "createElement"].map((name) => [name, recorder(`${path} ${name}`)]),
    ),
  });
  return trace(code, { React: runtime("global"), require: runtime, module: {}, exports: {} });
}

const logged = async (source, options) => await run((await compile(source, { format: "cjs", ...options })).code);

const ELEMENTS = `
  const A = "variable", b = { C: "member", d: { e: "deep" } }, rest = { key: "spread", z: 1 }, list = [1, 2];
  log(<a />, <A />, <b.C />, <b.d.e />, <my-tag />, <My-tag />, <svg:rect xlink:href="x" />, <></>);
  log(<a b c="&lt;&#65;\\n" d={1} e=<f /> data-g='"' />);
  log(<a>one</a>, <a>{1}{2}</a>, <a>{}{/* nothing */}</a>, <><a /> <b /></>, <a>{...list}</a>);
  log(<a key="k" {...rest} />, <a {...rest} key="k">child</a>, <a x="1" {...rest} y="2" />, <a key={1}>{1}{2}</a>);
  log(<a>  one
      two &amp;&nbsp;

      &#32;three&#10;
  </a>, <a>
  </a>, <a>  </a>, <a>
    {1} {2}
    x
  </a>);
  log(new function () { this.Tag = "own"; this.element = <this.Tag /> }().element);
  export {};`;

for (const [mode, tscMode] of [["transform", "react"], ["automatic", "react-jsx"]]) {
  Deno.test(`JSX: "${mode}" makes the calls that tsc does`, async () => {
    const compilerOptions = { jsx: tscMode, module: "commonjs", target: "es2022" };
    const expected = await run(ts.transpileModule(ELEMENTS, { compilerOptions, fileName: "a.tsx" }).outputText);
    assert.equal(expected.length, 6);
    assert.deepEqual(await logged(ELEMENTS, { jsx: mode }), expected);
    assert.deepEqual(await logged(ELEMENTS, { jsx: mode, target: "es2015", minify: true }), expected);
  });
}

Deno.test("JSX: the development runtime is told the place and this", async () => {
  const source = `log(<a key="k">{1}{2}</a>);\n  (function () { log(<b />) }).call({ self: 1 }); export {}`;
  assert.deepEqual(await logged(source, { jsx: "automatic", jsxDev: true, sourcefile: "page.tsx" }), [
    '["react/jsx-dev-runtime jsxDEV","a",{"children":[1,2]},"k",true,' +
    '{"fileName":"page.tsx","lineNumber":1,"columnNumber":5},null]',
    '["react/jsx-dev-runtime jsxDEV","b",{},null,false,' +
    '{"fileName":"page.tsx","lineNumber":2,"columnNumber":22},{"self":1}]',
  ]);
});

Deno.test("JSX: the development runtime does not read this before super()", async () => {
  const source = `class A { constructor(a) { log(a[1]) } }
    class B extends A { constructor(a = <i />) { super((() => <b />)()) } } new B()`;
  assert.deepEqual(await logged(source, { jsx: "automatic", jsxDev: true }), ["b"]);
});

Deno.test("JSX: the factory is looked up where the element stands", async () => {
  const source = `const h = () => "outer"; function f(h) { return <a /> }
    { const h = () => "block"; log(<a />) } log(f(() => "parameter"), <a />)`;
  for (const minify of [false, true]) {
    assert.deepEqual(await logged(source, { jsxFactory: "h", minify }), ["block", "parameter outer"]);
  }
  const method = `new class { h(tag) { return tag } f() { log(<a />) } }().f()`;
  assert.deepEqual(await logged(method, { jsxFactory: "this.h" }), ["a"]);
});

Deno.test("JSX: comments win over options", async () => {
  const classic =
    `/** @jsxRuntime classic @jsx h.make @jsxFrag h.F */ const h = { make: (a) => a, F: "F" }; log(<></>)`;
  assert.deepEqual(await logged(classic, { jsx: "automatic" }), ["F"]);
  const automatic = `// @jsxRuntime automatic\n// @jsxImportSource preact\nlog(<a />[0])`;
  assert.deepEqual(await logged(automatic), ["preact/jsx-runtime jsx"]);
  assert.deepEqual(await logged(`log(<></>[1])`, { jsxFragment: '"["' }), ["["]);
});

Deno.test("JSX: a comment that cannot apply is a warning", async () => {
  const comments = ["@jsxRuntime other", "@jsxImportSource preact", "@jsx 1+", "@jsxRuntime automatic @jsxFrag F"];
  for (const comment of comments) {
    const { warnings } = await compile(`/* ${comment} */ <a />`);
    assert.deepEqual(warnings.map(({ id }) => id), ["unsupported-jsx-comment"], comment);
  }
});

Deno.test("JSX: the factory's import is kept only where it is needed", async () => {
  const source = `import React from "react"; import Tag from "tag"; import unused from "unused"; <Tag />`;
  const paths = async (jsx) => (await compile(source, { jsx })).code.match(/(?<=from ")[^"]+/g).sort();
  assert.deepEqual(await paths("transform"), ["react", "tag"]);
  assert.deepEqual(await paths("preserve"), ["react", "tag"]);
  assert.deepEqual(await paths("automatic"), ["react/jsx-runtime", "tag"]);
});

Deno.test("JSX: a preserved tag follows its variable into a namespace", async () => {
  const { code } = await compile(`namespace n { export const A = "a"; log(<A></A>[1]) }`, { jsx: "preserve" });
  assert.deepEqual(await logged(code), ["a"]);
});

Deno.test("JSX: an unused element is dropped unless jsxSideEffects is set", async () => {
  const source = `const h = () => log("made"); <a />`;
  assert.deepEqual(await logged(source, { jsxFactory: "h", minify: true }), []);
  assert.deepEqual(await logged(source, { jsxFactory: "h", minify: true, jsxSideEffects: true }), ["made"]);
});

Deno.test("JSX: __proto__ is an attribute like any other", async () => {
  assert.deepEqual(await logged(`log(Object.keys(<a __proto__={null} />[2]))`), ['["__proto__"]']);
});

Deno.test("JSX: attributes that the automatic runtime owns are errors", async () => {
  for (const source of ["<a key />", "<a __self={1} />", "<a __source={1} />"]) {
    assert.equal((await errorsOf(compile(source, { jsx: "automatic" })))[0].location.column, 3);
  }
});

Deno.test("JSX: React renders a bundled page, from a CommonJS file too", async () => {
  const { printed } = await bundleAndRun({
    "main.tsx": `import { renderToStaticMarkup } from "react-dom/server"; import Item from "./item";
      console.log(renderToStaticMarkup(<ul>{[1, 2].map((n) => <Item key={n} n={n} />)}</ul>))`,
    "item.jsx": `module.exports = ({ n }) => <li>{n} &times; 2</li>`,
  }, { jsx: "automatic", platform: "node", format: "cjs", nodePaths: [packagePath("")] });
  assert.equal(printed, "<ul><li>1 × 2</li><li>2 × 2</li></ul>");
});
