// The parts that most runs never need, and that are slow to load. Asynchronous calls load each when they meet a use
// for it, and synchronous ones get them all from `all_extras.ts`.
import type { CssEngine } from "../css/types.ts";
import type { InputMap } from "../sourcemap/types.ts";

/** Gives the map, or what is wrong with it. */
export type InputMapParser = (text: string) => InputMap | string;

export interface Extras {
  readonly css: CssEngine | null;
  readonly parseInputMap: InputMapParser | null;
}

export const NO_EXTRAS: Extras = { css: null, parseInputMap: null };

export async function loadCss(): Promise<CssEngine> {
  return (await import("../css/engine.ts")).css;
}

export async function loadInputMapParser(): Promise<InputMapParser> {
  return (await import("../sourcemap/input_map.ts")).parseInputMap;
}
