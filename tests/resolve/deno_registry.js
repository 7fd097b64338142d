// A loopback stand-in for the web, JSR and npm, from which real Deno fills its cache.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { tree } from "./support.js";

const TYPESCRIPT = "application/typescript";
const typed = (word) => [`export default "${word}" as string;`, TYPESCRIPT];

const WEB = {
  "/lib/main.ts": [
    'import a from "./near.ts"; import b from "/root.js"; import c from "mapped"; export default [a, b, c].join();',
    TYPESCRIPT,
  ],
  "/lib/near.ts": typed("near"),
  "/root.js": ['export default "root";', "text/javascript"],
  "/no-extension": typed("no extension"),
  "/query.js?v=1": ['export default "query";', "text/javascript"],
  "/Capital/Name.ts": typed("capital"),
  "/folder.ts/a%20b.js": typed("mislabelled"),
  "/lib/": typed("folder"),
  [`/${"long".repeat(20)}.ts`]: typed("long"),
  "/data.json": ['"json"', "application/json"],
  "/marked.js": ['\ufeffexport default "marked";\n', "text/javascript"],
  "/script.js": ["globalThis.seen = typeof this;", "text/javascript"],
};

export const WEB_PATHS = ["/redirect", ...Object.keys(WEB).slice(3, -1)];

const jsrFiles = (version) => ({
  "/mod.ts":
    `import inner from "./inner.ts"; import leaf from "npm:leaf@^1"; export default "jsr ${version} " + inner + leaf;`,
  "/inner.ts": 'export default "inner " as string;',
});

const JSR = {
  tool: { versions: { "1.0.0": {}, "1.1.0": {}, "1.2.0": { yanked: true }, "2.0.0": {} }, filesOf: jsrFiles },
  user: { versions: { "1.0.0": {} }, filesOf: () => ({ "/mod.ts": 'export { default } from "jsr:@scope/tool@^1";' }) },
  early: { versions: { "1.0.0-rc.1": {} }, filesOf: jsrFiles },
  talker: {
    versions: { "1.0.0": {} },
    filesOf: () => ({ "/mod.ts": 'import leaf from "npm:leaf@1"; console.log(leaf);' }),
  },
  marks: {
    versions: { "1.0.0": {} },
    filesOf: () => ({
      "/mod.ts": "let count; const mark = (...all) => { count = all.length; }; @mark class A {} export default count;",
    }),
  },
  fields: {
    versions: { "1.0.0": {} },
    filesOf: () => ({ "/mod.ts": 'class A { id?: number } export default "id" in new A();' }),
  },
};

/** Each version's `package.json`. `main.js` is `code`, or else requires its dependencies and peers, or `requires`. */
const NPM = {
  leaf: { "1.0.0": {}, "1.2.0": {}, "2.0.0": {} },
  Capital: { "1.0.0": {} },
  "@scope/branch": { "1.0.0": { dependencies: { leaf: "^2", renamed: "npm:leaf@~1.0" } } },
  wide: { "1.0.0": { dependencies: { leaf: "^1" } } },
  narrow: { "1.0.0": { dependencies: { leaf: "1.0.0" } } },
  addon: { "1.0.0": { peerDependencies: { leaf: "*" } } },
  host: { "1.0.0": { dependencies: { addon: "1", leaf: "1.0.0" } } },
  modest: {
    "1.0.0": {
      peerDependencies: { leaf: "*" },
      peerDependenciesMeta: { leaf: { optional: true } },
      code: 'try { module.exports = require("leaf"); } catch { module.exports = "alone"; }',
    },
  },
  careless: { "1.0.0": { requires: ["leaf"] } },
  early: { "1.0.0-rc.1": {} },
  held: { "1.1.0": {}, "1.0.0": {} },
  aged: { "1.0.0": {}, "1.1.0": { deprecated: "broken" }, "2.0.0": {} },
};

function pack(name, version) {
  const json = { name, version, exports: { ".": "./main.js", "./extra": "./extra.js" }, ...NPM[name][version] };
  const names = json.requires ?? Object.keys({ ...json.dependencies, ...json.peerDependencies });
  const requires = names.map((name) => ` + " " + require("${name}")`).join("");
  using folder = tree({
    "package/package.json": json,
    "package/main.js": json.code ?? `module.exports = "${name}@${version}"${requires};`,
    "package/extra.js": 'module.exports = "extra";',
  });
  execFileSync("tar", ["czf", "packed.tgz", "package"], { cwd: folder.root });
  return { json, bytes: fs.readFileSync(folder.path("packed.tgz")) };
}

const digest = (algorithm, data) => createHash(algorithm).update(data).digest("hex");
const asJson = (value) => [JSON.stringify(value), "application/json"];

function addJsr(routes) {
  for (const [name, { versions, filesOf }] of Object.entries(JSR)) {
    routes[`/@scope/${name}/meta.json`] = asJson({ scope: "scope", name, versions });
    for (const version of Object.keys(versions)) {
      const manifest = {};
      for (const [path, text] of Object.entries(filesOf(version))) {
        routes[`/@scope/${name}/${version}${path}`] = [text, TYPESCRIPT];
        manifest[path] = { size: text.length, checksum: `sha256-${digest("sha256", text)}` };
      }
      const exports = { ".": "./mod.ts", "./inner": "./inner.ts" };
      routes[`/@scope/${name}/${version}_meta.json`] = asJson({ exports, manifest });
    }
  }
}

/** The tag "latest" is on the version that is listed last. */
function addNpm(routes, origin) {
  for (const name of Object.keys(NPM)) {
    const records = Object.keys(NPM[name]).map((version) => {
      const { json, bytes } = pack(name, version);
      const path = `/npm/${name}/-/${version}.tgz`;
      routes[path] = [bytes, "application/gzip"];
      return [version, { ...json, dist: { tarball: origin + path, shasum: digest("sha1", bytes) } }];
    });
    const tags = { latest: records.at(-1)[0], old: records[0][0] };
    routes[`/npm/${name.replace("/", "%2f")}`] = asJson({
      name,
      "dist-tags": tags,
      versions: Object.fromEntries(records),
    });
  }
}

export function startRegistry() {
  const routes = { ...WEB };
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const { pathname, search } = new URL(request.url);
    if (pathname === "/redirect") return Response.redirect(`${origin}/lib/main.ts`, 302);
    const [body, type] = routes[pathname + search] ?? [];
    return body === undefined
      ? new Response(null, { status: 404 })
      : new Response(body, { headers: { "content-type": type } });
  });
  const origin = `http://127.0.0.1:${server.addr.port}`;
  addJsr(routes);
  addNpm(routes, origin);
  return { origin, stop: () => server.shutdown() };
}
