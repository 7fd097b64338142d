import type * as ast from "../ast/nodes.ts";
import { printBlock, printBraces, printList } from "./blocks.ts";
import { printWrapped } from "./calls.ts";
import { AFTER_PROLOGUE, ASSIGNMENT, LEFT_HAND_SIDE, LISTED, NO_IN, SEQUENCE } from "./context.ts";
import { writeLabel } from "./identifiers.ts";
import { nameOf } from "./names/names.ts";
import type { Printer } from "./printer.ts";
import { writeUnbrokenString } from "./strings.ts";

export function printExpressionStatement(printer: Printer, node: ast.ExpressionStatement, context: number): void {
  const { expression, directive } = node;
  const { writer } = printer;
  if (directive !== undefined) {
    const value = expression.type === "Literal" ? String(expression.value) : directive;
    // "use\x20strict" is a directive, but not that one.
    if (value === "use strict" && directive !== value) writer.token('"use\\x20strict"', node.start);
    else writeUnbrokenString(writer, value, node.start);
  } else if (
    (context & AFTER_PROLOGUE) !== 0 && expression.type === "Literal" && typeof expression.value === "string"
  ) {
    printWrapped(printer, expression);
  } else {
    writer.output.mark(node.start);
    writer.begin("statement");
    printer.node(expression, SEQUENCE);
  }
  printer.endStatement();
}

/** A declaration without its semicolon. `flags` apply to its initializers. */
export function printVariables(printer: Printer, node: ast.VariableDeclaration, flags: number): void {
  const { declarations } = node;
  printer.keyword(node.kind, node.start);
  for (let index = 0; index < declarations.length; index++) {
    if (index > 0) printer.comma();
    printDeclarator(printer, declarations[index], flags);
  }
}

export function printDeclarator(printer: Printer, { id, init }: ast.VariableDeclarator, flags: number): void {
  printer.node(id, ASSIGNMENT);
  if (init === null) return;
  printer.infix("=");
  printer.node(init, ASSIGNMENT | flags);
}

export function printExit(printer: Printer, keyword: string, node: ast.ReturnStatement | ast.ThrowStatement): void {
  printer.word(keyword, node.start);
  if (node.argument !== null) {
    printer.space();
    printer.node(node.argument, SEQUENCE);
  }
  printer.endStatement();
}

export function printJump(printer: Printer, keyword: string, node: ast.BreakStatement | ast.ContinueStatement): void {
  printer.word(keyword, node.start);
  if (node.label !== null) writeLabel(printer.writer, printer.job.names, node.label);
  printer.endStatement();
}

export function printLabeled(printer: Printer, node: ast.LabeledStatement): void {
  const { names } = printer.job;
  names.labels.enter([node.label.name]);
  writeLabel(printer.writer, names, node.label);
  printer.text(":");
  printNested(printer, node.body);
  printer.later(() => names.labels.leave(1));
}

/** The body of a statement, on the same line as its head. */
function printNested(printer: Printer, body: ast.Statement): void {
  if (body.type !== "EmptyStatement") printer.space();
  printer.node(body, SEQUENCE);
}

function printHead(printer: Printer, keyword: string, node: ast.Span, expression: ast.Expression): void {
  printer.keyword(keyword, node.start);
  printWrapped(printer, expression);
}

/** Whether an `else` after `statement` would attach to an `if` at its end. */
function takesElse(statement: ast.Statement): boolean {
  for (let node = statement;;) {
    switch (node.type) {
      case "IfStatement":
        if (node.alternate === null) return true;
        node = node.alternate;
        break;
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
      case "WhileStatement":
      case "WithStatement":
      case "LabeledStatement":
        node = node.body;
        break;
      default:
        return false;
    }
  }
}

export function printIf(printer: Printer, node: ast.IfStatement): void {
  const { consequent, alternate } = node;
  printHead(printer, "if", node, node.test);
  if (alternate === null) return printNested(printer, consequent);
  const needsBraces = takesElse(consequent);
  if (needsBraces) {
    printer.space();
    printer.open("{", -1);
    printer.node(consequent, LISTED);
    printer.close("}", -1);
  } else {
    printNested(printer, consequent);
  }
  if (needsBraces || consequent.type === "BlockStatement") printer.space();
  else printer.line();
  printer.word("else");
  printNested(printer, alternate);
}

export function printWhile(printer: Printer, node: ast.WhileStatement): void {
  printHead(printer, "while", node, node.test);
  printNested(printer, node.body);
}

export function printWith(printer: Printer, node: ast.WithStatement): void {
  printHead(printer, "with", node, node.object);
  printNested(printer, node.body);
}

export function printDoWhile(printer: Printer, node: ast.DoWhileStatement): void {
  printer.word("do", node.start);
  printNested(printer, node.body);
  if (node.body.type === "BlockStatement") printer.space();
  else printer.line();
  printer.keyword("while");
  printWrapped(printer, node.test);
  printer.endStatement();
}

function printLoopStart(printer: Printer, start: ast.Node, context: number): void {
  printer.begin("loop-head");
  if (start.type === "VariableDeclaration") printVariables(printer, start, NO_IN);
  else printer.node(start, context);
}

function printClause(printer: Printer, clause: ast.Expression | null): void {
  printer.text(";");
  if (clause === null) return;
  printer.space();
  printer.node(clause, SEQUENCE);
}

export function printFor(printer: Printer, node: ast.ForStatement): void {
  printer.keyword("for", node.start);
  printer.text("(");
  if (node.init !== null) printLoopStart(printer, node.init, SEQUENCE | NO_IN);
  printClause(printer, node.test);
  printClause(printer, node.update);
  printer.text(")");
  printNested(printer, node.body);
}

export function printForEach(printer: Printer, node: ast.ForInStatement | ast.ForOfStatement): void {
  const { left } = node;
  const isOf = node.type === "ForOfStatement";
  printer.keyword(isOf && node.await ? "for await" : "for", node.start);
  printer.text("(");
  // `for (async of` could be the start of an arrow function.
  if (isOf && left.type === "Identifier" && nameOf(printer.job.names, left) === "async") printWrapped(printer, left);
  else printLoopStart(printer, left, LEFT_HAND_SIDE);
  printer.space();
  printer.keyword(isOf ? "of" : "in");
  printer.node(node.right, isOf ? ASSIGNMENT : SEQUENCE);
  printer.text(")");
  printNested(printer, node.body);
}

export function printSwitch(printer: Printer, node: ast.SwitchStatement): void {
  printHead(printer, "switch", node, node.discriminant);
  printer.space();
  printBraces(printer, { start: -1, end: node.end }, node.cases, printList);
}

export function printCase(printer: Printer, { test, consequent, start }: ast.SwitchCase): void {
  if (test === null) {
    printer.word("default", start);
  } else {
    printer.keyword("case", start);
    printer.node(test, SEQUENCE);
  }
  printer.text(":");
  if (consequent.length === 1 && consequent[0].type === "BlockStatement") return printNested(printer, consequent[0]);
  printer.open("", -1);
  printList(printer, consequent);
  printer.close("", -1);
}

export function printTry(printer: Printer, { block, handler, finalizer, start }: ast.TryStatement): void {
  printer.keyword("try", start);
  printBlock(printer, block);
  if (handler !== null) {
    printer.space();
    printer.keyword("catch", handler.start);
    if (handler.param !== null) {
      printWrapped(printer, handler.param);
      printer.space();
    }
    printBlock(printer, handler.body);
  }
  if (finalizer !== null) {
    printer.space();
    printer.keyword("finally");
    printBlock(printer, finalizer);
  }
}
