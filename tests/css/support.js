import assert from "node:assert/strict";
import { transform } from "../../mod.ts";
import { project } from "../support/project.js";

export const compile = (source, options = {}) => transform(source, { loader: "css", logLevel: "silent", ...options });

/** The output with no needless white space. */
export async function compact(source, options = {}) {
  return (await compile(source, { minifyWhitespace: true, ...options })).code.trimEnd();
}

/** Declares a test of `[input, output]` pairs. A lone string must come out as it went in. */
export function cases(name, options, pairs, wrap = (text) => text) {
  Deno.test(name, async () => {
    const wrong = [];
    for (const pair of pairs) {
      const [input, expected] = (typeof pair === "string" ? [pair, pair] : pair).map((text) => wrap(text));
      const actual = await compact(input, options);
      if (actual !== expected) wrong.push({ input, expected, actual });
    }
    assert.deepEqual(wrong, []);
  });
}

/** As {@link cases}, for the declarations of one rule. */
export const declarations = (name, options, pairs) => cases(name, options, pairs, (text) => `a{${text}}`);

/** Bundles the first of `files`, and gives the one stylesheet that comes of it. */
export async function bundle(files, options = {}) {
  using folder = project(files);
  const outputs = await folder.outputs({ minifyWhitespace: true, ...options });
  return Object.entries(outputs).find(([name]) => name.endsWith(".css"))[1].trimEnd();
}

export const without = (...features) => ({
  supported: Object.fromEntries(features.map((feature) => [feature, false])),
});
