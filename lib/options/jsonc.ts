// Configuration files: JSON, with comments and trailing commas. Places are worked out only for a message.
import { DEEPEST_NESTING, TOO_DEEP } from "../diagnostics/limits.ts";
import { Log, type Range } from "../diagnostics/log.ts";
import { type Location, Refusal, type Source } from "../diagnostics/messages.ts";

export type Json = null | boolean | number | string | readonly Json[] | JsonObject;
export type JsonObject = { readonly [key: string]: Json | undefined };

/** The keys and indexes that lead from the top of a document to a value. */
export type JsonPath = readonly (string | number)[];

/** Told where each value starts. `path` changes after the call. */
type Observer = (path: JsonPath, key: Range | null, value: Range) => void;

interface Cursor {
  readonly source: Source;
  /** The current token; "" at the end. */
  token: string;
  start: number;
  end: number;
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function fail(cursor: Cursor, text: string): never {
  const log = new Log(cursor.source);
  log.error(cursor, text);
  throw new Refusal(log.messages);
}

function failExpecting(cursor: Cursor, expected: string): never {
  const found = cursor.token === "" ? "the end of the file" : JSON.stringify(cursor.token.slice(0, 40));
  fail(cursor, `Expected ${expected} in JSON, but found ${found}`);
}

function skipSpaceAndComments(cursor: Cursor): void {
  const { text } = cursor.source;
  let index = cursor.end;
  while (index < text.length) {
    if (/\s/.test(text[index])) {
      index++;
    } else if (text.startsWith("//", index)) {
      while (index < text.length && text[index] !== "\n" && text[index] !== "\r") index++;
    } else if (text.startsWith("/*", index)) {
      const close = text.indexOf("*/", index + 2);
      if (close === -1) fail({ ...cursor, start: index, end: index + 2 }, "This comment is never closed");
      index = close + 2;
    } else {
      break;
    }
  }
  cursor.start = index;
}

function advance(cursor: Cursor): void {
  skipSpaceAndComments(cursor);
  const { text } = cursor.source;
  let index = cursor.start;
  if (text[index] === '"') {
    index++;
    while (index < text.length && text[index] !== '"' && text[index] !== "\n") index += text[index] === "\\" ? 2 : 1;
    if (text[index] !== '"') fail({ ...cursor, end: index }, "This string is never closed");
    index++;
  } else {
    while (index < text.length && /[\w.+-]/.test(text[index])) index++;
    if (index === cursor.start && index < text.length) index++;
  }
  cursor.end = index;
  cursor.token = text.slice(cursor.start, index);
}

function takePrimitive(cursor: Cursor): Json {
  let value: Json;
  try {
    value = JSON.parse(cursor.token);
  } catch {
    if (cursor.token.startsWith('"')) fail(cursor, "This string has a bad escape or a raw control character");
    failExpecting(cursor, "a value");
  }
  advance(cursor);
  return value;
}

function take(cursor: Cursor, token: string): boolean {
  if (cursor.token !== token) return false;
  advance(cursor);
  return true;
}

function takeKey(cursor: Cursor): string {
  if (!cursor.token.startsWith('"')) failExpecting(cursor, "a name in double quotes");
  const key = takePrimitive(cursor) as string;
  if (!take(cursor, ":")) failExpecting(cursor, '":"');
  return key;
}

function parseTolerantly(source: Source, observe: Observer | null): Json {
  const cursor: Cursor = { source, token: "", start: 0, end: 0 };
  const document: Json[] = [];
  const open: (Json[] | Record<string, Json>)[] = [];
  const path: (string | number)[] = [];
  advance(cursor);
  if (cursor.token === "") return {};
  do {
    const parent = open.at(-1);
    if (parent !== undefined && take(cursor, Array.isArray(parent) ? "]" : "}")) {
      open.pop();
      path.length = open.length;
    } else {
      const keyRange = isObject(parent) ? { start: cursor.start, end: cursor.end } : null;
      const key = parent === undefined ? 0 : Array.isArray(parent) ? parent.length : takeKey(cursor);
      if (parent !== undefined) path[open.length - 1] = key;
      observe?.(path, keyRange, { start: cursor.start, end: cursor.end });
      const container = take(cursor, "[") ? [] : take(cursor, "{") ? {} : null;
      const value = container ?? takePrimitive(cursor);
      // Plain assignment would take the key "__proto__" for the prototype.
      Object.defineProperty(parent ?? document, key, { value, enumerable: true, writable: true, configurable: true });
      if (container !== null) {
        if (open.push(container) > DEEPEST_NESTING) fail(cursor, TOO_DEEP);
        continue;
      }
    }
    const closer = Array.isArray(open.at(-1)) ? "]" : "}";
    if (open.length > 0 && !take(cursor, ",") && cursor.token !== closer) failExpecting(cursor, `"," or "${closer}"`);
  } while (open.length > 0);
  if (cursor.token !== "") failExpecting(cursor, "the end of the file");
  return document[0];
}

/** An empty file is an empty object. Throws a `Refusal` with the place of the first mistake. */
export function parseJsonc(source: Source): Json {
  try {
    return JSON.parse(source.text);
  } catch {
    return parseTolerantly(source, null);
  }
}

/** Where the value at `path`, or its key, stands in a document that parses. */
export function locateInJsonc(source: Source, path: JsonPath, part: "key" | "value" = "value"): Location {
  let range: Range = { start: 0, end: 0 };
  parseTolerantly(source, (current, key, value) => {
    if (current.length !== path.length || !path.every((step, index) => step === current[index])) return;
    range = part === "key" ? key ?? value : value;
  });
  return new Log(source).locate(range);
}
