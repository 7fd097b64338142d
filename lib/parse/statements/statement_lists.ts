// Lists of statements: a file, a block, a function's body.
import * as b from "../../ast/builders.ts";
import type { BlockStatement, Parameter, Statement } from "../../ast/nodes.ts";
import { at, expect } from "../scan/cursor.ts";
import { expected, fail } from "../scan/errors.ts";
import { next } from "../scan/scanner.ts";
import { addItem, type Parser, type Rule, takeItems } from "../state.ts";
import { type Place, statement } from "./statements.ts";
import { becomeStrict } from "../strict.ts";

/** Stands for a statement that only describes types. Lists leave it out. */
export const DROPPED: Statement = Object.freeze(b.emptyStatement());

/** What a directive prologue applies to. */
interface Prologue {
  readonly start: number;
  readonly parameters: readonly Parameter[];
}

export function block(parser: Parser): Rule<BlockStatement> {
  return statementList(parser, "block", null);
}

/** `start` is that of the function, all of which a "use strict" applies to. */
export function functionBody(parser: Parser, start: number, parameters: readonly Parameter[]): Rule<BlockStatement> {
  return statementList(parser, "block", { start, parameters });
}

/** Reads the statements between braces, or those of the whole file. */
export function* statementList(parser: Parser, place: Place, prologue: Prologue | null): Rule<BlockStatement> {
  const start = parser.start;
  const base = parser.itemCount;
  const closer = place === "file" ? "end of file" : "}";
  if (place !== "file") expect(parser, "{");
  // The file and its namespaces come with their scopes.
  const names = place === "block" ? parser.types.names : null;
  const outerScope = names?.open(start, prologue?.start);
  while (parser.token !== closer) {
    if (parser.token === "end of file") {
      expected(parser, '"}"', [parser.log.note({ start, end: start + 1 }, 'This "{" is still open:')], "}");
    }
    if (!at(parser, "string")) prologue = null;
    let node = statement(parser, place) ?? (yield parser.pending);
    if (prologue !== null) {
      const directive = asDirective(parser, node, prologue);
      if (directive === null) prologue = null;
      else node = directive;
    }
    if (node !== DROPPED) addItem(parser, node);
  }
  next(parser);
  names?.close(outerScope!, parser.previousEnd);
  return b.block(takeItems(parser, base), start, parser.previousEnd);
}

function asDirective(parser: Parser, node: Statement, prologue: Prologue): Statement | null {
  if (node.type !== "ExpressionStatement" || node.expression.type !== "Literal") return null;
  if (node.expression === parser.cover.lastCast) return null;
  const directive = node.expression.raw.slice(1, -1);
  if (directive === "use strict") {
    const complex = prologue.parameters.find((parameter) =>
      (parameter.type === "TSParameterProperty" ? parameter.parameter : parameter).type !== "Identifier"
    );
    if (complex !== undefined) {
      fail(node.expression, '"use strict" cannot be used in a function whose parameters are not all plain names', [
        parser.log.note(complex, "This parameter is not a plain name:"),
      ]);
    }
    becomeStrict(parser, prologue.start, node.expression);
  }
  return b.expressionStatement(node.expression, node.start, node.end, directive);
}
