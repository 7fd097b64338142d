import assert from "node:assert/strict";
import { project } from "../support/project.js";

async function metafileOf(files, options) {
  using folder = project(files);
  return (await folder.build({ metafile: true, write: false, ...options })).metafile;
}

const pathsOf = ({ imports }) => imports.map(({ path, kind }) => `${kind} ${path}`);

Deno.test("metafile: a file that is not bundled still has its format, imports and exports", async () => {
  const { inputs, outputs } = await metafileOf({
    "a.ts": `import b from "./b.js"; import type T from "t"; export { b as z }; export const a = import("c")`,
  }, { bundle: false, format: undefined });
  assert.equal(inputs["a.ts"].format, "esm");
  assert.deepEqual(outputs["out/a.js"].exports, ["a", "z"]);
  assert.deepEqual(pathsOf(outputs["out/a.js"]), ["import-statement ./b.js", "dynamic-import c"]);
});

Deno.test("metafile: a pattern imports the files that it matches, and is no input", async () => {
  const { inputs, outputs } = await metafileOf({ "a.js": "import(`./l/${x}.js`)", "l/en.js": "go()" });
  assert.deepEqual(Object.keys(inputs).sort(), ["a.js", "l/en.js"]);
  assert.deepEqual(Object.keys(outputs["out/a.js"].inputs).sort(), ["a.js", "l/en.js"]);
  assert.deepEqual(pathsOf(inputs["a.js"]), ["dynamic-import l/en.js"]);
});

Deno.test("metafile: an injected file is imported once, by the path that was given", async () => {
  const { inputs } = await metafileOf({ "a.js": "go(X)", "i.js": "export let X = 1" }, { inject: ["./i.js"] });
  assert.deepEqual(inputs["a.js"].imports, [{ path: "i.js", kind: "import-statement", original: "./i.js" }]);
});

Deno.test("metafile: a file with and without attributes is two inputs", async () => {
  const { inputs } = await metafileOf({
    "a.js": `import b from "./b.json" with { type: "json" }; import c from "./b.json"; go(b, c)`,
    "b.json": "{}",
  });
  assert.deepEqual(Object.keys(inputs).sort(), ["a.js", "b.json", "b.json with { type: 'json' }"]);
  assert.deepEqual(inputs["a.js"].imports[0].with, { type: "json" });
});
