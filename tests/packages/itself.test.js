import assert from "node:assert/strict";
import { project } from "../support/project.js";
import { projectPath, spawn } from "../support/run.js";

const contentsOf = (folder, name) =>
  Object.fromEntries(folder.list(name).map((file) => [file, folder.read(`${name}/${file}`)]));

Deno.test("the bundler, bundled and minified, makes the same bundle, on any runtime and any number of threads", () => {
  using folder = project({ "package.json": `{ "type": "module" }` });
  const bundleItself = (runtime, command, name, threads) => {
    const flags = [
      "cli.ts",
      "--bundle",
      "--minify",
      "--splitting",
      "--sourcemap",
      "--format=esm",
      "--platform=node",
      `--outdir=${folder.path(name)}`,
    ];
    const { status, stderr } = spawn(runtime, [...command, ...flags], {
      cwd: projectPath(""),
      env: { BUNDLER_THREADS: threads },
    });
    assert.equal(status, 0, stderr);
    return contentsOf(folder, name);
  };
  const first = bundleItself("deno", ["run", "-A", "cli.ts"], "first", "1");
  assert.deepEqual(bundleItself("node", [folder.path("first/cli.js")], "second", "3"), first);
  assert.deepEqual(bundleItself("bun", ["cli.ts"], "third", "2"), first);
  assert.deepEqual(bundleItself("deno", ["run", "-A", "cli.ts"], "fourth", "2"), first);
});
