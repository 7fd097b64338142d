import type { ImportKind } from "../options/types.ts";
import type { Span } from "./nodes.ts";

/** A place where a module names another file. The span is that of the path. */
export interface ImportRecord extends Span {
  readonly path: string;
  /** "new-url" is `new URL(path, import.meta.url)`, and "new-worker" is one that is handed to a worker. */
  readonly kind: ImportKind | "new-url" | "new-worker";
  readonly attributes: Readonly<Record<string, string>>;
  /** Whether the code catches a failure, so that a missing file is left for run time. */
  readonly isOptional: boolean;
  /**
   * Whether `path` is a pattern, made from an expression such as `"./x/" + name + ".json"`. It resolves to a module
   * whose default export is a function that takes the path.
   */
  readonly isGlob: boolean;
  /** Whether it can never be bundled, as with `import source`. */
  readonly mustBeExternal: boolean;
}

/** All that linking needs to know of a module. It is plain data, so it can cross threads. */
export interface Summary {
  readonly imports: readonly ImportRecord[];
  /** "none" has no sign of either module system. */
  readonly format: "esm" | "cjs" | "data" | "none";
  readonly hashbang: string;
  /** The runtime helpers that lowering asked for. */
  readonly helpers: readonly string[];
}
