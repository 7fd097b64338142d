import type { Node } from "./nodes.ts";

/** Whether `node` is a function or a class that takes its `name` from what it is assigned to. */
export function isAnonymous(node: Node): boolean {
  const { type } = node;
  return type === "ArrowFunctionExpression" ||
    ((type === "FunctionExpression" || type === "ClassExpression") && node.id === null);
}
