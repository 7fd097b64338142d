import assert from "node:assert/strict";
import { transformSettings } from "../../lib/options/transform.ts";
import { applyCompilerOptions, parseTsconfigRaw } from "../../lib/options/tsconfig.ts";
import { resolverFor, tree } from "./support.js";

const config = (compilerOptions, more = {}) => ({ compilerOptions, ...more });

Deno.test("paths take the most specific pattern, and skip declaration files", () => {
  const paths = {
    "*": ["./any/*"],
    "@/*": ["./gone/*", "./src/*"],
    "@/ui/*": ["./ui/*"],
    typed: ["./typed.d.ts"],
    "/abs/*": ["./src/*"],
  };
  using folder = tree({
    "": ["any/x.js", "src/a.ts", "src/ui/b.ts", "ui/b.ts", "typed.d.ts", "node_modules/typed/index.js"],
    "jsconfig.json": config({ paths }),
  });
  const { find } = resolverFor(folder);
  const found = ["x", "@/a.js", "@/ui/b", "typed", "/abs/a"].map((specifier) => find(specifier));
  assert.deepEqual(found, ["any/x.js", "src/a.ts", "ui/b.ts", "node_modules/typed/index.js", "src/a.ts"]);
  assert.equal(find("@/a", "node_modules/typed"), "missing");
});

Deno.test("paths and baseUrl come before packages: external, and leave relative imports alone", () => {
  using folder = tree({
    "": ["src/local.ts", "src/same.ts", "src/deep/same.ts", "aliased.ts"],
    "tsconfig.json": config({ baseUrl: "src", paths: { alias: ["../aliased.ts"], "*": ["*"] } }),
  });
  const { find } = resolverFor(folder, { packages: "external" });
  assert.deepEqual(["alias", "local", "react"].map((name) => find(name)), [
    "aliased.ts",
    "src/local.ts",
    "external:react",
  ]);
  assert.equal(find("./same", "src/deep"), "src/deep/same.ts");
});

Deno.test("inherited paths use the baseUrl of the whole chain", () => {
  const files = { "": ["src/lib/a.ts"], "base/paths.json": config({ paths: { "#/*": ["lib/*"] } }) };
  using folder = tree({ ...files, "tsconfig.json": config({ baseUrl: "src" }, { extends: "./base/paths" }) });
  const resolver = resolverFor(folder);
  assert.equal(resolver.find("#/a"), "src/lib/a.ts");
  assert.deepEqual(resolver.messages, []);
  assert.ok(resolver.dependsOn(folder.path("base/paths.json")) && !resolver.dependsOn(folder.path("src/lib/a.ts")));

  const alone = resolverFor(folder, { tsconfig: "base/paths.json" });
  assert.equal(alone.find("#/a"), "missing");
  assert.match(alone.messages[0].text, /without "baseUrl"/);
});

Deno.test("extends takes lists, packages, their exports and their tsconfig field", () => {
  using folder = tree({
    "": ["app/src/a.ts"],
    "node_modules/plain/tsconfig.json": config({
      jsxFactory: "plain",
      strict: true,
      paths: { "~/*": ["${configDir}/src/*"] },
    }),
    "node_modules/field/package.json": { tsconfig: "./configs/base.json" },
    "node_modules/field/configs/base.json": config({ jsxFactory: "field", target: "ES2020" }),
    "node_modules/@s/mapped/package.json": { exports: { "./react": { require: "./r.json" } } },
    "node_modules/@s/mapped/r.json": config({ jsx: "react-jsx" }),
    "tsconfig.json": config({ experimentalDecorators: true }),
    "app/tsconfig.json": config({ strict: null }, { extends: ["plain", "field", "@s/mapped/react", ".."] }),
  });
  const resolver = resolverFor(folder);
  assert.deepEqual(resolver.facts("app/src/a.ts").compilerOptions, {
    jsxFactory: "field",
    strict: undefined,
    target: "es2020",
    jsx: "react-jsx",
    experimentalDecorators: true,
  });
  assert.equal(resolver.find("~/a", "app"), "app/src/a.ts");
  assert.equal(resolver.facts("node_modules/plain/a.ts").compilerOptions, null);
});

Deno.test("a cyclic or absent base gets one located warning", () => {
  for (const [second, expected] of [["./tsconfig.json", /cycle/], ["./gone", /Cannot find/]]) {
    using folder = tree({
      "tsconfig.json": { extends: "./b.json" },
      "b.json": config({ strict: true }, { extends: second }),
    });
    const resolver = resolverFor(folder);
    assert.equal(resolver.facts("a.ts").compilerOptions.strict, true);
    resolver.facts("deep/b.ts");
    assert.deepEqual(resolver.messages.map(({ id, location }) => [id, location.file, location.line]), [[
      "tsconfig.json",
      "b.json",
      5,
    ]]);
    assert.match(resolver.messages[0].text, expected);
  }
});

Deno.test("tsconfigRaw stands in for every file, with paths from the working directory", () => {
  using folder = tree({
    "": ["lib/a.ts"],
    "src/tsconfig.json": config({ jsxFactory: "file" }),
    "base.json": config({ strict: true }),
  });
  const { find, facts } = resolverFor(folder, {
    tsconfigRaw: config({ paths: { a: ["./lib/a"] } }, { extends: "./base" }),
  });
  assert.equal(find("a", "src"), "lib/a.ts");
  assert.deepEqual(facts("src/x.ts").compilerOptions, { strict: true });
});

const applied = (compilerOptions, options = {}) =>
  applyCompilerOptions(transformSettings({ loader: "tsx", ...options }), parseTsconfigRaw({ compilerOptions }));

Deno.test("class fields are defined from ES2022 on, unless the option says otherwise", () => {
  const defines = (options) => applied(options).typescript.useDefineForClassFields;
  assert.deepEqual([undefined, "ES5", "es6", "ES2021", "ES2022", "ESNext"].map((target) => defines({ target })), [
    true,
    false,
    false,
    false,
    true,
    true,
  ]);
  assert.equal(defines({ target: "ES5", useDefineForClassFields: true }), true);
});

Deno.test("strictness, kept imports and JSX follow TypeScript's precedence", () => {
  assert.equal(applied({ strict: true }).typescript.alwaysStrict, true);
  assert.equal(applied({ strict: true, alwaysStrict: false }).typescript.alwaysStrict, false);
  const kept = (options) =>
    ["keepImportStatements", "keepImportedNames"].map((name) => applied(options).typescript[name]);
  assert.deepEqual(kept({ verbatimModuleSyntax: true }), [true, true]);
  assert.deepEqual(kept({ importsNotUsedAsValues: "preserve" }), [true, false]);
  assert.deepEqual(kept({ preserveValueImports: true }), [false, true]);
  assert.equal(applied({ jsx: "react" }, { jsx: "automatic" }).jsx.mode, "transform");
  assert.equal(applied({ jsx: "react-jsx" }, { jsx: "preserve" }).jsx.mode, "preserve");
  assert.equal(applied({ jsx: "preserve" }).jsx.mode, "transform");
  assert.equal(applied({ jsx: "react-jsxdev" }).jsx.development, true);
  assert.deepEqual(applied({ jsxFactory: "a.b" }).jsx.factory, { kind: "name", path: ["a", "b"] });
});

Deno.test("a senseless option is left out with a warning", () => {
  const messages = [];
  const raw = { target: "es5", compilerOptions: { jsxFactory: "a; evil()", target: "es1", strict: "yes" } };
  assert.deepEqual(parseTsconfigRaw(raw, messages), {});
  assert.equal(messages.length, 4);
  assert.throws(() => parseTsconfigRaw("[]"), /must be an object/);
});
