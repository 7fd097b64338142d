// What the place of a node says about it, during a rewrite.
import type { Node } from "../ast/nodes.ts";
import type { Path } from "../ast/rewrite.ts";

/** Whether the expression here is assigned to. */
export function isAssigned(path: Path): boolean {
  switch (path.parent?.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return path.key === "left";
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
      return true;
    case "Property":
      return path.key === "value" && path.ancestor(2)?.type === "ObjectPattern";
    default:
      return false;
  }
}

export function isDeleted(path: Path): boolean {
  const holder = path.parent?.type === "ChainExpression" ? path.ancestor(2) : path.parent;
  return holder?.type === "UnaryExpression" && holder.operator === "delete";
}

/** Whether the expression here is called, so that its form decides the call's `this`. */
export function isCalled({ parent, key }: Path): boolean {
  return key === "tag" || (key === "callee" && parent!.type === "CallExpression");
}

/** Whether `node` has a `this` of its own: a function that is no arrow, a static block, or a field's value. */
export function bindsThis({ type }: Node, path: Path): boolean {
  if (type === "FunctionExpression" || type === "FunctionDeclaration" || type === "StaticBlock") return true;
  if (path.key !== "value") return false;
  return path.parent!.type === "PropertyDefinition" || path.parent!.type === "AccessorProperty";
}
