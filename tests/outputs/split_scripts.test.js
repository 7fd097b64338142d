import assert from "node:assert/strict";
import { buildAndRun } from "../link/support.js";
import { served } from "../serve/support.js";
import { browserTest } from "../support/chromium.js";

const COUNT = `export let count = 0; export function add() { count++; return this === undefined; }`;

Deno.test("bindings are live across the chunks of scripts, and functions get no this", async () => {
  const files = {
    "a.js": `import { count, add } from "./count.js"; import * as all from "./count.js";
      import("./late.js").then((late) => console.log(add(), all.add(), { count }.count, late[Symbol.toStringTag]));`,
    "late.js": `import { add } from "./count.js"; const exports = await 1, Object = add("IN_LATE"); export { Object };`,
    "count.js": COUNT,
  };
  for (const format of ["cjs", "iife"]) {
    for (const minify of [false, true]) {
      const { printed, outputs } = await buildAndRun(files, { splitting: true, format, minify }, ["out/a.js"]);
      assert.deepEqual(printed, ["true true 3 Module"]);
      assert.doesNotMatch(outputs["out/a.js"], /IN_LATE/);
    }
  }
});

Deno.test("a cjs entry has its exports, and knows if it is the main module, from a shared chunk too", async () => {
  const files = {
    "a.js": `export * from "./count.js"; export * from "./old.cjs"; console.log("a", import.meta.main);`,
    "b.js": `import { add } from "./a.js"; add(); console.log("b", import.meta.main);`,
    "count.js": COUNT,
    "old.cjs": `exports.old = "old";`,
    "use.cjs": `const a = require("./out/a.js"); require("./out/b.js"); console.log(a.count, a.old);`,
  };
  const options = { entryPoints: ["a.js", "b.js"], splitting: true, format: "cjs", publicPath: "/static" };
  const { printed } = await buildAndRun(files, options, ["out/a.js", "out/b.js", "use.cjs"]);
  assert.deepEqual(printed, ["a true", "a false | b true", "a false | b false | 1 old"]);
});

Deno.test("an iife entry that loads no chunk has no loader", async () => {
  const { outputs } = await buildAndRun({ "a.js": `console.log(1);` }, { splitting: true, format: "iife" }, []);
  assert.doesNotMatch(outputs["out/a.js"], /__chunks/);
});

const SITE = {
  "app.js": `import { count, add } from "./count.js";
    add();
    const load = () => import("./late.js").then(({ url }) => count + " " + url.pathname, () => "failed");
    if (typeof document === "object") globalThis.load = load;
    else onmessage = async () => postMessage(await load());`,
  "other.js": `import { add } from "./count.js"; add(); globalThis.hasRun = true;`,
  "late.js": `import { add } from "./count.js"; add(); export const url = new URL("./file.txt", import.meta.url);`,
  "count.js": COUNT,
  "file.txt": "",
  "www/deep/index.html": `<script src="../js/app.js"></script><script src="../js/other.js"></script>`,
};

browserTest("iife chunks load once on a page, again after a failure, and in a worker", async (browser) => {
  const entryPoints = ["app.js", "other.js"];
  const options = { entryPoints, outdir: "www/js", splitting: true, format: "iife", minify: true };
  await using site = await served(SITE, { servedir: "www" }, { ...options, chunkNames: "parts/[name]-[hash]" });
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${site.port}/deep/`);
  await page.waitForFunction("globalThis.load && globalThis.hasRun");
  await page.route("**/late-*", (route) => route.abort(), { times: 1 });
  assert.equal(await page.evaluate("load()"), "failed");
  for (const result of await page.evaluate("Promise.all([load(), load()])")) {
    assert.match(result, /^3 \/js\/file-\w+\.txt$/);
  }
  const answer = await page.evaluate(`new Promise((resolve) => {
    const worker = new Worker("../js/app.js");
    worker.onmessage = ({ data }) => resolve(data);
    worker.postMessage("at once");
  })`);
  assert.match(answer, /^2 \/js\/file-\w+\.txt$/);
});
