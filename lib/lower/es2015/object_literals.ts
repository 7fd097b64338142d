//   { a() {}, [b]: c, d }      __field(__field({ a: function () {} }, b, c), "d", d)
//   { a() { super.b; } }       _home = { a: function () { __superGet(_home, this, "b"); } }
import { isAnonymous } from "../../ast/anonymous.ts";
import * as b from "../../ast/builders.ts";
import type { Expression, Identifier, ObjectExpression, Property } from "../../ast/nodes.ts";
import { REASSIGNED } from "../../scopes/symbols.ts";
import { setsPrototype } from "../es2018/object_spread.ts";
import type { Context } from "../pass/context.ts";
import type { Frame } from "../pass/frames.ts";
import type { Rules } from "../pass/pass.ts";
import { isPlainRead, keyValue } from "../pass/values.ts";
import { keyText, LiteralKeys } from "./literal_keys.ts";
import { type Method, superProperties } from "./super_properties.ts";

function define(target: Expression, property: Property, context: Context): Expression {
  const { kind, computed, value } = property;
  if (setsPrototype(property)) return context.pureCall("__literalPrototype", [target, value], property);
  let key = keyValue(property.key, computed);
  // The key becomes a string before the value is evaluated.
  const isInert = key.type === "Literal" || isAnonymous(value) || isPlainRead(value, context);
  if (!isInert) key = context.pureCall("__propertyKey", [key]);
  if (!isAnonymous(value)) return context.pureCall("__field", [target, key, value], property);
  return context.pureCall("__define", [target, key, value, b.literal(kind === "init" ? "value" : kind)], property);
}

/** Data has to stay a literal for its keys to be imported, and its lost values have no effects. */
function withoutRepeats(properties: readonly Property[]): Property[] {
  return [...new Map(properties.map((property) => [keyText({ ...property, computed: false }), property])).values()];
}

function lower(node: ObjectExpression, context: Context): Expression {
  const keys = new LiteralKeys();
  const written = node.properties as readonly Property[];
  const properties = context.snapshot.language === "data" ? withoutRepeats(written) : written;
  const firstApart = properties.findIndex((property) =>
    !keys.add(property) || (keyText(property) === "__proto__" && property.kind === "init" && !setsPrototype(property))
  );
  if (firstApart === -1 && properties.length === written.length && !properties.some(({ method }) => method)) {
    return node;
  }
  const count = firstApart === -1 ? properties.length : firstApart;
  const plain = properties.slice(0, count).map((property) => ({ ...property, method: false }));
  const literal: Expression = { ...node, properties: plain };
  return properties.slice(count).reduce((target: Expression, property) => define(target, property, context), literal);
}

export function objectLiterals(context: Context): Rules[] {
  const { frames, table } = context;
  /** For each open literal, the variable that will hold it, once a `super` has asked for one. */
  const open: { home: Identifier | null }[] = [];
  const methods = new Map<Frame, Method>();

  function enterFunction(): void {
    const { holder, isStrict } = frames.current;
    if (holder?.type !== "Property" || (!holder.method && holder.kind === "init")) return;
    const literal = open.at(-1)!;
    const home = (): Identifier => literal.home ??= table.identifier(table.create("_home", "var", REASSIGNED));
    methods.set(frames.current, { home, self: () => b.thisExpression(), isStrict });
  }

  function leaveLiteral(node: ObjectExpression): Expression {
    const { home } = open.pop()!;
    const lowered = lower(node, context);
    if (home === null) return lowered;
    frames.declareFresh(home);
    return b.assign(home, lowered, node.start, node.end);
  }

  return [...superProperties(() => methods.get(frames.current.owner), context), {
    enter: { ObjectExpression: () => void open.push({ home: null }), FunctionExpression: enterFunction },
    leave: { ObjectExpression: leaveLiteral },
  }];
}
