// The engine that runs the tests has the syntax, so the source is its own oracle.
import assert from "node:assert/strict";
import { parse } from "acorn";
import { transform } from "../../../mod.ts";
import { trace } from "../../support/run.js";

/** Logs what `run` gives, or the kind of error that it throws. `step` logs a value on its way through. */
export const PRELUDE = `
  function attempt(run) { try { log(run()); } catch (error) { log("caught", error.name); } }
  function step(name, value) { log(name); return value; }
`;

/** The output for a target, which must parse as that edition. */
export async function lowered(source, options = {}, ecmaVersion = 2015) {
  const { code } = await transform(source, { logLevel: "silent", target: `es${ecmaVersion}`, ...options });
  assert.doesNotThrow(
    () => parse(code, { ecmaVersion, sourceType: options.format === "esm" ? "module" : "script" }),
    code,
  );
  return code;
}

/** Asserts that `source`, lowered to each edition and also minified, logs `expected`. */
export async function assertLoweredTrace(source, expected, editions = [2015]) {
  assert.notEqual(expected.length, 0, "nothing is logged");
  for (const edition of editions) {
    for (const options of [{}, { minify: true, keepNames: true }]) {
      const code = await lowered(source, options, edition);
      assert.deepEqual(await trace(code), expected, `${code}\nExpected: ${expected.join(" | ")}`);
    }
  }
}

/** One test for each named script: it logs the same before and after lowering. */
export function testSameBehaviour(group, cases, editions = [2015]) {
  for (const [name, body] of Object.entries(cases)) {
    Deno.test(`${group}: ${name}`, async () => {
      const source = PRELUDE + body;
      const expected = await trace(source);
      assert.ok(!expected.some((line) => line.startsWith("threw")), expected.join(" | "));
      await assertLoweredTrace(source, expected, editions);
    });
  }
}

/** Runs an ES module that imports nothing, and gives its namespace. */
export function importCode(code) {
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}
