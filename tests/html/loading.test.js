// What a page and its lazy chunks fetch, and in which order it applies.
import assert from "node:assert/strict";
import { browserTest } from "../support/chromium.js";
import { filesIn, open, printedBy, script, site, SVG } from "./support.js";

const colour = (name) => `p { color: ${name} }`;
const COLOUR = "getComputedStyle(document.querySelector('p')).color";

function linksOf(text, relation) {
  return Array.from(text.matchAll(new RegExp(`<link rel="${relation}" href="(.*?)"`, "g")), ([, url]) => url);
}

function copiesOf(outputs, text) {
  return Object.values(outputs).join("").split(text).length - 1;
}

browserTest("an asset is found from any page, wherever its script lands", async (browser) => {
  using folder = site({
    "index.html": `<img>${script("/main.js")}`,
    "shop/deep/index.html": `<img>${script("/main.js")}`,
    "main.js": `import url from "/a.svg"; let URL = document.querySelector("img"); URL.src = url; URL = null`,
    "a.svg": SVG,
  });
  for (
    const options of [{ minify: true }, { publicPath: "/" }, { format: "iife" }, {
      chunkNames: "js/in/[name]",
      assetNames: "x/[name]",
    }]
  ) {
    await folder.build({ entryPoints: ["index.html", "shop/deep/index.html"], ...options });
    const { page, problems } = await open(browser, filesIn(folder, "out"));
    for (const path of ["index.html", "shop/deep/index.html"]) {
      await page.goto(`http://localhost/${path}`);
      await page.waitForFunction("document.querySelector('img').naturalWidth === 7");
    }
    assert.deepEqual(problems, []);
  }
});

Deno.test("CSS that scripts and pages share is written once, and each page links it in its own order", async () => {
  using folder = site({
    "index.html": script("a.js") + script("b.js"),
    "other.html": script("c.js"),
    "a.js": `import "./base.css"; import "./theme.css"`,
    "b.js": `import "./base.css"; import "./last.css"`,
    "c.js": `import "./theme.css"; import "./base.css"`,
    "base.css": colour("blue"),
    "theme.css": colour("red"),
    "last.css": colour("tan"),
  });
  for (const options of [{}, { chunkNames: "[name]" }, { splitting: false }]) {
    const outputs = await folder.outputs({ entryPoints: ["index.html", "other.html"], ...options });
    const coloursOn = (page) =>
      linksOf(outputs[`out/${page}`], "stylesheet").map((url) => outputs[`out/${url.slice(2)}`]).join("")
        .match(/(?<=color: )\w+/g);
    assert.deepEqual([coloursOn("index.html"), coloursOn("other.html")], [["blue", "red", "tan"], ["red", "blue"]]);
    assert.equal(copiesOf(outputs, "color:"), 3);
  }
});

Deno.test("a script's CSS is linked in the head, unless a style in the body would then override it", async () => {
  const page = (body) => `<head><title>a</title></head><body>${body}${script("main.js")}</body>`;
  using folder = site({ "main.js": `import "./a.css"`, "a.css": colour("red") });
  for (const [body, after] of [["", "</head>"], ["<style>p {}</style>", "<script"]]) {
    folder.write({ "index.html": page(body) });
    const outputs = await folder.outputs({ chunkNames: "[name]" });
    assert.ok(outputs["out/index.html"].includes(`href="./main.css">${after}`), outputs["out/index.html"]);
  }
});

Deno.test("each chunk that a page's scripts import is preloaded once, after the import map", async () => {
  using folder = site({
    "index.html": `<head></head><script type="importmap">{}</script>${script("a.js")}${script("b.js")}`,
    "a.js": `import "./shared.js"; import("./lazy.js")`,
    "b.js": `import "./shared.js"`,
    "shared.js": `console.log("shared")`,
    "lazy.js": `console.log("lazy")`,
  });
  const outputs = await folder.outputs();
  const text = outputs["out/index.html"];
  const preloaded = linksOf(text, "modulepreload").map((url) => outputs[`out/${url.slice(2)}`]);
  assert.deepEqual([copiesOf(preloaded, `log("shared")`), copiesOf(preloaded, `log("lazy")`)], [1, 0]);
  assert.ok(text.indexOf("importmap") < text.indexOf("modulepreload"));
});

const LAZY = {
  "index.html": `<!doctype html><p>text</p>${script("main.js")}`,
  "main.js": `import "./main.css"; globalThis.load = { one: () => import("./one.js"), two: () => import("./two.js") }`,
  "one.js": `import "./main.css"; import "./both.js"; import "./one (1).css"; export const seen = ${COLOUR}`,
  "two.js": `import "./both.js"; export const seen = ${COLOUR}`,
  "both.js": `import "./both.css"; console.log("both")`,
  "main.css": colour("rgb(1, 1, 1)"),
  "both.css": colour("rgb(2, 2, 2)"),
  "one (1).css": colour("rgb(3, 3, 3)"),
};

browserTest("a lazy chunk's CSS is written once, and applies before the chunk runs", async (browser) => {
  using folder = site(LAZY);
  await folder.build({ chunkNames: "in/[name]-[hash]" });
  const files = filesIn(folder, "out");
  assert.equal(copiesOf(files, "color:"), 3);
  const { page, problems } = await open(browser, files);
  assert.equal(await page.evaluate(COLOUR), "rgb(1, 1, 1)");

  // No answer comes until all four are asked for, so this ends only if they are fetched side by side.
  const { promise: allAsked, resolve } = Promise.withResolvers();
  let asked = 0;
  await page.route("**/in/*", async (route) => {
    if (++asked === 4) resolve();
    await allAsked;
    await route.fallback();
  });
  assert.equal(await page.evaluate("load.one().then(({ seen }) => seen)"), "rgb(3, 3, 3)");
  assert.equal(await page.evaluate("load.two().then(({ seen }) => seen)"), "rgb(3, 3, 3)");
  assert.equal(await page.locator("link[rel=stylesheet]").count(), 3);
  assert.deepEqual(problems, []);
});

browserTest("an import fails when its CSS does, and can be tried again", async (browser) => {
  using folder = site(LAZY);
  await folder.build({ minify: true, publicPath: "/" });
  const { page } = await open(browser, filesIn(folder, "out"));
  await page.route("**/*.css", (route) => route.abort(), { times: 1 });
  assert.match(await page.evaluate("load.two().catch(String)"), /Failed to fetch the stylesheet/);
  assert.equal(await page.evaluate("load.two().then(({ seen }) => seen)"), "rgb(2, 2, 2)");
});

Deno.test("an edit to a lazy chunk's CSS renames the script that asks for it", async () => {
  using folder = site(LAZY);
  const nameOfMain = async () => Object.keys(await folder.outputs()).find((name) => /main-\w+\.js/.test(name));
  const before = await nameOfMain();
  folder.write({ "both.css": colour("red") });
  assert.notEqual(await nameOfMain(), before);
});

Deno.test("a lazy import works where there is no document", async () => {
  using folder = site({
    "main.js": `console.log((await import("./lazy.js")).default)`,
    "lazy.js": `import "./a.css"; export default 5`,
    "a.css": colour("red"),
  });
  assert.equal(await printedBy(folder), 5);
});

Deno.test("without a target, a page's decorators and using declarations are lowered", async () => {
  using folder = site({
    "main.js": `const seen = []; const note = (_, { name }) => void seen.push(name);
      @note class A { @note accessor b = 1 }
      { using c = { [Symbol.dispose ?? Symbol.for("Symbol.dispose")]: () => seen.push("disposed") } }
      console.log(JSON.stringify(seen))`,
  });
  assert.deepEqual(await printedBy(folder), ["b", "A", "disposed"]);
  for (const options of [{ target: "esnext" }, { supported: { decorators: true } }, { entryPoints: ["main.js"] }]) {
    assert.match(Object.values(await folder.outputs(options)).join(""), /@note/);
  }
});

browserTest("a lazy chunk has its CSS however the chunks are cut", async (browser) => {
  using folder = site(LAZY);
  const cuts = [
    { splitting: false },
    { format: "iife", splitting: true },
    { format: "iife", splitting: true, entryPoints: ["index.html", "one.js"] },
    { manualChunks: { all: ["./one.js", "./both.js"] } },
    { minChunkSize: 10000 },
    { preserveModules: true },
  ];
  for (const [index, options] of cuts.entries()) {
    await folder.build({ ...options, outdir: `out${index}` });
    const { page, problems } = await open(browser, filesIn(folder, `out${index}`));
    await page.waitForFunction("globalThis.load");
    const seen = await page.evaluate("load.one().then(({ seen }) => seen)");
    assert.deepEqual([options, seen, problems], [options, "rgb(3, 3, 3)", []]);
  }
});
