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
  | "tsx";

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
