import assert from "node:assert/strict";
import { SourceMapConsumer } from "source-map-js";
import { link, lower, mangle, parse, print, transformSync } from "../../core.ts";
import { project } from "../support/project.js";
import { trace } from "../support/run.js";

const SOURCE =
  `enum Size { Small = 2 } class Box { #size: number = Size.Small ** 3; get size() { return this?.#size ?? 0 } }
  (async () => { const { a, ...rest } = { a: 1, b: await new Box().size }; log(a, rest) })();`;

Deno.test("the stages compose into what transform gives", async () => {
  const options = { loader: "ts", target: "es2015" };
  const parsed = parse(SOURCE, options);
  const before = JSON.stringify(parsed.ast);
  for (const snapshot of [parsed, lower(parsed), mangle(parsed), mangle(lower(parsed))]) {
    assert.deepEqual(await trace(print(snapshot).code), [`1 {"b":8}`]);
  }
  assert.equal(print(lower(parsed)).code, transformSync(SOURCE, options).code);
  assert.equal(JSON.stringify(parsed.ast), before);
});

Deno.test("a stage's failure has located errors", () => {
  assert.throws(
    () => parse("let let", { sourcefile: "x.js" }),
    (failure) => failure.errors[0].location.file === "x.js",
  );
  assert.throws(() => lower(parse("await a; export {}"), { target: "es5" }), /Lower failed/);
  assert.throws(() => parse("", { mangleProps: /_/ }), /needs transform\(\) or build\(\)/);
  assert.throws(() => print({ ast: {} }), /Expected a snapshot/);
});

const modulesOf = (files) =>
  Object.entries(files).map(([sourcefile, text]) => parse(text, { sourcefile, loader: "default" }));

Deno.test("link bundles modules in memory, with a source map", async () => {
  const { chunks: [chunk] } = link(
    modulesOf({
      "src/main.ts":
        `import { twice } from "../lib/maths.js"; import data from "data.json"; log(twice(data.n as number) ** 2)`,
      "lib/maths.js": `export const unused = "UNUSED";\nexport function twice(n) { return n * 2 }`,
      "data.json": `{ "n": 3 }`,
    }),
    { format: "iife", target: "es2015", sourcemap: true },
  );
  const { code, map } = print(chunk);
  assert.deepEqual(await trace(code), ["36"]);
  assert.doesNotMatch(code, /UNUSED|\*\*/);
  assert.deepEqual([chunk.name, chunk.entryPoint, chunk.modules], ["main.js", "src/main.ts", [
    "lib/maths.js",
    "data.json",
    "src/main.ts",
  ]]);
  assert.ok(new SourceMapConsumer(JSON.parse(map)).sources.includes("lib/maths.js"));
});

Deno.test("link splits, and its chunks import each other by name", () => {
  const { chunks } = link(
    modulesOf({
      "main.js": `import { n } from "./shared.js"; console.log(n, (await import("./lazy.js")).default)`,
      "lazy.js": `import { n } from "./shared.js"; export default n + 1`,
      "shared.js": `export const n = Math.sign(5)`,
    }),
    { splitting: true },
  );
  using folder = project({
    "package.json": `{ "type": "module" }`,
    ...Object.fromEntries(chunks.map((chunk) => [chunk.name, print(chunk).code])),
  });
  assert.equal(folder.run("main.js"), "1 2");
});

Deno.test("link says which module is missing", () => {
  const modules = modulesOf({ "main.js": `import "./utils.js"`, "util.js": "" });
  assert.throws(() => link(modules), (failure) => /"util\.js"/.test(failure.errors[0].notes[0].text));
  assert.match(print(link(modules, { resolve: () => null }).chunks[0]).code, /import "\.\/utils\.js"/);
});
