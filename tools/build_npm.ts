// Builds dist/, the JavaScript and the type declarations that Node needs: `deno run -A tools/build_npm.ts [folder]`.
import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
// deno-lint-ignore no-import-prefix -- in package.json it would be downloaded for everyone who runs the bundler
import ts from "npm:typescript@5.9.3";
import { build } from "../mod.ts";
import { buildCommonJs } from "./build_commonjs.ts";
import { ENTRY_POINTS, NPM_BUILD } from "./npm_options.ts";

const root = fileURLToPath(new URL("..", import.meta.url));
const outdir = resolve(process.argv[2] ?? join(root, "dist"));

function writeDeclarations(): void {
  const program = ts.createProgram(ENTRY_POINTS.map((name) => join(root, name)), {
    rootDir: root,
    outDir: join(outdir, "types"),
    declaration: true,
    emitDeclarationOnly: true,
    allowImportingTsExtensions: true,
    // `deno check` does the checking, with the types of Deno and Node that this compiler is not given.
    noCheck: true,
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ESNext,
    types: [],
  });
  const { diagnostics } = program.emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

rmSync(outdir, { recursive: true, force: true });
await build({ ...NPM_BUILD, absWorkingDir: root, outdir });
await buildCommonJs(root, outdir);
writeDeclarations();
