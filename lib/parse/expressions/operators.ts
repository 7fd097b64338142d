// What can follow an operand: binary, postfix, conditional and assignment operators, and commas.
import { isAnonymous } from "../../ast/anonymous.ts";
import * as b from "../../ast/builders.ts";
import type { AssignmentOperator, BinaryOperator, Expression, LogicalOperator, Pattern } from "../../ast/nodes.ts";
import { acceptOptionalMark } from "./arrows.ts";
import { suffix } from "./calls.ts";
import { BEFORE_COLON, capOperators, demote, type Frame, NO_IN, pushFrame, pushOperator } from "./frames.ts";
import { checkSimpleTarget, toPattern } from "./patterns.ts";
import { eat, expect } from "../scan/cursor.ts";
import { fail } from "../scan/errors.ts";
import { next } from "../scan/scanner.ts";
import { ASSIGNMENT, COMMA, CONDITIONAL, EXPONENT, LOGICAL_AND, POSTFIX, RELATIONAL } from "../scan/tokens.ts";
import { addItem, type Parser, type Step, takeItems } from "../state.ts";
import { skipType } from "../typescript/types/skip.ts";

/** Applies the current token, an operator of the given precedence, to `left`. */
export function extend(parser: Parser, left: Expression, precedence: number): Step {
  if (precedence > POSTFIX) return suffix(parser, left);
  if (precedence === POSTFIX) return postfixUpdate(parser, left);
  if (precedence > LOGICAL_AND) return binary(parser, left, precedence);
  if (precedence > CONDITIONAL) return logical(parser, left, precedence);
  if (precedence === ASSIGNMENT) return assignment(parser, left);
  next(parser);
  if (precedence === COMMA) {
    addItem(parser, left);
    return pushOperator(parser, continueSequence, COMMA, null, parser.itemCount - 1);
  }
  if (parser.isTypeScript && acceptOptionalMark(parser)) return left;
  return pushFrame(parser, afterConsequent, COMMA, BEFORE_COLON, left, null);
}

/** Leaves the current token to whatever comes after the expression. */
function stop(parser: Parser, node: Expression): Step {
  demote(parser);
  return node;
}

function postfixUpdate(parser: Parser, argument: Expression): Step {
  if (parser.newlineBefore) return stop(parser, argument);
  const operator = parser.token as "++" | "--";
  checkSimpleTarget(parser, argument, operator);
  next(parser);
  capOperators(parser, EXPONENT);
  return b.update(operator, argument, false, parser.operandStart, parser.previousEnd);
}

function binary(parser: Parser, left: Expression, precedence: number): Step {
  const operator = parser.token;
  if (precedence === RELATIONAL) {
    if (operator === "in" && (parser.frame.limits & NO_IN) !== 0) return stop(parser, left);
    if (operator === "as" || operator === "satisfies") return cast(parser, left);
  } else if (precedence === EXPONENT) {
    parser.features.add("exponent-operator");
    precedence--;
  }
  next(parser);
  return pushOperator(parser, finishBinary, precedence, left, operator as BinaryOperator);
}

function finishBinary(parser: Parser, frame: Frame<Expression, BinaryOperator>, right: Expression): Step {
  return b.binary(frame.detail, frame.held, right, frame.start, parser.previousEnd);
}

/** `a as T` and `a satisfies T` are `a`. */
function cast(parser: Parser, node: Expression): Step {
  if (!parser.isTypeScript || parser.newlineBefore) return stop(parser, node);
  next(parser);
  skipType(parser);
  capOperators(parser, EXPONENT);
  return parser.cover.lastCast = node;
}

function logical(parser: Parser, left: Expression, precedence: number): Step {
  const operator = parser.token as LogicalOperator;
  if (operator === "??") parser.features.add("nullish-coalescing");
  next(parser);
  return pushOperator(parser, finishLogical, operator === "??" ? LOGICAL_AND : precedence, left, operator);
}

function finishLogical(parser: Parser, frame: Frame<Expression, LogicalOperator>, right: Expression): Step {
  const following = parser.token;
  if (frame.detail === "??" ? following === "||" || following === "&&" : following === "??") {
    fail(parser, `"${frame.detail}" and "${following}" cannot be mixed without parentheses`);
  }
  return b.logical(frame.detail, frame.held, right, frame.start, parser.previousEnd);
}

function afterConsequent(parser: Parser, frame: Frame<Expression>, consequent: Expression): Step {
  expect(parser, ":");
  return pushOperator(parser, finishConditional, COMMA, frame.held, consequent);
}

function finishConditional(parser: Parser, frame: Frame<Expression, Expression>, alternate: Expression): Step {
  return b.conditional(frame.held, frame.detail, alternate, frame.start, parser.previousEnd);
}

function assignment(parser: Parser, left: Expression): Step {
  const operator = parser.token as AssignmentOperator;
  const { type } = left;
  let target = left as Pattern;
  if (operator !== "=") {
    checkSimpleTarget(parser, left, operator);
    if (operator === "**=") parser.features.add("exponent-operator");
    else if (isLogicalAssignment(operator)) parser.features.add("logical-assignment");
  } else if (type === "ArrayExpression" || type === "ObjectExpression") {
    target = toPattern(parser, left);
  } else if (type !== "MemberExpression") {
    checkSimpleTarget(parser, left, operator);
  }
  const hidesName = type === "Identifier" && left.start !== parser.operandStart && left !== parser.cover.lastCast;
  next(parser);
  return pushOperator(parser, hidesName ? finishUnnamingAssignment : finishAssignment, COMMA, target, operator);
}

export function isLogicalAssignment(operator: string): boolean {
  return operator === "||=" || operator === "&&=" || operator === "??=";
}

function finishAssignment(parser: Parser, frame: Frame<Pattern, AssignmentOperator>, right: Expression): Step {
  return b.assignment(frame.detail, frame.held, right, frame.start, parser.previousEnd);
}

/** The tree has no parentheses, so `(a) = function () {}`, which names no function, is `a = (0, function () {})`. */
function finishUnnamingAssignment(parser: Parser, frame: Frame<Pattern, AssignmentOperator>, right: Expression): Step {
  return finishAssignment(
    parser,
    frame,
    isAnonymous(right) ? b.sequence([b.literal(0), right], right.start, right.end) : right,
  );
}

function continueSequence(parser: Parser, frame: Frame<null, number>, item: Expression): Step {
  addItem(parser, item);
  if (!eat(parser, ",")) return b.sequence(takeItems(parser, frame.detail), frame.start, parser.previousEnd);
  parser.frame = frame;
  return null;
}
