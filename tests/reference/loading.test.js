// Which calls of `require()` and `import()` bring a file into the bundle, and which may name one that is absent.
import assert from "node:assert/strict";
import { bundleAndRun, project } from "../support/project.js";

Deno.test("loading: a branch that cannot run brings in nothing", async () => {
  for (
    const source of [
      `if (false) require("absent")`,
      `if (!0); else import("absent")`,
      `0 && require("./b.js")`,
      `"a" === "b" ? require("absent") : 0`,
      `switch (1) { case 2: require("absent") }`,
    ]
  ) {
    using folder = project({ "a.js": source, "b.js": "bundled()" });
    assert.doesNotMatch((await folder.outputs())["out/a.js"], /bundled/, source);
  }
});

Deno.test("loading: a path may be made of constants", async () => {
  const { printed } = await bundleAndRun({
    "a.js": 'console.log(require("./" + MODE + ".js"), require(`./${MODE}.js`))',
    "fast.js": "module.exports = 1",
  }, { define: { MODE: `"fast"` } });
  assert.equal(printed, "1 1");
});

Deno.test("loading: code that expects a failure may name an absent file", async () => {
  const { printed } = await bundleAndRun({
    "a.js": `try { try { require("absent") } finally { console.log(1) } } catch { if (!Date) require("other") }
      import("absent").then(() => {}).catch(() => console.log(2))`,
  });
  assert.equal(printed, "1\n2");
});

Deno.test("loading: require.resolve() of what is not external is a warning", async () => {
  using folder = project({
    "a.js": `require.resolve("./b.js"); try { require.resolve("./b.js") } catch {}`,
    "b.js": "",
  });
  const { warnings } = await folder.build({ format: "cjs", write: false });
  assert.deepEqual(warnings.map(({ id }) => id), ["require-resolve-not-external"]);
});
