import type { Memo } from "../algorithms/memo.ts";
import type { ImportRecord } from "../linkage/summary.ts";
import type { Diagnostic, Source } from "../diagnostics/messages.ts";
import type { Settings } from "../options/settings.ts";
import type { InputMap } from "../sourcemap/input_map.ts";
import type { Piece, Printed } from "../sourcemap/types.ts";

/** A stylesheet after parsing, lowering and mangling. */
export interface CompiledCss {
  readonly imports: readonly ImportRecord[];
  /** The URL in a `sourceMappingURL` comment, with its place. */
  readonly sourceMappingURL: { readonly start: number; readonly end: number } | undefined;
  readonly messages: readonly Diagnostic[];
}

/** What an import record of a stylesheet turned out to name. */
export type CssResolution =
  | { readonly kind: "module"; readonly module: number }
  /** A URL to write as it is: an external one, a `data:` URL, or "" for the `empty` loader. */
  | { readonly kind: "external"; readonly path: string }
  | { readonly kind: "asset"; readonly asset: number; readonly suffix: string };

export interface CssModule {
  readonly path: string;
  readonly compiled: CompiledCss;
  /** One for each import record. A module number is an index into the list that this one is in. */
  readonly resolutions: readonly CssResolution[];
  readonly inputMap: InputMap | null;
}

/** All the stylesheets of a build, with their local names chosen. */
export interface LinkedCss {
  readonly messages: readonly Diagnostic[];
  /** What JavaScript gets when it imports the module: its values, and each local name with all that it composes. */
  exportsOf(module: number): ReadonlyMap<string, string>;
  /** One output file that holds `roots`, in order, and all that they import. */
  bundle(roots: readonly number[], urlOf: (asset: number) => string): CssBundle;
}

export interface CssBundle {
  /** `module` is -1 for text that comes from no file. */
  readonly pieces: readonly { readonly module: number; readonly piece: Piece }[];
  /** For the metafile: the external URLs and the assets that the file names. */
  readonly imports: readonly { readonly target: number | string; readonly kind: "import-rule" | "url-token" }[];
  readonly messages: readonly Diagnostic[];
}

/** All that the rest of the project needs of CSS. It is one object so that it can be loaded on demand. */
export interface CssEngine {
  compile(source: Source, settings: Settings): CompiledCss;
  /** With the `memo` of an earlier call, a stylesheet that comes out the same is not printed again. */
  link(modules: readonly CssModule[], settings: Settings, memo?: Memo): LinkedCss;
  /** Prints one stylesheet with its imports left as they are. */
  print(compiled: CompiledCss, settings: Settings, inputMap: InputMap | null): Printed;
}
