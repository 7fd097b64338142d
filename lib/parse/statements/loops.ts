import * as b from "../../ast/builders.ts";
import type { Expression, Pattern, Statement, VariableDeclaration, VariableKind } from "../../ast/nodes.ts";
import { openHead } from "./control.ts";
import { expression, expressionAbove, singleExpression } from "../expressions/expressions.ts";
import { NO_IN } from "../expressions/frames.ts";
import { recordAwait } from "../expressions/operands.ts";
import { checkSimpleTarget, toPattern } from "../expressions/patterns.ts";
import { at, eat, expect, missing, moveTo, peek } from "../scan/cursor.ts";
import { fail } from "../scan/errors.ts";
import { next } from "../scan/scanner.ts";
import { LOWEST } from "../scan/tokens.ts";
import { CAN_BREAK, CAN_CONTINUE, type Parser, type Rule } from "../state.ts";
import { statement } from "./statements.ts";
import { sloppyOnly } from "../strict.ts";
import { checkInitializers, variableDeclaration, variableKindAt } from "./variables.ts";

/** Allows `break` and `continue`, and gives the context to restore. No expression in a loop's head can hold either. */
function enterLoop(parser: Parser): number {
  const context = parser.context;
  parser.context |= CAN_BREAK | CAN_CONTINUE;
  return context;
}

export function* whileStatement(parser: Parser): Rule<Statement> {
  const context = enterLoop(parser);
  const start = openHead(parser);
  const test = expression(parser) ?? (yield parser.pending);
  expect(parser, ")");
  const body = statement(parser, "body") ?? (yield parser.pending);
  parser.context = context;
  return b.whileStatement(test, body, start, parser.previousEnd);
}

export function* doWhileStatement(parser: Parser): Rule<Statement> {
  const context = enterLoop(parser);
  const start = parser.start;
  next(parser);
  const body = statement(parser, "body") ?? (yield parser.pending);
  parser.context = context;
  if (!at(parser, "while")) missing(parser, "while");
  openHead(parser);
  const test = expression(parser) ?? (yield parser.pending);
  expect(parser, ")");
  eat(parser, ";");
  return b.doWhileStatement(body, test, start, parser.previousEnd);
}

export function* forStatement(parser: Parser): Rule<Statement> {
  const context = enterLoop(parser);
  const start = parser.start;
  next(parser);
  const isAwait = at(parser, "await");
  if (isAwait) {
    recordAwait(parser);
    parser.features.add("for-await");
    next(parser);
  }
  expect(parser, "(");
  const firstToken = parser.token;
  const kind = headKind(parser);
  let init: VariableDeclaration | Expression | null = null;
  if (kind !== null) init = variableDeclaration(parser, kind, true) ?? (yield parser.pending);
  else if (!at(parser, ";")) init = expressionAbove(parser, LOWEST, NO_IN) ?? (yield parser.pending);
  if (isAwait && !at(parser, "of")) missing(parser, "of");

  if (init !== null && (at(parser, "of") || at(parser, "in"))) {
    const isOf = at(parser, "of");
    if (isOf) parser.features.add("for-of");
    const isBareAsync = firstToken === "async" && init.type === "Identifier" && !isAwait;
    if (isOf && kind === null && (firstToken === "let" || isBareAsync)) {
      fail(init, `The target of "for...of" needs parentheses to start with "${firstToken}"`);
    }
    const left = loopTarget(parser, init, isOf ? "of" : "in");
    next(parser);
    const right = (isOf ? singleExpression(parser) : expression(parser)) ?? (yield parser.pending);
    expect(parser, ")");
    const body = statement(parser, "body") ?? (yield parser.pending);
    parser.context = context;
    return isOf
      ? b.forOfStatement(left, right, body, isAwait, start, parser.previousEnd)
      : b.forInStatement(left, right, body, start, parser.previousEnd);
  }

  if (init?.type === "VariableDeclaration") checkInitializers(parser, init);
  expect(parser, ";");
  const test = at(parser, ";") ? null : expression(parser) ?? (yield parser.pending);
  expect(parser, ";");
  const update = at(parser, ")") ? null : expression(parser) ?? (yield parser.pending);
  expect(parser, ")");
  const body = statement(parser, "body") ?? (yield parser.pending);
  parser.context = context;
  return b.forStatement(init, test, update, body, start, parser.previousEnd);
}

function headKind(parser: Parser): VariableKind | null {
  const kind = variableKindAt(parser);
  if (kind !== "using" || peek(parser) !== "of") return kind;
  // `for (using of a)` assigns to a variable named `using`, and `for (using of = a;;)` declares one named `of`.
  const mark = parser.previousEnd;
  next(parser);
  const following = peek(parser);
  moveTo(parser, mark);
  return following === "=" || following === ":" ? kind : null;
}

function loopTarget(
  parser: Parser,
  init: VariableDeclaration | Expression,
  operator: "in" | "of",
): VariableDeclaration | Pattern {
  if (init.type === "ArrayExpression" || init.type === "ObjectExpression") return toPattern(parser, init);
  if (init.type !== "VariableDeclaration") {
    checkSimpleTarget(parser, init, operator);
    return init as Pattern;
  }
  const [first, second] = init.declarations;
  if (second !== undefined) fail(second, `A "for...${operator}" loop can declare only one variable or pattern`);
  if (operator === "in" && init.kind.endsWith("using")) fail(init, `A "for...in" loop cannot have "${init.kind}"`);
  if (first.init !== null) {
    if (operator === "of" || init.kind !== "var" || first.id.type !== "Identifier") {
      fail(first.init, `The variable of a "for...${operator}" loop cannot have an initial value`);
    }
    sloppyOnly(parser, first.init, 'An initial value in a "for...in" loop');
  }
  return init;
}
