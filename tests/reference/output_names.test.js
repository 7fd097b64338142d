// Where each output goes, and the order in which a build lists them.
import assert from "node:assert/strict";
import { project } from "../support/project.js";
import { errorsOf } from "../support/run.js";

const GO = "go()";
const SPLIT = { splitting: true };
const PICTURES = { loader: { ".png": "file" } };

const CASES = {
  "a package is named as it was asked for": [
    { "node_modules/tool/index.js": GO },
    { entryPoints: ["tool"] },
    ["tool.js"],
  ],
  "a folder is named after itself, not its index file": [{ "src/index.ts": GO }, { entryPoints: ["./src"] }, [
    "src.js",
  ]],
  "a name that is all extension": [{ "src/.ts": GO }, {}, [".js"]],
  "a CSS module keeps its whole name": [{ "a.module.css": ".a { top: 0 }" }, { bundle: false }, ["a.module.css"]],
  "a file outside outbase stays inside outdir": [{ "b/y.js": GO }, { outbase: "a" }, ["_.._/b/y.js"]],
  "a chosen name stays inside outdir": [{ "a.js": GO }, { entryPoints: { "../z": "a.js" } }, ["_.._/z.js"]],
  "a chosen name goes through the template, and has no say in outbase": [
    { "a/x.js": GO, "b/c/y.js": GO },
    { entryPoints: [{ in: "a/x.js", out: "k/q.min" }, "b/c/y.js"], entryNames: "[ext]/[dir]/[name]-[hash]" },
    ["js/k/q.min-#.js", "js/y-#.js"],
  ],
  "a script and a stylesheet may share a chosen name": [
    { "x.js": GO, "y.css": "a { top: 0 }" },
    { entryPoints: [{ in: "x.js", out: "both" }, { in: "y.css", out: "both" }] },
    ["both.js", "both.css"],
  ],
  "a copied entry point takes a chosen name": [
    { "a.html": "a", "b.html": "b" },
    { entryPoints: { one: "a.html", two: "b.html" }, loader: { ".html": "copy" } },
    ["one.html", "two.html"],
  ],
  "a pattern matches whole names": [{ "s/a.js": GO, "s/a.js.map": "{}" }, { entryPoints: ["s/*.js"] }, ["a.js"]],
  "what import() loads is a chunk, and has no say in outbase": [
    { "src/a.js": `import("../far/b.js")`, "far/b.js": GO },
    SPLIT,
    ["a.js", "b-#.js"],
  ],
  "a chunk for an index file takes its folder's place": [
    { "a.js": `import("./pages/home/index.js")`, "pages/home/index.js": GO },
    { ...SPLIT, chunkNames: "[dir]/[name]-[hash]" },
    ["a.js", "pages/home-#.js"],
  ],
  "a map has the name of its file, hash included": [
    { "a.js": GO },
    { entryNames: "[name]-[hash]", sourcemap: true },
    ["a-#.js.map", "a-#.js"],
  ],
  "a stylesheet beside two split scripts": [
    { "a.js": `import "./c.js"`, "b.js": `import "./c.js"`, "c.js": GO, "d.css": "a { top: 0 }" },
    { ...SPLIT, entryPoints: ["d.css", "a.js", "b.js"] },
    ["a.js", "b.js", "chunk-#.js", "d.css"],
  ],
  "outputs are listed by entry point, each after its assets": [
    {
      "a.js": `import "./a.css"`,
      "a.css": "a { background: url(a.png) }",
      "b.js": `import b from "./b.png"; go(b)`,
      "c.css": "c { top: 0 }",
      "a.png": "a",
      "b.png": "b",
    },
    { ...PICTURES, entryPoints: ["c.css", "a.js", "b.js"] },
    ["c.css", "a.js", "a-#.png", "a.css", "b-#.png", "b.js"],
  ],
};

function namesOf(outputs) {
  return Object.keys(outputs).map((path) => path.replace(/^out\//, "").replace(/-[A-Z2-7]{8}/, "-#"));
}

for (const [name, [files, options, expected]] of Object.entries(CASES)) {
  Deno.test(`output names: ${name}`, async () => {
    using folder = project(files);
    assert.deepEqual(namesOf(await folder.outputs(options)), expected);
  });
}

Deno.test("output names: outfile names the CSS beside it, and takes one entry point", async () => {
  using folder = project({ "a.js": `import "./b.css"`, "b.css": "a { top: 0 }", "c.js": GO });
  const options = { outdir: undefined, outfile: "out/app.mjs" };
  assert.deepEqual(namesOf(await folder.outputs(options)), ["app.mjs", "app.css"]);
  assert.match((await errorsOf(folder.build({ ...options, entryPoints: ["a.js", "c.js"] })))[0].text, /"outdir"/);
});

Deno.test("output names: a plugin's paths give names that any disk and server can hold", async () => {
  using folder = project({ "real.js": `import logo from "remote"; go(logo)` });
  const setup = (build) => {
    build.onResolve({ filter: /^virtual:/ }, () => ({ path: folder.path("real.js") }));
    build.onResolve({ filter: /^remote$/ }, () => ({ path: "site/logo.png?v=1.2", namespace: "remote" }));
    build.onLoad({ filter: /logo/ }, () => ({ contents: "png", loader: "file" }));
  };
  const names = namesOf(await folder.outputs({ entryPoints: ["virtual:app"], plugins: [{ name: "remote", setup }] }));
  assert.deepEqual(names, ["logo-#.png", "virtual_app.js"]);
});

Deno.test("output names: a written file gets the mode that Node gives one", async () => {
  using folder = project({ "a.js": GO });
  await folder.build();
  assert.equal(Deno.statSync(folder.path("out/a.js")).mode, Deno.statSync(folder.path("a.js")).mode);
});

Deno.test("output names: a file names its map by a URL in ASCII", async () => {
  using folder = project({ "a #é.js": GO });
  assert.match(
    (await folder.outputs({ sourcemap: true }))["out/a #é.js"],
    /sourceMappingURL=a%20%23%C3%A9\.js\.map\n$/,
  );
});
