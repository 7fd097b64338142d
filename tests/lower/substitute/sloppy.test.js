// Sloppy code must mean the same once it is part of an ES module.
import assert from "node:assert/strict";
import { parse } from "acorn";
import { transform } from "../../../mod.ts";
import { randomProgram } from "../../scopes/random_scopes.js";
import { seeded } from "../../support/random.js";
import { errorsOf, trace } from "../../support/run.js";

const CASES = {
  "a function leaves its block": `log(typeof f); { log(f()); function f() { return 1 } } log(f(), f.name)`,
  "it leaves only when it is reached": `a: { break a; function f() {} } log(typeof f)`,
  "the block has its own variable": `{ function f() { return typeof f } f = 1 } log(typeof f, f())`,
  "each turn of a loop has its own": `
    const n = ""; var all = []; for (let i of [0, 1]) { function f() { return i } all.push(() => f()) }
    log(n, all.map((g) => g()), f())`,
  "branches of an if": `if (log) function f() { return 1 } else function f() { return 2 } log(f())`,
  "repeated in a block": `{ log(f()); function f() { return 1 } function f() { return 2 } } log(f())`,
  "in a switch": `var f = 1; switch (f) { case 1: log(f()); case 2: function f() { return 2 } } log(f())`,
  "labelled": `log(f()); a: b: function f() { return 1 } { c: function g() { return 2 } } log(g())`,
  "over a function": `(function () { log(f()); { function f() { return 2 } } log(f()); function f() { return 1 } })()`,
  "not over a let or a parameter": `
    (function (g) { let f = 1; { function f() {} function g() {} } log(f, g) })(2)`,
  "through a catch parameter": `try { throw 1 } catch (f) { { function f() {} } log(f) } log(typeof f)`,
  "repeated at the top": `log(f()); function f() { return 1 } function f() { return 2 } var f = 3; log(f)`,
  "octal numbers and escapes": `log(010, 09, "\\101")`,
  "an initializer in a for-in head": `for (var a = 1 in {}); log(a)`,
};

for (const [name, source] of Object.entries(CASES)) {
  Deno.test(`sloppy code in a module: ${name}`, async () => {
    const expected = await trace(source);
    for (const options of [{}, { minify: true, keepNames: true }]) {
      const { code } = await transform(source, { format: "esm", logLevel: "silent", ...options });
      parse(code, { ecmaVersion: "latest", sourceType: "module" });
      assert.deepEqual(await trace(`"use strict"; ${code}`), expected, code);
    }
  });
}

Deno.test("sloppy code in a module: what has no strict form is an error", async () => {
  for (const source of ["with (a) {}", "delete a", "var eval", "function f(a, a) {}"]) {
    const [error] = await errorsOf(transform(source, { format: "esm", logLevel: "silent" }));
    assert.match(error.text, /"esm"/);
    await transform(source, { format: "cjs" });
  }
});

Deno.test("a label named await is an error only when the output is a module", async () => {
  const sources = [
    "await: for (;;) break await",
    `"use strict"; function f() { aw\\u0061it: ; }`,
    "class A { b() { await: ; } }",
  ];
  for (const source of sources) {
    const [error] = await errorsOf(transform(source, { format: "esm", logLevel: "silent" }));
    assert.match(error.text, /"await" as a label.*"esm"/);
    for (const format of [undefined, "cjs", "iife"]) {
      parse((await transform(source, { format })).code, { ecmaVersion: "latest" });
    }
  }
});

function isValid(source) {
  try {
    return Boolean(parse(source, { ecmaVersion: "latest" }));
  } catch {
    return false;
  }
}

Deno.test("sloppy code in a module: random scopes run the same", async () => {
  const sources = Array.from({ length: 300 }, (_, seed) => randomProgram(seeded(1000 + seed)));
  for (const [index, source] of sources.filter((text) => isValid(text) && !text.includes("a, a")).entries()) {
    const { code } = await transform(source, { format: "esm", minify: index % 2 === 0 });
    assert.deepEqual(await trace(`"use strict"; ${code}`), await trace(source), `${source}\n${code}`);
  }
});
