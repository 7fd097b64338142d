import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { packagePath, projectPath } from "../support/run.js";

/** Runs a command in a folder, with the tests' Deno and Bun on the path. Expects success, and gives what it printed. */
export function run(cwd, [command, ...words], { env = {}, input } = {}) {
  const PATH = [packagePath(".bin"), process.env.PATH].join(path.delimiter);
  const options = {
    cwd,
    input,
    encoding: "utf8",
    timeout: 600_000,
    env: { ...process.env, PATH, NO_COLOR: "1", ...env },
  };
  const { status, stdout, stderr, error } = spawnSync(command, words, options);
  assert.equal(status, 0, `${command} ${words.join(" ")}\n${error ?? ""}${stdout}${stderr}`);
  return stdout.trimEnd();
}

/** Makes `target` a git repository of the project as it stands, without its tests or anything installed or built. */
export function copyProject(target) {
  const skipped = new Set([".git", ".bench", "node_modules", "dist", "tests", "examples"]);
  for (const name of fs.readdirSync(projectPath("")).filter((name) => !skipped.has(name))) {
    fs.cpSync(projectPath(name), path.join(target, name), { recursive: true });
  }
  run(target, ["git", "init", "--quiet"]);
  run(target, ["git", "add", "."]);
  run(target, ["git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "--quiet", "-m", "Copy"]);
}

/** Files that reach every part which is loaded on demand, and a script that prints `ANSWER` after building them. */
export function consumer(specifier) {
  return {
    "src/index.html": `<script type="module" src="main.ts"></script>`,
    "src/main.ts": `import "./main.css"; import { half } from "./half"; console.log(half * 2 as number)`,
    "src/half.ts": "export const half: number = 21",
    "src/main.css": "a { color: #ff0000 }",
    "api.mjs": `
      import bundler, { build, transform } from "${specifier}";
      const options = { entryPoints: ["src/index.html"], bundle: true, minify: true, sourcemap: true, outdir: "out" };
      const { outputFiles } = await build({ ...options, write: false });
      const [script, style] = [".js", ".css"].map((end) => outputFiles.find(({ path }) => path.endsWith(end)).text);
      await import("data:text/javascript," + encodeURIComponent(script));
      console.log(style.split("\\n")[0], (await transform("let a: A", { loader: "ts" })).code, bundler.build === build);`,
    // Once the worker has started or failed to, it builds 200 modules, and says whether the worker took any.
    "threads.mjs": `
      import { context } from "${specifier}";
      const threads = process.getBuiltinModule("node:worker_threads");
      let messages = 0, settle, count = 1;
      const settled = new Promise((resolve) => settle = resolve);
      threads.Worker = class extends threads.Worker {
        constructor(...given) {
          super(...given).on("message", () => settle(messages++)).on("error", settle).on("exit", settle);
        }
      };
      const imports = () => Array.from({ length: count }, (_, index) => "import '" + index + "';").join("");
      const contentsOf = (path) => path === "main" ? imports() : "globalThis.total++;" + " ".repeat(20000);
      const setup = (build) => {
        build.onResolve({ filter: /./ }, ({ path }) => ({ path, namespace: "made" }));
        build.onLoad({ filter: /./ }, ({ path }) => ({ contents: contentsOf(path) }));
      };
      const plugins = [{ name: "made", setup }];
      const builder = await context({ entryPoints: ["main"], bundle: true, write: false, plugins });
      await builder.rebuild();
      await settled;
      count = 200;
      globalThis.total = 0;
      (0, eval)((await builder.rebuild()).outputFiles[0].text);
      await builder.dispose();
      console.log(total, messages > 1 ? "shared" : "alone");`,
  };
}

export const ANSWER = "42\na{color:red} let a;\n true";
