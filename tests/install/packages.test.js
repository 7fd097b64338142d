// Installs the package into empty npm and Bun projects, from a tarball and from git, and uses all that it offers.
import assert from "node:assert/strict";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { project } from "../support/project.js";
import { packagePath, projectPath } from "../support/run.js";
import { ANSWER, consumer, copyProject, run } from "./support.js";

const TYPED_SCRIPT = `
  import * as esbuild from "@x/bundler";
  import type { BuildOptions, Loader, Message, Metafile, OnLoadResult, Plugin } from "@x/bundler";
  import type { Plugin as TheirPlugin } from "esbuild";
  import { transformSync } from "@x/bundler/core";

  const loader: Loader = "json";
  const own: Plugin = {
    name: "environment",
    setup(build) {
      build.onResolve({ filter: /^env$/ }, ({ path }) => ({ path, namespace: "env" }));
      build.onLoad({ filter: /.*/, namespace: "env" }, (): OnLoadResult => ({ contents: "{}", loader }));
      build.onEnd(({ errors }) => void errors.map((message: Message) => message.location?.line));
    },
  };
  declare const published: TheirPlugin;
  const plugins: Plugin[] = [own, published, { name: "outer", setup: (build) => own.setup(build) }];
  const options: BuildOptions = { entryPoints: ["a.ts"], bundle: true, plugins };
  const result = await esbuild.build({ ...options, write: false, metafile: true });
  export const text: string = result.outputFiles[0].text + transformSync("a").code;
  export const metafile: Metafile = result.metafile;
  const context = await esbuild.context(options);
  export const port: number = (await context.serve({ servedir: "." })).port;
  // @ts-expect-error: a misspelt option
  await esbuild.build({ bundle: true, minfy: true });
  // @ts-expect-error: the types are real, and not "any"
  await esbuild.transform("a", { loader: "none" });`;

const FILES = {
  ...consumer("@x/bundler"),
  "package.json": `{ "name": "consumer", "private": true }`,
  "core.mjs": `import { transformSync } from "@x/bundler/core"; console.log(transformSync("a( 1 )").code)`,
  "required.cjs": `console.log(require("@x/bundler").transformSync("a as B", { loader: "ts" }).code)`,
  "app.mts": `import { half } from "./src/half.ts"; enum Factor { Two = 2 } console.log(half * Factor.Two)`,
  "typed.mts": TYPED_SCRIPT,
};

function checkTypes(folder, more) {
  const paths = { esbuild: [packagePath("esbuild/lib/main.d.ts")] };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2022",
    types: [],
    skipDefaultLibCheck: true,
    paths,
    ...more,
  };
  folder.write({ "types.json": JSON.stringify({ compilerOptions, files: ["typed.mts"] }) });
  run(folder.root, ["node", packagePath("typescript/lib/tsc.js"), "--project", "types.json"]);
}

function checkCommand(folder, command) {
  assert.equal(run(folder.root, [...command, "src/main.ts", "--bundle", "--outdir=out", "--log-level=warning"]), "");
  assert.equal(folder.run("out/main.js"), "42");
}

function checkNpm(source) {
  using folder = project(FILES);
  run(folder.root, ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source]);
  const node = (...words) => run(folder.root, ["node", ...words], { env: { BUNDLER_THREADS: "2" } });
  assert.equal(node("api.mjs"), ANSWER);
  assert.equal(node("threads.mjs"), "200 shared");
  assert.equal(node("core.mjs"), "a(1);");
  assert.equal(node("required.cjs"), "a;");
  assert.equal(node("--no-experimental-require-module", "required.cjs"), "a;");
  assert.equal(node("--import", "@x/bundler/register", "app.mts"), "42");
  checkCommand(folder, [folder.path("node_modules/.bin/bundler")]);
  checkTypes(folder, { module: "nodenext" });
}

/** Follows docs/esbuild.md to the letter. */
function checkOverride(tarball) {
  const manual = fs.readFileSync(projectPath("docs/esbuild.md"), "utf8");
  const manifest = JSON.parse(/```json\n([^]*?)```/.exec(manual)[1]);
  manifest.devDependencies.vite = JSON.parse(fs.readFileSync(packagePath("vite/package.json"), "utf8")).version;
  using folder = project({ "package.json": JSON.stringify(manifest), "bundler.tgz": fs.readFileSync(tarball) });
  run(folder.root, ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund"]);
  const seenByVite =
    `require("module").createRequire(path.resolve("node_modules/vite/index.js"))("esbuild/package.json").name`;
  assert.equal(run(folder.root, ["node", "--print", seenByVite]), "@x/bundler");
  assert.ok(!folder.exists("node_modules/@esbuild"));
}

/** From git, Bun builds nothing unless the package is trusted. It then lacks only the type declarations. */
function checkBun(source) {
  using folder = project(FILES);
  run(folder.root, ["bun", "add", `@x/bundler@${source}`]);
  const bun = (...words) => run(folder.root, ["bun", ...words], { env: { BUNDLER_THREADS: "2" } });
  assert.equal(bun("api.mjs"), ANSWER);
  assert.equal(bun("threads.mjs"), "200 shared");
  assert.equal(bun("core.mjs"), "a(1);");
  assert.equal(bun("required.cjs"), "a;");
  assert.equal(bun("--preload", "@x/bundler/register", "app.mts"), "42");
  checkCommand(folder, ["bun", "run", "bundler"]);
  checkCommand(folder, ["bun", "--bun", "run", "bundler"]);
  if (source.startsWith("git+")) run(folder.root, ["bun", "pm", "trust", "@x/bundler"]);
  checkTypes(folder, { module: "preserve" });
}

Deno.test("the package installs and works", async (test) => {
  using checkout = project();
  copyProject(checkout.root);
  run(checkout.root, ["npm", "pack", "--silent"]);
  const tarball = checkout.path(fs.readdirSync(checkout.root).find((name) => name.endsWith(".tgz")));
  const url = `git+${pathToFileURL(checkout.root)}`;
  await test.step("npm, from the tarball", () => checkNpm(tarball));
  await test.step("npm, in the place of Vite's esbuild", () => checkOverride(tarball));
  await test.step("Bun, from the tarball", () => checkBun(tarball));
  await test.step("npm, from git", () => checkNpm(url));
  await test.step("Bun, from git", () => checkBun(url));
});

Deno.test("no lock file names a registry", () => {
  for (const name of ["package-lock.json", "tests/package-lock.json"]) {
    assert.doesNotMatch(fs.readFileSync(projectPath(name), "utf8"), /"resolved": "http/, name);
  }
});
