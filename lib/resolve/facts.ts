import { dirname, extname } from "../host/path.ts";
import type { CompilerOptions } from "../options/tsconfig.ts";
import type { Context } from "./context.ts";
import { denoCompilerOptions, remoteCompilerOptions, runsAsModule } from "./deno/compiling.ts";
import { cachedPackageRoot, governingProject } from "./deno/governing.ts";
import type { Project } from "./deno/project.ts";
import { type Folder, folderAt } from "./folders.ts";
import { mayHaveSideEffects } from "./package_json.ts";
import { isCssLoader } from "./rules.ts";
import { tsConfigOf } from "./tsconfig_owner.ts";
import type { FileFacts } from "./types.ts";

const SCRIPT_EXTENSION = /^\.[jt]sx?$/;

function moduleTypeOf(extension: string, folder: Folder | null): FileFacts["moduleType"] {
  if (extension === ".mjs" || extension === ".mts") return "module";
  if (extension === ".cjs" || extension === ".cts") return "commonjs";
  return SCRIPT_EXTENSION.test(extension) ? folder?.packageJson?.moduleType ?? "unknown" : "unknown";
}

function compilerOptionsOf(
  context: Context,
  folder: Folder,
  path: string,
  project: Project | null,
): CompilerOptions | null {
  if (project !== null) return denoCompilerOptions(context, project, folder, path);
  return cachedPackageRoot(context, folder) === null
    ? tsConfigOf(context, folder, path)?.compilerOptions ?? null
    : null;
}

export function factsOf(context: Context, path: string, contents?: string | Uint8Array): FileFacts {
  const extension = extname(path);
  const remote = context.deno.remoteModules.get(path);
  if (remote !== undefined) {
    const isModule = contents !== undefined && runsAsModule(context, path, contents);
    const compilerOptions = remoteCompilerOptions(context, remote.project);
    return { moduleType: isModule ? "module" : "unknown", sideEffects: true, compilerOptions };
  }
  const folder = folderAt(context, dirname(path));
  const project = governingProject(context, folder);
  const moduleType = moduleTypeOf(extension, folder);
  const isDenoModule = project !== null && moduleType === "unknown" && SCRIPT_EXTENSION.test(extension) &&
    contents !== undefined && runsAsModule(context, path, contents);
  return {
    moduleType: isDenoModule ? "module" : moduleType,
    // A style sheet acts on the whole page, whatever its package claims.
    sideEffects: mayHaveSideEffects(folder.packageJson, path) || isCssLoader(context.settings.loaders.get(extension)),
    compilerOptions: compilerOptionsOf(context, folder, path, project),
  };
}
