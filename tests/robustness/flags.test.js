// Each flag in esbuild's help has its effect, from the command line's words to the output.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { readArguments } from "../../lib/cli/arguments.ts";
import { planOf } from "../../lib/cli/plan.ts";
import { project } from "../support/project.js";
import { packagePath } from "../support/run.js";

const FILES = {
  "src/a.jsx": `import "./b"; import "./link.js"; import "./a.css"; import { field } from "package";
    /*! licence */
    function unused() {}
    export function named(parameter) { debugger; DEV: log("dev"); return parameter ?? (NAME ? true : "é") }
    /* @__PURE__ */ annotated(); dropped(); <><b /></>; log(field, a.one_, a.two_, a["three_"], import("./lazy.js"));
    if (a === NaN) log(process.env.NODE_ENV);`,
  "src/b.js": `log("b.js")`,
  "src/b.mjs": `log("b.mjs")`,
  "src/lazy.js": `log("lazy")`,
  "src/real.js": `log("real")`,
  "src/a.css": "a { top: 0 }",
  "src/image.js": `import image from "./a.png"; log(image)`,
  "src/a.png": "",
  "inject.js": `export const NAME = log("injected")`,
  "other.json": `{ "compilerOptions": { "jsxFactory": "fromFile" } }`,
  "node_modules/package/package.json": `{ "main": "main.js", "other": "other.js" }`,
  "node_modules/package/main.js": `export const field = log("main")`,
  "node_modules/package/other.js": `export const field = log("other field")`,
};

const ASSET = "src/image.js --loader:.png=file";
const AUTOMATIC = "--jsx=automatic --packages=external";

/** A flag, what it makes appear in or (after "not") vanish from the result, and the flags that it needs. */
const EFFECTS = [
  ["--bundle=false", /import "\.\/b"/],
  ["--define:NAME=defined", /defined \? true/],
  ["--external:package", /from "package"/],
  ["--format=cjs", /module\.exports/],
  ["--loader:.css=text", "not", /^out\/a\.css/m],
  ["--minify", /\?!0:/],
  ["--outdir=other", /^other\/a\.js/m],
  ["--packages=external", /from "package"/],
  ["--platform=node", /process\.env\.NODE_ENV/],
  ["--sourcemap", /sourceMappingURL=a\.js\.map/],
  ["--sourcemap=external", /^out\/a\.js\.map/m],
  ["--sourcemap=inline", /sourceMappingURL=data:/],
  ["--splitting", /^out\/lazy-\w+\.js/m],
  ["--target=es2019", "not", /\?\?/],
  ["--abs-paths=code", /^\/\/ .+\/src\/b\.js/m],
  ["--asset-names=assets/[name]", /^out\/assets\/a\.png/m, ASSET],
  ["--banner:js=//top", /a\.js\n\/\/top/],
  ["--charset=utf8", /"é"/],
  ["--chunk-names=chunks/[name]", /^out\/chunks\/lazy\.js/m, "--splitting"],
  ["--drop:debugger", "not", /debugger/],
  ["--drop-labels=DEV", "not", /"dev"/],
  ["--entry-names=[name]-[hash]", /^out\/a-\w+\.js/m],
  ["--footer:css=/*end*/", /\/\*end\*\//],
  ["--global-name=Library", /var Library =/, "--format=iife"],
  ["--ignore-annotations", /annotated\(\)/],
  ["--inject:./inject.js", /"injected"/],
  ["--jsx-dev", /jsx-dev-runtime/, AUTOMATIC],
  ["--jsx-factory=make", /make\("b"/],
  ["--jsx-fragment=Part", /createElement\(\s*Part/],
  ["--jsx-import-source=preact", /preact\/jsx-runtime/, AUTOMATIC],
  ["--jsx-side-effects", "not", /__PURE__ \*\/ React/],
  ["--jsx=preserve", /<b \/>/],
  ["--keep-names", /"named"/, "--minify"],
  ["--legal-comments=external", /^out\/a\.js\.LEGAL\.txt/m],
  ["--line-limit=40", "not", /^.{150}/m, "--minify"],
  ["--log-override:equals-nan=silent", "not", /warning: equals-nan/],
  ["--main-fields=other", /"other field"/],
  ["--mangle-props=_$", "not", /one_/],
  ["--mangle-quoted=true", "not", /three_/, "--mangle-props=_$"],
  ["--minify-whitespace", /\?true:/],
  ["--minify-identifiers", "not", /parameter/],
  ["--minify-syntax", /\? !0 :/],
  ["--out-extension:.js=.mjs", /^out\/a\.mjs/m],
  ["--outbase=.", /^out\/src\/a\.js/m],
  ["--preserve-symlinks", /\/\/ src\/link\.js/],
  ["--public-path=/static", /"\/static\/a-\w+\.png"/, ASSET],
  ["--pure:dropped", "not", /dropped/],
  ["--reserve-props=two", /two_/, "--mangle-props=_$"],
  ["--resolve-extensions=.mjs,.js", /"b\.mjs"/],
  ["--source-root=/root", /"sourceRoot": "\/root"/, "--sourcemap"],
  ["--sources-content=false", "not", /sourcesContent/, "--sourcemap"],
  ["--supported:nullish-coalescing=false", "not", /\?\?/],
  ["--tree-shaking=false", /function unused/],
  ["--tsconfig=other.json", /fromFile\(/],
  ['--tsconfig-raw={"compilerOptions":{"jsxFactory":"raw"}}', /raw\(/],
];

/** These act outside a build's result, and the tests of the command line and the server run them. */
const ELSEWHERE = `outfile serve watch allow-overwrite analyze certfile color cors-origin keyfile log-level log-limit
  mangle-cache metafile serve-fallback servedir sourcefile version watch-delay`.split(/\s+/);

async function resultOf(folder, words) {
  const given = readArguments(["src/a.jsx", "--bundle", "--format=esm", "--outdir=out", ...words]);
  assert.deepEqual(given.mistakes, []);
  const { outputFiles, warnings } = await folder.build({ ...planOf(given).options, write: false, logLevel: "silent" });
  const files = outputFiles.map(({ path, text }) => `${path.slice(folder.root.length + 1)}\n${text}`);
  return [...files, ...warnings.map(({ id }) => `warning: ${id}`)].join("\n");
}

Deno.test("each flag has its effect, which is absent without it", async () => {
  using folder = project(FILES);
  fs.symlinkSync("real.js", folder.path("src/link.js"));
  const failures = [];
  for (const [flag, ...rest] of EFFECTS) {
    const appears = rest[0] !== "not";
    const [pattern, needed] = appears ? rest : rest.slice(1);
    const others = needed?.split(" ") ?? [];
    const [before, after] = [await resultOf(folder, others), await resultOf(folder, [...others, flag])];
    if (pattern.test(before) === appears || pattern.test(after) !== appears) failures.push(`${flag}\n${after}`);
  }
  assert.ok(failures.length === 0, failures.join("\n"));
});

Deno.test("no flag in esbuild's help is left out", () => {
  const help = spawnSync(packagePath(".bin/esbuild"), ["--help"], { encoding: "utf8" }).stdout;
  const known = new Set([...ELSEWHERE, ...EFFECTS.map(([flag]) => /[a-z][a-z-]*/.exec(flag)[0])]);
  const names = Array.from(help.matchAll(/^ {2}--([a-z-]+)/gm), ([, name]) => name);
  assert.deepEqual(names.filter((name) => !known.has(name)), []);
});
