// Which project governs a file, and its members, links and import maps.
import { app, AUTO, inFolder, jsrPackage, mapsLog, NO_FOLDER, npmPackage, pass, show, word } from "./parts.js";

const linking = (specifier, files) => ({
  cwd: "app",
  files: { ...inFolder("app", app({ links: ["../one"], ...AUTO }, [specifier])), ...files },
});
const OTHER = { ...inFolder("one", mapsLog("one")), "one/src/mod.ts": pass("log") };
const NAMED = {
  ...OTHER,
  "one/deno.json": { name: "@scope/tool", version: "1.0.0", exports: "./src/mod.ts", imports: { log: "./log.ts" } },
};
const beside = (config, specifiers, files) => ({
  cwd: "app",
  files: { ...inFolder("app", app(config, specifiers, { "log.ts": word("app") })), ...files },
});
const mapping = (target, more = {}) => ({
  imports: { log: "./log.ts", [target.endsWith("/") ? "one/" : "one"]: target },
  ...more,
});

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
      ...inFolder("apps/web", app({}, ["log", "npm:one@1"])),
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
  "a fragment makes another module": {
    files: {
      "deno.json": {},
      "main.ts": 'import * as a from "WEB/root.js#a"; import * as b from "WEB/root.js"; console.log(a === b);',
    },
  },
  "a link inside an npm package": linking(
    "npm:wide",
    npmPackage("one", "leaf", 'module.exports = "linked";', { type: "commonjs" }),
  ),
  "a linked npm package's dependency": linking(
    "npm:one",
    npmPackage("one", "one", pass("leaf"), { dependencies: { leaf: "1.0.0" } }),
  ),
  "a linked package in CommonJS": linking(
    "npm:one",
    npmPackage("one", "one", "module.exports = 1;", { type: undefined }),
  ),
  "a linked UMD package": linking(
    "npm:one",
    npmPackage("one", "one", 'if (typeof module === "object") module.exports = 1;', { type: undefined }),
  ),
  "a linked package is not mapped": {
    cwd: "app",
    files: {
      ...inFolder("app", app({ links: ["../one"], ...AUTO, imports: { leaf: "npm:leaf@2" } }, ["npm:one"])),
      ...npmPackage("one", "one", pass("leaf"), { dependencies: { leaf: "1.0.0" } }),
    },
  },
  "imports in package.json": {
    files: app({}, ["#a"], { "package.json": { imports: { "#a": "./a.ts" } }, "a.ts": word("a") }),
  },
  "a workspace alias": {
    files: app({ workspace: ["one"], ...NO_FOLDER }, ["other"], {
      "package.json": { dependencies: { other: "workspace:one@*" } },
      ...npmPackage("one", "one", word("one")),
    }),
  },
  "an npm: alias of a member": {
    files: app({ workspace: ["one"], ...NO_FOLDER }, ["other"], {
      "package.json": { dependencies: { other: "npm:one@1" } },
      ...npmPackage("one", "one", word("one")),
    }),
  },
  "a member's scopes": {
    files: app({ workspace: ["one"] }, ["@w/one"], {
      ...jsrPackage("one", "@w/one", pass("log"), { imports: { log: "./a.ts" }, scopes: { "./": { log: "./b.ts" } } }),
      "one/a.ts": word("a"),
      "one/b.ts": word("b"),
    }),
  },
  "a member's importMap": {
    files: app({ workspace: ["one"] }, ["@w/one"], {
      ...jsrPackage("one", "@w/one", pass("log"), { importMap: "./map.json" }),
      "one/map.json": { imports: { log: "./a.ts" } },
      "one/a.ts": word("a"),
    }),
  },
  "a member's links": {
    files: app({ workspace: ["web"] }, ["jsr:@scope/tool@1"], {
      "web/deno.json": { links: ["../one"] },
      ...jsrPackage("one", "@scope/tool", word("linked")),
    }),
  },
  "a link and a member of one name": {
    files: app({ workspace: ["one"], links: ["./two"] }, ["@w/one"], {
      ...jsrPackage("one", "@w/one", word("member")),
      ...jsrPackage("two", "@w/one", word("link")),
    }),
  },
  "two links of one name": {
    cwd: "app",
    files: {
      ...inFolder("app", app({ links: ["../one", "../two"] }, ["jsr:@w/one@1", "jsr:@w/one@2"])),
      ...jsrPackage("one", "@w/one", word("1")),
      ...jsrPackage("two", "@w/one", word("2"), { version: "2.0.0" }),
    },
  },
  "a URL as the entry": {
    entry: "jsr:@scope/talker",
    files: { "deno.json": { imports: { "npm:leaf@1": "./a.ts" } }, "a.ts": word("mapped") },
  },
};

export const MAPPED_PROJECTS = {
  "a file of a project with no name": beside(mapping("../one/src/mod.ts"), ["one"], OTHER),
  "a folder": beside(mapping("../one/"), ["one/src/mod.ts"], OTHER),
  "a deep file of a package": beside(mapping("../one/src/mod.ts"), ["one"], NAMED),
  "a package by jsr:": beside(mapping("../one/src/mod.ts"), ["jsr:@scope/tool@1"], NAMED),
  "a package by its name": beside(mapping("../one/src/mod.ts"), ["@scope/tool"], NAMED),
  "a file by its path": beside(mapping("../one/src/mod.ts"), ["../one/src/mod.ts"], NAMED),
  "the folder above": beside(mapping("../"), ["one/one/src/mod.ts"], NAMED),
  "a nested project": beside(mapping("./one/src/mod.ts"), ["one"], inFolder("app", NAMED)),
  "a nested project with no name": beside(mapping("./one/src/mod.ts"), ["one"], inFolder("app", OTHER)),
  "from scopes": beside(
    { imports: { log: "./log.ts" }, scopes: { "./": { one: "../one/src/mod.ts" } } },
    ["one"],
    NAMED,
  ),
  "from importMap": beside({ importMap: "./map.json" }, ["one"], {
    ...NAMED,
    "app/map.json": mapping("../one/src/mod.ts"),
  }),
  "from a member": beside({ workspace: ["web"], imports: { log: "./log.ts" } }, ["./web/a.ts"], {
    ...NAMED,
    "app/web/deno.json": { imports: { one: "../../one/src/mod.ts" } },
    "app/web/a.ts": pass("one"),
  }),
  "through another": beside(mapping("../two/mod.ts"), ["one"], {
    ...NAMED,
    ...jsrPackage("two", "@w/two", pass("next"), { imports: { next: "../one/src/mod.ts" } }),
  }),
  "through a link": beside({ links: ["../two"], imports: { log: "./log.ts" } }, ["@w/two"], {
    ...NAMED,
    ...jsrPackage("two", "@w/two", pass("next"), { imports: { next: "../one/src/mod.ts" } }),
  }),
  "a member of another workspace": beside(mapping("../kit/one/mod.ts"), ["one"], {
    ...inFolder("kit", mapsLog("kit", { workspace: ["one"] })),
    ...jsrPackage("kit/one", "@w/one", pass("log")),
  }),
  "a project around this one": beside(mapping("../shared.ts"), ["one", "log"], {
    ...mapsLog("outer"),
    "shared.ts": pass("log"),
  }),
  "a project around this one, for a name that this one lacks": beside({ imports: { one: "../shared.ts" } }, [
    "one",
    "log",
  ], { ...mapsLog("outer"), "shared.ts": pass("log") }),
};
