import type { Node } from "../ast/nodes.ts";
import { refuse } from "../diagnostics/messages.ts";
import { printBlock, printBodyStatements } from "./blocks.ts";
import { printCall, printChain, printImportCall, printMember, printNew } from "./calls.ts";
import { printClass, printClassBody, printClassMember, printStaticBlock } from "./classes.ts";
import { LISTED } from "./context.ts";
import { printArrow, printFunction } from "./functions.ts";
import { writePrivateName, writeVariable } from "./identifiers.ts";
import { printAttribute, printBraced, printElement, printText } from "./jsx.ts";
import { printTaggedTemplate, printTemplate, writeLiteral } from "./literals.ts";
import { printDefaultExport, printExportAll, printImport, printNamedExport } from "./modules.ts";
import { printArray, printDefaulted, printObject, printProperty, printSpread } from "./objects.ts";
import * as operators from "./operators.ts";
import type { Printer } from "./printer.ts";
import * as statements from "./statements.ts";
import { printSite } from "./template/sites.ts";

/** Prints any node. Engines try the cases in turn, so the commonest come first. */
export function printNode(printer: Printer, node: Node, context: number): void {
  if ((context & LISTED) !== 0) {
    const { comments } = printer.job;
    if (comments.hasLegal) comments.writeLegalBefore(printer.writer, node.start);
    printer.writer.line();
  }
  const { holes } = printer.job.names;
  if (holes !== null && holes.hasSites && printSite(printer, holes, node, context)) return;
  switch (node.type) {
    case "Identifier":
      return writeVariable(printer.writer, printer.job.names, node, context);
    case "MemberExpression":
      return printMember(printer, node, context);
    case "Literal":
      return writeLiteral(printer.writer, printer.job.names, node, context);
    case "CallExpression":
      return printCall(printer, node, context);
    case "BinaryExpression":
    case "LogicalExpression":
      return operators.printBinary(printer, node, context);
    case "ExpressionStatement":
      return statements.printExpressionStatement(printer, node, context);
    case "AssignmentExpression":
      return operators.printAssignment(printer, node, context);
    case "ThisExpression":
      return printer.word("this", node.start);
    case "VariableDeclaration":
      statements.printVariables(printer, node, 0);
      return printer.endStatement();
    case "ReturnStatement":
      return statements.printExit(printer, "return", node);
    case "Property":
      return printProperty(printer, node, context);
    case "IfStatement":
      return statements.printIf(printer, node);
    case "BlockStatement":
      return printBlock(printer, node);
    case "UnaryExpression":
    case "AwaitExpression":
      return operators.printPrefixed(printer, node, context);
    case "FunctionDeclaration":
    case "FunctionExpression":
      return printFunction(printer, node);
    case "ConditionalExpression":
      return operators.printConditional(printer, node, context);
    case "ArrowFunctionExpression":
      return printArrow(printer, node, context);
    case "SequenceExpression":
      return operators.printSequence(printer, node, context);
    case "ObjectExpression":
    case "ObjectPattern":
      return printObject(printer, node);
    case "ArrayExpression":
    case "ArrayPattern":
      return printArray(printer, node);
    case "SwitchCase":
      return statements.printCase(printer, node);
    case "NewExpression":
      return printNew(printer, node, context);
    case "MethodDefinition":
    case "PropertyDefinition":
    case "AccessorProperty":
      return printClassMember(printer, node);
    default:
      return printRareExpression(printer, node, context);
  }
}

function printRareExpression(printer: Printer, node: Node, context: number): void {
  switch (node.type) {
    case "UpdateExpression":
      return operators.printUpdate(printer, node, context);
    case "TemplateLiteral":
      return printTemplate(printer, node, false);
    case "AssignmentPattern":
      return printDefaulted(printer, node, context);
    case "SpreadElement":
    case "RestElement":
      return printSpread(printer, node);
    case "ChainExpression":
      return printChain(printer, node, context);
    case "ClassDeclaration":
    case "ClassExpression":
      return printClass(printer, node);
    case "ClassBody":
      return printClassBody(printer, node);
    case "Super":
      return printer.word("super", node.start);
    case "PrivateIdentifier":
      return writePrivateName(printer.writer, printer.job.names, node);
    case "YieldExpression":
      return operators.printYield(printer, node, context);
    case "TaggedTemplateExpression":
      return printTaggedTemplate(printer, node, context);
    case "MetaProperty":
      return printer.word(`${node.meta.name}.${node.property.name}`, node.start);
    case "ImportExpression":
      return printImportCall(printer, node, context);
    default:
      return printRareStatement(printer, node, context);
  }
}

function printRareStatement(printer: Printer, node: Node, context: number): void {
  switch (node.type) {
    case "VariableDeclarator":
      return statements.printDeclarator(printer, node, 0);
    case "BreakStatement":
      return statements.printJump(printer, "break", node);
    case "ContinueStatement":
      return statements.printJump(printer, "continue", node);
    case "ForStatement":
      return statements.printFor(printer, node);
    case "ForInStatement":
    case "ForOfStatement":
      return statements.printForEach(printer, node);
    case "WhileStatement":
      return statements.printWhile(printer, node);
    case "DoWhileStatement":
      return statements.printDoWhile(printer, node);
    case "SwitchStatement":
      return statements.printSwitch(printer, node);
    case "ThrowStatement":
      return statements.printExit(printer, "throw", node);
    case "TryStatement":
      return statements.printTry(printer, node);
    case "LabeledStatement":
      return statements.printLabeled(printer, node);
    case "WithStatement":
      return statements.printWith(printer, node);
    case "EmptyStatement":
      return printer.text(";");
    case "DebuggerStatement":
      printer.word("debugger", node.start);
      return printer.endStatement();
    case "StaticBlock":
      return printStaticBlock(printer, node);
    case "ImportDeclaration":
      return printImport(printer, node);
    case "ExportNamedDeclaration":
      return printNamedExport(printer, node);
    case "ExportDefaultDeclaration":
      return printDefaultExport(printer, node);
    case "ExportAllDeclaration":
      return printExportAll(printer, node);
    case "Program":
      return printBodyStatements(printer, node.body);
    default:
      return printJsx(printer, node, context);
  }
}

function printJsx(printer: Printer, node: Node, context: number): void {
  switch (node.type) {
    case "JSXElement":
    case "JSXFragment":
      return printElement(printer, node, context);
    case "JSXAttribute":
      return printAttribute(printer, node);
    case "JSXText":
      return printText(printer, node);
    case "JSXExpressionContainer":
      return printBraced(printer, "{", node, node.expression);
    case "JSXSpreadChild":
      return printBraced(printer, "{...", node, node.expression);
    case "JSXSpreadAttribute":
      return printBraced(printer, "{...", node, node.argument);
  }
  if (String(node.type).startsWith("TS")) {
    refuse(`The tree still holds TypeScript (${node.type}); pass it through lower() before print()`);
  }
  refuse(`A node of type ${node.type} cannot be printed where it stands in the tree`);
}
