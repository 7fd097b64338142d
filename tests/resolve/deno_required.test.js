import assert from "node:assert/strict";
import { build, context } from "../../mod.ts";
import { tree } from "./support.js";

const FILES = {
  "deno.json": {},
  "main.ts": 'import "./imports.ts"; import "./requires.cjs";',
  "imports.ts": 'import "./either.js";',
  "requires.cjs": 'log(require("./either.js").name);',
  "either.js": 'if (typeof module === "object") module.exports = { name: "CommonJS" }; else log("module");',
};

const optionsFor = (folder) => ({ absWorkingDir: folder.root, entryPoints: ["main.ts"], bundle: true, write: false });

function logged({ outputFiles }) {
  const lines = [];
  new Function("log", outputFiles[0].text)((line) => lines.push(line));
  return lines;
}

/** Holds back one file until the load of `either.js`, which only the other can lead to, has ended. */
function holdingBack(filter) {
  const { promise, resolve } = Promise.withResolvers();
  const setup = (build) => {
    build.onLoad({ filter }, () => promise);
    build.onLoad({ filter: /either/ }, () => void setTimeout(resolve));
  };
  return { name: "hold back", setup };
}

Deno.test("a script that is imported and required is CommonJS, whichever reaches it first", async () => {
  using folder = tree(FILES);
  for (const late of [/imports\.ts$/, /requires\.cjs$/]) {
    assert.deepEqual(logged(await build({ ...optionsFor(folder), plugins: [holdingBack(late)] })), ["CommonJS"]);
  }
});

Deno.test("a rebuild follows a require that goes and comes back", async () => {
  using folder = tree(FILES);
  const builder = await context(optionsFor(folder));
  try {
    assert.deepEqual(logged(await builder.rebuild()), ["CommonJS"]);
    folder.write({ "requires.cjs": "" });
    assert.deepEqual(logged(await builder.rebuild()), ["module"]);
    folder.write({ "requires.cjs": FILES["requires.cjs"] });
    assert.deepEqual(logged(await builder.rebuild()), ["CommonJS"]);
  } finally {
    await builder.dispose();
  }
});

Deno.test("the deno condition is set only on request", async () => {
  using folder = tree({
    "deno.json": {},
    "package.json": { dependencies: { where: "1" } },
    "main.ts": 'import "where";',
    "node_modules/where/package.json": { version: "1.0.0", exports: { deno: "./deno.js", default: "./any.js" } },
    "node_modules/where/deno.js": 'log("deno");',
    "node_modules/where/any.js": 'log("any");',
  });
  assert.deepEqual(logged(await build(optionsFor(folder))), ["any"]);
  assert.deepEqual(logged(await build({ ...optionsFor(folder), conditions: ["deno"] })), ["deno"]);
});
