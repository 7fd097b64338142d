import assert from "node:assert/strict";
import { installBuilt } from "../support/packaging.js";
import { project } from "../support/project.js";
import { spawn } from "../support/run.js";

const FILES = {
  "tsconfig.json": `{ "compilerOptions": { "paths": { "@lib/*": ["./lib/*"] }, "jsx": "react", "jsxFactory": "h" } }`,
  "lib/size.ts": `export enum Size { Large = 3 }\nexport class Box { constructor(public size: Size) {} }`,
  "lib/old.cts": `import path = require("node:path"); import { Size } from "@lib/size";
    export const name: string = path.basename(import.meta.filename) + Size.Large + typeof require.cache;`,
  "lib/fail.ts":
    `interface Padding {\n  a: 1;\n}\nexport function fail(text: string): never {\n  throw new Error(text);\n}`,
  "data.json": `{ "n": 1 }`,
  "node_modules/dual/package.json": `{ "exports": { "import": "./a.mjs", "require": "./b.cjs" } }`,
  "node_modules/dual/a.mjs": `export default "imported"`,
  "node_modules/dual/b.cjs": `module.exports = "required"`,
  "app.tsx": `#!/usr/bin/env node
    import { Box, Size } from "@lib/size"; import { name } from "./lib/old.cjs"; import data from "./data.json"; import dual from "dual";
    const h = (tag: string, properties: object) => tag + JSON.stringify(properties);
    console.log(<p size={new Box(Size.Large).size} />, name, await data.n, dual);`,
  "script.ts":
    `const { Size } = require("./lib/size.js"); const n: number = Size.Large; console.log(n, require("dual"), require.main === module);`,
  "plain.cjs": `console.log(require("@lib/old.cts").name)`,
  "throws.mts": `import { fail } from "./lib/fail";\ntype Padding = 1;\n\nfail("boom" as string);`,
  "throws.cts": `import { fail } from "./lib/fail";\ntype Padding = 1;\n\nfail("boom" as string);`,
  "broken.ts": `export {};\nlet x: = 1;`,
};

Deno.test("node --import @x/bundler/register", async (context) => {
  using folder = project(FILES);
  await installBuilt(folder, "@x/bundler");
  const run = (name) => spawn("node", ["--import", "@x/bundler/register", name], { cwd: folder.root });

  await context.step("runs TSX as an ES module, with paths, JSON and CommonJS", () => {
    assert.deepEqual(run("app.tsx"), { status: 0, stdout: `p{"size":3} old.cts3object 1 imported\n`, stderr: "" });
  });
  await context.step("runs CommonJS, which can require TypeScript", () => {
    assert.deepEqual(run("script.ts"), { status: 0, stdout: "3 required true\n", stderr: "" });
    assert.deepEqual(run("plain.cjs"), { status: 0, stdout: "old.cts3object\n", stderr: "" });
  });
  await context.step("gives stack traces that point at the source", () => {
    for (const name of ["throws.mts", "throws.cts"]) {
      assert.match(run(name).stderr, new RegExp(`Error: boom\\n.*fail.*lib/fail\\.ts:5:9\\)\\n.*${name}:4:1`));
    }
  });
  await context.step("shows a syntax error in a code frame", () => {
    const { status, stderr } = run("broken.ts");
    assert.equal(status, 1);
    assert.match(stderr, /broken\.ts:2:\d+:\n.*let x: = 1;/);
  });
});
