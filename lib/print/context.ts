// Where a node stands, as one integer: the loosest precedence that needs no parentheses there, and some flags.
import type { BinaryOperator, LogicalOperator } from "../ast/nodes.ts";

export const SEQUENCE = 0;
/** Also that of `yield` and arrow functions. */
export const ASSIGNMENT = 1;
export const CONDITIONAL = 2;
export const NULLISH = 3;
export const BITWISE_OR = 6;
export const EXPONENT = 14;
export const PREFIX = 15;
export const POSTFIX = 16;
/** What may follow `extends`. */
export const LEFT_HAND_SIDE = 17;
/** Before a dot, a bracket, arguments or a template. */
export const MEMBER = 18;

export const PRECEDENCE = 31;
/** In the first clause of a `for`, where `in` would make another kind of loop. */
export const NO_IN = 32;
/** After `new`, which would take a call's arguments for its own. */
export const NO_CALL = 64;
/** A link of an optional chain, where parentheses would end the chain. */
export const IN_CHAIN = 128;
/** A statement or a class member in a list, which starts a line. */
export const LISTED = 256;
/** The first statement after the directives, where a string would be one more. */
export const AFTER_PROLOGUE = 512;
// These say more of where a variable stands, in case another expression takes its place.
export const CALLED = 1024;
export const SHORTHAND = 2048;
export const JSX_NAME = 4096;

export function precedenceOf(operator: BinaryOperator | LogicalOperator): number {
  switch (operator) {
    case "&&":
      return 5;
    case "===":
    case "!==":
    case "==":
    case "!=":
      return 9;
    case "||":
      return 4;
    case "+":
    case "-":
      return 12;
    case "*":
    case "/":
    case "%":
      return 13;
    case "&":
      return 8;
    case "|":
      return BITWISE_OR;
    case "^":
      return 7;
    case "<<":
    case ">>":
    case ">>>":
      return 11;
    case "??":
      return NULLISH;
    case "**":
      return EXPONENT;
    default:
      return 10;
  }
}

/** Whether an expression of `precedence` needs parentheses in `context`. */
export function bindsLooser(precedence: number, context: number): boolean {
  return precedence < (context & PRECEDENCE);
}
