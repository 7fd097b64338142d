import assert from "node:assert/strict";
import { developed, visit } from "../hot/support.js";
import { browserTest } from "../support/chromium.js";
import { script, site, SVG } from "./support.js";

browserTest("a page's variables, globs, queries and public files work with hot updates too", async (browser) => {
  await using server = await developed(site({
    "index.html": `<script type="importmap">{ "imports": { "word": "/word.js" } }</script>${script("/main.js")}`,
    "main.js": `import raw from "./word.js?raw"; import css from "./a.css?inline"; import sheet from "./a.css?url";
      import Job from "./job.js?worker"; import image from "/a.svg"; import word from "word";
      const get = (url) => fetch(url).then((response) => response.text());
      const { MODE, DEV, VITE_A } = import.meta.env;
      const parts = import.meta.glob("./parts/*.js", { import: "default" });
      const answer = await new Promise((resolve) => new Job().onmessage = ({ data }) => resolve(data));
      log(MODE, DEV, VITE_A, word, raw.length, /top/.test(css), /top/.test(await get(sheet)), answer);
      log((await get(image)).slice(1, 4), ...await Promise.all(Object.values(parts).map((load) => load())));`,
    "word.js": `export default "word"`,
    "job.js": `postMessage(import.meta.env.MODE)`,
    "a.css": "a { top: 0 }",
    "parts/a.js": `export default "a"`,
    "public/a.svg": SVG,
    ".env.development": "VITE_A=first",
  }));
  const line = (value) => `development true ${value} word 21 true true development`;
  const tab = await visit(browser, server, "/deep/link");
  await tab.logs(line("first"), "svg a");
  server.folder.write({ "parts/b.js": `export default "b"` });
  await tab.logs(line("first"), "svg a b");
  server.edit(".env.development", "first", "second");
  await tab.logs(line("second"), "svg a b");
  assert.deepEqual(tab.errors, []);
});
