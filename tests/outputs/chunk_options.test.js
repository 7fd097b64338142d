// What holds for all the options that share code out among files.
import assert from "node:assert/strict";
import sourceMap from "source-map-js";
import { readArguments } from "../../lib/cli/arguments.ts";
import { context } from "../../mod.ts";
import { project } from "../support/project.js";
import { errorsOf } from "../support/run.js";

const FILES = {
  "a.js": `import { one } from "./one.js"; import { two } from "./two.js";\none(two, "MARK_a"); import("./late.js");`,
  "b.js": `import { one } from "./one.js";\n\n  one("MARK_b");`,
  "late.js": `import { two } from "./two.js";\nconsole.log(two(), "MARK_late");`,
  "one.js": `export let one = () => {};\n one = console.log; one("MARK_one");`,
  "two.js": `export function two() {\n  return "MARK_two";\n}`,
};

const MIXES = [
  { splitting: true, manualChunks: { vendor: ["./one.js"] } },
  { splitting: true, minChunkSize: 1000 },
  { splitting: true, format: "cjs" },
  { splitting: true, format: "iife" },
  { splitting: true, format: "iife", minify: true },
  { preserveModules: true },
  { preserveModules: true, format: "cjs", minify: true },
].map((mix) => ({ ...mix, entryPoints: ["a.js", "b.js"], sourcemap: true, metafile: true }));

function positionOf(text, word) {
  const lines = text.slice(0, text.indexOf(word)).split("\n");
  return { line: lines.length, column: lines.at(-1).length };
}

Deno.test("source maps and the metafile say where each module went", async () => {
  using folder = project(FILES);
  for (const mix of MIXES) {
    const { outputs } = (await folder.build(mix)).metafile;
    for (const [name, source] of Object.entries(FILES)) {
      const mark = `"MARK_${name.slice(0, -".js".length)}"`;
      const file = Object.keys(outputs).find((path) => outputs[path].inputs[name]?.bytesInOutput > 0);
      const map = new sourceMap.SourceMapConsumer(JSON.parse(folder.read(`${file}.map`)));
      const { line, column } = map.originalPositionFor(positionOf(folder.read(file), mark));
      assert.deepEqual({ line, column }, positionOf(source, mark), `${name} with ${JSON.stringify(mix)}`);
    }
    const imported = new Set(Object.values(outputs).flatMap(({ imports }) => imports.map(({ path }) => path)));
    const chunks = Object.keys(outputs).filter((path) => !/^out\/[ab]\.js$|\.map$/.test(path));
    assert.deepEqual([...imported].sort(), chunks.sort());
  }
});

Deno.test("a rebuild, an empty cache and a warm one all give what a plain build does", async () => {
  for (const mix of MIXES) {
    using folder = project(FILES);
    const textsOf = ({ outputFiles }) => outputFiles.map(({ path, text }) => [path, text]);
    const options = { ...mix, write: false, cache: false };
    const builder = await context(folder.options(options));
    try {
      for (const edit of [{}, { "b.js": `import { two } from "./two.js"; console.log(two);` }]) {
        folder.write(edit);
        const expected = textsOf(await folder.build(options));
        assert.deepEqual(textsOf(await builder.rebuild()), expected);
        assert.deepEqual(textsOf(await folder.build({ ...options, cache: folder.path(".cache") })), expected);
      }
    } finally {
      await builder.dispose();
    }
  }
});

Deno.test("the flags set the options", () => {
  const words = "--manual-chunks:vendor=a,b --manual-chunks:ui=./ui/* --manual-chunks:vendor=c --min-chunk-size=9";
  assert.deepEqual(readArguments([...words.split(" "), "--preserve-modules"]).build, {
    manualChunks: { vendor: ["a", "b", "c"], ui: ["./ui/*"] },
    minChunkSize: 9,
    preserveModules: true,
  });
});

Deno.test("a mix that cannot work is refused with the reason", async () => {
  using folder = project(FILES);
  const manualChunks = { vendor: ["kit"] };
  const refusals = [
    [{ manualChunks }, /"manualChunks" needs "splitting"/],
    [{ minChunkSize: 1 }, /"minChunkSize" needs "splitting"/],
    [{ splitting: true, manualChunks, bundle: false }, /needs "bundle"/],
    [{ splitting: true, manualChunks: { "../up": ["kit"] } }, /cannot be the name of a file/],
    [{ splitting: true, manualChunks: { vendor: [""] } }, /empty pattern/],
    [{ splitting: true, manualChunks: () => "vendor" }, /must be an object/],
    [{ splitting: true, format: "umd" }, /"umd" format, whose loaders/],
    [{ splitting: true, format: "iife", globalName: "Kit" }, /"globalName" cannot be used/],
    [{ preserveModules: true, manualChunks }, /keeps them apart/],
    [{ preserveModules: true, minChunkSize: 1 }, /keeps them apart/],
    [{ preserveModules: true, format: "iife" }, /needs the "esm" or "cjs" format/],
    [{ preserveModules: true, bundle: false }, /needs "bundle"/],
    [{ preserveModules: true, splitting: false }, /cannot be false/],
    [{ preserveModules: true, outdir: undefined, outfile: "a.out.js" }, /"preserveModules" makes several files/],
  ];
  for (const [options, reason] of refusals) assert.match((await errorsOf(folder.build(options)))[0].text, reason);
});
