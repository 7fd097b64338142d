// Parentheses, and the arrow functions that they may turn out to start. Their contents are read once, as expressions.
import * as b from "../../ast/builders.ts";
import type { Argument, BlockStatement, Expression, Identifier, Pattern } from "../../ast/nodes.ts";
import { note } from "../../diagnostics/messages.ts";
import { BEFORE_COLON, capOperators, type Frame, pushFrame, pushOperator, suspend } from "./frames.ts";
import { functionExpression } from "../functions.ts";
import { jsxElement } from "./jsx.ts";
import { finishSpread, openSpread } from "./literals.ts";
import { bindingName, checkAssignedName } from "./names.ts";
import { operandLevel } from "./operands.ts";
import { REST_IS_LAST, spellParameters, toParameters } from "./patterns.ts";
import { at, eat, expect, has, missing, moveTo, peek } from "../scan/cursor.ts";
import { fail, failAt } from "../scan/errors.ts";
import { next } from "../scan/scanner.ts";
import { COMMA, IDENTIFIER, UNARY } from "../scan/tokens.ts";
import { enterArrow, leaveFunction, type Outside } from "../scopes.ts";
import { addItem, type Parser, type Rule, type Step, takeItems } from "../state.ts";
import { functionBody } from "../statements/statement_lists.ts";
import { keepTypeParameters } from "../typescript/types/hints.ts";
import {
  atGenericArrow,
  skipReturnType,
  skipType,
  skipTypeAssertion,
  trySkipArrowReturnType,
  trySkipTypeParameters,
} from "../typescript/types/skip.ts";

/** An open parenthesis at the start of an operand, or after `async`. */
interface Group {
  readonly async: Identifier | null;
  readonly base: number;
  readonly firstStart: number;
  lastEnd: number;
  hasTrailingComma: boolean;
  /** Whether it has TypeScript that only parameters can have. */
  isTyped: boolean;
}

interface ArrowHead {
  readonly start: number;
  readonly async: boolean;
  readonly parameters: readonly Pattern[];
  readonly outside: Outside;
}

const ASYNC: b.FunctionFlags = { async: true, generator: false, noSideEffects: false };

export function openGroup(parser: Parser, async: Identifier | null): Step {
  next(parser);
  const base = parser.itemCount;
  const group = { async, base, firstStart: parser.start, lastEnd: 0, hasTrailingComma: false, isTyped: false };
  if (parser.token === ")") return closeGroup(parser, group);
  pushFrame(parser, afterGroupItem, COMMA, 0, group, null);
  return parser.token === "..." ? openSpread(parser, "array-spread") : null;
}

/** After a `?`, whether it marks an optional parameter, as in `(a?: T) => {}`. */
export function acceptOptionalMark(parser: Parser): boolean {
  const frame = parser.frame.resume === finishSpread ? parser.frame.parent : parser.frame;
  const endsParameter = at(parser, ":") || at(parser, ",") || at(parser, ")") || at(parser, "=");
  if (!endsParameter || frame.resume !== afterGroupItem) return false;
  return (frame.held as Group).isTyped = true;
}

function afterGroupItem(parser: Parser, frame: Frame<Group>, item: Expression): Step {
  const group = frame.held;
  if (parser.isTypeScript && eat(parser, ":")) {
    group.isTyped = true;
    skipType(parser);
    if (at(parser, "=")) {
      parser.frame = frame;
      parser.operandStart = item.start;
      return item;
    }
  }
  addItem(parser, item);
  group.lastEnd = parser.previousEnd;
  if (eat(parser, ",")) {
    if (!at(parser, ")")) {
      parser.frame = frame;
      return at(parser, "...") ? openSpread(parser, "array-spread") : null;
    }
    group.hasTrailingComma = true;
  }
  return closeGroup(parser, group);
}

function closeGroup(parser: Parser, group: Group): Step {
  expect(parser, ")");
  const items = takeItems<Argument>(parser, group.base);
  if (parser.isTypeScript && at(parser, ":") && operandLevel(parser) <= COMMA) {
    const colon = parser.previousEnd;
    if (group.isTyped || (items.length === 0 && group.async === null)) {
      next(parser);
      skipReturnType(parser);
      if (!at(parser, "=>")) missing(parser, "=>");
    } else if (spellParameters(parser, items) && trySkipArrowReturnType(parser)) {
      if ((parser.frame.limits & BEFORE_COLON) !== 0) return openDoubtfulArrow(parser, group, items, colon);
    }
  }
  if (!at(parser, "=>")) return withoutArrow(parser, group, items);
  checkParameterExpressions(parser, group, items);
  return openArrow(parser, toParameters(parser, items), group.async !== null);
}

function checkParameterExpressions(parser: Parser, group: Group, items: readonly Argument[]): void {
  const last = items.at(-1);
  if (group.hasTrailingComma && last?.type === "SpreadElement") fail(last, REST_IS_LAST);
  const position = Math.max(parser.lastAwaitOrYield, group.async === null ? -1 : parser.lastAwaitAsName);
  if (position >= group.firstStart) {
    failAt(position, position + 5, `"${parser.text.slice(position, position + 5)}" cannot be used in these parameters`);
  }
}

/** What the parentheses mean when no `=>` follows. */
function withoutArrow(parser: Parser, group: Group, items: readonly Argument[]): Step {
  if (group.isTyped) missing(parser, "=>");
  if (group.async !== null) return b.call(group.async, items, parser.operandStart, parser.previousEnd);
  if (items.length === 0 || group.hasTrailingComma) missing(parser, "=>");
  if (items.length > 1) {
    for (const item of items) if (item.type === "SpreadElement") missing(parser, "=>");
    return b.sequence(items as readonly Expression[], group.firstStart, group.lastEnd);
  }
  const node = items[0];
  const { type } = node;
  if (type === "SpreadElement") missing(parser, "=>");
  const mayBeTarget = type === "AssignmentExpression" || type === "Identifier" || type === "ObjectExpression" ||
    type === "ArrayExpression";
  if (mayBeTarget) parser.cover.marked.add(node);
  return node;
}

/** `a => b`, from the arrow on. */
export function singleParameterArrow(parser: Parser, parameter: Identifier, isAsync: boolean): Step {
  checkAssignedName(parser, parameter);
  return openArrow(parser, [parameter], isAsync);
}

/** Reads on after the word `async`, which may also be a variable. */
export function afterAsync(parser: Parser, word: Identifier): Step {
  if (at(parser, "=>")) return singleParameterArrow(parser, word, false);
  if (parser.newlineBefore) return word;
  if (at(parser, "function")) return suspend(parser, functionExpression(parser, word.start, true));
  if (operandLevel(parser) > COMMA) return word;
  if (has(parser, IDENTIFIER) && peek(parser) === "=>") {
    if (parser.value === "await") fail(parser, '"await" cannot be a name in an async function');
    return openArrow(parser, [bindingName(parser)], true);
  }
  if (parser.isTypeScript && at(parser, "<")) tryTypeParameters(parser);
  return at(parser, "(") ? openGroup(parser, word) : word;
}

function tryTypeParameters(parser: Parser): boolean {
  const listStart = parser.end;
  if (!trySkipTypeParameters(parser)) return false;
  keepTypeParameters(parser, listStart, parser.operandStart);
  return true;
}

function openArrow(parser: Parser, parameters: readonly Pattern[], isAsync: boolean): Step {
  if (parser.newlineBefore) fail(parser, '"=>" must be on the same line as the parameters');
  if (operandLevel(parser) > COMMA) fail(parser, "This arrow function needs parentheses around it");
  next(parser);
  parser.features.add("arrow");
  if (isAsync) parser.features.add("async-await");
  const head = { start: parser.operandStart, async: isAsync, parameters, outside: enterArrow(parser, isAsync) };
  const parsed = parser.cover.parsedBody;
  if (parsed !== null && parsed.start === parser.start) {
    moveTo(parser, parsed.end);
    return finishArrow(parser, head, parsed.body as BlockStatement | Expression);
  }
  if (parser.token === "{") return suspend(parser, blockArrow(parser, head));
  return pushOperator(parser, afterArrowBody, COMMA, head, null);
}

function* blockArrow(parser: Parser, head: ArrowHead): Rule<Expression> {
  return finishArrow(parser, head, yield functionBody(parser, head.start, head.parameters));
}

function afterArrowBody(parser: Parser, frame: Frame<ArrowHead>, body: Expression): Step {
  return finishArrow(parser, frame.held, body);
}

function finishArrow(parser: Parser, head: ArrowHead, body: BlockStatement | Expression): Expression {
  leaveFunction(parser, head.outside);
  capOperators(parser, COMMA);
  return b.arrow(head.parameters, body, head.async ? ASYNC : b.PLAIN_FUNCTION, head.start, parser.previousEnd);
}

interface Doubt {
  readonly group: Group;
  readonly items: readonly Argument[];
  readonly colon: number;
  readonly bodyStart: number;
}

/**
 * In `a ? (b) : c => d`, `(b): c => d` is an arrow function with a return type only if another colon follows it.
 * The body is the same either way, so it is read once, and only the head is read again.
 */
function openDoubtfulArrow(parser: Parser, group: Group, items: readonly Argument[], colon: number): Step {
  const arrow = parser.previousEnd;
  next(parser);
  const bodyStart = parser.start;
  moveTo(parser, arrow);
  pushOperator(parser, settleDoubt, COMMA, { group, items, colon, bodyStart }, null);
  return openArrow(parser, [], group.async !== null);
}

function settleDoubt(parser: Parser, frame: Frame<Doubt>, arrow: Expression): Step {
  const { group, items, colon, bodyStart } = frame.held;
  if (arrow.type !== "ArrowFunctionExpression") return arrow;
  if (at(parser, ":")) {
    checkParameterExpressions(parser, group, items);
    return b.arrow(toParameters(parser, items), arrow.body, arrow, arrow.start, arrow.end);
  }
  parser.cover.parsedBody = { start: bodyStart, end: arrow.end, body: arrow.body };
  moveTo(parser, colon);
  return withoutArrow(parser, group, items);
}

/** An operand that starts with `<`: a JSX element, a generic arrow function or a type assertion. */
export function angleBracket(parser: Parser): Step {
  if (!parser.isTypeScript && !parser.hasJsx) {
    fail(parser, 'Expected an expression but found "<", and JSX is not enabled for this file', [
      note('If this is JSX, name the file ".jsx", or give it the "jsx" loader: --loader:.js=jsx'),
    ]);
  }
  const forbidsAmbiguity = !parser.hasJsx && /\.[cm]ts$/.test(parser.log.source.path);
  if (parser.hasJsx || forbidsAmbiguity) {
    const isArrow = parser.isTypeScript && atGenericArrow(parser);
    if (!isArrow && parser.hasJsx) return suspend(parser, jsxElement(parser));
    if (!isArrow) {
      fail(parser, 'This "<" could be mistaken for JSX, so ".mts" and ".cts" files do not allow it', [
        note('Write "value as T" for a type assertion, and "<T,>() => {}" for a generic arrow function.'),
      ]);
    }
  }
  // Without an arrow, `<T>(a)` is an assertion, which leaves `(a)` as well.
  if (tryTypeParameters(parser)) return openGroup(parser, null);
  skipTypeAssertion(parser);
  return pushOperator(parser, finishTypeAssertion, UNARY, null, null);
}

function finishTypeAssertion(parser: Parser, _frame: Frame, node: Expression): Step {
  return parser.cover.lastCast = node;
}
