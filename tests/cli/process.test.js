import assert from "node:assert/strict";
import { spawn as start, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import process from "node:process";
import { project } from "../support/project.js";
import { packagePath, projectPath, spawn } from "../support/run.js";

const SCRIPT = {
  deno: ["run", "-A", "--config", projectPath("deno.json"), projectPath("cli.ts")],
  bun: [projectPath("cli.ts")],
};
const EXECUTABLE = { deno: process.execPath, bun: packagePath(".bin/bun") };

async function until(isDone) {
  for (let tries = 0; !isDone(); tries++) {
    assert.ok(tries < 1200, "it never happened");
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}

for (const runtime of ["deno", "bun"]) {
  const cli = (line, options) => spawn(runtime, [...SCRIPT[runtime], ...line.split(" ")], { input: "", ...options });

  Deno.test(`${runtime}: --help and --version`, () => {
    assert.match(cli("--help").stdout, /--outfile=FILE/);
    const { version } = JSON.parse(fs.readFileSync(projectPath("deno.json"), "utf8"));
    assert.deepEqual(cli("--version"), { status: 0, stdout: `${version}\n`, stderr: "" });
  });

  Deno.test(`${runtime}: standard input goes to standard output, however large`, () => {
    const text = "é".repeat(400_000);
    const result = cli("--loader=ts --minify --charset=utf8", { input: `let a: string = "${text}"` });
    assert.deepEqual(result, { status: 0, stdout: `let a="${text}";\n`, stderr: "" });
  });

  Deno.test(`${runtime}: a reader that leaves early is no error`, () => {
    const script = '"$@" | head -c 1; exit ${PIPESTATUS[0]}';
    const input = `a = "${"a".repeat(1_000_000)}"`;
    const result = spawnSync("bash", ["-c", script, "_", EXECUTABLE[runtime], ...SCRIPT[runtime]], {
      input,
      encoding: "utf8",
    });
    assert.deepEqual([result.status, result.stdout, result.stderr], [0, "a", ""]);
  });

  Deno.test(`${runtime}: a build writes its outputs and reports`, () => {
    using folder = project({
      "a.js": 'import { b } from "b"; console.log({ kept_: b, fresh_: 2 })',
      "shared/b/index.js": "export const b = 1",
      "cache.json": '{ "old_": "z", "kept_": false }',
    });
    const { status, stderr } = cli(
      "main=a.js --bundle --outdir=out --sourcemap --metafile=reports/meta.json --analyze --mangle-props=_$ --mangle-cache=cache.json",
      { cwd: folder.root, env: { NODE_PATH: folder.path("shared") } },
    );
    assert.equal(status, 0, stderr);
    assert.match(stderr, /out\/main\.js\.map/);
    assert.match(stderr, /shared\/b\/index\.js.*%/);
    const cache = JSON.parse(folder.read("cache.json"));
    assert.deepEqual(Object.keys(cache), ["old_", "kept_", "fresh_"]);
    assert.equal(folder.run("out/main.js"), `{ kept_: 1, ${cache.fresh_}: 2 }`);
    assert.ok(JSON.parse(folder.read("reports/meta.json")).outputs["out/main.js"]);
  });

  Deno.test(`${runtime}: errors show a frame, end with 1 and write nothing`, () => {
    using folder = project({ "a.js": "let a = ;" });
    const { status, stdout, stderr } = cli("a.js --outfile=out.js --metafile=meta.json", { cwd: folder.root });
    assert.deepEqual([status, stdout, folder.list(".")], [1, "", ["a.js"]]);
    assert.match(stderr, /^✘ \[ERROR\] .*\n\n {4}a\.js:1:8:\n {6}1 \| let a = ;\n/);
    assert.equal(stderr.match(/^✘/gm).length, 1);
    assert.deepEqual(cli("--minfy --log-level=silent"), { status: 1, stdout: "", stderr: "" });
  });

  Deno.test(`${runtime}: --watch rebuilds, reports each time, and ends when standard input closes`, async () => {
    using folder = project({ "a.js": "first()" });
    const flags = ["a.js", "--outfile=out.js", "--watch", "--metafile=meta.json"];
    const child = start(EXECUTABLE[runtime], [...SCRIPT[runtime], ...flags], {
      cwd: folder.root,
      stdio: ["pipe", "ignore", "ignore"],
    });
    const closed = once(child, "close");
    try {
      await until(() => folder.exists("meta.json"));
      folder.write({ "a.js": "second()" });
      await until(() => JSON.parse(folder.read("meta.json")).inputs["a.js"].bytes === 8);
      assert.equal(folder.read("out.js"), "second();\n");
    } finally {
      child.stdin.end();
    }
    assert.equal((await closed)[0], 0);
  });
}

const deno = (line, options) => spawn("deno", [...SCRIPT.deno, ...line.split(" ")], { input: "", ...options });

Deno.test("bundled standard input resolves from its source file's folder", () => {
  using folder = project({ "src/b.ts": "export const b: number = 7" });
  const input = 'import { b } from "./b"; console.log(b as number)';
  const { stdout, stderr } = deno("--bundle --loader=ts --sourcefile=src/a.ts --minify", { cwd: folder.root, input });
  const logged = [];
  new Function("console", stdout)({ log: (value) => logged.push(value) });
  assert.deepEqual(logged, [7], stderr);
});

Deno.test("a broken mangle cache is an error at its place, and is left alone", () => {
  for (const [cache, place] of [['{ "a": 1 }', "1:7"], ["{\n,", "2:0"], ["[]", "1:0"]]) {
    using folder = project({ "a.js": "a.b_", "cache.json": cache });
    const { status, stderr } = deno("a.js --mangle-props=_ --mangle-cache=cache.json", { cwd: folder.root });
    assert.equal(status, 1);
    assert.ok(stderr.includes(`cache.json:${place}`), stderr);
    assert.equal(folder.read("cache.json"), cache);
  }
});

Deno.test("a warning is printed in the style that is asked for, and is no failure", () => {
  const { status, stderr } = deno("--log-style=visualstudio", { input: "a === -0" });
  assert.equal(status, 0);
  assert.match(stderr, /^<stdin>\(1,\d\): warning equals-negative-zero: /);
});

Deno.test("--analyze writes a page, and no report replaces an input or an output", () => {
  using folder = project({ "a.js": 'import data from "./data.json"; log(data)', "data.json": "{}" });
  const run = (flag) => deno(`a.js --bundle --outfile=out.js ${flag}`, { cwd: folder.root });
  assert.equal(run("--analyze=report.html").status, 0);
  assert.match(folder.read("report.html"), /^<!doctype html>[^]*data\.json/);
  assert.match(run("--mangle-cache=./data.json").stderr, /would overwrite an input/);
  assert.match(run("--metafile=out.js").stderr, /would overwrite an output/);
  assert.equal(folder.read("data.json"), "{}");
});

Deno.test("--serve serves outputs from memory, and prints each request", async () => {
  using folder = project({ "a.ts": "let a: number = 1" });
  const flags = ["a.ts", "--serve=127.0.0.1:0", "--sourcemap"];
  const child = start(EXECUTABLE.deno, [...SCRIPT.deno, ...flags], {
    cwd: folder.root,
    stdio: ["pipe", "ignore", "pipe"],
  });
  const closed = once(child, "close");
  let printed = "";
  child.stderr.on("data", (chunk) => printed += chunk);
  try {
    const port = () => /:(\d+)\//.exec(printed)?.[1];
    await until(port);
    const response = await fetch(`http://127.0.0.1:${port()}/a.js`);
    assert.equal(await response.text(), "let a = 1;\n//# sourceMappingURL=a.js.map\n");
    await until(() => printed.includes("200 GET /a.js"));
  } finally {
    child.stdin.end();
  }
  assert.equal((await closed)[0], 0);
  assert.deepEqual(folder.list("."), ["a.ts"]);
});

Deno.test("standard input that cannot be read is an error that says so", () => {
  const command = ["-c", '"$@" < .', "_", EXECUTABLE.deno, ...SCRIPT.deno];
  const { status, stderr } = spawnSync("bash", command, { encoding: "utf8" });
  assert.equal(status, 1);
  assert.match(stderr, /^✘ \[ERROR\] Cannot read standard input: /);
});
