import assert from "node:assert/strict";
import { buildAndRun } from "../link/support.js";
import { project } from "../support/project.js";
import { errorsOf } from "../support/run.js";

const COUNTER = `let count = 0; export const next = () => ++count;`;

const LAZY_TWINS = {
  "main.js": `const left = await import("./left/counter.js"), right = await import("./right/counter.js");
    console.log(left.next(), left.next(), right.next());`,
  "left/counter.js": COUNTER,
  "right/counter.js": COUNTER,
};

const SHARED_TWINS = {
  "main.js": `import { next as left } from "./left.js"; import { next as right } from "./right.js";
    console.log(left(), left(), right(), (await import("./one.js")).default(), (await import("./two.js")).default());`,
  "left.js": COUNTER,
  "right.js": COUNTER,
  "one.js": `export { next as default } from "./left.js";`,
  "two.js": `export { next as default } from "./right.js";`,
};

const WORKER_TWINS = {
  "main.js": `new SharedWorker(new URL("./left/job.js", import.meta.url));
    new SharedWorker(new URL("./right/job.js", import.meta.url));`,
  "left/job.js": "onconnect = console.log;",
  "right/job.js": "onconnect = console.log;",
};

const SPLIT = { splitting: true, minify: true };

Deno.test("chunks with the same text stay apart under any template with a hash", async () => {
  for (const chunkNames of ["[name]-[hash]", "[hash]", "[hash]/part"]) {
    const options = { ...SPLIT, chunkNames };
    assert.deepEqual((await buildAndRun(LAZY_TWINS, options, ["out/main.js"])).printed, ["1 2 1"]);
    assert.deepEqual((await buildAndRun(SHARED_TWINS, options, ["out/main.js"])).printed, ["1 2 1 3 2"]);
  }
});

Deno.test("chunks with the same text and the same path are refused", async () => {
  for (const files of [LAZY_TWINS, SHARED_TWINS, WORKER_TWINS]) {
    using folder = project(files);
    const errors = await errorsOf(folder.build({ ...SPLIT, chunkNames: "[name]" }));
    assert.match(errors[0].text, /Two different outputs would be written/);
  }
});

Deno.test("the names of twin chunks do not depend on the folder", async () => {
  using first = project(SHARED_TWINS);
  using second = project(SHARED_TWINS);
  assert.deepEqual(await first.outputs(SPLIT), await second.outputs({ ...SPLIT, absPaths: ["code"] }));
});

Deno.test("[dir] starts with a slash", async () => {
  using folder = project({ "top.js": "", "pages/home.js": "" });
  const outputs = await folder.outputs({ entryPoints: ["top.js", "pages/home.js"], entryNames: "site[dir]/[name]" });
  assert.deepEqual(Object.keys(outputs), ["out/site/top.js", "out/site/pages/home.js"]);
});
