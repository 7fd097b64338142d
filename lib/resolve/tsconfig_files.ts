// Reads `tsconfig.json` and `jsconfig.json`, with all that they extend.
import { run, type Task } from "../ast/trampoline.ts";
import type { Diagnostic } from "../diagnostics/messages.ts";
import { basename, dirname, join, resolve } from "../host/path.ts";
import { isObject } from "../options/jsonc.ts";
import { type CompilerOptions, readCompilerOptions } from "../options/tsconfig.ts";
import {
  type ConfigFile,
  objectField,
  parseConfigFile,
  readConfigFile,
  reporting,
  textsOf,
  warnAt,
} from "./config_files.ts";
import type { Context } from "./context.ts";
import type { Folder } from "./folders.ts";
import { isBare } from "./specifiers.ts";
import { findExtendedFile } from "./tsconfig_extends.ts";

export interface TsConfig {
  readonly compilerOptions: CompilerOptions;
  /** Absolute. */
  readonly baseUrl: string | null;
  /** From each pattern to absolute ones. */
  readonly paths: ReadonlyMap<string, readonly string[]>;
  /** The file that sets `paths`. */
  readonly pathsFile: ConfigFile | null;
}

/** What one file and its bases set. Paths wait for the whole chain, since `baseUrl` may come from another file. */
interface Layer {
  readonly compilerOptions: CompilerOptions;
  readonly baseUrlFile?: ConfigFile;
  readonly pathsFile?: ConfigFile;
}

/** Stands for the folder of the outermost file, wherever in the chain it is written. */
const CONFIG_DIRECTORY = "${configDir}";

function merge(base: Layer, layer: Layer): Layer {
  return { ...base, ...layer, compilerOptions: { ...base.compilerOptions, ...layer.compilerOptions } };
}

function ownLayer(context: Context, file: ConfigFile): Layer {
  const warnings: Diagnostic[] = [];
  const compilerOptions = readCompilerOptions(file.json, file.source, warnings);
  if (!file.path.includes("node_modules")) warnings.forEach((warning) => context.messages.push(warning));
  const { baseUrl, paths } = objectField(file.json, "compilerOptions");
  return {
    compilerOptions,
    ...(baseUrl === undefined ? {} : { baseUrlFile: file }),
    ...(paths === undefined ? {} : { pathsFile: file }),
  };
}

function realPathOf(context: Context, path: string): string {
  return context.settings.preserveSymlinks ? path : context.files.realPathIn(dirname(path), basename(path));
}

/** In `layers`, null marks a file that is still being read. */
function* readLayers(context: Context, file: ConfigFile, layers: Map<string, Layer | null>): Task<Layer> {
  layers.set(file.path, null);
  let merged: Layer = { compilerOptions: {} };
  const isList = Array.isArray(file.json.extends);
  for (const [index, specifier] of textsOf([file.json.extends].flat()).entries()) {
    const warn = (text: string) =>
      warnAt(context, "tsconfig.json", file, isList ? ["extends", index] : ["extends"], text);
    const found = findExtendedFile(context, specifier, file.path);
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

function absolutePath(path: string, base: string, outermost: string): string {
  return path.startsWith(CONFIG_DIRECTORY) ? join(outermost, path.slice(CONFIG_DIRECTORY.length)) : resolve(base, path);
}

function readPaths(context: Context, file: ConfigFile, baseUrl: string | null, outermost: string): TsConfig["paths"] {
  const paths = new Map<string, string[]>();
  const given = objectField(file.json, "compilerOptions").paths;
  for (const [pattern, targets] of Object.entries(isObject(given) ? given : {})) {
    const warn = (text: string) => warnAt(context, "tsconfig.json", file, ["compilerOptions", "paths", pattern], text);
    if (!Array.isArray(targets)) warn(`The targets of "${pattern}" must be a list`);
    const usable = textsOf(targets).filter((target) => {
      const hasManyStars = [pattern, target].some((text) => text.indexOf("*") !== text.lastIndexOf("*"));
      const lacksBase = baseUrl === null && isBare(target) && !/^(?:\.\.?\\|\$\{configDir\})/.test(target);
      if (hasManyStars) warn('A pattern in "paths" may have only one "*"');
      else if (lacksBase) warn(`"${target}" is ignored: without "baseUrl", it must start with "./" or "../"`);
      return !hasManyStars && !lacksBase;
    });
    if (usable.length === 0) continue;
    paths.set(pattern, usable.map((target) => absolutePath(target, baseUrl ?? dirname(file.path), outermost)));
  }
  return paths;
}

function assemble(context: Context, file: ConfigFile, outermost: string): TsConfig {
  const { compilerOptions, baseUrlFile, pathsFile = null } = run(readLayers(context, file, new Map()));
  const given = objectField(baseUrlFile?.json, "compilerOptions").baseUrl;
  const baseUrl = typeof given === "string" ? absolutePath(given, dirname(baseUrlFile!.path), outermost) : null;
  const paths = pathsFile === null ? new Map() : readPaths(context, pathsFile, baseUrl, outermost);
  return { compilerOptions, baseUrl, paths, pathsFile };
}

function readOutermostFile(context: Context, path: string): ConfigFile | null {
  const text = context.settings.tsconfigRaw;
  if (text === undefined) return readConfigFile(context, realPathOf(context, path));
  return reporting(context, () => parseConfigFile(path, { path: basename(path), text }));
}

/** The configuration that governs a folder. None governs `node_modules`. */
export function tsConfigOf(context: Context, folder: Folder): TsConfig | null {
  if (folder.isInNodeModules) return null;
  const { tsconfig, tsconfigRaw, workingDirectory } = context.settings;
  const path = tsconfigRaw === undefined ? tsconfig ?? folder.tsconfig : join(workingDirectory, "<tsconfig.json>");
  if (path === null) return null;
  let config = context.tsconfigs.get(path);
  if (config === undefined) {
    const file = readOutermostFile(context, path);
    config = file && assemble(context, file, dirname(path));
    context.tsconfigs.set(path, config);
  }
  return config;
}
