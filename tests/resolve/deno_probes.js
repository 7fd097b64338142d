// Projects on which a bundle must agree with `deno run`. "WEB" stands for the registry's origin.
const word = (text) => `export default "${text}";`;
const pass = (specifier) => `export { default } from "${specifier}";`;
const show = (...specifiers) =>
  specifiers.map((specifier, index) => `import v${index} from "${specifier}"; console.log(v${index});`).join("\n");

/** A project whose `main.ts` prints these modules. */
const app = (config, specifiers, files = {}) => ({ "deno.json": config, "main.ts": show(...specifiers), ...files });
const inFolder = (name, files) =>
  Object.fromEntries(Object.entries(files).map(([key, text]) => [`${name}/${key}`, text]));
const jsrPackage = (folder, name, code, more = {}) =>
  inFolder(folder, { "deno.json": { name, version: "1.0.0", exports: "./mod.ts", ...more }, "mod.ts": code });
const npmPackage = (folder, name, code, more = {}) =>
  inFolder(folder, {
    "package.json": { name, version: "1.0.0", type: "module", main: "npm.js", ...more },
    "npm.js": code,
  });
const mapsLog = (text, more = {}) => ({ "deno.json": { imports: { log: "./log.ts" }, ...more }, "log.ts": word(text) });

const SCRIPT = "globalThis.seen = typeof this;";
const SEES = (specifier) => `import "${specifier}"; console.log(globalThis.seen);`;
const FIELDS = 'class A { id?: number } export default "id" in new A();';
const ASSIGNS = { compilerOptions: { useDefineForClassFields: false } };
const DECORATES = "let count; const mark = (...all) => { count = all.length; }; @mark class A {} export default count;";
const LEGACY = { compilerOptions: { experimentalDecorators: true } };
const VIEW = { "view.js": 'export const jsx = () => "automatic", jsxDEV = () => "development";' };
const VIEWS = { "view/jsx-runtime": "./view.js", "view/jsx-dev-runtime": "./view.js" };
const CLASSIC = 'const React = { createElement: () => "classic" }; export default <b />;';
const LEAVES = ["npm:leaf@1.0.0", "npm:leaf@1.2.0", "npm:leaf@2.0.0"];
const TOOLS = ["jsr:@scope/tool@1.0.0", "jsr:@scope/tool@1.1.0", "jsr:@scope/tool@2.0.0"];
const UNLOCKED = { lock: false };
const NO_FOLDER = { nodeModulesDir: "none" };

export const COMPILING = {
  "a script is a module": { files: { "deno.json": {}, "main.ts": SEES("./a.js"), "a.js": SCRIPT } },
  "a downloaded script is a module": { files: { "deno.json": {}, "main.ts": SEES("WEB/script.js") } },
  "a script beside an untyped package.json": {
    files: { "deno.json": {}, "package.json": {}, "main.ts": SEES("./a.js"), "a.js": SCRIPT },
  },
  "a script outside the folder": {
    cwd: "app",
    files: { "app/deno.json": {}, "app/main.ts": SEES("../a.js"), "a.js": SCRIPT },
  },
  "type commonjs": {
    files: app({}, ["./old/a.js"], { "old/package.json": { type: "commonjs" }, "old/a.js": "module.exports = 1;" }),
  },
  "what .cjs requires": {
    files: app({}, ["./a.cjs"], { "a.cjs": 'module.exports = require("./b.js");', "b.js": "module.exports = 2;" }),
  },
  "the default of CommonJS": {
    files: app({}, ["./b.ts"], {
      "b.ts": 'import a from "./a.cjs"; export default typeof a;',
      "a.cjs": "exports.__esModule = true; exports.default = 1;",
    }),
  },
  "a member in CommonJS": {
    files: app({ workspace: ["one"] }, ["one"], npmPackage("one", "one", "module.exports = 1;", { type: undefined })),
  },
  "a linked package in CommonJS": {
    cwd: "app",
    files: {
      ...inFolder("app", app({ links: ["../one"] }, ["npm:one"])),
      ...npmPackage("one", "one", "module.exports = 1;", { type: undefined }),
    },
  },
  "target": { files: app({ compilerOptions: { target: "es2020" } }, ["./a.ts"], { "a.ts": FIELDS }) },
  "useDefineForClassFields": { files: app(ASSIGNS, ["./a.ts", "jsr:@scope/fields"], { "a.ts": FIELDS }) },
  "target in tsconfig.json": {
    files: app({}, ["./a.ts"], { "a.ts": FIELDS, "tsconfig.json": { compilerOptions: { target: "es2020" } } }),
  },
  "decorators in tsconfig.json": { files: app({}, ["./a.ts"], { "a.ts": DECORATES, "tsconfig.json": LEGACY }) },
  "decorators in tsconfig.json, beside other options": {
    files: app({ compilerOptions: { strict: true } }, ["./a.ts"], { "a.ts": DECORATES, "tsconfig.json": LEGACY }),
  },
  "decorators in a nested tsconfig.json": {
    files: app({}, ["./in/a.ts"], { "in/a.ts": DECORATES, "in/tsconfig.json": LEGACY }),
  },
  "decorators in a nested deno.json": {
    files: app({}, ["./in/a.ts"], { "in/a.ts": DECORATES, "in/deno.json": LEGACY }),
  },
  "decorators over a nested deno.json": {
    files: app(LEGACY, ["./in/a.ts"], { "in/a.ts": DECORATES, "in/deno.json": {} }),
  },
  "decorators outside the folder": {
    cwd: "app",
    files: { ...inFolder("app", app(LEGACY, ["../a.ts"])), "a.ts": DECORATES },
  },
  "decorators in a member": {
    files: app({ workspace: ["one"] }, ["@w/one", "./a.ts"], {
      ...jsrPackage("one", "@w/one", DECORATES, LEGACY),
      "a.ts": DECORATES,
    }),
  },
  "decorators in a link": {
    cwd: "app",
    files: {
      ...inFolder("app", app({ links: ["../one"] }, ["@w/one"])),
      ...jsrPackage("one", "@w/one", DECORATES, LEGACY),
    },
  },
  "decorators over a link": {
    cwd: "app",
    files: {
      ...inFolder("app", app({ links: ["../one"], ...LEGACY }, ["@w/one"])),
      ...jsrPackage("one", "@w/one", DECORATES),
    },
  },
  "verbatimModuleSyntax": {
    files: app({ compilerOptions: { verbatimModuleSyntax: true } }, ["./a.ts"], {
      "a.ts": 'import b from "./b.ts"; export default 1;',
      "b.ts": 'console.log("b"); export default 2;',
    }),
  },
  "importsNotUsedAsValues": {
    files: app({ compilerOptions: { importsNotUsedAsValues: "preserve" } }, ["./a.ts"], {
      "a.ts": 'import b from "./b.ts"; export default 1;',
      "b.ts": 'console.log("b"); export default 2;',
    }),
  },
  "preserveValueImports": {
    files: app({ compilerOptions: { preserveValueImports: true } }, ["./a.ts"], {
      "a.ts": 'import b from "./b.ts"; export default 1;',
      "b.ts": 'console.log("b"); export default 2;',
    }),
  },
  "@jsxImportSource": {
    files: app({ imports: VIEWS }, ["./a.tsx"], { ...VIEW, "a.tsx": `/** @jsxImportSource view */\n${CLASSIC}` }),
  },
  "@jsxImportSource under jsx: react": {
    files: app({ imports: VIEWS, compilerOptions: { jsx: "react" } }, ["./a.tsx"], {
      ...VIEW,
      "a.tsx": `/** @jsxImportSource view */\n${CLASSIC}`,
    }),
  },
  "@jsxImportSource with @jsxRuntime classic": {
    files: app({ imports: VIEWS }, ["./a.tsx"], {
      ...VIEW,
      "a.tsx": `/** @jsxRuntime classic */\n/** @jsxImportSource view */\n${CLASSIC}`,
    }),
  },
  "jsxImportSource alone": {
    files: app({ imports: VIEWS, compilerOptions: { jsxImportSource: "view" } }, ["./a.tsx"], {
      ...VIEW,
      "a.tsx": CLASSIC,
    }),
  },
  "react-jsxdev": {
    files: app({ imports: VIEWS, compilerOptions: { jsx: "react-jsxdev", jsxImportSource: "view" } }, ["./a.tsx"], {
      ...VIEW,
      "a.tsx": CLASSIC,
    }),
  },
  "a relative jsxImportSource": {
    files: app(
      {
        imports: { "./view/jsx-runtime": "./view.js" },
        compilerOptions: { jsx: "react-jsx", jsxImportSource: "./view" },
      },
      ["./in/a.tsx"],
      { ...VIEW, "in/a.tsx": CLASSIC },
    ),
  },
};

export const PROJECTS = {
  "a file outside the folder": {
    cwd: "app",
    files: { ...inFolder("app", { ...mapsLog("app"), "main.ts": show("../b.ts") }), "b.ts": pass("log") },
  },
  "a file in another project": {
    cwd: "app",
    files: {
      ...inFolder("app", { ...mapsLog("app"), "main.ts": show("../other/b.ts") }),
      ...inFolder("other", { ...mapsLog("other"), "b.ts": pass("log") }),
    },
  },
  "a name that only the other project has": {
    cwd: "app",
    files: {
      ...inFolder("app", app({}, ["../other/b.ts"])),
      ...inFolder("other", { ...mapsLog("other"), "b.ts": pass("log") }),
    },
  },
  "a nested project": {
    files: {
      ...mapsLog("outer"),
      "main.ts": show("./in/b.ts"),
      ...inFolder("in", { ...mapsLog("inner"), "b.ts": pass("log") }),
    },
  },
  "an entry in a nested project": {
    entry: "in/main.ts",
    files: {
      ...mapsLog("outer"),
      "b.ts": pass("log"),
      ...inFolder("in", { ...mapsLog("inner"), "main.ts": show("log", "../b.ts") }),
    },
  },
  "an entry outside the working directory's project": {
    cwd: "app",
    entry: "../main.ts",
    files: { ...inFolder("app", mapsLog("app")), "main.ts": show("log") },
  },
  "an entry under a package.json that is no member": {
    entry: "in/main.ts",
    files: { ...mapsLog("outer"), "in/package.json": {}, "in/main.ts": show("log") },
  },
  "an entry in a member": {
    entry: "web/main.ts",
    files: {
      ...mapsLog("root", { workspace: ["web"] }),
      "b.ts": pass("log"),
      ...inFolder("web", { ...mapsLog("web"), "main.ts": show("log", "../b.ts") }),
    },
  },
  "workspaces in package.json": {
    entry: "apps/web/main.ts",
    files: {
      ...mapsLog("root"),
      "package.json": { workspaces: ["apps/*"] },
      "apps/web/package.json": {},
      ...inFolder("apps/web", app({}, ["log", "one", "npm:one@1"])),
      ...npmPackage("apps/one", "one", word("one")),
    },
  },
  "workspaces.packages, with no deno.json at the root": {
    entry: "web/main.ts",
    files: {
      "package.json": { workspaces: { packages: ["web", "one"] } },
      "web/package.json": {},
      ...inFolder("web", app({}, ["@w/one"])),
      "one/package.json": {},
      ...jsrPackage("one", "@w/one", word("one")),
    },
  },
  "workspaces with a member that has only deno.json": {
    files: app({}, ["@w/one"], {
      "package.json": { workspaces: ["libs/*"] },
      ...jsrPackage("libs/one", "@w/one", word("one")),
    }),
  },
  "both manifests": {
    files: app({ workspace: ["one"] }, ["npm:@w/one@1", "jsr:@w/one@1", "@w/one"], {
      ...jsrPackage("one", "@w/one", word("jsr")),
      ...npmPackage("one", "@w/one", word("npm")),
    }),
  },
  "a member of another version": {
    files: app({ workspace: ["one", "two"] }, [
      "jsr:@scope/tool@2",
      "npm:leaf@2",
      "npm:leaf@1",
      "npm:leaf@latest",
      "npm:leaf",
    ], { ...jsrPackage("one", "@scope/tool", word("member")), ...npmPackage("two", "leaf", word("member")) }),
  },
  "a member with no version": {
    files: app({ workspace: ["one", "two"] }, ["jsr:@scope/tool@2", "npm:leaf@2"], {
      ...jsrPackage("one", "@scope/tool", word("member"), { version: undefined }),
      ...npmPackage("two", "leaf", word("member"), { version: undefined }),
    }),
  },
  "a member against the root's dependency": {
    files: app({ workspace: ["two"], ...NO_FOLDER }, ["leaf"], {
      "package.json": { dependencies: { leaf: "2" } },
      ...npmPackage("two", "leaf", word("member")),
    }),
  },
  "workspace: in package.json": {
    files: app({ workspace: ["one"], ...NO_FOLDER }, ["one"], {
      "package.json": { dependencies: { one: "workspace:*" } },
      ...npmPackage("one", "one", word("one")),
    }),
  },
  "workspace: in imports": {
    files: app({ workspace: ["one"], imports: { one: "workspace:*" } }, ["one"], npmPackage("one", "one", word("one"))),
  },
  "a package imports itself": {
    files: app({ name: "@w/self", exports: { "./a": "./a.ts" } }, ["@w/self/a"], { "a.ts": word("a") }),
  },
  "links see each other": {
    cwd: "app",
    files: {
      ...inFolder("app", app({ links: ["../one", "../two"] }, ["jsr:@w/one@1"])),
      ...jsrPackage("one", "@w/one", pass("jsr:@w/two@1")),
      ...jsrPackage("two", "@w/two", word("two")),
    },
  },
  "a link has its own imports": {
    cwd: "app",
    files: {
      ...inFolder("app", { ...mapsLog("app", { links: ["../one"] }), "main.ts": show("@w/one", "log") }),
      ...jsrPackage("one", "@w/one", pass("log"), { imports: { log: "./log.ts" } }),
      "one/log.ts": word("one"),
    },
  },
  "a link to a workspace": {
    cwd: "app",
    files: {
      ...inFolder("app", app({ links: ["../kit"] }, ["jsr:@w/one@1"])),
      ...inFolder("kit", mapsLog("kit", { workspace: ["one"] })),
      ...jsrPackage("kit/one", "@w/one", pass("log")),
    },
  },
  "a link to a member": {
    cwd: "app",
    files: {
      ...inFolder("app", app({ links: ["../kit/one"] }, ["jsr:@w/one@1"])),
      "kit/deno.json": { workspace: ["one", "two"] },
      ...jsrPackage("kit/one", "@w/one", pass("@w/two")),
      ...jsrPackage("kit/two", "@w/two", word("two")),
    },
  },
  "a link's links": {
    cwd: "app",
    files: {
      ...inFolder("app", app({ links: ["../one"] }, ["jsr:@w/one@1"])),
      ...jsrPackage("one", "@w/one", pass("jsr:@scope/tool@1"), { links: ["../two"] }),
      ...jsrPackage("two", "@scope/tool", word("two")),
    },
  },
  "a link inside a downloaded module": {
    cwd: "app",
    files: {
      ...inFolder("app", app({ links: ["../one"] }, ["jsr:@scope/user"])),
      ...jsrPackage("one", "@scope/tool", word("linked")),
    },
  },
  "a link inside an npm package": {
    cwd: "app",
    files: {
      ...inFolder("app", app({ links: ["../one"] }, ["npm:wide"])),
      ...npmPackage("one", "leaf", 'module.exports = "linked";', { type: "commonjs" }),
    },
  },
  "a linked npm package's dependency": {
    cwd: "app",
    files: {
      ...inFolder("app", app({ links: ["../one"] }, ["npm:one"])),
      ...npmPackage("one", "one", pass("leaf"), { dependencies: { leaf: "1.0.0" } }),
    },
  },
  "a member inside an npm package": {
    files: app(
      { workspace: ["one"] },
      ["npm:wide"],
      npmPackage("one", "leaf", 'module.exports = "member";', { type: "commonjs" }),
    ),
  },
  "a query through the map": {
    files: app({ imports: { "~/": "./", b: "./b.ts#c" } }, ["~/b.ts?a", "~/b.ts?b", "b", "./b.ts?a"], {
      "b.ts": 'console.log("ran"); export default 1;',
    }),
  },
  "a mapped built-in and # key": {
    files: app({ imports: { path: "./b.ts", "node:os": "./b.ts", "#b": "./b.ts" } }, ["path", "node:os", "#b"], {
      "b.ts": word("b"),
    }),
  },
  "a mapped npm: and URL": {
    files: app({ imports: { "npm:leaf@1": "./b.ts", "WEB/lib/near.ts": "./b.ts", mapped: "./b.ts" } }, [
      "npm:leaf@1",
      "WEB/redirect",
    ], { "b.ts": word("b") }),
  },
  "the map does not reach into npm packages": {
    files: app({ imports: { leaf: "./b.ts" } }, ["npm:wide"], { "b.ts": word("b") }),
  },
  "the map does not reach into node_modules": {
    files: app({ imports: { leaf: "./b.ts" }, nodeModulesDir: "auto" }, ["npm:wide"], { "b.ts": word("b") }),
  },
  "the map and require": {
    files: app({ imports: { b: "./b.cjs" } }, ["./a.cjs"], {
      "a.cjs": 'module.exports = require("b");',
      "b.cjs": "module.exports = 1;",
    }),
  },
  "importMap names a deno.json": {
    files: app({ importMap: "./in/deno.json" }, ["leaf/extra"], {
      "in/deno.json": { imports: { leaf: "npm:leaf@1" } },
    }),
  },
};

const inWeb = (root, files) => ({
  entry: "web/main.ts",
  cached: LEAVES,
  files: { "deno.json": { workspace: ["web"], ...NO_FOLDER, ...root }, ...files },
});
const choosing = (specifiers, cached = LEAVES) => ({ cached, files: app(UNLOCKED, specifiers) });

export const VERSIONS = {
  "catalog: in imports": inWeb(
    { catalog: { leaf: "1.0.0" } },
    inFolder("web", app({ imports: { leaf: "catalog:" } }, ["leaf", "leaf/extra"])),
  ),
  "a named catalog": inWeb({ catalogs: { old: { leaf: "~1.2" } } }, {
    "web/package.json": { dependencies: { leaf: "catalog:old" } },
    "web/main.ts": show("leaf"),
  }),
  "catalog:default": inWeb({ catalog: { leaf: "1.0.0" } }, {
    "web/package.json": { dependencies: { leaf: "catalog:default" } },
    "web/main.ts": show("leaf"),
  }),
  "a catalog in package.json": inWeb({}, {
    "package.json": { catalog: { leaf: "1.0.0" } },
    "web/package.json": { dependencies: { leaf: "catalog:" } },
    "web/main.ts": show("leaf"),
  }),
  "a catalog under workspaces": inWeb({ workspace: undefined }, {
    "package.json": { workspaces: { packages: ["web"], catalog: { leaf: "1.0.0" } } },
    "web/package.json": { dependencies: { leaf: "catalog:" } },
    "web/main.ts": show("leaf"),
  }),
  "two catalogs": inWeb({ catalog: { leaf: "1.2.0" } }, {
    "package.json": { catalog: { leaf: "1.0.0" } },
    "web/package.json": { dependencies: { leaf: "catalog:" } },
    "web/main.ts": show("leaf"),
  }),
  "an alias in a catalog": inWeb(
    { catalog: { other: "npm:leaf@1.0.0" } },
    inFolder("web", app({ imports: { other: "catalog:" } }, ["other"])),
  ),
  "a name that the catalog lacks": inWeb(
    { catalog: {} },
    inFolder("web", app({ imports: { leaf: "catalog:" } }, ["leaf"])),
  ),
  "the root's dependencies": inWeb({}, {
    "package.json": { dependencies: { leaf: "1.0.0" } },
    "web/package.json": {},
    "web/main.ts": show("leaf"),
  }),
  "file: in package.json": inWeb({}, {
    "web/package.json": { dependencies: { one: "file:../one" } },
    "web/main.ts": show("one"),
    ...npmPackage("one", "one", word("one")),
  }),
  "a lock beside package.json": {
    entry: "src/main.ts",
    cached: TOOLS,
    files: {
      "package.json": {},
      "deno.lock": { version: "5", specifiers: { "jsr:@scope/tool@1": "1.0.0" }, jsr: {} },
      "src/main.ts": show("jsr:@scope/tool@1"),
    },
  },
  "a lock of an earlier run": {
    cached: [...TOOLS, ...LEAVES],
    files: app({}, ["jsr:@scope/tool@1.0.0", "npm:leaf@1.0.0"]),
    later: { "main.ts": show("jsr:@scope/tool@1", "npm:wide") },
  },
  "a peer": choosing(["npm:leaf@1.0.0", "npm:addon"]),
  "a peer that comes later": choosing(["npm:addon", "npm:leaf@1.0.0"]),
  "a peer from the parent": choosing(["npm:host"]),
  "a peer from the parent, not the program": choosing(["npm:leaf@2", "npm:host"]),
  "a peer twice": choosing(["npm:leaf@2", "npm:host", "npm:addon"]),
  "a peer twice, locked": { files: app({}, ["npm:leaf@2", "npm:host", "npm:addon"]) },
  "a shared dependency": choosing(["npm:wide", "npm:leaf@1.0.0"]),
  "a dependency shared by two packages": choosing(["npm:narrow", "npm:wide"]),
  "a dependency shared by two packages, reversed": choosing(["npm:wide", "npm:narrow"]),
  "a version, then a range": choosing(["npm:leaf@1.0.0", "npm:leaf@1"]),
  "a range, then a version": choosing(["npm:leaf@1", "npm:leaf@1.0.0"]),
  "a version, then no range": choosing(["npm:leaf@1.0.0", "npm:leaf"]),
  "a version, then a tag": choosing(["npm:leaf@1.0.0", "npm:leaf@latest"]),
  "a range, then a package's version": choosing(["npm:leaf@1", "npm:narrow"]),
  "a version in a later module": {
    cached: LEAVES,
    files: app(UNLOCKED, ["npm:wide", "./a.ts"], { "a.ts": pass("./b.ts"), "b.ts": pass("npm:leaf@1.0.0") }),
  },
  "a version in the import map that nothing imports": {
    cached: LEAVES,
    files: app({ ...UNLOCKED, imports: { leaf: "npm:leaf@1.0.0" } }, ["npm:wide"]),
  },
  "a version in package.json that nothing imports": {
    cached: LEAVES,
    files: app({ ...UNLOCKED, ...NO_FOLDER }, ["npm:wide"], { "package.json": { dependencies: { leaf: "1.0.0" } } }),
  },
  "an undeclared dependency": choosing(["npm:careless", "npm:leaf@1.0.0"]),
  "an undeclared dependency, locked": { cached: LEAVES, files: app({}, ["npm:careless", "npm:narrow"]) },
  "a pre-release as latest": choosing(["npm:early"]),
  "latest is not the newest": choosing(["npm:held@1"], ["npm:held@1.1.0"]),
  "latest is not the newest, with no range": choosing(["npm:held"], ["npm:held@1.1.0"]),
  "a deprecated version": choosing(["npm:aged@1"], ["npm:aged@1.1.0", "npm:aged@1.0.0"]),
  "jsr: a version, then a range": choosing(["jsr:@scope/tool@1.0.0", "jsr:@scope/tool@1"], TOOLS),
  "jsr: a range, then a version": choosing(["jsr:@scope/tool@1", "jsr:@scope/tool@1.0.0"], TOOLS),
  "jsr: a shared dependency": choosing(["jsr:@scope/user", "jsr:@scope/tool@1.0.0"], TOOLS),
  "jsr: only a pre-release": choosing(["jsr:@scope/early"]),
  "overrides": {
    cached: LEAVES,
    files: app({ ...UNLOCKED, ...NO_FOLDER }, ["npm:wide"], { "package.json": { overrides: { leaf: "2.0.0" } } }),
  },
  "node_modules by deno install": {
    install: true,
    files: { "package.json": { dependencies: { wide: "1", leaf: "1.0.0" } }, "main.ts": show("wide", "npm:leaf") },
  },
  "a stale node_modules": {
    files: app({}, ["npm:leaf@1"], npmPackage("node_modules/leaf", "leaf", word("stale"), { version: "1.2.0" })),
  },
  "a stale node_modules, with package.json": {
    files: app(NO_FOLDER, ["leaf"], {
      "package.json": { dependencies: { leaf: "1" } },
      ...npmPackage("node_modules/leaf", "leaf", word("stale"), { version: "1.2.0" }),
    }),
  },
};

const changed = (config, specifier, ...tampered) => ({ files: app(config, [specifier]), tampered });

export const INTEGRITY = {
  "a changed module": changed({}, "WEB/lib/near.ts", "cache/remote", '"near"', '"evil"'),
  "a changed module behind a redirect": changed(
    { imports: { mapped: "WEB/root.js" } },
    "WEB/redirect",
    "cache/remote",
    ".join()",
    '.join("")',
  ),
  "a changed module with no lock": changed(UNLOCKED, "WEB/lib/near.ts", "cache/remote", '"near"', '"evil"'),
  "a changed module of JSR": changed({}, "jsr:@scope/tool@1", "cache/remote", '"inner "', '"evil "'),
  "a changed module of JSR with no lock": changed(UNLOCKED, "jsr:@scope/tool@1", "cache/remote", '"inner "', '"evil "'),
  "a changed record of JSR": changed({}, "jsr:@scope/tool@1", "cache/remote", '".":"./mod.ts"', '".":"./inner.ts"'),
  "a changed module of JSR, by its URL": changed(
    {},
    "WEB/@scope/tool/1.0.0/inner.ts",
    "cache/remote",
    '"inner "',
    '"evil "',
  ),
  "a changed vendored module": changed({ vendor: true }, "WEB/lib/near.ts", "vendor", '"near"', '"patched"'),
  "a changed vendored module of JSR": changed(
    { vendor: true },
    "jsr:@scope/tool@1",
    "vendor",
    '"inner "',
    '"patched "',
  ),
  "a changed npm package": changed({}, "npm:leaf@1", "cache/npm", '= "leaf@', '= "patched@'),
};
