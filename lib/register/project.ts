// What the disk says of a running program's files: where they are, and how each is to be compiled.
import { readConfig } from "../builder/config.ts";
import { finish } from "../algorithms/steps.ts";
import { openCache } from "../cache/open.ts";
import { cachedText } from "../cache/texts.ts";
import { fromFileUrl } from "../host/builtins.ts";
import { createFileView } from "../host/file_view.ts";
import { nodeVersion } from "../host/node_loader.ts";
import { dirname, extname } from "../host/path.ts";
import { loaderOf } from "../options/loaders.ts";
import { applyCompilerOptions } from "../options/tsconfig.ts";
import { createResolver } from "../resolve/resolver.ts";
import type { FileFacts, ResolveRequest } from "../resolve/types.ts";
import { compileFile, type FileSettings } from "./compile_file.ts";
import { throwErrors } from "./errors.ts";

export const EXTENSIONS: readonly string[] = [".ts", ".tsx", ".mts", ".cts", ".jsx"];

/** Node judges a `package.json` itself, and runs a program whatever is wrong with Deno's files. */
const OTHERS_FILES = /(?:^|\/)(?:package\.json|deno\.jsonc?|deno\.lock)$/;

export type Request = Omit<ResolveRequest, "directory">;

export interface Project {
  /** The file that a path or a `tsconfig.json` alias means to a bundler. Packages are left to Node. */
  find(request: Request): string | null;
  /** What the extension or the package says that a file is. */
  moduleTypeOf(path: string): FileFacts["moduleType"];
  /** Throws a `SyntaxError` with a code frame for bad input. */
  compile(path: string, contents: string | Uint8Array, loadedBy: FileSettings["loadedBy"]): string;
}

/** The path of a module that we compile; null for any other. */
export function sourcePathOf(url: string): string | null {
  const path = url.startsWith("file:") ? fromFileUrl(url) : null;
  return path !== null && EXTENSIONS.includes(extname(path)) ? path : null;
}

function buildOptions(): Parameters<typeof readConfig>[0] {
  return {
    platform: "node",
    packages: "external",
    resolveExtensions: [".tsx", ".ts", ".jsx", ".js", ".json"],
    target: `node${nodeVersion()}`,
    // The table of targets waits for the release that passes every test, but Node 24 runs `using` itself.
    supported: parseInt(nodeVersion()) >= 24 ? { using: true } : {},
    charset: "utf8",
  };
}

export function createProject(): Project {
  const files = createFileView({ tracking: false });
  const config = readConfig(buildOptions(), files.realPath);
  const cache = finish(openCache(undefined, config.workingDirectory, true));
  let resolver = createResolver(config.resolving, files);

  function findKnown(request: Request): string | null {
    const found = resolver.resolve({ ...request, directory: dirname(request.importer) });
    return found.kind === "file" && found.remote === null ? found.path : null;
  }

  return {
    find(request) {
      const known = findKnown(request);
      if (known !== null) return known;
      // The program may have made the file since its folder was listed.
      resolver = createResolver(config.resolving, createFileView({ tracking: false }));
      return findKnown(request);
    },
    moduleTypeOf: (path) => resolver.factsOf(path).moduleType,
    compile(path, contents, loadedBy) {
      const { moduleType, compilerOptions } = resolver.factsOf(path);
      throwErrors(resolver.messages.filter(({ location }) => !OTHERS_FILES.test(location?.file ?? "")));
      const loader = loaderOf(path, config.loaders)!;
      // Imports name the sources here, since no output is written.
      const options = { ...compilerOptions, rewriteRelativeImportExtensions: false };
      const settings = applyCompilerOptions({ ...config.settings, loader, moduleType, sourcemap: "external" }, options);
      const dropsUnusedImports = options.verbatimModuleSyntax === false || options.importsNotUsedAsValues === "remove";
      const fileSettings = { settings, loadedBy, dropsUnusedImports };
      return cachedText(cache, [path, fileSettings], contents, () => compileFile(path, contents, fileSettings));
    },
  };
}
