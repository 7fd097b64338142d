// Assignments.
//
//   a = a + b      →   a += b
//   unread = f()   →   f()
import * as b from "../../ast/builders.ts";
import type { AssignmentExpression, AssignmentOperator, Expression, Node } from "../../ast/nodes.ts";
import { symbolOf, USED_IN_WITH } from "../../scopes/symbols.ts";
import { isLocal, isStable, KEPT, mayThrow, READ_ONLY } from "../analysis/facts.ts";
import { isSame } from "../compare.ts";
import { type Context, discard, supports } from "../context.ts";

const ARITHMETIC = new Set(["+", "-", "*", "/", "%", "**", "<<", ">>", ">>>", "&", "|", "^"]);

/** Whether `node` gives the same value before and after a getter has run. */
function isSteady(node: Node, { bindings, facts }: Context): boolean {
  if (node.type !== "Identifier") return node.type === "ThisExpression";
  const symbol = symbolOf(bindings, node);
  return isStable(facts, symbol, node) || isLocal(facts, symbol, node);
}

/** Whether finding the place that `target` names once is as good as finding it twice. */
export function isRepeatableTarget(target: Node, context: Context): boolean {
  const { bindings } = context;
  if (target.type === "Identifier") return (bindings.symbols[symbolOf(bindings, target)].flags & USED_IN_WITH) === 0;
  if (target.type !== "MemberExpression" || !isSteady(target.object, context)) return false;
  return !target.computed || (target.property.type === "Literal" && target.property.regex === undefined);
}

export function simplifyAssignment(node: AssignmentExpression, context: Context): Expression {
  const { left, right } = node;
  if (node.operator !== "=") return node;
  if (left.type === "Identifier") {
    const { facts } = context;
    const symbol = symbolOf(context.bindings, left);
    const isUnread = facts.reads[symbol] === 0 && (facts.flags[symbol] & (KEPT | READ_ONLY)) === 0;
    if (isUnread && !mayThrow(facts, symbol, left) && right.type !== "ClassExpression") {
      facts.writes[symbol]--;
      return right;
    }
  }

  if (right.type !== "BinaryExpression" || !ARITHMETIC.has(right.operator)) return node;
  if (right.operator === "**" && !supports(context, "exponent-operator")) return node;
  if (!isSame(left, right.left, context.bindings) || !isRepeatableTarget(left, context)) return node;
  if (left.type !== "Identifier") discard(right.left, context);
  return b.assignment(`${right.operator}=` as AssignmentOperator, left, right.right, node.start, node.end);
}
