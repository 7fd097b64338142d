//   accessor a = 1;      get a() { return this.#storage1; }  set a(_value) { this.#storage1 = _value; }  #storage1 = 1;
//
// It happens on the way into the class, so that the private field is lowered like any other. A static one is
// stored on the class itself and not on `this`, as with `tsc`, so that a subclass can use it.
import * as b from "../../ast/builders.ts";
import type { AccessorProperty, ClassMember, ClassNode, Expression, PrivateIdentifier } from "../../ast/nodes.ts";
import { named } from "../pass/naming.ts";
import type { Context } from "../pass/context.ts";
import { statement } from "../pass/statements.ts";
import { keyValue } from "../pass/values.ts";
import { type ClassPlan, classVariable, isStaticAccessor } from "./plan.ts";

/** Gives private names that the module does not use. */
export function privateNameMaker({ snapshot }: Context): () => PrivateIdentifier {
  let prefix: string | undefined;
  let count = 0;
  return () => {
    if (prefix === undefined) {
      const taken = snapshot.source.text.match(/(?<=#)_*storage/g) ?? [];
      prefix = taken.reduce((free, name) => name.length < free.length ? free : `_${name}`, "storage");
    }
    return b.privateIdentifier(`${prefix}${++count}`);
  };
}

function expand(
  node: AccessorProperty,
  owner: Expression,
  storage: PrivateIdentifier,
  context: Context,
): ClassMember[] {
  const { table } = context;
  const { start, end } = node;
  const computedKey = node.computed ? context.frames.temporary("_key") : null;
  const firstKey = computedKey && b.assign(computedKey, context.call("__propertyKey", [node.key as Expression]));
  const stored = b.member(owner, storage, false);
  const value = table.identifier(table.create("_value", "parameter"));
  const getter = b.functionExpression(null, [], b.block([b.returnStatement(stored)]));
  const setter = b.functionExpression(null, [value], b.block([statement(b.assign(stored, value))]));
  const initial = node.value && named(node.value, computedKey ?? keyValue(node.key, false));
  const undecorated = { ...b.PLAIN_MEMBER, static: node.static };
  return [
    b.methodDefinition(firstKey ?? node.key, getter, "get", node, start, end),
    b.methodDefinition(computedKey ?? node.key, setter, "set", { ...undecorated, computed: node.computed }, start, end),
    b.propertyDefinition(storage, initial, undecorated, start, end),
  ];
}

export function expandAccessors(
  { id, body: { body: members } }: ClassNode,
  plan: ClassPlan,
  makeName: () => PrivateIdentifier,
  context: Context,
): readonly ClassMember[] {
  if (!members.some(({ type }) => type === "AccessorProperty")) return members;
  const expanded: ClassMember[] = [];
  let self = id && context.table.identifier(context.table.of(id));
  if (self === null && members.some(isStaticAccessor)) {
    self = classVariable(plan, "_class", null, context);
    expanded.push(b.staticBlock([statement(b.assign(self, b.thisExpression()))]));
  }
  for (const member of members) {
    if (member.type !== "AccessorProperty") expanded.push(member);
    else {
      plan.accessors.add(expanded.length);
      expanded.push(...expand(member, member.static ? self! : b.thisExpression(), makeName(), context));
    }
  }
  return expanded;
}
