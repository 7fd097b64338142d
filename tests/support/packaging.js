import assert from "node:assert/strict";
import fs from "node:fs";
import { build } from "../../mod.ts";
import { NPM_BUILD } from "../../tools/npm_options.ts";
import { projectPath } from "./run.js";

/** Puts the package's JavaScript into a folder's `node_modules` under `name`, as installing it would. */
export async function installBuilt(folder, name) {
  const manifest = { ...JSON.parse(fs.readFileSync(projectPath("package.json"), "utf8")), name };
  folder.write({ [`node_modules/${name}/package.json`]: JSON.stringify(manifest) });
  fs.symlinkSync(projectPath("node_modules"), folder.path(`node_modules/${name}/node_modules`));
  const { warnings } = await build({
    ...NPM_BUILD,
    absWorkingDir: projectPath(""),
    outdir: folder.path(`node_modules/${name}/dist`),
  });
  assert.deepEqual(warnings, []);
}
