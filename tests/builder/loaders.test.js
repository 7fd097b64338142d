import assert from "node:assert/strict";
import { transform } from "../../mod.ts";
import { bundleAndRun, project } from "../support/project.js";
import { errorsOf } from "../support/run.js";

const BYTES = Uint8Array.from({ length: 256 }, (_, index) => index);

Deno.test("text, base64, binary and dataurl give a file's contents", async () => {
  for (const length of [0, 1, 2, 3, 256]) {
    const bytes = BYTES.subarray(0, length);
    const { printed } = await bundleAndRun({
      "main.js":
        `import text from "./a.txt"; import base64 from "./b.b64"; import binary from "./c.bin"; import url from "./d.png";
        const fetched = new Uint8Array(await (await fetch(url)).arrayBuffer());
        console.log(JSON.stringify([text, atob(base64).length, [...binary], [...fetched]]));`,
      "a.txt": "\ufeffé\n</script>",
      "b.b64": bytes,
      "c.bin": bytes,
      "d.png": bytes,
    }, { loader: { ".b64": "base64", ".bin": "binary", ".png": "dataurl" }, target: "node20" });
    assert.deepEqual(JSON.parse(printed), ["é\n</script>", length, [...bytes], [...bytes]]);
  }
});

Deno.test("a data URL is percent-escaped when that is shorter, and survives fetching", async () => {
  const svg = `<svg fill="#fff" width="50%20">\n</svg> `;
  const { printed } = await bundleAndRun({
    "main.js":
      `import url from "./a.svg"; console.log(JSON.stringify([url.split(",")[0], await (await fetch(url)).text()]))`,
    "a.svg": svg,
  }, { loader: { ".svg": "dataurl" } });
  assert.deepEqual(JSON.parse(printed), ["data:image/svg+xml", svg]);
});

Deno.test("the file loader copies a file and gives its URL, with any suffix", async () => {
  using folder = project({
    "src/main.js": `import url from "./img/logo.png?v=2"; console.log(url)`,
    "src/img/logo.png": BYTES,
  });
  const options = { loader: { ".png": "file" }, entryNames: "js/[name]", assetNames: "[ext]/[dir]/[name]" };
  const outputs = await folder.outputs(options);
  assert.deepEqual(Object.keys(outputs).sort(), ["out/js/main.js", "out/png/img/logo.png"]);
  assert.match(outputs["out/js/main.js"], /"\.\.\/png\/img\/logo\.png\?v=2"/);
  const published = await folder.outputs({ ...options, publicPath: "https://cdn.example/v1" });
  assert.match(published["out/js/main.js"], /"https:\/\/cdn\.example\/v1\/png\/img\/logo\.png\?v=2"/);
});

Deno.test("an asset's name holds nothing that would break its URL", async () => {
  const { printed } = await bundleAndRun({
    "main.js":
      `import url from "./50% é#1.dat"; import fs from "node:fs"; console.log(fs.readFileSync(new URL(url, import.meta.url), "utf8"))`,
    "50% é#1.dat": "found",
  }, { loader: { ".dat": "file" }, platform: "node" });
  assert.equal(printed, "found");
});

Deno.test("an asset that nothing uses is not written", async () => {
  using folder = project({ "main.js": `import url from "./a.png"; console.log(1)`, "a.png": BYTES });
  assert.deepEqual(Object.keys(await folder.outputs({ loader: { ".png": "file" } })), ["out/main.js"]);
});

Deno.test("the copy loader keeps the import, and copies entry points", async () => {
  const { printed } = await bundleAndRun({
    "main.js": `import data from "./data.json" with { type: "json" }; console.log(data.n)`,
    "data.json": `{ "n": 4 }`,
  }, { loader: { ".json": "copy" } });
  assert.equal(printed, "4");

  using folder = project({ "src/page.html": "<p>", "src/deep/a.js": "" });
  const outputs = await folder.outputs({
    entryPoints: ["src/page.html", "src/deep/a.js"],
    loader: { ".html": "copy" },
  });
  assert.deepEqual(outputs, { "out/page.html": "<p>", "out/deep/a.js": "" });
});

Deno.test("the empty loader gives nothing", async () => {
  const { printed } = await bundleAndRun({
    "main.js": `import "./a.css"; import * as all from "./b.md"; console.log(all.x, JSON.stringify(require("./c.md")))`,
    "a.css": "a {}",
    "b.md": "# not code",
    "c.md": "# not code",
  }, { loader: { ".css": "empty", ".md": "empty" } });
  assert.equal(printed, "undefined {}");
});

Deno.test("import attributes choose the loader", async () => {
  const { printed } = await bundleAndRun({
    "main.js": `import json from "./a.data" with { type: "json" }; import text from "./a.data" with { type: "text" };
      import bytes from "./a.data" with { type: "bytes" }; console.log(json[0], text, bytes.length)`,
    "a.data": "[7]",
  }, { target: "node20" });
  assert.equal(printed, "7 [7] 3");

  using folder = project({ "main.js": `\nimport a from "./a.js" with { type: "yaml" }`, "a.js": "" });
  const [error] = await errorsOf(folder.build());
  assert.match(error.text, /"yaml"/);
  assert.equal(error.location.line, 2);
});

Deno.test("data: URLs can be imported", async () => {
  const { printed } = await bundleAndRun({
    "main.js":
      `import a from "data:text/javascript,export default '%41'"; import b from "data:application/json;base64,WzJd";
      console.log(a, b[0])`,
  });
  assert.equal(printed, "A 2");
});

Deno.test("a file with no loader is an error at its import", async () => {
  using folder = project({ "main.js": `import "./a.png"`, "a.png": BYTES });
  const [error] = await errorsOf(folder.build());
  assert.match(error.text, /No loader is configured for "\.png" files: a\.png/);
  assert.deepEqual([error.location.file, error.location.column], ["main.js", 7]);
});

Deno.test("transform exports data as CommonJS, or in the format asked for", async () => {
  assert.match((await transform("hi", { loader: "text" })).code, /^module\.exports = "hi";/);
  assert.match((await transform(`{"a":1}`, { loader: "json", format: "esm" })).code, /export \{[^}]*\ba\b/);
});

Deno.test("glob imports bundle every file that could be meant", async () => {
  const { printed } = await bundleAndRun({
    "main.js": `const load = (name) => import("./text/" + name + ".json");
      console.log((await load("en")).default.hi, (await load("old/de")).hi, require(\`./text/\${"e" + Math.sign(1).toString().replace("1", "n")}.json\`).hi);
      await load("fr").catch((error) => console.log(error.message));`,
    "text/en.json": `{ "hi": "hello" }`,
    "text/old/de.json": `{ "hi": "hallo" }`,
    "text/notes.md": "not code",
  });
  assert.equal(printed, "hello hallo hello\nThis module is not in the bundle: ./text/fr.json");
});

Deno.test("new URL emits assets and workers, and leaves other paths alone", async () => {
  const { printed } = await bundleAndRun({
    "main.js": `import { Worker } from "node:worker_threads";
      console.log(new URL("./nothing.txt", import.meta.url).pathname.endsWith("/out/nothing.txt"), new URL(".", import.meta.url).pathname.endsWith("/out/"));
      new Worker(new URL("./outer.ts", import.meta.url)).on("message", console.log);`,
    "outer.ts": `import { parentPort, Worker } from "node:worker_threads";
      new Worker(new URL("./deep/inner.js", import.meta.url)).on("message", (text: string) => parentPort!.postMessage(text));`,
    "deep/inner.ts": `import { parentPort } from "node:worker_threads"; import fs from "node:fs";
      parentPort!.postMessage(fs.readFileSync(new URL("words%20here.txt", import.meta.url), "utf8"));`,
    "deep/words here.txt": "from the asset",
  }, { platform: "node", splitting: true });
  assert.equal(printed, "true true\nfrom the asset");
});

Deno.test("a minified bundle keeps the URL of a file", async () => {
  using folder = project({ "main.js": `import url from "./a.png"; console.log(url, url ? 1 : 2)`, "a.png": "a" });
  await folder.build({ loader: { ".png": "file" }, assetNames: "[name]", minify: true });
  assert.deepEqual([folder.run("out/main.js").trim(), folder.read("out/a.png")], ["./a.png 1", "a"]);
});

Deno.test("a query or fragment does not hide the extension that gives a data URL its type", async () => {
  using folder = project({
    "main.js": `import a from "./a.svg#icon"; import b from "./a.svg?v=1"; console.log(a, b);`,
    "a.svg": "<svg/>",
  });
  await folder.build({ loader: { ".svg": "dataurl" } });
  assert.equal(folder.run("out/main.js"), "data:image/svg+xml,<svg/>#icon data:image/svg+xml,<svg/>");
});
