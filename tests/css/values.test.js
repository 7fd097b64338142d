// `@value`, `:export` and `:import` must give the rules and the exports that postcss-modules gives.
import assert from "node:assert/strict";
import path from "node:path";
import postcss from "postcss";
import postcssModules from "postcss-modules";
import { project } from "../support/project.js";
import { errorsOf } from "../support/run.js";
import { compact, compile } from "./support.js";

const APP = { "app.js": 'import names from "./a.module.css"; console.log(JSON.stringify(names));' };

const SHARED = {
  "b.module.css": `
    @value accent: #f008; @value wide: (width >= 600px); @value target: .picked, #z; @value gap from "./c.module.css";
    .card { top: gap } @keyframes spin { to { top: 0 } } :export { edge: 1px solid accent }`,
  "c.module.css": "@value gap: 0.50em;",
};

async function built(files, options) {
  using folder = project({ ...APP, ...files });
  const { warnings } = await folder.build({ format: "iife", minifyWhitespace: true, ...options });
  return { names: JSON.parse(folder.run("out/app.js")), code: folder.read("out/app.css").trim(), warnings };
}

async function expectedOf(files) {
  using folder = project(files);
  let names;
  const plugin = postcssModules({
    generateScopedName: (name, file) => `${path.basename(file)[0]}_${name}`,
    getJSON: (_, json) => names = json,
  });
  const { css } = await postcss([plugin]).process(files["a.module.css"], { from: folder.path("a.module.css") });
  return { names, code: await compact(css), warnings: [] };
}

for (
  const source of [
    "@value tint: teal; @value line 1px solid tint; .a { color: tint; --b: tint; border: line; tint: x-tint }",
    ".a { color: late } @value early: late; @value late: red; @value late: blue; .b { color: early }",
    "@value n: 2px; @value twice:calc(n * 2); @media (min-width: twice) { .a { @supports (top: n) { top: twice } } }",
    "@value list: .b > .c; @value name: turn; list, .name, #name { animation: name 1s } @keyframes name {}",
    '.a { @value inner: "x", 0.50; content: inner }',
    '@value v: 1; :export { camelCase: v  2px; quoted: "x", #FFF; empty:; a: lost } .a { top: 0 } :export { more: 1 }',
    "@keyframes :global(a) {} @keyframes :local(b) {} .c { animation: global(a) 1s, local(b) 2s }",
    '@value accent, wide as desktop, gap, edge from "./b.module.css"; @media desktop { .a { border: edge; top: gap } }',
    '@value file: "./b.module.css"; @value (accent, card) from file; @value ring: 0 0 accent; .a .card { box-shadow: ring }',
    ':import("./b.module.css") { mine: accent } .a { color: mine }',
    '@value plain from "./d.css"; .a { color: plain }',
  ]
) {
  Deno.test(`as in postcss-modules: ${source}`, async () => {
    const files = { ...SHARED, "d.css": "@value plain: red;", "a.module.css": source };
    assert.deepEqual(await built(files), await expectedOf(files));
  });
}

Deno.test("an imported value is lowered and minified where it lands", async () => {
  const { names, code } = await built({
    ...SHARED,
    "a.module.css": `@value accent, wide, target, card, spin from "./b.module.css";
      @media wide { target { color: accent } } .a { composes: card; animation: spin 1s } .a .card { top: 0 }`,
  }, { minify: true, target: "chrome50" });
  const { picked, z, card, spin } = names;
  const [composed, own] = names.a.split(" ");
  assert.equal(composed, card);
  assert.equal(new Set([picked, z, card, spin, own]).size, 5);
  assert.equal(
    code,
    `.${card}{top:.5em}@keyframes ${spin}{to{top:0}}@media(min-width:600px){.${picked},#${z}{color:rgba(255,0,0,.533)}}` +
      `.${own}{animation:${spin} 1s}.${own} .${card}{top:0}`,
  );
});

Deno.test("a URL in a value is bundled if a rule uses it", async () => {
  const files = {
    "a.module.css": "@value used: url(a.txt); @value unused: url(missing.txt); p { background: used; mask: used }",
    "a.txt": "x",
  };
  const { code } = await built(files, { loader: { ".txt": "dataurl" } });
  assert.equal(code.match(/data:text/g).length, 2);
});

Deno.test("values that cannot be had are reported", async () => {
  const firstError = async (source, more) => (await errorsOf(built({ ...SHARED, "a.module.css": source, ...more })))[0];
  const { location } = await firstError('@value acent from "./b.module.css";');
  assert.deepEqual([location.column, location.suggestion], [7, "accent"]);
  const cycle = { "b.module.css": '@value x from "./a.module.css";' };
  assert.match((await firstError('@value x from "./b.module.css";', cycle)).text, /in turn/);
  assert.match((await firstError('@value x from "https://example.com/b.css";')).text, /external/);
  const doubling = Array.from({ length: 40 }, (_, index) => `@value v${index + 1}: v${index} v${index};`).join("");
  assert.match((await firstError(doubling)).text, /more than/);
  for (const source of ['@value a from "./b.css";', "@value;", ":export { 1 }", "@keyframes :global a {}"]) {
    assert.equal((await compile(source, { loader: "local-css" })).warnings.length, 1, source);
  }
});
