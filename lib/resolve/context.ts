// What the steps of a resolution share.
import type { Diagnostic, Note } from "../diagnostics/messages.ts";
import type { FileView } from "../host/file_view.ts";
import type { ImportKind } from "../options/types.ts";
import type { ConfigFile } from "./config_files.ts";
import type { DenoState } from "./deno/state.ts";
import type { Folder, Place } from "./folders.ts";
import type { Rules } from "./rules.ts";
import type { TsConfig } from "./tsconfig_files.ts";
import type { Resolved, ResolvedFile, ResolveSettings } from "./types.ts";
import type { Manifest } from "./yarn/manifest.ts";

/** The part of a `FileView` that resolution asks questions of. */
export type Files = Pick<FileView, "entries" | "kindIn" | "read" | "realPathIn" | "variable">;

/** One resolver's inputs, and what it has learnt so far. */
export interface Context {
  readonly settings: ResolveSettings;
  readonly rules: Rules;
  readonly files: Files;
  readonly messages: Diagnostic[];
  /** Every file whose contents bear on an answer. */
  readonly dependencies: Set<string>;
  readonly folders: Map<string, Folder>;
  readonly configFiles: Map<string, ConfigFile | null>;
  readonly tsconfigs: Map<string, TsConfig | null>;
  readonly manifests: Map<string, Manifest | null>;
  readonly deno: DenoState;
}

/** One attempt to resolve one specifier. A step that knows why it failed says so here. */
export interface Search {
  readonly context: Context;
  readonly kind: ImportKind;
  /** The importer's folder. */
  readonly origin: Folder | null;
  /** The configuration that owns the importer. */
  readonly tsconfig: TsConfig | null;
  /** For `exports` and `imports`. */
  readonly conditions: ReadonlySet<string>;
  readonly notes: Note[];
  suggestion: string;
}

/** A file as it was found, before links are followed. */
export interface FoundFile extends Place {
  readonly kind: "file";
  /** The file that `require` gets in its place. */
  readonly forRequire?: Place;
  readonly remote?: ResolvedFile["remote"];
  /** The query or fragment of the URL that Deno's rules led to. */
  readonly suffix?: string;
}

export type Found = FoundFile | Extract<Resolved, { kind: "external" | "disabled" }>;

/** A `browser` or `imports` field has named another package, to be looked for from the folder of that field. */
export interface Redirect {
  readonly kind: "redirect";
  readonly specifier: string;
  readonly folder: Folder;
  /** What stands if that package is not found. */
  readonly otherwise?: Found | null;
}

export type Step = Found | Redirect | null;
