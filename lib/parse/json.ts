// JSON, read with the JavaScript scanner and held to JSON's rules. It gives a program of one expression.
import * as b from "../ast/builders.ts";
import type { Expression, Program, StringLiteral } from "../ast/nodes.ts";
import { DEEPEST_NESTING, TOO_DEEP } from "../diagnostics/limits.ts";
import { at } from "./scan/cursor.ts";
import { expected, fail, failAt, warn } from "./scan/errors.ts";
import { numberValue } from "./scan/numbers.ts";
import { next } from "./scan/scanner.ts";
import type { Token } from "./scan/tokens.ts";
import { addItem, type Parser, takeItems } from "./state.ts";

/** An array or an object that is not closed yet. */
interface Container {
  readonly start: number;
  readonly base: number;
  /** The keys so far; null in an array. */
  readonly keys: Map<string, StringLiteral> | null;
  /** The key that waits for its value. */
  key: StringLiteral | null;
}

const JSON_NUMBER = /^(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
/** A note costs the length of its line, and a file may be one long line. */
const MOST_WARNINGS = 100;
const COMPUTED: b.PropertyFlags = { kind: "init", computed: true, method: false, shorthand: false };

export function jsonProgram(parser: Parser): Program {
  advance(parser);
  const value = readValue(parser);
  if (!at(parser, "end of file")) expected(parser, "the end of the file");
  return b.program([b.expressionStatement(value, value.start, value.end)], "script", 0, parser.text.length);
}

function readValue(parser: Parser): Expression {
  const open: Container[] = [];
  while (true) {
    let value: Expression | null = null;
    if (at(parser, "[") || at(parser, "{")) {
      if (open.length === DEEPEST_NESTING) fail(parser, TOO_DEEP);
      open.push({ start: parser.start, base: parser.itemCount, keys: at(parser, "{") ? new Map() : null, key: null });
      advance(parser);
    } else {
      value = primitive(parser);
    }
    for (; open.length > 0; open.pop()) {
      const container = open[open.length - 1];
      if (value !== null) addValue(parser, container, value);
      if (hasMore(parser, container, value === null)) break;
      value = (container.keys === null ? b.array : b.object)(
        takeItems<never>(parser, container.base),
        container.start,
        parser.previousEnd,
      );
    }
    if (open.length === 0) return value!;
  }
}

function addValue(parser: Parser, { key }: Container, value: Expression): void {
  if (key === null) return addItem(parser, value);
  // In an object literal, a plain `__proto__` key would set the prototype.
  const isPrototype = key.value === "__proto__";
  if (isPrototype) parser.features.add("object-extensions");
  addItem(parser, b.property(key, value, isPrototype ? COMPUTED : b.PLAIN_PROPERTY, key.start, value.end));
}

/** Moves to the container's next value, or past its end. */
function hasMore(parser: Parser, container: Container, isEmpty: boolean): boolean {
  const closer = container.keys === null ? "]" : "}";
  if (accept(parser, closer)) return false;
  if (!isEmpty) {
    const comma = parser.start;
    if (!accept(parser, ",")) expected(parser, `"," or "${closer}"`);
    if (at(parser, closer)) failAt(comma, comma + 1, "JSON does not allow a comma after the last item");
  }
  if (container.keys === null) return true;
  if (!at(parser, "string")) expected(parser, "a key in double quotes");
  const key = container.key = string(parser);
  const earlier = container.keys.get(key.value);
  if (earlier !== undefined && parser.log.messages.length < MOST_WARNINGS) {
    warn(parser, "duplicate-object-key", key, `The key ${key.raw} appears twice in this object`, [
      parser.log.note(earlier, "Its value here is lost:"),
    ]);
  }
  container.keys.set(key.value, key);
  if (!accept(parser, ":")) expected(parser, '":"');
  return true;
}

/** Moves to the next token, which no comment may precede. */
function advance(parser: Parser): void {
  next(parser);
  if (parser.comments.readUpTo === 0) return;
  const start = parser.previousEnd + parser.text.slice(parser.previousEnd).search(/\S/);
  failAt(start, start + 2, "JSON does not allow comments");
}

function accept(parser: Parser, token: Token): boolean {
  if (parser.token !== token) return false;
  advance(parser);
  return true;
}

function primitive(parser: Parser): Expression {
  const { start, end, token } = parser;
  if (token === "string") return string(parser);
  if (token === "true" || token === "false" || token === "null") {
    advance(parser);
    return b.literal(token === "null" ? null : token === "true", start, end, token);
  }
  if (token === "number") return number(parser);
  if (!accept(parser, "-")) expected(parser, "a JSON value");
  if (!at(parser, "number") || parser.start !== end) expected(parser, 'a number right after "-"');
  return b.unary("-", number(parser), start, parser.previousEnd);
}

function number(parser: Parser): Expression {
  if (!JSON_NUMBER.test(parser.value)) fail(parser, `JSON does not allow a number to be written as "${parser.value}"`);
  const node = b.literal(numberValue(parser), parser.start, parser.end, parser.value);
  advance(parser);
  return node;
}

function string(parser: Parser): StringLiteral {
  const { start, end, text } = parser;
  if (text[start] !== '"') fail(parser, "A JSON string needs double quotes");
  for (let position = start + 1; position < end; position++) {
    const code = text.charCodeAt(position);
    if (code < 32) failAt(position, position + 1, "A control character in a JSON string needs an escape");
    if (code !== 92) continue;
    position++;
    if (!'"\\/bfnrtu'.includes(text[position]) || text.startsWith("u{", position)) {
      failAt(position - 1, position + 1, "JSON does not have this escape");
    }
  }
  const node = b.literal(parser.value, start, end, text.slice(start, end));
  advance(parser);
  return node;
}
