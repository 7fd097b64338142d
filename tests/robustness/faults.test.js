// What the command says, and leaves on the disk, when something around it goes wrong.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import process from "node:process";
import { project } from "../support/project.js";
import { projectPath } from "../support/run.js";

const COMMAND = [process.execPath, "run", "-A", projectPath("cli.ts"), "--log-level=warning"];

/** Runs a line of shell in which `"$@"` is the command. */
function shell(folder, line) {
  const options = { cwd: folder.root, encoding: "utf8", timeout: 120_000, env: { ...process.env, NO_COLOR: "1" } };
  return spawnSync("bash", ["-c", line, "bash", ...COMMAND], options);
}

function assertOneMessage({ status, stderr }, pattern, expectedStatus = 1) {
  assert.match(stderr, pattern);
  assert.equal(stderr.match(/^\W*(?:error|warning)\b/gim).length, 1, stderr);
  assert.doesNotMatch(stderr, /^\s+at |\/lib\//m);
  assert.equal(status, expectedStatus);
}

const LARGE = { "a.js": `log("${"a".repeat(8 << 20)}")`, "out/a.js": "old" };

Deno.test("a write that finds no room leaves the old output, and nothing else", () => {
  using folder = project(LARGE);
  assertOneMessage(shell(folder, `trap "" XFSZ; ulimit -f 4096; "$@" a.js --outdir=out`), /Cannot write ".*a\.js": /);
  assert.deepEqual([folder.list("out"), folder.read("out/a.js")], [["a.js"], "old"]);
});

Deno.test("a kill in the middle of a write leaves the old output", () => {
  using folder = project(LARGE);
  // The signal for a file that is too large ends the process just as the limit is passed.
  const { status } = shell(folder, `ulimit -c 0 -f 4096; "$@" a.js --outdir=out; exit $?`);
  assert.notEqual(status, 0);
  assert.equal(folder.read("out/a.js"), "old");
});

Deno.test("a full device on standard output is an error", { ignore: !fs.existsSync("/dev/full") }, () => {
  using folder = project({ "a.js": "log(1)" });
  assertOneMessage(shell(folder, `"$@" a.js > /dev/full`), /Cannot write to standard output: .*(?:full|space)/);
});

Deno.test("closed pipes are no crash", () => {
  using folder = project({ ...LARGE, "b.js": "a === NaN" });
  const early = shell(folder, `set -o pipefail; "$@" a.js | head -c 3`);
  assert.deepEqual([early.status, early.stdout, early.stderr], [0, "log", ""]);
  assert.equal(shell(folder, `set -o pipefail; "$@" b.js --outdir=out 2>&1 | true`).status, 0);
  assert.ok(folder.exists("out/b.js"));
});

Deno.test("a file that may not be read gets one message, at its import", () => {
  using folder = project({ "a.js": `import "./b.js"`, "b.js": "" });
  // Modes mean nothing to the superuser, so it is Deno that says no.
  const result = shell(folder, `"$1" run -A --deny-read="$PWD/b.js" "\${@:4}" a.js --bundle`);
  assertOneMessage(result, /b\.js.*(?:permission|allow)[^]*a\.js:1:7/i);
});

Deno.test("a loop of links gets one message", () => {
  using folder = project({ "a.js": `import "./b.js"`, "c.js": "" });
  fs.symlinkSync("loop", folder.path("b.js"));
  fs.symlinkSync("b.js", folder.path("loop"));
  assertOneMessage(shell(folder, `"$@" a.js --bundle`), /a\.js:1:7[^]*links|links[^]*a\.js:1:7/);
  assertOneMessage(shell(folder, `"$@" c.js --outfile=loop`), /Cannot write ".*loop": .*links/);
});

Deno.test("a glob passes over a link to a folder above it", async () => {
  using folder = project({ "src/a.js": "log(1)" });
  fs.symlinkSync("..", folder.path("src/up"));
  assert.deepEqual(Object.keys(await folder.outputs({ entryPoints: ["src/**/*.js"] })), ["out/a.js"]);
});

Deno.test('a cycle of "extends" gets one message, however many files it concerns', () => {
  using folder = project({
    "a.ts": `import "./b/c.ts"`,
    "b/c.ts": "",
    "tsconfig.json": `{ "extends": "./base.json" }`,
    "base.json": `{ "extends": "./tsconfig.json" }`,
  });
  assertOneMessage(shell(folder, `"$@" a.ts --bundle`), /base\.json:1:13/, 0);
});

Deno.test("a broken input source map gets one message", () => {
  using folder = project({ "a.js": "log(1)\n//# sourceMappingURL=a.js.map", "a.js.map": `{ "version": 3, "map` });
  assertOneMessage(shell(folder, `"$@" a.js --sourcemap --outdir=out`), /not valid JSON[^]*a\.js:2:21/, 0);
});

Deno.test("standard input that never ends is refused", () => {
  using folder = project();
  assertOneMessage(shell(folder, `yes | "$@"`), /standard input: it is larger than the limit of 256 MiB/);
});
