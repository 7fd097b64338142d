// The parts that many runs never need, and that are slow to load. A run that starts cold loads each when it meets a
// use for it. The synchronous functions get them all from `all_extras.ts`.
import type { Snapshot } from "../scopes/snapshot.ts";
import type { CssEngine } from "../css/types.ts";
import type { Es5Lowering } from "../lower/syntax.ts";
import { lacksEs2015 } from "../options/features.ts";
import { isCssLoader, isWasmLoader } from "../options/loaders.ts";
import type { Settings } from "../options/settings.ts";
import type { Helpers } from "../runtime/helpers.ts";
import type { InputMap } from "../sourcemap/types.ts";
import type { CommonJsExports } from "../summarize/commonjs_exports.ts";
import type { Input } from "./input.ts";
import type { CompileJob, ModuleObject } from "./object_types.ts";

type Stage = (snapshot: Snapshot, settings: Settings) => Snapshot;

export interface Es5 extends Es5Lowering {
  readonly helpers: Helpers;
}

export interface Extras {
  /** The whole lower stage. Without it, only what is not JavaScript is lowered. */
  readonly lower?: (snapshot: Snapshot, settings: Settings, es5?: Es5Lowering) => Snapshot;
  /** The lowering of ES2015, and its helpers. */
  readonly es5?: Es5;
  /** The whole mangle stage. Without it, only dead branches are dropped. */
  readonly mangle?: Stage;
  /** Reports components and hooks to React Refresh. */
  readonly refresh?: (snapshot: Snapshot) => Snapshot;
  readonly css?: CssEngine;
  /** Gives the module that stands for a WebAssembly binary. */
  readonly loadWasm?: (input: Input, settings: Settings) => Snapshot;
  /** Finds the names that Node would find in a CommonJS module. */
  readonly detectExports?: (input: Input, settings: Settings, parsed: Snapshot | null) => CommonJsExports;
  /** The parser, the printer and all that lies between. */
  readonly compileObject?: (job: CompileJob, extras: Extras, parsed?: Snapshot) => ModuleObject;
  /** Gives the map, or what is wrong with it. */
  readonly parseInputMap?: (text: string) => InputMap | string;
}

export type Extra = keyof Extras;

const LOADERS: Readonly<Record<Extra, () => Promise<Extras>>> = {
  lower: () => import("../lower/lower.ts"),
  es5: () => import("./es5.ts"),
  mangle: () => import("../mangle/mangle.ts"),
  refresh: () => import("../lower/refresh/refresh.ts"),
  compileObject: () => import("./object.ts"),
  css: () => import("../css/engine.ts"),
  loadWasm: () => import("./wasm/load.ts"),
  detectExports: () => import("./commonjs_exports.ts"),
  parseInputMap: () => import("../sourcemap/input_map.ts"),
};

/** The extras that compiling a file with these settings takes. */
export function extrasFor(settings: Settings): Extra[] {
  const { loader, target, keepNames, format, minifySyntax, typescript } = settings;
  if (isCssLoader(loader)) return ["css"];
  const wanted: Extra[] = minifySyntax ? ["mangle"] : [];
  if (isWasmLoader(loader)) wanted.push("loadWasm");
  if (settings.reportsComponents) wanted.push("refresh");
  if (lacksEs2015(target.unsupported)) wanted.push("es5");
  // A script has no `import.meta` and no top-level `await`, whatever the target.
  const lacksSyntax = target.unsupported.size > 0 || (format !== "esm" && format !== "preserve");
  // Standard decorators are lowered where fields are assigned, since the engine would define them.
  const assignsFields = (loader === "ts" || loader === "tsx") && !typescript.useDefineForClassFields &&
    !typescript.experimentalDecorators;
  return lacksSyntax || keepNames || assignsFields ? [...wanted, "lower"] : wanted;
}

/** The helpers that the target has besides the common ones. */
export function helpersFor({ target }: Settings, { es5 }: Extras): Helpers {
  return lacksEs2015(target.unsupported) ? es5!.helpers : {};
}

/** Gives the extras that are `wanted` and not yet `loaded`, or null at once if there are none. */
export function loadExtras(loaded: Extras, wanted: readonly Extra[]): Promise<Extras> | null {
  const missing = wanted.filter((name) => loaded[name] === undefined);
  if (missing.length === 0) return null;
  return Promise.all(missing.map(async (name) => [name, (await LOADERS[name]())[name]])).then(Object.fromEntries);
}
