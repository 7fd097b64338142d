// The comments that outlive a build: licences, and those that other tools read.
import assert from "node:assert/strict";
import { transform } from "../../mod.ts";
import { project } from "../support/project.js";
import { trace } from "../support/run.js";

Deno.test("licences from packages are listed under the files that had them", async () => {
  using folder = project({
    "a.js": `import "left"; import "@scope/right"; import "./a.css"; /*! Ours */ log("a")`,
    "a.css": `@import "left/s.css";`,
    "node_modules/left/index.js": `import "deep"; /*! MIT */ log("left")`,
    "node_modules/left/s.css": "/*! Styles */ a { top: 0 }",
    "node_modules/left/node_modules/deep/index.js": `//! ISC\nlog("deep")`,
    "node_modules/@scope/right/index.js": `/*! MIT */ log("right")`,
  });
  const list = "/*! Ours */\n/*! From deep/index.js: */\n//! ISC\n" +
    "/*! From left/index.js, @scope/right/index.js: */\n/*! MIT */\n";
  const outputs = await folder.outputs();
  assert.equal(outputs["out/a.js"].slice(-list.length), list);
  assert.match(outputs["out/a.css"], /\/\*! From left\/s\.css: \*\/\n\/\*! Styles \*\/\n$/);
  assert.equal((await folder.outputs({ legalComments: "external" }))["out/a.js.LEGAL.txt"], list);
});

Deno.test("a file's name stays text in the list of licences", async () => {
  const path = "node_modules/a*/log(1)</script>.js";
  using folder = project({ "a.js": `import "./${path}"`, [path]: `/*! MIT */ log("only")` });
  const code = (await folder.outputs({ minify: true }))["out/a.js"];
  assert.deepEqual(await trace(code), ["only"]);
  assert.doesNotMatch(code, /<\/script/);
});

Deno.test("comments in new URL() and new Worker() are kept for the next tool", async () => {
  const source = `new Worker(/* one */ new URL(/* two */ path, import.meta.url), /* three */ options);`;
  assert.equal((await transform(source, { loader: "ts" })).code, source + "\n");
  assert.doesNotMatch((await transform(source, { minify: true })).code, /\/\*/);
  const { code } = await transform(`class URL { constructor(a) { log(a) } } new URL(// line\n1, /* end */)`);
  assert.deepEqual(await trace(code), ["1"]);
});
