import type * as ast from "../ast/nodes.ts";
import { printBodyStatements, printBraces } from "./blocks.ts";
import { printAnnotation } from "./calls.ts";
import { ASSIGNMENT, bindsLooser, SEQUENCE } from "./context.ts";
import { enter } from "./operators.ts";
import type { Printer } from "./printer.ts";

const NO_SIDE_EFFECTS = "/* @__NO_SIDE_EFFECTS__ */ ";

/** Whether `function` or `class` here would start a declaration. */
export function wouldDeclare({ writer }: Printer): boolean {
  const { start } = writer;
  return start === "statement" || start === "default-export";
}

function printParameters(printer: Printer, parameters: readonly ast.Parameter[]): void {
  printer.text("(");
  for (let index = 0; index < parameters.length; index++) {
    if (index > 0) printer.comma();
    printer.node(parameters[index], ASSIGNMENT);
  }
  printer.text(")");
}

/** The parameters and the body. */
export function printCallable(printer: Printer, node: ast.FunctionDeclaration | ast.FunctionExpression): void {
  printParameters(printer, node.params);
  printer.space();
  printBraces(printer, node.body, node.body.body, printBodyStatements);
}

export function printFunction(printer: Printer, node: ast.FunctionDeclaration | ast.FunctionExpression): void {
  const wraps = node.type === "FunctionExpression" && wouldDeclare(printer);
  if (wraps) printer.text("(");
  if (node.noSideEffects && !printer.style.isCompact) printAnnotation(printer, NO_SIDE_EFFECTS);
  printer.word(node.async ? "async function" : "function", node.start);
  if (node.generator) printer.text("*");
  if (node.id !== null || node.generator) printer.space();
  if (node.id !== null) printer.node(node.id, SEQUENCE);
  printCallable(printer, node);
  if (wraps) printer.text(")");
}

export function printArrow(printer: Printer, node: ast.ArrowFunctionExpression, context: number): void {
  const { params, body } = node;
  const { isCompact } = printer.style;
  const wraps = bindsLooser(ASSIGNMENT, context);
  const flags = enter(printer, wraps, context);
  if (node.noSideEffects && !isCompact) printAnnotation(printer, NO_SIDE_EFFECTS);
  if (node.async) printer.keyword("async", node.start);
  else printer.writer.output.mark(node.start);
  if (isCompact && params.length === 1 && params[0].type === "Identifier") printer.node(params[0], ASSIGNMENT);
  else printParameters(printer, params);
  printer.infix("=>");
  if (body.type === "BlockStatement") {
    printBraces(printer, body, body.body, printBodyStatements);
  } else {
    printer.begin("arrow-body");
    printer.node(body, ASSIGNMENT | flags);
  }
  if (wraps) printer.text(")");
}
