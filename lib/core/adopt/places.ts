// What a node's place in the tree says of it.
import type { Identifier, JSXIdentifier, Node } from "../../ast/nodes.ts";
import type { Path } from "../../ast/rewrite.ts";

/** Whether an identifier names a variable there, and not a property, a label, a tag or an export. */
export function namesVariable(node: Identifier | JSXIdentifier, path: Path): boolean {
  const parent = path.parent!;
  const { key } = path;
  if (node.type === "JSXIdentifier") {
    if (parent.type === "JSXMemberExpression") return key === "object" && node.name !== "this";
    return parent.type.endsWith("Element") && !/^[a-z]|-/.test(node.name);
  }
  if (key === "property" || key === "key") return "computed" in parent && parent.computed;
  if (parent.type === "ExportSpecifier") return key === "local" && !(path.ancestor(2) as { source?: unknown }).source;
  return key !== "label" && key !== "imported" && key !== "exported" &&
    !(parent.type === "TSEnumMember" && key === "id");
}

/** Whether the code in `node` has a `this`, a `return` and an `await` that are not the module's. */
export function isFunctionLike({ type }: Node): boolean {
  return type === "FunctionDeclaration" || type === "FunctionExpression" || type === "ArrowFunctionExpression";
}

export function hasOwnThis(node: Node): boolean {
  return node.type === "ClassBody" || (isFunctionLike(node) && node.type !== "ArrowFunctionExpression");
}

export function awaits(node: Node): boolean {
  return node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await) ||
    (node.type === "VariableDeclaration" && node.kind === "await using");
}
