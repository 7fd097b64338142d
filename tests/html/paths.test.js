// Paths from the root, `public/`, import maps and `new URL()`.
import assert from "node:assert/strict";
import fs from "node:fs";
import { context } from "../../mod.ts";
import { errorsOf } from "../support/run.js";
import { filesIn, printedBy, script, site, SVG } from "./support.js";

const UNHASHED = { chunkNames: "[name]", assetNames: "[name]" };
const importMap = (map) => `<script type="importmap">${JSON.stringify(map)}</script>`;
const texts = (messages) => messages.map(({ text }) => text);

Deno.test("paths from the root work in scripts and styles, and only with a page", async () => {
  using folder = site({
    "index.html": script("/src/main.js"),
    "src/main.js": `import a from "/src/a"; import "/src/a.css"; import "/api/live.js";
      console.log(a, new URL("/src/b.svg", import.meta.url), new URL("/api/x", import.meta.url))`,
    "src/a.ts": `export default "from a"`,
    "src/a.css": `@import "/src/b.css"; a { background: url(/src/b.svg), url(/api/avatar) }`,
    "src/b.css": `b { top: 0 }`,
    "src/b.svg": SVG,
  });
  const options = { ...UNHASHED, external: ["/api/live.js"] };
  assert.deepEqual(texts((await folder.build(options)).warnings), [
    `No file is at "/api/avatar", which stays as it is`,
  ]);
  assert.match(folder.read("out/main.js"), /"\/api\/live.js"[^]*"from a"[^]*URL\(".\/b.svg"[^]*URL\("\/api\/x"/);
  assert.match(folder.read("out/main.css"), /top: 0[^]*url\("?.\/b.svg"?\),\s+url\("?\/api\/avatar"?\)/);
  assert.equal((await errorsOf(folder.build({ ...options, entryPoints: ["src/main.js"] }))).length, 2);
});

const PUBLIC = {
  "index.html": `<link rel="icon" href="/a.svg"><img src="a.svg"><script src="/old.js"></script>${script("main.js")}`,
  "main.js":
    `import "./main.css"; import url from "/a.svg"; import data from "/deep/data.json"; console.log(url, data)`,
  "main.css": `a { background: url(/a.svg#part) }`,
  "public/a.svg": SVG,
  "public/old.js": "var   old",
  "public/deep/data.json": "[1]",
  "public/.well-known/b": "b",
};

Deno.test("public/ is copied as it is, and its files can be named from the root", async () => {
  using folder = site(PUBLIC);
  fs.symlinkSync(folder.path("public"), folder.path("public/deep/loop"), "junction");
  for (const [publicPath, start] of [[undefined, "/"], ["/app", "/app/"]]) {
    assert.deepEqual((await folder.build({ chunkNames: "[name]", publicPath, metafile: true })).warnings, []);
    const files = filesIn(folder, "out");
    assert.deepEqual(
      Object.keys(files),
      [".well-known/b", "a.svg", "deep/data.json", "index.html", "main.css", "main.js", "old.js"],
    );
    assert.equal(String(files["old.js"]), "var   old");
    assert.ok(
      String(files["index.html"]).includes(`href="${start}a.svg"><img src="a.svg"><script src="${start}old.js"`),
    );
    assert.ok(String(files["main.css"]).includes(`${start}a.svg#part`));
    assert.ok(String(files["main.js"]).includes(`${start}a.svg"`));
  }
  assert.deepEqual(Object.keys(await folder.outputs({ entryPoints: ["public/old.js"] })), ["out/old.js"]);
});

Deno.test("public/ replaces no output, gives away no .env file, and is not copied into itself", async () => {
  using folder = site({ "main.js": "", "public/index.html": "other", "public/.env": "A=secret", "public/a.txt": "" });
  const { warnings } = await folder.build(UNHASHED);
  assert.deepEqual(warnings.map(({ id }) => id), ["public-file", "public-file"]);
  assert.deepEqual(folder.list("out"), ["a.txt", "index.html", "main.js"]);
  assert.match(folder.read("out/index.html"), /main\.js/);
  await folder.build({ ...UNHASHED, outdir: "public/built" });
  assert.deepEqual(folder.list("public/built"), ["index.html", "main.js"]);
});

Deno.test("rebuilds and the cache see changes to public/, .env and the folders of a glob", async () => {
  const main = `console.log(import.meta.env.VITE_A, import.meta.glob("./parts/**/*.js", { eager: true }))`;
  const edits = [
    { "public/new.txt": "first text" },
    { "public/new.txt": "second text" },
    { ".env": "VITE_A=first value\nSECRET=hunter2" },
    { ".env": "VITE_A=second value\nSECRET=hunter2" },
    { "parts/a.js": `console.log("first part")` },
    { "parts/deep/b.js": `console.log("second part")` },
  ];
  using folder = site({ "main.js": main });
  const builder = await context(folder.options({ write: false }));
  try {
    await builder.rebuild();
    await folder.outputs({ cache: "cache" });
    for (const edit of edits) {
      folder.write(edit);
      const [expected] = /(?:first|second) \w+/.exec(Object.values(edit)[0]);
      const rebuilt = (await builder.rebuild()).outputFiles.map(({ text }) => text);
      assert.ok(rebuilt.join("").includes(expected), expected);
      assert.deepEqual(Object.values(await folder.outputs({ cache: "cache" })), rebuilt);
    }
    const cached = Object.values(filesIn(folder, "cache")).join("");
    assert.ok(cached.includes("second value") && !cached.includes("hunter2"));
  } finally {
    await builder.dispose();
  }
});

Deno.test("the page's import map is followed", async () => {
  const map = {
    imports: { "a": "/lib/a.js", "tools/": "./lib/tools/", "./old.js": "./lib/new.js", "b": "./lib/b.js" },
    scopes: { "/lib/tools/": { b: "./lib/other_b.js" } },
  };
  using folder = site({
    "index.html": importMap(map) + script("main.js"),
    "main.js": `import a from "a"; import b from "b"; import c from "tools/c.js"; import d from "./old.js";
      console.log(JSON.stringify([a, b, c, d, (await import("b")).default]))`,
    "lib/a.js": `export default "a"`,
    "lib/b.js": `export default "b"`,
    "lib/other_b.js": `export default "other b"`,
    "lib/new.js": `export default "new"`,
    "lib/tools/c.js": `export { default } from "b"`,
    "node_modules/a/index.js": `export default "installed"`,
  });
  assert.deepEqual(await printedBy(folder), ["a", "b", "other b", "new", "b"]);
});

Deno.test("what an import map leads out of the sources is left for the browser", async () => {
  const imports = { "far": "https://example.com/far.js", "far/": "https://example.com/", "near": "/vendor/near.js" };
  using folder = site({
    "index.html": importMap({ imports }) + script("main.js"),
    "main.js": `import "far"; import "far/more.js"; import "near"`,
    "public/vendor/near.js": "",
  });
  assert.deepEqual(
    (await folder.outputs(UNHASHED))["out/main.js"].match(/(?<=import ").*(?=")/g),
    ["https://example.com/far.js", "https://example.com/more.js", "/vendor/near.js"],
  );
  const { "out/main.js": code } = await folder.outputs({ ...UNHASHED, packages: "external" });
  assert.deepEqual(code.match(/(?<=import ").*(?=")/g), ["far", "far/more.js", "near"]);
});

Deno.test("mistakes in import maps are reported", async () => {
  using folder = site({ "main.js": `import "a"`, "a.js": "", "b.js": "" });
  const failureOf = (text) => {
    folder.write({ "index.html": `\n${text}${script("main.js")}` });
    return errorsOf(folder.build());
  };
  const broken = (await failureOf(`<script type="importmap">{,}</script>`)).at(-1);
  assert.match(`${broken.location.line} ${broken.text}`, /^2 An import map must be JSON/);
  assert.match((await failureOf(importMap({ imports: { a: null } })))[0].notes[0].text, /blocks it/);
  assert.match((await failureOf(importMap({ imports: { a: "./c.js" } })))[0].notes[0].text, /leads to "c.js"/);

  const page = (target) => importMap({ imports: { a: target } }) + script("main.js");
  folder.write({ "index.html": page("./a.js"), "other.html": page("./b.js") });
  const { warnings } = await folder.build({ entryPoints: ["*.html"] });
  assert.deepEqual(texts(warnings), [`"a" follows the import map of "index.html", also on "other.html"`]);
});

Deno.test("new URL may name a package's file or worker", async () => {
  using folder = site({
    "main.js": `console.log(new URL("kit/data.bin", import.meta.url), new URL("own.bin", import.meta.url));
      new Worker(new URL("kit/worker", import.meta.url), { type: "module" })`,
    "own.bin": "own",
    "node_modules/kit/package.json": JSON.stringify({ exports: { "./data.bin": "./a.bin", "./worker": "./job.js" } }),
    "node_modules/kit/a.bin": "data",
    "node_modules/kit/job.js": `import "./more.js"`,
    "node_modules/kit/more.js": `postMessage("more")`,
  });
  const outputs = await folder.outputs(UNHASHED);
  assert.deepEqual([outputs["out/a.bin"], outputs["out/own.bin"]], ["data", "own"]);
  assert.match(outputs["out/main.js"], /"\.\/a\.bin"[^]*"\.\/job\.js"/);
  assert.match(outputs["out/job.js"], /postMessage/);
});
