// An object is all that a build keeps of a compiled module. It is plain data, with no tree: the same object crosses
// threads, serves rebuilds and lies in the cache.
import type { Summary } from "../linkage/summary.ts";
import type { Diagnostic } from "../diagnostics/messages.ts";
import type { Shape } from "../linkage/shape.ts";
import type { Template } from "../linkage/template.ts";
import type { PropertyUsage } from "../mangle/property_names.ts";
import type { Settings } from "../options/settings.ts";
import type { Input } from "./input.ts";
import type { MapComment } from "./input_maps.ts";

/** An object depends on nothing but its job. */
export interface CompileJob extends Input {
  readonly settings: Settings;
  /** The specifiers of modules that must run before this one. */
  readonly prelude: readonly string[];
  /** Whether a metafile will describe it, linked or not. */
  readonly wantsSurface?: boolean;
  /** Whether only its imports matter, so that it is neither minified nor printed. */
  readonly isUnused?: boolean;
  /** Asks for only the template, in this shape. */
  readonly shape?: Shape;
}

/** What a module imports and exports. */
export type Surface = Pick<Summary, "format" | "imports" | "exportNames">;

export interface ModuleObject {
  /** Null after an error, and when the format is "preserve". */
  readonly summary: Summary | null;
  /** Null after an error, and while properties wait for their names. */
  readonly template: Template | null;
  /** Only for a module that has no summary, and only if it was asked for. */
  readonly surface: Surface | null;
  readonly format: Settings["format"];
  readonly hashbang: string;
  readonly properties: PropertyUsage | null;
  /** Null also when no source map is wanted. */
  readonly mapComment: MapComment | null;
  readonly messages: readonly Diagnostic[];
}
