// The statements of a data module, such as a JSON file.
import * as b from "../../ast/builders.ts";
import type { Expression, Statement, VariableDeclaration } from "../../ast/nodes.ts";
import { dataValue } from "../../linkage/outline.ts";
import { expressionOf, type Linking } from "./code.ts";

/** The whole value, which refers to the keys that are variables of their own, so that each object exists once. */
function wholeValue(linking: Linking, keys: readonly VariableDeclaration[]): Expression {
  const { plan, snapshot } = linking;
  const value = plan.value === null ? dataValue(snapshot) : expressionOf(linking, plan.value);
  if (value.type !== "ObjectExpression" || keys.length === 0) return value;
  const variables = new Map(keys.map(({ declarations: [{ id, init }] }) => [init, id as Expression]));
  const properties = value.properties.map((property) =>
    property.type === "Property" ? { ...property, value: variables.get(property.value) ?? property.value } : property
  );
  return { ...value, properties };
}

export function dataStatements(linking: Linking, parts: readonly Statement[]): readonly Statement[] {
  const { outline, plan } = linking;
  const whole = outline.parts.at(-1) as VariableDeclaration;
  if (parts.at(-1) !== whole) return parts;
  const keys = parts.slice(0, -1) as VariableDeclaration[];
  const value = wholeValue(linking, keys);
  if (!plan.isCommonJs) return [...keys, b.variable("var", whole.declarations[0].id, value, whole.start, whole.end)];
  return [
    b.expressionStatement(b.assign(b.dot(outline.table.global("module"), "exports"), value), whole.start, whole.end),
  ];
}
