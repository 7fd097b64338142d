//   f() ?? b      (_a = f()) != null ? _a : b
import * as b from "../../ast/builders.ts";
import type { Expression, LogicalExpression } from "../../ast/nodes.ts";
import { unnamed } from "../pass/naming.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";
import { isPlainRead } from "../pass/values.ts";

export function lowerNullish({ left, right, start, end }: LogicalExpression, context: Context): Expression {
  const temporary = isPlainRead(left, context) ? null : context.frames.temporary();
  const test = b.binary("!=", temporary === null ? left : b.assign(temporary, unnamed(left)), b.literal(null));
  return b.conditional(test, temporary ?? left, right, start, end);
}

export function nullish(context: Context): Rules {
  return { leave: { LogicalExpression: (node) => node.operator === "??" ? lowerNullish(node, context) : node } };
}
