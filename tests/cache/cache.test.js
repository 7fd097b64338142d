import assert from "node:assert/strict";
import { spawn as startProcess } from "node:child_process";
import fs from "node:fs";
import process from "node:process";
import { buildSync } from "../../mod.ts";
import { decodeObject, encodeObject } from "../../lib/cache/objects.ts";
import { buildSettings } from "../../lib/options/build.ts";
import { ALL_EXTRAS } from "../../lib/pipeline/all_extras.ts";
import { concatenate } from "../../lib/pipeline/bytes.ts";
import { compileObject } from "../../lib/pipeline/object.ts";
import { project } from "../support/project.js";
import { packagePath, projectPath, spawn } from "../support/run.js";
import { cacheFiles, cli, DAMAGES, inodes } from "./support.js";

const FILES = {
  "main.ts":
    `import { twice } from "twice"; import { word } from "./src/word"; console.log(twice(word), { a: 1, a: 2 });`,
  "src/word.ts": `export const word: string = "good";`,
  "node_modules/twice/index.js": `export const twice = (text) => text + text; export const unused = (text) => [text];`,
};
const OPTIONS = { cache: "cache", minify: true, sourcemap: true, metafile: true };

async function resultOf(folder, options) {
  const { outputFiles, warnings, metafile } = await folder.build({ ...OPTIONS, write: false, ...options });
  return { files: outputFiles.map(({ text, hash }) => [text, hash]), warnings, metafile };
}

Deno.test("a second build writes nothing to the cache, and gives the same", async () => {
  using folder = project(FILES);
  const expected = await resultOf(folder, { cache: false });
  assert.equal(expected.warnings[0].location.file, "main.ts");
  assert.ok(!folder.exists("cache"));
  assert.deepEqual(await resultOf(folder), expected);
  const written = ["build", "objects"].map((kind) => inodes(folder.path("cache"), kind));
  assert.deepEqual(await resultOf(folder), expected);
  assert.equal(buildSync(folder.options({ ...OPTIONS, write: false })).outputFiles[1].text, expected.files[1][0]);
  assert.deepEqual(["build", "objects"].map((kind) => inodes(folder.path("cache"), kind)), written);
});

Deno.test("a clone in another folder compiles nothing, and a new import does not compile its package again", async () => {
  using folder = project(FILES);
  using clone = project(FILES);
  const cache = folder.path("cache");
  const expected = await resultOf(folder);
  const packs = inodes(cache, "objects");
  assert.deepEqual(await resultOf(clone, { cache }), expected);
  assert.deepEqual(inodes(cache, "objects"), packs);

  clone.write({ "main.ts": `import { unused } from "twice"; console.log(unused(1));${FILES["main.ts"]}` });
  assert.deepEqual(await resultOf(clone, { cache }), await resultOf(clone, { cache: false }));
  assert.equal(inodes(cache, "objects").filter((pack) => !packs.includes(pack)).length, 1);
});

Deno.test("files with one text are compiled once, and still have their own state and messages", async () => {
  const twin = `export const list = [{ a: 1, a: 2 }];`;
  using folder = project({
    "main.js": `import { list as a } from "./a/x/y.js"; import { list as b } from "./b/x/y.js"; console.log(a === b);`,
    "a/x/y.js": twin,
    "b/x/y.js": twin,
  });
  const { warnings } = await folder.build(OPTIONS);
  assert.deepEqual(warnings.map(({ notes }) => notes[0].location.file), ["a/x/y.js", "b/x/y.js"]);
  assert.equal(folder.run("out/main.js"), "false");
});

for (const [name, damage] of Object.entries(DAMAGES)) {
  Deno.test(`a cache whose files are ${name} costs only time`, async () => {
    using folder = project(FILES);
    const expected = await resultOf(folder);
    const files = cacheFiles(folder.path("cache"));
    files.forEach((file, index) => damage(file, files[(index + 1) % files.length]));
    assert.deepEqual(await resultOf(folder), expected);
    assert.deepEqual(await resultOf(folder), expected);
  });
}

Deno.test("a cache that cannot be written costs only time", async () => {
  using folder = project({ ...FILES, "file": "" });
  assert.deepEqual(await resultOf(folder, { cache: "file/cache" }), await resultOf(folder, { cache: false }));
});

Deno.test("a new file, a new link or a failed build is not hidden by the cache", async () => {
  using folder = project(FILES);
  const run = async () => (await folder.build(OPTIONS), folder.run("out/main.js").split(" ")[0]);
  assert.equal(await run(), "goodgood");
  folder.remove("out");
  assert.equal(await run(), "goodgood");
  folder.write({ "src/word.tsx": `export const word = ;` });
  await assert.rejects(run, /src\/word\.tsx:1:20/);
  await assert.rejects(run, /src\/word\.tsx:1:20/);
  folder.write({ "src/word.tsx": `export const word = "new";` });
  assert.equal(await run(), "newnew");
  folder.remove("out/main.js");
  fs.symlinkSync(folder.path("main.ts"), folder.path("out/main.js"));
  await assert.rejects(run, /would overwrite an input/);
});

Deno.test("an object comes out of the cache as it went in", () => {
  const odd = `export const a = NaN, b = -0, c = void 0, d = 1 / 0, e = "\\ud800"; export enum E { A = -1 / 0 }`;
  const inputs = [["odd.ts", odd], ["mangled.ts", "import * as n from 'n'; a.b_ = n.c_ + a.d"]];
  for (const name of ["react/cjs/react.production.js", "three/src/math/Color.js", "rxjs/src/internal/Subject.ts"]) {
    inputs.push([name, fs.readFileSync(packagePath(name), "utf8")]);
  }
  const settings = { ...buildSettings({ bundle: true, minify: true, mangleProps: /[bc]_$/ }), loader: "ts" };
  for (const [path, contents] of inputs) {
    const object = compileObject({ path, contents, settings, prelude: [] }, ALL_EXTRAS);
    assert.deepEqual(decodeObject(concatenate(encodeObject(object))), object, path);
  }
});

const FLAGS = ["main.ts", "--bundle", "--outdir=out", "--log-level=error"];

Deno.test("the cache is in the user's folder, private, and where the flags and the environment say", () => {
  using folder = project({ ...FILES, "chosen/notes.txt": "mine" });
  const run = (env, ...words) => {
    const home = { XDG_CACHE_HOME: folder.path("home"), BUNDLER_CACHE: "", DENO_DIR: denoDirectory(), ...env };
    const { status, stderr } = spawn("deno", cli(...words), { cwd: folder.root, env: home });
    assert.equal(status, 0, stderr);
  };
  run({ BUNDLER_CACHE: "off" }, ...FLAGS);
  run({}, ...FLAGS, "--cache=off");
  assert.ok(!folder.exists("home") && !folder.exists("off"));
  run({}, ...FLAGS);
  assert.equal(fs.statSync(folder.path("home/x-bundler")).mode & 0o077, 0);
  assert.deepEqual(cacheFiles(folder.path("home/x-bundler")).filter((file) => fs.statSync(file).mode & 0o077), []);
  run({ BUNDLER_CACHE: "unused" }, ...FLAGS, "--cache=chosen");
  assert.ok(folder.list("chosen").length > 3 && !folder.exists("unused"));
  run({ BUNDLER_CACHE: "chosen" }, "--clear-cache");
  assert.deepEqual(folder.list("chosen"), ["notes.txt"]);
});

let knownDenoDirectory;
const denoDirectory = () => knownDenoDirectory ??= JSON.parse(spawn("deno", ["info", "--json"]).stdout).denoDir;

Deno.test("without Deno's permissions there is no cache", () => {
  using folder = project(FILES);
  const permissions = ["--allow-read", "--allow-env", `--allow-write=${folder.path("out")}`];
  const words = ["run", ...permissions, projectPath("cli.ts"), ...FLAGS, "--cache=cache"];
  const { status, stderr } = spawn("deno", words, { cwd: folder.root });
  assert.deepEqual([status, stderr, folder.exists("cache"), folder.exists("out/main.js")], [0, "", false, true]);
});

Deno.test("the files that were used longest ago make room", async () => {
  using folder = project(FILES);
  const cache = folder.path("cache");
  await folder.build(OPTIONS);
  const old = `${cache}/${"0".repeat(40)}.objects`;
  fs.writeFileSync(old, new Uint8Array(300_000));
  fs.utimesSync(old, 1, 1);
  folder.write({ "src/word.ts": `export const word = "${"x".repeat(30_000)}";` });
  const env = { BUNDLER_CACHE_LIMIT: "0.3" };
  assert.equal(spawn("deno", cli(...FLAGS, "--cache=cache"), { cwd: folder.root, env }).status, 0);
  assert.ok(!fs.existsSync(old) && cacheFiles(cache, "objects").length >= 3);
});

Deno.test("a file that is larger than the limit goes alone, and a limit of 0 keeps nothing", async () => {
  using folder = project(FILES);
  const cache = folder.path("cache");
  await folder.build(OPTIONS);
  const before = cacheFiles(cache, "objects");
  const large = `${cache}/${"0".repeat(40)}.outputs`;
  fs.writeFileSync(large, new Uint8Array(2_000_000));
  const runWithLimit = (BUNDLER_CACHE_LIMIT, flag) => {
    fs.rmSync(`${cache}/x-bundler.written`);
    const settings = { cwd: folder.root, env: { BUNDLER_CACHE_LIMIT } };
    assert.equal(spawn("deno", cli(...FLAGS, flag, "--cache=cache"), settings).status, 0);
  };
  runWithLimit("1", "--keep-names");
  assert.deepEqual([large, ...before].filter((file) => fs.existsSync(file)), before);
  runWithLimit("0", "--charset=utf8");
  assert.deepEqual(fs.readdirSync(cache), ["x-bundler.written"]);
});

Deno.test("a word for on or off names no folder, and a refused option leaves no file", async () => {
  using folder = project(FILES);
  const before = fs.readdirSync(folder.root);
  const run = (BUNDLER_CACHE, ...flags) => {
    const env = { XDG_CACHE_HOME: folder.path("home"), DENO_DIR: denoDirectory(), BUNDLER_CACHE };
    return spawn("deno", cli("main.ts", ...flags), { cwd: folder.root, env }).status;
  };
  assert.deepEqual([run("false"), run("0"), run("OFF"), run("off", "--cache=")], [0, 0, 0, 1]);
  await folder.build({ cache: "off", write: false });
  assert.deepEqual(fs.readdirSync(folder.root), before);
  assert.equal(run("1"), 0);
  assert.deepEqual(fs.readdirSync(folder.root).filter((name) => !before.includes(name)), ["home"]);
});

Deno.test("builds that run at once, or are killed, leave a cache that is right", async () => {
  using folder = project(FILES);
  const run = (index) =>
    new Promise((resolve) => {
      const words = cli("main.ts", "--bundle", "--cache=cache", "--log-level=error");
      const child = startProcess(process.execPath, words, { cwd: folder.root, stdio: ["ignore", "pipe", "inherit"] });
      let output = "";
      child.stdout.on("data", (chunk) => output += chunk);
      const timer = index > 2 ? setTimeout(() => child.kill("SIGKILL"), 100 * index) : undefined;
      child.on("close", () => resolve((clearTimeout(timer), output)));
    });
  const outputs = await Promise.all([0, 1, 2, 3, 4].map(run));
  const expected = spawn("deno", cli("main.ts", "--bundle", "--cache=off"), { cwd: folder.root }).stdout;
  assert.deepEqual([...outputs.slice(0, 3), await run(0)], Array(4).fill(expected));
});

Deno.test("a change to the bundler's own code is a miss, and a hit loads no compiler", () => {
  using folder = project(FILES);
  for (const name of ["lib", "cli.ts", "deno.json", "package.json"]) {
    fs.cpSync(projectPath(name), folder.path(`tool/${name}`), { recursive: true });
  }
  for (const name of ["parse/parse.ts", "mangle/minify.ts", "print/printer.ts"]) {
    fs.appendFileSync(folder.path(`tool/lib/${name}`), `console.error("loaded");`);
  }
  const run = (...more) => {
    const words = ["run", "-A", "tool/cli.ts", ...FLAGS, "--minify", "--cache=cache", ...more];
    return spawn("deno", words, { cwd: folder.root }).stderr.match(/loaded/g)?.length ?? 0;
  };
  // The third is another build, of the same modules.
  assert.deepEqual([run(), run(), run("--banner:js=//")], [3, 0, 0]);
  fs.appendFileSync(folder.path("tool/lib/algorithms/empty.ts"), "// changed");
  assert.equal(run(), 3);
});
