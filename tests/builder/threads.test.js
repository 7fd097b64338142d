import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { project } from "../support/project.js";
import { projectPath, spawn } from "../support/run.js";

const urlOf = (path) => JSON.stringify(pathToFileURL(projectPath(path)).href);
const RUN = { deno: ["run", "-A", "--config", projectPath("deno.json"), "--v8-flags=--expose-gc"], bun: [] };

function runScript(runtime, folder, threads) {
  const { status, stdout, stderr } = spawn(runtime, [...RUN[runtime], "script.mjs"], {
    cwd: folder.root,
    env: { BUNDLER_THREADS: threads },
  });
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

// Modules are large enough that no one batch holds them all.
const MODULES = Object.fromEntries(Array.from({ length: 24 }, (_, index) => [
  `m${index}.ts`,
  `/*${
    "-".repeat(40_000)
  }*/ export const n${index}_ = { value_: ${index} as number }; console.log(n${index}_.value_ ?? LOADED);`,
]));
const ENTRY = Object.keys(MODULES).map((name) => `export * from "./${name}";`).join("");

/** Rebuilds with every module changed, until a worker has had some. `spoil` may change what is sent to it. */
const script = (spoil) => `
  import fs from "node:fs";
  import { context } from ${urlOf("mod.ts")};
  import { Thread } from ${urlOf("lib/host/threads.ts")};
  let sent = 0;
  const { ask } = Thread.prototype;
  Thread.prototype.ask = function (request) {
    return ask.call(this, sent++ === 0 ? (${spoil})(request) : request);
  };
  let round = 0;
  const plugin = { name: "count", setup: (build) => build.onLoad({ filter: /m\\d+/ }, ({ path }) => ({ contents: fs.readFileSync(path, "utf8") + "//" + round, loader: "ts" })) };
  const options = { entryPoints: ["entry.js"], bundle: true, minify: true, mangleProps: /_$/, target: "es2019", format: "esm", write: false, logLevel: "silent" };
  const builder = await context({ ...options, plugins: [plugin] });
  const rebuild = () => builder.rebuild().then(({ outputFiles }) => outputFiles[0].text, ({ errors }) => errors[0].text);
  const results = [];
  do results.push(await rebuild()); while (++round < 2000 && sent === 0 && process.env.BUNDLER_THREADS !== "1");
  console.log(JSON.stringify({ sent, last: results.at(-1), next: await rebuild() }));
  // The context is never disposed of, and the process must end all the same.`;

for (const runtime of ["deno", "bun"]) {
  Deno.test(`workers give what one thread gives, with plugins, and let the process end (${runtime})`, () => {
    using folder = project({ "entry.js": ENTRY, ...MODULES, "script.mjs": script("(request) => request") });
    const alone = runScript(runtime, folder, "1");
    const { sent, last, next } = runScript(runtime, folder, "3");
    assert.deepEqual([alone.sent, sent > 0], [0, true]);
    assert.match(alone.last, /export\{/);
    assert.deepEqual([last, next], [alone.last, alone.last]);
  });

  Deno.test(`a worker's crash is a build error, and the next build recovers (${runtime})`, () => {
    using folder = project({
      "entry.js": ENTRY,
      ...MODULES,
      "script.mjs": script("() => null"),
    });
    const { last, next } = runScript(runtime, folder, "2");
    assert.match(last, /^A worker thread crashed: /);
    assert.match(next, /export\{/);
  });
}

Deno.test("memory is flat over 500 rebuilds", () => {
  using folder = project({
    "script.mjs": `
      import fs from "node:fs";
      import { context } from ${urlOf("mod.ts")};
      const builder = await context({ entryPoints: ["entry.js"], bundle: true, sourcemap: true, outdir: "out", write: false });
      const used = [];
      for (let round = 0; round <= 500; round++) {
        // Each round has a module that no other has, worth some 100 kB as text and as a tree.
        fs.writeFileSync("entry.js", \`import "./m\${round}.js"; import "./a.css"; console.log(\${round})\`);
        fs.writeFileSync("a.css", \`a { top: \${round}px }\`);
        fs.writeFileSync(\`m\${round}.js\`, \`go(\${round}, "\${"text".repeat(10_000)}", [\${"a,".repeat(500)}])\`);
        fs.rmSync(\`m\${round - 1}.js\`, { force: true });
        await builder.rebuild();
        if (round !== 150 && round !== 500) continue;
        gc();
        await new Promise((resolve) => setTimeout(resolve, 50));
        gc();
        const { heapUsed, external } = Deno.memoryUsage();
        used.push(heapUsed + external);
      }
      console.log(JSON.stringify(used));`,
  });
  const [early, late] = runScript("deno", folder, "1");
  assert.ok(late - early < 4e6, `it grew from ${early} to ${late} bytes`);
});
