import type { Diagnostic, Source } from "../diagnostics/messages.ts";
import type { SyntaxFeature } from "../options/features.ts";
import type { Program, Span } from "../ast/nodes.ts";
import type { Bindings } from "./symbols.ts";

/**
 * Something that a module may use, so that a pass with nothing to do can be skipped. A feature may be listed and
 * absent, but never present and unlisted: a pass that adds one lists it.
 */
export type Feature =
  | SyntaxFeature
  | "jsx"
  /** An enum, a namespace, a parameter property, `import =` or `export =`. */
  | "typescript-values"
  | "debugger"
  | "label"
  | "direct-eval"
  | "with"
  | "top-level-this"
  | "top-level-return"
  | "function-in-block"
  /** A tagged template with an escape that only ES2018 allows. */
  | "template-bad-escape"
  /** `define` has put a constant in the tree, so a branch may be dead. */
  | "defined-constant";

/** A comment that outlives parsing. Its span includes the delimiters. */
export interface Comment extends Span {
  readonly kind:
    /** Starts with `!`, or holds `@license` or `@preserve`. */
    | "legal"
    /** Stands inside the parentheses of `import()`, `new URL()` or `new Worker()`, where other tools read it. */
    | "import"
    /** `@__KEY__`. The span is that of the string that follows the comment. */
    | "key";
}

/** What a file's comments ask for. */
export interface Pragmas {
  readonly jsx?: string;
  readonly jsxFrag?: string;
  readonly jsxRuntime?: string;
  readonly jsxImportSource?: string;
  readonly sourceMappingURL?: Span;
}

/** Syntax that only sloppy code allows, such as `with` or `010`. It is an error if the output must be strict. */
export interface SloppySyntax extends Span {
  readonly description: string;
}

/** A value that is known while building. */
export type Constant = string | number | boolean | null | undefined;

/** A module at one point of the pipeline. Nothing in it is ever changed. */
export interface Snapshot {
  readonly ast: Program;
  readonly source: Source;
  /** "data" is JSON or a loader's value: one expression statement, exported in whichever way importers need. */
  readonly language: "javascript" | "typescript" | "data";
  readonly bindings: Bindings;
  readonly features: ReadonlySet<Feature>;
  /** The `#!` line without its line break, or "". */
  readonly hashbang: string;
  /** In source order. */
  readonly comments: readonly Comment[];
  readonly pragmas: Pragmas;
  readonly sloppySyntax: readonly SloppySyntax[];
  /** The known members of each top-level enum, by symbol, for inlining in other modules. Lowering fills it. */
  readonly enums: ReadonlyMap<number, ReadonlyMap<string, string | number>>;
  /** All that the stages so far have reported. After an error, the tree is not fit to print. */
  readonly messages: readonly Diagnostic[];
}
