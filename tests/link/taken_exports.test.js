import assert from "node:assert/strict";
import { project } from "../support/project.js";
import { assertPrints } from "./support.js";

const LIBRARY = `export const one = () => 1, other = "OTHER"; export function self() { return this.other; }`;

/** What the program prints, and whether the unused export is there. Splitting and loading must make no difference. */
async function outcome(main, files = { "b.js": LIBRARY }, more = {}) {
  const outcomes = [];
  for (const options of [{}, { splitting: true }, { minify: true }, { minify: true, splitting: true }]) {
    using folder = project({ "a.js": main, "package.json": `{ "type": "module" }`, ...files });
    const outputs = await folder.outputs({ ...options, ...more });
    assert.deepEqual(outputs, await folder.outputs({ ...options, ...more, lazyImports: false }));
    folder.write(outputs);
    outcomes.push([folder.run("out/a.js"), Object.values(outputs).join().includes("OTHER")]);
  }
  for (const each of outcomes) assert.deepEqual(each, outcomes[0]);
  return outcomes[0];
}

const NARROW = [
  `const { one, other } = await import("./b.js"); console.log(one());`,
  `const { one } = await import("./b.js"); console.log(one());`,
  `let one; ({ one } = await import("./b.js")); console.log(one());`,
  `console.log((await import("./b.js")).one());`,
  `function show() { console.log(b.one()); } const b = await import("./b.js"); show();`,
  `import("./b.js").then(({ one }) => console.log(one()));`,
  `import("./b.js").then(function (b) { console.log(b["one"]()); });`,
  `await import("./b.js"); console.log(1);`,
  `const [{ one }, b] = await Promise.all([import("./b.js"), import("./b.js")]); console.log(one() * b.one());`,
];

Deno.test("exports that an import() does not take are dropped", async () => {
  for (const main of NARROW) assert.deepEqual(await outcome(main), ["1", false], main);
});

const WIDE = [
  `const { one, ...rest } = await import("./b.js"); console.log(rest.other);`,
  `const { [globalThis.key ?? "other"]: value } = await import("./b.js"); console.log(value);`,
  `console.log((await import("./b.js")).self());`,
  `const b = await import("./b.js"); console.log(b.self?.());`,
  `const b = await import("./b.js"); console.log(b.self\`\`);`,
  `const b = await import("./b.js"); b.one(); console.log(Object.values(b)[1]);`,
  `const b = await import("./b.js"); b.one(); console.log(eval("b.other"));`,
  `import("./b.js").then(function ({ one }) { console.log(arguments[0].other); });`,
  `import("./b.js").then((...all) => console.log(all[0].other));`,
  `let one; console.log(({ one } = await import("./b.js")).other);`,
  `async function f() { const g = () => b.other; var b = await import("./b.js"); b.one(); console.log(g()); } f();`,
  `import * as b from "./b.js"; const { one } = await import("./b.js"); console.log(Object.values(b)[1]);`,
];

Deno.test("a namespace that may be used in other ways keeps every export", async () => {
  for (const main of WIDE) assert.deepEqual(await outcome(main), ["OTHER", true], main);
  assert.deepEqual(await outcome(NARROW[0], undefined, { treeShaking: false }), ["1", true]);
});

Deno.test("an export called then is still called", async () => {
  const files = { "b.js": `export const other = "OTHER"; export function then(give) { give({ one: this.other }); }` };
  assert.deepEqual(await outcome(`console.log((await import("./b.js")).one);`, files), ["OTHER", true]);
});

const KIT = {
  "node_modules/kit/package.json": `{ "type": "module", "main": "index.js", "sideEffects": false }`,
  "node_modules/kit/index.js":
    `export * from "./one.js"; export * from "./other.js"; export { self } from "./self.js";`,
  "node_modules/kit/one.js": `export function one() { return 1; }`,
  "node_modules/kit/other.js": `export const other = "OTHER";`,
  "node_modules/kit/self.js": `export function self() { return this.other; }`,
};

Deno.test("import() loads only what it takes of a package", async () => {
  const main = `console.log((await import("kit")).one());`;
  assert.deepEqual(await outcome(main, KIT), ["1", false]);
  assert.deepEqual(await outcome(`console.log((await import("kit")).self());`, KIT), ["OTHER", true]);
  using folder = project({ "a.js": main, ...KIT });
  const { metafile } = await folder.build({ metafile: true });
  assert.deepEqual(Object.keys(metafile.inputs).sort(), [
    "a.js",
    "node_modules/kit/index.js",
    "node_modules/kit/one.js",
  ]);
});

Deno.test("a lowered pattern with a rest element takes every export", async () => {
  const files = {
    "a.js": `(async () => { const { one, ...rest } = await import("./b.js"); console.log(one, rest.two); })();`,
    "b.js": `export const one = 1, two = 2;`,
  };
  await assertPrints(files, "1 2", { target: "es2017" });
});
