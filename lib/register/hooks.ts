// The hooks that let Node import and require TypeScript and JSX.
import { fromFileUrl, toFileUrl } from "../host/builtins.ts";
import { enableSourceMaps, hookImports, hookRequire, runsTypeScript } from "../host/node_loader.ts";
import { createRunner, EXTENSIONS } from "./runner.ts";

/** What Node tells a hook about an import. */
export interface HookContext {
  /** The module that imports. */
  readonly parentURL?: string;
  /** The entries after `with`. */
  readonly importAttributes?: Readonly<Record<string, string>>;
}

/** The next hook in Node's chain. */
export type NextHook<Result> = (subject: string, context: HookContext) => Promise<Result>;

/** Where a module is. */
export type ResolvedModule = HookContext & { readonly url: string };

/** What Node calls on the thread that it runs import hooks on. */
export interface ImportHooks {
  /** Finds a module. */
  resolve(specifier: string, context: HookContext, next: NextHook<ResolvedModule>): Promise<ResolvedModule>;
  /** Gives a module's code. */
  load(url: string, context: HookContext, next: NextHook<object>): Promise<object>;
}

/** Marks the URL under which Node loads the entry again, on the hooks' thread. */
const FOR_HOOKS = "?hooks";

/** Hooks this thread, unless it is the hooks' own. `url` is that of the module that exports what this returns. */
export function install(url: string): ImportHooks {
  const runner = createRunner();
  if (!url.endsWith(FOR_HOOKS) && !runsTypeScript()) {
    enableSourceMaps();
    hookImports(url + FOR_HOOKS);
    hookRequire(
      EXTENSIONS,
      (specifier, importer) => runner.resolve(specifier, importer, "require-call"),
      (path) => runner.compile(path, "require").code,
    );
  }
  return {
    async resolve(specifier, context, next) {
      const importer = context.parentURL?.startsWith("file:") ? fromFileUrl(context.parentURL) : null;
      const [, written, suffix] = /^(#?[^?#]*)(.*)$/s.exec(specifier)!;
      const path = importer === null ? null : runner.resolve(written, importer, "import-statement");
      const resolved = await next(path === null ? specifier : toFileUrl(path) + suffix, context);
      // TypeScript lets JSON be imported with no attribute.
      const isBareJson = resolved.url.endsWith(".json") && context.importAttributes?.type === undefined;
      return isBareJson ? { ...resolved, importAttributes: { type: "json" } } : resolved;
    },
    load(url, context, next) {
      const path = url.startsWith("file:") ? fromFileUrl(url) : null;
      if (path === null || !EXTENSIONS.some((extension) => path.endsWith(extension))) return next(url, context);
      const { code, format } = runner.compile(path, "import");
      return Promise.resolve({ source: code, format, shortCircuit: true });
    },
  };
}
