// `?:`.
//
//   !a ? b : c          →   a ? c : b
//   a ? a : b           →   a || b
//   a ? f(b) : f(c)     →   f(a ? b : c)
import { isAnonymous } from "../../ast/anonymous.ts";
import * as b from "../../ast/builders.ts";
import type { ConditionalExpression, Expression, Node } from "../../ast/nodes.ts";
import { symbolOf } from "../../scopes/symbols.ts";
import { BOOLEAN, hasType } from "../../semantics/value_types.ts";
import { pathArgumentOf } from "../analysis/exposure.ts";
import { isSame } from "../compare.ts";
import { type Context, discard, isPure, maySplice, supports, type Use } from "../context.ts";
import { canPass, mobilityOf } from "../mobility.ts";
import { truthOf } from "../truth.ts";
import { isRepeatableTarget } from "./assignments.ts";
import { asCondition, isVoid, negate, negationCost, not } from "./conditions.ts";
import { logicalOf } from "./logical.ts";
import { nullTestSubject, optionalChain, repeats } from "./nullish.ts";
import { afterEffects, effectsOf, joinExpressions } from "./unused.ts";

/** `test ? yes : no`, simplified. */
export function conditionalOf(
  test: Expression,
  yes: Expression,
  no: Expression,
  use: Use,
  context: Context,
): Expression {
  return simplifyConditional(b.conditional(test, yes, no, test.start, no.end), use, context);
}

export function simplifyConditional(node: ConditionalExpression, use: Use, context: Context): Expression {
  const { test } = node;
  if (test.type !== "SequenceExpression" || !maySplice(test.expressions.length, context)) {
    return simplifyBranches(node, use, context);
  }
  // `(a, b) ? c : d` is `a, b ? c : d`.
  const last = simplifyBranches({ ...node, test: test.expressions.at(-1)! }, use, context);
  return joinExpressions(test.expressions.with(-1, last), context);
}

function simplifyBranches(node: ConditionalExpression, use: Use, context: Context): Expression {
  let test = asCondition(node.test);
  let { consequent: yes, alternate: no } = node;
  const truth = truthOf(test, context.bindings);
  if (truth !== undefined) {
    discard(truth ? no : yes, context);
    return afterEffects(test, truth ? yes : no, context);
  }
  if (use === "none") {
    // Taken apart, `typeof a < "u" ? a : 0` would seem to need its `a`.
    if (isPure(node, context)) return node;
    const yesEffects = effectsOf(yes, context);
    const noEffects = effectsOf(no, context);
    if (yesEffects === null) return noEffects === null ? test : logicalOf("||", test, noEffects, use, context);
    if (noEffects === null) return logicalOf("&&", test, yesEffects, use, context);
    yes = yesEffects;
    no = noEffects;
  } else if (use === "condition") {
    yes = asCondition(yes);
    no = asCondition(no);
  }
  if (prefersSwap(test)) [test, yes, no] = [negate(test), no, yes];

  const shorter = withConstantBranch(test, yes, no, use, context) ?? withRepeatedTest(test, yes, no, use, context) ??
    withSharedBranch(test, yes, no, use, context) ?? withSharedTarget(test, yes, no, context);
  if (shorter !== null) return shorter;
  if (test === node.test && yes === node.consequent && no === node.alternate) return node;
  return b.conditional(test, yes, no, node.start, node.end);
}

/** Of two spellings that are as long, always taking the same one helps gzip. */
export function prefersSwap(test: Expression): boolean {
  if (test.type === "BinaryExpression") return test.operator === "!==" || test.operator === "!=";
  return negationCost(test) < 0;
}

/** Whether `node` can be an operand of `operator` without parentheses. */
function fitsIn(node: Expression, operator: "&&" | "||"): boolean {
  if (node.type === "LogicalExpression") return node.operator === "&&" || node.operator === operator;
  return node.type !== "ConditionalExpression" && node.type !== "AssignmentExpression" &&
    node.type !== "ArrowFunctionExpression" && node.type !== "YieldExpression";
}

/** The truth of a branch that is a boolean, or that is any literal where only truth matters. */
function constantTruth(node: Expression, use: Use): boolean | undefined {
  if (node.type === "Literal" && typeof node.value === "boolean") return node.value;
  if (use !== "condition") return undefined;
  return isVoid(node) ? false : node.type === "Literal" ? node.regex !== undefined || Boolean(node.value) : undefined;
}

function withConstantBranch(
  test: Expression,
  yes: Expression,
  no: Expression,
  use: Use,
  context: Context,
): Expression | null {
  const yesTruth = constantTruth(yes, use);
  const noTruth = constantTruth(no, use);
  if (yesTruth === undefined && noTruth === undefined) return null;
  const isBoolean = use === "condition" || hasType(test, BOOLEAN, context.bindings);
  const opposite = () => use === "condition" ? negate(test) : not(test, context);
  if (yesTruth === true && noTruth === false) return isBoolean ? test : b.unary("!", opposite(), test.start, no.end);
  if (yesTruth === false && noTruth === true) return opposite();
  if (yesTruth === noTruth) return null;

  const operator = (yesTruth ?? noTruth) ? "||" : "&&";
  const other = yesTruth === undefined ? yes : no;
  if (!fitsIn(other, operator)) return null;
  const keepsTest = yesTruth === true || noTruth === false;
  return keepsTest && !isBoolean ? null : logicalOf(operator, keepsTest ? test : opposite(), other, use, context);
}

function withRepeatedTest(
  test: Expression,
  yes: Expression,
  no: Expression,
  use: Use,
  context: Context,
): Expression | null {
  if (absorbsRepeat(test, yes, context)) return logicalOf("||", test, no, use, context);
  if (absorbsRepeat(test, no, context)) return logicalOf("&&", test, yes, use, context);

  const subject = nullTestSubject(test, "==");
  if (subject === null) return null;
  if (supports(context, "nullish-coalescing") && absorbsRepeat(subject, no, context)) {
    return logicalOf("??", subject, yes, use, context);
  }
  return isVoid(yes) ? optionalChain(subject, no, context) : null;
}

/** Drops `branch` if it only gives the value of `subject` again. */
function absorbsRepeat(subject: Expression, branch: Expression, context: Context): boolean {
  if (!repeats(subject, branch, context)) return false;
  discard(branch, context);
  return true;
}

function withSharedBranch(
  test: Expression,
  yes: Expression,
  no: Expression,
  use: Use,
  context: Context,
): Expression | null {
  /** Drops `copy` if it is the same as `kept`. */
  const absorbs = (kept: Node, copy: Node): boolean => {
    if (!isSame(kept, copy, context.bindings)) return false;
    discard(copy, context);
    return true;
  };
  const both = (first: Expression, second: Expression) => logicalOf("&&", first, second, "condition", context);
  const either = (first: Expression, second: Expression) => logicalOf("||", first, second, "condition", context);

  if (absorbs(yes, no)) return afterEffects(test, yes, context);
  if (yes.type === "ConditionalExpression") {
    if (absorbs(no, yes.alternate)) return b.conditional(both(test, yes.test), yes.consequent, no, test.start, no.end);
    if (absorbs(no, yes.consequent)) {
      return b.conditional(both(test, negate(yes.test)), yes.alternate, no, test.start, no.end);
    }
  }
  if (no.type === "ConditionalExpression") {
    if (absorbs(yes, no.consequent)) return b.conditional(either(test, no.test), yes, no.alternate, test.start, no.end);
    if (absorbs(yes, no.alternate)) {
      return b.conditional(either(test, negate(no.test)), yes, no.consequent, test.start, no.end);
    }
  }
  if (yes.type === "LogicalExpression" && yes.operator === "||" && absorbs(no, yes.right)) {
    return logicalOf("||", logicalOf("&&", test, yes.left, "value", context), no, use, context);
  }
  if (no.type === "LogicalExpression" && no.operator === "&&" && absorbs(yes, no.right)) {
    return logicalOf("&&", logicalOf("||", test, no.left, "value", context), yes, use, context);
  }
  if (yes.type !== "SequenceExpression" && no.type !== "SequenceExpression") return null;

  // `a ? (b, c) : (d, c)` is `a ? b : d, c`.
  const yesParts = yes.type === "SequenceExpression" ? yes.expressions : [yes];
  const noParts = no.type === "SequenceExpression" ? no.expressions : [no];
  const last = yesParts[yesParts.length - 1];
  if (!maySplice(yesParts.length + noParts.length, context) || !absorbs(last, noParts[noParts.length - 1])) return null;
  const yesRest = yesParts.length > 1 ? b.commas(yesParts.slice(0, -1)) : null;
  const noRest = noParts.length > 1 ? b.commas(noParts.slice(0, -1)) : null;
  const first = yesRest !== null && noRest !== null
    ? b.conditional(test, yesRest, noRest, test.start, no.end)
    : logicalOf(yesRest === null ? "||" : "&&", test, (yesRest ?? noRest)!, "none", context);
  return joinExpressions([first, last], context);
}

/** Moves the test inside two calls of one function, or two assignments to one place. */
function withSharedTarget(test: Expression, yes: Expression, no: Expression, context: Context): Expression | null {
  const { bindings, facts } = context;
  if (yes.type === "AssignmentExpression" && no.type === "AssignmentExpression") {
    const { left, operator } = yes;
    if (operator !== no.operator || !isSame(left, no.left, bindings) || !isRepeatableTarget(left, context)) return null;
    if (
      isAnonymous(yes.right) || isAnonymous(no.right) || operator === "&&=" || operator === "||=" || operator === "??="
    ) {
      return null;
    }
    // What is read before the right side would now be read before the test, too.
    const readFirst = left.type === "MemberExpression" ? left.object : operator === "=" ? null : left;
    if (left.type === "MemberExpression" && operator !== "=") return null;
    if (readFirst !== null && !canPass(mobilityOf(test, context), test, readFirst, context)) return null;
    if (left.type !== "Identifier") discard(no.left, context);
    else if (operator === "=") facts.writes[symbolOf(bindings, left)]--;
    return b.assignment(
      operator,
      left,
      b.conditional(test, yes.right, no.right, test.start, no.end),
      test.start,
      no.end,
    );
  }

  if (yes.type !== "CallExpression" || no.type !== "CallExpression" || yes.callee.type !== "Identifier") return null;
  if (yes.arguments.length !== no.arguments.length || yes.arguments.length === 0 || yes.pure !== no.pure) return null;
  const [yesFirst, ...yesRest] = yes.arguments;
  const [noFirst, ...noRest] = no.arguments;
  if (yesFirst.type === "SpreadElement" || noFirst.type === "SpreadElement") return null;
  if (!isSame(yes.callee, no.callee, bindings) || pathArgumentOf(yes, bindings) !== undefined) return null;
  if (!yesRest.every((value, index) => isSame(value, noRest[index], bindings))) return null;
  if (!canPass(mobilityOf(test, context), test, yes.callee, context)) return null;
  for (const copy of [no.callee, ...noRest]) discard(copy, context);
  return { ...yes, arguments: [b.conditional(test, yesFirst, noFirst, test.start, no.end), ...yesRest] };
}
