//   f().a ||= b      (_a = f()).a || (_a.a = b)
import * as b from "../../ast/builders.ts";
import type { LogicalOperator } from "../../ast/nodes.ts";
import { lowerNullish } from "../es2020/nullish.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";
import { reuseTarget } from "../pass/values.ts";

export function logicalAssignment(context: Context): Rules {
  return {
    leave: {
      AssignmentExpression({ operator, left, right, start, end }) {
        if (operator !== "&&=" && operator !== "||=" && operator !== "??=") return;
        const { first, again } = reuseTarget(left, context);
        const result = b.logical(operator.slice(0, 2) as LogicalOperator, first, b.assign(again, right), start, end);
        return operator === "??=" && context.lacks("nullish-coalescing") ? lowerNullish(result, context) : result;
      },
    },
  };
}
