// Turns the options that `transform` and `build` share into settings.
import { refuse } from "../diagnostics/messages.ts";
import type { LogSettings } from "../diagnostics/outcome.ts";
import {
  BOOLEAN,
  COUNT,
  either,
  isRecord,
  listOf,
  OBJECT,
  oneOf,
  recordOf,
  REGEXP,
  type Shape,
  type Shapes,
  STRING,
} from "./check.ts";
import { readGlobals } from "./globals.ts";
import { readDefinitions, readValue, requireName } from "./names.ts";
import type { JsxSettings, Settings, TypeScriptSettings } from "./settings.ts";
import type { ReadBrowserslist } from "./target_names.ts";
import { resolveTarget } from "./targets.ts";
import type { CommonOptions, Format, PlainBuildOptions, Platform } from "./types.ts";

export const LOADER: Shape = oneOf(
  "base64",
  "binary",
  "copy",
  "css",
  "dataurl",
  "default",
  "empty",
  "file",
  "global-css",
  "html",
  "js",
  "json",
  "jsx",
  "local-css",
  "text",
  "ts",
  "tsx",
  "wasm",
  "wasm-module",
);

const LOG_LEVEL = oneOf("verbose", "debug", "info", "warning", "error", "silent");
const CACHED_NAME: Shape = {
  description: "a string or false",
  accepts: (value) => value === false || typeof value === "string",
};

export const COMMON_SHAPES: Shapes<CommonOptions> = {
  sourcemap: either(BOOLEAN, oneOf("linked", "inline", "external", "both")),
  sourceRoot: STRING,
  sourcesContent: BOOLEAN,
  legalComments: oneOf("none", "inline", "eof", "linked", "external"),
  format: oneOf("iife", "cjs", "esm", "umd"),
  globalName: STRING,
  globals: recordOf(STRING),
  target: either(STRING, listOf(STRING)),
  supported: recordOf(BOOLEAN),
  platform: oneOf("browser", "node", "neutral"),
  mangleProps: REGEXP,
  reserveProps: REGEXP,
  mangleQuoted: BOOLEAN,
  mangleCache: recordOf(CACHED_NAME),
  drop: listOf(oneOf("console", "debugger")),
  dropLabels: listOf(STRING),
  minify: BOOLEAN,
  minifyWhitespace: BOOLEAN,
  minifyIdentifiers: BOOLEAN,
  minifySyntax: BOOLEAN,
  lineLimit: COUNT,
  charset: oneOf("ascii", "utf8"),
  treeShaking: BOOLEAN,
  ignoreAnnotations: BOOLEAN,
  jsx: oneOf("transform", "preserve", "automatic"),
  jsxFactory: STRING,
  jsxFragment: STRING,
  jsxImportSource: STRING,
  jsxDev: BOOLEAN,
  jsxSideEffects: BOOLEAN,
  define: recordOf(STRING),
  pure: listOf(STRING),
  keepNames: BOOLEAN,
  absPaths: listOf(oneOf("code", "log", "metafile")),
  color: BOOLEAN,
  logLevel: LOG_LEVEL,
  logLimit: COUNT,
  logOverride: recordOf(LOG_LEVEL),
  logStyle: oneOf("default", "visualstudio"),
  tsconfigRaw: either(STRING, OBJECT),
};

const BUNDLE_FORMATS: Readonly<Record<Platform, Format>> = { browser: "iife", node: "cjs", neutral: "esm" };

const TYPESCRIPT_DEFAULTS: TypeScriptSettings = {
  alwaysStrict: false,
  experimentalDecorators: false,
  emitDecoratorMetadata: false,
  strictNullChecks: false,
  useDefineForClassFields: true,
  keepImportStatements: false,
  keepImportedNames: false,
  rewriteImportExtensions: false,
};

function jsxSettings(
  { jsx, jsxFactory, jsxFragment, jsxImportSource, jsxDev, jsxSideEffects }: CommonOptions,
): JsxSettings {
  return {
    mode: jsx ?? "transform",
    factory: { kind: "name", path: jsxFactory ? requireName(jsxFactory, "jsxFactory") : ["React", "createElement"] },
    fragment: jsxFragment ? readValue(jsxFragment, "jsxFragment") : { kind: "name", path: ["React", "Fragment"] },
    importSource: jsxImportSource || "react",
    development: jsxDev ?? false,
    sideEffects: jsxSideEffects ?? false,
  };
}

/** A pattern with the `g` or `y` flag remembers where it last matched, and would skip names. */
export function stateless(pattern: RegExp): RegExp {
  return new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ""));
}

function propertyMangling({ mangleProps, reserveProps, mangleQuoted = false }: CommonOptions): Settings["mangleProps"] {
  if (mangleProps === undefined) return null;
  return {
    pattern: stateless(mangleProps),
    reserved: reserveProps ? stateless(reserveProps) : null,
    quoted: mangleQuoted,
  };
}

type LinkingOptions = Pick<PlainBuildOptions, "bundle" | "splitting" | "minChunkSize" | "preserveModules"> & {
  readonly banner?: string | PlainBuildOptions["banner"];
};

function scriptBannerOf({ banner }: LinkingOptions): string {
  return typeof banner === "string" ? banner : banner?.js ?? "";
}

/** `options` must have been checked against {@link COMMON_SHAPES}. */
export function commonSettings(options: CommonOptions & LinkingOptions, readBrowserslist?: ReadBrowserslist): Settings {
  const { bundle = false, minify = false, platform = "browser", sourcemap = false } = options;
  const format = options.format ?? (bundle ? BUNDLE_FORMATS[platform] : "preserve");
  const targets = [options.target ?? []].flat().flatMap((list) => list.split(",")).map((name) => name.trim()).filter(
    Boolean,
  );
  const target = resolveTarget(targets, options.supported ?? {}, readBrowserslist);
  if (options.keepNames && target.unsupported.has("function-name-configurable")) {
    refuse(`"keepNames" needs a target that can change a function's name, and ${target.description} cannot`);
  }
  return {
    loader: "js",
    moduleType: "unknown",
    isDependency: false,
    jsx: jsxSettings(options),
    typescript: TYPESCRIPT_DEFAULTS,
    bundle,
    splitting: options.splitting === true || options.preserveModules === true,
    minChunkSize: options.minChunkSize ?? 0,
    preserveModules: options.preserveModules ?? false,
    format,
    globalName: options.globalName ? requireName(options.globalName, "globalName") : [],
    globals: readGlobals(options.globals ?? {}, format),
    bannerNames: [...new Set(scriptBannerOf(options).match(/\b__\w+/g))],
    platform,
    target,
    treeShaking: options.treeShaking ?? (bundle || format === "iife" || format === "umd"),
    ignoreAnnotations: options.ignoreAnnotations ?? false,
    define: readDefinitions(options.define ?? {}),
    inject: [],
    pure: (options.pure ?? []).map((name) => requireName(name, "pure")),
    dropConsole: options.drop?.includes("console") ?? false,
    dropDebugger: options.drop?.includes("debugger") ?? false,
    dropLabels: [...options.dropLabels ?? []],
    keepNames: options.keepNames ?? false,
    minifySyntax: minify || options.minifySyntax === true,
    minifyIdentifiers: minify || options.minifyIdentifiers === true,
    minifyWhitespace: minify || options.minifyWhitespace === true,
    mangleProps: propertyMangling(options),
    asciiOnly: options.charset !== "utf8",
    lineLimit: options.lineLimit ?? 0,
    legalComments: options.legalComments ?? (bundle ? "eof" : "inline"),
    sourcemap: sourcemap === true ? "linked" : sourcemap || "none",
    sourceRoot: options.sourceRoot || undefined,
    sourcesContent: options.sourcesContent ?? true,
  };
}

/** It takes unchecked options, since the mistakes in them must be printed too. */
export function logSettings(options: unknown, defaultLevel: LogSettings["level"] = "warning"): LogSettings {
  const valid = <Name extends keyof CommonOptions>(name: Name): CommonOptions[Name] =>
    isRecord(options) && COMMON_SHAPES[name].accepts(options[name]) ? options[name] as CommonOptions[Name] : undefined;
  return {
    level: valid("logLevel") ?? defaultLevel,
    limit: valid("logLimit") ?? 0,
    overrides: new Map(Object.entries(valid("logOverride") ?? {})),
    style: valid("logStyle") ?? "default",
    color: valid("color"),
  };
}
