import assert from "node:assert/strict";
import { installBuilt } from "../support/packaging.js";
import { project } from "../support/project.js";
import { spawn } from "../support/run.js";
import { AIDED, UNAIDED } from "./programs.js";

function printed(runtime, flags, files) {
  using folder = project({ "package.json": "{}", ...files });
  const { status, stdout, stderr } = spawn(runtime, [...flags, Object.keys(files)[0]], { cwd: folder.root });
  assert.equal(status, 0, `${runtime} ${flags.join(" ")}: ${stderr}`);
  assert.notEqual(stdout, "");
  return stdout.trimEnd();
}

Deno.test("register on Node 20 and 24", async (context) => {
  using installed = project();
  await installBuilt(installed, "@x/bundler");
  const flags = ["--import", installed.path("node_modules/@x/bundler/dist/register.js")];
  const assertPrints = (files, expected) => {
    for (const runtime of ["node24", "node"]) {
      assert.deepEqual({ [runtime]: printed(runtime, flags, files) }, { [runtime]: expected });
    }
  };

  for (const [name, files] of Object.entries(UNAIDED)) {
    await context.step(`changes nothing: ${name}`, () => assertPrints(files, printed("node24", [], files)));
  }
  for (const [name, [files, expected]] of Object.entries(AIDED)) {
    await context.step(`runs ${name}`, () => assertPrints(files, expected));
  }
});
