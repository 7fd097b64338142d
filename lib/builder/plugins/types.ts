// What plugins are given and what they give back. The shapes are esbuild's, with `onTransform` added.
import type { Snapshot } from "../../core/snapshot.ts";
import type { PartialMessage } from "../../diagnostics/messages.ts";
import type { Outcome } from "../../diagnostics/outcome.ts";
import type { ImportKind, Loader } from "../../options/types.ts";
import type { BuildResult } from "../results.ts";

/** Whatever one hook passes on to the next. */
// deno-lint-ignore no-explicit-any -- plugins written for esbuild read it without a cast
export type PluginData = any;

/** What a hook gives, now or later. Nothing means that it has nothing to say. */
export type HookResult<Result> = Result | null | void | Promise<Result | null | void>;

/** Which modules a hook is for. */
export interface HookOptions {
  /** Tested against the path. */
  filter: RegExp;
  /** Only modules in this namespace. Files on disk are in "file". */
  namespace?: string;
}

/** Messages from a hook. */
export interface HookMessages {
  /** These fail the build. */
  errors?: PartialMessage[];
  /** These do not. */
  warnings?: PartialMessage[];
}

/** What `onResolve` and `onLoad` hooks can both say. */
export interface HookReport extends HookMessages {
  /** The name to show in messages, in place of the plugin's. */
  pluginName?: string;
  /** Goes to the next hook for this module. */
  pluginData?: PluginData;
  /** More files whose change starts a rebuild. */
  watchFiles?: string[];
  /** More folders whose list of files starts a rebuild when it changes. */
  watchDirs?: string[];
}

/** An import to resolve. */
export interface OnResolveArgs {
  /** As it is written. */
  path: string;
  /** The path of the module that has it; "" for an entry point. */
  importer: string;
  /** The importer's namespace. */
  namespace: string;
  /** The folder that relative paths start from. */
  resolveDir: string;
  /** How it is imported. */
  kind: ImportKind;
  /** From the hook that loaded the importer. */
  pluginData: PluginData;
  /** The import's attributes. */
  with: Record<string, string>;
}

/** Where an import leads. Without `path` or `external`, the next hook is asked. */
export interface OnResolveResult extends HookReport {
  /** Absolute, in the "file" namespace. */
  path?: string;
  /** Leave the import for run time. */
  external?: boolean;
  /** `false` lets the module be dropped when nothing of it is used. */
  sideEffects?: boolean;
  /** The default is "file". */
  namespace?: string;
  /** A `?query` or `#fragment`. */
  suffix?: string;
}

/** A module to load. */
export interface OnLoadArgs {
  /** Its resolved path. */
  path: string;
  /** Its namespace. */
  namespace: string;
  /** A `?query` or `#fragment`, or "". */
  suffix: string;
  /** From the hook that resolved it. */
  pluginData: PluginData;
  /** The attributes that it is imported with. */
  with: Record<string, string>;
}

/** A module's contents. Without `contents`, the next hook is asked. */
export interface OnLoadResult extends HookReport {
  /** Its text or bytes. */
  contents?: string | Uint8Array;
  /** The folder that its relative imports start from. */
  resolveDir?: string;
  /** The default is "js". */
  loader?: Loader;
}

/** A parsed JavaScript or TypeScript module, before it is lowered. */
export interface OnTransformArgs {
  /** Its resolved path. */
  path: string;
  /** Its namespace. */
  namespace: string;
  /** A `?query` or `#fragment`, or "". */
  suffix: string;
  /** The module, as the hooks before this one left it. */
  snapshot: Snapshot;
}

/** What `resolve` takes besides the path. `kind` must be given. */
export interface ResolveOptions extends Partial<Omit<OnResolveArgs, "path">> {
  /** The name to show in messages, in place of the plugin's. */
  pluginName?: string;
}

/** What `resolve` gives. When it fails, `errors` says why. */
export interface ResolveResult extends Outcome {
  /** The resolved path. */
  path: string;
  /** Whether the import is left for run time. */
  external: boolean;
  /** Whether the module must be kept when nothing of it is used. */
  sideEffects: boolean;
  /** The namespace of the path. */
  namespace: string;
  /** A `?query` or `#fragment`, or "". */
  suffix: string;
  /** From the hook that resolved it. */
  pluginData: PluginData;
}

/** The functions with which a plugin joins in a build. */
export interface PluginHooks {
  /** Resolves a path as the build would, other plugins included. Call it from a hook. */
  resolve(path: string, options?: ResolveOptions): Promise<ResolveResult>;
  /** Runs before each build. */
  onStart(callback: () => HookResult<HookMessages>): void;
  /** Runs after each build, failed or not. */
  onEnd(callback: (result: BuildResult) => HookResult<HookMessages>): void;
  /** Decides where imports lead. */
  onResolve(options: HookOptions, callback: (args: OnResolveArgs) => HookResult<OnResolveResult>): void;
  /** Gives modules their contents. */
  onLoad(options: HookOptions, callback: (args: OnLoadArgs) => HookResult<OnLoadResult>): void;
  /** Changes modules' trees. Every hook that matches runs, in order, on one parse. */
  onTransform(options: HookOptions, callback: (args: OnTransformArgs) => HookResult<Snapshot>): void;
  /** Runs when the build or the context is over. */
  onDispose(callback: () => void): void;
}
