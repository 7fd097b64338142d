// `build` loads the lowering of syntax only if it is needed, and `buildSync` always has it.
import assert from "node:assert/strict";
import { buildSync } from "../../mod.ts";
import { project } from "../support/project.js";

Deno.test("a pass is loaded that only the tsconfig.json of one file calls for", async () => {
  using folder = project({
    "app.js": 'export * from "./part/a.ts";',
    "part/a.ts": "export class A { @decorate a = 1 }",
    "part/tsconfig.json": '{ "compilerOptions": { "useDefineForClassFields": false } }',
  });
  const [code] = Object.values(await folder.outputs({ format: "esm" }));
  assert.doesNotMatch(code, /@decorate/);
  assert.equal(code, buildSync(folder.options({ format: "esm", write: false })).outputFiles[0].text);
});
