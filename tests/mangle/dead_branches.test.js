import assert from "node:assert/strict";
import { transformSync } from "../../mod.ts";
import { trace } from "../support/run.js";

const defined = (source) =>
  transformSync(source, { define: { MODE: '"live"', OFF: "false" }, logLevel: "silent" }).code;

Deno.test("a branch that define has decided is dropped without minifying", () => {
  const sources = [
    'if (MODE !== "live") dead(); else live();',
    'MODE === "live" ? live() : dead();',
    "OFF && dead(); !OFF && live();",
    "if (unknown() && OFF) dead(); live();",
    'switch (MODE) { case "test": dead(); break; case "live": live(); break; default: dead(); }',
  ];
  for (const source of sources) {
    assert.match(defined(source), /live\(\)/);
    assert.doesNotMatch(defined(source), /dead/);
  }
});

Deno.test("a dropped branch leaves its hoisted names, and the effects of its test", async () => {
  const code = defined('if (log("test"), OFF) { var a = 1; function b() {} } log(a, b);');
  assert.deepEqual(await trace(code), ["test", "undefined undefined"]);
});

Deno.test("a folded callee keeps its this", async () => {
  const code = defined('const o = { f() { "use strict"; log(typeof this) } }; (OFF || o.f)();');
  assert.deepEqual(await trace(code), ["undefined"]);
});
