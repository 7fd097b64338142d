// `deno task check`: formatting, lint, types and the quick tests. It stops at the first step that fails.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import process from "node:process";

/** Every stage, and a part of what is built on them. The whole check should stay near a minute on two cores. */
const QUICK_TESTS = [
  "builder/loaders.test.js",
  "builder/outputs.test.js",
  "builder/plugins.test.js",
  "cli/arguments.test.js",
  "core",
  "css",
  "diagnostics",
  "link",
  "lower",
  "mangle",
  "mistakes",
  "options",
  "parse",
  "print",
  "project",
  "reference",
  "resolve/rules.test.js",
  "resolve/tsconfig.test.js",
  "scopes",
  "sourcemap",
];

/** The tests in those folders that need a browser, or work through large packages. */
const LEFT_OUT = [
  "css/browser.test.js",
  "css/robustness.test.js",
  "lower/syntax/decorators.test.js",
  "lower/syntax/packages.test.js",
  "mangle/size.test.js",
  "project/examples.test.js",
];

function testsIn(path: string): string[] {
  if (path.endsWith(".test.js")) return [path];
  const names = readdirSync(`tests/${path}`, { recursive: true, encoding: "utf8" });
  return names.filter((name) => name.endsWith(".test.js")).map((name) => `${path}/${name.replaceAll("\\", "/")}`);
}

const tests = QUICK_TESTS.flatMap(testsIn).filter((path) => !LEFT_OUT.includes(path)).map((path) => `tests/${path}`);

const STEPS = [
  ["fmt", "--check"],
  ["lint"],
  ["check", "--quiet", "*.ts", "lib", "tools"],
  ["test", "-A", "--no-check", "--parallel", "--config=tests/deno.json", ...tests],
];

for (const step of STEPS) {
  const { status } = spawnSync(process.execPath, step, { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}
