import type { Outcome } from "../diagnostics/outcome.ts";
import type { ImportKind, MangleCache } from "../options/types.ts";

/** A file that a build made. */
export interface OutputFile {
  /** Absolute, or "<stdout>". */
  path: string;
  /** Its bytes. */
  contents: Uint8Array;
  /** Changes when the contents change. */
  hash: string;
  /** Its contents, as UTF-8 text. */
  readonly text: string;
}

/** What a build read and what it made, by their paths from the working directory. */
export interface Metafile {
  /** Each input, with what it imports. */
  inputs: Record<string, {
    bytes: number;
    imports: { path: string; kind: ImportKind; external?: boolean; original?: string; with?: Record<string, string> }[];
    format?: "cjs" | "esm";
    with?: Record<string, string>;
  }>;
  /** Each output, with what went into it. */
  outputs: Record<string, {
    bytes: number;
    inputs: Record<string, { bytesInOutput: number }>;
    imports: { path: string; kind: ImportKind | "file-loader"; external?: boolean }[];
    exports: string[];
    entryPoint?: string;
    cssBundle?: string;
  }>;
}

/** The options that decide which fields a {@link BuildResult} has. */
export interface ResultOptions {
  /** `false` gives `outputFiles`. */
  write?: boolean;
  /** `true` gives `metafile`. */
  metafile?: boolean;
  /** Any cache gives `mangleCache`. */
  mangleCache?: MangleCache;
}

/** What a build gives. */
export interface BuildResult<Options extends ResultOptions = ResultOptions> extends Outcome {
  /** The outputs, when `write` is `false`. */
  outputFiles: OutputFile[] | (Options["write"] extends false ? never : undefined);
  /** The inputs and outputs, when `metafile` is `true`. */
  metafile: Metafile | (Options["metafile"] extends true ? never : undefined);
  /** The `mangleCache` option, with this build's names added. */
  mangleCache: MangleCache | (Options["mangleCache"] extends object ? never : undefined);
}
