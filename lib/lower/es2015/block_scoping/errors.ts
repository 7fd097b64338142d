// What an engine with `let` and `const` would throw.
import * as b from "../../../ast/builders.ts";
import type { Expression, Identifier, MemberExpression } from "../../../ast/nodes.ts";
import type { Context } from "../../pass/context.ts";

/** What stands for a constant where it is assigned to: it can be read, and throws when it is written. */
export function assignedConstant(value: Expression, context: Context): MemberExpression {
  return b.dot(context.call("__constant", [value], value), "value", value.start, value.end);
}

/** What stands for a variable in its dead zone. */
export function deadVariable(id: Identifier, isAssigned: boolean, context: Context): Expression {
  const failure = context.call("__deadZone", [b.literal(id.name)], id);
  return isAssigned ? b.dot(failure, "value") : failure;
}
