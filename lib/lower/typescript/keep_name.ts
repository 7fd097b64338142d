import * as b from "../../ast/builders.ts";
import type { Expression } from "../../ast/nodes.ts";
import { ownProperty } from "../defined_values.ts";

export function isAnonymousFunction(value: Expression): boolean {
  const { type } = value;
  return (type === "FunctionExpression" || type === "ArrowFunctionExpression" || type === "ClassExpression") &&
    value.id === null;
}

/** `{ name: value }.name`, which names an anonymous function where an assignment to a property would not. */
export function named(name: string, value: Expression): Expression {
  return isAnonymousFunction(value) ? b.dot(b.object([ownProperty(name, value)]), name) : value;
}
