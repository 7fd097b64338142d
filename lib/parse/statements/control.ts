// Statements that branch or jump.
import * as b from "../../ast/builders.ts";
import { RESERVED_WORDS } from "../../ast/identifiers.ts";
import type {
  BlockStatement,
  CatchClause,
  Expression,
  Identifier,
  Pattern,
  Statement,
  SwitchCase,
} from "../../ast/nodes.ts";
import { expression, expressionAbove } from "../expressions/expressions.ts";
import { BEFORE_COLON } from "../expressions/frames.ts";
import { variableName } from "../expressions/names.ts";
import { bindingTarget } from "../expressions/patterns.ts";
import { at, atStatementEnd, eat, expect, semicolon } from "../scan/cursor.ts";
import { expected, fail, failAt } from "../scan/errors.ts";
import { next } from "../scan/scanner.ts";
import { LOWEST } from "../scan/tokens.ts";
import { addItem, CAN_BREAK, CAN_CONTINUE, inContext, type Parser, type Rule, takeItems } from "../state.ts";
import { block, DROPPED } from "./statement_lists.ts";
import { isList, type Place, statement } from "./statements.ts";
import { scriptOnly, sloppyOnly } from "../strict.ts";
import { skipAnnotation } from "../typescript/types/skip.ts";

/** Passes a keyword and the parenthesis after it, and gives the keyword's start. */
export function openHead(parser: Parser): number {
  const start = parser.start;
  next(parser);
  expect(parser, "(");
  return start;
}

export function* ifStatement(parser: Parser): Rule<Statement> {
  const start = openHead(parser);
  const test = expression(parser) ?? (yield parser.pending);
  expect(parser, ")");
  const consequent = statement(parser, "if") ?? (yield parser.pending);
  const alternate = eat(parser, "else") ? statement(parser, "if") ?? (yield parser.pending) : null;
  return b.ifStatement(test, consequent, alternate, start, parser.previousEnd);
}

export function* withStatement(parser: Parser): Rule<Statement> {
  sloppyOnly(parser, parser, 'A "with" statement');
  const start = openHead(parser);
  const object = expression(parser) ?? (yield parser.pending);
  expect(parser, ")");
  const body = statement(parser, "body") ?? (yield parser.pending);
  return b.withStatement(object, body, start, parser.previousEnd);
}

export function* switchStatement(parser: Parser): Rule<Statement> {
  const start = openHead(parser);
  const discriminant = expression(parser) ?? (yield parser.pending);
  expect(parser, ")");
  expect(parser, "{");
  const context = parser.context;
  parser.context |= CAN_BREAK;
  const casesBase = parser.itemCount;
  let hasDefault = false;
  while (!eat(parser, "}")) {
    const caseStart = parser.start;
    let test: Expression | null = null;
    if (eat(parser, "case")) {
      test = expressionAbove(parser, LOWEST, BEFORE_COLON) ?? (yield parser.pending);
    } else {
      if (!at(parser, "default")) expected(parser, '"case", "default" or "}"');
      if (hasDefault) fail(parser, 'A "switch" can have only one "default"');
      hasDefault = true;
      next(parser);
    }
    expect(parser, ":");
    const base = parser.itemCount;
    while (!at(parser, "case") && !at(parser, "default") && !at(parser, "}")) {
      const node = statement(parser, "case") ?? (yield parser.pending);
      if (node !== DROPPED) addItem(parser, node);
    }
    addItem(parser, b.switchCase(test, takeItems(parser, base), caseStart, parser.previousEnd));
  }
  parser.context = context;
  return b.switchStatement(discriminant, takeItems<SwitchCase>(parser, casesBase), start, parser.previousEnd);
}

export function* tryStatement(parser: Parser): Rule<Statement> {
  const start = parser.start;
  next(parser);
  const body = (yield block(parser)) as BlockStatement;
  if (!at(parser, "catch") && !at(parser, "finally")) expected(parser, '"catch" or "finally"');
  const handler = at(parser, "catch") ? (yield catchClause(parser)) as CatchClause : null;
  const finalizer = eat(parser, "finally") ? (yield block(parser)) as BlockStatement : null;
  return b.tryStatement(body, handler, finalizer, start, parser.previousEnd);
}

function* catchClause(parser: Parser): Rule<CatchClause> {
  const start = parser.start;
  next(parser);
  let parameter: Pattern | null = null;
  if (eat(parser, "(")) {
    parameter = bindingTarget(parser) ?? (yield parser.pending);
    if (parser.isTypeScript) skipAnnotation(parser);
    expect(parser, ")");
  } else {
    parser.features.add("optional-catch-binding");
  }
  const body = (yield block(parser)) as BlockStatement;
  return b.catchClause(parameter, body, start, body.end);
}

/** Reads from the colon on. */
export function* labeledStatement(parser: Parser, name: Identifier, place: Place): Rule<Statement> {
  const labels = parser.labels ??= new Map();
  const earlier = labels.get(name.name);
  if (earlier !== undefined) {
    fail(name, `The label "${name.name}" is already in use`, [parser.log.note(earlier, "It is first used here:")]);
  }
  next(parser);
  parser.features.add("label");
  // Unlike a variable, a label keeps its name in the output.
  const isReserved = RESERVED_WORDS.has(name.name) && !["await", "eval", "arguments"].includes(name.name);
  if (name.name === "await") scriptOnly(parser, name, 'The word "await" as a label');
  if (isReserved) sloppyOnly(parser, name, `The reserved word "${name.name}" as a label`);
  // In `a: b: for (;;) {}` both labels name the loop.
  const outer = parser.lastLabel?.target;
  const target = outer?.start === name.start ? outer : { start: 0, isLoop: false };
  target.start = parser.start;
  target.isLoop = at(parser, "for") || at(parser, "while") || at(parser, "do");
  labels.set(name.name, parser.lastLabel = { start: name.start, end: name.end, target });
  const body = statement(parser, isList(place) || place === "label" ? "label" : "body") ?? (yield parser.pending);
  labels.delete(name.name);
  return b.labeledStatement(name, body, name.start, parser.previousEnd);
}

/** `break` and `continue` */
export function jumpStatement(parser: Parser): Statement {
  const { start, end } = parser;
  const isBreak = at(parser, "break");
  next(parser);
  let name: Identifier | null = null;
  if (!atStatementEnd(parser)) {
    const word = variableName(parser);
    name = b.name(word.name, word.start, word.end);
    const label = parser.labels?.get(name.name);
    if (label === undefined) fail(name, `No statement around this one has the label "${name.name}"`);
    if (!isBreak && !label.target.isLoop) fail(name, `"continue" needs a loop, and "${name.name}" does not label one`);
  } else if (!inContext(parser, isBreak ? CAN_BREAK : CAN_CONTINUE)) {
    failAt(
      start,
      end,
      isBreak ? '"break" can only be used in a loop or a "switch"' : '"continue" can only be used in a loop',
    );
  }
  semicolon(parser);
  return (isBreak ? b.breakStatement : b.continueStatement)(name, start, parser.previousEnd);
}
