// Calls in a process that is already running.
import { join } from "node:path";
import { buildSync } from "../../mod.ts";
import { ROOT } from "./inputs.ts";
import { runOnce, table, times } from "./measure.ts";
import { RUNTIMES } from "./runtimes.ts";

function race(title: string, work: string, digits: number): void {
  const row = table(title, ["", "Ours", "esbuild", "Ratio"]);
  // Node cannot run TypeScript, so every runtime gets the timing script as JavaScript, as deep in the project.
  const script = join(ROOT, ".bench/benchmark/warm_process.mjs");
  buildSync({
    entryPoints: [join(ROOT, "tools/benchmark/warm_process.ts")],
    bundle: true,
    platform: "node",
    format: "esm",
    outfile: script,
  });
  for (const runtime of RUNTIMES) {
    const { printed } = runOnce({ name: runtime.name, words: [...runtime.words, script, work, runtime.entry("mod")] });
    const [own, baseline]: number[] = JSON.parse(printed);
    row(runtime.name, `${own.toFixed(digits)} ms`, `${baseline.toFixed(digits)} ms`, times(own / baseline));
  }
}

export function rebuild(): void {
  race("A rebuild of three10 after an edit", "edit", 0);
  race("A rebuild of three10 after an edit that changes a module's exports", "relink", 0);
  race("The same, minified", "relinkMinified", 0);
}

export function transform(): void {
  race("A transform of a small TypeScript file", "transform", 2);
}
