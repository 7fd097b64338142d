// How much the engine's heap can still take. V8 ends the process when it is full, and nothing can catch that.
import type NodeProcess from "node:process";
import { type Heap, type HeapSize, MEBIBYTE } from "../diagnostics/limits.ts";
import { environmentVariable } from "./terminal.ts";

declare const process: typeof NodeProcess;

/** V8 reports one limit for both of its generations. This is the part for new objects, where a tree does not stay. */
function youngGeneration(): number {
  const version = parseInt(process.versions.v8);
  return (version < 13 ? 48 : version === 13 ? 192 : 96) * MEBIBYTE;
}

/** The limit that Node was started with. Deno does not show its flags. */
function requestedLimit(): number | null {
  const flags = [environmentVariable("NODE_OPTIONS"), ...process.execArgv].join(" ");
  const size = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  return Number(size) * MEBIBYTE || null;
}

function measure(): HeapSize | null {
  // Bun's engine takes what the system has, and only imitates V8's figures.
  if (process.versions.bun !== undefined) return null;
  const { heap_size_limit: both, used_heap_size: used } = process.getBuiltinModule("node:v8").getHeapStatistics();
  // A small machine has a smaller young generation.
  return { limit: requestedLimit() ?? Math.max(both - youngGeneration(), both / 4), used };
}

function collectGarbage(): void {
  const v8 = process.getBuiltinModule("node:v8");
  const { runInNewContext } = process.getBuiltinModule("node:vm");
  const isExposed = runInNewContext("typeof gc") === "function";
  if (!isExposed) v8.setFlagsFromString("--expose-gc");
  runInNewContext("globalThis.gc?.()");
  if (!isExposed) v8.setFlagsFromString("--no-expose-gc");
}

function flagFor(mebibytes: number): string {
  const flag = `--max-old-space-size=${mebibytes}`;
  return typeof Deno === "undefined" ? `NODE_OPTIONS=${flag}` : `deno run --v8-flags=${flag}`;
}

export const HEAP: Heap = { measure, collectGarbage, flagFor };
