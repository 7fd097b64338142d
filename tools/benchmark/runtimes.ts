import { join } from "node:path";
import process from "node:process";
import { packagePath, ROOT, SCRATCH } from "./inputs.ts";
import type { Command } from "./measure.ts";

export interface Runtime {
  readonly name: string;
  /** What comes before a script's path. */
  readonly words: readonly string[];
  /** The path of an entry of the package, such as "cli", in the form that this runtime takes. */
  entry(name: string): string;
}

/** Where the JavaScript for Node is built. */
export const BUILT: string = join(SCRATCH, "dist");

const source = (name: string): string => join(ROOT, `${name}.ts`);

export const DENO: Runtime = { name: "Deno", words: [process.execPath, "run", "-A"], entry: source };
export const BUN: Runtime = { name: "Bun", words: [packagePath(".bin/bun")], entry: source };
export const NODE: Runtime = { name: "Node", words: ["node"], entry: (name) => join(BUILT, `${name}.js`) };
export const RUNTIMES: readonly Runtime[] = [DENO, BUN, NODE];

export function ours(runtime: Runtime, flags: readonly string[]): Command {
  return {
    name: `Ours, ${runtime.name}`,
    words: [...runtime.words, runtime.entry("cli"), ...flags, "--log-level=error"],
  };
}

export function esbuild(flags: readonly string[]): Command {
  return { name: "esbuild", words: [packagePath("esbuild/bin/esbuild"), ...flags, "--log-level=error"] };
}
