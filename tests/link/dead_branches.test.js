import assert from "node:assert/strict";
import { bundleAndRun } from "../support/project.js";

const FILES = {
  "flags.js": `export const DEBUG = false, MODE = "production", LEVEL = 1, VERBOSE = 3; export let tracing = false;
    export function trace() { tracing = true; } export function isTracing() { return tracing ? dump() : "off"; }
    function dump() { return "TRACED"; }`,
  "dump.js": `export function dump() { console.log("GONE"); }`,
};
const IMPORTS =
  `import { DEBUG, MODE, tracing, trace, isTracing } from "./flags.js"; import * as flags from "./flags.js";
  import { dump } from "./dump.js"; const yes = () => Math.random() < 2;`;

function run(code, options = {}) {
  return bundleAndRun({ "a.js": IMPORTS + code, ...FILES }, { minify: true, ...options });
}

Deno.test("a branch that another module's value makes dead goes, with what only it uses", async () => {
  const { code, printed } = await run(`
    if (DEBUG) dump(); if (flags.DEBUG) { var unset = dump(); } if (MODE !== "production") dump();
    if (flags.LEVEL >= flags.VERBOSE) dump(); if (flags.LEVEL & 2) dump();
    if (yes() && tracing) dump(); else console.log("else"); if (DEBUG) import("./dump.js"); if (tracing) trace();
    function exit() { console.log("exit"); if (!tracing) return 1; const all = [dump(), dump()]; for (const a of all) dump(a, all); }
    console.log(exit(), unset, !DEBUG ? "live" : dump(), isTracing());`);
  assert.equal(printed, "else\nexit\n1 undefined live off");
  assert.doesNotMatch(code, /GONE|TRACED|dump/);
});

Deno.test("a variable is no constant once code that stays assigns to it", async () => {
  const { printed } = await run(
    `console.log(isTracing()); if (!DEBUG) trace(); if (tracing) console.log(isTracing());`,
  );
  assert.equal(printed, "off\nTRACED");
});

Deno.test("a function that is declared after an exit keeps what it uses", async () => {
  const { printed } = await run(
    `(function () { if (!DEBUG) return late(), late(); yes(); function late() { dump(); } })();`,
  );
  assert.equal(printed, "GONE\nGONE");
});

Deno.test("dead code that cannot be dropped still parses", async () => {
  const names = Array.from({ length: 80 }, (_, index) => `v${index}`);
  const values = names.map((name) => `${name} = dump({ dump })`);
  const { printed } = await run(`if (DEBUG) { var ${values}; } console.log([${names}].length);`);
  assert.equal(printed, "80");
});

Deno.test("a var that is read before it has its value is not taken for that value", async () => {
  const files = {
    "a.js": `import { show } from "./b.js"; export var ready = true; show();`,
    "b.js":
      `import { ready } from "./a.js"; export function show() { console.log(ready ? "ready" : "early"); } show();`,
  };
  assert.equal((await bundleAndRun(files, { minify: true })).printed, "early\nready");
});
