import assert from "node:assert/strict";
import fs from "node:fs";
import { startWatching } from "../../lib/builder/watch.ts";
import { context } from "../../mod.ts";
import { project } from "../support/project.js";

/** A watched project. `until(pattern)` waits for a build whose output, or errors, match. */
async function watched(files, options = {}, watchOptions = {}) {
  const folder = project(files);
  const builds = [];
  const record = { name: "record", setup: (build) => build.onEnd((result) => void builds.push(result)) };
  const builder = await context(
    folder.options({ write: false, ...options, plugins: [...options.plugins ?? [], record] }),
  );
  await builder.watch(watchOptions);
  const latest = () =>
    [...builds.at(-1)?.errors ?? [], ...builds.at(-1)?.outputFiles ?? []].map(({ text }) => text).join("\n");
  return {
    folder,
    builds,
    builder,
    async until(pattern) {
      for (let tries = 0; tries < 2000 && !pattern.test(latest()); tries++) await pause(10);
      assert.match(latest(), pattern);
    },
    async [Symbol.asyncDispose]() {
      await builder.dispose();
      folder[Symbol.dispose]();
    },
  };
}

const pause = (duration) => new Promise((wake) => setTimeout(wake, duration));

Deno.test("watch follows edits, atomic saves and deletions, and recovers after errors", async () => {
  await using watch = await watched({ "in.js": 'import "./lib/a.js"', "lib/a.js": "log(1)" }, { metafile: true });
  const { folder, until } = watch;
  await until(/log\(1\)/);
  folder.write({ "lib/a.js": "log(2)" });
  await until(/log\(2\)/);
  folder.write({ "lib/.a.tmp": "log(3)" });
  fs.renameSync(folder.path("lib/.a.tmp"), folder.path("lib/a.js"));
  await until(/log\(3\)/);
  folder.write({ "lib/a.js": "log(" });
  await until(/end of/i);
  folder.remove("lib");
  await until(/Could not resolve/);
  folder.write({ "lib/a.js": "log(4)" });
  await until(/log\(4\)/);
  assert.ok("lib/a.js" in watch.builds.at(-1).metafile.inputs);
});

Deno.test("watch notices new files and links that change a resolution", async () => {
  await using watch = await watched({
    "src/in.js": 'import "./a"; import "p"; globalThis.load = (name) => import(`./pages/${name}.js`)',
    "src/a.js": 'log("js")',
    "src/pages/home.js": "",
    "node_modules/p/index.js": 'log("outer")',
    "linked/index.js": 'log("linked")',
  });
  const { folder, until } = watch;
  await until(/"js"/);
  folder.write({ "src/a.ts": 'log("ts")' });
  await until(/"ts"/);
  folder.write({ "src/node_modules/p/index.js": 'log("inner")' });
  await until(/"inner"/);
  folder.remove("src/node_modules/p");
  fs.symlinkSync("../../linked", folder.path("src/node_modules/p"));
  await until(/"linked"/);
  folder.write({ "src/pages/new.js": 'log("page")' });
  await until(/"page"/);
});

Deno.test("watch notices configuration that changes, appears, breaks and stops mattering", async () => {
  await using watch = await watched({
    "in.tsx": 'import "p"; log(<a />)',
    "node_modules/p/package.json": '{ "main": "a.js" }',
    "node_modules/p/a.js": 'log("first")',
    "node_modules/p/b.js": 'log("second")',
    "base.json": '{ "compilerOptions": { "jsxFactory": "one" } }',
  });
  const { folder, until } = watch;
  await until(/"first"/);
  folder.write({ "node_modules/p/package.json": '{ "main": "b.js" }' });
  await until(/"second"/);
  folder.write({ "tsconfig.json": '{ "extends": "./base.json" }' });
  await until(/one\("a"/);
  folder.write({ "base.json": '{ "compilerOptions": { "jsxFactory": "two" } }' });
  await until(/two\("a"/);
  folder.write({ "deno.json": '{ "imports": { "p": "./node_modules/p/a.js" } }' });
  await until(/"first"/);
  folder.write({ "node_modules/p/package.json": "{ broken" });
  await until(/in JSON/);
  folder.write({ "in.tsx": 'log("alone")' });
  await until(/"alone"/);
});

Deno.test("watch follows a workspace's file behind a virtual path of Yarn's", async () => {
  const packageRegistryData = [
    [null, [[null, { packageLocation: "./", packageDependencies: [["member", "virtual:1"]] }]]],
    ["member", [["virtual:1", { packageLocation: "./.yarn/__virtual__/member-1/1/member/", packageDependencies: [] }]]],
  ];
  await using watch = await watched({
    "in.js": 'import "member"',
    "member/index.js": "log(1)",
    ".pnp.data.json": JSON.stringify({ packageRegistryData }),
  });
  await watch.until(/log\(1\)/);
  watch.folder.write({ "member/index.js": "log(2)" });
  await watch.until(/log\(2\)/);
});

Deno.test("watch follows a plugin's watchFiles, and the names in its watchDirs", async () => {
  const setup = (build) => {
    const at = (name) => `${build.initialOptions.absWorkingDir}/${name}`;
    build.onLoad({ filter: /in\.js$/ }, () => ({
      contents: `log("${fs.readFileSync(at("note.txt"), "utf8")} ${fs.readdirSync(at("folder")).sort()}")`,
      watchFiles: [at("note.txt")],
      watchDirs: [at("folder")],
    }));
  };
  await using watch = await watched({ "in.js": "", "note.txt": "one", "folder/a": "" }, {
    plugins: [{ name: "notes", setup }],
  });
  await watch.until(/one a/);
  watch.folder.write({ "note.txt": "two" });
  await watch.until(/two a/);
  watch.folder.write({ "folder/b": "" });
  await watch.until(/two a,b/);
});

Deno.test("its own outputs and unrelated files start no build, and neither does anything after dispose", async () => {
  await using watch = await watched({ "in.js": "log(1)" }, {
    write: true,
    outdir: ".",
    outExtension: { ".js": ".out.js" },
  }, { delay: 20 });
  while (watch.builds.length === 0) await pause(10);
  watch.folder.write({ ".in.js.swp": "", "other.js": "" });
  await pause(300);
  await watch.builder.dispose();
  watch.folder.write({ "in.js": "log(2)" });
  await pause(150);
  assert.equal(watch.builds.length, 1);
  assert.match(watch.folder.read("in.out.js"), /log\(1\)/);
});

for (const source of ["the system's events", "polling"]) {
  Deno.test(`${source} alone can start a build`, async () => {
    using folder = project({ "a.js": "1" });
    const isPolled = source === "polling";
    const { promise, resolve } = Promise.withResolvers();
    const watcher = startWatching({
      session: { files: { directories: () => [folder.path(isPolled ? "missing" : ".")] } },
      subscribe: (listener) => (listener(), () => {}),
      hasChanged: (suspects) => (isPolled ? folder.path("a.js") : suspects?.[0]) ?? null,
      rebuildFor: (path) => Promise.resolve(resolve(path)),
    }, 0);
    folder.write({ "a.js": "2" });
    assert.equal(await promise.finally(watcher.stop), folder.path("a.js"));
  });
}
