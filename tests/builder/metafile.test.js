import assert from "node:assert/strict";
import esbuild from "esbuild";
import { analyzeMetafile, analyzeMetafileSync } from "../../mod.ts";
import { project } from "../support/project.js";

const FILES = {
  "src/main.js": `import { n } from "./n.js"; import "./a.css"; import logo from "./logo.png"; import x from "outside";
    import data from "./data.json" with { type: "json" }; export const all = [n, logo, x, data, require("./old.cjs"), import("./lazy.js")];`,
  "src/n.js": "export const n = Math.random()",
  "src/old.cjs": "module.exports = 1",
  "src/lazy.js": "export default 'é'",
  "src/data.json": "[1]",
  "src/a.css": `@import "./b.css"; a { background: url(logo.png) }`,
  "src/b.css": "b { top: 0 }",
  "src/logo.png": "png",
};
const OPTIONS = {
  metafile: true,
  write: false,
  external: ["outside"],
  loader: { ".png": "file" },
  assetNames: "[name]",
  sourcemap: true,
};

Deno.test({
  name: "the metafile says what esbuild's says",
  sanitizeResources: false,
  sanitizeOps: false,
  async fn() {
    using folder = project(FILES);
    const { metafile, outputFiles } = await folder.build(OPTIONS);
    const { metafile: expected } = await esbuild.build(folder.options(OPTIONS));
    const sorted = (items) => items.map((item) => JSON.stringify(item, Object.keys(item).sort())).sort();
    const inputs = ({ inputs }) =>
      Object.fromEntries(
        Object.entries(inputs).map(([path, input]) => [path, { ...input, imports: sorted(input.imports) }]),
      );
    assert.deepEqual(inputs(metafile), inputs(expected));
    const outputs = ({ outputs }) =>
      Object.fromEntries(
        Object.entries(outputs).map((
          [path, { imports, exports = [], entryPoint, cssBundle }],
        ) => [path, { imports: sorted(imports), exports, entryPoint, cssBundle }]),
      );
    assert.deepEqual(outputs(metafile), outputs(expected));

    for (const file of outputFiles) {
      assert.equal(metafile.outputs[file.path.slice(folder.root.length + 1)].bytes, file.contents.length);
    }
    const { sources } = JSON.parse(outputFiles.find(({ path }) => path.endsWith("main.js.map")).text);
    for (const source of sources) {
      assert.ok(metafile.outputs["out/main.js"].inputs[source.replace("../", "")].bytesInOutput > 0, source);
    }
  },
});

Deno.test("absPaths makes paths absolute where it says", async () => {
  using folder = project({ "a.js": "if (x === NaN) go()" });
  const pathsWith = async (absPaths) => {
    const { metafile, warnings, outputFiles } = await folder.build({ absPaths, metafile: true, write: false });
    return [/\/\/ (.*)/.exec(outputFiles[0].text)[1], warnings[0].location.file, Object.keys(metafile.inputs)[0]];
  };
  assert.deepEqual(await pathsWith(["code"]), [folder.path("a.js"), "a.js", "a.js"]);
  assert.deepEqual(await pathsWith(["log", "metafile"]), ["a.js", folder.path("a.js"), folder.path("a.js")]);
});

Deno.test("the analysis lists inputs by size, and says why they are there", async () => {
  using folder = project({
    "a.js": `import "./b.js"`,
    "b.js": `import "./c.js"; go()`,
    "c.js": `go("${"x".repeat(2000)}")`,
  });
  const { metafile } = await folder.build({ metafile: true, write: false });
  assert.match(await analyzeMetafile(metafile), /out\/a\.js +2\.\d kB +100\.0%\n +├ c\.js +2\.0 kB .*\n +└ b\.js/);
  assert.match(analyzeMetafileSync(JSON.stringify(metafile), { verbose: true }), /c\.js.*\n +← b\.js\n +← a\.js\n/);
});
