// Array and object literals. They also cover patterns, which patterns.ts makes of them.
import * as b from "../../ast/builders.ts";
import type { Expression, FunctionExpression, Identifier, Node, Property, SpreadElement } from "../../ast/nodes.ts";
import type { Feature } from "../../scopes/snapshot.ts";
import { type Frame, pushFrame, suspend } from "./frames.ts";
import { checkAccessorParameters, methodValue } from "../functions.ts";
import { asVariable, atKey, checkAssignedName, isKeyNamed, plainKey, propertyName } from "./names.ts";
import { at, eat, expect, missing } from "../scan/cursor.ts";
import { next } from "../scan/scanner.ts";
import { COMMA, PRIMARY } from "../scan/tokens.ts";
import { addItem, type Parser, type Step, takeItems } from "../state.ts";

const COMPUTED: b.PropertyFlags = { kind: "init", computed: true, method: false, shorthand: false };
const SHORTHAND: b.PropertyFlags = { kind: "init", computed: false, method: false, shorthand: true };

/** Starts `...a`. The frame below receives the spread as if it were an expression. */
export function openSpread(parser: Parser, feature: Feature): Step {
  parser.features.add(feature);
  parser.operandStart = parser.start;
  next(parser);
  return pushFrame(parser, finishSpread, COMMA, 0, null, null);
}

export function finishSpread(parser: Parser, frame: Frame, argument: Expression): Step {
  return b.spread(argument, frame.start, parser.previousEnd) as unknown as Expression;
}

/** Passes the comma after an item. A pattern cannot have one after `...a`, so such a spread is marked. */
function passComma(parser: Parser, item: Node, closer: "]" | "}"): void {
  if (parser.token === closer) return;
  if (parser.token !== ",") missing(parser, closer);
  next(parser);
  if (at(parser, closer) && item.type === "SpreadElement") parser.cover.marked.add(item);
}

export function openArray(parser: Parser): Step {
  next(parser);
  pushFrame(parser, afterElement, COMMA, 0, null, parser.itemCount);
  return nextElement(parser, parser.frame as Frame<null, number>);
}

function nextElement(parser: Parser, frame: Frame<null, number>): Step {
  while (eat(parser, ",")) addItem(parser, null);
  if (eat(parser, "]")) {
    parser.frame = frame.parent;
    return b.array(takeItems(parser, frame.detail), frame.start, parser.previousEnd);
  }
  parser.frame = frame;
  return parser.token === "..." ? openSpread(parser, "array-spread") : null;
}

function afterElement(parser: Parser, frame: Frame<null, number>, element: Expression): Step {
  addItem(parser, element);
  passComma(parser, element, "]");
  return nextElement(parser, frame);
}

/** An object literal, and the property of it that is being read. */
interface OpenObject {
  readonly base: number;
  hasPrototype: boolean;
  propertyStart: number;
  computed: boolean;
  /** What stands before the key. */
  prefix: "" | "get" | "set" | "async" | "*" | "async *";
}

export function openObject(parser: Parser): Step {
  next(parser);
  const base = parser.itemCount;
  return nextProperty(parser, { base, hasPrototype: false, propertyStart: 0, computed: false, prefix: "" });
}

/** Reads on to the first property that needs an operand, or to the end of the object. */
function nextProperty(parser: Parser, object: OpenObject): Step {
  while (parser.token !== "}") {
    object.propertyStart = parser.start;
    object.computed = false;
    object.prefix = "";
    if (parser.token === "...") {
      pushFrame(parser, afterObjectSpread, COMMA, 0, object, null);
      return openSpread(parser, "object-rest-spread");
    }
    const traits = parser.traits;
    let key = readPrefix(parser, object);
    if (key === null && eat(parser, "[")) return pushFrame(parser, afterComputedKey, COMMA, 0, object, null);
    key ??= plainKey(parser);
    const isShorthand = at(parser, ",") || at(parser, "}") || at(parser, "=");
    if (!isShorthand || key.type !== "Identifier" || object.prefix !== "") return afterKey(parser, object, key);
    const value = asVariable(parser, key, traits);
    parser.features.add("object-extensions");
    if (eat(parser, "=")) return pushFrame(parser, afterShorthandDefault, COMMA, 0, object, value);
    addProperty(parser, b.property(key, value, SHORTHAND, key.start, key.end));
  }
  next(parser);
  return b.object(takeItems(parser, object.base), parser.operandStart, parser.previousEnd);
}

/** Reads `get`, `set`, `async` and `*`. When such a word is itself the key, gives it. */
function readPrefix(parser: Parser, object: OpenObject): Expression | null {
  const token = parser.token;
  if (token === "get" || token === "set" || token === "async") {
    const word = propertyName(parser);
    const isPrefix = token === "async" ? !parser.newlineBefore && (atKey(parser) || at(parser, "*")) : atKey(parser);
    if (!isPrefix) return word;
    object.prefix = token === "async" && eat(parser, "*") ? "async *" : token;
  } else if (eat(parser, "*")) {
    object.prefix = "*";
  }
  return null;
}

function afterComputedKey(parser: Parser, frame: Frame<OpenObject>, key: Expression): Step {
  expect(parser, "]");
  parser.features.add("object-extensions");
  frame.held.computed = true;
  return afterKey(parser, frame.held, key);
}

function afterKey(parser: Parser, object: OpenObject, key: Expression): Step {
  const prefix = object.prefix;
  if (prefix === "" && eat(parser, ":")) return pushFrame(parser, afterValue, COMMA, 0, object, key);
  if (!at(parser, "(") && !(parser.isTypeScript && at(parser, "<"))) missing(parser, prefix === "" ? ":" : "(");
  parser.features.add(prefix === "get" || prefix === "set" ? "object-accessors" : "object-extensions");
  const flags = { async: prefix.startsWith("async"), generator: prefix.endsWith("*"), noSideEffects: false };
  pushFrame(parser, afterMethod, PRIMARY, 0, object, key);
  return suspend(parser, methodValue(parser, flags));
}

function addProperty(parser: Parser, property: Property | SpreadElement): void {
  addItem(parser, property);
  passComma(parser, property, "}");
}

function afterValue(parser: Parser, frame: Frame<OpenObject, Expression>, value: Expression): Step {
  const { held: object, detail: key } = frame;
  const flags = object.computed ? COMPUTED : b.PLAIN_PROPERTY;
  const property = b.property(key, value, flags, object.propertyStart, parser.previousEnd);
  if (!object.computed && isKeyNamed(key, "__proto__")) {
    if (object.hasPrototype) parser.cover.patternOnly.set(property, 'An object can set "__proto__" only once');
    object.hasPrototype = true;
  }
  addProperty(parser, property);
  return nextProperty(parser, object);
}

function afterMethod(parser: Parser, frame: Frame<OpenObject, Expression>, value: Expression): Step {
  const { prefix, computed, propertyStart } = frame.held;
  const kind = prefix === "get" || prefix === "set" ? prefix : "init";
  if (kind !== "init") checkAccessorParameters(kind, frame.detail, (value as FunctionExpression).params);
  const flags = { kind, computed, method: kind === "init", shorthand: false } as const;
  addProperty(parser, b.property(frame.detail, value, flags, propertyStart, value.end));
  return nextProperty(parser, frame.held);
}

/** `{ a = 1 }` */
function afterShorthandDefault(parser: Parser, frame: Frame<OpenObject, Identifier>, fallback: Expression): Step {
  const target = frame.detail;
  checkAssignedName(parser, target);
  const value = b.assignment("=", target, fallback, target.start, parser.previousEnd);
  const property = b.property(b.name(target.name, target.start, target.end), value, SHORTHAND, value.start, value.end);
  parser.cover.patternOnly.set(property, 'Expected ":" after this key. Only a pattern can have "=" there');
  addProperty(parser, property);
  return nextProperty(parser, frame.held);
}

function afterObjectSpread(parser: Parser, frame: Frame<OpenObject>, spread: Expression): Step {
  addProperty(parser, spread as unknown as SpreadElement);
  return nextProperty(parser, frame.held);
}
