// Runs code and gives back what it logged.
import { spawnSync } from "node:child_process";
import assert from "node:assert/strict";
import process from "node:process";
import { fileURLToPath } from "node:url";
import vm from "node:vm";
import { transform } from "../../mod.ts";

/** The absolute path of a file in the project. */
export const projectPath = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The absolute path of a file among the tests' packages. */
export const packagePath = (path) => projectPath(`tests/node_modules/${path}`);

const EXECUTABLES = {
  node: "node",
  node24: packagePath(".bin/node"),
  deno: process.execPath,
  bun: packagePath(".bin/bun"),
};

/** Runs "node" (the oldest that we support), "node24", "deno" or "bun" to its end. */
export function spawn(runtime, commandArguments, options = {}) {
  const env = { ...process.env, NO_COLOR: "1", ...options.env };
  const settings = { encoding: "utf8", timeout: 120_000, maxBuffer: 1 << 28, ...options, env };
  const { status, stdout, stderr } = spawnSync(EXECUTABLES[runtime], commandArguments, settings);
  return { status, stdout, stderr };
}

/** Runs a file with Node, expects success, and gives what it printed. */
export function runFile(file, options) {
  const { status, stdout, stderr } = spawn("node", [file], options);
  assert.equal(status, 0, stderr);
  return stdout.trimEnd();
}

/**
 * Runs a script in a new realm until its promises have settled, and gives one string for each call of `log` or
 * `console.log`. An uncaught error is logged as "threw TypeError".
 */
export function trace(code, globals = {}) {
  const lines = [];
  const show = (value) => typeof value === "object" && value !== null ? JSON.stringify(value) : String(value);
  const log = (...values) => void lines.push(values.map(show).join(" "));
  const script = new vm.Script(code);
  try {
    script.runInContext(vm.createContext({ log, console: { log }, ...globals }), { timeout: 20_000 });
  } catch (error) {
    lines.push(`threw ${error?.name ?? error}`);
  }
  return new Promise((resolve) => setTimeout(resolve, 0, lines));
}

/** Transforms `source`, runs the output, and gives its trace. */
export async function traceOutput(source, options = {}, globals = {}) {
  const { code } = await transform(source, { logLevel: "silent", ...options });
  return trace(code, globals);
}

/** Asserts that JavaScript logs something, and logs the same after `transform`. Gives the output. */
export async function assertSameTrace(source, options = {}) {
  const expected = await trace(source);
  assert.notEqual(expected.length, 0, "the source logs nothing");
  const { code } = await transform(source, { logLevel: "silent", ...options });
  assert.deepEqual(await trace(code), expected, `The trace differs for:\n${code}\nExpected: ${expected.join(" | ")}`);
  return code;
}

/** The errors that a call fails with. */
export async function errorsOf(promise) {
  const thrown = await promise.then(() => assert.fail("the call succeeded"), (failure) => failure);
  if (!thrown.errors) throw thrown;
  return thrown.errors;
}
