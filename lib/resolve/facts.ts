import { dirname, extname } from "../host/path.ts";
import type { CompilerOptions } from "../options/tsconfig.ts";
import type { Context } from "./context.ts";
import { denoCompilerOptions } from "./deno/project.ts";
import { cachedPackageRoot } from "./deno/dependencies.ts";
import { firstFile, type Folder, folderAt } from "./folders.ts";
import { mayHaveSideEffects } from "./package_json.ts";
import { isCssLoader } from "./rules.ts";
import { tsConfigOf } from "./tsconfig_files.ts";
import type { FileFacts } from "./types.ts";

function moduleTypeOf(extension: string, folder: Folder | null): FileFacts["moduleType"] {
  if (extension === ".mjs" || extension === ".mts") return "module";
  if (extension === ".cjs" || extension === ".cts") return "commonjs";
  return /^\.[jt]sx?$/.test(extension) ? folder?.packageJson?.moduleType ?? "unknown" : "unknown";
}

/** The nearer of `deno.json` and `tsconfig.json` decides. Side by side, `deno.json` does if it has any options. */
function compilerOptionsOf(context: Context, folder: Folder): CompilerOptions | null {
  if (cachedPackageRoot(context, folder) !== null) return null;
  const { denoConfig, tsconfig } = folder;
  const isOverridden = (context.settings.tsconfig ?? context.settings.tsconfigRaw) !== undefined;
  const isDenoNearer = denoConfig !== null &&
    (tsconfig === null || dirname(tsconfig).length <= dirname(denoConfig).length);
  return (isDenoNearer && !isOverridden ? denoCompilerOptions(context, denoConfig) : null) ??
    tsConfigOf(context, folder)?.compilerOptions ?? null;
}

/** A downloaded module is compiled with the project's options, except that its unused imports may be types. */
function remoteCompilerOptions(context: Context, directory: string): CompilerOptions | null {
  if (!context.deno.compilerOptions.has(directory)) {
    const path = firstFile(context, directory, ["deno.json", "deno.jsonc"]);
    context.deno.compilerOptions.set(directory, {
      ...path && denoCompilerOptions(context, path),
      verbatimModuleSyntax: false,
    });
  }
  return context.deno.compilerOptions.get(directory) ?? null;
}

export function factsOf(context: Context, path: string): FileFacts {
  const extension = extname(path);
  const remote = context.deno.remoteModules.get(path);
  if (remote !== undefined) {
    const compilerOptions = remoteCompilerOptions(context, remote.project.directory);
    return { moduleType: moduleTypeOf(extension, null), sideEffects: true, compilerOptions };
  }
  const folder = folderAt(context, dirname(path));
  return {
    moduleType: moduleTypeOf(extension, folder),
    // A style sheet acts on the whole page, whatever its package claims.
    sideEffects: mayHaveSideEffects(folder.packageJson, path) || isCssLoader(context.settings.loaders.get(extension)),
    compilerOptions: compilerOptionsOf(context, folder),
  };
}
