// Windows paths, and disks that ignore case.
import assert from "node:assert/strict";
import fs from "node:fs";
import { project } from "../support/project.js";
import { errorsOf, trace } from "../support/run.js";
import { bundlerFor, memoryDisk } from "./memory_host.js";

const BUNDLERS = { win32: await bundlerFor("win32"), posix: await bundlerFor("posix") };

function system(flavour, absWorkingDir, files) {
  const bundler = BUNDLERS[flavour];
  const disk = Object.assign(bundler.disk, memoryDisk(flavour, files));
  const defaults = { absWorkingDir, entryPoints: ["src/in.js"], bundle: true, outdir: "out", logLevel: "silent" };
  const build = (options) => bundler.build({ ...defaults, ...options });
  const outputs = async (options) => (await build({ ...options, write: false })).outputFiles;
  return {
    disk,
    build,
    outputs,
    context: (options) => bundler.context({ ...defaults, ...options }),
    read: (path) => new TextDecoder().decode(disk.read(path)),
    paths: async (options) => (await outputs(options)).map(({ path }) => path),
    run: async (options) => trace((await outputs(options))[0].text),
  };
}

const windows = (files, workingDirectory = "C:\\p") => system("win32", workingDirectory, files);
const importsOf = (paths) => paths.map((path) => `import ${JSON.stringify(path)};`).join("");
const resolving = (filter, path) => [{ name: "path", setup: (build) => build.onResolve({ filter }, () => ({ path })) }];

Deno.test("an input is not overwritten, however the output's folder is spelled", async () => {
  const files = { "C:/p/src/in.js": "log( 1 )", "D:/junction": { link: "C:\\p\\src" } };
  for (const outdir of ["c:\\p\\src", "C:/P/SRC", "Src", "\\p\\src", "d:\\Junction"]) {
    for (const preserveSymlinks of [false, true]) {
      const host = windows(files, "c:/P");
      assert.match((await errorsOf(host.build({ outdir, preserveSymlinks })))[0].text, /overwrite an input/, outdir);
      assert.equal(host.read("C:/p/src/in.js"), "log( 1 )");
    }
  }
  const host = system("posix", "/p", { "/p/src/in.js": "log( 1 )" });
  assert.match((await errorsOf(host.build({ outdir: undefined, outfile: "/P/Src/IN.js" })))[0].text, /overwrite/);
});

Deno.test("an input that a plugin names through a link is not overwritten", async () => {
  using folder = project({ "src/in.js": "log( 1 )" });
  fs.symlinkSync(folder.path("src"), folder.path("link"));
  const plugins = resolving(/./, folder.path("link/in.js"));
  assert.match((await errorsOf(folder.build({ plugins, outdir: "src" })))[0].text, /overwrite an input/);
});

Deno.test("a file is one module, however it is spelled", async () => {
  const spellings = ["./a.js", ".\\A.js", "../SRC/a", "c:\\p\\src\\a.js", "C:/P/src/a.js", "plugin"];
  for (const preserveSymlinks of [false, true]) {
    const host = windows({ "C:/p/src/in.js": importsOf(spellings), "C:/p/src/a.js": "log(1)" }, "c:\\p");
    assert.deepEqual(await host.run({ preserveSymlinks, plugins: resolving(/^plugin/, "c:/p/Src/./a.js") }), ["1"]);
    const files = { "/p/src/in.js": importsOf(["./a.js", "./A.js", "/P/SRC/a.js", "plugin"]), "/p/src/a.js": "log(1)" };
    const plugins = resolving(/^plugin/, "/p/Src/a.js");
    assert.deepEqual(await system("posix", "/p", files).run({ preserveSymlinks, plugins }), ["1"]);
  }
});

Deno.test("a plugin loads a file by the path that it gave", async () => {
  const loading = {
    name: "load",
    setup: (build) => build.onLoad({ filter: /^c:\/p\/a/ }, () => ({ contents: "log(2)" })),
  };
  const plugins = [...resolving(/./, "c:/p/a.js"), loading];
  assert.deepEqual(await windows({ "C:/p/a.js": "log(1)" }).run({ plugins }), ["2"]);
});

Deno.test("packages, junctions, tsconfig paths and patterns resolve, on a drive and on a share", async () => {
  for (const root of ["C:\\p", "\\\\server\\share\\p"]) {
    const files = {
      "src/in.js": importsOf(["mapped/sub", "linked", "../packages/linked", "@/aliased", "#own", "browsed"]),
      "src/aliased.ts": "log('aliased')",
      "src/own.js": "log('own')",
      "package.json": '{ "imports": { "#own": "./src/own.js" } }',
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      "node_modules/mapped/package.json": '{ "exports": { "./*": "./lib/*.js" } }',
      "node_modules/mapped/lib/sub.js": "log('mapped')",
      "node_modules/browsed/package.json": '{ "main": "lib/a.js", "browser": { "./lib/a.js": "./lib/b.js" } }',
      "node_modules/browsed/lib/a.js": "",
      "node_modules/browsed/lib/b.js": "log('browsed')",
      "node_modules/linked": { link: `${root}\\packages\\linked` },
      "packages/linked/index.js": "log('linked')",
    };
    const host = windows(Object.fromEntries(Object.entries(files).map(([name, it]) => [`${root}\\${name}`, it])), root);
    assert.deepEqual(await host.run(), ["mapped", "linked", "aliased", "own", "browsed"]);
    const { metafile } = await host.build({ entryPoints: ["src\\*.ts"], metafile: true });
    assert.deepEqual([metafile.inputs, metafile.outputs].flatMap(Object.keys), ["src/aliased.ts", "out/aliased.js"]);
  }
});

Deno.test("entries share the folder that they are in, however it is spelled", async () => {
  const host = windows({ "C:/p/src/a.js": "", "C:/p/src/sub/b.js": "" });
  const paths = await host.paths({ entryPoints: ["c:\\p\\src\\a.js", "C:/P/Src/sub/b.js"] });
  assert.deepEqual(paths, ["C:\\p\\out\\a.js", "C:\\p\\out\\sub\\b.js"]);
});

Deno.test("another drive or share is a folder among the outputs, and a URL in a source map", async () => {
  const host = windows({ "C:/p/a.js": "log(1)", "D:/q/b.js": "log(2)", "//server/share/c.js": "log(3)" });
  assert.deepEqual(await host.paths({ entryPoints: ["a.js", "d:\\q\\b.js", "\\\\server\\share\\c.js"] }), [
    "C:\\p\\out\\p\\a.js",
    "C:\\p\\out\\D_\\q\\b.js",
    "C:\\p\\out\\server\\share\\c.js",
  ]);
  const [map] = await host.outputs({ entryPoints: ["D:/q/b.js"], sourcemap: true });
  assert.deepEqual(JSON.parse(map.text).sources, ["file:///D:/q/b.js"]);
});

Deno.test("outputs that differ only in case clash where the disk ignores it", async () => {
  const entryPoints = { main: "a.js", Main: "b.js" };
  const host = system("posix", "/p", { "/p/a.js": "log(1)", "/p/b.js": "log(2)" });
  assert.match((await errorsOf(host.build({ entryPoints })))[0].text, /Two different outputs/);
  using folder = project({ "a.js": "log(1)", "b.js": "log(2)" });
  if (!folder.exists("A.js")) assert.equal(Object.keys(await folder.outputs({ entryPoints })).length, 2);
});

Deno.test("a rebuild keeps an output whose name has changed only in case", async () => {
  const host = windows({ "C:/p/src/page.js": "log(1)" });
  const context = await host.context({ entryPoints: ["src/*.js"] });
  try {
    await context.rebuild();
    host.disk.remove("C:/p/src/page.js");
    host.disk.write("C:/p/src/Page.js", new TextEncoder().encode("log(2)"));
    await context.rebuild();
    assert.match(host.read("C:/p/out/Page.js"), /log\(2\)/);
  } finally {
    await context.dispose();
  }
});
