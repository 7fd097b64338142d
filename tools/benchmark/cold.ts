// Whole processes, from their start to their exit.
import fs from "node:fs";
import { join } from "node:path";
import { packagePath, SCRATCH, scratchFile, threeEntry } from "./inputs.ts";
import { type Command, compare, table, times } from "./measure.ts";
import { BUN, DENO, esbuild, ours, RUNTIMES } from "./runtimes.ts";

export interface Choices {
  readonly pairs: number;
  /** Whether to time the bundlers other than native esbuild. */
  readonly rivals: boolean;
}

const OUT = join(SCRATCH, "out");

function threeFlags(copies: number): string[] {
  return [threeEntry(copies), "--bundle", "--minify", "--sourcemap", "--format=esm", `--outdir=${OUT}`];
}

function race(title: string, flags: readonly string[], rivals: readonly Command[], choices: Choices): void {
  const row = table(title, ["", "Time", "esbuild's", "Ratio", "Peak memory", "esbuild's", "Ratio"]);
  const onThreads = (count: string): Command => ({
    ...ours(DENO, flags),
    name: `Ours, Deno, BUNDLER_THREADS=${count}`,
    env: { BUNDLER_THREADS: count },
  });
  const own = [
    ...RUNTIMES.map((runtime) => ours(runtime, flags)),
    ...flags.includes("--bundle") ? ["1", "2"].map(onThreads) : [],
  ];
  const wasm = {
    name: "esbuild-wasm",
    words: ["node", packagePath("esbuild-wasm/bin/esbuild"), ...flags, "--log-level=error"],
  };
  for (const command of choices.rivals ? [...own, ...rivals, wasm] : own) {
    const { seconds, megabytes, timeRatio, memoryRatio, baseline } = compare(
      command,
      esbuild(flags),
      command === wasm ? 1 : choices.pairs,
    );
    const memory = [`${megabytes.toFixed(0)} MB`, `${baseline.megabytes.toFixed(0)} MB`, times(memoryRatio)];
    row(command.name, `${seconds.toFixed(2)} s`, `${baseline.seconds.toFixed(2)} s`, times(timeRatio), ...memory);
  }
}

function rolldown(...flags: string[]): Command {
  return {
    name: "Rolldown",
    words: ["node", packagePath("rolldown/bin/cli.mjs"), ...flags, "--minify", "--dir", OUT, "--logLevel", "silent"],
  };
}

function bun(...flags: string[]): Command {
  return { name: "Bun's bundler", words: [...BUN.words, "build", ...flags, "--minify"] };
}

export function three(choices: Choices): void {
  const entry = threeEntry(10);
  const rivals = [
    bun(entry, "--sourcemap=linked", "--format=esm", `--outdir=${OUT}`),
    rolldown(entry, "--sourcemap", "--format", "esm"),
  ];
  race("three10, bundled and minified, with a source map", threeFlags(10), rivals, choices);
}

export function typescript(choices: Choices): void {
  // A copy, since the tools disagree on what to do inside node_modules.
  const entry = scratchFile("typescript.js", fs.readFileSync(packagePath("typescript/lib/typescript.js"), "utf8"));
  const rivals = [
    bun(entry, "--no-bundle", `--outfile=${join(OUT, "typescript.js")}`),
    rolldown(entry, "--platform", "node"),
  ];
  race("typescript.js, minified", [entry, "--minify", `--outdir=${OUT}`], rivals, choices);
}

export function growth({ pairs }: Choices): void {
  const row = table("Growth, under Deno", [
    "",
    "Time",
    "For each copy",
    "Peak memory",
    "For each copy",
    "Time, to esbuild's",
  ]);
  for (const copies of [1, 10, 30]) {
    const { seconds, megabytes, timeRatio } = compare(
      ours(DENO, threeFlags(copies)),
      esbuild(threeFlags(copies)),
      Math.min(pairs, 3),
    );
    const memory = [`${megabytes.toFixed(0)} MB`, `${(megabytes / copies).toFixed(0)} MB`];
    row(`three${copies}`, `${seconds.toFixed(2)} s`, `${(seconds / copies).toFixed(2)} s`, ...memory, times(timeRatio));
  }
}

export function startup({ pairs }: Choices): void {
  const row = table("The command line on a one-line file", ["", "Time", "An empty script", "Difference"]);
  const file = scratchFile("line.ts", "console.log(1 as number);\n");
  const milliseconds = (seconds: number): string => `${(seconds * 1000).toFixed(0)} ms`;
  for (const runtime of RUNTIMES) {
    const bare = { name: runtime.name, words: [...runtime.words, scratchFile("empty.mjs", "")] };
    const { seconds, baseline } = compare(ours(runtime, [file]), bare, pairs * 4);
    row(runtime.name, milliseconds(seconds), milliseconds(baseline.seconds), milliseconds(seconds - baseline.seconds));
  }
}
