// Node's ways of loading modules, which `register` hooks into. The CommonJS ones have no public API before Node 22.
import Module from "node:module";
import process from "node:process";

export interface CommonJsModule {
  readonly filename: string | null;
  _compile(code: string, path: string): void;
}

interface CommonJsLoader {
  _extensions: Record<string, (module: CommonJsModule, path: string) => void>;
  _resolveFilename(specifier: string, parent: CommonJsModule | undefined, ...rest: unknown[]): string;
}

export function nodeVersion(): string {
  return process.versions.node;
}

/** Deno and Bun run TypeScript themselves, and their imitations of Node's loader cannot be hooked. */
export function runsTypeScript(): boolean {
  return "deno" in process.versions || "bun" in process.versions;
}

export function enableSourceMaps(): void {
  process.setSourceMapsEnabled(true);
}

/** Has Node load the module at `url` on its hooks' thread, and call its `resolve` and `load`. */
export function hookImports(url: string): void {
  Module.register(url);
}

/** `resolve` gives a path, or null to leave the specifier to Node. */
export function hookRequire(
  extensions: readonly string[],
  resolve: (specifier: string, importer: string) => string | null,
  compile: (path: string) => string,
): void {
  const loader = Module as unknown as CommonJsLoader;
  const resolveAsNode = loader._resolveFilename;
  loader._resolveFilename = function (specifier, parent, ...rest) {
    const hasOwnPaths = Boolean((rest[1] as { paths?: unknown } | undefined)?.paths);
    const path = parent?.filename && !hasOwnPaths ? resolve(specifier, parent.filename) : null;
    return resolveAsNode.call(this, path ?? specifier, parent, ...rest);
  };
  for (const extension of extensions) {
    loader._extensions[extension] = (module, path) => module._compile(compile(path), path);
  }
}
