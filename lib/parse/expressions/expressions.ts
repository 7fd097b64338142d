// The loop that reads expressions by precedence, over an explicit stack of frames.
//
// Most expressions are finished in one call. One that holds a function, a class or JSX needs rules that run on the
// trampoline, so the call gives null and leaves a rule in `parser.pending`. Hence the idiom in every caller:
//
//   const test = expression(parser) ?? (yield parser.pending);
import type { Expression } from "../../ast/nodes.ts";
import { type Frame, pushFrame } from "./frames.ts";
import { operand } from "./operands.ts";
import { extend } from "./operators.ts";
import { COMMA, LOWEST, PRECEDENCE } from "../scan/tokens.ts";
import { defer, type Parser, type Rule, type Step } from "../state.ts";

/** Reads an expression, commas included. */
export function expression(parser: Parser): Step {
  return expressionAbove(parser, LOWEST, 0);
}

/** Reads an expression up to a comma. */
export function singleExpression(parser: Parser): Step {
  return expressionAbove(parser, COMMA, 0);
}

/** Reads an expression whose operators all have a precedence above `level`. */
export function expressionAbove(parser: Parser, level: number, limits: number): Step {
  pushFrame(parser, null, level, limits, null, null);
  return advance(parser, null) ?? defer(parser, finishExpression(parser, parser.pending));
}

function* finishExpression(parser: Parser, inner: Rule<unknown>): Rule<Expression> {
  while (true) {
    const node = (yield inner) as Expression;
    parser.operandStart = node.start;
    const result = advance(parser, node);
    if (result !== null) return result;
    inner = parser.pending;
  }
}

/** Runs until the expression is whole, or until it needs a rule. `node` is the operand in hand. */
function advance(parser: Parser, node: Step): Step {
  while (true) {
    if (node === null) {
      if (parser.isSuspended) {
        parser.isSuspended = false;
        return null;
      }
      node = operand(parser);
      continue;
    }
    const frame = parser.frame;
    const precedence = parser.traits & PRECEDENCE;
    if (precedence > frame.level) {
      node = extend(parser, node, precedence);
      continue;
    }
    parser.frame = frame.parent;
    if (frame.resume === null) return node;
    parser.operandStart = frame.start;
    node = frame.resume(parser, frame as Frame<never, never>, node);
  }
}
