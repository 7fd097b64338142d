// Turns the messages of a call into what the caller gets and what is printed.
import { formatMessage } from "./format.ts";
import type { Diagnostic, Location, Message, PartialMessage, Severity } from "./messages.ts";

type Level = Severity | "verbose" | "silent";

export interface LogSettings {
  readonly level: Level;
  readonly limit: number;
  readonly overrides: ReadonlyMap<string, Level>;
  readonly style: "default" | "visualstudio";
  /** Undefined leaves it to the terminal. */
  readonly color: boolean | undefined;
}

/** Where messages are printed. */
export interface Screen {
  describe(): { readonly color: boolean; readonly width: number };
  write(text: string): void;
}

/** The errors and warnings of a call. */
export interface Outcome {
  /** What stopped it. */
  errors: Message[];
  /** What looks wrong, but did not stop it. */
  warnings: Message[];
}

/** What a call throws when it has errors. */
export interface Failure extends Error, Outcome {}

const RANKS: Readonly<Record<Level, number>> = { verbose: 0, debug: 1, info: 2, warning: 3, error: 4, silent: 5 };
const ERRORS_IN_A_FAILURE = 5;

/** An error stays one: the output would be wrong. */
export function applyOverrides(messages: readonly Diagnostic[], { overrides }: LogSettings): Diagnostic[] {
  return messages.flatMap((message) => {
    const level = message.severity === "error" ? undefined : overrides.get(message.id);
    if (level === undefined) return message;
    return level === "silent" ? [] : { ...message, severity: level === "verbose" ? "debug" : level };
  });
}

export function outcomeOf(messages: readonly Diagnostic[]): Outcome {
  const outcome: Outcome = { errors: [], warnings: [] };
  for (const { severity, ...fields } of messages) {
    // A message that has been through the cache has lost a `detail` that was undefined.
    const message = { ...fields, detail: fields.detail };
    if (severity === "error") outcome.errors.push(message);
    else if (severity === "warning") outcome.warnings.push(message);
  }
  return outcome;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** Prints the messages that the settings let through. Under a limit, errors get the places first. */
export function printMessages(messages: readonly Diagnostic[], settings: LogSettings, screen: Screen): void {
  const wanted = messages.filter((message) => RANKS[message.severity] >= RANKS[settings.level]);
  if (wanted.length === 0) return;
  const ranked = wanted.toSorted((first, second) => RANKS[second.severity] - RANKS[first.severity]);
  const shown = ranked.slice(0, settings.limit || undefined);
  const { color, width } = screen.describe();
  const options = { color: settings.color ?? color, terminalWidth: width, style: settings.style };
  let text = shown.map((message) => formatMessage(message, { ...options, kind: message.severity })).join("");
  if (shown.length < wanted.length) {
    text += `${count(wanted.length - shown.length, "more message")} not shown (a log limit of 0 shows all)\n`;
  }
  screen.write(text);
}

export function failure(
  action: string,
  outcome: Outcome,
): Failure {
  const lines = outcome.errors.slice(0, ERRORS_IN_A_FAILURE).map(({ location, pluginName, text }) => {
    const place = location === null ? "" : `${location.file}:${location.line}:${location.column}: `;
    return `\n${place}error: ${pluginName ? `[plugin: ${pluginName}] ` : ""}${text}`;
  });
  const more = outcome.errors.length > ERRORS_IN_A_FAILURE ? "\n..." : "";
  const text = `${action} failed with ${count(outcome.errors.length, "error")}:${lines.join("")}${more}`;
  return Object.assign(new Error(text), { errors: outcome.errors, warnings: outcome.warnings });
}

function completeLocation(location: Partial<Location> | null | undefined): Location | null {
  if (!location) return null;
  const { file, namespace, line, column, length, lineText, suggestion } = location;
  return {
    file: file ?? "",
    namespace: namespace ?? "",
    line: line ?? 0,
    column: column ?? 0,
    length: length ?? 0,
    lineText: lineText ?? "",
    suggestion: suggestion ?? "",
  };
}

/** Fills in what a plugin or a caller left out of a message. */
export function completeMessage(message: PartialMessage, severity: Severity, pluginName = ""): Diagnostic {
  return {
    severity,
    id: message.id ?? "",
    pluginName: message.pluginName || pluginName,
    text: String(message.text ?? ""),
    location: completeLocation(message.location),
    notes: (message.notes ?? []).map((note) => ({
      text: String(note.text ?? ""),
      location: completeLocation(note.location),
    })),
    detail: message.detail,
  };
}

/** The same for a list that a plugin has been free to change, such as `errors` in the result that `onEnd` sees. */
export function completeMessages(list: unknown): Message[] {
  if (!Array.isArray(list)) return [];
  return list.map((given) => {
    const partial = typeof given === "object" && given !== null ? given : { text: String(given) };
    const { severity: _, ...message } = completeMessage(partial, "error");
    return { ...partial, ...message };
  });
}
