// Which version of a package is used, and whether a download is trusted.
import { app, AUTO, inFolder, jsrPackage, LEAVES, NO_FOLDER, npmPackage, pass, show, UNLOCKED, word } from "./parts.js";

const TOOLS = ["jsr:@scope/tool@1.0.0", "jsr:@scope/tool@1.1.0", "jsr:@scope/tool@2.0.0"];
const inWeb = (root, files) => ({
  entry: "web/main.ts",
  cached: LEAVES,
  files: { "deno.json": { workspace: ["web"], ...NO_FOLDER, ...root }, ...files },
});
const overriding = (overrides, specifiers) => ({
  files: app({ ...UNLOCKED, ...NO_FOLDER }, specifiers, { "package.json": { overrides } }),
});
const choosing = (specifiers, cached = LEAVES) => ({ cached, files: app(UNLOCKED, specifiers) });
const changed = (config, specifier, ...tampered) => ({ files: app(config, [specifier]), tampered });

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
  "a name that the catalog lacks": inWeb(
    { catalog: {} },
    inFolder("web", app({ imports: { leaf: "catalog:" } }, ["leaf"])),
  ),
  "the root's dependencies": inWeb({}, {
    "package.json": { dependencies: { leaf: "1.0.0" } },
    "web/package.json": {},
    "web/main.ts": show("leaf"),
  }),
  "a lock beside package.json": {
    entry: "src/main.ts",
    cached: TOOLS,
    files: {
      "package.json": {},
      "deno.lock": { version: "5", specifiers: { "jsr:@scope/tool@1": "1.0.0" }, jsr: {} },
      "src/main.ts": show("jsr:@scope/tool@1/inner", "./same.ts"),
      "src/same.ts":
        'import * as a from "jsr:@scope/tool@1/inner"; import * as b from "jsr:@scope/tool@1.0.0/inner"; export default a === b;',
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
  "an optional peer that only another project has": choosing(["npm:modest"]),
  "an optional peer that only another project has, locked": { cached: LEAVES, files: app({}, ["npm:modest"]) },
  "an optional peer that the program has": choosing(["npm:modest", "npm:leaf@1.0.0"]),
  "an optional peer that the program has, locked": { cached: LEAVES, files: app({}, ["npm:modest", "npm:leaf@1.0.0"]) },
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
  "overrides of the program's own imports": overriding({ leaf: "2.0.0" }, ["npm:leaf@1"]),
  "overrides inside one package": overriding({ wide: { leaf: "2.0.0" } }, ["npm:wide", "npm:narrow"]),
  "the top of node_modules, before a newer copy": {
    install: true,
    files: app(UNLOCKED, ["npm:leaf", "@scope/branch"], {
      "package.json": { dependencies: { leaf: "1.0.0", "@scope/branch": "1" } },
    }),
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
  "a peer twice in node_modules": { files: app(AUTO, ["npm:leaf@2", "npm:host", "npm:addon"]) },
  "two versions in node_modules": {
    files: app({ ...AUTO, ...UNLOCKED }, ["npm:leaf@1.0.0", "npm:leaf@2", "npm:wide", "npm:leaf@1"]),
  },
  "three ranges": choosing(["npm:leaf@1.0.0", "npm:leaf@2", "npm:leaf@1", "npm:leaf"]),
  "three ranges, reversed": choosing(["npm:leaf", "npm:leaf@1", "npm:leaf@2", "npm:leaf@1.0.0"]),
  "a dynamic import's version": {
    cached: LEAVES,
    files: {
      "deno.json": UNLOCKED,
      "main.ts": show("npm:leaf@1") + 'console.log((await import("npm:leaf@1.0.0")).default);',
    },
  },
  "a version inside JSR": choosing(["jsr:@scope/tool@1", "npm:leaf@1.0.0"]),
  "jsr: a version in a later module": {
    cached: TOOLS,
    files: app(UNLOCKED, ["./a.ts", "jsr:@scope/tool@1"], { "a.ts": pass("jsr:@scope/tool@1.0.0") }),
  },
  "jsr: a range in a later module": {
    cached: TOOLS,
    files: app(UNLOCKED, ["./a.ts", "jsr:@scope/tool@1.0.0"], { "a.ts": pass("jsr:@scope/tool@1") }),
  },
  "jsr: a local version, a package's range": {
    cached: TOOLS,
    files: app(UNLOCKED, ["jsr:@scope/user", "./a.ts"], {
      "a.ts": pass("./b.ts"),
      "b.ts": pass("./c.ts"),
      "c.ts": pass("jsr:@scope/tool@1.0.0"),
    }),
  },
  "no configuration": {
    cached: LEAVES,
    files: { "main.ts": show("npm:addon", "npm:leaf@1.0.0", "jsr:@scope/tool@1") },
  },
  "no configuration, a stale node_modules": {
    files: {
      "main.ts": show("npm:leaf@1"),
      ...npmPackage("node_modules/leaf", "leaf", word("stale"), { version: "1.2.0" }),
    },
  },
  "a nested package.json's dependency": {
    cached: LEAVES,
    files: app(NO_FOLDER, ["./in/a.ts"], {
      "package.json": { dependencies: { leaf: "1.0.0" } },
      "in/package.json": { dependencies: { leaf: "2" } },
      "in/a.ts": pass("leaf"),
    }),
  },
  "a member's dependency, from under a type marker": inWeb({}, {
    "web/package.json": { dependencies: { leaf: "1.0.0" } },
    "web/main.ts": show("./in/a.ts"),
    "web/in/package.json": { type: "module" },
    "web/in/a.ts": pass("leaf"),
  }),
  "an alias in package.json": inWeb({}, {
    "web/package.json": { dependencies: { other: "npm:leaf@1.0.0" } },
    "web/main.ts": show("other/extra", "other"),
  }),
  "a catalog in scopes": inWeb(
    { catalog: { leaf: "1.0.0" }, scopes: { "./web/": { leaf: "catalog:" } } },
    inFolder("web", app({}, ["leaf"])),
  ),
  "a catalog with a slash": inWeb(
    { catalog: { leaf: "1.0.0" } },
    inFolder("web", app({ imports: { "leaf/": "catalog:" } }, ["leaf/extra"])),
  ),
  "a catalog in a linked workspace": {
    cwd: "app",
    cached: LEAVES,
    files: {
      ...inFolder("app", app({ links: ["../kit"], catalog: { leaf: "2" } }, ["@w/one"])),
      "kit/deno.json": { workspace: ["one"], catalog: { leaf: "1.0.0" } },
      ...jsrPackage("kit/one", "@w/one", pass("leaf"), { imports: { leaf: "catalog:" } }),
    },
  },
};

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
  "locked downloads of every kind": {
    files: app({}, ["WEB/marked.js", "WEB/query.js?v=1", "WEB/folder.ts/a%20b.js", "WEB/lib/near.ts#a"]),
  },
  "a URL in the lock beside package.json": { files: { "package.json": {}, "main.ts": show("WEB/root.js") } },
  "a changed module beside package.json": {
    files: { "package.json": {}, "main.ts": show("WEB/root.js") },
    tampered: ["cache/remote", '"root"', '"changed"'],
  },
  "a lock elsewhere": changed({ lock: { path: "./other.lock" } }, "WEB/root.js", "cache/remote", '"root"', '"changed"'),
};
