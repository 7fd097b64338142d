import assert from "node:assert/strict";
import fs from "node:fs";
import * as esbuild from "esbuild";
import ts from "typescript";
import * as bundler from "../../mod.ts";
import { project } from "../support/project.js";
import { errorsOf, packagePath, traceOutput } from "../support/run.js";

const { build, formatMessages, transform, transformSync } = bundler;

Deno.test("every function of esbuild is here, also on the default export", () => {
  for (const name of Object.keys(esbuild).filter((name) => /^[a-z]\w+$/i.test(name) && name !== "default")) {
    assert.equal(typeof bundler[name], typeof esbuild[name], name);
    assert.equal(bundler.default[name], bundler[name], name);
  }
  assert.equal(bundler.version, esbuild.version);
});

Deno.test("every option in esbuild's declarations is known", async () => {
  const text = fs.readFileSync(packagePath("esbuild/lib/main.d.ts"), "utf8");
  const { statements } = ts.createSourceFile("main.d.ts", text, ts.ScriptTarget.Latest);
  const optionsOf = (name) =>
    statements.find((node) => node.name?.text === name).members.map((member) => member.name.text);
  for (const [call, name] of [[build, "BuildOptions"], [(options) => transform("", options), "TransformOptions"]]) {
    for (const option of [...optionsOf("CommonOptions"), ...optionsOf(name)]) {
      const [error] = await errorsOf(
        call({ logLevel: "silent", [option]: Symbol(), ...option === "logLevel" && { logLevel: "silent", minify: 1 } }),
      );
      assert.match(error.text, / must be /, option);
    }
  }
});

Deno.test("a wrong option is refused, with the near miss", async () => {
  const refusal = async (options) => {
    const [{ text, notes }] = await errorsOf(build({ logLevel: "silent", ...options }));
    return [text, ...notes.map((note) => note.text)].join(" ");
  };
  assert.match(await refusal({ minfy: true }), /no option "minfy".*Did you mean "minify"/);
  assert.match(await refusal({ format: "ems" }), /not "ems" Did you mean "esm"/);
  assert.match(await refusal({ define: { a: "two words" } }), /must be JSON or a name.*quotes/);
  assert.match(await refusal({ define: { "a-b": "1" } }), /must be a name/);
  assert.match(await refusal({ splitting: true, outdir: "x", bundle: true }), /needs the "esm" format/);
  assert.match(await refusal({ outdir: "x", outfile: "y" }), /not both/);
  assert.match(await refusal({ entryPoints: ["a", "b"] }), /need "outdir"/);
  assert.match(await refusal({ sourcemap: true }), /needs "outfile" or "outdir"/);
  assert.match(await refusal({ external: ["a"] }), /needs "bundle"/);
  assert.match(await refusal({ loader: { png: "file" } }), /must be an extension/);
  assert.match(await refusal({ absWorkingDir: "here" }), /absolute/);
  assert.throws(() => transformSync("", { bundle: true, logLevel: "silent" }), /no option "bundle" in transform/);
  assert.throws(() => transformSync(5, { logLevel: "silent" }), /must be a string or a Uint8Array/);
});

Deno.test("define takes JSON, literals and names", async () => {
  const define = {
    A: "'it\\'s'",
    B: "-0x10",
    C: "10n",
    D: `{"k":[1]}`,
    E: "Math.PI",
    F: "undefined",
    'G["x-y"]': "null",
  };
  assert.deepEqual(await traceOutput(`log(A, B, C, D, E > 3, F, G["x-y"])`, { define }), [
    `it's -16 10 {"k":[1]} true undefined null`,
  ]);
});

Deno.test("a failure has esbuild's shape, with columns in bytes", async () => {
  const failure = await transform("let é = 1;\nlet ü = ;", { sourcefile: "x.js", logLevel: "silent" }).catch((thrown) =>
    thrown
  );
  assert.match(failure.message, /^Transform failed with 1 error:\nx\.js:2:9: error: /);
  assert.deepEqual(Object.keys(failure.errors[0]).sort(), ["detail", "id", "location", "notes", "pluginName", "text"]);
  assert.deepEqual(failure.errors[0].location, {
    file: "x.js",
    namespace: "",
    line: 2,
    column: 9,
    length: 1,
    lineText: "let ü = ;",
    suggestion: "",
  });
  assert.match((await formatMessages(failure.errors, { kind: "error" }))[0], /ERROR[^]*x\.js:2:[^]*let ü = ;\n.*\^/);
  assert.match((await formatMessages([{ text: "bare" }], { kind: "warning" }))[0], /WARNING.*bare/);
});

Deno.test("logOverride silences a warning, or makes it an error that stops the build", async () => {
  using folder = project({ "a.js": "if (x === NaN) go()" });
  assert.equal((await errorsOf(folder.build({ logOverride: { "equals-nan": "error" } })))[0].id, "equals-nan");
  assert.equal(folder.exists("out"), false);
  assert.deepEqual((await folder.build({ logOverride: { "equals-nan": "silent" } })).warnings, []);
  assert.equal((await folder.build()).warnings[0].id, "equals-nan");
});
