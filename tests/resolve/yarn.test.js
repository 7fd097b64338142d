// Projects that real Yarn installs, offline, from tarballs made here.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { packagePath, spawn } from "../support/run.js";
import { resolverFor, tree } from "./support.js";

const YARN = packagePath("@yarnpkg/cli-dist/bin/yarn.js");

function installed(settings) {
  const folder = tree({
    "app/main.js": 'console.log(require("needs-peer"), require("aliased/util"), require("member"))',
    "app/package.json": {
      workspaces: ["member"],
      dependencies: {
        "needs-peer": "file:../needs-peer.tgz",
        peer: "file:../peer.tgz",
        aliased: "file:../peer.tgz",
        member: "workspace:*",
      },
    },
    "app/tsconfig.json": { extends: "peer/config" },
    "app/yarn.lock": "",
    "app/member/package.json": { name: "member", peerDependencies: { peer: "*", absent: "*" } },
    "app/member/index.js": 'module.exports = "member " + require("peer")',
    "needs-peer/package/package.json": {
      name: "needs-peer",
      version: "1.0.0",
      main: "lib",
      peerDependencies: { peer: "*" },
    },
    "needs-peer/package/lib/index.js": `module.exports = require("../data.json").word + require("peer") // ${
      "pad ".repeat(99)
    }`,
    "needs-peer/package/data.json": { word: "needs " },
    "peer/package/package.json": {
      name: "peer",
      version: "1.0.0",
      exports: { ".": "./a.js", "./util": "./b.js", "./config": "./c.json" },
    },
    "peer/package/a.js": 'module.exports = "peer"',
    "peer/package/b.js": 'module.exports = "util"',
    "peer/package/c.json": { compilerOptions: { jsxFactory: "fromZip" } },
  });
  for (const name of ["needs-peer", "peer"]) {
    execFileSync("tar", ["czf", `${name}.tgz`, "-C", name, "package"], { cwd: folder.root });
  }
  const all = {
    globalFolder: folder.path("global"),
    enableNetwork: false,
    enableTelemetry: false,
    enableImmutableInstalls: false,
    ...settings,
  };
  folder.write({ "app/.yarnrc.yml": JSON.stringify(all) });
  const { status, stdout } = spawn("node", [YARN, "install"], { cwd: folder.path("app") });
  assert.equal(status, 0, stdout);
  return folder;
}

const INSTALLS = {
  "an inlined table and the global cache": {},
  "a data file and compressed local archives": {
    pnpEnableInlining: false,
    enableGlobalCache: false,
    compressionLevel: 9,
  },
};

for (const [name, settings] of Object.entries(INSTALLS)) {
  Deno.test(`bundles a Yarn project with ${name}`, async () => {
    using folder = installed(settings);
    const resolver = resolverFor(folder);
    assert.match(resolver.find("needs-peer", "app"), /__virtual__.*\.zip\/node_modules\/needs-peer\/lib\/index\.js$/);
    assert.equal(resolver.facts("app/a.tsx").compilerOptions.jsxFactory, "fromZip");
    assert.match(
      resolver.ask("needs-pear", "app").notes[0].text,
      /not among the dependencies.*Did you mean "needs-peer"/,
    );
    assert.match(resolver.ask("absent", resolver.find("member", "app") + "/..").notes[0].text, /peer dependency/);

    const options = { entryPoints: ["app/main.js"], platform: "node", format: "cjs" };
    await folder.build(options);
    assert.equal(folder.run("out/main.js"), "needs peer util member peer");

    const archive = resolver.find("peer", "app").replace(/(?<=\.zip).*/, "");
    fs.truncateSync(folder.path(archive), 100);
    await assert.rejects(folder.build(options), /not a whole zip archive/);
  });
}

Deno.test("reads the table of Yarn 3, with its fallbacks and ignored folders", () => {
  const located = (packageLocation, packageDependencies = []) => ({ packageLocation, packageDependencies });
  const table = {
    enableTopLevelFallback: true,
    ignorePatternData: "^plain(?:/|$)",
    fallbackPool: [["pooled", "1"]],
    fallbackExclusionList: [["strict", ["1"]]],
    packageRegistryData: [
      [null, [[null, located("./", [["loose", "1"]])]]],
      ...["loose", "strict", "pooled"].map((name) => [name, [["1", located(`./store/${name}/`)]]]),
    ],
  };
  using folder = tree({
    "": ["store/loose/index.js", "store/strict/index.js", "store/pooled/index.js", "plain/node_modules/loose/index.js"],
    ".pnp.cjs": `function $$SETUP_STATE(hydrateRuntimeState, basePath) {
      return hydrateRuntimeState(${JSON.stringify(table)}, {basePath: basePath || __dirname});
    }`,
  });
  const { find } = resolverFor(folder);
  assert.equal(find("pooled", "store/loose"), "store/pooled/index.js");
  assert.equal(find("loose", "store/pooled"), "store/loose/index.js");
  assert.equal(find("pooled", "store/strict"), "missing");
  assert.equal(find("loose", "plain"), "plain/node_modules/loose/index.js");
});
