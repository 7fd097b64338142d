// Reads `tsconfig.json` and `jsconfig.json`, with all that they extend.
import { run, type Task } from "../algorithms/trampoline.ts";
import type { Diagnostic } from "../diagnostics/messages.ts";
import { basename, dirname, join, resolve } from "../host/path.ts";
import { isObject, type Json } from "../options/jsonc.ts";
import { type CompilerOptions, readCompilerOptions } from "../options/tsconfig.ts";
import {
  type ConfigFile,
  objectField,
  parseConfigFile,
  readConfigFile,
  reporting,
  textField,
  textsOf,
  warnAt,
} from "./config_files.ts";
import type { Context } from "./context.ts";
import { isFile } from "./folders.ts";
import { isBare } from "./specifiers.ts";
import { findExtendedFile } from "./tsconfig_extends.ts";
import { type Members, membersOf } from "./tsconfig_members.ts";

export interface TsConfig {
  readonly path: string;
  readonly compilerOptions: CompilerOptions;
  /** Absolute. */
  readonly baseUrl: string | null;
  /** From each pattern to absolute ones. */
  readonly paths: ReadonlyMap<string, readonly string[]>;
  /** The file that sets `paths`. */
  readonly pathsFile: ConfigFile | null;
  readonly customConditions: readonly string[];
  readonly members: Members;
  /** The paths of the configurations that it refers to. */
  readonly references: readonly string[];
  /** Remembers which of them owns each file. */
  readonly owners: Map<string, TsConfig>;
}

const LISTS = ["files", "include", "exclude"] as const;
const OPTIONS = ["baseUrl", "paths", "customConditions", "allowJs", "checkJs", "outDir", "declarationDir"] as const;

type Option = typeof OPTIONS[number];

/** What one file and its bases set. Paths wait for the whole chain, since `baseUrl` may come from another file. */
interface Layer {
  readonly compilerOptions: CompilerOptions;
  /** The last file to set each field that bears on resolution. */
  readonly setBy: Partial<Record<Option | typeof LISTS[number], ConfigFile>>;
}

/** Stands for the folder of the outermost file, wherever in the chain it is written. */
const CONFIG_DIRECTORY = "${configDir}";

function merge(base: Layer, layer: Layer): Layer {
  return {
    compilerOptions: { ...base.compilerOptions, ...layer.compilerOptions },
    setBy: { ...base.setBy, ...layer.setBy },
  };
}

function ownLayer(context: Context, file: ConfigFile): Layer {
  const warnings: Diagnostic[] = [];
  const compilerOptions = readCompilerOptions(file.json, file.source, warnings);
  if (!file.path.includes("node_modules")) warnings.forEach((warning) => context.messages.push(warning));
  const options = objectField(file.json, "compilerOptions");
  const names = [
    ...OPTIONS.filter((name) => options[name] !== undefined),
    ...LISTS.filter((name) => Array.isArray(file.json[name])),
  ];
  return { compilerOptions, setBy: Object.fromEntries(names.map((name) => [name, file])) };
}

/** TypeScript reads a backslash as a separator on every system. */
function withSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}

function realPathOf(context: Context, path: string): string {
  return context.settings.preserveSymlinks ? path : context.files.realPathIn(dirname(path), basename(path));
}

/** In `layers`, null marks a file that is still being read. */
function* readLayers(context: Context, file: ConfigFile, layers: Map<string, Layer | null>): Task<Layer> {
  layers.set(file.path, null);
  let merged: Layer = { compilerOptions: {}, setBy: {} };
  const isList = Array.isArray(file.json.extends);
  for (const [index, specifier] of textsOf([file.json.extends].flat()).entries()) {
    const warn = (text: string) =>
      warnAt(context, "tsconfig.json", file, isList ? ["extends", index] : ["extends"], text);
    const found = findExtendedFile(context, withSlashes(specifier), file.path);
    if (found === undefined) {
      warn(`Cannot find "${specifier}", which this configuration extends`);
      continue;
    }
    const base = readConfigFile(context, realPathOf(context, found));
    if (base === null) continue;
    const known = layers.get(base.path);
    if (known === null) warn(`Extending "${specifier}" forms a cycle, so it is left out`);
    else merged = merge(merged, known ?? (yield readLayers(context, base, layers)) as Layer);
  }
  merged = merge(merged, ownLayer(context, file));
  layers.set(file.path, merged);
  return merged;
}

function absolutePath(written: string, base: string, outermost: string): string {
  const path = withSlashes(written);
  return path.startsWith(CONFIG_DIRECTORY)
    ? resolve(outermost, `./${path.slice(CONFIG_DIRECTORY.length)}`)
    : resolve(base, path);
}

function option(setBy: Layer["setBy"], name: Option): Json | undefined {
  return objectField(setBy[name]?.json, "compilerOptions")[name];
}

function pathOption(setBy: Layer["setBy"], name: Option, outermost: string): string | null {
  const given = option(setBy, name);
  return typeof given === "string" ? absolutePath(given, dirname(setBy[name]!.path), outermost) : null;
}

function readPaths(context: Context, file: ConfigFile, baseUrl: string | null, outermost: string): TsConfig["paths"] {
  const paths = new Map<string, string[]>();
  const given = objectField(file.json, "compilerOptions").paths;
  for (const [pattern, targets] of Object.entries(isObject(given) ? given : {})) {
    const warn = (text: string) => warnAt(context, "tsconfig.json", file, ["compilerOptions", "paths", pattern], text);
    if (!Array.isArray(targets)) warn(`The targets of "${pattern}" must be a list`);
    const usable = textsOf(targets).filter((target) => {
      const hasManyStars = [pattern, target].some((text) => text.indexOf("*") !== text.lastIndexOf("*"));
      const lacksBase = baseUrl === null && isBare(withSlashes(target)) && !target.startsWith(CONFIG_DIRECTORY);
      if (hasManyStars) warn('A pattern in "paths" may have only one "*"');
      else if (lacksBase) warn(`"${target}" is ignored: without "baseUrl", it must start with "./" or "../"`);
      return !hasManyStars && !lacksBase;
    });
    if (usable.length === 0) continue;
    const absolute = (target: string) =>
      absolutePath(target, baseUrl ?? dirname(file.path), outermost) + (/[\\/]$/.test(target) ? "/" : "");
    paths.set(pattern, usable.map(absolute));
  }
  return paths;
}

function readMembers(setBy: Layer["setBy"], path: string): Members {
  const outermost = dirname(path);
  const list = (name: "files" | "include" | "exclude") => {
    const file = setBy[name];
    if (file === undefined || !Array.isArray(file.json[name])) return null;
    return textsOf(file.json[name]).map((entry) => absolutePath(entry, dirname(file.path), outermost));
  };
  const files = list("files");
  const outputs = [pathOption(setBy, "outDir", outermost), pathOption(setBy, "declarationDir", outermost)];
  return membersOf({
    files: files ?? [],
    include: list("include") ?? (files === null ? [outermost] : []),
    exclude: list("exclude") ?? outputs.filter((output) => output !== null),
    allowsJavaScript:
      (option(setBy, "allowJs") ?? option(setBy, "checkJs") ?? basename(path) === "jsconfig.json") === true,
  });
}

/** References are not inherited. Each names a configuration or its folder. */
function readReferences(context: Context, file: ConfigFile): string[] {
  const { references } = file.json;
  if (!Array.isArray(references) || context.settings.tsconfigRaw !== undefined) return [];
  return references.flatMap((reference, index) => {
    const written = textField(reference, "path");
    if (written === undefined) return [];
    const named = resolve(dirname(file.path), withSlashes(written));
    const path = named.endsWith(".json") ? named : join(named, "tsconfig.json");
    if (isFile(context, path)) return [realPathOf(context, path)];
    const text = `Cannot find "${written}", which this configuration refers to`;
    warnAt(context, "tsconfig.json", file, ["references", index, "path"], text);
    return [];
  });
}

function assemble(context: Context, file: ConfigFile, path: string): TsConfig {
  const outermost = dirname(path);
  const { compilerOptions, setBy } = run(readLayers(context, file, new Map()));
  const baseUrl = pathOption(setBy, "baseUrl", outermost);
  const pathsFile = setBy.paths ?? null;
  return {
    path,
    compilerOptions,
    baseUrl,
    paths: pathsFile === null ? new Map() : readPaths(context, pathsFile, baseUrl, outermost),
    pathsFile,
    customConditions: textsOf(option(setBy, "customConditions")),
    members: readMembers(setBy, path),
    references: readReferences(context, file),
    owners: new Map(),
  };
}

function readOutermostFile(context: Context, path: string): ConfigFile | null {
  const text = context.settings.tsconfigRaw;
  if (text === undefined) return readConfigFile(context, realPathOf(context, path));
  return reporting(context, () => parseConfigFile(path, { path: basename(path), text }));
}

/** Null for a file that cannot be read. */
export function tsConfigAt(context: Context, path: string): TsConfig | null {
  let config = context.tsconfigs.get(path);
  if (config === undefined) {
    const file = readOutermostFile(context, path);
    config = file && assemble(context, file, path);
    context.tsconfigs.set(path, config);
  }
  return config;
}
