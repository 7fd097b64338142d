// The package's "prepare" script. Bun runs it inside node_modules, where Deno refuses to run TypeScript, so the build
// runs on a copy of the sources.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const copy = mkdtempSync(join(tmpdir(), "bundler-"));
try {
  for (const name of readdirSync(root).filter((name) => /^(?:lib|tools|deno\.json|package\.json|.*\.ts)$/.test(name))) {
    cpSync(join(root, name), join(copy, name), { recursive: true });
  }
  const words = ["run", "-A", "tools/build_npm.ts", join(root, "dist")];
  process.exitCode = spawnSync(process.execPath, words, { cwd: copy, stdio: "inherit" }).status ?? 1;
} finally {
  rmSync(copy, { recursive: true, force: true });
}
