import assert from "node:assert/strict";
import fs from "node:fs";
import { buildSync, context } from "../../mod.ts";
import { browserTest, loadFiles } from "../support/chromium.js";
import { project } from "../support/project.js";
import { errorsOf, packagePath } from "../support/run.js";

const UNHASHED = { format: undefined, chunkNames: "[name]", assetNames: "static/[name]" };
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>`;

Deno.test("a page's URLs are rewritten, and the rest is left as it is", async () => {
  const page = (urls) =>
    `<!DOCTYPE html>\r
<!-- <script src="comment.js"></script> -->
<LINK REL="icon" ${urls.icon}><link rel=stylesheet ${urls.theme} ${urls.integrity}>
<link rel="modulepreload" ${urls.preload}><link rel="canonical" href="other.html">
<style>/* url(comment.png) */ p { background: url( ${urls.inStyle} ) }</style>
<a href="other.html">&amp; é</a><img ${urls.srcset} src="https://example.com/x.png"><img src="data:,"><img src="/api/avatar">
<noscript><img ${urls.query}></noscript><svg><use ${urls.use}/><use href="#local"/></svg>
<script type="application/json" src="ignored.json"></script>
  ${urls.styles}<script type="module" ${urls.main}></script>`;
  using folder = project({
    "index.html": page({
      icon: "HREF='img/a.svg'",
      theme: "href=theme.css",
      integrity: `integrity="sha256-x"`,
      preload: `href="src/main.ts"`,
      inStyle: "img/a.svg",
      srcset: `srcset="img/a.svg 1x,img/b%20c.svg 2x"`,
      query: `src="img/a.svg?a=1&amp;b=2"`,
      use: `xlink:href="img/a.svg#star"`,
      styles: "",
      main: `src="/src/main.ts"`,
    }),
    "src/main.ts": `import "./main.css"; console.log(1 as number)`,
    "src/main.css": "b { top: 0 }",
    "theme.css": "a { background: url(img/a.svg) }",
    "img/a.svg": SVG,
    "img/b c.svg": SVG,
  });
  const outputs = await folder.outputs({ ...UNHASHED, loader: { ".svg": "file" } });
  assert.equal(
    outputs["out/index.html"],
    page({
      icon: `href="./static/a.svg"`,
      theme: `href="./theme.css"`,
      integrity: "",
      preload: `href="./main.js"`,
      inStyle: "./static/a.svg",
      srcset: `srcset="./static/a.svg 1x,./static/b%20c.svg 2x"`,
      query: `src="./static/a.svg?a=1&#38;b=2"`,
      use: `xlink:href="./static/a.svg#star"`,
      styles: `<link rel="stylesheet" href="./main.css">\n  `,
      main: `src="./main.js"`,
    }),
  );
  assert.deepEqual(
    Object.keys(outputs).sort(),
    ["index.html", "main.css", "main.js", "static/a.svg", "static/b c.svg", "theme.css"].map((name) => `out/${name}`),
  );
});

Deno.test("what a page lacks is reported at its place on the page", async () => {
  using folder = project({
    "index.html":
      `<img src="gone.png">\n<script src="gone.js"></script>\n<script type="module">\n  import "./lost.js"</script>`,
  });
  const failure = await folder.build().catch((thrown) => thrown);
  const places = (messages) => messages.map(({ location }) => `${location.line}:${location.column}`).sort();
  assert.deepEqual([places(failure.errors), places(failure.warnings)], [["2:8", "4:9"], ["1:5"]]);
  assert.match((await errorsOf(folder.build({ bundle: false })))[0].text, /needs "bundle"/);
  assert.throws(() => buildSync(folder.options()), /needs build\(\)/);
});

browserTest("a page's scripts keep their globals and share their modules", async (browser) => {
  using folder = project({
    "index.html": `<script src="classic.js"></script><script src="modern.ts"></script>
      <script type="module">import { count } from "./count.js"; seen.push(shout("inline " + count()))</script>
      <script type="module" src="second.js"></script>`,
    "classic.js": `var seen = []; function shout(text) { return text + "!" }`,
    "modern.ts": `import { count } from "./count.js"; seen.push("modern " + count())`,
    "second.js": `import { count } from "./count.js"; seen.push("second " + count())`,
    "count.js": `let n = 0; export const count = () => ++n`,
  });
  const outputs = await folder.outputs({ format: undefined, minify: true });
  const page = await browser.newPage();
  await loadFiles(
    page,
    Object.fromEntries(Object.entries(outputs).map(([path, text]) => [path.slice("out/".length), text])),
  );
  assert.deepEqual(await page.evaluate("seen"), ["modern 1", "inline 2!", "second 3"]);
});

browserTest(
  "a served React page with CSS modules and a lazy chunk renders, and reloads after an edit",
  async (browser) => {
    using folder = project({
      "index.html": `<!doctype html><div id="root"></div><script type="module" src="app.tsx"></script>`,
      "app.tsx":
        `import { lazy, Suspense } from "react"; import { createRoot } from "react-dom/client"; import styles from "./app.module.css";
      const Lazy = lazy(() => import("./lazy.tsx"));
      createRoot(document.getElementById("root")!).render(<h1 className={styles.title}><Suspense><Lazy /></Suspense></h1>);
      const events = new EventSource("/esbuild");
      events.addEventListener("change", () => location.reload());
      events.onopen = () => document.title = "listening";`,
      "app.module.css": ".title { color: rgb(1, 2, 3) }",
      "lazy.tsx": `export default () => <em>first</em>`,
    });
    fs.symlinkSync(packagePath(""), folder.path("node_modules"));
    const builder = await context(folder.options({ format: undefined, write: false, jsx: "automatic" }));
    try {
      await builder.watch();
      const { port } = await builder.serve({ port: 0 });
      const page = await browser.newPage();
      const requested = [];
      page.on("request", (request) => requested.push(request.url()));
      await page.goto(`http://127.0.0.1:${port}/`);
      await page.waitForSelector("em:text('first')");
      assert.equal(await page.evaluate("getComputedStyle(document.querySelector('em')).color"), "rgb(1, 2, 3)");
      assert.ok(requested.some((url) => /\/lazy-\w+\.js$/.test(url)));
      await page.waitForFunction("document.title === 'listening'");
      folder.write({ "lazy.tsx": `export default () => <em>second</em>` });
      await page.waitForSelector("em:text('second')");
    } finally {
      await builder.dispose();
    }
  },
);
