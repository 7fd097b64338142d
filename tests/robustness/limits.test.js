import assert from "node:assert/strict";
import process from "node:process";
import { transform } from "../../mod.ts";
import { project } from "../support/project.js";
import { errorsOf, projectPath, spawn } from "../support/run.js";

const QUIET = { logLevel: "silent" };

/** The loader, what comes first, and what is repeated. */
const ENDLESS = [
  ...["[", "(", "{", "(function(){"].map((part) => ["js", "", part]),
  ["js", "var ", "["],
  ["ts", "f<", "("],
  ["jsx", "", "<a>"],
  ["json", "", "["],
  ["css", "", "{[("],
];

Deno.test("endless nesting is refused at a place, within 512 MB", () => {
  using folder = project({
    "run.js": `
      import { transform } from ${JSON.stringify(projectPath("mod.ts"))};
      for (const [loader, head, part] of ${JSON.stringify(ENDLESS)}) {
        const { errors } = await transform(head + part.repeat(5e6), { loader, logLevel: "silent" }).catch((e) => e);
        console.log(errors.length, errors[0].location.column > 1e5, errors[0].text);
      }`,
  });
  const flags = ["-A", "--config", projectPath("deno.json"), "--v8-flags=--max-old-space-size=512"];
  const { stdout, stderr } = spawn("deno", ["run", ...flags, folder.path("run.js")], { timeout: 600_000 });
  const lines = stdout.split("\n");
  for (const [index, shape] of ENDLESS.entries()) {
    assert.match(lines[index] ?? "", /^1 true This is nested too deeply/, `${shape}: ${lines[index]} ${stderr}`);
  }
});

Deno.test("endless nesting in a pattern, a page or a configuration is refused at a place", async () => {
  const inputs = [
    { "a.js": `/${"(".repeat(2e6)}/` },
    { "a.html": "<div>".repeat(1e5) },
    { "a.ts": "", "tsconfig.json": "[".repeat(2e6) },
  ];
  for (const files of inputs) {
    using folder = project(files);
    const [{ text, location }] = await errorsOf(folder.build());
    assert.match(text, /nested too deeply/);
    assert.ok(location.column > 1e4);
  }
});

Deno.test("a file with too many tokens is refused", async () => {
  const [{ text, location }] = await errorsOf(transform(`[${",".repeat(20e6)}]`, QUIET));
  assert.match(text, /limit of 20,000,000 tokens/);
  assert.ok(location.column > 19e6);
});

Deno.test("an input that is too large is refused, whoever gives it", async () => {
  const contents = " ".repeat(2 ** 28 + 1);
  using folder = project({ "a.js": "" });
  const plugins = [{ name: "large", setup: (build) => build.onLoad({ filter: /./ }, () => ({ contents })) }];
  const attempts = [
    () => transform(contents, QUIET),
    () => transform(new Uint8Array(contents.length), { ...QUIET, loader: "css" }),
    () => folder.build({ entryPoints: [], stdin: { contents } }),
    () => folder.build({ plugins }),
  ];
  for (const attempt of attempts) {
    const [{ text, location }] = await errorsOf(attempt());
    assert.deepEqual([text, location.line], ["This input is too large: the limit is 256 MiB", 1]);
  }
});

Deno.test("a string that outgrows the engine's limit is an error", async () => {
  const members = Array.from({ length: 40 }, (_, index) => `a${index + 1} = a${index} + a${index}`);
  using folder = project({ "a.ts": `enum A { a0 = "a", ${members} }` });
  const attempts = [() => transform(folder.read("a.ts"), { ...QUIET, loader: "ts" }), () => folder.build()];
  for (const attempt of attempts) assert.match((await errorsOf(attempt()))[0].text, /The output is too large/);
});

Deno.test("a long string is escaped in slices, with no seam", async () => {
  for (const seam of ["😀", "\x001", "${", "</script"]) {
    const text = "\n".repeat(2 ** 16 - 1) + seam;
    const { code } = await transform(`x = ${JSON.stringify(text)}`, { minify: true, charset: "utf8" });
    assert.ok(new Function(`let x; ${code} return x`)() === text && !code.includes("</script"), seam);
  }
});

// This writes more than a gigabyte to memory.
Deno.test("an output that is too large is an error", { ignore: process.env.HUGE_OUTPUTS === undefined }, async () => {
  const options = { ...QUIET, define: { a: `"${"b".repeat(2 ** 20)}"` } };
  assert.match((await errorsOf(transform("f(a);".repeat(520), options)))[0].text, /too large for one string/);
  assert.match((await errorsOf(transform("f(a);".repeat(5000), options)))[0].text, /limit for one module is 1024 MiB/);
});
