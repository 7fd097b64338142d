// `require()` of the package, in loaders that cannot require an ES module.
import assert from "node:assert/strict";
import { buildCommonJs } from "../../tools/build_commonjs.ts";
import { consumer } from "../install/support.js";
import { installBuilt } from "../support/packaging.js";
import { project } from "../support/project.js";
import { packagePath, projectPath, spawn } from "../support/run.js";

const USES = `
  const assert = require("node:assert");
  const esbuild = require("esbuild");
  module.exports = async () => {
    assert.equal(esbuild.transformSync("a as B", { loader: "ts" }).code, "a;\\n");
    assert.equal(esbuild.transformSync(Buffer.from("a( 1 )")).code, "a(1);\\n");
    assert.equal(require("esbuild/core").transformSync("a( 1 )").code, "a(1);\\n");
    assert.throws(() => esbuild.transformSync("a("), /Transform failed/);
    const options = { bundle: true, minify: true, sourcemap: true, outdir: "out", entryNames: "[name]-[hash]", logLevel: "silent" };
    const script = ({ outputFiles }) => outputFiles.find(({ path }) => path.endsWith(".js")).text;
    assert.match(script(esbuild.buildSync({ ...options, entryPoints: ["src/main.ts"], write: false })), /console.log/);
    assert.match(script(await esbuild.build({ ...options, entryPoints: ["src/index.html"], write: false })), /console.log/);
    assert.throws(() => esbuild.buildSync({ ...options, entryPoints: ["absent.js"] }), /Could not resolve/);
    esbuild.buildSync({ entryPoints: ["src/half.ts"], outfile: "out/half.js", format: "cjs" });
    assert.equal(require("./out/half.js").half, 21);
  };`;

const SOURCES = consumer("esbuild");
const FILES = {
  ...SOURCES,
  "package.json": JSON.stringify({ jest: { cacheDirectory: "cache", transform: { "\\.ts$": "./transformer.js" } } }),
  "uses.js": USES,
  "transformer.js":
    `exports.process = (text) => require("esbuild").transformSync(text, { loader: "ts", format: "cjs" })`,
  "uses.test.js": `test("the API", require("./uses.js"), 100000);
    test("a transformer", () => expect(require("./src/half.ts").half).toBe(21));`,
  "threads.mjs": SOURCES["threads.mjs"].replace(
    /import .*/,
    `const { context } = process.getBuiltinModule("node:module").createRequire(import.meta.url)("esbuild");`,
  ),
};

Deno.test("the package can be required", async (test) => {
  using folder = project(FILES);
  await installBuilt(folder, "esbuild");
  await buildCommonJs(projectPath(""), folder.path("node_modules/esbuild/dist"));
  const node = (...words) => {
    const { status, stdout, stderr } = spawn("node", words, { cwd: folder.root, env: { BUNDLER_THREADS: "2" } });
    assert.equal(status, 0, stderr);
    return stdout.trimEnd();
  };
  await test.step("by a Node that cannot require ES modules", () => {
    node("--no-experimental-require-module", "--eval", `require("./uses.js")()`);
    assert.equal(node("--no-experimental-require-module", "threads.mjs"), "200 shared");
  });
  await test.step("by a Node that can, which gets the copy that it imports", () => {
    assert.equal(
      node("--eval", `import("esbuild").then(({ build }) => console.log(build === require("esbuild").build))`),
      "true",
    );
  });
  await test.step("by Jest, in a test and in a transformer", () => {
    node(packagePath("jest/bin/jest.js"), "--runInBand", "--no-watchman");
  });
});
