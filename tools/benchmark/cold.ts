// Whole processes, from their start to their exit.
import fs from "node:fs";
import { join } from "node:path";
import { applicationEntry, CACHE, packagePath, SCRATCH, scratchFile, threeEntry } from "./inputs.ts";
import { type Command, compare, table, times } from "./measure.ts";
import { BUN, DENO, esbuild, ours, type Runtime, RUNTIMES } from "./runtimes.ts";

export interface Choices {
  readonly pairs: number;
  /** Whether to time the bundlers other than native esbuild. */
  readonly rivals: boolean;
}

interface Work {
  readonly title: string;
  readonly flags: readonly string[];
  readonly rivals: readonly Command[];
  /** A change to one file, for the row that has a warm cache and still something to do. */
  readonly edit?: { readonly name: string; readonly file: string; readonly addition: string };
}

const OUT = join(SCRATCH, "out");
const BUNDLE = ["--bundle", "--minify", "--sourcemap", "--format=esm", `--outdir=${OUT}`];

function cold(runtime: Runtime, flags: readonly string[]): Command {
  const before = (): void => fs.rmSync(CACHE, { recursive: true, force: true });
  return { ...ours(runtime, flags), name: `${runtime.name}, cold`, before };
}

/** Each row finds the cache as the one before left it. */
function rowsOf(runtime: Runtime, { flags, edit }: Work): Command[] {
  if (edit === undefined) return [cold(runtime, flags)];
  const original = fs.readFileSync(edit.file, "utf8");
  return [cold(runtime, flags), { ...ours(runtime, flags), name: `${runtime.name}, warm` }, {
    ...ours(runtime, flags),
    name: `${runtime.name}, warm, ${edit.name}`,
    // A text that the cache has not seen.
    before: () => fs.writeFileSync(edit.file, `${original}${edit.addition}// ${Date.now()}\n`),
    after: () => fs.writeFileSync(edit.file, original),
  }];
}

function race(work: Work, { pairs, rivals }: Choices, runtimes = RUNTIMES): void {
  const commands = [...runtimes.flatMap((runtime) => rowsOf(runtime, work)), ...rivals ? work.rivals : []];
  const results = compare(commands, esbuild(work.flags), pairs);
  const row = table(work.title, ["", "Time", "To esbuild's", "Peak memory"]);
  const { baseline } = results[0];
  row("esbuild", `${baseline.seconds.toFixed(2)} s`, times(1), `${baseline.megabytes.toFixed(0)} MB`);
  results.forEach(({ seconds, timeRatio, megabytes }, index) =>
    row(commands[index].name, `${seconds.toFixed(2)} s`, times(timeRatio), `${megabytes.toFixed(0)} MB`)
  );
}

function rolldown(...flags: string[]): Command {
  const words = ["node", packagePath("rolldown/bin/cli.mjs"), ...flags, "--minify", "--sourcemap", "--dir", OUT];
  return { name: "Rolldown", words: [...words, "--logLevel", "silent"] };
}

function bun(...flags: string[]): Command {
  const words = [...BUN.words, "build", ...flags, "--minify", "--sourcemap=linked", `--outdir=${OUT}`];
  return { name: "Bun's bundler", words, env: { NODE_ENV: "production" } };
}

function bundling(title: string, entry: string, edit?: Work["edit"]): Work {
  const rivals = [bun(entry, "--format=esm"), rolldown(entry, "--format", "esm")];
  return { title, flags: [entry, ...BUNDLE, "--jsx=automatic"], rivals, edit };
}

export function applications(choices: Choices): void {
  const imports = {
    "dashboard.tsx": `import { Chip as Added } from "@mui/material";`,
    "hello.tsx": `import { Suspense as Added } from "react";`,
  } as const;
  for (const name of ["dashboard.tsx", "hello.tsx"] as const) {
    const file = applicationEntry(name);
    const addition = `\n${imports[name]}\nexport function added() { return <Added />; }\n`;
    race(bundling(name, file, { name: "with a new function and import", file, addition }), choices);
  }
}

export function three(choices: Choices): void {
  for (const isVaried of [false, true]) {
    const entry = threeEntry(10, isVaried);
    const file = join(SCRATCH, `${isVaried ? "varied" : "copy"}5/math/Vector3.js`);
    const edit = { name: "with a new export", file, addition: "\nexport const added = console.log(1);\n" };
    const title = isVaried ? "three10, with no two files alike" : "three10";
    race(bundling(title, entry, edit), choices, isVaried ? [DENO] : RUNTIMES);
  }
}

export function typescript(choices: Choices): void {
  // A copy, since the tools disagree on what to do inside node_modules.
  const entry = scratchFile("typescript.js", fs.readFileSync(packagePath("typescript/lib/typescript.js"), "utf8"));
  const rivals = [bun(entry, "--target=node"), rolldown(entry, "--platform", "node")];
  race({ title: "typescript.js", flags: [entry, "--minify", "--sourcemap", `--outdir=${OUT}`], rivals }, choices);
}

export function growth({ pairs }: Choices): void {
  const headings = ["", "Time", "For each copy", "Peak memory", "For each copy", "Time, to esbuild's"];
  const row = table("Growth with no two files alike, cold under Deno", headings);
  for (const copies of [1, 10, 30]) {
    const flags = [threeEntry(copies, true), ...BUNDLE];
    const [{ seconds, megabytes, timeRatio }] = compare([cold(DENO, flags)], esbuild(flags), Math.min(pairs, 3));
    const memory = [`${megabytes.toFixed(0)} MB`, `${(megabytes / copies).toFixed(0)} MB`];
    row(`three${copies}`, `${seconds.toFixed(2)} s`, `${(seconds / copies).toFixed(2)} s`, ...memory, times(timeRatio));
  }
}

export function startup({ pairs }: Choices): void {
  const row = table("The command line on a one-line file", ["", "Cold", "Warm", "An empty script"]);
  const flags = [scratchFile("line.ts", "console.log(1 as number);\n")];
  const milliseconds = ({ seconds }: { seconds: number }): string => `${(seconds * 1000).toFixed(0)} ms`;
  for (const runtime of RUNTIMES) {
    const bare = { name: runtime.name, words: [...runtime.words, scratchFile("empty.mjs", "")] };
    const [first, second] = compare([cold(runtime, flags), ours(runtime, flags)], bare, pairs * 2);
    row(runtime.name, milliseconds(first), milliseconds(second), milliseconds(first.baseline));
  }
}
