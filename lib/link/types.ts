import type { Span } from "../ast/nodes.ts";
import type { OutputReference, Plan } from "../linkage/plan.ts";
import type { Summary } from "../linkage/summary.ts";
import type { Diagnostic, Location } from "../diagnostics/messages.ts";
import type { ImportKind } from "../options/types.ts";

/** What an import record turned out to name. */
export type Resolution =
  | { readonly kind: "module"; readonly module: number }
  /** Left for run time, under this path. */
  | { readonly kind: "external"; readonly path: string; readonly sideEffects: boolean }
  /** A file of its own in the output: a copied import, or what a `new URL` names. */
  | { readonly kind: "asset"; readonly asset: number }
  /** A module that was not loaded, since it has no side effects and no code that stays uses it. */
  | { readonly kind: "unwanted" };

export interface LinkModule {
  /** For comments in the output and for generated names. */
  readonly path: string;
  readonly summary: Summary;
  /** One for each of the summary's import records. */
  readonly resolutions: readonly Resolution[];
  /** False when `package.json`, a plugin or the loader says that the module can be dropped if unused. */
  readonly sideEffects: boolean;
  /** For a data module of the `file` loader: the asset whose URL is its value. Otherwise -1. */
  readonly asset: number;
  /** Whether it has no content: the `empty` loader, `false` in a `browser` map, or plain CSS. */
  readonly isEmpty: boolean;
  /** Whether it stands for CSS, which an import puts in the output though no code runs. */
  readonly isStylesheet?: boolean;
  /** For a CommonJS entry: the names that Node would find in it. */
  readonly commonJsNames?: readonly string[];
  /** The chunk that `manualChunks` puts it in. */
  readonly chunkName?: string;
  /** For `minChunkSize`: about how many bytes each of its parts takes. */
  readonly partSizes?: readonly number[];
}

export interface LinkInput {
  /** Their order has no effect on the output, and some may be unreachable. */
  readonly modules: readonly LinkModule[];
  readonly entries: readonly number[];
  /** The module that exports the runtime helpers. */
  readonly runtime: number;
  /** Finds the line of a span, for a message. */
  locate(module: number, span: Span): Location | null;
}

/** What a chunk's file is named after. */
export type ChunkLabel =
  /** A name in `manualChunks`. */
  | { readonly name: string }
  /** The module that it preserves. */
  | { readonly module: number }
  /** Among preserved modules, it is a file that linking added for the module of this path. */
  | { readonly addedFor: string };

/** One JavaScript output file. */
export interface Chunk {
  /** "entry" is one that the user named, and "dynamic" is the target of an `import()`. */
  readonly kind: "entry" | "dynamic" | "shared";
  /** The module that it stands for; -1 for a shared chunk. */
  readonly entry: number;
  readonly label: ChunkLabel | null;
  /** What it holds, in order. `before` is text to put before the module, such as a comment with its path. */
  readonly modules: readonly { readonly module: number; readonly plan: Plan; readonly before: string }[];
  /** Rendering its header and footer takes a URL for each of these. */
  readonly references: readonly OutputReference[];
  /** For the metafile: every file that the chunk names, and the names that it exports. */
  readonly imports: readonly { readonly target: OutputReference | string; readonly kind: ImportKind | "file-loader" }[];
  readonly exports: readonly string[];
  readonly hashbang: string;
  /** A number stands for the URL of that reference, as a string literal. */
  readonly header: readonly (string | number)[];
  readonly footer: readonly (string | number)[];
}

export interface Linked {
  readonly chunks: readonly Chunk[];
  readonly messages: readonly Diagnostic[];
}
