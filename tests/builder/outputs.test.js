import assert from "node:assert/strict";
import fs from "node:fs";
import { SourceMapConsumer } from "source-map-js";
import { build, buildSync } from "../../mod.ts";
import { bundleAndRun, project } from "../support/project.js";
import { errorsOf } from "../support/run.js";

const namesOf = async (folder, options) => Object.keys(await folder.outputs(options)).sort();

Deno.test("entry points are named by list, map, pair or glob", async () => {
  using folder = project({ "src/a/one.ts": "", "src/b/two.js": "", "src/b/three.css": "", "far.js": "" });
  const both = ["src/a/one.ts", "src/b/two.js"];
  assert.deepEqual(await namesOf(folder, { entryPoints: both }), ["out/a/one.js", "out/b/two.js"]);
  assert.deepEqual(await namesOf(folder, { entryPoints: both, outbase: "." }), [
    "out/src/a/one.js",
    "out/src/b/two.js",
  ]);
  assert.deepEqual(await namesOf(folder, { entryPoints: ["far.js"], outbase: "src" }), ["out/_.._/far.js"]);
  assert.deepEqual(await namesOf(folder, { entryPoints: { "x/y.min": "far.js", z: "far.js" } }), [
    "out/x/y.min.js",
    "out/z.js",
  ]);
  assert.deepEqual(await namesOf(folder, { entryPoints: [{ in: "far.js", out: "near" }, both[0]] }), [
    "out/near.js",
    "out/one.js",
  ]);
  assert.deepEqual(await namesOf(folder, { entryPoints: ["src/**/t*"] }), ["out/three.css", "out/two.js"]);
  const renamed = { entryPoints: ["src/b/*"], entryNames: "[ext]/[name]", outExtension: { ".js": ".mjs" } };
  assert.deepEqual(await namesOf(folder, renamed), ["out/css/three.css", "out/mjs/two.mjs"]);
  assert.deepEqual(await namesOf(folder, { entryPoints: ["far.js"], outdir: undefined, outfile: "x/y.cjs" }), [
    "x/y.cjs",
  ]);
});

Deno.test("stdin is an entry point that imports from resolveDir", async () => {
  using folder = project({ "lib/n.ts": "export const n: number = 5" });
  const stdin = {
    contents: `import { n } from "./n"; console.log(n as number)`,
    resolveDir: folder.path("lib"),
    loader: "ts",
  };
  const { outputFiles: [file] } = await build({ stdin, bundle: true, write: false, minify: true, format: "esm" });
  assert.deepEqual([file.path, file.text], ["<stdout>", "console.log(5);\n"]);
  const [error] = await errorsOf(
    build({ stdin: { ...stdin, resolveDir: undefined }, bundle: true, write: false, logLevel: "silent" }),
  );
  assert.equal(error.location.file, "<stdin>");
});

Deno.test("a hash changes with the file and what it imports, also through a cycle, and with nothing else", async () => {
  using folder = project({
    "main.js": `import("./a.js"); import("./lone.js")`,
    "a.js": `console.log("a"); import("./b.js")`,
    "b.js": `console.log("b"); import("./a.js"); import("./leaf.js")`,
    "leaf.js": `console.log("leaf")`,
    "lone.js": `console.log("lone")`,
  });
  const options = { splitting: true, entryNames: "[name]-[hash]" };
  let before = await namesOf(folder, options);
  const changedBy = async (files) => {
    folder.write(files);
    const after = await namesOf(folder, options);
    const changed = after.filter((name) => !before.includes(name)).map((name) =>
      /\/(\w+)-[A-Z2-7]{8}\.js$/.exec(name)[1]
    );
    before = after;
    return changed;
  };
  assert.deepEqual(await changedBy({}), []);
  assert.deepEqual(await changedBy({ "leaf.js": `console.log("LEAF")` }), ["a", "b", "leaf", "main"]);
  assert.deepEqual(await changedBy({ "b.js": `console.log("B"); import("./a.js"); import("./leaf.js")` }), [
    "a",
    "b",
    "main",
  ]);
  assert.deepEqual(await changedBy({ "main.js": `import("./lone.js"); import("./b.js")` }), ["main"]);

  await folder.build(options);
  folder.write({ "out/package.json": `{ "type": "module" }` });
  assert.deepEqual(folder.run(before.find((name) => name.includes("main"))).split("\n").sort(), [
    "B",
    "LEAF",
    "a",
    "lone",
  ]);
});

Deno.test("buildSync gives the same names, bytes and hashes as build", async () => {
  const assets = Object.fromEntries(
    [0, 1, 4, 8, 31, 32, 45, 70000].map((size) => [`f${size}.bin`, new Uint8Array(size).map((_, index) => index * 7)]),
  );
  const imports = Object.keys(assets).map((name) => `console.log(require("./${name}"));`).join("");
  using folder = project({
    "main.js": `${imports} import("./lazy.js")`,
    "lazy.js": `import "./a.css"`,
    "a.css": "a { top: 0 }",
    ...assets,
  });
  const options = folder.options({ splitting: true, write: false, sourcemap: true, loader: { ".bin": "file" } });
  const describe = ({ outputFiles }) => outputFiles.map(({ path, hash, text }) => ({ path, hash, text }));
  const files = describe(await build(options));
  assert.deepEqual(describe(buildSync(options)), files);
  assert.equal(new Set(files.map(({ hash }) => hash)).size, new Set(files.map(({ text }) => text)).size);
});

Deno.test("no output replaces an input or another output", async () => {
  using folder = project({ "a.js": "console.log( 1 )", "x/a.js": "console.log(2)" });
  assert.match((await errorsOf(folder.build({ outdir: "." })))[0].text, /"a\.js" would overwrite an input/);
  fs.symlinkSync(folder.root, folder.path("link"));
  assert.match((await errorsOf(folder.build({ outdir: "link" })))[0].text, /would overwrite an input/);
  assert.match(
    (await errorsOf(folder.build({ entryPoints: ["a.js", "x/a.js"], entryNames: "[name]" })))[0].text,
    /Two different outputs/,
  );
  assert.equal(folder.read("a.js"), "console.log( 1 )");
  assert.equal(folder.exists("out"), false);
  await folder.build({ outdir: ".", allowOverwrite: true, minify: true });
  assert.equal(folder.read("a.js"), "console.log(1);\n");
});

Deno.test("a hashbang stays above the banner, and makes the output executable", async () => {
  for (const bundle of [true, false]) {
    using folder = project({ "a.js": "#!/usr/bin/env node\nconsole.log(1)" });
    await folder.build({ bundle, format: undefined, banner: { js: "// top" }, footer: { js: "// end" } });
    assert.match(folder.read("out/a.js"), /^#!\/usr\/bin\/env node\n\/\/ top\n[^#]*\n\/\/ end\n$/);
    assert.equal(fs.statSync(folder.path("out/a.js")).mode & 0o100, 0o100);
  }
});

Deno.test("legal comments go where they are told", async () => {
  using folder = project({
    "a.js": `/*! one */ import "./b.js"; console.log(1)`,
    "b.js": `/*! one */\n// @license two\nconsole.log(2)`,
  });
  assert.match((await folder.outputs())["out/a.js"], /console\.log\(1\);\n\/\*! one \*\/\n\/\/ @license two\n$/);
  assert.doesNotMatch((await folder.outputs({ legalComments: "none" }))["out/a.js"], /one|two/);
  const linked = await folder.outputs({ legalComments: "linked" });
  assert.match(linked["out/a.js"], /a\.js\.LEGAL\.txt/);
  assert.equal(linked["out/a.js.LEGAL.txt"], "/*! one */\n// @license two\n");
  assert.doesNotMatch((await folder.outputs({ legalComments: "external" }))["out/a.js"], /LEGAL|one/);
});

function originOf(code, map, text) {
  const lines = code.slice(0, code.indexOf(text)).split("\n");
  const { source, line, column } = new SourceMapConsumer(JSON.parse(map)).originalPositionFor({
    line: lines.length,
    column: lines.at(-1).length,
  });
  return `${source}:${line}:${column}`;
}

Deno.test("source maps are right after hashes, banners and input maps", async () => {
  using folder = project({
    "src/main.js": `import "../built/old.js";\nimport("./lazy.js").then(() => afterImport("😀"));`,
    "src/lazy.js": "lazy()",
    "original/old.ts": "let unused: number;\n\n  fromTypeScript();",
  });
  await folder.build({
    entryPoints: ["original/old.ts"],
    outdir: "built",
    sourcemap: true,
    sourcesContent: false,
    bundle: false,
  });
  const outputs = await folder.outputs({
    splitting: true,
    minify: true,
    sourcemap: true,
    banner: { js: "// 1\n// 2" },
  });
  const [code, map] = [outputs["out/main.js"], outputs["out/main.js.map"]];
  assert.match(code, /\n\/\/# sourceMappingURL=main\.js\.map\n$/);
  assert.equal(originOf(code, map, "afterImport"), "../src/main.js:2:31");
  assert.equal(originOf(code, map, "fromTypeScript"), "../original/old.ts:3:2");
  assert.deepEqual(JSON.parse(map).sourcesContent, [folder.read("original/old.ts"), folder.read("src/main.js")]);
});

Deno.test("each source map mode makes its files", async () => {
  using folder = project({ "a b#.js": "go()" });
  const shapeOf = async (sourcemap) => {
    const outputs = await folder.outputs({ sourcemap, sourceRoot: "/root/", sourcesContent: false });
    return [
      /sourceMappingURL=(data|.*)/.exec(outputs["out/a b#.js"])?.[1],
      outputs["out/a b#.js.map"] && JSON.parse(outputs["out/a b#.js.map"]).sourceRoot,
    ];
  };
  assert.deepEqual(await shapeOf("linked"), ["a%20b%23.js.map", "/root/"]);
  assert.deepEqual(await shapeOf("external"), [undefined, "/root/"]);
  assert.deepEqual(await shapeOf("inline"), ["data", undefined]);
  assert.deepEqual(await shapeOf("both"), ["data", "/root/"]);
});

Deno.test("a broken input map gets one warning, and the build goes on", async () => {
  using folder = project({ "a.js": "go()\n//# sourceMappingURL=a.js.map", "a.js.map": "{ nonsense" });
  const { warnings } = await folder.build({ sourcemap: true });
  assert.deepEqual(warnings.map(({ location }) => `${location.file}:${location.line}`), ["a.js:2"]);
  assert.deepEqual(JSON.parse(folder.read("out/a.js.map")).sources, ["../a.js"]);
});

Deno.test("inject replaces globals, and runs the injected file first", async () => {
  const files = {
    "main.js": `import "./first.js"; console.log(env.mode, Shim.name)`,
    "first.js": `console.log(globalThis.ready)`,
    "shim.js":
      `globalThis.ready = true; const mode = "test"; export { mode as "env.mode" }; export class Shim {} export const unused = "UNUSED";`,
  };
  const { printed, code } = await bundleAndRun(files, { inject: ["shim.js"] });
  assert.equal(printed, "true\ntest Shim");
  assert.doesNotMatch(code, /UNUSED/);
  const alone = await bundleAndRun({ ...files, "main.js": "console.log(env.mode)" }, {
    inject: ["./shim.js"],
    bundle: false,
    format: undefined,
  });
  assert.equal(alone.printed, "test");
});

Deno.test("NODE_ENV is defined for browsers, and the dead branch is not resolved", async () => {
  const files = {
    "main.js": `console.log(process.env.NODE_ENV); if (process.env.NODE_ENV === "test") require("./absent.js")`,
  };
  assert.equal((await bundleAndRun(files)).printed, "development");
  assert.equal((await bundleAndRun(files, { minify: true })).printed, "production");
  assert.equal((await bundleAndRun(files, { define: { "process.env.NODE_ENV": "'mine'" } })).printed, "mine");
});

Deno.test("mangled properties agree across modules and with the cache", async () => {
  using folder = project({
    "main.js": `import { box } from "./box.js"; console.log(box.size_, box.kept_, box.old_, Object.keys(box).join())`,
    "box.js": `export const box = { size_: 1, kept_: 2, old_: 3 }`,
  });
  const { mangleCache } = await folder.build({
    mangleProps: /_$/,
    mangleCache: { kept_: false, old_: "z" },
    format: "iife",
  });
  assert.equal(folder.run("out/main.js"), `1 2 3 ${mangleCache.size_},kept_,z`);
  assert.equal(mangleCache.size_.length, 1);
});
