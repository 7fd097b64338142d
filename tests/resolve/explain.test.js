import assert from "node:assert/strict";
import { createFileView } from "../../lib/host/file_view.ts";
import { resolverFor, tree } from "./support.js";

function explain(files, specifier, options = {}, kind = undefined) {
  using folder = tree(files);
  const answer = resolverFor(folder, options).ask(specifier, ".", kind);
  assert.equal(answer.kind, "missing");
  return { ...answer, text: answer.notes.map(({ text }) => text).join("\n"), at: answer.notes[0]?.location };
}

const withPackage = (json, ...names) => ({
  "": names.map((name) => `node_modules/p/${name}`),
  "node_modules/p/package.json": { name: "p", ...json },
});

Deno.test("names the conditions that were tried and offered, and how to turn one on", () => {
  const files = withPackage({ exports: { ".": { types: "./a.d.ts", require: "./a.js", worker: "./a.js" } } }, "a.js");
  const { text, at } = explain(files, "p");
  assert.match(
    text,
    /under "types", "require", "worker", but the conditions tried were "browser", "default", "import", "module"/,
  );
  assert.match(text, /"require\(\)" call/);
  assert.match(text, /--conditions=worker/);
  assert.deepEqual([at.file, at.lineText.trim()], ["node_modules/p/package.json", '".": {']);
  assert.match(explain(withPackage({ exports: { import: "./a.js" } }), "p", {}, "require-call").text, /An "import"/);
});

Deno.test("points at the null that blocks a path", () => {
  const { text, at } = explain(
    withPackage({ exports: { "./x": { browser: null, default: "./x.js" } } }, "x.js"),
    "p/x",
  );
  assert.match(text, /on purpose/);
  assert.equal(at.lineText.slice(at.column, at.column + at.length), "null");
});

Deno.test("suggests the public name of a file behind exports", () => {
  const files = withPackage(
    { exports: { "./button": "./dist/b.js", "./icons/*": "./dist/i/*.js", "./raw/*": "./*" } },
    "dist/b.js",
    "dist/i/star.js",
  );
  assert.equal(explain(files, "p/dist/b.js").suggestion, "p/button");
  assert.equal(explain(files, "p/dist/i/star").suggestion, "p/icons/star");
  assert.equal(explain(files, "p/buton").suggestion, "p/button");
  assert.equal(explain(files, "p/raw/dist/b").suggestion, "p/raw/dist/b.js");
  assert.match(explain(files, "p/raw/dist").text, /is a folder/);
  assert.match(explain(files, "p/raw/%zz").text, /percent escape/);
  assert.match(explain(withPackage({ exports: "a.js" }), "p").text, /must start with "\.\/"/);
});

Deno.test("suggests the near miss for a file or a package", () => {
  const files = {
    "": ["src/Button.tsx", "src/data.yaml", "node_modules/lodash/map.js", "node_modules/@scope/tool/index.js"],
  };
  const suggestions = {
    "./src/Buton": "./src/Button",
    "./src/button.tsx": "./src/Button.tsx",
    "./scr/Button": "./src/Button",
    "./src/data": "./src/data.yaml",
    "src/Button": "./src/Button",
    "lodahs/map": "lodash/map",
    "lodash/mpa": "lodash/map",
    "@scpoe/tool": "@scope/tool",
    "./nothing/like/it": "",
  };
  for (const [typed, meant] of Object.entries(suggestions)) {
    assert.equal(explain(files, typed).suggestion, meant, typed);
  }
});

Deno.test("names the platform, the field or the option that stands in the way", () => {
  assert.match(explain({}, "node:fs").text, /--platform=node/);
  assert.match(explain({}, "bun:sqlite").text, /built into Bun/);
  assert.match(
    explain(withPackage({ main: "a.js" }, "a.js"), "p", { platform: "neutral" }).text,
    /"main" field is not used/,
  );
  assert.match(explain(withPackage({ main: "dist/a.js" }), "p").text, /"main" field names a file that does not exist/);
  assert.match(explain({ "package.json": { dependencies: { p: "1" } } }, "p").text, /not installed/);
  assert.match(explain({}, "old", { alias: { old: "new" } }).text, /alias turned "old" into "new"/);
  assert.match(
    explain({ "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } } }, "@/a").text,
    /no file at "src\/a"/,
  );
  assert.match(explain({ "": ["lib/a.js"] }, "./lib").text, /no "index" file/);
});

Deno.test("odd specifiers are plain misses", () => {
  const files = withPackage({ exports: { "./*": "./*" } });
  for (
    const specifier of [
      "@",
      "@/",
      "#",
      "?",
      "p/",
      "p//",
      "p/*",
      "p/..",
      "/",
      "/no/such",
      "file:",
      "file://x/%",
      "npm:",
      "jsr:@",
      "\\",
    ]
  ) {
    explain(files, specifier);
  }
});

Deno.test("warns of a condition that nothing can reach", () => {
  const warnings = (exports) => {
    using folder = tree({ "package.json": { exports } });
    const resolver = resolverFor(folder);
    resolver.facts("a.js");
    return resolver.messages.map(({ id, text }) => `${id}: ${text}`).join();
  };
  assert.match(warnings({ ".": { default: "./a.js", types: "./a.d.ts" } }), /^package\.json: .*"types" is never used/);
  assert.match(warnings({ import: "./a.js", require: "./b.js", node: "./c.js" }), /"node" is never used/);
  assert.equal(warnings({ import: { node: "./a.js" }, require: "./b.js", browser: "./c.js", default: "./d.js" }), "");
});

Deno.test("warns of an import that only a file system that ignores case can find", () => {
  using folder = tree({ "": ["button.js"] });
  const view = createFileView({ tracking: false });
  const ignoringCase = (method) => (directory, name) => view[method](directory, name.toLowerCase());
  const resolver = resolverFor(folder, {}, {
    ...view,
    kindIn: ignoringCase("kindIn"),
    realPathIn: ignoringCase("realPathIn"),
  });
  assert.deepEqual([resolver.find("./button"), resolver.find("./Button")], ["button.js", "button.js"]);
  assert.deepEqual(resolver.messages.map(({ id }) => id), ["different-path-case"]);
});
