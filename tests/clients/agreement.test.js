// Small things that programs written for esbuild rely on.
import assert from "node:assert/strict";
import esbuild from "esbuild";
import { transformSync } from "../../mod.ts";
import { bundleAndRun, project } from "../support/project.js";
import { errorsOf, projectPath, spawn, traceOutput } from "../support/run.js";

const plugin = (setup) => [{ name: "test", setup }];

Deno.test("transform prints only when logLevel asks", () => {
  const script = `import { transformSync } from ${JSON.stringify(projectPath("mod.ts"))};
    transformSync("quiet === NaN");
    try { transformSync("quiet(") } catch {}
    transformSync("loud === NaN", { logLevel: "warning" });`;
  const { stderr } = spawn("deno", ["eval", "--config", projectPath("deno.json"), script]);
  assert.match(stderr, /^▲ \[WARNING\] [^]*loud/);
  assert.doesNotMatch(stderr, /quiet/);
});

Deno.test("a plugin's external is relative to the output only in the file namespace", async () => {
  using folder = project({ "a.js": `import "file"; import "plain"; import "asks"` });
  const path = folder.path("vendor/b.js");
  const plugins = plugin((build) => {
    build.onResolve({ filter: /^file$/ }, () => ({ path, namespace: "file", external: true }));
    build.onResolve({ filter: /^plain$/ }, () => ({ path, external: true }));
    build.onResolve({ filter: /^asks$/ }, async ({ kind }) => {
      assert.equal((await build.resolve("file", { kind })).path, path);
      return { external: true };
    });
  });
  const { metafile } = await folder.build({ plugins, metafile: true, write: false });
  assert.deepEqual(metafile.outputs["out/a.js"].imports.map(({ path }) => path), ["../vendor/b.js", path, "asks"]);
});

Deno.test("messages that onEnd adds to the result are completed", async () => {
  using folder = project({ "a.js": "" });
  const plugins = plugin((build) => build.onEnd(({ errors }) => void errors.push({ text: "Too large" }, "Bare")));
  const errors = await errorsOf(folder.build({ plugins }));
  assert.deepEqual(errors.map(({ text, location, notes }) => [text, location, notes]), [["Too large", null, []], [
    "Bare",
    null,
    [],
  ]]);
});

Deno.test("a value in define may have comments, trailing commas and single quotes", async () => {
  const define = { A: "1 /* one */", B: "// list\n[1, /* , */ '//,]', ]", C: `{ 'a': { "b": 2, }, }` };
  assert.deepEqual(await traceOutput("log(A, B, C)", { define }), [`1 [1,"//,]"] {"a":{"b":2}}`]);
  for (const A of ["[,]", "[1,,]", "1,", "/* open", "// none", "{ a: 1 }"]) {
    assert.throws(() => transformSync("A", { define: { A } }), /must be JSON or a name/, A);
  }
});

Deno.test("an empty string for a choice is the default", async () => {
  const blank = { format: "", platform: "", sourcemap: "", legalComments: "", charset: "", jsx: "" };
  assert.equal(transformSync("a( 1 )", { ...blank, loader: "", logLevel: "" }).code, "a(1);\n");
  using folder = project({ "a.js": "a(1)" });
  assert.deepEqual(await folder.outputs(blank), await folder.outputs({ format: undefined }));
});

Deno.test("all of a bundle shares an object from define, and CommonJS keeps its own module", async () => {
  const files = {
    "a.js":
      `import other from "./b.cjs"; STATE.count++; console.log(other.state === STATE, STATE.count, other.hot, module.hot)`,
    "b.cjs": "STATE.count++; sloppy = 1; module.exports = { state: STATE, hot: module.hot }",
  };
  const define = { STATE: `{ "count": 0 }`, UNUSED: `["unused"]`, "module.hot": "true" };
  for (const minify of [false, true]) {
    const { printed, code } = await bundleAndRun(files, { define, minify, format: "cjs" });
    assert.equal(printed, "true 2 undefined true");
    assert.doesNotMatch(code, /unused/);
  }
});

Deno.test("a bare import of data warns, and one of a stylesheet does not", async () => {
  const imported = { "b.json": "{}", "c.txt": "", "d.css": "a { top: 0 }", "e.module.css": ".a { top: 0 }" };
  using folder = project({ "a.js": Object.keys(imported).map((name) => `import "./${name}"`).join("\n"), ...imported });
  const { warnings } = await folder.build({ write: false });
  assert.deepEqual(warnings.map(({ id, location }) => `${id} ${location.line}`), [
    "ignored-bare-import 1",
    "ignored-bare-import 2",
  ]);
});

Deno.test("each build in watch mode is between the lines that editors wait for", () => {
  using folder = project({ "a.js": "let a = ;" });
  const script = `import { context } from ${JSON.stringify(projectPath("mod.ts"))};
    const onEnd = ({ errors }) => void (errors.length > 0 ? Deno.writeTextFileSync("a.js", "mended()") : builder.dispose());
    const plugins = [{ name: "editor", setup: (build) => build.onEnd(onEnd) }];
    const builder = await context({ entryPoints: ["a.js"], outfile: "b.js", logLevel: "info", plugins });
    await builder.watch();`;
  const { stderr } = spawn("deno", ["eval", "--config", projectPath("deno.json"), script], { cwd: folder.root });
  const [started, finished] = ["[watch] build started", "[watch] build finished"];
  const read = stderr.match(/^(?:\[watch\] build \w+|✘ \[ERROR\]| {4}\S+:$)/gm);
  assert.deepEqual(read, [started, "✘ [ERROR]", "    a.js:1:8:", finished, started, finished]);
});

const FILES = {
  "main.js":
    `import { used } from "./barrel.js"; import "./empty.js"; import "./unused.js"; import("outside"); used();`,
  "barrel.js": `export * from "./used.js"`,
  "used.js": "export function used() { go() }",
  "unused.js": "export const unused = 1",
  "empty.js": "",
  "style.css": `@import "./empty.css"; a { background: url(./dot.svg), url(data:a/b,c) }`,
  "empty.css": "",
  "dot.svg": "<svg/>",
};

const BUILDS = {
  bundled: { external: ["outside"] },
  converted: { bundle: false },
  "left in its format": { bundle: false, format: undefined },
};

for (const [name, options] of Object.entries(BUILDS)) {
  Deno.test({
    name: `the metafile has esbuild's inputs and imports for what is ${name}`,
    sanitizeResources: false,
    sanitizeOps: false,
    async fn() {
      using folder = project(FILES);
      const all = {
        entryPoints: ["main.js", "style.css"],
        loader: { ".svg": "dataurl" },
        metafile: true,
        write: false,
        ...options,
      };
      const mapped = (record, pick) =>
        Object.fromEntries(Object.entries(record).map(([path, each]) => [path, pick(each)]));
      const outline = ({ metafile }) => [
        mapped(metafile.inputs, ({ imports }) => imports),
        mapped(metafile.outputs, ({ imports, inputs }) => [imports, Object.keys(inputs).sort()]),
      ];
      assert.deepEqual(outline(await folder.build(all)), outline(await esbuild.build(folder.options(all))));
    },
  });
}
