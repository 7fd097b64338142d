import assert from "node:assert/strict";
import process from "node:process";
import { isSameRange, versionsInRange } from "../../lib/resolve/deno/semver.ts";
import { context } from "../../mod.ts";
import { bundleAndRun } from "../support/project.js";
import { projectPath, spawn } from "../support/run.js";
import { startRegistry, WEB_PATHS } from "./deno_registry.js";
import { resolverFor, tree } from "./support.js";

function program(origin) {
  const specifiers = [
    ...WEB_PATHS.map((path) => origin + path),
    ...["tool", "tool/inner", "jsr:@scope/tool@1.0.0", "jsr:/@scope/tool@^2/inner"],
    ...["branch", "branch/extra", "npm:leaf@1", "npm:leaf@old/extra", "npm:Capital"],
  ];
  const attributes = (specifier) => specifier.endsWith(".json") ? ' with { type: "json" }' : "";
  return specifiers.map((specifier, index) =>
    `import v${index} from "${specifier}"${attributes(specifier)}; console.log(v${index});`
  ).join("\n");
}

/** Runs the program with Deno, which downloads it, and gives the project once the registry is gone. */
async function downloaded(config) {
  const { origin, stop } = startRegistry();
  const imports = { tool: "jsr:@scope/tool@^1", branch: "npm:@scope/branch@^1", mapped: "./mapped.ts" };
  const folder = tree({
    "app/deno.jsonc": { imports, ...config },
    "app/main.ts": program(origin),
    "app/mapped.ts": 'export default "mapped"',
  });
  const env = {
    DENO_DIR: folder.path("cache"),
    JSR_URL: origin,
    NPM_CONFIG_REGISTRY: `${origin}/npm/`,
    DENO_NO_UPDATE_CHECK: "1",
  };
  const command = new Deno.Command(process.execPath, {
    args: ["run", "-A", "--quiet", "main.ts"],
    cwd: folder.path("app"),
    env,
  });
  const { success, stdout, stderr } = await command.output();
  await stop();
  assert.ok(success, new TextDecoder().decode(stderr));
  return { folder, env, origin, printed: new TextDecoder().decode(stdout).trimEnd() };
}

/** Bun does the bundling, in a process of its own, since the cache is found through the environment. */
function bundle(folder, env, entry) {
  const flags = [entry, "--bundle", "--platform=node", "--format=esm", "--outfile=../out.mjs"];
  return spawn("bun", [projectPath("cli.ts"), ...flags], { cwd: folder.path("app"), env });
}

const LAYOUTS = {
  "the global cache": {},
  "the global cache, with no lock file": { lock: false },
  "vendor and node_modules": { vendor: true },
};

for (const [name, config] of Object.entries(LAYOUTS)) {
  Deno.test(`a Deno project bundles from ${name}, and prints what Deno prints`, async () => {
    const { folder, env, origin, printed } = await downloaded(config);
    using _ = folder;
    if (config.vendor) folder.remove("cache");
    const { status, stderr } = bundle(folder, env, "main.ts");
    assert.equal(status, 0, stderr);
    assert.equal(folder.run("out.mjs"), printed);
    assert.ok(folder.read("out.mjs").includes(`// ${origin}/lib/near.ts`));

    const absent = [`${origin}/absent.ts`, "jsr:@scope/absent@1", "npm:leaf@3"];
    folder.write({ "app/absent.ts": absent.map((specifier) => `import "${specifier}";`).join("\n") });
    const messages = bundle(folder, env, "absent.ts").stderr.replace(/\s+/g, " ");
    for (const specifier of absent) assert.ok(messages.includes(`deno cache ${specifier}`), messages);
  });
}

Deno.test("the cache is looked for where `deno info` says that it is", () => {
  const script = `import { denoDirectory } from ${JSON.stringify(projectPath("lib/resolve/deno/project.ts"))};
    console.log(denoDirectory({ settings: { workingDirectory: Deno.cwd() }, files: { variable: Deno.env.get } }));`;
  using folder = tree({ "where.js": script });
  for (const more of [{}, { XDG_CACHE_HOME: folder.path("xdg") }, { DENO_DIR: "relative" }]) {
    const options = {
      cwd: folder.root,
      env: { DENO_DIR: undefined, XDG_CACHE_HOME: undefined, HOME: folder.root, ...more },
    };
    const { denoDir } = JSON.parse(spawn("deno", ["info", "--json"], options).stdout);
    assert.equal(spawn("deno", ["run", "-A", "where.js"], options).stdout.trim(), denoDir);
  }
});

const word = (text) => `export default "${text}";`;

const WORKSPACE = {
  "main.ts": `import a from "x"; import b from "lib/b.ts"; import c from "./old/c.ts"; import d from "@w/one";
    import e from "jsr:@w/one@^1/extra"; import f from "./moved.ts"; import g from "./old/special.ts";
    import h from "npm:two@1"; console.log([a, b, c, d, e, f, g, h].join());`,
  "x.ts": word("x"),
  "lib/b.ts": word("b"),
  "old/x.ts": word("old x"),
  "old/c.ts": 'export { default } from "x";',
  "old/special.ts": 'export { default } from "x";',
  "members/one/deno.json": {
    name: "@w/one",
    version: "1.2.0",
    exports: { ".": "./mod.ts", "./extra": "./extra.ts" },
    imports: { x: "./own.ts" },
  },
  "members/one/mod.ts": 'export { default } from "x";',
  "members/one/extra.ts": 'export { default } from "lib/b.ts";',
  "members/one/own.ts": word("own x"),
  "members/two/package.json": { name: "two", version: "1.0.0", type: "module", main: "two.js" },
  "members/two/two.js": word("two"),
};

const importMap = (root) => ({
  imports: { x: `${root}x.ts`, "lib/": `${root}lib/`, [`${root}moved.ts`]: `${root}lib/b.ts` },
  scopes: { [`${root}old/`]: { x: `${root}old/x.ts` }, [`${root}old/special.ts`]: { x: `${root}lib/b.ts` } },
});

for (const [name, config] of [["inline", importMap("./")], ["in a file", { importMap: "./maps/map.json" }]]) {
  Deno.test(`a workspace with its import map ${name} resolves as in Deno`, async () => {
    const configs = { "deno.json": { ...config, workspace: ["./members/*"] }, "maps/map.json": importMap("../") };
    using folder = tree({ ...WORKSPACE, ...configs });
    const { status, stdout, stderr } = spawn("deno", ["run", "--cached-only", "main.ts"], { cwd: folder.root });
    assert.equal(status, 0, stderr);
    await folder.build({ entryPoints: ["main.ts"], outExtension: { ".js": ".mjs" } });
    assert.equal(folder.run("out/main.mjs") + "\n", stdout);
    assert.match(resolverFor(folder).ask("lib/../x.ts").notes[0].text, /import map blocks/);
    assert.match(resolverFor(folder).ask("@w/one/extar").notes[0].text, /Did you mean "\.\/extra"/);
  });
}

Deno.test("deno.json gives the JSX options, and a member inherits them", async () => {
  using folder = tree({
    "member/main.tsx": "console.log(<p />)",
    "member/deno.json": { compilerOptions: { jsx: "precompile" } },
    "deno.json": {
      workspace: ["member"],
      nodeModulesDir: "manual",
      imports: { view: "npm:view@1" },
      compilerOptions: { jsxImportSource: "view" },
    },
    "node_modules/view/package.json": { version: "1.0.0" },
    "node_modules/view/jsx-runtime.js": "exports.jsx = (tag) => `element ${tag}`",
  });
  await folder.build({ entryPoints: ["member/main.tsx"], outExtension: { ".js": ".mjs" } });
  assert.equal(folder.run("out/main.mjs"), "element p");
});

Deno.test("external applies before and after the import map, and CSS keeps its URLs", () => {
  using folder = tree({
    "": ["local.ts"],
    "deno.json": { imports: { a: "npm:a@1", path: "node:path", local: "./local.ts" } },
  });
  assert.equal(resolverFor(folder, { external: ["npm:*"] }).find("a/b"), "external:npm:a@1/b");
  assert.equal(resolverFor(folder, { platform: "node" }).find("path"), "external:node:path");
  const { find } = resolverFor(folder, { packages: "external" });
  assert.deepEqual(["a", "jsr:@s/b", "local"].map((name) => find(name)), [
    "external:a",
    "external:jsr:@s/b",
    "local.ts",
  ]);
  assert.equal(
    resolverFor(folder).find("https://example.com/a.css", ".", "import-rule"),
    "external:https://example.com/a.css",
  );
});

Deno.test("entry points in several projects each keep their own, also in a rebuild that changes them", async () => {
  const project = (name) => ({
    [`${name}/deno.json`]: { imports: { log: "./log.js" } },
    [`${name}/log.js`]: word(name),
    [`${name}/main.js`]: 'import log from "log"; import shared from "../shared.js"; console.log(log, shared);',
  });
  using folder = tree({ ...project("one"), ...project("two"), "shared.js": 'export { default } from "log";' });
  const builder = await context(
    folder.options({ entryPoints: ["*/main.js"], outbase: ".", outExtension: { ".js": ".mjs" } }),
  );
  try {
    await builder.rebuild();
    assert.deepEqual([folder.run("out/one/main.mjs"), folder.run("out/two/main.mjs")], ["one one", "two one"]);
    folder.remove("one/main.js");
    await builder.rebuild();
    assert.equal(folder.run("out/two/main.mjs"), "two two");
  } finally {
    await builder.dispose();
  }
});

Deno.test("CommonJS that Deno could not run keeps Node's rules under a deno.json", async () => {
  const files = {
    "main.js": 'import plain from "./plain.js"; console.log(plain, require("./either.js"));',
    "plain.js": 'module.exports = "plain";',
    "either.js": 'if (typeof module === "object") module.exports = "required";',
    "deno.json": "{}",
  };
  assert.equal((await bundleAndRun(files)).printed, "plain required");
});

Deno.test("version ranges", () => {
  const versions = [
    "0.0.3",
    "0.0.4",
    "0.2.3",
    "0.2.9",
    "1.2.3",
    "1.2.10",
    "1.3.0",
    "2.0.0-rc.2",
    "2.0.0-rc.10",
    "2.0.0",
    "junk",
  ];
  const newest = {
    "*": "2.0.0",
    "^1.2.3": "1.3.0",
    "~1.2.3": "1.2.10",
    "1.2.x": "1.2.10",
    "^0.2.3": "0.2.9",
    "^0.0.3": "0.0.3",
    "^0": "0.2.9",
    ">= 1 < 2": "1.3.0",
    "0.1 - 1.2": "1.2.10",
    "0.0.3 || <=0.2": "0.2.9",
    ">2.0.0-rc.1 <2.0.0": "2.0.0-rc.10",
    ">2": undefined,
    next: undefined,
  };
  for (const [range, version] of Object.entries(newest)) {
    assert.equal(versionsInRange(versions, range)[0], version, range);
  }
  assert.ok(isSameRange("^1.0.0", "1") && !isSameRange("^1.1", "1") && !isSameRange("next", "latest"));
});
