import assert from "node:assert/strict";
import { bundleAndRun } from "../support/project.js";
import { assertPrints, buildAndRun } from "./support.js";

const ONE = `import { one } from "./b.js"; console.log(one);`;

Deno.test("unused names in a destructuring are dropped", async () => {
  const libraries = [
    `export const { one, two } = { one: 1, two: () => "UNUSED" };`,
    `export const [one, , two] = [1, "UNUSED", ["UNUSED"]];`,
    `import * as c from "./c.js"; export const { one, two } = c;`,
  ];
  for (const library of libraries) {
    const files = { "a.js": ONE, "b.js": library, "c.js": `export const one = 1, two = "UNUSED";` };
    assert.doesNotMatch((await assertPrints(files, "1")).code, /UNUSED/);
  }
});

Deno.test("a destructuring that can be observed stays", async () => {
  const library = `export const { one, two } = { one: 1, get two() { console.log("read"); } };`;
  await assertPrints({ "a.js": ONE, "b.js": library }, "read | 1");
  await assertPrints({ "a.js": ONE, "b.js": `export var [two, one] = [2, two];` }, "undefined");
  const named = { "a.js": `const [f] = [() => {}], { g: h } = { g: () => {} }; console.log(f.name + "," + h.name);` };
  assert.equal((await bundleAndRun(named)).printed, ",g");
});

const VALUES = {
  "a.js": `import { b } from "./b.js"; import { c } from "./c.js"; console.log(b.length + c.length);`,
  "b.js": `export const b = [1];`,
  "c.js": `export let c = [2];`,
};

Deno.test("declarations are joined across modules", async () => {
  for (const format of ["esm", "iife", "cjs"]) {
    const { code, printed } = await bundleAndRun(VALUES, { minify: true, format });
    assert.equal(printed, "2");
    assert.match(code, /var \w=\[1\],\w=\[2\];console/);
  }
});

Deno.test("variables that nothing reads share a name, unless another chunk does", async () => {
  const shared =
    `export const a = console.log("a"), b = console.log("b"), c = [console.log("c")], d = console.log("d");`;
  const files = {
    "one.js": `import "./shared.js";`,
    "two.js": `import { c } from "./shared.js"; console.log(c.length);`,
  };
  const options = { minify: true, splitting: true, entryPoints: ["one.js", "two.js"] };
  const { printed, outputs } = await buildAndRun({ ...files, "shared.js": shared }, options, ["out/two.js"]);
  assert.deepEqual(printed, ["a | b | c | d | 1"]);
  assert.match(Object.values(outputs).join(), /(\w)=console.log\("a"\),\1=console.log\("b"\)/);
});
