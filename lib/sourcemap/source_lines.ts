import { lineAt, lineStarts } from "../diagnostics/lines.ts";

/** Finds the lines and columns of offsets in one text, fastest when each is near the one before. */
export class SourceLines {
  readonly #starts: number[];
  #line = 0;

  constructor(text: string) {
    this.#starts = lineStarts(text);
    this.#starts.push(text.length + 1);
  }

  lineOf(offset: number): number {
    const starts = this.#starts;
    let line = this.#line;
    if (offset >= starts[line]) {
      const limit = Math.min(line + 4, starts.length - 1);
      for (; line < limit; line++) if (offset < starts[line + 1]) return this.#line = line;
    }
    return this.#line = lineAt(starts, offset);
  }

  startOf(line: number): number {
    return this.#starts[line];
  }
}
