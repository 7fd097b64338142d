// What the build's options come to, with each platform's defaults filled in.
import { resolve } from "../host/path.ts";
import type { ImportKind, Loader } from "../options/types.ts";
import { isBare, isFromCss, isRequire } from "./specifiers.ts";
import type { ResolveSettings } from "./types.ts";

export interface Rules {
  readonly mainFields: readonly string[];
  readonly conditions: Readonly<Record<"import" | "require" | "css", ReadonlySet<string>>>;
  readonly cssExtensions: readonly string[];
  readonly dependencyExtensions: readonly string[];
  /** Patterns, in which `*` is any text, for specifiers as they are written. */
  readonly externalSpecifiers: readonly string[];
  /** Patterns for absolute paths. */
  readonly externalPaths: readonly string[];
}

const MAIN_FIELDS = { browser: ["browser", "module", "main"], node: ["main", "module"], neutral: [] };

export function isCssLoader(loader: Loader | undefined): boolean {
  return loader === "css" || loader === "local-css" || loader === "global-css";
}

/** A package that ships its TypeScript beside the compiled JavaScript means the JavaScript to be used. */
function withJavaScriptFirst({ extensions, loaders }: ResolveSettings): string[] {
  const isTypeScript = (extension: string) => loaders.get(extension) === "ts" || loaders.get(extension) === "tsx";
  const end = extensions.findLastIndex((extension) => /^jsx?$/.test(loaders.get(extension) ?? "")) + 1;
  return [extensions.slice(0, end), extensions.slice(end)].flatMap((part) => [
    ...part.filter((extension) => !isTypeScript(extension)),
    ...part.filter(isTypeScript),
  ]);
}

export function rulesOf(settings: ResolveSettings): Rules {
  const { platform, external, loaders } = settings;
  const conditions = platform === "neutral"
    ? settings.conditions ?? []
    : [platform, ...settings.conditions ?? ["module"]];
  return {
    mainFields: settings.mainFields ?? MAIN_FIELDS[platform],
    conditions: {
      import: new Set([...conditions, "import", "default"]),
      require: new Set([...conditions, "require", "default"]),
      css: new Set([...conditions, "default"]),
    },
    cssExtensions: settings.extensions.filter((name) => !loaders.has(name) || isCssLoader(loaders.get(name))),
    dependencyExtensions: withJavaScriptFirst(settings),
    externalSpecifiers: external.flatMap((name) => isBare(name) && !name.includes("*") ? [name, `${name}/*`] : [name]),
    externalPaths: external.filter((name) => !isBare(name)).map((name) => resolve(settings.workingDirectory, name)),
  };
}

export function conditionsFor(rules: Rules, kind: ImportKind): ReadonlySet<string> {
  return rules.conditions[isRequire(kind) ? "require" : isFromCss(kind) ? "css" : "import"];
}
