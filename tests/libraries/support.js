import assert from "node:assert/strict";
import { spawn } from "../support/run.js";

/** Runs the tests' own Node, which imports WebAssembly, in a project. Gives what it printed. */
export function node(folder, ...words) {
  const { status, stdout, stderr } = spawn("node24", ["--no-warnings", ...words], { cwd: folder.root });
  assert.equal(status, 0, stderr);
  return stdout.trim();
}

export const extensionOf = ({ format = "esm" }) => format === "esm" ? ".mjs" : ".cjs";

/** Builds a project whose entry is called "a", and gives what the output prints. */
export async function printedBy(folder, options = {}) {
  const { warnings } = await folder.build({ outExtension: { ".js": extensionOf(options) }, ...options });
  assert.deepEqual(warnings.map(({ text }) => text), []);
  return node(folder, `out/a${extensionOf(options)}`);
}
