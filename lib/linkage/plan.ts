import type { Constant } from "../scopes/snapshot.ts";
import type { Known } from "./guards.ts";

/** An output file whose URL is not known until files have their names. */
export interface OutputReference {
  readonly kind: "chunk" | "asset";
  readonly index: number;
  /** Makes it stand for a list instead: the URLs of the files of this kind that load with the chunk, between spaces. */
  readonly needs?: "stylesheets" | "scripts";
}

/** An expression that linking made up. A number stands for that entry of {@link Plan.names}. */
export type Code =
  | number
  | { readonly kind: "global"; readonly name: string }
  | { readonly kind: "constant"; readonly value: Constant }
  /** The URL for that entry of {@link Plan.references}. */
  | { readonly kind: "url"; readonly reference: number }
  | { readonly kind: "property"; readonly object: Code; readonly key: string }
  | { readonly kind: "call"; readonly callee: Code; readonly arguments: readonly Code[] }
  | { readonly kind: "import"; readonly path: Code }
  | { readonly kind: "sequence"; readonly first: Code; readonly second: Code }
  /** A function that returns `result`, in which "parameter" is its argument. */
  | { readonly kind: "function"; readonly result: Code; readonly hasParameter: boolean }
  | { readonly kind: "parameter" };

/** What stands for one of the summary's references: an imported variable, or a member of one. */
export interface Replacement {
  readonly reference: number;
  readonly code: Code;
}

/** What becomes of a `require()`, an `import()` or a `new URL()`. `key` is the `siteKey` of its record. */
export interface SiteChange {
  readonly key: string;
  /** What `code` takes the place of: the whole expression, its path, or the function that is given the path. */
  readonly kind: "whole" | "path" | "callee";
  readonly code: Code;
}

/** The function around a module that does not simply run where it stands: `var name = helper(body, …)`. */
export type Wrapper =
  | { readonly kind: "commonjs"; readonly name: number; readonly helper: number }
  /** The declarations stay outside, and `imports` are the functions to run first. */
  | {
    readonly kind: "lazy";
    readonly name: number;
    readonly helper: number;
    readonly imports: readonly number[];
    readonly awaits: boolean;
  };

/** How one module is to be printed in its chunk. It is plain data: equal plans print equal bytes. */
export interface Plan {
  /** Printing takes a URL for each of these. */
  readonly references: readonly OutputReference[];
  /** The parts to keep, in order. */
  readonly parts: readonly number[];
  /**
   * The final name of each variable of the summary, or "" to leave it to the printer. Other names follow them. In a split
   * script, one of those may be a path such as `chunk.name`.
   */
  readonly names: readonly string[];
  readonly replacements: readonly Replacement[];
  /** The values that are written in the place of references where those are tested, since they make code dead. */
  readonly tested: readonly Known[];
  /** Imported functions that are so simple that only the arguments of their calls remain. */
  readonly trivialCallees: readonly (readonly [variable: number, kind: "empty" | "identity"])[];
  readonly sites: readonly SiteChange[];
  /** What stands for `require`. */
  readonly require: Code | null;
  /** The function that takes `require` and a path, where the target has no `import()`. */
  readonly importFallback: Code | null;
  /** What stands for `__filename` and `__dirname`, where the output has none. */
  readonly filename: Code | null;
  readonly dirname: Code | null;
  /** What stands for `import.meta.url`, where the output has none. */
  readonly ownUrl: Code | null;
  /** What stands for `import.meta.main`, where that of the output is not the module's. */
  readonly isMain: Code | null;
  /** What stands for `import.meta` as a whole. With {@link ownUrl}, it does so before any other property too. */
  readonly importMeta: Code | null;
  /** What runs before the module's own code. */
  readonly prelude: readonly Code[];
  readonly wrapper: Wrapper | null;
  /** What stack traces call the function of its wrapper: `helper({ [text]: body })` gives `body`. */
  readonly label: { readonly text: string; readonly helper: number } | null;
  readonly isCommonJs: boolean;
  /** Whether no variable may be called `exports` or `module`, whose properties Node would take for the file's exports. */
  readonly hidesCommonJsNames: boolean;
  /** The value of a data module, when it is the URL of an asset. */
  readonly value: Code | null;
  readonly indent: number;
}
