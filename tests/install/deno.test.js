import assert from "node:assert/strict";
import fs from "node:fs";
import process from "node:process";
import { project } from "../support/project.js";
import { projectPath } from "../support/run.js";
import { ANSWER, consumer, run } from "./support.js";

const ROOT = projectPath("");
const ENTRIES = ["mod.ts", "core.ts", "register.ts", "cli.ts"];
const { dependencies } = JSON.parse(fs.readFileSync(projectPath("package.json"), "utf8"));

Deno.test("deno install makes a command that works anywhere", () => {
  using folder = project(consumer(""));
  const flags = ["--global", "-A", "--root", folder.root, "--name", "bundler"];
  run(ROOT, [process.execPath, "install", ...flags, "cli.ts"]);
  run(folder.root, [folder.path("bin/bundler"), "src/index.html", "src/main.ts", "--bundle", "--outdir=out"]);
  assert.equal(folder.run("out/main.js"), "42");
});

/** Serves the sources as JSR does: with no package.json, and with `npm:` specifiers in place of bare ones. */
function serveSources(isWithheld) {
  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const path = new URL(request.url).pathname.slice(1);
    if (!path.endsWith(".ts") || isWithheld(path)) return new Response(null, { status: 404 });
    const text = fs.readFileSync(projectPath(path), "utf8").replace(
      /(?<=from "|import\(")[\w-]+(?=")/g,
      (name) => name in dependencies ? `npm:${name}@${dependencies[name]}` : name,
    );
    return new Response(text, { headers: { "content-type": "text/typescript" } });
  });
}

/** Runs a script of the consumer against the server, and gives its standard output and standard error. */
async function runOverHttp(script, isWithheld = () => false) {
  await using server = serveSources(isWithheld);
  const origin = `http://127.0.0.1:${server.addr.port}`;
  using folder = project(consumer(`${origin}/mod.ts`));
  const { stdout, stderr } = await new Deno.Command(process.execPath, {
    args: ["run", "-A", "--quiet", "--no-config", `--reload=${origin}`, script],
    cwd: folder.root,
    env: { BUNDLER_THREADS: "2", NO_COLOR: "1" },
  }).output();
  return [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes).trimEnd());
}

Deno.test("mod.ts works over HTTP, with threads too", async () => {
  assert.deepEqual(await runOverHttp("api.mjs"), [ANSWER, ""]);
  assert.deepEqual(await runOverHttp("threads.mjs"), ["200 shared", ""]);
});

Deno.test("when no worker can start, the build goes on in silence", async () => {
  assert.deepEqual(await runOverHttp("threads.mjs", (path) => path.endsWith("/worker.ts")), ["200 alone", ""]);
});

Deno.test("JSR would accept the package", () => {
  run(ROOT, [process.execPath, "publish", "--dry-run", "--allow-dirty"]);
});

Deno.test("every export is documented", () => {
  run(ROOT, [process.execPath, "doc", "--lint", ...ENTRIES]);
});

Deno.test("the examples in the API's comments run", () => {
  using folder = project();
  const documented = fs.readdirSync(projectPath("lib"), { recursive: true }).map((name) => `lib/${name}`)
    .concat(ENTRIES)
    .filter((name) => name.endsWith(".ts") && fs.readFileSync(projectPath(name), "utf8").includes("* ```ts"));
  const words = ["test", "-A", "--doc", "--config", projectPath("deno.json"), ...documented.map(projectPath)];
  assert.match(run(folder.root, [process.execPath, ...words]), /\b[1-9]\d* passed \| 0 failed/);
});
