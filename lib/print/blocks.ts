// Lists of statements.
import { prologueLength } from "../ast/directives.ts";
import type * as ast from "../ast/nodes.ts";
import { AFTER_PROLOGUE, LISTED } from "./context.ts";
import type { Printer } from "./printer.ts";

/** The statements of a program or a function, which may start with directives. */
export function printBodyStatements(printer: Printer, statements: readonly ast.Statement[]): void {
  const afterPrologue = prologueLength(statements);
  for (let index = 0; index < statements.length; index++) {
    printer.branch(statements[index], index === afterPrologue ? LISTED | AFTER_PROLOGUE : LISTED);
  }
}

export function printList(printer: Printer, items: readonly ast.Node[]): void {
  for (let index = 0; index < items.length; index++) printer.branch(items[index], LISTED);
}

/** Prints braces around what `printItems` prints, and any legal comments that stood last between them. */
export function printBraces<Item>(
  printer: Printer,
  node: ast.Span,
  items: readonly Item[],
  printItems: (printer: Printer, items: readonly Item[]) => void,
): void {
  const { comments } = printer.job;
  const hasComments = comments.hasLegalInside(node);
  if (items.length === 0 && !hasComments) {
    printer.text("{", node.start);
    printer.text("}", node.end - 1);
    return;
  }
  printer.open("{", node.start);
  printItems(printer, items);
  if (hasComments) printer.later(() => comments.writeLegalBefore(printer.writer, node.end));
  printer.close("}", node.end - 1);
}

export function printBlock(printer: Printer, node: ast.BlockStatement | ast.StaticBlock): void {
  printBraces(printer, node, node.body, printList);
}
