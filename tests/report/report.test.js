import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { reportData } from "../../lib/report/data.ts";
import { browserTest, loadFiles } from "../support/chromium.js";
import { project } from "../support/project.js";
import { projectPath, spawn } from "../support/run.js";

const filler = (length) => `console.log("${Array.from({ length }, (_, index) => index * 7919 % 1009).join()}");`;
const ODD_NAME = "<img src=x onerror=document.title='run'><!--.js";
const FILES = {
  "src/main.js": `import "./views/page.js"; import "tiny"; import "./${ODD_NAME}"; ${filler(100)}`,
  "src/views/page.js": `import "chart"; ${filler(300)}`,
  "src/views/unused.js": "",
  [`src/${ODD_NAME}`]: filler(200),
  "node_modules/chart/index.js": `import "tiny"; ${filler(900)}`,
  "node_modules/chart/node_modules/tiny/index.js": filler(400),
  "node_modules/chart/node_modules/tiny/package.json": `{ "version": "1.0.0" }`,
  "node_modules/tiny/index.js": filler(500),
  "node_modules/tiny/package.json": `{ "version": "2.0.0" }`,
};

Deno.test("the inputs' gzipped sizes add up to their output's", async () => {
  using folder = project(FILES);
  const { metafile, outputFiles } = await folder.build({ metafile: true, write: false });
  const { outputs: [{ gzip, inputs }] } = reportData(metafile, () => "");
  assert.equal(gzip, gzipSync(outputFiles[0].contents).length);
  assert.ok(Math.abs(inputs.reduce((sum, input) => sum + input.gzip, 0) - gzip) <= inputs.length);
});

browserTest("the report zooms, searches, finds duplicates and says why a file is there", async (browser) => {
  using folder = project(FILES);
  const flags = ["src/main.js", "--bundle", "--outdir=out", "--analyze=report.html"];
  const { status, stderr } = spawn("deno", ["run", "-A", projectPath("cli.ts"), ...flags], { cwd: folder.root });
  assert.equal(status, 0, stderr);
  const page = await browser.newPage();
  await loadFiles(page, { "index.html": folder.read("report.html") });

  assert.match(await page.innerText("#duplicates"), /tiny × 2[^]*tiny 1\.0\.0[^]*tiny 2\.0\.0/);
  await page.click(".box.folder > b:text-is('node_modules')");
  assert.match(await page.innerText("#trail"), /out\/main\.js\s*node_modules$/);
  assert.equal(await page.locator(".box.file").count(), 3);

  await page.click(".box.file[title*='chart/node_modules/tiny']");
  assert.deepEqual(await page.locator("#chain bdi").allInnerTexts(), [
    "src/main.js",
    "src/views/page.js",
    "node_modules/chart/index.js",
    "node_modules/chart/node_modules/tiny/index.js",
  ]);

  await page.click("#trail button");
  await page.fill("#search", "onerror");
  assert.deepEqual(await page.locator("#files bdi").allInnerTexts(), [`src/${ODD_NAME}`]);
  assert.equal(await page.locator(".box.file:not(.faded)").count(), 1);
  const raw = await page.innerText("#files small");
  await page.click("button[value=gzip]");
  assert.notEqual(await page.innerText("#files small"), raw);
  assert.equal(await page.title(), "Bundle report");
});
