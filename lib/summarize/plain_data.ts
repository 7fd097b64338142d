// Finds the exports whose properties can be read without running code, as long as no module exposes them.
import type { Expression } from "../ast/nodes.ts";
import {
  IS_EXPOSED,
  IS_PLAIN_ARRAY,
  IS_PLAIN_DATA,
  IS_WRITTEN,
  STAYS_AS_DECLARED,
  type Trait,
} from "../linkage/summary.ts";
import type { Uses } from "./uses.ts";

function traitOf(value: Expression | null): number {
  if (value?.type === "ArrayExpression") return IS_PLAIN_DATA | IS_PLAIN_ARRAY;
  const isPlain = value?.type === "ObjectExpression" && value.properties.every((property) => {
    if (property.type !== "Property") return true;
    const { kind, key } = property;
    return kind === "init" &&
      (key.type === "Identifier" ? key.name : key.type === "Literal" && key.value) !== "__proto__";
  });
  return isPlain ? IS_PLAIN_DATA : 0;
}

export function plainDataTraits(
  { outline: { parts, table, exports }, references: { bySymbol, flags } }: Uses,
): Trait[] {
  const exported = new Set(exports.map(({ variable }) => variable));
  const traits: Trait[] = [];
  for (const statement of parts) {
    if (statement.type !== "VariableDeclaration") continue;
    const [{ id, init }] = statement.declarations;
    const variable = id.type === "Identifier" ? bySymbol[table.of(id)] : -1;
    const trait = exported.has(variable) && (flags[variable] & (IS_WRITTEN | IS_EXPOSED)) === 0 ? traitOf(init) : 0;
    if (trait !== 0) traits.push([variable, trait, variable, STAYS_AS_DECLARED]);
  }
  return traits;
}
