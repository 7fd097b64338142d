//   a ** b          __pow(a, b)
//   f().a **= b     (_a = f()).a = __pow(_a.a, b)
import * as b from "../../ast/builders.ts";
import { constantOf } from "../../semantics/evaluate.ts";
import type { Expression } from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";
import { reuseTarget } from "../pass/values.ts";

export function exponent(context: Context): Rules {
  const { table } = context;
  return {
    leave: {
      BinaryExpression(node) {
        if (node.operator !== "**") return;
        const operands = [node.left as Expression, node.right];
        // `Math.pow` throws on a bigint, so it only does for operands that are known.
        if (!operands.every((operand) => typeof constantOf(operand, table) === "number")) {
          return context.call("__pow", operands, node);
        }
        return b.call(b.dot(table.global("Math"), "pow"), operands, node.start, node.end, false, true);
      },
      AssignmentExpression(node) {
        if (node.operator !== "**=") return;
        const { first, again } = reuseTarget(node.left, context);
        return b.assign(first, context.call("__pow", [again, node.right]), node.start, node.end);
      },
    },
  };
}
