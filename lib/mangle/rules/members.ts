// Property accesses, keys and literals of arrays and objects.
//
//   a["b"], { ["c"]: 1 }   →   a.b, { c: 1 }
//   "abc".length           →   3
//   f(...[a, b])           →   f(a, b)
import * as b from "../../ast/builders.ts";
import { constantOf, globalName, UNKNOWN } from "../../semantics/evaluate.ts";
import { isIdentifierName } from "../../ast/identifiers.ts";
import type * as ast from "../../ast/nodes.ts";
import { hasType, NULLISH } from "../../semantics/value_types.ts";
import { type Context, discard, isPure, maySplice, supports } from "../context.ts";
import { keyOf, type Place } from "../place.ts";
import { hasPlaceholder } from "../../ast/property_placeholders.ts";
import { afterEffects } from "./unused.ts";

const MAX_LINKS = 32;
const INDEX = /^(?:0|[1-9]\d{0,8})$/;

const NUMBER_CONSTANTS: ReadonlyMap<string, number> = new Map([
  ["NaN", NaN],
  ["POSITIVE_INFINITY", Infinity],
  ["NEGATIVE_INFINITY", -Infinity],
]);

function stringOf(node: ast.Node): string | null {
  return node.type === "Literal" && typeof node.value === "string" ? node.value : null;
}

/** Whether the node at `place` is only read: not assigned to, deleted or called. */
export function isPlainRead(place: Place): boolean {
  const outer = place.outer!;
  const key = keyOf(place);
  switch (outer.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return key !== "left";
    case "UnaryExpression":
      return outer.node.operator !== "delete";
    case "Property":
      return key === "key" || outer.outer!.type === "ObjectExpression";
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
    case "ChainExpression":
      return false;
    default:
      return key !== "callee" && key !== "tag";
  }
}

export function simplifyMember(node: ast.MemberExpression, place: Place, context: Context): ast.Expression {
  const { object, property } = node;
  const key = node.computed ? stringOf(property) : null;
  if (key !== null && isIdentifierName(key)) {
    return b.member(object, b.name(key, property.start, property.end), false, node.start, node.end, node.optional);
  }
  if (key !== null && INDEX.test(key)) {
    return { ...node, property: b.literal(Number(key), property.start, property.end) };
  }
  const { type } = object;
  const mayBeKnown = type === "Identifier"
    ? object.name === "Number"
    : type === "Literal" || type === "ArrayExpression";
  return (mayBeKnown && isPlainRead(place) ? knownValue(node, context) : null) ?? node;
}

function knownValue(
  { object, property, computed, start, end }: ast.MemberExpression,
  context: Context,
): ast.Expression | null {
  const name = !computed && property.type === "Identifier" ? property.name : "";
  const text = stringOf(object);
  if (text !== null) {
    if (hasPlaceholder(text)) return null;
    if (name === "length") return b.literal(text.length, start, end);
    const index = computed ? constantOf(property, context.bindings) : UNKNOWN;
    return typeof index === "number" && text[index] !== undefined ? b.literal(text[index], start, end) : null;
  }
  if (object.type === "ArrayExpression") {
    if (name !== "length" || object.elements.some((element) => element?.type === "SpreadElement")) return null;
    return afterEffects(object, b.literal(object.elements.length, start, end), context);
  }
  if (globalName(object, context.bindings) !== "Number") return null;
  const value = NUMBER_CONSTANTS.get(name);
  if (value !== undefined) return b.literal(value, start, end);
  if (name !== "MAX_SAFE_INTEGER" || !supports(context, "exponent-operator")) return null;
  return b.binary("-", b.binary("**", b.literal(2), b.literal(53)), b.literal(1), start, end);
}

/** `null?.a` is `void 0`, and a chain whose `?.` has been folded away is no chain. */
export function simplifyChain(node: ast.ChainExpression, context: Context): ast.Expression {
  let link: ast.Node = node.expression;
  let first: ast.MemberExpression | ast.CallExpression | null = null;
  let isOptional = false;
  for (let count = 0; link.type === "MemberExpression" || link.type === "CallExpression"; count++) {
    if (count > MAX_LINKS) return node;
    isOptional ||= link.optional;
    first = link;
    link = link.type === "MemberExpression" ? link.object : link.callee;
  }
  if (!isOptional) return node.expression;
  if (!first!.optional || !hasType(link, NULLISH, context.bindings) || !isPure(link, context)) return node;
  discard(node, context);
  return b.voidZero(node.start, node.end);
}

/** Out of brackets, these are no ordinary keys. V8 takes "#constructor" for the private name. */
const SPECIAL_KEYS = new Set(["__proto__", "constructor", "#constructor", "prototype"]);

type Keyed =
  | ast.Property<ast.Expression | ast.Pattern>
  | ast.MethodDefinition
  | ast.PropertyDefinition
  | ast.AccessorProperty;

export function simplifyKey<Member extends Keyed>(node: Member): Member {
  const { key } = node;
  if (key.type !== "Literal") return node;
  const { value } = key;
  if (typeof value === "string" && INDEX.test(value)) {
    return { ...node, key: b.literal(Number(value), key.start, key.end), computed: false };
  }
  if (!node.computed) return node;
  const isPlain = typeof value === "string"
    ? !SPECIAL_KEYS.has(value)
    : typeof value === "number" && Number.isFinite(value) && (value > 0 || Object.is(value, 0));
  return isPlain ? { ...node, computed: false } : node;
}

function isSpreadArray(node: ast.Node | null): boolean {
  return node !== null && node.type === "SpreadElement" && node.argument.type === "ArrayExpression";
}

/** Puts the elements of each spread array literal in its place. */
export function flattenSpreads<Item extends ast.Argument | null>(
  items: readonly Item[],
  context: Context,
): readonly Item[] {
  if (!items.some(isSpreadArray)) return items;
  let isChanged = false;
  const flat = items.flatMap((item): readonly (ast.Argument | null)[] => {
    if (item?.type !== "SpreadElement" || item.argument.type !== "ArrayExpression") return [item];
    if (!maySplice(item.argument.elements.length, context)) return [item];
    isChanged = true;
    return item.argument.elements.map((element) => element ?? b.voidZero());
  });
  return isChanged ? flat as Item[] : items;
}

/** Whether copying the properties of `node` is the same as writing them out. */
function isPlainObject(node: ast.Node): node is ast.ObjectExpression {
  return node.type === "ObjectExpression" && node.properties.every((property) => {
    if (property.type === "SpreadElement") return true;
    const name = property.key.type === "Identifier" ? property.key.name : stringOf(property.key);
    // A method would get another `super`.
    return property.kind === "init" && !property.method && (property.computed || name !== "__proto__");
  });
}

export function simplifyObject(node: ast.ObjectExpression, context: Context): ast.Expression {
  let isChanged = false;
  const properties = node.properties.flatMap((property) => {
    if (property.type !== "SpreadElement") return [property];
    const { argument } = property;
    const value = constantOf(argument, context.bindings);
    const isEmpty = value !== UNKNOWN && typeof value !== "string";
    if (!isEmpty && !(isPlainObject(argument) && maySplice(argument.properties.length, context))) return [property];
    isChanged = true;
    return argument.type === "ObjectExpression" ? argument.properties : [];
  });
  return isChanged ? b.object(properties, node.start, node.end) : node;
}
