// The names that one of Node's module systems has, in an output of the other.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { transform } from "../../mod.ts";
import { project } from "../support/project.js";
import { node, printedBy } from "./support.js";

const COMMONJS = { format: "cjs", platform: "node" };
const MODULE = { format: "esm", platform: "node" };

Deno.test("import.meta has the output file's values in cjs, however it is read", async () => {
  using folder = project({
    "a.js": `import { fileURLToPath } from "node:url";
      const __filename = fileURLToPath(import.meta.url), __dirname = "own", require = 0, key = "dirname";
      const { url, filename } = import.meta, read = (meta, __filename) => meta.filename;
      console.log(url, filename, __filename, read(import.meta), import.meta?.dirname, import.meta[key], __dirname, require);`,
  });
  const [file, out] = [folder.path("out/a.cjs"), folder.path("out")];
  for (const more of [{}, { minify: true }, { target: "es5" }, { bundle: false }]) {
    const expected = [pathToFileURL(file), file, file, file, out, out, "own", 0].join(" ");
    assert.equal(await printedBy(folder, { ...COMMONJS, ...more }), expected);
  }
});

Deno.test("each chunk and each preserved module has its own path", async () => {
  using folder = project({
    "a.js":
      `import { basename } from "node:path"; import("./deep/late.js").then(({ paths }) => console.log(paths.map((path) => basename(path)).join()));`,
  });
  const layouts = [[{ splitting: true, chunkNames: "deep/[name]" }], [{ preserveModules: true }]].flat();
  for (const [options, names, extension] of [[COMMONJS, "import.meta.", "cjs"], [MODULE, "__", "mjs"]]) {
    folder.write({ "deep/late.js": `export const paths = [${names}dirname, ${names}filename];` });
    for (const layout of layouts) {
      assert.equal(await printedBy(folder, { ...options, ...layout }), `deep,late.${extension}`);
    }
  }
});

Deno.test("a function that a cycle calls early has the path too", async () => {
  using folder = project({ "a.js": `import "./b.js";`, "c.js": `import { own } from "./b.js"; console.log(own());` });
  for (const [options, name] of [[COMMONJS, "import.meta.dirname"], [MODULE, "__dirname"]]) {
    folder.write({ "b.js": `import "./c.js"; export function own() { return ${name}; }` });
    for (const preserveModules of [false, true]) {
      assert.equal(await printedBy(folder, { ...options, preserveModules }), folder.path("out"));
    }
  }
});

Deno.test("define comes first, and a key that cjs lacks is a warning", async () => {
  using folder = project({ "a.js": `console.log(import.meta.url, __dirname, typeof import.meta.dirname);` });
  const define = { "import.meta.url": `"url"`, __dirname: `"folder"` };
  for (const options of [COMMONJS, MODULE]) {
    assert.equal(await printedBy(folder, { ...options, define }), "url folder string");
  }
  const { warnings } = await transform(`import.meta.resolve("a"); import.meta.url`, COMMONJS);
  assert.deepEqual(warnings.map(({ id, location }) => [id, location.column]), [["empty-import-meta", 0]]);
});

const USES_PATHS = `function inner(__ownFolder, __ownFile) { return { __dirname, __filename }; }
  console.log(Object.values(inner()).join(" "), require.resolve("./near.cjs"), require("./near.cjs"));`;

Deno.test("CommonJS has its paths and its require in esm", async () => {
  using folder = project({ "a.cjs": USES_PATHS, "out/near.cjs": `module.exports = "near"` });
  const expected = [...["out", "out/a.mjs", "out/near.cjs"].map(folder.path), "near"].join(" ");
  for (const more of [{}, { minify: true }, { target: "node14" }]) {
    assert.equal(await printedBy(folder, { ...MODULE, external: ["./near.cjs"], ...more }), expected);
  }
  // There, Node has globals of these names.
  assert.equal(node(folder, "-e", `import("./out/a.mjs")`), expected);
  assert.equal(await printedBy(folder, { ...MODULE, bundle: false }), expected);
});

Deno.test("a banner may declare the names itself", async () => {
  using folder = project({ "a.cjs": `console.log(__dirname, __filename, require("node:path").sep);` });
  const own = folder.path("out/a.mjs");
  for (
    const [js, printed] of [
      [`const __dirname = "d", __filename = "f", require = () => 0;`, "d f /"],
      [`import { fileURLToPath as __fileURLToPath } from "url"; const __dirname = "d", __require = 0;`, `d ${own} /`],
      [`globalThis.__dirname = "d";`, `d ${own} /`],
      [
        `import { fileURLToPath } from "url"; import { dirname } from "path"; // __dirname`,
        `${folder.path("out")} ${own} /`,
      ],
    ]
  ) {
    for (const minify of [false, true]) {
      assert.equal(await printedBy(folder, { ...MODULE, banner: { js }, minify }), printed);
    }
  }
});

Deno.test("an ES module that asks for the names is told the truth, and its own variables stay", async () => {
  using folder = project({
    "a.mjs": `import "./old.cjs"; import "./own.mjs"; console.log(typeof __dirname, typeof __filename);`,
    "old.cjs": `console.log(typeof __dirname, typeof __filename);`,
    "own.mjs": `const __dirname = [1]; console.log(__dirname);`,
  });
  assert.equal(await printedBy(folder, MODULE), node(folder, "a.mjs"));
  assert.doesNotMatch((await folder.outputs({ platform: "browser" }))["out/a.js"], /node:/);
});
