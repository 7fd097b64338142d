import assert from "node:assert/strict";
import { bundleAndRun, project } from "../support/project.js";
import { errorsOf } from "../support/run.js";

/** Bundles the first of `files`, with and without minifying, and checks what it prints. Gives the readable result. */
export async function assertPrints(files, expected, options = {}) {
  let result;
  for (const minify of [true, false]) {
    result = await bundleAndRun(files, { minify, ...options });
    assert.equal(
      result.printed.replaceAll("\n", " | "),
      expected,
      `${result.printed}\n\nwas printed by:\n${result.code}`,
    );
  }
  return result;
}

/** The errors that bundling fails with, each as "file:line:column text". */
export async function failuresOf(files, options = {}) {
  using folder = project(files);
  const errors = await errorsOf(folder.build(options));
  return errors.map(({ location, text }) => `${location.file}:${location.line}:${location.column} ${text}`);
}

/** Builds a project, and gives what each of `runs` prints, and the outputs. */
export async function buildAndRun(files, options, runs) {
  using folder = project(files);
  const isModule = (options.format ?? "esm") === "esm";
  folder.write({ "out/package.json": JSON.stringify({ type: isModule ? "module" : "commonjs" }) });
  await folder.build(options);
  const printed = runs.map((file) => folder.run(file).replaceAll("\n", " | "));
  return { printed, outputs: await folder.outputs(options) };
}
