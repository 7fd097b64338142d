import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { ROOT, SCRATCH } from "./inputs.ts";

export interface Command {
  readonly name: string;
  readonly words: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  /** These are not timed. */
  before?(): void;
  after?(): void;
}

export interface Sample {
  readonly seconds: number;
  /** NaN where GNU time is not installed. */
  readonly megabytes: number;
  readonly printed: string;
}

const GNU_TIME = "/usr/bin/time";

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((first, second) => first - second);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

/** Times one whole process. */
export function runOnce({ name, words, env, before, after }: Command): Sample {
  before?.();
  const record = join(SCRATCH, "memory.txt");
  const hasTime = process.platform === "linux" && fs.existsSync(GNU_TIME);
  const [program, ...rest] = hasTime ? [GNU_TIME, "-f", "%M", "-o", record, ...words] : words;
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, rest, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    encoding: "utf8",
  });
  const seconds = (performance.now() - start) / 1000;
  after?.();
  if (status !== 0) throw new Error(`${name} failed:\n${stderr}`);
  return { seconds, megabytes: hasTime ? Number(fs.readFileSync(record, "utf8")) * 1024 / 1e6 : NaN, printed: stdout };
}

export interface Comparison {
  readonly seconds: number;
  readonly megabytes: number;
  /** The median of the ratios within rounds. */
  readonly timeRatio: number;
  readonly baseline: Pick<Sample, "seconds" | "megabytes">;
}

/**
 * Runs the baseline and then each command, round after round, so that a change in the machine's speed falls on all. A
 * first round fills the caches of the system and the runtimes.
 */
export function compare(commands: readonly Command[], baseline: Command, rounds: number): Comparison[] {
  const samples = Array.from({ length: rounds + 1 }, () => [baseline, ...commands].map(runOnce)).slice(1);
  return commands.map((_, index) => {
    const middle = (figure: (base: Sample, own: Sample) => number): number =>
      median(samples.map((round) => figure(round[0], round[index + 1])));
    return {
      seconds: middle((_, own) => own.seconds),
      megabytes: middle((_, own) => own.megabytes),
      timeRatio: middle((base, own) => own.seconds / base.seconds),
      baseline: { seconds: middle((base) => base.seconds), megabytes: middle((base) => base.megabytes) },
    };
  });
}

/** Prints a Markdown table a row at a time, since rows are slow to come. */
export function table(title: string, headings: readonly string[]): (...cells: (string | number)[]) => void {
  const row = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n`);
  row(...headings);
  row(...headings.map((_, index) => index === 0 ? "---" : "---:"));
  return row;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(2)}×`;
}
