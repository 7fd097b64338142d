import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { project } from "../support/project.js";
import { packagePath } from "../support/run.js";

/** Builds, and gives what each of `runs` prints under a Node that has `import.meta.main`. */
async function printedBy(files, options, runs) {
  using folder = project(files);
  const { warnings } = await folder.build({ platform: "node", ...options });
  assert.deepEqual(warnings, []);
  folder.write({ "out/package.json": JSON.stringify({ type: options.format ? "commonjs" : "module" }) });
  return runs.map((file) => {
    const { stdout, stderr } = spawnSync(packagePath(".bin/node"), [file], {
      cwd: folder.root,
      encoding: "utf8",
      env: { NO_COLOR: "1" },
    });
    return (stdout + stderr).trim().replaceAll("\n", " | ");
  });
}

const TWO_TOOLS = {
  "outer.js": `import "./inner.js"; console.log("outer", import.meta.main);`,
  "inner.js": `const isMain = import.meta.main; export const ask = () => isMain; console.log("inner", ask());`,
};

Deno.test("import.meta.main is true only in the entry that is run", async () => {
  for (const options of [{}, { splitting: true }, { format: "cjs" }, { format: "iife" }, { format: "umd" }]) {
    for (const minify of [false, true]) {
      const all = { entryPoints: ["outer.js", "inner.js"], minify, ...options };
      const printed = await printedBy(TWO_TOOLS, all, ["out/outer.js", "out/inner.js"]);
      assert.deepEqual(printed, ["inner false | outer true", "inner true"]);
    }
  }
});

Deno.test("an entry that another program loads is not the main module", async () => {
  const files = { ...TWO_TOOLS, "user.mjs": `import "./out/inner.js";` };
  for (const options of [{ splitting: true }, { format: "cjs" }]) {
    const all = { entryPoints: ["outer.js", "inner.js"], ...options };
    assert.deepEqual(await printedBy(files, all, ["user.mjs"]), ["inner false"]);
  }
});

Deno.test("an entry in a shared chunk is told before a cycle or an await can ask", async () => {
  const files = {
    "main.js": `import "./early.js"; export function isMain() { return import.meta.main; }
      await 0; console.log(import.meta.main); import("./late.js");`,
    "early.js": `import { isMain } from "./main.js"; console.log(isMain());`,
    "late.js": `import { isMain } from "./main.js"; console.log(isMain(), import.meta.main);`,
  };
  assert.deepEqual(await printedBy(files, { splitting: true }, ["out/main.js"]), ["true | true | true false"]);
});

Deno.test("main is right however import.meta is read", async () => {
  const reads = `const { main, url } = import.meta, key = "main", ask = (meta) => meta.main;
    console.log(main, ask(import.meta), import.meta[key], import.meta?.main, { ...import.meta }.main, url === import.meta.url);`;
  const files = {
    "main.js": `import "./part.js"; import "./setter.js"; import "./plain.js"; ${reads}`,
    "part.js": reads,
    "setter.js": `import.meta.main = "set"; console.log(import.meta.main);`,
    "plain.js": `console.log(import.meta?.main, import.meta["main"]);`,
  };
  for (const minify of [false, true]) {
    assert.deepEqual(await printedBy(files, { minify }, ["out/main.js"]), [
      "false false false false false true | set | false false | true true true true true true",
    ]);
  }
});
