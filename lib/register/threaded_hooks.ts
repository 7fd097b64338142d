// The hooks for a Node that has no sound synchronous ones. Those for `import` run on a thread of their own, and `require`
// cannot use them, so it gets an ES module converted to CommonJS. Each thread tells the other which ES modules it has
// loaded, so that none runs in both forms.
import { toFileUrl } from "../host/builtins.ts";
import { readFile } from "../host/files.ts";
import { canRequireModules, hookExtensions, hookImports, type Line, lineOver } from "../host/node_loader.ts";
import { formatOf } from "./compile_file.ts";
import { NOTHING, urlInstead, withJsonAttribute } from "./fallbacks.ts";
import { createInterop } from "./interop.ts";
import { EXTENSIONS, type Project, sourcePathOf } from "./project.ts";
import type { ImportHooks, LoadedModule } from "./types.ts";
import { OPTIONAL } from "./unused_imports.ts";

/** A file that `require` has run, by its URL, with the names that it exports. */
type Required = readonly [url: string, names: readonly string[]];

export function installThreadedHooks(project: Project, hooksUrl: string): void {
  const line = hookImports(hooksUrl);
  const interop = createInterop();
  const imported = new Set<unknown>();
  hookExtensions(EXTENSIONS, (module, path) => {
    const url = toFileUrl(path);
    for (const other of line.receive()) imported.add(other);
    // Node answers with the module that it has, and does not look at the code.
    if (imported.has(url) && canRequireModules()) return module._compile("", path, "module");
    const code = project.compile(path, readFile(path), "old-require");
    const moduleType = project.moduleTypeOf(path);
    interop.run(module, moduleType, () => module._compile(code, path));
    if (moduleType !== "commonjs") line.send([url, Object.keys(module.exports ?? {})] satisfies Required);
  });
}

/** An ES module that passes on the values which `require` has for `path`. */
function facade(path: string, names: readonly string[]): string {
  const file = JSON.stringify(path);
  const exports = names.map((name) => JSON.stringify(name)).map((name, index) =>
    `const value${index} = required[${name}]; export { value${index} as ${name} };`
  );
  return `import { createRequire } from "node:module"; const required = createRequire(${file})(${file});
${exports.join("\n")}`;
}

export function threadedHooks(project: Project): ImportHooks {
  const required = new Map<string, readonly string[]>();
  let line: Line | null = null;

  function moduleSource(url: string, path: string, code: string): string {
    for (const [other, names] of (line?.receive() ?? []) as Required[]) required.set(other, names);
    const fileUrl = /[?#]/.test(url) ? url : toFileUrl(path);
    const names = required.get(fileUrl);
    if (names !== undefined) return facade(path, names);
    line?.send(fileUrl);
    return code;
  }

  return {
    initialize(port) {
      if (port !== undefined) line = lineOver(port);
    },
    async resolve(specifier, context, next) {
      const isOptional = specifier.startsWith(OPTIONAL);
      try {
        const resolved = await next(isOptional ? specifier.slice(OPTIONAL.length) : specifier, context);
        return withJsonAttribute(resolved, context);
      } catch (failure) {
        if (isOptional) return NOTHING;
        const url = urlInstead(project, specifier, context, failure);
        return withJsonAttribute(await next(url, context), context);
      }
    },
    async load(url, context, next) {
      const path = sourcePathOf(url);
      if (path === null) return next(url, context);
      const { source }: LoadedModule = await next(url, { ...context, format: "module" });
      const code = project.compile(path, source!, "import");
      const format = formatOf(code);
      return { source: format === "module" ? moduleSource(url, path, code) : code, format };
    },
  };
}
