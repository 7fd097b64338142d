// Where a recursive parser would call itself for an operand, this one pushes a frame that says what to do with the
// operand, and returns null to the loop in expressions.ts.
import type { Expression } from "../../ast/nodes.ts";
import { DEEPEST_NESTING, TOO_DEEP } from "../../diagnostics/limits.ts";
import { failPastLimit } from "../scan/errors.ts";
import { PRECEDENCE, RELATIONAL, SHIFT } from "../scan/tokens.ts";
import type { Parser, Rule, Step } from "../state.ts";

// Limits hold up to the next bracket.
/** In the head of a `for`, where `in` is no operator. */
export const NO_IN = 1;
/** Between `?` and `:`, where a colon after parentheses need not start a return type. */
export const BEFORE_COLON = 2;
/** In a decorator, where `[` starts the key of the member. */
export const IN_DECORATOR = 4;

/** Takes the operand that a frame waited for. The frame is off the stack by then. */
export type Resume<Held, Detail> = (parser: Parser, frame: Frame<Held, Detail>, operand: Expression) => Step;

/** An unfinished expression. */
export interface Frame<Held = unknown, Detail = unknown> {
  /** Null in the frame that a whole expression starts with. */
  readonly resume: Resume<never, never> | null;
  readonly parent: Frame;
  /** The number of frames above this one. */
  readonly depth: number;
  readonly start: number;
  /** Operators above this precedence belong to the operand. */
  readonly level: number;
  readonly limits: number;
  /** The parts read so far. */
  readonly held: Held;
  readonly detail: Detail;
}

/** Waits for an operand under new limits. The expression starts where the operand in hand did. */
export function pushFrame<Held, Detail>(
  parser: Parser,
  resume: Resume<Held, Detail> | null,
  level: number,
  limits: number,
  held: Held,
  detail: Detail,
): null {
  const parent = parser.frame;
  const depth = parent === null ? 0 : parent.depth + 1;
  if (depth > DEEPEST_NESTING) failPastLimit(parser, TOO_DEEP);
  parser.frame = { resume, parent, depth, start: parser.operandStart, level, limits, held, detail };
  return null;
}

/** Waits for the operand of an operator. */
export function pushOperator<Held, Detail>(
  parser: Parser,
  resume: Resume<Held, Detail>,
  level: number,
  held: Held,
  detail: Detail,
): null {
  return pushFrame(parser, resume, level, parser.frame.limits, held, detail);
}

/** Has a rule read the next operand: a function, a class or a JSX element. */
export function suspend(parser: Parser, rule: Rule<Expression>): null {
  parser.pending = rule;
  parser.isSuspended = true;
  return null;
}

/** Settles that the current token is no operator here, so that every frame up to the next bracket ends. */
export function demote(parser: Parser): void {
  parser.traits &= ~PRECEDENCE;
}

/** Settles that a `<` or `<<` opens no type arguments. */
export function demoteAngle(parser: Parser): void {
  parser.traits = (parser.traits & ~PRECEDENCE) | (parser.token === "<" ? RELATIONAL : SHIFT);
}

/** Lets no operator above `level` follow the operand in hand: in `a++ \n (b)` the parenthesis is no call. */
export function capOperators(parser: Parser, level: number): void {
  if (parser.token === "<" || parser.token === "<<") demoteAngle(parser);
  if ((parser.traits & PRECEDENCE) > level) demote(parser);
}
