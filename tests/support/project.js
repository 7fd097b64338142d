// Makes small projects on disk, and builds them.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import * as bundler from "../../mod.ts";
import { runFile } from "./run.js";

/** A temporary folder that holds `files`. Declare it with `using`, and it is removed afterwards. */
export function project(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "bundler-")));
  const folder = {
    root,
    path: (name) => path.join(root, name),
    read: (name) => fs.readFileSync(folder.path(name), "utf8"),
    exists: (name) => fs.existsSync(folder.path(name)),
    list: (name) => fs.readdirSync(folder.path(name), { recursive: true }).sort(),
    remove: (name) => fs.rmSync(folder.path(name), { recursive: true }),
    write(more) {
      for (const [name, contents] of Object.entries(more)) {
        fs.mkdirSync(path.dirname(folder.path(name)), { recursive: true });
        fs.writeFileSync(folder.path(name), contents);
      }
    },
    /** Options that bundle the first file into `out/` as an ES module. */
    options: (options = {}) => ({
      entryPoints: Object.keys(files).slice(0, 1),
      bundle: true,
      format: "esm",
      outdir: "out",
      logLevel: "silent",
      absWorkingDir: root,
      ...options,
    }),
    build: (options) => bundler.build(folder.options(options)),
    /** Builds in memory, and gives each output's text by its path from the root. */
    async outputs(options) {
      const { outputFiles } = await folder.build({ ...options, write: false });
      return Object.fromEntries(outputFiles.map((file) => [path.relative(root, file.path), file.text]));
    },
    /** Runs a file with Node, and gives what it printed. */
    run: (name) => runFile(name, { cwd: root }),
    [Symbol.dispose]: () => fs.rmSync(root, { recursive: true, force: true }),
  };
  folder.write(files);
  return folder;
}

/** Bundles the first of `files`, runs the output with Node, and gives what it printed, its code and the warnings. */
export async function bundleAndRun(files, options = {}) {
  using folder = project(files);
  const { warnings } = await folder.build(options);
  const isModule = folder.options(options).format === "esm";
  folder.write({ "out/package.json": JSON.stringify({ type: isModule ? "module" : "commonjs" }) });
  const output = `out/${path.parse(folder.options(options).entryPoints[0]).name}.js`;
  return { printed: folder.run(output), code: folder.read(output), warnings };
}
