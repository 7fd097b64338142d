// What the benchmark works on. But for the applications, it comes from the packages that the tests install.
import { execSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));
export const SCRATCH: string = join(ROOT, ".bench");
/** The benchmark never touches the user's own cache. */
export const CACHE: string = join(SCRATCH, "cache");

export function packagePath(path: string): string {
  return join(ROOT, "tests/node_modules", path);
}

/** Loads one of the tests' packages. */
export function requirePeer<Exports>(name: string): Exports {
  return createRequire(join(ROOT, "tests/package.json"))(name);
}

/** The entry that exports each of `copies` copies of three's sources as a namespace. */
export function threeEntry(copies: number, isVaried = false): string {
  const stem = isVaried ? "varied" : "copy";
  const lines: string[] = [];
  for (let copy = 1; copy <= copies; copy++) {
    const folder = join(SCRATCH, stem + copy);
    if (!fs.existsSync(folder)) copyThree(folder, isVaried ? `// ${copy}\n` : "");
    lines.push(`import * as copy${copy} from "./${stem}${copy}/Three.js"; export { copy${copy} };\n`);
  }
  return scratchFile(`${stem}_three${copies}.js`, lines.join(""));
}

/** Files with the same text are compiled once, which a `comment` of its own in each copy prevents. */
function copyThree(folder: string, comment: string): void {
  fs.cpSync(packagePath("three/src"), folder, { recursive: true });
  for (const name of comment === "" ? [] : fs.readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (name.endsWith(".js")) fs.appendFileSync(join(folder, name), comment);
  }
}

export const APPLICATIONS = ["hello.tsx", "vector.ts", "dashboard.tsx"] as const;

/** The entry of one of the applications in `apps/`. Their packages are installed when the lock file is new. */
export function applicationEntry(name: typeof APPLICATIONS[number]): string {
  const source = join(ROOT, "tools/benchmark/apps");
  const folder = join(SCRATCH, "apps");
  const lock = fs.readFileSync(join(source, "package-lock.json"), "utf8");
  const installed = join(folder, "installed.json");
  fs.cpSync(source, folder, { recursive: true });
  if (!fs.existsSync(installed) || fs.readFileSync(installed, "utf8") !== lock) {
    execSync("npm ci --no-audit --no-fund --ignore-scripts", { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
    fs.writeFileSync(installed, lock);
  }
  return join(folder, name);
}

export function scratchFile(name: string, text: string): string {
  fs.mkdirSync(SCRATCH, { recursive: true });
  // Without a manifest of its own, the folder would be in our package, and its scripts would be modules.
  fs.writeFileSync(join(SCRATCH, "package.json"), "{}");
  fs.writeFileSync(join(SCRATCH, name), text);
  return join(SCRATCH, name);
}

/** The TypeScript files of 1 to 5 kB among rxjs's sources. */
export function smallTypeScriptFiles(): string[] {
  const folder = packagePath("rxjs/src");
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  return names.sort().map((name) => fs.readFileSync(join(folder, name), "utf8")).filter(({ length }) =>
    length >= 1000 && length <= 5000
  );
}
