// Decides what a command line asks for, and refuses flags that would do nothing there.
import { note, refuse } from "../diagnostics/messages.ts";
import type { CommonOptions, PlainBuildOptions, StdinOptions, TransformOptions } from "../options/types.ts";
import type { ServeOptions } from "../serve/types.ts";
import type { Arguments, Values } from "./arguments.ts";
import type { Flag } from "./flags.ts";

/** Standard input goes through `transform` to standard output. */
export interface TransformPlan {
  readonly kind: "transform";
  readonly options: TransformOptions;
}

/** What is written or shown after each build that succeeds. */
export interface Reports {
  readonly metafile: string | undefined;
  readonly mangleCache: string | undefined;
  readonly analyze: "brief" | "verbose" | undefined;
  /** The file of `--analyze=NAME.html`. */
  readonly page: string | undefined;
}

export interface BuildPlan {
  readonly kind: "build";
  readonly options: PlainBuildOptions;
  /** Null when the input is not standard input. */
  readonly stdin: Pick<StdinOptions, "loader" | "sourcefile"> | null;
  readonly reports: Reports;
  readonly watch: { readonly delay: number | undefined; readonly isForever: boolean } | null;
  readonly serve: ServeOptions | null;
}

const HIGHEST_PORT = 65535;

/** The options that every run has. The command line says more than the API does, and stops sooner. */
export function commonOptions({ common }: Arguments): CommonOptions {
  return { logLevel: "info", logLimit: 6, ...common };
}

export function cacheOption({ build: { cache } }: Arguments): PlainBuildOptions["cache"] {
  return cache === "off" || cache === "false" ? false : cache === "true" || cache as string | undefined;
}

function refuseAny({ given }: Arguments, isIdle: (flag: Flag) => boolean, reason: string, hint?: string): void {
  for (const [flag, argument] of given) {
    if (isIdle(flag)) refuse(`"${argument}" ${reason}`, hint === undefined ? [] : [note(hint)]);
  }
}

export function planOf(given: Arguments): TransformPlan | BuildPlan {
  if (given.cli.dev) return planDevelopment(given);
  const serves = given.serve.serve !== undefined || given.serve.servedir !== undefined ||
    given.serve.serveFallback !== undefined;
  if (!serves) refuseAny(given, ({ reader }) => reader === "serve", `needs "--serve"`);
  return serves || given.entryPoints.length > 0 || given.build.bundle ? planBuild(given, serves) : planTransform(given);
}

/** `--dev` stands for several flags. It has no client on standard input, so it runs until it is stopped. */
function planDevelopment(given: Arguments): BuildPlan {
  if (given.entryPoints.length === 0) refuse(`"--dev" needs an entry point, such as "index.html"`);
  const plan = planBuild({ ...given, cli: { watch: "forever", ...given.cli } }, true);
  return {
    ...plan,
    options: { bundle: true, sourcemap: true, ...plan.options },
    serve: { ...plan.serve, hot: true },
  };
}

function planTransform(given: Arguments): TransformPlan {
  refuseAny(
    given,
    ({ name, kind }) => kind === "map" && ["loader", "banner", "footer"].includes(name),
    "is for files, and the input is standard input",
    `For standard input, write "--loader=ts", "--banner=TEXT" or "--footer=TEXT".`,
  );
  refuseAny(
    given,
    ({ name, reader }) => (reader === "build" && name !== "bundle") || reader === "cli",
    `needs an entry point or "--bundle"`,
    "With neither, standard input is transformed to standard output.",
  );
  const options: TransformOptions = { ...commonOptions(given), ...given.stdin };
  const needsSecondFile = ({ name }: Flag): boolean =>
    (name === "sourcemap" && options.sourcemap !== true && options.sourcemap !== "inline") ||
    (name === "legal-comments" && (options.legalComments === "linked" || options.legalComments === "external")) ||
    (name === "loader" && (options.loader === "file" || options.loader === "copy"));
  refuseAny(given, needsSecondFile, "makes a second file, and there is only standard output");
  return { kind: "transform", options: options.sourcemap ? { ...options, sourcemap: "inline" } : options };
}

function planBuild(given: Arguments, serves: boolean): BuildPlan {
  const { cli, entryPoints } = given;
  const readsStdin = entryPoints.length === 0 && !serves;
  refuseAny(
    given,
    ({ name, reader }) => reader === "stdin" && (name === "banner" || name === "footer"),
    "does not say which outputs it is for",
    `Write "--banner:js=TEXT" or "--banner:css=TEXT", and likewise for "--footer".`,
  );
  if (!readsStdin) {
    const hint = given.stdin.loader
      ? `For files, name the extension: "--loader:.js=${given.stdin.loader}".`
      : undefined;
    refuseAny(given, ({ reader }) => reader === "stdin", "is only for standard input", hint);
  }
  const watches = cli.watch !== undefined && cli.watch !== "false";
  if (!watches) refuseAny(given, ({ name }) => name === "watch-delay", `needs "--watch"`);

  const options: PlainBuildOptions = { ...commonOptions(given), ...given.build, entryPoints };
  if (options.cache !== undefined) options.cache = cacheOption(given);
  if (serves) {
    // A server keeps its outputs in memory, but they need paths.
    options.write = false;
    if (!options.outfile) options.outdir ||= given.serve.servedir as string | undefined ?? ".";
  } else if (!options.outfile && !options.outdir) {
    refuseAny(given, ({ name }) => name === "metafile", `needs "--outfile" or "--outdir"`);
    if (options.sourcemap === true) options.sourcemap = "inline";
  }
  const reports = planReports(cli);
  return {
    kind: "build",
    options: { ...options, metafile: Object.values(reports).some((report) => report !== undefined) },
    stdin: readsStdin ? given.stdin : null,
    reports,
    watch: watches ? { delay: cli.watchDelay as number | undefined, isForever: cli.watch === "forever" } : null,
    serve: serves ? planServe(given.serve) : null,
  };
}

function planReports(cli: Values): Reports {
  const { metafile, mangleCache } = cli as Record<string, string | undefined>;
  if (metafile === "") refuse(`"--metafile=" needs a file's name`);
  if (mangleCache === "") refuse(`"--mangle-cache=" needs a file's name`);
  const { analyze } = cli;
  if (analyze === undefined || analyze === true || analyze === "verbose") {
    return { metafile, mangleCache, analyze: analyze === true ? "brief" : analyze, page: undefined };
  }
  if (!/\.html?$/i.test(analyze as string)) {
    refuse(`"--analyze=${analyze}" needs "verbose" or the name of an .html file`);
  }
  return { metafile, mangleCache, analyze: undefined, page: analyze as string };
}

/** `8000`, `localhost:8000`, `[::1]:8000`, or a host and a colon alone. */
function readAddress(address: string): Pick<ServeOptions, "host" | "port"> {
  const match = /^(?:(?:\[([^\]]+)\]|([^:[\]]*)):)?(\d*)$/.exec(address);
  if (match === null || Number(match[3]) > HIGHEST_PORT) {
    refuse(`"--serve=${address}" needs a port from 0 to ${HIGHEST_PORT}, as in "8000" or "localhost:8000"`);
  }
  return { host: match[1] || match[2] || undefined, port: match[3] === "" ? undefined : Number(match[3]) };
}

function planServe({ serve, serveFallback, corsOrigin, ...files }: Values): ServeOptions {
  return {
    ...typeof serve === "string" ? readAddress(serve) : {},
    ...files,
    fallback: serveFallback as string | undefined,
    cors: corsOrigin === undefined ? undefined : { origin: corsOrigin as string[] },
  };
}
