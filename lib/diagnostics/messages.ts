/** A text that messages and source maps can point into. */
export interface Source {
  /** The name that messages show. */
  readonly path: string;
  readonly text: string;
}

/** A place in a file. */
export interface Location {
  /** The file's name. */
  file: string;
  /** The plugin namespace of the file; "" for a file on disk. */
  namespace: string;
  /** Counted from 1. */
  line: number;
  /** Counted from 0, in UTF-8 bytes. */
  column: number;
  /** In UTF-8 bytes. */
  length: number;
  /** The whole line. */
  lineText: string;
  /** Text that would fix the mistake if it stood here. */
  suggestion: string;
}

/** More about a message. */
export interface Note {
  /** What the note says. */
  text: string;
  /** The place that it speaks of. */
  location: Location | null;
}

/** An error or a warning, as the API gives it. */
export interface Message {
  /** The name that `logOverride` knows it by, or "". */
  id: string;
  /** The plugin that it came from, or "". */
  pluginName: string;
  /** What went wrong. */
  text: string;
  /** Where it went wrong. */
  location: Location | null;
  /** Causes, related places and fixes. */
  notes: Note[];
  /** What a plugin threw or attached. */
  // deno-lint-ignore no-explicit-any -- plugins written for esbuild read this without a cast
  detail: any;
}

/** A message as a plugin may write it. */
export type PartialMessage = Partial<Omit<Message, "location" | "notes">> & {
  location?: Partial<Location> | null;
  notes?: PartialNote[];
};

/** A note as a plugin may write it. */
export type PartialNote = { text?: string; location?: Partial<Location> | null };

/** "debug" is shown only on request, through `logLevel` or `logOverride`. */
export type Severity = "error" | "warning" | "info" | "debug";

/** A message before `logOverride` has been applied. It is plain data. */
export interface Diagnostic extends Message {
  severity: Severity;
}

export function note(text: string, location: Location | null = null): Note {
  return { text, location };
}

export function diagnostic(
  severity: Severity,
  id: string,
  text: string,
  location: Location | null = null,
  notes: Note[] = [],
): Diagnostic {
  return { severity, id, pluginName: "", text, location, notes, detail: undefined };
}

export function error(text: string, location: Location | null = null, notes: Note[] = []): Diagnostic {
  return diagnostic("error", "", text, location, notes);
}

export function hasErrors(messages: readonly Diagnostic[]): boolean {
  return messages.some((message) => message.severity === "error");
}

/** Thrown inside the project to stop at a mistake of the user's. The API turns it into its own failure. */
export class Refusal extends Error {
  readonly messages: readonly Diagnostic[];

  constructor(messages: readonly Diagnostic[]) {
    super(messages[0]?.text);
    this.messages = messages;
  }
}

export function refuse(text: string, notes: Note[] = []): never {
  throw new Refusal([error(text, null, notes)]);
}
