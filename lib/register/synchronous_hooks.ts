// The hooks for newer versions of Node, which serve `import` and `require` on the program's own thread.
import { canRequireModules, hookSynchronously, keepAsCommonJs } from "../host/node_loader.ts";
import { formatOf } from "./compile_file.ts";
import { NOTHING, urlInstead, withJsonAttribute } from "./fallbacks.ts";
import { type Project, sourcePathOf } from "./project.ts";
import type { HookContext, LoadedModule, ResolvedModule } from "./types.ts";
import { OPTIONAL } from "./unused_imports.ts";

type Next<Result> = (subject: string, context: HookContext) => Result;

function isRequire({ conditions = [] }: HookContext): boolean {
  return Array.from(conditions).includes("require");
}

export function installSynchronousHooks(project: Project): void {
  const byRequire = canRequireModules() ? "require" : "old-require";

  function resolve(specifier: string, context: HookContext, next: Next<ResolvedModule>): ResolvedModule {
    if (isRequire(context)) return next(specifier, context);
    const isOptional = specifier.startsWith(OPTIONAL);
    try {
      return withJsonAttribute(next(isOptional ? specifier.slice(OPTIONAL.length) : specifier, context), context);
    } catch (failure) {
      if (isOptional) return NOTHING;
      return withJsonAttribute(next(urlInstead(project, specifier, context, failure), context), context);
    }
  }

  function load(url: string, context: HookContext, next: Next<LoadedModule>): LoadedModule {
    const path = sourcePathOf(url);
    if (path === null) return next(url, context);
    // Naming a format keeps Node from refusing the extension, and other hooks still get to supply the text.
    const { source } = next(url, { ...context, format: "module" });
    const code = project.compile(path, source!, isRequire(context) ? byRequire : "import");
    return { source: code, format: formatOf(code) };
  }

  hookSynchronously({ resolve, load });
  keepAsCommonJs((code) => formatOf(code) === "commonjs");
}
