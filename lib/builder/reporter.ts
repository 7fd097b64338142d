// All that a build says on the terminal.
import type { Diagnostic } from "../diagnostics/messages.ts";
import { type LogSettings, printMessages } from "../diagnostics/outcome.ts";
import { STANDARD_ERROR } from "../host/screen.ts";
import { terminal, writeStderr } from "../host/terminal.ts";
import { type Delivery, STDOUT } from "./delivery.ts";
import { formatSize } from "./sizes.ts";

const MOST_FILES_LISTED = 20;
const QUIET_MILLISECONDS = 500;
const MILLISECONDS_BETWEEN_UPDATES = 100;
const ERASE_LINE = "\r\x1b[K";

export function isTalkative({ level }: LogSettings): boolean {
  return level === "info" || level === "debug" || level === "verbose";
}

/** Reports on one build. */
export class Reporter {
  readonly #log: LogSettings;
  readonly #startTime: number;
  #nextUpdate: number;
  #isShowingProgress = false;

  constructor(log: LogSettings, startTime = performance.now()) {
    this.#log = log;
    this.#startTime = startTime;
    this.#nextUpdate = startTime + QUIET_MILLISECONDS;
  }

  /** A long build on a terminal keeps one line up to date. */
  progress(text: () => string): void {
    if (!isTalkative(this.#log) || performance.now() < this.#nextUpdate) return;
    this.#isShowingProgress = terminal().isTerminal;
    this.#nextUpdate = this.#isShowingProgress ? performance.now() + MILLISECONDS_BETWEEN_UPDATES : Infinity;
    if (this.#isShowingProgress) writeStderr(ERASE_LINE + text());
  }

  clearProgress(): void {
    if (this.#isShowingProgress) writeStderr(ERASE_LINE);
    this.#isShowingProgress = false;
  }

  messages(messages: readonly Diagnostic[]): void {
    this.clearProgress();
    printMessages(messages, this.#log, STANDARD_ERROR);
  }

  /** Lists the outputs, the largest first and source maps last. */
  summary(files: readonly Delivery[]): void {
    if (!isTalkative(this.#log) || files.length === 0 || files[0].path === STDOUT) return;
    const rank = (file: Delivery): number => Number(file.isCompanion);
    const sorted = files.toSorted((first, second) =>
      rank(first) - rank(second) || second.contents.length - first.contents.length
    );
    const rows = sorted.slice(0, MOST_FILES_LISTED).map((
      file,
    ) => [file.name, formatSize(file.contents.length)]);
    const width = Math.max(...rows.map(([path, size]) => path.length + size.length)) + 2;
    const lines = rows.map(([path, size]) => `  ${path}${size.padStart(width - path.length)}\n`);
    if (files.length > rows.length) lines.push(`  and ${files.length - rows.length} more\n`);
    writeStderr(`\n${lines.join("")}\nDone in ${Math.round(performance.now() - this.#startTime)} ms\n`);
  }
}
