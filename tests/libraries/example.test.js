import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { project } from "../support/project.js";
import { packagePath, projectPath, spawn, trace } from "../support/run.js";

const USE =
  `const { type, props } = Duration({ seconds: 3725 }); console.log(type, props.children, formatDuration(0));`;
const PRINTED = "time 1 h 2 min 5 s 0 s";

Deno.test("the example library is packed, installed, and loaded in each of its formats", async () => {
  using folder = project({
    "app/package.json": `{ "private": true }`,
    "app/imports.mjs": `import { Duration, formatDuration } from "example-durations"; ${USE}`,
    "app/requires.cjs": `const { Duration, formatDuration } = require("example-durations"); ${USE}`,
    "app/detects.mjs":
      `import { Duration, formatDuration } from "./node_modules/example-durations/dist/cjs/index.cjs"; ${USE}`,
    "app/universal.cjs": `const { Duration, formatDuration } = require("example-durations/umd"); ${USE}`,
  });
  const [library, app] = [folder.path("library"), folder.path("app")];
  const npm = (cwd, ...words) =>
    execFileSync("npm", [...words, "--offline", "--silent", `--cache=${folder.path("cache")}`], {
      cwd,
      encoding: "utf8",
    });

  fs.cpSync(projectPath("examples/library"), library, { recursive: true });
  const script = ["run", "-A", "--config", projectPath("deno.json"), projectPath("examples/library/build.ts")];
  const built = spawn("deno", script, { cwd: library });
  assert.deepEqual([built.status, built.stderr], [0, ""]);
  const tarball = npm(library, "pack", `--pack-destination=${folder.root}`).trim();
  folder.remove("library");
  npm(app, "install", "--legacy-peer-deps", "--no-audit", folder.path(tarball));
  fs.cpSync(packagePath("react"), folder.path("app/node_modules/react"), { recursive: true });

  for (const file of ["imports.mjs", "requires.cjs", "detects.mjs", "universal.cjs"]) {
    assert.equal(folder.run(`app/${file}`), PRINTED);
  }
  const umd = folder.read("app/node_modules/example-durations/dist/durations.umd.cjs");
  const React = createRequire(import.meta.url)("react");
  assert.deepEqual(await trace(`${umd}\nconst { Duration, formatDuration } = Durations; ${USE}`, { React }), [PRINTED]);
});
