import { decodeText } from "../diagnostics/decode.ts";
import { diagnostic, error, type Note, note, Refusal, type Source } from "../diagnostics/messages.ts";
import { relative, SEPARATOR } from "../host/path.ts";
import { isObject, type JsonObject, type JsonPath, locateInJsonc, parseJsonc } from "../options/jsonc.ts";
import type { Context } from "./context.ts";

export interface ConfigFile {
  readonly path: string;
  readonly source: Source;
  readonly json: JsonObject;
}

/** A path as messages show it. */
export function shownPath(context: Context, path: string): string {
  return relative(context.settings.workingDirectory, path).replaceAll(SEPARATOR, "/") || ".";
}

/** The result of `action`, or null once what it refused has become a message. */
export function reporting<Result>(context: Context, action: () => Result): Result | null {
  try {
    return action();
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    for (const message of failure.messages) context.messages.push(message);
    return null;
  }
}

/** Throws a `Refusal`. */
export function readSource(context: Context, path: string): Source {
  context.dependencies.add(path);
  const shown = shownPath(context, path);
  const { text, problem } = decodeText(context.files.read(path), shown);
  if (problem !== null) {
    context.messages.push(path.includes("node_modules") ? { ...problem, severity: "debug" } : problem);
  }
  return { path: shown, text };
}

/** Throws a `Refusal`. */
export function parseConfigFile(path: string, source: Source): ConfigFile {
  const json = parseJsonc(source);
  if (isObject(json)) return { path, source, json };
  throw new Refusal([error("This file must hold one object, in braces", locateInJsonc(source, []))]);
}

/** Null, with one error however often it is asked for, when the file is unreadable or malformed. */
export function readConfigFile(context: Context, path: string): ConfigFile | null {
  let file = context.configFiles.get(path);
  if (file === undefined) {
    file = reporting(context, () => parseConfigFile(path, readSource(context, path)));
    context.configFiles.set(path, file);
  }
  return file;
}

export function noteAt(file: ConfigFile, path: JsonPath, text: string, part: "key" | "value" = "value"): Note {
  return note(text, locateInJsonc(file.source, path, part));
}

/** Locating a message reads the file again, so a file full of mistakes needs a limit. */
const MOST_MESSAGES = 100;

/** A mistake in somebody else's package is shown only on request. */
export function warnAt(context: Context, id: string, file: ConfigFile, path: JsonPath, text: string): void {
  if (context.messages.length >= MOST_MESSAGES) return;
  const severity = file.path.includes(`${SEPARATOR}node_modules${SEPARATOR}`) ? "debug" : "warning";
  context.messages.push(diagnostic(severity, id, text, locateInJsonc(file.source, path)));
}

/** An own property, since keys come from the user and may be "constructor". */
export function field(value: unknown, key: string): JsonObject[string] {
  return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

export function textField(value: unknown, key: string): string | undefined {
  const text = field(value, key);
  return typeof text === "string" ? text : undefined;
}

export function objectField(value: unknown, key: string): JsonObject {
  const object = field(value, key);
  return isObject(object) ? object : {};
}

export function textsOf(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === "string") : [];
}
