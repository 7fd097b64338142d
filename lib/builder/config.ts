// The options of a build, checked, with every path made absolute.
import { refuse } from "../diagnostics/messages.ts";
import { readBrowserslist } from "../host/browserslist.ts";
import { workingDirectory } from "../host/files.ts";
import { dirname, isAbsolute, relative, resolve, SEPARATOR } from "../host/path.ts";
import { buildSettings, checkBuildOptions, loadersOf } from "../options/build.ts";
import { copyOf } from "../options/copy.ts";
import { isPageName } from "../options/loaders.ts";
import { withPageDefaults } from "../options/pages.ts";
import type { Settings } from "../options/settings.ts";
import type { Loader, PlainBuildOptions } from "../options/types.ts";
import type { ResolveSettings } from "../resolve/types.ts";

export interface EntryPoint {
  readonly input: string;
  /** The output's path without its extension; "" to derive it from the input. */
  readonly output: string;
}

export interface Config {
  /** A copy, so that the caller's later changes do not reach a running context. */
  readonly options: Readonly<PlainBuildOptions>;
  readonly settings: Settings;
  readonly resolving: ResolveSettings;
  readonly loaders: ReadonlyMap<string, Loader>;
  readonly workingDirectory: string;
  readonly entryPoints: readonly EntryPoint[];
  /** Whether an entry point is a page, which brings the defaults and the features of a web application. */
  readonly hasPage: boolean;
  /** Whether there is no output path, so that the one output goes to standard output. */
  readonly isToStdout: boolean;
  readonly outdir: string;
}

const DEFAULT_EXTENSIONS = [".tsx", ".ts", ".jsx", ".js", ".css", ".json"];

function entryPointsOf({ entryPoints = [] }: PlainBuildOptions): EntryPoint[] {
  if (!Array.isArray(entryPoints)) return Object.entries(entryPoints).map(([output, input]) => ({ input, output }));
  return entryPoints.map((entry) =>
    typeof entry === "string" ? { input: entry, output: "" } : { input: entry.in, output: entry.out }
  );
}

function resolveSettings(
  options: PlainBuildOptions,
  { target, format }: Settings,
  directory: string,
  loaders: Config["loaders"],
): ResolveSettings {
  const { tsconfig, tsconfigRaw } = options;
  const lacksInRequire = target.unsupported.has("node-colon-prefix-require");
  return {
    workingDirectory: directory,
    platform: options.platform ?? "browser",
    extensions: options.resolveExtensions ?? DEFAULT_EXTENSIONS,
    loaders,
    lacksNodePrefix: {
      import: format === "esm" ? target.unsupported.has("node-colon-prefix-import") : lacksInRequire,
      require: lacksInRequire,
    },
    mainFields: options.mainFields,
    conditions: options.conditions,
    external: options.external ?? [],
    externalPackages: options.packages === "external",
    alias: new Map(Object.entries(options.alias ?? {})),
    nodePaths: (options.nodePaths ?? []).map((path) => resolve(directory, path)),
    preserveSymlinks: options.preserveSymlinks ?? false,
    tsconfig: tsconfig ? resolve(directory, tsconfig) : undefined,
    tsconfigRaw: typeof tsconfigRaw === "object" ? JSON.stringify(tsconfigRaw) : tsconfigRaw || undefined,
  };
}

function namesPage(options: PlainBuildOptions): boolean {
  const loaders = loadersOf(options);
  return entryPointsOf(options).some(({ input }) => isPageName(input, loaders));
}

/** `realPath` follows links, so that the working directory is spelled as the files in it will be. */
export function readConfig(given: PlainBuildOptions, realPath: (path: string) => string): Config {
  const checked = copyOf(checkBuildOptions(given));
  const hasPage = namesPage(checked);
  const options = hasPage ? withPageDefaults(checked) : checked;
  if (options.absWorkingDir && !isAbsolute(options.absWorkingDir)) {
    refuse(`"absWorkingDir" must be an absolute path, not "${options.absWorkingDir}"`);
  }
  const spelled = resolve(options.absWorkingDir || workingDirectory());
  const directory = options.preserveSymlinks ? spelled : realPath(spelled);
  const usual = buildSettings(options, () => readBrowserslist(directory));
  const settings = hasPage ? { ...usual, page: { hasPublicPath: Boolean(options.publicPath) } } : usual;
  const loaders = loadersOf(options);
  return {
    options,
    settings,
    resolving: resolveSettings(options, settings, directory, loaders),
    loaders,
    workingDirectory: directory,
    entryPoints: entryPointsOf(options),
    hasPage,
    isToStdout: !options.outfile && !options.outdir,
    outdir: options.outfile ? dirname(resolve(directory, options.outfile)) : resolve(directory, options.outdir ?? ""),
  };
}

/** The way from a folder to a path, with forward slashes on every system. */
export function relativePath(directory: string, path: string): string {
  const isInside = path.startsWith(directory) && path[directory.length] === SEPARATOR;
  const way = isInside ? path.slice(directory.length + 1) : relative(directory, path);
  return SEPARATOR === "/" ? way : way.replaceAll(SEPARATOR, "/");
}

/** Whether `path` is `directory`, or lies in it. */
export function isWithin(directory: string, path: string): boolean {
  return path === directory || path.startsWith(directory.endsWith(SEPARATOR) ? directory : directory + SEPARATOR);
}

/** How an absolute path is written in the output's comments, in messages or in the metafile. */
export function shownPath(config: Config, path: string, place: "code" | "log" | "metafile"): string {
  return config.options.absPaths?.includes(place) ? path : relativePath(config.workingDirectory, path);
}
