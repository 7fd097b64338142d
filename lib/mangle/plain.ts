// Most nodes are names, literals and `a.b`. Seeing that from their parent is cheaper than visiting them.
import type * as ast from "../ast/nodes.ts";
import type { Context } from "./context.ts";
import { isReplaceable } from "./rules/variables.ts";

function isPlainLeaf(node: ast.Node, context: Context): boolean {
  // The members of `Number` include constants.
  if (node.type === "Identifier") return !isReplaceable(node, context) && node.name !== "Number";
  return node.type === "ThisExpression";
}

/** Whether no rule applies to `node` or to anything in it. */
function isPlain(node: ast.Node, context: Context): boolean {
  switch (node.type) {
    case "Identifier":
      return !isReplaceable(node, context);
    case "MemberExpression":
      return !node.computed && isPlainLeaf(node.object, context);
    case "Literal":
    case "ThisExpression":
      return true;
    default:
      return false;
  }
}

export function hasPlainChildren(
  node:
    | ast.MemberExpression
    | ast.CallExpression
    | ast.BinaryExpression
    | ast.AssignmentExpression
    | ast.Property<ast.Node>,
  context: Context,
): boolean {
  switch (node.type) {
    case "MemberExpression":
      return isPlain(node.object, context) && (!node.computed || isPlain(node.property, context));
    case "CallExpression":
      for (let index = 0; index < node.arguments.length; index++) {
        if (!isPlain(node.arguments[index], context)) return false;
      }
      return isPlain(node.callee, context);
    case "Property":
      return !node.computed && isPlain(node.value, context);
    default:
      return isPlain(node.right, context) && isPlain(node.left, context);
  }
}
