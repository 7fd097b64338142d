import type { Span } from "../../ast/nodes.ts";
import type { Note } from "../../diagnostics/messages.ts";
import type { Scanner } from "./state.ts";

/** Thrown to end a parse. It is no `Error`, since nobody needs its stack. */
export class SyntaxFailure {
  readonly span: Span;
  readonly text: string;
  readonly notes: Note[];
  readonly suggestion: string;

  constructor(span: Span, text: string, notes: Note[], suggestion: string) {
    this.span = { start: span.start, end: span.end };
    this.text = text;
    this.notes = notes;
    this.suggestion = suggestion;
  }
}

/** A failure that no other reading of the text may get around. */
export class PastLimit extends SyntaxFailure {}

export function failPastLimit(span: Span, text: string): never {
  throw new PastLimit(span, text, [], "");
}

export function fail(span: Span, text: string, notes: Note[] = [], suggestion = ""): never {
  throw new SyntaxFailure(span, text, notes, suggestion);
}

export function failAt(start: number, end: number, text: string): never {
  fail({ start, end }, text);
}

const LONGEST_QUOTE = 40;

/** The current token, as a message shows it. */
function describeToken(scanner: Scanner): string {
  if (scanner.token === "end of file") return "the end of the file";
  const text = scanner.text.slice(scanner.start, scanner.end);
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return scanner.token === "string" ? `the string ${shown}` : `"${shown}"`;
}

/** Fails at the current token. `what` is a phrase such as `a name`, or a token in quotes. */
export function expected(scanner: Scanner, what: string, notes: Note[] = [], suggestion = ""): never {
  fail(scanner, `Expected ${what} but found ${describeToken(scanner)}`, notes, suggestion);
}

/** Reports a likely mistake. In a dependency, which the user cannot fix, it is shown only on request. */
export function warn(scanner: Scanner, id: string, span: Span, text: string, notes: Note[] = []): void {
  scanner.log.add(scanner.settings.isDependency ? "debug" : "warning", id, span, text, notes);
}
