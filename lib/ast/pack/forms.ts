// How each common type of node is taken apart, and put together again. The two halves of a form name its parts in
// the same order.
import * as b from "../builders.ts";
import type { Node, NodeOf, NodeType } from "../nodes.ts";

/** What a field holds when it holds no node. */
export type Value = string | number | boolean | null | undefined;

/** Takes the parts of one node: at most one list, three values and four flags. */
export interface PartWriter {
  child(node: Node | null): PartWriter;
  list(nodes: readonly (Node | null)[]): PartWriter;
  value(value: Value): PartWriter;
  flag(isSet: boolean): PartWriter;
}

/** Gives them back. Each part has the type that it was written with, which `never` lets a builder take on trust. */
export interface PartReader {
  readonly start: number;
  readonly end: number;
  child(): never;
  /** `followers` is the number of children that come after the list. */
  list(followers: number): never;
  value(): never;
  flag(): boolean;
}

export interface Form<Type extends NodeType = NodeType> {
  /** Gives false, with nothing written, for a node that has more to it than the form holds. */
  write(node: NodeOf<Type>, to: PartWriter): PartWriter | false;
  read(from: PartReader): Node;
}

function writeFunction(node: NodeOf<"FunctionDeclaration" | "FunctionExpression">, to: PartWriter): PartWriter {
  return writeFunctionFlags(node, to.child(node.id).list(node.params).child(node.body));
}

function writeFunctionFlags(flags: b.FunctionFlags, to: PartWriter): PartWriter {
  return to.flag(flags.async).flag(flags.generator).flag(flags.noSideEffects);
}

function functionFlags(from: PartReader): b.FunctionFlags {
  return { async: from.flag(), generator: from.flag(), noSideEffects: from.flag() };
}

function writeClass(node: NodeOf<"ClassDeclaration" | "ClassExpression">, to: PartWriter): PartWriter | false {
  return node.decorators.length === 0 && to.child(node.id).child(node.superClass).child(node.body);
}

function hasNoAttributes({ attributes, attributesKeyword }: b.AttributeFlags): boolean {
  return attributes.length === 0 && attributesKeyword === "with";
}

/** A node of any other type is kept as it is, with all that is in it. */
export const FORMS: { readonly [Type in NodeType]?: Form<Type> } = {
  Literal: {
    write: (node, to) => typeof node.value !== "bigint" && !node.regex && to.value(node.value).value(node.raw),
    read: (from) => b.literal(from.value(), from.start, from.end, from.value()),
  },
  ThisExpression: {
    write: (_node, to) => to,
    read: (from) => b.thisExpression(from.start, from.end),
  },
  MemberExpression: {
    write: (node, to) => to.child(node.object).child(node.property).flag(node.computed).flag(node.optional),
    read: (from) => b.member(from.child(), from.child(), from.flag(), from.start, from.end, from.flag()),
  },
  CallExpression: {
    write: (node, to) => to.child(node.callee).list(node.arguments).flag(node.optional).flag(node.pure),
    read: (from) => b.call(from.child(), from.list(0), from.start, from.end, from.flag(), from.flag()),
  },
  NewExpression: {
    write: (node, to) => to.child(node.callee).list(node.arguments).flag(node.pure),
    read: (from) => b.newExpression(from.child(), from.list(0), from.start, from.end, from.flag()),
  },
  UnaryExpression: {
    write: (node, to) => to.value(node.operator).child(node.argument),
    read: (from) => b.unary(from.value(), from.child(), from.start, from.end),
  },
  UpdateExpression: {
    write: (node, to) => to.value(node.operator).child(node.argument).flag(node.prefix),
    read: (from) => b.update(from.value(), from.child(), from.flag(), from.start, from.end),
  },
  BinaryExpression: {
    write: (node, to) => to.value(node.operator).child(node.left).child(node.right),
    read: (from) => b.binary(from.value(), from.child(), from.child(), from.start, from.end),
  },
  LogicalExpression: {
    write: (node, to) => to.value(node.operator).child(node.left).child(node.right),
    read: (from) => b.logical(from.value(), from.child(), from.child(), from.start, from.end),
  },
  AssignmentExpression: {
    write: (node, to) => to.value(node.operator).child(node.left).child(node.right),
    read: (from) => b.assignment(from.value(), from.child(), from.child(), from.start, from.end),
  },
  AssignmentPattern: {
    write: (node, to) => to.child(node.left).child(node.right),
    read: (from) => b.assignmentPattern(from.child(), from.child(), from.start, from.end),
  },
  ConditionalExpression: {
    write: (node, to) => to.child(node.test).child(node.consequent).child(node.alternate),
    read: (from) => b.conditional(from.child(), from.child(), from.child(), from.start, from.end),
  },
  SequenceExpression: {
    write: (node, to) => to.list(node.expressions),
    read: (from) => b.sequence(from.list(0), from.start, from.end),
  },
  ArrayExpression: {
    write: (node, to) => to.list(node.elements),
    read: (from) => b.array(from.list(0), from.start, from.end),
  },
  ObjectExpression: {
    write: (node, to) => to.list(node.properties),
    read: (from) => b.object(from.list(0), from.start, from.end),
  },
  Property: {
    write: (node, to) =>
      to.child(node.key).child(node.value).value(node.kind).flag(node.computed).flag(node.method).flag(node.shorthand),
    read(from) {
      const flags = { kind: from.value(), computed: from.flag(), method: from.flag(), shorthand: from.flag() };
      return b.property(from.child(), from.child(), flags, from.start, from.end);
    },
  },
  FunctionExpression: {
    write: writeFunction,
    read: (from) =>
      b.functionExpression(from.child(), from.list(1), from.child(), functionFlags(from), from.start, from.end),
  },
  FunctionDeclaration: {
    write: writeFunction,
    read: (from) =>
      b.functionDeclaration(from.child(), from.list(1), from.child(), functionFlags(from), from.start, from.end),
  },
  ArrowFunctionExpression: {
    write: (node, to) => writeFunctionFlags(node, to.list(node.params).child(node.body)),
    read: (from) => b.arrow(from.list(1), from.child(), functionFlags(from), from.start, from.end),
  },
  ClassExpression: {
    write: writeClass,
    read: (from) => b.classExpression(from.child(), from.child(), from.child(), from.start, from.end),
  },
  ClassDeclaration: {
    write: writeClass,
    read: (from) => b.classDeclaration(from.child(), from.child(), from.child(), from.start, from.end),
  },
  ClassBody: {
    write: (node, to) => to.list(node.body),
    read: (from) => b.classBody(from.list(0), from.start, from.end),
  },
  MethodDefinition: {
    write: (node, to) =>
      node.decorators.length === 0 && node.hints === null &&
      to.child(node.key).child(node.value).value(node.kind).flag(node.computed).flag(node.static),
    read(from) {
      const flags = { computed: from.flag(), static: from.flag(), decorators: b.NONE, hints: null };
      return b.methodDefinition(from.child(), from.child(), from.value(), flags, from.start, from.end);
    },
  },
  Program: {
    write: (node, to) => to.list(node.body).value(node.sourceType),
    read: (from) => b.program(from.list(0), from.value(), from.start, from.end),
  },
  ExpressionStatement: {
    write: (node, to) => node.directive === undefined && to.child(node.expression),
    read: (from) => b.expressionStatement(from.child(), from.start, from.end),
  },
  BlockStatement: {
    write: (node, to) => to.list(node.body),
    read: (from) => b.block(from.list(0), from.start, from.end),
  },
  VariableDeclaration: {
    write: (node, to) => to.value(node.kind).list(node.declarations),
    read: (from) => b.variableDeclaration(from.value(), from.list(0), from.start, from.end),
  },
  VariableDeclarator: {
    write: (node, to) => to.child(node.id).child(node.init),
    read: (from) => b.declarator(from.child(), from.child(), from.start, from.end),
  },
  ReturnStatement: {
    write: (node, to) => to.child(node.argument),
    read: (from) => b.returnStatement(from.child(), from.start, from.end),
  },
  IfStatement: {
    write: (node, to) => to.child(node.test).child(node.consequent).child(node.alternate),
    read: (from) => b.ifStatement(from.child(), from.child(), from.child(), from.start, from.end),
  },
  SwitchStatement: {
    write: (node, to) => to.child(node.discriminant).list(node.cases),
    read: (from) => b.switchStatement(from.child(), from.list(0), from.start, from.end),
  },
  SwitchCase: {
    write: (node, to) => to.child(node.test).list(node.consequent),
    read: (from) => b.switchCase(from.child(), from.list(0), from.start, from.end),
  },
  TryStatement: {
    write: (node, to) => to.child(node.block).child(node.handler).child(node.finalizer),
    read: (from) => b.tryStatement(from.child(), from.child(), from.child(), from.start, from.end),
  },
  WhileStatement: {
    write: (node, to) => to.child(node.test).child(node.body),
    read: (from) => b.whileStatement(from.child(), from.child(), from.start, from.end),
  },
  ForStatement: {
    write: (node, to) => to.child(node.init).child(node.test).child(node.update).child(node.body),
    read: (from) => b.forStatement(from.child(), from.child(), from.child(), from.child(), from.start, from.end),
  },
  ForInStatement: {
    write: (node, to) => to.child(node.left).child(node.right).child(node.body),
    read: (from) => b.forInStatement(from.child(), from.child(), from.child(), from.start, from.end),
  },
  ForOfStatement: {
    write: (node, to) => to.child(node.left).child(node.right).child(node.body).flag(node.await),
    read: (from) => b.forOfStatement(from.child(), from.child(), from.child(), from.flag(), from.start, from.end),
  },
  ImportDeclaration: {
    write: (node, to) =>
      hasNoAttributes(node) && node.phase === null && !node.bare && to.list(node.specifiers).child(node.source),
    read: (from) => b.importDeclaration(from.list(1), from.child(), b.PLAIN_IMPORT, from.start, from.end),
  },
  ImportSpecifier: {
    write: (node, to) => to.child(node.imported).child(node.local),
    read: (from) => b.importSpecifier(from.child(), from.child(), from.start, from.end),
  },
  ExportNamedDeclaration: {
    write: (node, to) => hasNoAttributes(node) && to.child(node.declaration).list(node.specifiers).child(node.source),
    read: (from) =>
      b.exportNamedDeclaration(from.child(), from.list(1), from.child(), b.PLAIN_IMPORT, from.start, from.end),
  },
  ExportSpecifier: {
    write: (node, to) => to.child(node.local).child(node.exported),
    read: (from) => b.exportSpecifier(from.child(), from.child(), from.start, from.end),
  },
  ExportDefaultDeclaration: {
    write: (node, to) => to.child(node.declaration),
    read: (from) => b.exportDefaultDeclaration(from.child(), from.start, from.end),
  },
};
