//   { a() {}, [b]: c, d }      __fields({ a: function () {} }, [[b, c], ["d", d]])
//   { a() { super.b; } }       _home = { a: function () { __superGet(_home, this, "b"); } }
import { isAnonymous } from "../../ast/anonymous.ts";
import * as b from "../../ast/builders.ts";
import type { CallExpression, Expression, Identifier, Node, ObjectExpression, Property } from "../../ast/nodes.ts";
import { REASSIGNED } from "../../scopes/symbols.ts";
import { setsPrototype } from "../es2018/object_spread.ts";
import type { Context } from "../pass/context.ts";
import type { Frame } from "../pass/frames.ts";
import type { Rules } from "../pass/pass.ts";
import { isPlainRead, keyValue } from "../pass/values.ts";
import { keyText, LiteralKeys } from "./literal_keys.ts";
import { type Method, superProperties } from "./super_properties.ts";

/** One flat call, however many properties there are: an engine's parser may recurse on nested ones. */
function define(target: Expression, properties: readonly Property[], context: Context): Expression {
  if (properties.length === 0) return target;
  // A key becomes a string before any later value can change it.
  const lastToRunCode = properties.findLastIndex(({ value }) => !isAnonymous(value) && !isPlainRead(value, context));
  const entries = properties.map(({ key: written, computed, kind, value, start, end }, index) => {
    const key = keyValue(written, computed);
    const isConverted = key.type !== "Literal" && index <= lastToRunCode;
    const slot = isAnonymous(value) ? [b.literal(kind === "init" ? "value" : kind)] : [];
    return b.array([isConverted ? context.pureCall("__propertyKey", [key]) : key, value, ...slot], start, end);
  });
  const hasFunctions = properties.some(({ value }) => isAnonymous(value));
  return context.pureCall(hasFunctions ? "__members" : "__fields", [target, b.array(entries)], target);
}

function defineRest(literal: Expression, properties: readonly Property[], context: Context): Expression {
  const index = properties.findIndex(setsPrototype);
  if (index === -1) return define(literal, properties, context);
  const before = define(literal, properties.slice(0, index), context);
  const withPrototype = context.pureCall("__literalPrototype", [before, properties[index].value], literal);
  return define(withPrototype, properties.slice(index + 1), context);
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
  return defineRest({ ...node, properties: plain }, properties.slice(count), context);
}

export function objectLiterals(context: Context): Rules[] {
  const { frames, table } = context;
  /** For each open literal, the variable that will hold it, once a `super` has asked for one. */
  const open: { home: Identifier | null }[] = [];
  const homes = new Set<Node>();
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
    homes.add(home);
    return b.assign(home, lowered, node.start, node.end);
  }

  /** The methods after a spread are copied to another object, which is their real home. */
  function moveHomeOut(node: CallExpression): Expression | void {
    const [target, literal, ...others] = node.arguments;
    if (literal?.type !== "AssignmentExpression" || !homes.has(literal.left)) return;
    if (!context.isHelper(node.callee, "__spreadLiteral")) return;
    return { ...literal, right: { ...node, arguments: [target, literal.right, ...others] } };
  }

  return [...superProperties(() => methods.get(frames.current.owner), context), {
    enter: { ObjectExpression: () => void open.push({ home: null }), FunctionExpression: enterFunction },
    leave: { ObjectExpression: leaveLiteral, CallExpression: moveHomeOut },
  }];
}
