// Picks the rule for a statement, and reads the statements that hold no other.
import * as b from "../../ast/builders.ts";
import type { Decorator, Expression, Statement } from "../../ast/nodes.ts";
import { classDeclaration } from "../classes/classes.ts";
import {
  ifStatement,
  jumpStatement,
  labeledStatement,
  switchStatement,
  tryStatement,
  withStatement,
} from "./control.ts";
import { decoratorList } from "../classes/decorators.ts";
import { exportDeclaration } from "./exports.ts";
import { expression } from "../expressions/expressions.ts";
import { functionDeclaration } from "../functions.ts";
import { importDeclaration } from "./imports.ts";
import { doWhileStatement, forStatement, whileStatement } from "./loops.ts";
import { at, atStatementEnd, has, isFollowedBy, peek, semicolon } from "../scan/cursor.ts";
import { expected, fail, warn } from "../scan/errors.ts";
import { next } from "../scan/scanner.ts";
import { STARTS_EXPRESSION } from "../scan/tokens.ts";
import { defer, IN_FUNCTION, IN_NAMESPACE, IN_STATIC_BLOCK, inContext, type Parser, type Rule } from "../state.ts";
import { block, DROPPED } from "./statement_lists.ts";
import { sloppySpelling } from "../strict.ts";
import { ambientDeclaration, atTypeScriptDeclaration, typeScriptDeclaration } from "../typescript/declarations.ts";
import { variableDeclaration, variableKindAt } from "./variables.ts";

/**
 * Where a statement stands. The first four are lists, which may hold declarations. "body" is the body of a loop or a
 * `with`, or that of a label that is not in a list.
 */
export type Place = "file" | "namespace" | "block" | "case" | "if" | "label" | "body";

export function isList(place: Place): boolean {
  return place !== "if" && place !== "label" && place !== "body";
}

/** Reads a statement. Gives null as `expression` does, with the rule that finishes it in `parser.pending`. */
export function statement(parser: Parser, place: Place): Statement | null {
  switch (parser.token) {
    case "identifier":
    case "this":
      return expressionStatement(parser, place);
    case "return":
      return returnStatement(parser, place);
    case "if":
      return defer(parser, ifStatement(parser));
    case "{":
      return defer(parser, block(parser));
    case "const":
      checkDeclarationPlace(parser, place);
      if (parser.isTypeScript && peek(parser) === "enum") return typeScriptDeclaration(parser, place);
      return variableDeclaration(parser, "const", false);
    case "var":
      return variableDeclaration(parser, "var", false);
    case "function":
      checkFunctionPlace(parser, place);
      return defer(parser, functionDeclaration(parser, true));
    case "let":
    case "using":
    case "await":
      return declarationOrExpression(parser, place);
    case "for":
      return defer(parser, forStatement(parser));
    case "break":
    case "continue":
      return jumpStatement(parser);
    default:
      return rareStatement(parser, place);
  }
}

function rareStatement(parser: Parser, place: Place): Statement | null {
  const start = parser.start;
  switch (parser.token) {
    case "export":
      return defer(parser, exportDeclaration(parser, place, b.NONE));
    case "import": {
      const following = peek(parser);
      return following === "(" || following === "."
        ? expressionStatement(parser, place)
        : importDeclaration(parser, place);
    }
    case "while":
      return defer(parser, whileStatement(parser));
    case "do":
      return defer(parser, doWhileStatement(parser));
    case "switch":
      return defer(parser, switchStatement(parser));
    case "try":
      return defer(parser, tryStatement(parser));
    case "with":
      return defer(parser, withStatement(parser));
    case "throw":
      next(parser);
      if (parser.newlineBefore) expected(parser, 'an expression on the same line as "throw"');
      return afterExpression(parser, start, finishThrow);
    case "class":
      checkDeclarationPlace(parser, place);
      return defer(parser, classDeclaration(parser, "declaration", b.NONE));
    case "@":
      checkDeclarationPlace(parser, place);
      return defer(parser, decoratedStatement(parser, place));
    case "async":
      if (!isFollowedBy(parser, "function")) return expressionStatement(parser, place);
      checkDeclarationPlace(parser, place);
      return defer(parser, functionDeclaration(parser, true));
    case ";":
      next(parser);
      return b.emptyStatement(start, parser.previousEnd);
    case "debugger":
      next(parser);
      semicolon(parser);
      parser.features.add("debugger");
      return b.debuggerStatement(start, parser.previousEnd);
    default:
      if (parser.isTypeScript && atTypeScriptDeclaration(parser)) return typeScriptDeclaration(parser, place);
      if (!has(parser, STARTS_EXPRESSION)) expected(parser, "a statement");
      return expressionStatement(parser, place);
  }
}

export function checkDeclarationPlace(parser: Parser, place: Place): void {
  if (!isList(place)) fail(parser, "This declaration needs braces around it");
}

function checkFunctionPlace(parser: Parser, place: Place): void {
  if (isList(place)) return;
  if (place === "body" || peek(parser) === "*") checkDeclarationPlace(parser, place);
  sloppySpelling(parser, parser, `A function declaration as the body of ${place === "if" ? 'an "if"' : "a label"}`);
}

/** `let`, `using` and `await` start a declaration or an expression, by what follows. */
function declarationOrExpression(parser: Parser, place: Place): Statement | null {
  const kind = variableKindAt(parser);
  // Where no declaration may stand, `let` at the end of a line is a variable.
  const isName = kind === "let" && !isList(place) && peek(parser) !== "[" && parser.peekedNewline;
  if (kind === null || isName) return expressionStatement(parser, place);
  checkDeclarationPlace(parser, place);
  if (kind !== "let" && place === "case") fail(parser, `"${kind}" needs braces around it in a "switch"`);
  return variableDeclaration(parser, kind, false);
}

function* decoratedStatement(parser: Parser, place: Place): Rule<Statement> {
  const decorators = (yield decoratorList(parser)) as Decorator[];
  if (at(parser, "export")) return yield exportDeclaration(parser, place, decorators);
  if (parser.isTypeScript && at(parser, "declare")) {
    yield ambientDeclaration(parser, place, false);
    return DROPPED;
  }
  return yield classDeclaration(parser, "declaration", decorators);
}

type Finish = (parser: Parser, start: number, node: Expression) => Statement;

/** Reads an expression, then finishes the statement that started at `start`. */
function afterExpression(parser: Parser, start: number, finish: Finish): Statement | null {
  const node = expression(parser);
  return node === null
    ? defer(parser, finishLater(parser, parser.pending, start, finish))
    : finish(parser, start, node);
}

function* finishLater(parser: Parser, rule: Rule<unknown>, start: number, finish: Finish): Rule<Statement> {
  return finish(parser, start, yield rule);
}

function expressionStatement(parser: Parser, place: Place): Statement | null {
  const start = parser.start;
  const node = expression(parser);
  if (node === null) return defer(parser, finishLater(parser, parser.pending, start, finishExpressionStatement));
  if (parser.token === ":" && node.type === "Identifier" && node.start === start && node.end === parser.previousEnd) {
    return defer(parser, labeledStatement(parser, b.name(node.name, start, node.end), place));
  }
  return finishExpressionStatement(parser, start, node);
}

function finishExpressionStatement(parser: Parser, start: number, node: Expression): Statement {
  semicolon(parser);
  return b.expressionStatement(node, start, parser.previousEnd);
}

function returnStatement(parser: Parser, place: Place): Statement | null {
  const { start, end } = parser;
  if (!inContext(parser, IN_FUNCTION)) {
    if (inContext(parser, IN_STATIC_BLOCK | IN_NAMESPACE)) fail(parser, '"return" can only be used in a function');
    parser.evidence.topLevelReturn ??= { start, end };
    parser.features.add("top-level-return");
  }
  next(parser);
  if (!atStatementEnd(parser)) return afterExpression(parser, start, finishReturn);
  if (isList(place) && has(parser, STARTS_EXPRESSION) && !atDeclarationWord(parser)) {
    warn(
      parser,
      "semicolon-after-return",
      { start, end },
      'The line break ends this "return", so the next line never runs',
    );
  }
  semicolon(parser);
  return b.returnStatement(null, start, parser.previousEnd);
}

function atDeclarationWord({ token }: Parser): boolean {
  return token === "function" || token === "class" || token === "let" || token === "async" || token === "{";
}

function finishReturn(parser: Parser, start: number, argument: Expression): Statement {
  semicolon(parser);
  return b.returnStatement(argument, start, parser.previousEnd);
}

function finishThrow(parser: Parser, start: number, argument: Expression): Statement {
  semicolon(parser);
  return b.throwStatement(argument, start, parser.previousEnd);
}
