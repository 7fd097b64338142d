// Keys and cases that repeat, so that one of them has no effect.
import type {
  ClassMember,
  ClassNode,
  Expression,
  JSXOpeningElement,
  Node,
  ObjectExpression,
  Property,
  SpreadElement,
  SwitchStatement,
} from "../ast/nodes.ts";
import { quickHash } from "../scopes/bind/names.ts";
import type { Reporter } from "./reporter.ts";

interface Keyed {
  readonly key: Node;
  readonly computed: boolean;
  readonly kind?: string;
}

function keyOf({ key, computed }: Keyed): string | null {
  if (key.type === "Identifier") return computed ? null : key.name;
  return key.type === "Literal" && typeof key.value === "string" ? key.value : null;
}

/** Comparing each pair of this many keys is quicker than putting them in a table. */
const FEW = 100;

/** A quick test that spares most lists the real one. */
function mayRepeat(members: readonly (Property | SpreadElement | ClassMember)[]): boolean {
  if (members.length > FEW) return true;
  const hashes: number[] = [];
  let followsGetter = false;
  for (let index = 0; index < members.length; index++) {
    const member = members[index];
    const { type } = member;
    const key = type === "SpreadElement" || type === "StaticBlock" ? null : keyOf(member);
    if (key === null) continue;
    const hash = quickHash(key);
    const kind = type === "Property" || type === "MethodDefinition" ? member.kind : "field";
    const completesPair = followsGetter && kind === "set" && hashes[hashes.length - 1] === hash;
    if (!completesPair && hashes.includes(hash)) return true;
    followsGetter = kind === "get";
    hashes.push(hash);
  }
  return false;
}

function checkKeys(reporter: Reporter, members: readonly Keyed[], id: string, place: string, exempt: string): void {
  const seen = new Map<string, Keyed>();
  for (const member of members) {
    const key = keyOf(member);
    if (key === null || key === exempt) continue;
    const earlier = seen.get(key);
    if (earlier === undefined) {
      seen.set(key, member);
    } else if (earlier.kind === "get" ? member.kind === "set" : earlier.kind === "set" && member.kind === "get") {
      seen.set(key, { key: member.key, computed: member.computed });
    } else {
      const first = reporter.log.note(earlier.key, "It replaces this one:");
      reporter.warn(id, member.key, `Duplicate key ${JSON.stringify(key)} in ${place}`, [first]);
      seen.set(key, member);
    }
  }
}

export function checkObjectKeys(reporter: Reporter, node: ObjectExpression): void {
  if (!mayRepeat(node.properties)) return;
  const properties = node.properties.filter((property) => property.type === "Property");
  checkKeys(reporter, properties, "duplicate-object-key", "an object literal", "__proto__");
}

export function checkClassMembers(reporter: Reporter, node: ClassNode): void {
  if (!mayRepeat(node.body.body)) return;
  const members = node.body.body.filter((member) => member.type !== "StaticBlock")
    .filter((member) => member.type !== "PropertyDefinition" || !member.declare);
  const id = "duplicate-class-member";
  checkKeys(reporter, members.filter((member) => !member.static), id, "a class body", "constructor");
  checkKeys(reporter, members.filter((member) => member.static), id, "a class body", "prototype");
}

export function checkAttributes(reporter: Reporter, node: JSXOpeningElement): void {
  const seen = new Map<string, Node>();
  for (const attribute of node.attributes) {
    if (attribute.type !== "JSXAttribute" || attribute.name.type !== "JSXIdentifier") continue;
    const { name } = attribute;
    const earlier = seen.get(name.name);
    seen.set(name.name, name);
    if (earlier === undefined) continue;
    const first = reporter.log.note(earlier, "It replaces this one:");
    reporter.warn("duplicate-object-key", name, `Duplicate attribute "${name.name}" in a JSX element`, [first]);
  }
}

/** A value that two tests share only if they are sure to be equal, or undefined if that cannot be told. */
function identityOf(test: Expression): string | number | bigint | boolean | null | undefined {
  if (test.type === "Literal") {
    if (test.regex !== undefined) return undefined;
    return typeof test.value === "string" ? `"${test.value}` : test.value;
  }
  let path = "";
  let node: Node = test;
  for (; node.type === "MemberExpression"; node = node.object) {
    const { property } = node;
    if (!node.computed && property.type === "Identifier") path += `${property.name}.`;
    else if (property.type === "Literal" && property.regex === undefined) path += `[${property.raw}]`;
    else return undefined;
  }
  return node.type === "Identifier" ? path + node.name : undefined;
}

export function checkCases(reporter: Reporter, node: SwitchStatement): void {
  const seen = new Map<unknown, Expression>();
  for (const { test } of node.cases) {
    if (test === null) continue;
    const identity = identityOf(test);
    if (identity === undefined) continue;
    const earlier = seen.get(identity);
    if (earlier === undefined) {
      seen.set(identity, test);
      continue;
    }
    const first = reporter.log.note(earlier, "The earlier case is here:");
    reporter.warn("duplicate-case", test, "This case repeats an earlier one, which matches first", [first]);
  }
}
