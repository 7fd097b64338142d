import type { Settings } from "./settings.ts";
import type { Loader } from "./types.ts";

export const DEFAULT_LOADERS: ReadonlyMap<string, Loader> = new Map<string, Loader>([
  ["", "js"],
  [".js", "js"],
  [".mjs", "js"],
  [".cjs", "js"],
  [".jsx", "jsx"],
  [".ts", "ts"],
  [".mts", "ts"],
  [".cts", "ts"],
  [".tsx", "tsx"],
  [".css", "css"],
  [".module.css", "local-css"],
  [".json", "json"],
  [".txt", "text"],
  [".wasm", "wasm"],
]);

/** The last part of a path, with either kind of slash. */
export function fileNameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

/** The longest extension that has a loader wins, so that `.module.css` comes before `.css`. */
export function loaderOf(path: string, loaders: ReadonlyMap<string, Loader>): Loader | undefined {
  const name = fileNameOf(path);
  if (!name.includes(".")) return loaders.get("");
  for (let dot = name.indexOf("."); dot !== -1; dot = name.indexOf(".", dot + 1)) {
    const loader = loaders.get(name.slice(dot));
    if (loader !== undefined) return loader;
  }
  return undefined;
}

export function moduleTypeOf(path: string): Settings["moduleType"] {
  if (path.endsWith(".mjs") || path.endsWith(".mts")) return "module";
  return path.endsWith(".cjs") || path.endsWith(".cts") ? "commonjs" : "unknown";
}

export function isCssLoader(loader: Loader): boolean {
  return loader === "css" || loader === "local-css" || loader === "global-css";
}

export function isScriptLoader(loader: Loader): boolean {
  return loader === "js" || loader === "jsx" || loader === "ts" || loader === "tsx";
}

export function isWasmLoader(loader: Loader): boolean {
  return loader === "wasm" || loader === "wasm-module";
}

/** An HTML file is a page as an entry point only: importing one needs a loader, as any other file does. */
export function isPageName(path: string, loaders: ReadonlyMap<string, Loader>): boolean {
  return (loaderOf(path, loaders) ?? (/\.html?$/i.test(path) ? "html" : "")) === "html";
}
