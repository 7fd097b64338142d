// Expressions for the values that options give: `define`, `jsxFactory` and `jsxFragment`.
import * as b from "../ast/builders.ts";
import { constantNode } from "../semantics/evaluate.ts";
import { isIdentifierName } from "../ast/identifiers.ts";
import type { Expression, Property, Span } from "../ast/nodes.ts";
import { run, type Task } from "../algorithms/trampoline.ts";
import type { DefinedValue } from "../options/settings.ts";
import type { Module } from "./module.ts";
import type { NameLookup } from "./name_lookup.ts";

/** The variable names that these values start with. */
export function rootNames(values: readonly DefinedValue[]): string[] {
  return values.flatMap((value) => value.kind === "name" ? [value.path[0]] : []);
}

/** `root` with each of `names` read from it in turn. */
export function withMembers(root: Expression, names: readonly string[], { start, end }: Span): Expression {
  return names.reduce((object, name) => b.dot(object, name, start, end), root);
}

export function valueExpression(value: DefinedValue, span: Span, module: Module, lookup: NameLookup): Expression {
  const { start, end } = span;
  if (value.kind === "compound") return run(jsonExpression(JSON.parse(value.json)));
  if (value.kind === "primitive") {
    if (typeof value.value === "bigint") module.uses("bigint");
    return constantNode(value.value, start, end);
  }
  const [first, ...rest] = value.path;
  if (first === "import") {
    module.uses("import-meta");
    return withMembers(b.metaProperty(b.name("import"), b.name("meta"), start, end), rest.slice(1), span);
  }
  if (first === "this") {
    module.uses("top-level-this");
    return withMembers(b.thisExpression(start, end), rest, span);
  }
  return withMembers(lookup.find(first, span) ?? module.table.global(first, start, end), rest, span);
}

/** A property that is an own one even if it is named `__proto__`. */
export function ownProperty(name: string, value: Expression, start = b.NOWHERE, end = b.NOWHERE): Property {
  if (name === "__proto__") return b.property(b.literal(name), value, { ...b.PLAIN_PROPERTY, computed: true });
  return b.property(keyFor(name, start, end), value, b.PLAIN_PROPERTY, start, value.end);
}

function keyFor(name: string, start = b.NOWHERE, end = b.NOWHERE): Expression {
  return isIdentifierName(name) ? b.name(name, start, end) : b.literal(name, start, end);
}

function* jsonExpression(value: unknown): Task<Expression> {
  if (typeof value !== "object" || value === null) return b.literal(value as string | number | boolean | null);
  const items: Expression[] = [];
  for (const item of Object.values(value)) items.push((yield jsonExpression(item)) as Expression);
  if (Array.isArray(value)) return b.array(items);
  return b.object(Object.keys(value).map((name, index) => ownProperty(name, items[index])));
}
