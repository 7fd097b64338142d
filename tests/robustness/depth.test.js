// Every construct goes through every stage. `DEPTH=100000` gives the full size, at which a quadratic step would not
// end. By default the stack is made small, so that a modest depth overflows it if any step recurses.
import assert from "node:assert/strict";
import process from "node:process";
import { projectPath, spawn } from "../support/run.js";

Deno.test("deep and long input of every shape is compiled", () => {
  const flags = ["-A", "--config", projectPath("tests/deno.json"), "--v8-flags=--stack-size=100"];
  const script = [projectPath("tests/robustness/compile_shapes.js"), process.env.DEPTH ?? "1000"];
  const { stdout, stderr } = spawn("deno", ["run", ...flags, ...script], { timeout: 0 });
  assert.match(stdout, /^\d{3} shapes\n$/, stdout + stderr);
});
