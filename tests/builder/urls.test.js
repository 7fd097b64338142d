import assert from "node:assert/strict";
import fs from "node:fs";
import vm from "node:vm";
import { buildAndRun } from "../link/support.js";
import { project } from "../support/project.js";

const url = (path) => `new URL("${path}", import.meta.url)`;

/** The texts of the outputs other than `main.js`, that file's text, and the ids of the warnings. */
async function built(folder, options) {
  const { outputFiles, warnings } = await folder.build({ write: false, ...options });
  const isMain = ({ path }) => path.endsWith("main.js");
  return {
    main: outputFiles.find(isMain).text,
    others: outputFiles.filter((file) => !isMain(file)).map(({ text }) => text),
    warnings: warnings.map(({ id }) => id),
  };
}

Deno.test("a hidden file is not copied, and its URL stays", async () => {
  for (const path of ["./.env", "./.keys/id", "./link.txt", "./%2Eenv", "./node_modules/.cache/token"]) {
    using folder = project({
      "main.js": `console.log(${url(path)});`,
      ".env": "secret",
      ".keys/id": "secret",
      "node_modules/.cache/token": "secret",
    });
    fs.symlinkSync(folder.path(".env"), folder.path("link.txt"));
    const { main, others, warnings } = await built(folder);
    assert.deepEqual([others, warnings], [[], ["url-of-hidden-file"]]);
    assert.ok(main.includes(url(path)));
  }
});

Deno.test("the folders of package managers, and those around the project, hide nothing", async () => {
  const uses = `console.log(${url("./table.bin")});`;
  for (const place of [".app/node_modules/.pnpm/a@1/node_modules/a", ".app/.yarn/unplugged/a", ".app", ".store/a"]) {
    using folder = project({
      ".app/main.js": `import "../${place}/part.js";`,
      [`${place}/part.js`]: uses,
      [`${place}/table.bin`]: "table",
    });
    const { others, warnings } = await built(folder, { absWorkingDir: folder.path(".app"), entryPoints: ["main.js"] });
    assert.deepEqual([others, warnings], [["table"], []]);
  }
});

Deno.test("external leaves a URL alone", async () => {
  using folder = project({
    "main.js": `console.log(${url("data/a.db")}); new Worker(${url("./data/job.js")});`,
    "data/a.db": "rows",
    "data/job.js": "",
  });
  for (const external of [["*.db", "*/job.js"], ["./data/*"], ["data"], ["./data/a.db", "./data/job.js"]]) {
    const { main, others, warnings } = await built(folder, { external });
    assert.deepEqual([others, warnings], [[], []]);
    assert.ok(main.includes(url("data/a.db")));
  }
  assert.equal((await built(folder, { packages: "external" })).others.length, 2);
});

Deno.test("a file that is written to is not copied", async () => {
  const file = url("./log.txt");
  const copies = async (code) => {
    using folder = project({ "main.js": code, "log.txt": "old" });
    const counts = [];
    for (const minify of [false, true]) counts.push((await built(folder, { platform: "node", minify })).others.length);
    return counts.join();
  };
  const writes = [
    `fs.writeFileSync(${file}, "")`,
    `import { appendFile as add } from "node:fs/promises"; add(fileURLToPath(${file}), "")`,
    `Deno.writeTextFile(${file}, "")`,
    `Deno.open(${file}, { write: true })`,
    `fs.open(${file}, "a+")`,
    `fs.copyFile(source, ${file})`,
    `const log = ${file}; fs.rmSync(log); fs.writeFile(log, "")`,
  ];
  for (const code of writes) assert.equal(await copies(code), "0,0", code);
  const reads = [
    `fs.copyFile(${file}, target)`,
    `fs.writeFile(target, ${file}.href)`,
    `fs.open(${file}, "r")`,
    `Deno.open(${file}, { write: false })`,
    `document.write(${file})`,
    `const log = ${file}; fs.writeFile(log, fs.readFileSync(log) + "more")`,
  ];
  for (const code of reads) assert.equal(await copies(code), "1,1", code);
});

Deno.test("the URL of an entry point names its output", async () => {
  const files = {
    "main.js": `import fs from "node:fs";
      await import(${url("./jobs/job.js")}); console.log(fs.readFileSync(${url("./look.css")}, "utf8"));`,
    "jobs/job.ts": `import { word } from "./word.js"; console.log(word as string, ${
      url("../main.js")
    }.href.slice(-11));`,
    "jobs/word.js": `export const word = "done";`,
    "look.css": `a { top: 0px }`,
  };
  const entryPoints = ["main.js", { in: "jobs/job.ts", out: "elsewhere/task" }, "look.css"];
  const { printed, outputs } = await buildAndRun(files, { entryPoints, platform: "node", minify: true }, [
    "out/main.js",
  ]);
  assert.deepEqual(printed, ["done out/main.js | a{top:0}"]);
  assert.deepEqual(Object.keys(outputs), ["out/main.js", "out/elsewhere/task.js", "out/look.css"]);
});

Deno.test("a worker is bundled by whichever way its URL reaches it", async () => {
  const job = url("./job.ts");
  const starts = [
    `new Worker(${job}.href)`,
    `const address = ${job}, text = address.toString(); new SharedWorker(text); log(address, text)`,
    `import { Worker as Thread } from "node:worker_threads"; new Thread(fileURLToPath(${job}))`,
    `new Worker(flag ? \`\${${job}}\` : other)`,
    `navigator.serviceWorker?.register(${job}, { scope: "/" })`,
    `context.audioWorklet.addModule(${job})`,
    `CSS.paintWorklet.addModule(String(${job}))`,
  ];
  for (const start of starts) {
    using folder = project({
      "main.js": start,
      "job.ts": `import { word } from "./word.js"; postMessage(word as string);`,
      "word.js": `export const word = "bundled";`,
    });
    for (const options of [{}, { minify: true, target: "es2017", supported: { "import-meta": true } }]) {
      const { others: [code], warnings } = await built(folder, { external: ["node:*"], ...options });
      const posted = [];
      vm.runInNewContext(code, { postMessage: (word) => posted.push(word) });
      assert.deepEqual([posted, warnings], [["bundled"], []], start);
    }
  }
});

Deno.test("a classic worker is a script, and a module worker a module", async () => {
  using folder = project({
    "main.js": `new Worker(${url("./job.js")}, { name: "job" });`,
    "job.js": `export const table = ${url("./table.bin")}; postMessage(table.href, import.meta.url, import.meta.env);`,
    "table.bin": "table",
  });
  const jobOf = async (options) => (await built(folder, { assetNames: "[name]", ...options })).others;
  const posted = [];
  const postMessage = (...values) => posted.push(...values);
  const code = (await jobOf()).find((text) => text !== "table");
  vm.runInNewContext(code, { postMessage, URL, location: { href: "app:/out/job.js" } });
  assert.deepEqual(posted, ["app:/out/table.bin", "app:/out/job.js", undefined]);

  folder.write({ "main.js": `new Worker(${url("./job.js")}, { type: "module" });` });
  assert.match((await jobOf()).find((text) => text !== "table"), /^export /m);
});

Deno.test("the variables of a classic worker that is a plain script stay global", async () => {
  using folder = project({
    "main.js": `new Worker(${url("./job.js")});`,
    "job.js": `var settings = { size: 2 }; importScripts("engine.js"); postMessage(settings);`,
  });
  const scope = { importScripts() {}, postMessage() {} };
  vm.runInNewContext((await built(folder)).others[0], scope);
  assert.equal(scope.settings.size, 2);
});

Deno.test("TypeScript that is copied as it is gets a warning", async () => {
  using folder = project({ "main.js": `start(${url("./job.ts")});`, "job.ts": `let size: number;` });
  const { others, warnings } = await built(folder);
  assert.deepEqual([others, warnings], [[`let size: number;`], ["url-of-source-file"]]);
});

Deno.test("the URL of a page that is an entry point names the built page", async () => {
  using folder = project({
    "main.js": `console.log(${url("./help/page.html")}, ${url("./help/page.html?topic=1#top")});`,
    "help/page.html":
      `<script type="module" src="./code.ts"></script><script type="module">import "./extra.js"</script>`,
    "help/extra.js": `console.log("extra");`,
    "help/code.ts": `console.log(${url("./page.html")} as URL);`,
  });
  const entryPoints = ["main.js", "help/page.html"];
  const { main, others, warnings } = await built(folder, { entryPoints, entryNames: "site/[name]" });
  assert.deepEqual([others.length, warnings], [3, []]);
  assert.ok(main.includes(url("./page.html")) && main.includes(url("./page.html?topic=1#top")), main);
  assert.ok(others.some((text) => text.includes(url("./site/page.html"))));
  assert.doesNotMatch(others.at(-1), /code\.ts/);

  const hashed = await built(folder, { entryPoints, entryNames: "[hash]/[name]" });
  assert.deepEqual([hashed.others.length, new Set(hashed.warnings)], [3, new Set(["url-of-hashed-page"])]);
});

Deno.test("a function that writes is known when a pattern renames it", async () => {
  using folder = project({
    "main.js": `const { writeFileSync: save } = await import("node:fs"); save(${url("./log.txt")}, "");`,
    "log.txt": "old",
  });
  const { main, others } = await built(folder, { platform: "node" });
  assert.deepEqual(others, []);
  assert.ok(main.includes(url("./log.txt")));
});
