// The options of the public API. Their names and meanings are esbuild's.

/** Where the output runs. */
export type Platform = "browser" | "node" | "neutral";

/** The module system of the output. */
export type Format = "iife" | "cjs" | "esm" | "umd";

/** How a file is read. */
export type Loader =
  | "base64"
  | "binary"
  | "copy"
  | "css"
  | "dataurl"
  | "default"
  | "empty"
  | "file"
  | "global-css"
  | "html"
  | "js"
  | "json"
  | "jsx"
  | "local-css"
  | "text"
  | "ts"
  | "tsx"
  | "wasm"
  | "wasm-module";

/** How much is printed. */
export type LogLevel = "verbose" | "debug" | "info" | "warning" | "error" | "silent";

/** Where comments that hold a licence go. */
export type LegalComments = "none" | "inline" | "eof" | "linked" | "external";

/** How one file refers to another. */
export type ImportKind =
  | "entry-point"
  | "import-statement"
  | "require-call"
  | "dynamic-import"
  | "require-resolve"
  | "import-rule"
  | "composes-from"
  | "url-token";

/** A `tsconfig.json`, as an object. Fields that do not bear on output may be there too. */
export interface TsconfigRaw {
  /** The options of the TypeScript compiler. */
  compilerOptions?: {
    alwaysStrict?: boolean;
    baseUrl?: string;
    emitDecoratorMetadata?: boolean;
    experimentalDecorators?: boolean;
    importsNotUsedAsValues?: "remove" | "preserve" | "error";
    jsx?: "preserve" | "react-native" | "react" | "react-jsx" | "react-jsxdev";
    jsxFactory?: string;
    jsxFragmentFactory?: string;
    jsxImportSource?: string;
    paths?: Record<string, string[]>;
    preserveValueImports?: boolean;
    strict?: boolean;
    strictNullChecks?: boolean;
    target?: string;
    useDefineForClassFields?: boolean;
    verbatimModuleSyntax?: boolean;
  };
}

/** The new name of each mangled property, or `false` for one that must keep its name. */
export type MangleCache = Record<string, string | false>;

/** The options that `transform` and `build` share. */
export interface CommonOptions {
  /** Make a source map: in a file that a comment names, in a file alone, in the comment, or in both. */
  sourcemap?: boolean | "linked" | "inline" | "external" | "both";
  /** The `sourceRoot` field of source maps. */
  sourceRoot?: string;
  /** Whether source maps hold the sources' text. They do by default. */
  sourcesContent?: boolean;
  /** Where licence comments go. The default is "eof" when bundling, and "inline" otherwise. */
  legalComments?: LegalComments;
  /** The module system of the output. When bundling, the default depends on `platform`. */
  format?: Format;
  /** The variable that gets the exports in `iife` and `umd` output. It may have dots. */
  globalName?: string;
  /** In `iife` and `umd` output: the global variable that holds each external, as in `{ react: "React" }`. */
  globals?: Record<string, string>;
  /** The oldest engines that must run the output, such as `["es2020", "safari14"]`, "baseline-2023" or "browserslist". */
  target?: string | string[];
  /** Overrides what `target` says of single features. */
  supported?: Record<string, boolean>;
  /** Where the output runs. The default is "browser". */
  platform?: Platform;
  /** Give short names to the properties that match. */
  mangleProps?: RegExp;
  /** Exceptions to `mangleProps`. */
  reserveProps?: RegExp;
  /** Whether `mangleProps` applies to quoted names too. */
  mangleQuoted?: boolean;
  /** The names that an earlier run chose. The result has the cache with this run's names added. */
  mangleCache?: MangleCache;
  /** Remove `console` calls or `debugger` statements. */
  drop?: Drop[];
  /** Remove the statements that have these labels. */
  dropLabels?: string[];
  /** Turns on the three kinds of minifying. */
  minify?: boolean;
  /** Leave out needless white space. */
  minifyWhitespace?: boolean;
  /** Give variables short names. */
  minifyIdentifiers?: boolean;
  /** Rewrite code in shorter forms. */
  minifySyntax?: boolean;
  /** Break lines soon after this many characters. */
  lineLimit?: number;
  /** "utf8" leaves characters beyond ASCII unescaped. */
  charset?: Charset;
  /** Whether to drop unused top-level code. It is on when bundling and for `iife` output. */
  treeShaking?: boolean;
  /** Distrust `@__PURE__` comments and `sideEffects` fields. */
  ignoreAnnotations?: boolean;
  /** What becomes of JSX. The default is "transform". */
  jsx?: "transform" | "preserve" | "automatic";
  /** What to call in place of `React.createElement`. */
  jsxFactory?: string;
  /** What to use in place of `React.Fragment`. */
  jsxFragment?: string;
  /** The package that has the automatic runtime. The default is "react". */
  jsxImportSource?: string;
  /** Use the automatic runtime's development build. */
  jsxDev?: boolean;
  /** Keep JSX whose value is unused. */
  jsxSideEffects?: boolean;
  /** Replace each global name with a JSON value or another name, given as code. */
  define?: Record<string, string>;
  /** Global functions whose calls can be dropped when their result is unused. */
  pure?: string[];
  /** Keep the `name` of functions and classes when they are renamed. */
  keepNames?: boolean;
  /** Where to write absolute paths in place of relative ones. */
  absPaths?: AbsPaths[];
  /** Whether printed messages have colour. The default depends on the terminal. */
  color?: boolean;
  /** The least severe kind of message to print. The default is "warning". */
  logLevel?: LogLevel;
  /** The most messages to print; 0 for all. */
  logLimit?: number;
  /** The level of each kind of message, by its id. */
  logOverride?: Record<string, LogLevel>;
  /** The form of printed messages. */
  logStyle?: LogStyle;
  /** Stands in for every `tsconfig.json`. */
  tsconfigRaw?: string | TsconfigRaw;
}

/** The options of `transform`. */
export interface TransformOptions extends CommonOptions {
  /** The input's name in messages and source maps. */
  sourcefile?: string;
  /** How to read the input. The default is "js". */
  loader?: Loader;
  /** Text to put before the output. */
  banner?: string;
  /** Text to put after the output. */
  footer?: string;
}

/** An entry point that is not a file. */
export interface StdinOptions {
  /** Its code. */
  contents: string | Uint8Array;
  /** The folder that its imports are relative to. */
  resolveDir?: string;
  /** Its name in messages and source maps. */
  sourcefile?: string;
  /** How to read it. The default is "js". */
  loader?: Loader;
}

/** The options of `build`, but for plugins. */
export interface PlainBuildOptions extends CommonOptions {
  /** The files to start from: paths or globs, with or without names for their outputs. */
  entryPoints?: (string | { in: string; out: string })[] | Record<string, string>;
  /** One more entry point, given as text. */
  stdin?: StdinOptions;
  /** Put what the entry points import into the output. */
  bundle?: boolean;
  /** Put shared code and the targets of `import()` into files of their own. */
  splitting?: boolean;
  /** With `splitting`: names of chunks, each with the packages and the paths (`./src/ui/*`) that go into it. */
  manualChunks?: Record<string, string[]>;
  /** With `splitting`: shared chunks of fewer bytes than this are merged into others. */
  minChunkSize?: number;
  /** Write one file for each module, where it lies under `outbase`. */
  preserveModules?: boolean;
  /** The output of the one entry point. */
  outfile?: string;
  /** The folder for outputs. */
  outdir?: string;
  /** The folder whose layout `outdir` repeats. The default is the entry points' common folder. */
  outbase?: string;
  /** Extensions to use in place of ".js" and ".css". */
  outExtension?: Record<string, string>;
  /** What to put before the paths by which outputs name each other. */
  publicPath?: string;
  /** The pattern for entry points' outputs, with `[dir]`, `[name]`, `[hash]` and `[ext]`. */
  entryNames?: string;
  /** The pattern for chunks that splitting makes. */
  chunkNames?: string;
  /** The pattern for files that are copied. */
  assetNames?: string;
  /** `false` returns the outputs and leaves the disk alone. */
  write?: boolean;
  /** Let an output replace an input. */
  allowOverwrite?: boolean;
  /** Describe the inputs and outputs in the result. */
  metafile?: boolean;
  /** Imports to leave for run time. Each may have one `*`. */
  external?: string[];
  /** "external" leaves every package for run time. */
  packages?: "bundle" | "external";
  /** Packages to use in place of others. */
  alias?: Record<string, string>;
  /** The loader for each extension. */
  loader?: Record<string, Loader>;
  /** The extensions to try when an import has none. */
  resolveExtensions?: string[];
  /** The fields of `package.json` that can name a package's entry, in order. */
  mainFields?: string[];
  /** More conditions for `exports` and `imports` in `package.json`. */
  conditions?: string[];
  /** Know a linked file by the link's path. */
  preserveSymlinks?: boolean;
  /** `false` also loads the modules of packages without side effects that nothing uses. The outputs stay the same. */
  lazyImports?: boolean;
  /** The folder in which work is kept for later builds, or `false` for none. It never changes a result. */
  cache?: boolean | string;
  /** More folders to find packages in. */
  nodePaths?: string[];
  /** The file to use in place of every `tsconfig.json`. */
  tsconfig?: string;
  /** Files whose exports replace the globals of the same names. */
  inject?: string[];
  /** Text to put before each "js" or "css" output. */
  banner?: Record<string, string>;
  /** Text to put after each "js" or "css" output. */
  footer?: Record<string, string>;
  /** The folder that paths are relative to. */
  absWorkingDir?: string;
}

/** Which characters the output may hold unescaped. */
export type Charset = "ascii" | "utf8";

/** What `drop` can remove. */
export type Drop = "console" | "debugger";

/** Where a path is written. */
export type AbsPaths = "code" | "log" | "metafile";

/** The form of printed messages. */
export type LogStyle = "default" | "visualstudio";

/** `Given`, unless it has a key that `Known` lacks: a misspelt option is then a type error. */
export type Exactly<Known, Given extends Known> = Given & { [Key in Exclude<keyof Given, keyof Known>]: never };
