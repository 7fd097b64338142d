// The whole value of a data module, such as a JSON file.
import type { Expression, Statement, VariableDeclaration } from "../../ast/nodes.ts";

/** It refers to the `keys` that are variables of their own, so that each object exists once. */
export function wholeValue(whole: Statement, keys: readonly Statement[]): Expression {
  const value = (whole as VariableDeclaration).declarations[0].init!;
  if (value.type !== "ObjectExpression" || keys.length === 0) return value;
  const variables = new Map(
    (keys as VariableDeclaration[]).map(({ declarations: [{ id, init }] }) => [init, id as Expression]),
  );
  const properties = value.properties.map((property) =>
    property.type === "Property" ? { ...property, value: variables.get(property.value) ?? property.value } : property
  );
  return { ...value, properties };
}
