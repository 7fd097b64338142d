import { refuse } from "../diagnostics/messages.ts";
import {
  BOOLEAN,
  checkOptions,
  CONTENTS,
  COUNT,
  either,
  isRecord,
  listOf,
  OBJECT,
  oneOf,
  recordOf,
  type Shape,
  type Shapes,
  STRING,
  withoutBlankChoices,
} from "./check.ts";
import { checkChunkOptions } from "./chunks.ts";
import { COMMON_SHAPES, commonSettings, LOADER } from "./common.ts";
import { DEFAULT_LOADERS } from "./loaders.ts";
import type { Definition, Settings } from "./settings.ts";
import type { ReadBrowserslist } from "./target_names.ts";
import type { Loader, PlainBuildOptions, StdinOptions } from "./types.ts";

const NAMED_ENTRY: Shape = {
  description: "{ in, out } with two strings",
  accepts: (value) => isRecord(value) && Object.keys(value).length === 2 && [value.in, value.out].every(STRING.accepts),
};

const SHAPES: Shapes<PlainBuildOptions & { plugins: unknown }> = {
  ...COMMON_SHAPES,
  entryPoints: either(listOf(either(STRING, NAMED_ENTRY)), recordOf(STRING)),
  stdin: OBJECT,
  bundle: BOOLEAN,
  splitting: BOOLEAN,
  manualChunks: recordOf(listOf(STRING)),
  minChunkSize: COUNT,
  preserveModules: BOOLEAN,
  lazyImports: BOOLEAN,
  cache: either(BOOLEAN, STRING),
  outfile: STRING,
  outdir: STRING,
  outbase: STRING,
  outExtension: recordOf(STRING),
  publicPath: STRING,
  entryNames: STRING,
  chunkNames: STRING,
  assetNames: STRING,
  write: BOOLEAN,
  allowOverwrite: BOOLEAN,
  metafile: BOOLEAN,
  external: listOf(STRING),
  packages: oneOf("bundle", "external"),
  alias: recordOf(STRING),
  loader: recordOf(LOADER),
  resolveExtensions: listOf(STRING),
  mainFields: listOf(STRING),
  conditions: listOf(STRING),
  preserveSymlinks: BOOLEAN,
  nodePaths: listOf(STRING),
  tsconfig: STRING,
  inject: listOf(STRING),
  banner: recordOf(STRING),
  footer: recordOf(STRING),
  absWorkingDir: STRING,
  plugins: listOf(OBJECT),
};

const STDIN_SHAPES: Shapes<StdinOptions> = {
  contents: CONTENTS,
  resolveDir: STRING,
  sourcefile: STRING,
  loader: LOADER,
};

function requireExtension(text: string, option: string): void {
  if (!/^\..*[^.]$/.test(text)) refuse(`"${text}" in "${option}" must be an extension, such as ".js"`);
}

function requireKeys(record: object | undefined, option: string, keys: readonly [string, string]): void {
  const stray = Object.keys(record ?? {}).find((key) => !keys.includes(key));
  if (stray !== undefined) refuse(`The keys of "${option}" are "${keys[0]}" and "${keys[1]}", not "${stray}"`);
}

function checkValues(options: PlainBuildOptions): void {
  if (options.cache === "") refuse(`"cache" must be true, false or the name of a folder`);
  requireKeys(options.banner, "banner", ["js", "css"]);
  requireKeys(options.footer, "footer", ["js", "css"]);
  requireKeys(options.outExtension, "outExtension", [".js", ".css"]);
  for (const extension of Object.values(options.outExtension ?? {})) requireExtension(extension, "outExtension");
  for (const extension of options.resolveExtensions ?? []) requireExtension(extension, "resolveExtensions");
  for (const extension of Object.keys(options.loader ?? {})) {
    if (extension !== "") requireExtension(extension, "loader");
  }
  for (const pattern of options.external ?? []) {
    if (pattern.indexOf("*") !== pattern.lastIndexOf("*")) refuse(`"${pattern}" in "external" has more than one "*"`);
  }
  for (const [name, replacement] of Object.entries(options.alias ?? {})) {
    if (/^$|^\.{0,2}(?:\/|$)|\/$|\\/.test(name)) refuse(`"${name}" in "alias" must be the name of a package`);
    if (replacement === "") refuse(`The alias of "${name}" is empty`);
  }
}

function checkCombinations(options: PlainBuildOptions, settings: Settings): void {
  if (options.outfile && options.outdir) refuse(`Use "outfile" or "outdir", not both`);
  if (options.tsconfig && options.tsconfigRaw) refuse(`Use "tsconfig" or "tsconfigRaw", not both`);
  checkChunkOptions(options, settings);
  if (!settings.bundle && options.external?.length) refuse(`"external" needs "bundle"`);
  if (!settings.bundle && Object.keys(options.alias ?? {}).length > 0) refuse(`"alias" needs "bundle"`);
  if (options.outfile || options.outdir) return;
  if (settings.sourcemap !== "none" && settings.sourcemap !== "inline") {
    refuse(`A source map in a file of its own needs "outfile" or "outdir"`);
  }
  if (settings.legalComments === "linked" || settings.legalComments === "external") {
    refuse(`Legal comments in a file of their own need "outfile" or "outdir"`);
  }
}

/** Packages for browsers read `process.env.NODE_ENV`, which no browser has. */
function withNodeEnvironment(settings: Settings): Settings {
  const path = ["process", "env", "NODE_ENV"];
  const isDefined = settings.define.some((definition) =>
    ["process", path.join(".")].includes(definition.path.join("."))
  );
  if (settings.platform !== "browser" || isDefined) return settings;
  const isMinified = settings.minifySyntax && settings.minifyIdentifiers && settings.minifyWhitespace;
  const definition: Definition = {
    path,
    value: { kind: "primitive", value: isMinified ? "production" : "development" },
  };
  return { ...settings, define: [...settings.define, definition] };
}

/** Gives the options of `build` that say something, and throws a `Refusal` when they are wrong. */
export function checkBuildOptions(given: PlainBuildOptions): PlainBuildOptions {
  const options = withoutBlankChoices(given, SHAPES);
  checkOptions(options, SHAPES, "in build()");
  if (options.stdin !== undefined) checkOptions(options.stdin, STDIN_SHAPES, `in "stdin"`);
  checkValues(options);
  return options;
}

/** `options` must have been checked. It throws a `Refusal` when they do not go together. */
export function buildSettings(options: PlainBuildOptions, readBrowserslist?: ReadBrowserslist): Settings {
  const settings = withNodeEnvironment(commonSettings(options, readBrowserslist));
  checkCombinations(options, settings);
  return settings;
}

export function loadersOf(options: PlainBuildOptions): ReadonlyMap<string, Loader> {
  const chosen = Object.entries(options.loader ?? {}).filter(([, loader]) => loader !== "default");
  return new Map([...DEFAULT_LOADERS, ...chosen]);
}
