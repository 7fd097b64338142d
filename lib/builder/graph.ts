// The modules of a build, and how they import each other.
import type { ImportRecord } from "../linkage/summary.ts";
import type { Plan } from "../linkage/plan.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import type { CompiledCss } from "../css/types.ts";
import { startOf } from "../diagnostics/limits.ts";
import { Log, type Range } from "../diagnostics/log.ts";
import type { Diagnostic, Location } from "../diagnostics/messages.ts";
import type { Page } from "../html/types.ts";
import type { Template } from "../linkage/template.ts";
import { isWasmLoader } from "../options/loaders.ts";
import type { Loader } from "../options/types.ts";
import { readSource } from "../pipeline/input.ts";
import type { CompileJob, ModuleObject } from "../pipeline/object_types.ts";
import type { Printed } from "../sourcemap/types.ts";
import type { CommonJsExports } from "../summarize/commonjs_exports.ts";

/** What tells one module from another. */
export interface Identity {
  /** "file" for a file on disk, whose path is absolute. "" for code that we generate, and for `stdin`. */
  readonly namespace: string;
  readonly path: string;
  readonly suffix: string;
  readonly attributes: Readonly<Record<string, string>>;
  /** Set when the importer or the resolver decides the loader, whatever the extension. */
  readonly loader: Loader | undefined;
  /** The URL of a file in Deno's cache, or "". */
  readonly url: string;
}

/** Starts the path of an import that `inject` has added. */
export const INJECTED = "<inject>";

export const NO_ATTRIBUTES: Identity["attributes"] = Object.freeze({});

export function identityOf(namespace: string, path: string, rest?: Partial<Identity>): Identity {
  return { namespace, path, suffix: "", attributes: NO_ATTRIBUTES, loader: undefined, url: "", ...rest };
}

export function keyOf({ namespace, path, suffix, attributes, loader }: Identity): string {
  const isPlainFile = namespace === "file" && suffix === "" && attributes === NO_ATTRIBUTES && loader === undefined;
  return isPlainFile ? path : JSON.stringify([namespace, path, suffix, Object.entries(attributes).sort(), loader]);
}

/** One printing of a unit, which stands for as long as all that it was printed with is the same. */
export interface Printing {
  plan: Plan | undefined;
  readonly urls: readonly string[];
  readonly propertyNames: ReadonlyMap<string, string> | null;
  readonly inputMapText: string | null;
  readonly printed: Printed;
  readonly messages: readonly Diagnostic[];
  lastBuild: number;
}

/** Compiled contents. A unit outlives its build, and is used again while its contents and settings are the same. */
export interface Unit {
  readonly job: CompileJob;
  /** Just one of the three is not null. */
  readonly script: ModuleObject | null;
  readonly stylesheet: CompiledCss | null;
  readonly page: Page | null;
  readonly imports: readonly ImportRecord[];
  readonly messages: readonly Diagnostic[];
  /** The tree that plugins gave, which the source would not give again. */
  readonly parsed: Snapshot | null;
  /** The templates in other shapes than the plain one, by `shapeKey`. */
  templates: Map<string, Template> | null;
  printings: Printing[];
  /** The source as a JSON string in UTF-8, once a source map has needed it. */
  content: Uint8Array | null;
  log: Log | null;
  /** Once an entry point's exports have needed them. */
  commonJsExports: CommonJsExports | null;
  lastBuild: number;
}

/** Where an import record leads. */
export type Target = Module | { readonly external: string; readonly sideEffects: boolean };

/** The target of an import that nothing in the output needs. It may not even have been resolved. */
export const UNWANTED: Target = { external: "", sideEffects: false };

/** A module of a graph. Only scanning changes it: a rebuild that keeps the graph gives it a new unit. */
export interface Module {
  readonly key: string;
  readonly identity: Identity;
  /** What plugins say. Undefined leaves it to `package.json`. */
  sideEffects: boolean | undefined;
  sideEffectsByPackage: boolean;
  /** From `onResolve` until the module is loaded, and from `onLoad` after that. */
  pluginData: unknown;
  resolveDir: string;
  /** Null when it could not be loaded. */
  unit: Unit | null;
  /** The map that its `sourceMappingURL` comment names, and the folder that the map's sources are relative to. */
  inputMap: { readonly text: string; readonly directory: string } | null;
  /** One for each of the unit's import records. */
  targets: Target[];
  /** The same, but that without `lazyImports` none is unwanted. Only messages and the metafile go by these. */
  loadedTargets: Target[];
  /** What went wrong in loading it. Those without a location are shown at an import of it. */
  readonly loadMessages: Diagnostic[];
  readonly importMessages: Diagnostic[];
}

export interface Entry {
  readonly module: Module;
  /** The absolute path that the output is named after, or the name that the user gave the output. */
  readonly name: string;
  /** What a page names has no `name`, and is named as a chunk is. */
  readonly namedBy: "path" | "user" | "page";
}

/** A graph in which every module has a unit. The order of the modules depends on the sources alone. */
export interface Graph {
  readonly entries: readonly Entry[];
  readonly modules: readonly Module[];
  /** The modules, and without `lazyImports` those that were loaded though nothing needs them. */
  readonly inputs: readonly Module[];
  readonly indexOf: ReadonlyMap<Module, number>;
}

export function isModule(target: Target): target is Module {
  return "identity" in target;
}

/** Whether a record only names a file, and does not load it. */
export function isUrl({ kind }: ImportRecord): boolean {
  return kind === "new-url" || kind === "new-worker";
}

export function loaderOfModule(module: Module): Loader {
  return module.unit!.job.settings.loader;
}

/** The text is not kept, so it is decoded again, and only when there is a message. A binary has no lines. */
export function locate(unit: Unit, range: Range, suggestion = ""): Location {
  if (isWasmLoader(unit.job.settings.loader)) return startOf(unit.job.path);
  unit.log ??= new Log(readSource(unit.job).source);
  return unit.log.locate(range, suggestion);
}

/** The modules that `roots` lead to, each after those that it imports. `follows` picks the imports that count. */
export function inImportOrder(
  roots: readonly Module[],
  follows: (importer: Module, record: ImportRecord, target: Module) => boolean,
  edges: "targets" | "loadedTargets" = "targets",
): Module[] {
  const order: Module[] = [];
  const seen = new Set<Module>();
  const stack: { module: Module; next: number }[] = [];
  const enter = (module: Module): void => {
    if (seen.has(module)) return;
    seen.add(module);
    stack.push({ module, next: 0 });
  };
  for (const root of roots) {
    enter(root);
    while (stack.length > 0) {
      const frame = stack[stack.length - 1];
      const index = frame.next++;
      const target = frame.module[edges][index];
      if (target === undefined) order.push(stack.pop()!.module);
      else if (isModule(target) && follows(frame.module, frame.module.unit!.imports[index], target)) enter(target);
    }
  }
  return order;
}
