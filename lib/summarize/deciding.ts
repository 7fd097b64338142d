// Flags the imports that would simplify the code around them if they were constants. Any other constant only fills a
// hole, and its module need not be printed again.
import type { BinaryExpression, LogicalExpression, Node } from "../ast/nodes.ts";
import { DECIDES_CODE } from "../linkage/summary.ts";
import { importedMember, isImport, type Uses } from "./uses.ts";

function operandOf(node: Node): Node {
  return node.type === "UnaryExpression" ? node.argument : node;
}

/** The reference of an import or of its member, or -1. */
function referenceOf(uses: Uses, node: Node): number {
  if (node.type === "MemberExpression") return importedMember(uses, node);
  return node.type === "Identifier" && isImport(uses, node)
    ? uses.references.bySymbol[uses.outline.table.of(node)]
    : -1;
}

export function flagImport(uses: Uses, node: Node, flag: number): void {
  const reference = referenceOf(uses, operandOf(node));
  if (reference !== -1) uses.references.flags[reference] |= flag;
}

function mayBeConstant(uses: Uses, node: Node): boolean {
  const operand = operandOf(node);
  return operand.type === "Literal" || referenceOf(uses, operand) !== -1;
}

export function noteOperands(uses: Uses, { type, left, right }: BinaryExpression | LogicalExpression): void {
  if (type === "LogicalExpression") return flagImport(uses, left, DECIDES_CODE);
  // An operation on the left may become a constant too, as in `A | B | C`.
  const mayFold = mayBeConstant(uses, right) &&
    (mayBeConstant(uses, left) || (left.type === "BinaryExpression" && mayBeConstant(uses, left.right) &&
      (left.left.type === "BinaryExpression" || mayBeConstant(uses, left.left))));
  if (!mayFold) return;
  flagImport(uses, left, DECIDES_CODE);
  flagImport(uses, right, DECIDES_CODE);
}
