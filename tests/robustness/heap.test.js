import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import process from "node:process";
import { transformSettings } from "../../lib/options/transform.ts";
import { estimateTreeSize } from "../../lib/pipeline/tree_size.ts";
import { project } from "../support/project.js";
import { packagePath, projectPath } from "../support/run.js";

const LIMIT = "--max-old-space-size=64";
const RUNTIMES = [
  [packagePath(".bin/node"), [LIMIT], "NODE_OPTIONS="],
  [process.execPath, ["run", "-A", "--config", projectPath("deno.json"), `--v8-flags=${LIMIT}`], "--v8-flags="],
];

const PROGRAM = `
  import { build, buildSync, transform } from ${JSON.stringify(projectPath("mod.ts"))};
  const bundle = (contents, loader) => ({ stdin: { contents, loader }, write: false, logLevel: "silent" });
  const dense = "f(a);".repeat(45e4);
  const sparse = "f(a);".repeat(2e4) + "/* " + dense + " */ x = '" + dense + "'";
  const attempts = [
    () => transform(dense),
    () => build(bundle(dense, "ts")),
    () => buildSync(bundle("[" + "[1],".repeat(6e5) + "0]", "json")),
    () => build(bundle("a{b:c}".repeat(4e5), "css")),
    () => transform(sparse),
  ];
  for (const attempt of attempts) {
    try {
      await attempt();
      console.log("fits");
    } catch ({ errors: [{ text, location, notes }] }) {
      console.log(location.file, text, notes[0].text);
    }
  }`;

Deno.test("an input that would fill the heap is refused with the flag that raises it, and a longer one fits", () => {
  using folder = project({ "run.mjs": PROGRAM });
  for (const [runtime, flags, advice] of RUNTIMES) {
    const { stdout, stderr } = spawnSync(runtime, [...flags, folder.path("run.mjs")], { encoding: "utf8" });
    const lines = stdout.trimEnd().split("\n");
    assert.deepEqual(lines.slice(4), ["fits"], stdout + stderr);
    const refusal = new RegExp(`^<stdin> .* too large for the heap.* of 64 MiB .*${advice}--max-old-space-size=\\d+$`);
    for (const line of lines.slice(0, 4)) assert.match(line, refusal);
  }
});

const estimate = (text, options = {}) => estimateTreeSize(text, transformSettings(options));

Deno.test("the estimate counts code, and not text that looks like it", () => {
  const code = "f(a);".repeat(50);
  const whole = estimate(code);
  for (const text of [`'${code}'`, `"\\"${code}"`, `\`\${a}\n${code}\``, `// ${code}`, `/*\n${code}*/`, `/${code}/`]) {
    assert.ok(estimate(text) < whole / 10, text);
  }
  for (const before of ["x = /['\"`/]/;", "a / b;", "'//';", "`${{ a: `b` }}`;", "<a></a>;", "/* ' */"]) {
    assert.ok(estimate(before + code) >= whole, before);
  }
});

Deno.test("the estimate leaves out erased types, and adds for lowering", () => {
  const code = "f(a);".repeat(50);
  const members = "a: B<c>\n".repeat(50);
  for (const head of ["interface A ", "export type A<T> = ", "declare const a: ", "declare module 'a' "]) {
    const extra = estimate(`${head}{ ${members} }\n${code}`, { loader: "ts" }) - estimate(code);
    assert.ok(extra >= 0 && extra < 100, head);
  }
  assert.ok(estimate("a?.b", { target: "es2015" }) > 2 * estimate("a?.b"));
});
