import assert from "node:assert/strict";
import { transformSync } from "../../mod.ts";
import { assertSameTrace } from "../support/run.js";

/** `source` with its syntax and whitespace minified, and its names as they were. */
export function minified(source, options = {}) {
  const { code } = transformSync(source, {
    minifySyntax: true,
    minifyWhitespace: true,
    logLevel: "silent",
    ...options,
  });
  return code.trim().replace(/;$/, "");
}

/** One test for each `[input, output]`. Both stand in the body of `function t(a,b,c,d)`. */
export function rewrites(title, cases, options) {
  Deno.test(title, () => {
    const wrap = (body) => `function t(a,b,c,d){${body}}`;
    const actual = cases.map(([input]) => [input, minified(wrap(input), options).slice(wrap("").length - 1, -1)]);
    assert.deepEqual(actual, cases.map(([input, output = input]) => [input, output]));
  });
}

/** Tests that each program logs the same after minifying, at the top level and inside a function. */
export function keepsBehaviour(title, programs) {
  Deno.test(title, async () => {
    for (const program of programs) {
      await assertSameTrace(program, { minify: true });
      await assertSameTrace(`(function () { ${program} }).call(this);`, { minify: true });
      await assertSameTrace(`(function () { ${program} }).call(this);`, { minifySyntax: true });
    }
  });
}
