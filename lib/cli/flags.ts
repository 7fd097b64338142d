// Every flag: how it is written, what it sets and what `--help` says of it.

/** How a flag's text becomes its option's value. */
export type Kind =
  /** `--name`, `--name=true` or `--name=false` */
  | "switch"
  /** `--name=text` */
  | "text"
  /** `--name` or `--name=text` */
  | "optional"
  /** `--name=10` */
  | "count"
  /** `--name=_$` */
  | "pattern"
  /** `--name=a,b` */
  | "list"
  /** `--name:a --name:b` */
  | "repeated"
  /** `--name:key=text` */
  | "map"
  /** `--name:key=a,b` */
  | "list-map"
  /** `--name:key=true` */
  | "switch-map";

/** Who reads the value: both `transform` and `build`, only one of them, the server, or the command line itself. */
export type Reader = "common" | "build" | "stdin" | "serve" | "cli";

export interface Flag {
  /** Without the dashes. Its option has the same name in camel case. */
  readonly name: string;
  readonly kind: Kind;
  readonly reader: Reader;
  /** What stands for the value in `--help`. Several words with `|` between them are the only values allowed. */
  readonly value: string;
  readonly help: string;
}

export interface Section {
  readonly title: string;
  readonly flags: readonly Flag[];
}

function flag(name: string, kind: Kind, reader: Reader, value: string, help: string): Flag {
  return { name, kind, reader, value, help };
}

const LOG_LEVELS = "verbose|debug|info|warning|error|silent";

const INPUT = [
  flag("bundle", "switch", "build", "", "Put what the entry points import into the output"),
  flag("external", "repeated", "build", "NAME", "Leave an import as it is; NAME may hold one *"),
  flag("packages", "text", "build", "bundle|external", "Whether imports of packages are bundled"),
  flag("alias", "map", "build", "NAME=OTHER", "Import one package in the place of another"),
  flag("loader", "map", "build", ".EXT=LOADER", "How to read files with an extension"),
  flag("loader", "text", "stdin", "LOADER", "How to read standard input"),
  flag("sourcefile", "text", "stdin", "NAME", "What messages and source maps call standard input"),
  flag("platform", "text", "common", "browser|node|neutral", "Where the output runs (browser)"),
  flag("conditions", "list", "build", "A,B", 'More conditions for "exports" and "imports" in package.json'),
  flag("main-fields", "list", "build", "A,B", "The fields of package.json to try, in order"),
  flag("resolve-extensions", "list", "build", ".A,.B", "The extensions to try, in order"),
  flag("lazy-imports", "switch", "build", "", "Load only the files of a package that are used (true)"),
  flag("cache", "text", "build", "DIR", 'Where work is kept for later builds; "off" for nowhere'),
  flag("clear-cache", "switch", "cli", "", "Empty the cache, and then build if there is anything to"),
  flag("preserve-symlinks", "switch", "build", "", "Know a file by the link's path, not the real one"),
  flag("tsconfig", "text", "build", "FILE", "Use this file for every tsconfig.json"),
  flag("tsconfig-raw", "text", "common", "JSON", "Use this text for every tsconfig.json"),
];

const OUTPUT = [
  flag("outfile", "text", "build", "FILE", "Where one entry point's output goes"),
  flag("outdir", "text", "build", "DIR", "Where the outputs go"),
  flag("outbase", "text", "build", "DIR", "The folder whose layout the outputs mirror"),
  flag("format", "text", "common", "iife|cjs|esm|umd", "The module system of the output"),
  flag("global-name", "text", "common", "NAME", "The global that holds the exports of iife or umd output"),
  flag("globals", "map", "common", "PATH=NAME", "The global that holds an external of iife or umd output"),
  flag("splitting", "switch", "build", "", "Move shared and import()ed code into chunks"),
  flag("manual-chunks", "list-map", "build", "NAME=A,B", "Put these packages and paths in a chunk of this name"),
  flag("min-chunk-size", "count", "build", "BYTES", "Merge shared chunks that are smaller than this"),
  flag("preserve-modules", "switch", "build", "", "Write one file for each module"),
  flag("entry-names", "text", "build", "TEMPLATE", "The paths of entry outputs ([dir]/[name])"),
  flag("chunk-names", "text", "build", "TEMPLATE", "The paths of chunks ([name]-[hash])"),
  flag("asset-names", "text", "build", "TEMPLATE", "The paths of copied files ([name]-[hash])"),
  flag("out-extension", "map", "build", ".js=.mjs", "Another extension for .js or .css outputs"),
  flag("public-path", "text", "build", "URL", "What the URLs of chunks and assets start with"),
  flag("allow-overwrite", "switch", "build", "", "Let an output replace an input"),
  flag("banner", "map", "build", "TYPE=TEXT", "Text at the top of each js or css output"),
  flag("banner", "text", "stdin", "TEXT", "The same, when transforming standard input"),
  flag("footer", "map", "build", "TYPE=TEXT", "Text at the end of each js or css output"),
  flag("footer", "text", "stdin", "TEXT", "The same, when transforming standard input"),
  flag("charset", "text", "common", "ascii|utf8", "Whether other characters are escaped (ascii)"),
  flag("line-limit", "count", "common", "N", "Break lines soon after this many columns"),
  flag("legal-comments", "text", "common", "none|inline|eof|linked|external", "Where licence comments go"),
  flag("sourcemap", "optional", "common", "linked|inline|external|both", "Write source maps"),
  flag("source-root", "text", "common", "URL", 'The "sourceRoot" of source maps'),
  flag("sources-content", "switch", "common", "", "With =false, leave the sources' text out of source maps"),
];

const SYNTAX = [
  flag(
    "target",
    "list",
    "common",
    "A,B",
    "What must run the output, as in es2020,chrome90,node18, baseline-2023 or browserslist",
  ),
  flag("supported", "switch-map", "common", "FEATURE=BOOL", "Overrule the target for one feature"),
  flag("define", "map", "common", "NAME=VALUE", "Replace a global with JSON or another name"),
  flag("inject", "repeated", "build", "FILE", "Replace globals with this file's exports"),
  flag("jsx", "text", "common", "transform|automatic|preserve", "What becomes of JSX"),
  flag("jsx-factory", "text", "common", "NAME", "What an element calls (React.createElement)"),
  flag("jsx-fragment", "text", "common", "NAME", "What a fragment is (React.Fragment)"),
  flag("jsx-import-source", "text", "common", "PACKAGE", "Where the automatic runtime is (react)"),
  flag("jsx-dev", "switch", "common", "", "Use the automatic runtime's development form"),
  flag("jsx-side-effects", "switch", "common", "", "Keep elements that nothing uses"),
];

const SIZE = [
  flag("minify", "switch", "common", "", "All three of the flags below"),
  flag("minify-whitespace", "switch", "common", "", "Leave out spaces and line breaks"),
  flag("minify-identifiers", "switch", "common", "", "Give variables short names"),
  flag("minify-syntax", "switch", "common", "", "Rewrite code into shorter forms"),
  flag("keep-names", "switch", "common", "", "Keep the name property of functions and classes"),
  flag("tree-shaking", "switch", "common", "", "Remove unused code, or with =false keep it"),
  flag("ignore-annotations", "switch", "common", "", 'Distrust @__PURE__ and "sideEffects"'),
  flag("pure", "repeated", "common", "NAME", "Let unused calls of a global be removed"),
  flag("drop", "repeated", "common", "console|debugger", "Remove these calls or statements"),
  flag("drop-labels", "list", "common", "A,B", "Remove the statements that have these labels"),
  flag("mangle-props", "pattern", "common", "REGEXP", "Give short names to the properties that match"),
  flag("reserve-props", "pattern", "common", "REGEXP", "Spare the properties that match"),
  flag("mangle-quoted", "switch", "common", "", "Also rename properties in quotes"),
  flag("mangle-cache", "text", "cli", "FILE", "Keep the properties' new names in a JSON file"),
];

const DEVELOPMENT = [
  flag("dev", "switch", "cli", "", "Bundle, watch and serve a page, with hot updates"),
  flag("watch", "optional", "cli", "true|false|forever", "Rebuild on each change, until standard input closes"),
  flag("watch-delay", "count", "cli", "MS", "How long to wait after a change"),
  flag("serve", "optional", "serve", "[HOST:]PORT", "Serve the outputs over HTTP"),
  flag("servedir", "text", "serve", "DIR", "Also serve this folder"),
  flag("serve-fallback", "text", "serve", "FILE", "What to serve for a path that has no file"),
  flag("certfile", "text", "serve", "FILE", "The certificate for HTTPS"),
  flag("keyfile", "text", "serve", "FILE", "The private key for HTTPS"),
  flag("cors-origin", "list", "serve", "A,B", "The origins whose pages may read what is served"),
];

const REPORTS = [
  flag("metafile", "text", "cli", "FILE", "Describe the inputs and outputs in a JSON file"),
  flag(
    "analyze",
    "optional",
    "cli",
    "verbose or FILE.html",
    "Show what takes up each output: as text, with reasons, or as a page",
  ),
  flag("log-level", "text", "common", LOG_LEVELS, "The least that is worth printing (info)"),
  flag("log-limit", "count", "common", "N", "The most messages to print, or 0 for all (6)"),
  flag("log-override", "map", "common", "ID=LEVEL", "Another level for one kind of message"),
  flag("log-style", "text", "common", "default|visualstudio", "How messages are laid out"),
  flag("abs-paths", "list", "common", "code|log|metafile", "Where paths are absolute; takes a list"),
  flag("color", "switch", "common", "", "Use colour, or with =false do not"),
  flag("version", "switch", "cli", "", "Print the version"),
  flag("help", "switch", "cli", "", "Print this text"),
];

export const SECTIONS: readonly Section[] = [
  { title: "Input", flags: INPUT },
  { title: "Output", flags: OUTPUT },
  { title: "Syntax", flags: SYNTAX },
  { title: "Size", flags: SIZE },
  { title: "Watching and serving", flags: DEVELOPMENT },
  { title: "Reports", flags: REPORTS },
];

export const FLAGS: readonly Flag[] = SECTIONS.flatMap(({ flags }) => flags);

export function takesColon({ kind }: Flag): boolean {
  return kind === "repeated" || kind === "map" || kind === "list-map" || kind === "switch-map";
}

/** The only values that a flag takes, or null when it takes any. */
export function choicesOf({ value }: Flag): string[] | null {
  return value.includes("|") ? value.split("|") : null;
}

/** A flag as `--help` shows it: `--define:NAME=VALUE`. */
export function usageOf(flag: Flag): string {
  if (flag.kind === "switch") return `--${flag.name}`;
  if (flag.kind === "optional") return `--${flag.name}[=${flag.value}]`;
  return `--${flag.name}${takesColon(flag) ? ":" : "="}${flag.value}`;
}
