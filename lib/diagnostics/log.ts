import { lineAt, lineStarts, utf8Length } from "./lines.ts";
import { type Diagnostic, diagnostic, type Location, type Note, note, type Severity, type Source } from "./messages.ts";

/** A range of a source, in UTF-16 offsets. Any node is one. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Locating a message costs the length of its line, so a minified file full of mistakes needs a limit. */
const MOST_MESSAGES_OF_A_SEVERITY = 1000;

/** Collects the messages about one source during one call. Lines are found only when there is a message. */
export class Log {
  readonly source: Source;
  readonly messages: Diagnostic[] = [];
  readonly #counts: Record<Severity, number> = { error: 0, warning: 0, info: 0, debug: 0 };
  #lineStarts: number[] | null = null;

  constructor(source: Source) {
    this.source = source;
  }

  error(range: Range, text: string, notes: Note[] = [], suggestion = ""): void {
    this.add("error", "", range, text, notes, suggestion);
  }

  warning(id: string, range: Range, text: string, notes: Note[] = [], suggestion = ""): void {
    this.add("warning", id, range, text, notes, suggestion);
  }

  add(severity: Severity, id: string, range: Range, text: string, notes: Note[] = [], suggestion = ""): void {
    if (++this.#counts[severity] > MOST_MESSAGES_OF_A_SEVERITY) return;
    this.messages.push(diagnostic(severity, id, text, this.locate(range, suggestion), notes));
  }

  note(range: Range, text: string, suggestion = ""): Note {
    return note(text, this.locate(range, suggestion));
  }

  /** A range with no place in the source is located at the start of the file. */
  locate(range: Range, suggestion = ""): Location {
    const { path, text } = this.source;
    const starts = this.#lineStarts ??= lineStarts(text);
    const start = Math.min(Math.max(range.start, 0), text.length);
    const line = lineAt(starts, start);
    let lineEnd = starts[line + 1] ?? text.length;
    while (lineEnd > starts[line] && "\r\n\u2028\u2029".includes(text[lineEnd - 1])) lineEnd--;
    return {
      file: path,
      namespace: "",
      line: line + 1,
      column: utf8Length(text, starts[line], start),
      length: utf8Length(text, start, Math.max(start, Math.min(range.end, lineEnd))),
      lineText: text.slice(starts[line], lineEnd),
      suggestion,
    };
  }
}
