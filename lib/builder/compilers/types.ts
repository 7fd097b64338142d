// A module's tree stays with the compiler that parsed it. All that goes in and out is plain data.
import type { Plan } from "../../linkage/plan.ts";
import type { Summary } from "../../linkage/summary.ts";
import type { Diagnostic } from "../../diagnostics/messages.ts";
import type { PropertyUsage } from "../../mangle/properties.ts";
import type { Settings } from "../../options/settings.ts";
import type { Extra } from "../../pipeline/extras.ts";
import type { MapComment } from "../../pipeline/input_maps.ts";
import type { Input } from "../../pipeline/loaders.ts";
import type { Printed } from "../../sourcemap/types.ts";

export interface CompileJob extends Input {
  /** The number by which the tree is printed and released. */
  readonly id: number;
  readonly settings: Settings;
  /** The specifiers of modules that must run before this one. */
  readonly prelude: readonly string[];
  /** Whether a metafile will describe it, linked or not. */
  readonly wantsSurface?: boolean;
}

/** What a module imports and exports. */
export type Surface = Pick<Summary, "format" | "imports" | "exportNames">;

export interface CompiledScript {
  /** Null after an error, and when the format is "preserve". */
  readonly summary: Summary | null;
  /** Only for a module that has no summary, and only if it was asked for. */
  readonly surface: Surface | null;
  readonly format: Settings["format"];
  readonly hashbang: string;
  readonly properties: PropertyUsage | null;
  /** Null also when no source map is wanted. */
  readonly mapComment: MapComment | null;
  readonly messages: readonly Diagnostic[];
}

export interface PrintJob {
  readonly id: number;
  readonly plan: Plan | undefined;
  readonly urls: readonly string[];
  readonly propertyNames: ReadonlyMap<string, string> | null;
  readonly inputMapText: string | null;
  /** Whether to give the source too, for `sourcesContent`. */
  readonly wantsContent: boolean;
}

export interface PrintedScript {
  readonly printed: Printed;
  /** The source as a JSON string in UTF-8, if it was asked for. */
  readonly content: Uint8Array | null;
  readonly messages: readonly Diagnostic[];
}

export type Request =
  | { readonly kind: "load"; readonly extras: readonly Extra[] }
  | { readonly kind: "compile"; readonly jobs: readonly CompileJob[] }
  | { readonly kind: "print"; readonly jobs: readonly PrintJob[] }
  | { readonly kind: "release"; readonly ids: readonly number[] };

/** One result for each job of a request. */
export type Reply = readonly CompiledScript[] | readonly PrintedScript[];
