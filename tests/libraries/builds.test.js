// Source maps, the metafile, rebuilds and the cache, with each of the features for libraries.
import assert from "node:assert/strict";
import sourceMap from "source-map-js";
import { context } from "../../mod.ts";
import { project } from "../support/project.js";
import { ADD, ADD_FUNCTION, binary, FUNCTION } from "./binaries.js";

const FILES = {
  "a.cjs": `module.exports = require("./inner.cjs");`,
  "inner.cjs": `exports.a = [__dirname, require("kit"), require("./b.js"), "MARK"];`,
  "b.js": `export * from "./b.wasm"; import source module from "./b.wasm"; export { module };`,
  "b.wasm": ADD,
};

const MIXES = [
  { format: "esm", platform: "node" },
  { format: "cjs", platform: "node", minify: true },
  { format: "iife", globals: { kit: "Kit" } },
  { format: "umd", globals: { kit: "Kit" }, minify: true },
].map((mix) => ({ ...mix, external: ["kit"], sourcemap: true, metafile: true, write: false }));

const textsOf = ({ outputFiles, metafile }) => [outputFiles.map(({ text }) => text), JSON.stringify(metafile)];

Deno.test("source maps leave binaries out, and the metafile has them with their own sizes", async () => {
  using folder = project(FILES);
  for (const mix of MIXES) {
    const { outputFiles: [map, code], metafile } = await folder.build(mix);
    const lines = code.text.slice(0, code.text.indexOf(`"MARK"`)).split("\n");
    const consumer = new sourceMap.SourceMapConsumer(JSON.parse(map.text));
    const { source, column } = consumer.originalPositionFor({ line: lines.length, column: lines.at(-1).length });
    assert.deepEqual([source, column], ["../inner.cjs", FILES["inner.cjs"].indexOf(`"MARK"`)]);
    assert.ok(!consumer.sources.some((name) => name.includes("wasm")));
    const imported = metafile.inputs["b.js"].imports.map(({ path }) => path);
    assert.deepEqual(imported, ["b.wasm", "b.wasm (source)"]);
    for (const name of imported) assert.equal(metafile.inputs[name].bytes, ADD.length);
    assert.ok(metafile.outputs["out/a.js"].imports.some(({ path, external }) => path === "kit" && external));
  }
});

Deno.test("a rebuild, an empty cache and a warm one all give what a plain build does", async () => {
  const edits = [
    {},
    { "inner.cjs": FILES["inner.cjs"].replace("exports.a", "exports.renamed") },
    { "b.wasm": binary({ functions: [ADD_FUNCTION], exports: [["sum", FUNCTION, 0]] }) },
    { "b.js": `${FILES["b.js"]} console.log(import.meta.dirname);` },
  ];
  for (const mix of MIXES) {
    using folder = project(FILES);
    const cached = { ...mix, cache: folder.path("cache") };
    const building = await context(folder.options(mix));
    for (const edit of edits) {
      folder.write(edit);
      const expected = textsOf(await folder.build({ ...mix, cache: false }));
      assert.deepEqual(textsOf(await building.rebuild()), expected);
      assert.deepEqual(textsOf(await folder.build(cached)), expected);
      assert.deepEqual(textsOf(await folder.build(cached)), expected);
    }
    await building.dispose();
  }
});
