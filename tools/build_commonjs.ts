// Builds the package for the loaders that cannot require an ES module: Jest's, and Node's before 20.19.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "../mod.ts";
import { NPM_BUILD } from "./npm_options.ts";

const IMPORTER = "import.cjs";

/**
 * parse5 is only an ES module, and Jest refuses `import()` in the files that it loads. So the call is in a file that
 * Node's own loader loads. Only pages need parse5, and they are built asynchronously.
 */
const PARSE5 = `
  const load = process.getBuiltinModule("node:module").createRequire(__filename)("./${IMPORTER}");
  export const { defaultTreeAdapter, parse } = await load("parse5");`;

const importingParse5: Plugin = {
  name: "parse5",
  setup(build) {
    build.onResolve({ filter: /^parse5$/ }, ({ path }) => ({ path, namespace: "imported" }));
    build.onLoad({ filter: /./, namespace: "imported" }, () => ({ contents: PARSE5 }));
  },
};

/** `dist` is the folder of the package's JavaScript. */
export async function buildCommonJs(root: string, dist: string): Promise<void> {
  const outdir = join(dist, "commonjs");
  await build({
    ...NPM_BUILD,
    absWorkingDir: root,
    entryPoints: ["mod.ts", "core.ts"],
    outdir,
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    splitting: false,
    supported: { "dynamic-import": false },
    // It is read only to learn whether the package was loaded over HTTP.
    logOverride: { "empty-import-meta": "silent" },
    plugins: [importingParse5],
  });
  writeFileSync(join(outdir, IMPORTER), "module.exports = (name) => import(name);\n");
}
