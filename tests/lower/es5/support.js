// The engine that runs the tests has the syntax, so the source is its own oracle.
import assert from "node:assert/strict";
import { transform } from "../../../mod.ts";
import { trace } from "../../support/run.js";
import { lowered, PRELUDE } from "../syntax/support.js";

/** An iterable that logs what is asked of it. */
const SPY = `
  function spy(name, values) {
    var index = 0, iterable = {};
    iterable[Symbol.iterator] = function () {
      return {
        next: function () { log(name, "next"); return { done: index >= values.length, value: values[index++] }; },
        return: function () { log(name, "return"); return {}; },
      };
    };
    return iterable;
  }
`;

/** One test for each named script: it logs the same in ES5, minified too, and with each of `features` off by itself. */
export function testInEs5(group, features, cases) {
  for (const [name, body] of Object.entries(cases)) {
    Deno.test(`${group}: ${name}`, async () => {
      const source = PRELUDE + SPY + body;
      const expected = await trace(source);
      assert.ok(expected.length > 0 && !expected.some((line) => line.startsWith("threw")), expected.join(" | "));
      const outputs = [await lowered(source, {}, 5), await lowered(source, { minify: true }, 5)];
      for (const feature of features) outputs.push((await transform(source, { supported: { [feature]: false } })).code);
      for (const code of outputs) assert.deepEqual(await trace(code), expected, code);
    });
  }
}
