// `&&`, `||` and `??`.
//
//   true && a        →   a
//   a && (b && c)    →   a && b && c
//   a || (a = b)     →   a ||= b
import * as b from "../../ast/builders.ts";
import type {
  AssignmentExpression,
  BinaryExpression,
  Expression,
  LogicalExpression,
  LogicalOperator,
  Node,
} from "../../ast/nodes.ts";
import { BOOLEAN, hasType } from "../../semantics/value_types.ts";
import { isSame } from "../compare.ts";
import { type Context, discard, isPure, maySplice, supports, type Use } from "../context.ts";
import { reachesRight, truthOf } from "../truth.ts";
import { isRepeatableTarget } from "./assignments.ts";
import { asCondition, isLiteral, isNot, negate, negationCost, operandsOf } from "./conditions.ts";
import { mergeNullTests, nullTestSubject, optionalChain } from "./nullish.ts";
import { afterEffects, effectsOf, joinExpressions } from "./unused.ts";

/** `left operator right`, simplified. */
export function logicalOf(
  operator: LogicalOperator,
  left: Expression,
  right: Expression,
  use: Use,
  context: Context,
): Expression {
  return simplifyLogical(b.logical(operator, left, right, left.start, right.end), use, context);
}

export function simplifyLogical(node: LogicalExpression, use: Use, context: Context): Expression {
  const { left } = node;
  if (left.type !== "SequenceExpression" || !maySplice(left.expressions.length, context)) {
    return simplifyOperands(node, use, context);
  }
  // `(a, b) && c` is `a, b && c`.
  const last = simplifyOperands({ ...node, left: left.expressions.at(-1)! }, use, context);
  return joinExpressions(left.expressions.with(-1, last), context);
}

function simplifyOperands(node: LogicalExpression, use: Use, context: Context): Expression {
  const isReached = reachesRight(node, context.bindings);
  if (isReached === true) return afterEffects(node.left, node.right, context);
  if (isReached === false) {
    discard(node.right, context);
    return node.left;
  }

  let { operator, left } = node;
  const right = use === "none"
    ? effectsOf(node.right, context)
    : use === "condition"
    ? asCondition(node.right)
    : node.right;
  if (right === null) return left;
  const { type } = right;
  if (operator !== "??" && use !== "value") left = asCondition(left);
  if (operator !== "??" && isNeutral(left, operator, right, use, context)) return left;

  if (use === "none" && operator !== "??") {
    const subject = nullTestSubject(left, operator === "&&" ? "!=" : "==");
    const chain = subject === null ? null : optionalChain(subject, right, context);
    if (chain !== null) return chain;
    const missing = nullTestSubject(left, operator === "&&" ? "==" : "!=");
    if (missing !== null && supports(context, "nullish-coalescing")) {
      operator = "??";
      left = missing;
    } else if (prefersNegation(left, operator)) {
      operator = operator === "&&" ? "||" : "&&";
      left = negate(left);
    }
  }
  const shorter = type === "BinaryExpression"
    ? mergeTests(operator, left, right, use, context)
    : type === "AssignmentExpression"
    ? logicalAssignment(operator, left, right, context)
    : null;
  if (shorter !== null) return shorter;

  const operands = type === "LogicalExpression" && right.operator === operator ? operandsOf(right) : null;
  if (operands !== null) {
    return operands.reduce((all, next) => b.logical(operator, all, next, node.start, next.end), left);
  }
  if (operator === node.operator && left === node.left && right === node.right) return node;
  return b.logical(operator, left, right, node.start, node.end);
}

/** Whether `!a || b` is shorter than `a && b`, or the other way round. `a || b` needs parentheses before `&&`. */
function prefersNegation(left: Expression, operator: "&&" | "||"): boolean {
  if (isNot(left)) return true;
  if (left.type !== "LogicalExpression") return false;
  const saved = operator === "&&" && left.operator === "||" ? 2 : 0;
  const added = operator === "||" && left.operator === "&&" ? 2 : 0;
  return negationCost(left) + added < saved;
}

/** Whether the right side changes nothing: `a && true` as a condition, or with a boolean `a`. */
function isNeutral(left: Expression, operator: "&&" | "||", right: Expression, use: Use, context: Context): boolean {
  if (use === "value") return isLiteral(right, operator === "&&") && hasType(left, BOOLEAN, context.bindings);
  const truth = use === "none" ? undefined : truthOf(right, context.bindings);
  if (truth === undefined || truth !== (operator === "&&") || !isPure(right, context)) return false;
  discard(right, context);
  return true;
}

function logicalAssignment(
  operator: LogicalOperator,
  left: Expression,
  right: AssignmentExpression,
  context: Context,
): Expression | null {
  if (right.operator !== "=") return null;
  if (!supports(context, "logical-assignment") || !isSame(left, right.left, context.bindings)) return null;
  if (!isRepeatableTarget(right.left, context)) return null;
  if (left.type !== "Identifier") discard(left, context);
  return b.assignment(`${operator}=`, right.left, right.right, left.start, right.end);
}

/** Joins the right side with the operand before it. */
function mergeTests(
  operator: LogicalOperator,
  left: Expression,
  right: BinaryExpression,
  use: Use,
  context: Context,
): Expression | null {
  if (operator === "??") return null;
  const isChain = left.type === "LogicalExpression" && left.operator === operator;
  const previous = isChain ? left.right : left;
  const merged = mergeNullTests(previous, operator, right, context) ??
    (use === "condition" ? objectTest(previous, operator, right, context) : null);
  if (merged === null) return null;
  if (!isChain) return merged;
  if (merged.type !== "LogicalExpression") return b.logical(operator, left.left, merged, left.start, right.end);
  return b.logical(operator, b.logical(operator, left.left, merged.left), merged.right, left.start, right.end);
}

/** `typeof a == "object" && a !== null` has the truth of `typeof a == "object" && a`. */
function objectTest(first: Expression, operator: "&&" | "||", second: Expression, context: Context): Expression | null {
  const isTypeFirst = typeofObjectSubject(first, operator) !== null;
  const subject = typeofObjectSubject(isTypeFirst ? first : second, operator);
  const nullTest = isTypeFirst ? second : first;
  if (subject === null || nullTest.type !== "BinaryExpression" || !isLiteral(nullTest.right, null)) return null;
  if (!nullTest.operator.startsWith(operator === "&&" ? "!=" : "==")) return null;
  if (!isSame(subject, nullTest.left, context.bindings) || !isRepeatableTarget(subject, context)) return null;
  const test = operator === "&&" ? nullTest.left as Expression : negate(nullTest.left as Expression);
  return b.logical(operator, isTypeFirst ? first : test, isTypeFirst ? test : second, first.start, second.end);
}

function typeofObjectSubject(node: Node, operator: "&&" | "||"): Expression | null {
  if (node.type !== "BinaryExpression" || node.operator !== (operator === "&&" ? "==" : "!=")) return null;
  const { left, right } = node;
  if (left.type !== "UnaryExpression" || left.operator !== "typeof" || !isLiteral(right, "object")) return null;
  return left.argument.type === "Identifier" ? left.argument : null;
}
