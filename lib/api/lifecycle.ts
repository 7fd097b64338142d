// esbuild runs in another process, which scripts start and stop. This package runs in theirs.
import { ANYTHING, BOOLEAN, checkOptions } from "../options/check.ts";

/** The version of esbuild whose API this package has. Plugins and tools read it to learn what they may use. */
export const version: string = "0.28.2";

/** What esbuild's WebAssembly build needs in order to start. There is nothing here to load, so none is needed. */
export interface InitializeOptions {
  /** Where esbuild would fetch its WebAssembly. */
  wasmURL?: string | URL;
  /** esbuild's WebAssembly, compiled. */
  wasmModule?: object;
  /** Whether esbuild would run in a worker. */
  worker?: boolean;
}

/** Resolves at once. It is here for scripts that call it before they use esbuild. */
export function initialize(options: InitializeOptions = {}): Promise<void> {
  const shapes = { wasmURL: ANYTHING, wasmModule: ANYTHING, worker: BOOLEAN };
  return new Promise((resolve) => resolve(checkOptions(options, shapes, "in initialize()")));
}

/** Resolves at once. A build ends its own threads, and those of a context never keep the process alive. */
export function stop(): Promise<void> {
  return Promise.resolve();
}
