import assert from "node:assert/strict";
import { assertPrints, buildAndRun, failuresOf } from "./support.js";

const SPLIT = { entryPoints: ["a.js", "b.js"], splitting: true };
const BOTH = ["out/a.js", "out/b.js"];

Deno.test("shared modules run in each entry's order", async () => {
  const { printed } = await buildAndRun(
    {
      "a.js":
        `import "./set.js"; import "./one.js"; import { has } from "./test.js"; import "./two.js"; console.log(has);`,
      "b.js": `import "./two.js"; import "./one.js"; import { has } from "./test.js"; console.log(has);`,
      "set.js": `globalThis.Feature = {};`,
      "test.js": `export const has = typeof Feature !== "undefined";`,
      "one.js": `console.log(1);`,
      "two.js": `console.log(2);`,
    },
    SPLIT,
    BOTH,
  );
  assert.deepEqual(printed, ["1 | 2 | true", "2 | 1 | false"]);
});

Deno.test("nothing is wrapped for modules without effects, or for an order that holds anyway", async () => {
  const { printed, outputs } = await buildAndRun(
    {
      "a.js":
        `import "./first.js"; import "./own.js"; import { a, shared } from "./barrel.js"; console.log(a(), new shared().n);`,
      "b.js": `import "./first.js"; import { b, shared } from "./barrel.js"; console.log(b(), new shared().n);`,
      "first.js": `console.log("first");`,
      "own.js": `console.log("own");`,
      "barrel.js": `export * from "./for_a.js"; export * from "./for_b.js"; export * from "./shared.js";`,
      "for_a.js": `export const a = () => "only a";`,
      "for_b.js": `export const b = () => "only b";`,
      "shared.js": `export class shared { n = 1; }`,
    },
    SPLIT,
    BOTH,
  );
  assert.deepEqual(printed, ["first | own | only a 1", "first | only b 1"]);
  assert.doesNotMatch(Object.values(outputs).join(), /__lazy/);
  assert.match(outputs["out/a.js"], /only a/);
});

Deno.test("an external runs before the chunk that is imported after it", async () => {
  const { printed } = await buildAndRun(
    {
      "a.js": `import "far"; import "./shared.js";`,
      "b.js": `import "./shared.js";`,
      "shared.js": `console.log("shared");`,
      "node_modules/far/index.js": `console.log("far");`,
    },
    { ...SPLIT, external: ["far"] },
    ["out/a.js"],
  );
  assert.deepEqual(printed, ["far | shared"]);
});

Deno.test("import() of a chunk gives CommonJS exports too, and helpers exist once", async () => {
  const { printed, outputs } = await buildAndRun(
    {
      "a.js":
        `const [c, d] = [await import("./c.cjs"), await import("./d.js")]; console.log(c.n, c.default.n, d.n, d.own);`,
      "b.js": `console.log(require("./e.cjs"));`,
      "c.cjs": `exports.n = 1;`,
      "d.js": `export * from "./c.cjs"; export const own = 2;`,
      "e.cjs": `module.exports = 3;`,
    },
    SPLIT,
    BOTH,
  );
  assert.deepEqual(printed, ["1 1 1 2", "3"]);
  assert.equal(Object.values(outputs).join().match(/function __commonJS/g).length, 1);
});

Deno.test("an edit in one chunk leaves the others as they were", async () => {
  const outputsWith = async (code) =>
    (await buildAndRun(
      {
        "a.js": `import { n } from "./shared.js"; ${code}`,
        "b.js": `import { n } from "./shared.js"; let own = [n]; console.log(own, own);`,
        "shared.js": `export const n = [];`,
      },
      { ...SPLIT, minify: true },
      [],
    )).outputs;
  const before = await outputsWith(`console.log(n);`);
  const after = await outputsWith(`let own = [n], more = [own]; console.log(own, more, more, more);`);
  assert.deepEqual({ ...before, "out/a.js": "" }, { ...after, "out/a.js": "" });
});

Deno.test("a chunk cannot be loaded on demand by a target without import()", async () => {
  const [error] = await failuresOf({ "a.js": `import("./b.js");`, "b.js": "" }, {
    splitting: true,
    target: "chrome60",
  });
  assert.match(error, /^a.js:1:7 .*has no import\(\)/);
});

Deno.test("a chain of awaits stays inline", async () => {
  const { code } = await assertPrints({
    "a.js": `import "./first.js"; import { n } from "./b.js"; console.log(await n);`,
    "first.js": `console.log("first");`,
    "b.js": `export let n = 0; for await (const step of [1, 2]) n += step;`,
  }, "first | 3");
  assert.doesNotMatch(code, /__lazy/);
});

Deno.test("siblings do not wait, and a failure reaches only those who wait for it", async () => {
  const files = {
    "a.js": `import("./both.js").catch((error) => console.log(error)).then(() => import("./fails.js"))
      .catch((error) => console.log("again", error));`,
    "both.js": `import "./fails.js"; import "./fine.js"; console.log("never");`,
    "fails.js": `console.log("fails"); await 0; throw "failure";`,
    "fine.js": `console.log("fine"); await 0; console.log("fine ends");`,
  };
  for (const format of ["esm", "cjs", "iife"]) {
    await assertPrints(files, "fails | fine | fine ends | failure | again failure", { format });
  }
});

Deno.test("a using ends with its module", async () => {
  await assertPrints(
    {
      "a.js": `import { resource } from "./b.js"; console.log(resource.n);`,
      "b.js": `using resource = { n: 1, [Symbol.dispose]() { console.log("closed"); } }; export { resource };`,
    },
    "closed | 1",
    { target: "node20" },
  );
});

Deno.test("what cannot wait for a top-level await is an error", async () => {
  const files = {
    "a.js": `export * from "./b.js";`,
    "b.js": `export * from "./c.js";`,
    "c.js": `export const n = await 1;`,
  };
  for (const options of [{ format: "cjs" }, { format: "umd" }, { format: "iife", globalName: "A" }]) {
    assert.match((await failuresOf(files, options))[0], /^c.js:1:17 Top-level await cannot be used/);
  }
  assert.match((await failuresOf(files, { format: "iife", target: "es2016" }))[0], /^c.js:1:17 /);
  assert.match(
    (await failuresOf({ "main.js": `require("./a.js");`, ...files }))[0],
    /^main.js:1:8 require\(\) cannot load "a.js"/,
  );
});

Deno.test("an await in a dead branch makes nothing wait", async () => {
  await assertPrints(
    {
      "a.js": `console.log(require("./b.js").n);`,
      "b.js": `export const n = 1; if (false) await 0;`,
    },
    "1",
    { format: "cjs" },
  );
});

Deno.test("a failure reaches the members of its cycle that have already run, and no module below", async () => {
  await assertPrints({
    "main.js": `const report = (loading) => loading.then(() => "loaded", (error) => error).then(console.log);
      report(import("./first.js")).then(() => report(import("./second.js"))).then(() => report(import("./below.js")));`,
    "first.js": `import "./second.js"; throw "broken";`,
    "second.js": `import "./below.js"; import "./first.js"; console.log("second");`,
    "below.js": `console.log("below");`,
  }, "below | second | broken | broken | loaded");
});
