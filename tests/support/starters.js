// The templates of the installed `create-vite` package, as projects that need no install.
import fs from "node:fs";
import path from "node:path";
import { project } from "./project.js";
import { packagePath } from "./run.js";

export const STARTERS = ["react-ts", "preact-ts", "lit-ts", "vanilla-ts"];

/** Links packages of the tests into a project, where they resolve as if it had installed them. */
export function linkPackages(folder, names) {
  for (const name of names) {
    const link = folder.path(`node_modules/${name}`);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(packagePath(name), link, "junction");
  }
}

/**
 * A `project` that holds a template unchanged, with its `dependencies` and with `morePackages`. Its `options` build the
 * page into `dist/`. Declare it with `using`.
 */
export function starter(name, morePackages = []) {
  const folder = project();
  fs.cpSync(packagePath(`create-vite/template-${name}`), folder.root, { recursive: true });
  const { dependencies = {} } = JSON.parse(folder.read("package.json"));
  linkPackages(folder, [...Object.keys(dependencies), ...morePackages]);
  const { options } = folder;
  folder.options = (more) => options({ entryPoints: ["index.html"], format: undefined, outdir: "dist", ...more });
  return folder;
}
