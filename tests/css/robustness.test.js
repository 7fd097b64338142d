import assert from "node:assert/strict";
import fs from "node:fs";
import zlib from "node:zlib";
import { createRequire } from "node:module";
import { seeded } from "../support/random.js";
import { packagePath } from "../support/run.js";
import { picoCss, tailwindCss } from "../support/stylesheets.js";
import { compile } from "./support.js";

const DEPTH = 20_000;
const nest = (open, close, head = "", tail = "") =>
  head + open.repeat(DEPTH) + "innermost" + close.repeat(DEPTH) + tail;
const nestRules = (open) => open.repeat(DEPTH) + ".innermost{top:0}" + "}".repeat(DEPTH);

Deno.test("deep input goes through every stage", async () => {
  const shapes = [
    nestRules("@media print{"),
    nestRules("@layer a{"),
    nestRules(".a{"),
    nestRules(":is(&){"),
    nest("calc(1px + ", ")", "a{top:", "}"),
    nest("linear-gradient(red,", ")", "a{background:", "}"),
    nest("{", "}", "@unknown"),
    nest(":not(", ")", "a{", "{top:0}}"),
    nest(":global(", ")", "", "{top:0}"),
    nest("(", ")", "@media ", "{a{top:0}}"),
    nest("(mask:", ")", "@supports ", "{a{top:0}}"),
    nest("rgb(from red calc(", ") g b)", "a{color:", "}"),
  ];
  for (const source of shapes) {
    const { code } = await compile(source, { loader: "global-css", minify: true, sourcemap: true, target: "chrome90" });
    assert.ok(code.includes("innermost"), source.slice(0, 30));
  }
  assert.ok((await compile(shapes[0])).code.length < DEPTH * 200, "indentation is capped");
});

const SEED = String.raw`@charset "utf-8";@layer a,b;@import url(a.css) layer(x) supports(top:0) (1px<width<=2px);
/*! legal */@media screen and (width>=1.50em){.a>b:not(#c,[d="e" i]):nth-child(2n+1 of .f)::before,svg|g{margin:0px 1px;
margin-top:calc(1px + (2px*3));color:rgb(1 2 3/50%)!important;& .h,:global(.i) &{inset:0 auto;font:bold 1px/2 "J k",serif}}}
@keyframes "l"{from{transform:translate(0px,1px) scale(2,2)}100%{background:linear-gradient(in oklch,#f008 1% 2%,30%,lab(50 9 9))}}
.m{composes:a from global;--n:{o:p};*zoom:1\9;animation:l 100ms;box-shadow:0 0 0 0 red;border-radius:1px/2px;user-select:none}
@scope(.q) to (.r){>s{content:"\e9 t";b:url( u\) )}}@font-face{unicode-range:U+0-7F}@container v (width>0){w{top:0}}
@custom-media --x (resolution>=2x),print;@media not (--x){:is(a,.b):dir(rtl):lang(c,"d"):autofill{color-scheme:light dark;
color:light-dark(color-mix(in hsl,red 9%,tan),rgb(from red calc(r/2) g b));inset-inline:clamp(0px,1vw,2px) 0;
transition:mask 1s;b:image-set("a" 1x)}}@supports (mask:none){y{display:inline flex}}`;

const INSERTIONS = [
  ..."{}()[];:,\"'\\/*&@#.!%+-<>= \n\0é😀0e",
  "/*",
  "*/",
  "url(",
  "\\\n",
  "1e999",
  ":global",
  "calc(",
  "</style",
];

function mutate(random) {
  let text = SEED;
  for (let count = 1 + random.below(6); count > 0; count--) {
    const at = random.below(text.length);
    const from = random.below(text.length);
    const inserted = random.pick([
      "",
      random.pick(INSERTIONS),
      random.pick(INSERTIONS),
      text.slice(from, from + random.below(30)),
    ]);
    text = text.slice(0, at) + inserted + (random.chance(0.03) ? "" : text.slice(at + random.pick([0, 0, 1, 5, 20])));
  }
  return text;
}

Deno.test("mutated stylesheets give output, and it reads back as itself", async () => {
  for (let seed = 0; seed < Number(Deno.env.get("FUZZ_RUNS") ?? 400); seed++) {
    const source = mutate(seeded(seed));
    const lowered = await compile(source, {
      loader: "local-css",
      minify: seed % 2 === 0,
      sourcemap: true,
      target: "chrome30",
    });
    assert.ok(lowered.warnings.every(({ location }) => location.line >= 1), `seed ${seed}`);
    const options = { minifyWhitespace: seed % 2 === 0, legalComments: "none" };
    const { code, warnings } = await compile(source, options);
    // Such a rule is given a block, so the second time its selector is read.
    if (warnings.some(({ text }) => text.includes("rule that has no block"))) continue;
    assert.equal((await compile(code, options)).code, code, `seed ${seed}`);
  }
});

/** Pico comes in each of twenty colours, which differ in nothing that matters here. */
const isRecoloring = (path) =>
  /pico\b.*\.(?!classless|conditional|fluid|colors|min|css)[a-z]+\./.test(path.split("/").at(-1));

Deno.test("the stylesheets of the tests' packages are stable, plain and minified", async () => {
  const all = fs.readdirSync(packagePath(""), { recursive: true }).filter((path) => path.endsWith(".css"));
  const paths = all.filter((path) =>
    (Deno.env.has("ALL_STYLESHEETS") || !isRecoloring(path)) && fs.statSync(packagePath(path)).isFile()
  );
  assert.ok(paths.length > 10);
  for (const path of paths) {
    for (const minify of [false, true]) {
      const { code } = await compile(fs.readFileSync(packagePath(path), "utf8"), { minify });
      assert.ok((await compile(code, { minify })).code === code, `${path} changes again, minify: ${minify}`);
    }
  }
});

Deno.test("Tailwind and Pico come out no larger than from esbuild, gzipped", {
  sanitizeOps: false,
  sanitizeResources: false,
}, async () => {
  const esbuild = createRequire(import.meta.url)("esbuild");
  for (const source of [await tailwindCss(), picoCss()]) {
    const results = [
      await compile(source, { minify: true }),
      await esbuild.transform(source, { loader: "css", minify: true }),
    ];
    const [ours, theirs] = results.map(({ code }) => zlib.gzipSync(code).length);
    assert.deepEqual(results[0].warnings, []);
    assert.ok(ours <= theirs, `${ours} > ${theirs}`);
  }
  await esbuild.stop();
});
