import assert from "node:assert/strict";
import { SourceMapConsumer } from "source-map-js";
import { project } from "../support/project.js";
import { errorsOf } from "../support/run.js";
import { bundle, compile } from "./support.js";

const A = { "a.css": "a{top:0}", "b.css": "b{top:0}" };
const entry = (text, files = A) => ({ "entry.css": text, ...files });

Deno.test("the last copy of a file wins, and cycles end", async () => {
  assert.equal(
    await bundle(entry('@import "a.css";@import url(b.css);@import "a.css";c{top:0}')),
    "b{top:0}a{top:0}c{top:0}",
  );
  assert.equal(
    await bundle(entry('@import "a.css";e{top:0}', { "a.css": '@import "entry.css";a{top:0}' })),
    "a{top:0}e{top:0}",
  );
});

Deno.test("the first copy of a file sets the order of layers", async () => {
  const files = { "a.css": "@layer a{p{top:0}}", "b.css": "@layer b{p{top:1px}}" };
  assert.equal(
    await bundle(entry('@import "a.css";@import "b.css";@import "a.css";', files)),
    "@layer a;@layer b{p{top:1px}}@layer a{p{top:0}}",
  );
  assert.equal(await bundle(entry('@import "a.css";@import "a.css";', files)), "@layer a{p{top:0}}");
  assert.equal(await bundle(entry('@layer b,a;@import "a.css";', files)), "@layer b,a;@layer a{p{top:0}}");
});

Deno.test("conditions become blocks, and a file can be under several", async () => {
  assert.equal(
    await bundle(entry('@import "a.css" layer(x) supports(top: 0) print;@import "a.css" layer;')),
    "@media print{@supports(top:0){@layer x{a{top:0}}}}@layer{a{top:0}}",
  );
  const nested = { ...A, "c.css": '@import "a.css";@import "b.css" print;c{top:0}' };
  assert.equal(await bundle(entry('@import "c.css" layer;', nested)), "@layer{a{top:0}@media print{b{top:0}}c{top:0}}");
});

Deno.test("an import that closes a cycle still declares its layer", async () => {
  assert.equal(await bundle(entry('@import "entry.css" layer(x);a{top:0}')), "@layer x{}a{top:0}");
});

Deno.test("namespace prefixes move to the top", async () => {
  const files = { "a.css": "a{top:0}", "b.css": '@namespace s "n";s|b{top:0}' };
  assert.equal(await bundle(entry('@import "a.css";@import "b.css";', files)), '@namespace s "n";a{top:0}s|b{top:0}');
});

Deno.test("a broken file does not spoil the next", async () => {
  assert.equal(
    await bundle(entry('@import "a.css" print;c{top:0}', { "a.css": "}x{}a{top:0" })),
    "@media print{a{top:0}}c{top:0}",
  );
});

Deno.test("external imports move to the top with all their conditions", async () => {
  const options = { external: ["/x.css"] };
  const files = { "a.css": '@charset "utf-8";@import "/x.css" layer(y) print;a{top:0}' };
  assert.equal(
    await bundle(entry('@layer w;@import "a.css" layer(x);', files), options),
    '@charset "UTF-8";@layer w,x;@import"/x.css" layer(x.y) print;@layer w;@layer x{a{top:0}}',
  );
  assert.match(
    await bundle(entry('@import "a.css" (color);', files), options),
    /@import"data:text\/css,@import%22\/x.css%22 layer\(y\) print;" \(color\);/,
  );
});

Deno.test("minifying removes duplicates across files, by what their URLs name", async () => {
  const face = (url) => `@font-face{src:url(${url})}`;
  const files = {
    "entry.css": '@import "one/a.css";@import "two/a.css";',
    "one/a.css": face("f.ttf") + face("../g.ttf"),
    "two/a.css": face("f.ttf") + face("../g.ttf"),
    "one/f.ttf": "1",
    "two/f.ttf": "2",
    "g.ttf": "3",
  };
  const code = await bundle(files, { minify: true, loader: { ".ttf": "file" } });
  assert.equal(code.match(/\/f-/g).length, 2);
  assert.equal(code.match(/\/g-/g).length, 1);
});

Deno.test("stylesheets in data: URLs are bundled", async () => {
  const source = `@import "data:text/css,a{top:0}";@import "data:text/css,b{left:0}a{top:0}";`;
  assert.equal(await bundle(entry(source), { minify: true }), "b{left:0}a{top:0}");
});

Deno.test("url() goes through the loaders, with its query, fragment and spaces", async () => {
  const files = { "i.eot": "1", "i.svg": "<svg/>", "my picture.png": "2" };
  const source =
    'a{b:url("i.eot?#iefix"),url(i.svg#c),url("my picture.png"),url(#d)}@supports(b:url(none.png)){e{--f:url(i.eot)}}';
  const loader = { ".eot": "file", ".svg": "dataurl", ".png": "copy" };
  const code = await bundle(entry(source, files), { loader, assetNames: "[name]", lineLimit: 10 });
  for (const url of ["url(./i.eot?#iefix)", "#c)", "url(#d)", "url(none.png)", "--f:url(./i.eot)"]) {
    assert.ok(code.includes(url), code);
  }
  assert.match(code, /url\("\.\/my picture\.png"\)|url\(\.\/my%20picture\.png\)/);
});

Deno.test("a missing file is an error at its place", async () => {
  const [{ location }] = await errorsOf(bundle(entry("a{\n  b: url(gone.png) }")));
  assert.deepEqual([location.line, location.column], [2, 5]);
});

Deno.test("CSS that scripts import goes to a sibling file, whatever sideEffects says", async () => {
  using folder = project({
    "app.js": 'import { used } from "kit"; import "./b.css"; console.log(used);',
    "node_modules/kit/package.json": '{ "sideEffects": false }',
    "node_modules/kit/index.js": 'export * from "./unused.js"; export const used = 1;',
    "node_modules/kit/unused.js": 'import "../../a.css"; export const unused = 2;',
    ...A,
  });
  const { metafile } = await folder.build({ metafile: true, minifyWhitespace: true });
  assert.equal(metafile.outputs["out/app.js"].cssBundle, "out/app.css");
  assert.equal(folder.read("out/app.css").trim(), "a{top:0}b{top:0}");
});

Deno.test("splitting works with script and stylesheet entries together", async () => {
  const shared = 'import "./shared.js";';
  using folder = project({
    "one.js": shared,
    "two.js": shared,
    "shared.js": 'import "./a.css"; console.log(1);',
    ...A,
  });
  const outputs = await folder.outputs({ entryPoints: ["one.js", "two.js", "b.css"], splitting: true, minify: true });
  assert.deepEqual(["one", "two", "b"].map((name) => outputs[`out/${name}.css`].trim()), [
    "a{top:0}",
    "a{top:0}",
    "b{top:0}",
  ]);
});

Deno.test("imports that would expand exponentially are refused", async () => {
  const level = (index) => [`${index}.css`, index === 30 ? "" : `@import "${index + 1}.css";`.repeat(2)];
  const [error] = await errorsOf(bundle(Object.fromEntries(Array.from({ length: 31 }, (_, index) => level(index)))));
  assert.match(error.text, /more than 1000000 copies/);
  assert.equal(error.location.line, 1);
});

function originOf(code, map, text) {
  const lines = code.slice(0, code.indexOf(text)).split("\n");
  const { source, line, column } = new SourceMapConsumer(JSON.parse(map))
    .originalPositionFor({ line: lines.length, column: lines.at(-1).length });
  return [source, line, column];
}

Deno.test("source maps lead back to each file", async () => {
  using folder = project(
    entry('@import "a.css" print;\n.entry {\n  & .inner { color: tan }\n}', { "a.css": "\n\n  .first { left: 9px }" }),
  );
  for (const minify of [false, true]) {
    const { "out/entry.css": code, "out/entry.css.map": map } = await folder.outputs({
      sourcemap: true,
      minify,
      target: "chrome90",
    });
    assert.deepEqual(originOf(code, map, ".first"), ["../a.css", 3, 2]);
    assert.deepEqual(originOf(code, map, "9px"), ["../a.css", 3, 17]);
    assert.deepEqual(originOf(code, map, ".inner"), ["../entry.css", 3, 4]);
  }
});

Deno.test("an input source map is followed", async () => {
  const first = await compile("\n\na { b { color: tan } }", {
    sourcemap: "inline",
    sourcefile: "original.scss",
    target: "chrome90",
  });
  const { code, map } = await compile(first.code, { sourcemap: true, minify: true });
  assert.deepEqual(originOf(code, map, "color"), ["original.scss", 3, 8]);
});
