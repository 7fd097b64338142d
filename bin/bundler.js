#!/usr/bin/env node
// The `bundler` command. Bun runs the sources, and Node runs the JavaScript that is built when the package is packed.
import process from "node:process";

const source = new URL("../cli.ts", import.meta.url);
const built = new URL("../dist/cli.js", import.meta.url);

if (process.versions.bun !== undefined) {
  await import(source.href);
} else if (process.getBuiltinModule("node:fs").existsSync(built)) {
  // From Node 22 on, this spares later runs from compiling our code.
  process.getBuiltinModule("node:module").enableCompileCache?.();
  await import(built.href);
} else {
  // Bun installs from git without building, and then starts this file with Node, as its first line asks.
  const path = process.getBuiltinModule("node:url").fileURLToPath(source);
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { status, error } = spawnSync("bun", [path, ...process.argv.slice(2)], { stdio: "inherit" });
  if (error) console.error(`error: This copy of the bundler has not been built. Run "npm run prepare" in its folder.`);
  process.exit(status ?? 1);
}
