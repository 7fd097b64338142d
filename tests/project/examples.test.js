import assert from "node:assert/strict";
import { build } from "../../mod.ts";
import { browserTest, loadFiles } from "../support/chromium.js";
import { project } from "../support/project.js";
import { packagePath, projectPath, spawn, trace } from "../support/run.js";

function output(runtime, ...words) {
  const { status, stdout, stderr } = spawn(runtime, runtime === "deno" ? ["run", "-A", ...words] : words, {
    cwd: projectPath(""),
  });
  assert.equal(status, 0, stderr);
  return stdout;
}

for (const runtime of ["deno", "bun"]) {
  Deno.test(`the examples run under ${runtime}`, async () => {
    assert.deepEqual(await trace(output(runtime, "cli.ts", "examples/hello/main.ts", "--bundle")), ["Hello, world!"]);
    assert.deepEqual(await trace(output(runtime, "examples/plugin/build.ts")), ["demo 2"]);
    assert.match(output(runtime, "examples/in_memory/bundle.ts"), /\narea 12\.57\n$/);
    assert.match(
      output(runtime, "examples/ast/assertions.ts"),
      /import\n.*parameter\n.*strict_checks[^]*assert\(b !== 0, "b !== 0"\)[^]*assert\(a\)/,
    );
  });
}

browserTest("core.ts links modules in a browser", async (browser) => {
  const { outputFiles } = await build({
    entryPoints: [projectPath("examples/in_memory/bundle.ts")],
    bundle: true,
    minify: true,
    write: false,
  });
  const page = await browser.newPage();
  const logged = [];
  page.on("console", (message) => logged.push(message.text())).on("pageerror", (error) => logged.push(error.message));
  await loadFiles(page, {
    "index.html": `<link rel="icon" href="data:,"><script src="bundle.js"></script>`,
    "bundle.js": outputFiles[0].text,
  });
  assert.equal(logged[1], "area 12.57", logged.join("\n"));
  assert.doesNotMatch(logged[0], /2\*Math\.PI/);
});

browserTest("the React example keeps a list", async (browser) => {
  using folder = project();
  const [entryPoints, nodePaths] = [[projectPath("examples/react/index.html")], [packagePath("")]];
  await build({ entryPoints, nodePaths, bundle: true, minify: true, outdir: folder.root });
  const page = await browser.newPage();
  await loadFiles(page, Object.fromEntries(folder.list(".").map((name) => [name, folder.read(name)])));
  await page.fill("form input", "Save a file");
  await page.press("form input", "Enter");
  await page.check("li input");
  assert.deepEqual([await page.innerText("li"), await page.innerText("footer")], ["Save a file", "1 of 1 done"]);
});

browserTest("the page example counts clicks", async (browser) => {
  using folder = project();
  output("deno", "cli.ts", "examples/page/index.html", "--bundle", `--outdir=${folder.root}`);
  const page = await browser.newPage();
  await loadFiles(page, Object.fromEntries(folder.list(".").map((name) => [name, folder.read(name)])));
  await page.click("button");
  assert.equal(await page.innerText("button"), "Clicked 1 times");
  assert.equal(await page.evaluate("getComputedStyle(document.querySelector('button')).color"), "rgb(102, 51, 153)");
});
