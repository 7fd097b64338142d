// Real Vite, with this package in the place of esbuild.
import assert from "node:assert/strict";
import fs from "node:fs";
import vm from "node:vm";
import { installBuilt } from "../support/packaging.js";
import { project } from "../support/project.js";
import { packagePath } from "../support/run.js";

// It needs many helpers, and has variables with the names of helpers and of globals that they read.
const LIBRARY = `
  const __publicField = () => "own", Promise = "mine", TypeError = "too";
  class Counter {
    static start = 4;
    static { Counter.start++; }
    #count = Counter.start;
    #step() { return this.#count++; }
    async *take(length) { while (length--) yield await this.#step(); }
  }
  export async function answer() {
    const { a, ...rest } = { a: 2 ** 3, ...{ b: globalThis.absent?.b ?? 1 } };
    const taken = [];
    for await (const value of new Counter().take(2)) taken.push(value);
    return [a, rest.b, ...taken, __publicField(), Promise, TypeError].join();
  }
  export { __publicField, Promise, TypeError };`;

const SCRIPT = `
  import { build } from "vite";
  const outputs = {};
  for (const target of ["es2015", "es2017", "es2020", "esnext"]) {
    for (const minify of [false, true]) {
      const lib = { entry: "library.js", name: "Lib", formats: ["umd", "iife", "cjs"], fileName: (format) => format };
      const results = await build({ logLevel: "silent", build: { lib, target, minify, write: false } });
      for (const { output: [{ fileName, code }] } of results) outputs[[fileName, target, minify]] = code;
    }
  }
  console.log(JSON.stringify(outputs));`;

/** Vite is copied, since Node would follow a link and find the real esbuild beside it. */
async function installVite(folder) {
  await installBuilt(folder, "esbuild");
  fs.cpSync(packagePath("vite"), folder.path("node_modules/vite"), { recursive: true });
  const { dependencies } = JSON.parse(folder.read("node_modules/vite/package.json"));
  for (const name of Object.keys(dependencies).filter((name) => name !== "esbuild")) {
    fs.symlinkSync(packagePath(name), folder.path(`node_modules/${name}`));
  }
}

Deno.test("Vite's libraries work in every format, target and minify setting, and leak no helper", async () => {
  using folder = project({ "library.js": LIBRARY, "build.mjs": SCRIPT });
  await installVite(folder);
  const outputs = Object.entries(JSON.parse(folder.run("build.mjs")));
  assert.equal(outputs.length, 24);
  for (const [setting, code] of outputs) {
    const isCommonJs = setting.startsWith("cjs");
    const global = isCommonJs ? { exports: {} } : {};
    vm.runInNewContext(code, global, setting);
    assert.equal(await (global.exports ?? global.Lib).answer(), "8,1,5,6,own,mine,too", setting);
    if (!isCommonJs) assert.deepEqual(Object.keys(global), ["Lib"], `${setting}\n${code}`);
  }
});
