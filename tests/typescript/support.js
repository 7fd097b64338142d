// Compares what our output does with what tsc's does.
import assert from "node:assert/strict";
import ts from "typescript";
import { transform } from "../../mod.ts";
import { trace } from "../support/run.js";

export async function compile(source, compilerOptions = {}, options = {}) {
  const tsconfigRaw = { compilerOptions };
  return (await transform(source, { loader: "ts", logLevel: "silent", tsconfigRaw, ...options })).code;
}

const VARIANTS = [{ target: "es2022" }, { target: "es2022", format: "iife" }, {
  target: "es2015",
  format: "cjs",
  minify: true,
  keepNames: true,
}];

/** Asserts that `source` logs `expected`: as it stands, linked, and lowered and minified. */
export async function assertLogs(source, expected, compilerOptions = {}, variants = VARIANTS) {
  for (const options of variants) {
    const code = await compile(source, compilerOptions, options);
    const actual = await trace(code, { module: {} });
    assert.deepEqual(actual, expected, `${JSON.stringify(actual)}\n${JSON.stringify(expected)} expected of:\n${code}`);
  }
}

export async function assertLikeTsc(source, compilerOptions = {}, variants = VARIANTS) {
  const options = { target: "es2022", isolatedModules: true, ...compilerOptions };
  const expected = await trace(ts.transpileModule(source, { compilerOptions: options }).outputText);
  assert.ok(expected.length > 0 && !expected.at(-1).startsWith("threw"), `tsc's output gives ${expected}`);
  await assertLogs(source, expected, options, variants);
}

/** One test for each entry of `cases`. */
export function testLikeTsc(subject, cases, compilerOptions, variants) {
  for (const [name, source] of Object.entries(cases)) {
    Deno.test(`${subject}: ${name}`, () => assertLikeTsc(source, compilerOptions, variants));
  }
}
