import type * as ast from "../ast/nodes.ts";
import { printBlock, printBraces, printList } from "./blocks.ts";
import { printWrapped } from "./calls.ts";
import { ASSIGNMENT, LEFT_HAND_SIDE, SEQUENCE } from "./context.ts";
import { wouldDeclare } from "./functions.ts";
import { isWritable } from "./identifiers.ts";
import { printKey, printMethod } from "./objects.ts";
import type { Printer } from "./printer.ts";

type Member = ast.MethodDefinition | ast.PropertyDefinition | ast.AccessorProperty;

/** Whether the grammar allows `expression` after `@`: a dotted name, perhaps called. */
function isSimpleDecorator(printer: Printer, expression: ast.Expression): boolean {
  const isCall = expression.type === "CallExpression" && (!expression.pure || printer.style.isCompact);
  let node: ast.Node = isCall ? expression.callee : expression;
  while (node.type === "MemberExpression" && !node.computed) {
    if (!isWritable(printer.writer, (node.property as ast.Identifier).name)) return false;
    node = node.object;
  }
  return node.type === "Identifier";
}

/** Whether the source has a line break right after `offset`. */
function endsLine(printer: Printer, offset: number): boolean {
  const next = printer.job.snapshot.source.text[offset];
  return next === "\n" || next === "\r";
}

function printDecorators(printer: Printer, decorators: readonly ast.Decorator[]): void {
  for (const { expression, start, end } of decorators) {
    printer.text("@", start);
    if (isSimpleDecorator(printer, expression)) printer.node(expression, LEFT_HAND_SIDE);
    else printWrapped(printer, expression);
    if (!printer.style.isCompact && endsLine(printer, end)) printer.line();
    else printer.text(" ");
  }
}

export function printClass(printer: Printer, node: ast.ClassNode): void {
  const wraps = node.type === "ClassExpression" && wouldDeclare(printer);
  if (wraps) printer.text("(");
  printDecorators(printer, node.decorators);
  printer.keyword("class", node.start);
  if (node.id !== null) {
    printer.node(node.id, SEQUENCE);
    printer.space();
  }
  if (node.superClass !== null) {
    printer.keyword("extends");
    printer.node(node.superClass, LEFT_HAND_SIDE);
    printer.space();
  }
  printer.node(node.body, SEQUENCE);
  if (wraps) printer.text(")");
}

export function printClassBody(printer: Printer, node: ast.ClassBody): void {
  const { privateNames } = printer.job.names;
  const declared = new Set<string>();
  for (const member of node.body) {
    if (member.type !== "StaticBlock" && member.key.type === "PrivateIdentifier") declared.add(member.key.name);
  }
  privateNames.enter(declared);
  printBraces(printer, node, node.body, printList);
  if (declared.size > 0) printer.later(() => privateNames.leave(declared.size));
}

export function printClassMember(printer: Printer, node: Member): void {
  if (node.decorators.length > 0) {
    printDecorators(printer, node.decorators);
    printer.node({ ...node, decorators: [], start: node.key.start }, SEQUENCE);
    return;
  }
  if (node.static) printer.keyword("static", node.start);
  if (node.type === "MethodDefinition") return printMethod(printer, node);
  if (node.type === "AccessorProperty") printer.keyword("accessor", node.start);
  printKey(printer, node.key, node.computed);
  if (node.value !== null) {
    printer.infix("=");
    printer.node(node.value, ASSIGNMENT);
  }
  printer.endStatement();
}

export function printStaticBlock(printer: Printer, node: ast.StaticBlock): void {
  printer.keyword("static", node.start);
  printBlock(printer, node);
}
