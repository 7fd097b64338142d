// Node's ways of loading modules, which `register` hooks into. The CommonJS ones have no public API before Node 22.
import Module from "node:module";
import process from "node:process";
import { resolve } from "./path.ts";

export interface CommonJsModule {
  readonly filename: string | null;
  readonly exports: object | null | undefined;
  require(specifier: string): unknown;
  _compile(code: string, path: string, format?: string): void;
}

interface CommonJsLoader {
  _extensions: Record<string, (module: CommonJsModule, path: string) => void>;
  _resolveFilename(specifier: string, parent: CommonJsModule | undefined, ...rest: unknown[]): string;
  readonly prototype: CommonJsModule;
  registerHooks?(hooks: SynchronousHooks): void;
}

/** Hooks that run on the program's own thread, for `import` and `require` alike. */
interface SynchronousHooks {
  readonly resolve: unknown;
  readonly load: unknown;
}

const loader = Module as unknown as CommonJsLoader;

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

/** Has Node load the module at `url` on its hooks' thread, and call its `initialize`, `resolve` and `load`. */
export function hookImports(url: string): Line {
  const { port1, port2 } = new (process.getBuiltinModule("node:worker_threads").MessageChannel)();
  Module.register(url, { data: port2, transferList: [port2] });
  return lineOver(port1);
}

/** One end of a line between the program's thread and the hooks'. Neither waits for the other. */
export interface Line {
  send(message: unknown): void;
  /** What has come since the last call. */
  receive(): unknown[];
}

/** `port` is what `initialize` is given. */
export function lineOver(port: unknown): Line {
  const { receiveMessageOnPort } = process.getBuiltinModule("node:worker_threads");
  const end = port as Parameters<typeof receiveMessageOnPort>[0];
  return {
    send: (message) => end.postMessage(message),
    receive() {
      const messages: unknown[] = [];
      for (let next; (next = receiveMessageOnPort(end)) !== undefined;) messages.push(next.message);
      return messages;
    },
  };
}

/** For each line of Node that had a faulty form of the synchronous hooks, a release from which they are sound. */
const SOUND_HOOKS_SINCE: Readonly<Record<number, number>> = { 22: 24, 23: Infinity, 24: 12, 25: 2 };

/** With the faulty ones in place, even plain CommonJS that is imported gets a `require` that lacks its cache. */
export function hasSynchronousHooks(): boolean {
  const [major, minor] = nodeVersion().split(".").map(Number);
  return loader.registerHooks !== undefined && minor >= (SOUND_HOOKS_SINCE[major] ?? 0);
}

export function hookSynchronously(hooks: SynchronousHooks): void {
  loader.registerHooks!(hooks);
}

/** Node 24 goes by the extension when it runs imported CommonJS, and would strip types from what a hook compiled. */
export function keepAsCommonJs(isCompiled: (code: string) => boolean): void {
  const compileAsNode = loader.prototype._compile;
  loader.prototype._compile = function (code, path, format) {
    return compileAsNode.call(this, code, path, format !== undefined && isCompiled(code) ? "commonjs" : format);
  };
}

export function canRequireModules(): boolean {
  return (process.features as { require_module?: boolean }).require_module === true;
}

/**
 * Gives `fallback` what `require` and `require.resolve` fail to find. It answers with a path, or null to let the failure
 * stand. The public hooks would do, but Node 20 has none, and some later versions miss `require.resolve`.
 */
export function hookFailedRequires(
  fallback: (specifier: string, importer: string, failure: unknown) => string | null,
): void {
  const resolveAsNode = loader._resolveFilename;
  loader._resolveFilename = function (specifier, parent, ...rest) {
    try {
      return resolveAsNode.call(this, specifier, parent, ...rest);
    } catch (failure) {
      const paths = (rest[1] as { paths?: unknown } | undefined)?.paths;
      const importers = Array.isArray(paths) ? paths.map((path) => resolve(path, "index.js")) : [parent?.filename];
      for (const importer of importers) {
        const path = importer ? fallback(specifier, importer, failure) : null;
        if (path !== null) return resolveAsNode.call(this, path, parent, ...rest);
      }
      throw failure;
    }
  };
}

/** The handlers are not enumerable, or Node would try their extensions ahead of a folder of the same name. */
export function hookExtensions(
  extensions: readonly string[],
  value: (module: CommonJsModule, path: string) => void,
): void {
  for (const extension of extensions) {
    Object.defineProperty(loader._extensions, extension, {
      value,
      enumerable: false,
      writable: true,
      configurable: true,
    });
  }
}
