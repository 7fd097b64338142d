import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { resolverFor, tree } from "./support.js";

Deno.test("tries extensions in order, and JavaScript first inside node_modules", () => {
  using folder = tree({ "": ["a.ts", "a.js", "a.css", "b.json", "node_modules/p/a.ts", "node_modules/p/a.js"] });
  const { find } = resolverFor(folder);
  assert.equal(find("./a"), "a.ts");
  assert.equal(find("./b"), "b.json");
  assert.equal(find("p/a"), "node_modules/p/a.js");
  assert.equal(find("./a", ".", "import-rule"), "a.css");
  assert.equal(find("./b", ".", "composes-from"), "missing");
  assert.equal(resolverFor(folder, { resolveExtensions: [".css", ".js"] }).find("./a"), "a.css");
});

Deno.test("finds the TypeScript source of a JavaScript name, also behind exports", () => {
  using folder = tree({
    "": ["a.ts", "b.tsx", "c.mts", "d.cts", "e.js", "e.ts", "node_modules/p/main.ts"],
    "node_modules/p/package.json": { exports: "./main.js" },
  });
  const { find } = resolverFor(folder);
  const found = ["./a.js", "./b.jsx", "./c.mjs", "./d.cjs", "./e.js", "p"].map((specifier) => find(specifier));
  assert.deepEqual(found, ["a.ts", "b.tsx", "c.mts", "d.cts", "e.js", "node_modules/p/main.ts"]);
});

Deno.test("a name is taken literally before it is taken for a URL", () => {
  using folder = tree({ "": ["a#b.js", "a.js", "50%.js", "a b.js", "é.js", "font.eot"] });
  const { find, ask } = resolverFor(folder);
  assert.equal(ask("./a#b.js").suffix, "");
  assert.equal(ask("./a.js?v=1#top").suffix, "?v=1#top");
  assert.equal(find("./50%.js"), "50%.js");
  assert.equal(find("./a%20b.js"), "a b.js");
  assert.equal(find("./a%20b.js", ".", "require-call"), "missing");
  assert.equal(find("./é"), "é.js");
  assert.equal(find("font.eot?#iefix", ".", "url-token"), "font.eot?#iefix");
  assert.equal(find(pathToFileURL(folder.path("a#b.js")).href), "a#b.js");
  for (const impossible of ["", "./a\0.js", "./" + "a/".repeat(100_000)]) assert.equal(find(impossible), "missing");
});

Deno.test("URLs and built-ins are external by themselves", () => {
  using folder = tree({ "": ["node_modules/events/index.js"] });
  const browser = resolverFor(folder);
  for (const url of ["https://example.com/a.js", "//example.com/a.js"]) {
    assert.equal(browser.find(url), `external:${url}`);
  }
  assert.equal(browser.find("#gradient", ".", "url-token"), "external:#gradient");
  assert.equal(browser.find("events"), "node_modules/events/index.js");
  const node = resolverFor(folder, { platform: "node" });
  for (const name of ["events", "fs/promises", "node:test", "bun", "bun:sqlite"]) {
    assert.deepEqual(node.ask(name), { kind: "external", path: name, isFile: false, sideEffects: false });
  }
  assert.equal(node.find("events/"), "node_modules/events/index.js");
  assert.equal(node.find("test"), "missing");
});

Deno.test("external takes packages, wildcards and files, and never an entry point", () => {
  using folder = tree({ "": ["src/a.js", "src/b.js", "node_modules/p/index.js", "node_modules/pp/index.js"] });
  const { find } = resolverFor(folder, { external: ["p", "*.png", "/images/*", "./src/a.js", "./gone/*"] });
  assert.equal(find("p/deep"), "external:p/deep");
  assert.equal(find("pp"), "node_modules/pp/index.js");
  assert.equal(find("./x.png"), "external:./x.png");
  assert.equal(find("/images/x.gif", ".", "url-token"), "external:/images/x.gif");
  assert.equal(find("./a", "src"), "external:./src/a.js");
  assert.equal(find("../gone/x.js", "src"), "external:./gone/x.js");
  assert.equal(find("./b", "src"), "src/b.js");
  assert.equal(find("p", ".", "entry-point"), "node_modules/p/index.js");
});

Deno.test("an alias is resolved from the working directory, and nodePaths come last", () => {
  using folder = tree({
    "": ["node_modules/new/x.js", "src/node_modules/new/x.js", "shim.js", "extra/new/x.js", "extra/only/index.js"],
  });
  const { find } = resolverFor(folder, { alias: { old: "new", "old/shim": "./shim.js" }, nodePaths: ["extra"] });
  assert.equal(find("old/x", "src"), "node_modules/new/x.js");
  assert.equal(find("old/shim", "src"), "shim.js");
  assert.equal(find("older"), "missing");
  assert.equal(find("only"), "extra/only/index.js");
});

Deno.test("exports govern scoped packages and self-reference, and imports can name a built-in", () => {
  using folder = tree({
    "": ["node_modules/@s/p/index.js", "node_modules/@s/p/real.js", "own.js", "stub.js"],
    "node_modules/@s/p/package.json": { exports: { ".": "./real.js" } },
    "package.json": {
      name: "app",
      exports: { "./own": "./own.js" },
      imports: { "#stream": { node: "stream", default: "./stub.js" }, "#/*": "./*.js", "#loop": "#loop" },
    },
  });
  const { find } = resolverFor(folder);
  assert.equal(find("@s/p"), "node_modules/@s/p/real.js");
  assert.equal(find("@s/p/index.js"), "missing");
  assert.equal(find("app/own"), "own.js");
  assert.equal(find("#stream"), "stub.js");
  assert.equal(find("#/own"), "own.js");
  assert.equal(find("#/../own"), "missing");
  assert.equal(find("#loop"), "missing");
  assert.equal(resolverFor(folder, { platform: "node" }).find("#stream"), "external:stream");
});

Deno.test("conditions nested 100,000 deep resolve", () => {
  const exports = '{"default":'.repeat(100_000) + '"./a.js"' + "}".repeat(100_000);
  using folder = tree({
    "": ["node_modules/p/a.js"],
    "node_modules/p/package.json": `// comment\n{"exports":${exports}}`,
  });
  assert.equal(resolverFor(folder).find("p"), "node_modules/p/a.js");
});

Deno.test("a path 100,000 folders deep in a configuration is a plain miss", () => {
  const deep = "./" + "a/".repeat(100_000);
  using folder = tree({
    "node_modules/p/package.json": { main: deep },
    "tsconfig.json": { compilerOptions: { baseUrl: deep } },
  });
  assert.equal(resolverFor(folder).find("p"), "missing");
});

Deno.test("the browser map replaces and disables, for the browser only", () => {
  using folder = tree({
    "": ["node.js", "web.js", "off.js", "node_modules/shim/index.js"],
    "package.json": { browser: { "./node.js": "./web.js", "./off.js": false, fs: false, http: "shim" } },
  });
  const { find } = resolverFor(folder);
  const found = ["./node", "./off", "fs", "http"].map((specifier) => find(specifier));
  assert.deepEqual(found, ["web.js", "disabled:off", "disabled:fs", "node_modules/shim/index.js"]);
  assert.equal(resolverFor(folder, { platform: "neutral" }).find("./node"), "node.js");
});

Deno.test("facts: module type and side effects", () => {
  using folder = tree({
    "package.json": { type: "module", sideEffects: ["./src/setup.js", "*.polyfill.js", "lib/**/effect?.js"] },
    "old/package.json": { type: "commonjs", sideEffects: false },
  });
  const { facts } = resolverFor(folder);
  const types = ["a.js", "a.cjs", "a.cts", "a.json", "old/a.ts", "old/a.mjs"].map((name) => facts(name).moduleType);
  assert.deepEqual(types, ["module", "commonjs", "commonjs", "unknown", "commonjs", "module"]);
  for (const name of ["src/setup.js", "x/y/a.polyfill.js", "lib/effect1.js", "lib/a/b/effect2.js", "old/a.css"]) {
    assert.equal(facts(name).sideEffects, true, name);
  }
  for (const name of ["setup.js", "x/src/setup.js", "lib/effect.js", "old/a.js"]) {
    assert.equal(facts(name).sideEffects, false, name);
  }
});

Deno.test("a linked file has its real path, and the configuration of that path", () => {
  using folder = tree(
    { "": ["packages/p/index.ts"], "packages/p/tsconfig.json": { compilerOptions: { jsxFactory: "h" } } },
    { "node_modules/p": "../packages/p" },
  );
  const { find, facts } = resolverFor(folder);
  assert.equal(find("p"), "packages/p/index.ts");
  assert.equal(facts(find("p")).compilerOptions.jsxFactory, "h");
  assert.equal(resolverFor(folder, { preserveSymlinks: true }).find("p"), "node_modules/p/index.ts");
});

Deno.test("globs match whole names, keep their spelling and survive link loops", () => {
  using folder = tree(
    { "": ["src/a.js", "src/a.js.map", "src/a.json", "src/deep/er/b.js", "src/[c]?.js", "other/d.js"] },
    { "src/deep/up": "..", "src/linked": "../other" },
  );
  const glob = (pattern, from = ".") => resolverFor(folder).glob(pattern, folder.path(from));
  assert.deepEqual(glob("./src/*.js"), ["./src/[c]?.js", "./src/a.js"]);
  assert.deepEqual(glob("./src/**/*.js"), ["./src/[c]?.js", "./src/a.js", "./src/deep/er/b.js", "./src/linked/d.js"]);
  assert.deepEqual(glob("../*/d.js", "src"), ["../other/d.js"]);
  assert.deepEqual(glob("./src/[c]?*"), ["./src/[c]?.js"]);
  assert.deepEqual(glob("other/**"), ["other/d.js"]);
  assert.deepEqual(glob("./gone/" + "**/".repeat(50) + "*a".repeat(50)), []);
});
