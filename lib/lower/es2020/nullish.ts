//   f() ?? b      (_a = f()) != null ? _a : b
import * as b from "../../ast/builders.ts";
import type { Expression, LogicalExpression } from "../../ast/nodes.ts";
import { unnamed } from "../pass/naming.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";
import { compareWithNull, isPlainRead } from "../pass/values.ts";

export function lowerNullish({ left, right, start, end }: LogicalExpression, context: Context): Expression {
  const temporary = isPlainRead(left, context) ? null : context.frames.temporary();
  const first = temporary === null ? left : b.assign(temporary, unnamed(left));
  const again = temporary ?? left;
  return b.conditional(compareWithNull("!=", { first, again }, context), again, right, start, end);
}

export function nullish(context: Context): Rules {
  return { leave: { LogicalExpression: (node) => node.operator === "??" ? lowerNullish(node, context) : node } };
}
