import assert from "node:assert/strict";
import ts from "typescript";
import { transform } from "../../mod.ts";
import { project } from "../support/project.js";
import { resolverFor, tree } from "./support.js";

/** Each configuration is known by its `jsxFactory`. */
const named = (jsxFactory, more = {}, options = {}) => ({ compilerOptions: { jsxFactory, ...options }, ...more });
const referring = (...paths) => ({ references: paths.map((path) => ({ path })) });
const ownerIn = (resolver) => (name) => resolver.facts(name).compilerOptions.jsxFactory;

const SOURCES = [
  ...["a.ts", "ab.tsx", "c.js", ".d.ts/e.ts", "out/f.ts", "src/g.ts", "src/g.test.ts", "src/.h.ts", "src/i.mts"],
  ...["src/deep/j.tsx", "src/deep/k.jsx", "src/.hidden/l.ts", "src/bower_components/m.ts", "v1.0/n.ts", "srcs/o.ts"],
];

Deno.test("a reference lists the files that tsc says it does", () => {
  const includes = [undefined, [], ["src"], ["src/"], ["."], ["*"], ["a?.tsx"], ["**/*.ts"], ["src/**"], ["v1.0"]];
  includes.push(["src\\deep"], ["src/.hidden/*"], ["src/.*"], ["*/*"], ["**/deep"], ["${configDir}/src"], ["src*"]);
  const others = [{}, { exclude: ["src/deep"] }, { exclude: ["**/*.test.ts", "s*s"] }, { exclude: ["src/**"] }];
  others.push({ files: ["src/g.ts"], exclude: ["src"] }, { extends: ".\\base\\base" });
  using folder = tree({
    "": SOURCES,
    "base/base.json": { include: ["../src/deep"], compilerOptions: { allowJs: true, outDir: "../out" } },
    "tsconfig.json": named("root", { files: [], ...referring("./tested.json", "./rest.json") }),
    "rest.json": named("rest", { files: SOURCES }),
  });
  for (const include of includes) {
    for (const other of others) {
      const config = named("tested", { include, ...other });
      folder.write({ "tested.json": JSON.stringify(config) });
      const { fileNames } = ts.getParsedCommandLineOfConfigFile(folder.path("tested.json"), {}, ts.sys);
      const owner = ownerIn(resolverFor(folder));
      const expected = SOURCES.filter((name) => fileNames.includes(folder.path(name)));
      assert.deepEqual([config, SOURCES.filter((name) => owner(name) === "tested")], [config, expected]);
    }
  }
});

Deno.test("the owner among references is the one that TypeScript's server picks", () => {
  const names = ["own.ts", "src/a.ts", "src/a.test.ts", "src/inner/b.ts", "lib/c.ts"];
  const composite = { composite: true };
  using folder = tree({
    "": names,
    "tsconfig.json": named("root", referring("./app.json", "./test.json", "./config")),
    "app.json": named("app", { include: ["src"], exclude: ["**/*.test.ts"], ...referring("./inner.json") }, composite),
    "test.json": named("test", { include: ["src/*"] }, composite),
    "inner.json": named("inner", { include: ["src/inner"] }, composite),
    "config/tsconfig.json": named("lib", { include: ["../lib"] }, composite),
  });
  const ignore = () => {};
  const watch = () => ({ close: ignore });
  const owners = names.map((name) => {
    const service = new ts.server.ProjectService({
      host: {
        ...ts.sys,
        watchFile: watch,
        watchDirectory: watch,
        setTimeout: ignore,
        clearTimeout: ignore,
        getExecutingFilePath: () => folder.path("none/tsc.js"),
      },
      logger: new Proxy({}, { get: () => ignore }),
      cancellationToken: ts.server.nullCancellationToken,
    });
    service.openClientFile(folder.path(name));
    return service.getDefaultProjectForFile(folder.path(name), true).getCompilerOptions().jsxFactory;
  });
  assert.deepEqual(names.map(ownerIn(resolverFor(folder))), owners);
  assert.equal(new Set(owners).size, 5);
});

Deno.test("a file that no list names goes by its place, and bad references do no harm", () => {
  using folder = tree({
    "tsconfig.json": named("root", { files: [], ...referring("./tools.json", "./app.json", "./gone", ".") }),
    "tools.json": named("tools", { files: ["tools/main.ts"], ...referring("./app.json") }),
    "app.json": named("app", { include: ["src"], ...referring("./tools.json") }),
  });
  const resolver = resolverFor(folder);
  const owners = ["src/a.jsx", "src/a.ts", "tools/deep/b.ts", "other.ts"].map(ownerIn(resolver));
  assert.deepEqual(owners, ["app", "app", "tools", "root"]);
  assert.deepEqual(resolver.messages.map(({ text }) => text), [
    'Cannot find "./gone", which this configuration refers to',
  ]);
});

Deno.test("two files of one folder resolve by their own paths and conditions", () => {
  const options = (name) => ({ paths: { "~": [`.\\${name}.ts`] }, customConditions: [name] });
  using folder = tree({
    "": ["one.ts", "two.ts", "node_modules/kit/one.js", "node_modules/kit/two.js", "node_modules/user/index.js"],
    "tsconfig.json": { files: [], ...referring("./one.json", "./two.json") },
    "one.json": named("one", { files: ["one.ts"] }, options("one")),
    "two.json": named("two", { files: ["two.ts"] }, options("two")),
    "node_modules/kit/package.json": { exports: { one: "./one.js", two: "./two.js" } },
  });
  const { resolve, find } = resolverFor(folder);
  for (const name of ["one", "two"]) {
    const request = { kind: "import-statement", directory: folder.root, importer: folder.path(`${name}.ts`) };
    assert.equal(resolve({ ...request, specifier: "~" }).path, folder.path(`${name}.ts`));
    assert.equal(resolve({ ...request, specifier: "kit" }).path, folder.path(`node_modules/kit/${name}.js`));
  }
  assert.equal(find("kit", "node_modules/user"), "node_modules/kit/one.js");
});

Deno.test("a slash at the end means a folder, and a package's scope stops at node_modules", () => {
  using folder = tree({
    "": ["src/a.ts", "src/a/index.ts", "node_modules/kit/b.js", "node_modules/kit/b/index.js", "node_modules/lone.js"],
    "package.json": { type: "module", sideEffects: false, imports: { "#a": "./src/a.ts" } },
    "tsconfig.json": { compilerOptions: { baseUrl: ".\\src", paths: { "~/*": ["*"], fixed: ["a\\"] } } },
  });
  const { find, facts } = resolverFor(folder);
  for (const specifier of ["~/a/", "a/", "fixed"]) assert.equal(find(specifier), "src/a/index.ts");
  assert.deepEqual([find("~/a"), find("kit/b/"), find("lone/")], [
    "src/a.ts",
    "node_modules/kit/b/index.js",
    "missing",
  ]);
  assert.equal(find("#a", "node_modules/kit"), "missing");
  assert.deepEqual(facts("node_modules/kit/b.js"), { moduleType: "unknown", sideEffects: true, compilerOptions: null });
});

const REWRITING = { compilerOptions: { rewriteRelativeImportExtensions: true } };

Deno.test("rewriteRelativeImportExtensions changes the paths that tsc does", async () => {
  const paths = [
    "./a.ts",
    "../a.tsx",
    "./a.mts",
    "./a.cts",
    "./a.d.ts",
    "./a.d.css.ts",
    "a/b.ts",
    "./a.ts?x",
    "./.d./a.ts",
  ];
  const source = paths.map((path, index) =>
    `import "${path}"; export * from "${path}"; export { a${index} } from "${path}"; import("${path}"); require("${path}");`
  ).join("\n");
  const pathsIn = (code) => code.match(/"[^"]*"/g);
  for (const loader of ["ts", "js"]) {
    const compilerOptions = { ...REWRITING.compilerOptions, jsx: "react", module: "esnext", target: "esnext" };
    const { outputText } = ts.transpileModule(source, { compilerOptions, fileName: `a.${loader}` });
    assert.deepEqual(pathsIn((await transform(source, { loader, tsconfigRaw: REWRITING })).code), pathsIn(outputText));
  }
});

Deno.test("rewriteRelativeImportExtensions reaches computed paths, and leaves a bundle alone", async () => {
  using folder = project({
    "a.ts": `import b = require("./b.ts"); import("./" + String("b.ts")).then(({ n }) => console.log(n, b.n));`,
    "b.ts": `export const n = 1;`,
    "c.ts": `import { n } from "./b.ts"; console.log(n);`,
    "b.js": `export const n = "stale";`,
    "tsconfig.json": JSON.stringify(REWRITING),
  });
  await folder.build({ entryPoints: ["a.ts", "b.ts"], bundle: false, format: "cjs", platform: "node" });
  assert.equal(folder.run("out/a.js"), "1 1");
  await folder.build({ entryPoints: ["c.ts"] });
  assert.equal(folder.run("out/c.js"), "1");
});
