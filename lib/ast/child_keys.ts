import type { Node, NodeOf, NodeType } from "./nodes.ts";

type ChildKeys = { readonly [Type in NodeType]: readonly (keyof NodeOf<Type> & string)[] };

/**
 * The fields of each node type that hold nodes, in source order, but for a template, whose quasis all come first.
 * The two names of a `MetaProperty` are not visited.
 */
const CHILD_KEYS: ChildKeys = {
  Literal: [],
  Identifier: [],
  PrivateIdentifier: [],
  ThisExpression: [],
  Super: [],
  ArrayExpression: ["elements"],
  ObjectExpression: ["properties"],
  Property: ["key", "value"],
  SpreadElement: ["argument"],
  FunctionExpression: ["id", "params", "body"],
  ArrowFunctionExpression: ["params", "body"],
  UnaryExpression: ["argument"],
  UpdateExpression: ["argument"],
  BinaryExpression: ["left", "right"],
  LogicalExpression: ["left", "right"],
  AssignmentExpression: ["left", "right"],
  ConditionalExpression: ["test", "consequent", "alternate"],
  SequenceExpression: ["expressions"],
  MemberExpression: ["object", "property"],
  CallExpression: ["callee", "arguments"],
  NewExpression: ["callee", "arguments"],
  ChainExpression: ["expression"],
  TemplateLiteral: ["quasis", "expressions"],
  TemplateElement: [],
  TaggedTemplateExpression: ["tag", "quasi"],
  YieldExpression: ["argument"],
  AwaitExpression: ["argument"],
  MetaProperty: [],
  ImportExpression: ["source", "options"],
  ObjectPattern: ["properties"],
  ArrayPattern: ["elements"],
  RestElement: ["argument"],
  AssignmentPattern: ["left", "right"],
  Program: ["body"],
  ExpressionStatement: ["expression"],
  BlockStatement: ["body"],
  EmptyStatement: [],
  DebuggerStatement: [],
  VariableDeclaration: ["declarations"],
  VariableDeclarator: ["id", "init"],
  FunctionDeclaration: ["id", "params", "body"],
  ReturnStatement: ["argument"],
  ThrowStatement: ["argument"],
  IfStatement: ["test", "consequent", "alternate"],
  SwitchStatement: ["discriminant", "cases"],
  SwitchCase: ["test", "consequent"],
  LabeledStatement: ["label", "body"],
  BreakStatement: ["label"],
  ContinueStatement: ["label"],
  TryStatement: ["block", "handler", "finalizer"],
  CatchClause: ["param", "body"],
  WhileStatement: ["test", "body"],
  DoWhileStatement: ["body", "test"],
  ForStatement: ["init", "test", "update", "body"],
  ForInStatement: ["left", "right", "body"],
  ForOfStatement: ["left", "right", "body"],
  WithStatement: ["object", "body"],
  ClassDeclaration: ["decorators", "id", "superClass", "body"],
  ClassExpression: ["decorators", "id", "superClass", "body"],
  ClassBody: ["body"],
  MethodDefinition: ["decorators", "key", "value", "hints"],
  PropertyDefinition: ["decorators", "key", "value", "hints"],
  AccessorProperty: ["decorators", "key", "value", "hints"],
  StaticBlock: ["body"],
  Decorator: ["expression"],
  ImportDeclaration: ["specifiers", "source", "attributes"],
  ImportSpecifier: ["imported", "local"],
  ImportDefaultSpecifier: ["local"],
  ImportNamespaceSpecifier: ["local"],
  ImportAttribute: ["key", "value"],
  ExportNamedDeclaration: ["declaration", "specifiers", "source", "attributes"],
  ExportSpecifier: ["local", "exported"],
  ExportDefaultDeclaration: ["declaration"],
  ExportAllDeclaration: ["exported", "source", "attributes"],
  JSXElement: ["openingElement", "children", "closingElement"],
  JSXOpeningElement: ["name", "attributes"],
  JSXClosingElement: ["name"],
  JSXFragment: ["openingFragment", "children", "closingFragment"],
  JSXOpeningFragment: [],
  JSXClosingFragment: [],
  JSXIdentifier: [],
  JSXMemberExpression: ["object", "property"],
  JSXNamespacedName: ["namespace", "name"],
  JSXAttribute: ["name", "value"],
  JSXSpreadAttribute: ["argument"],
  JSXExpressionContainer: ["expression"],
  JSXEmptyExpression: [],
  JSXSpreadChild: ["expression"],
  JSXText: [],
  TSEnumDeclaration: ["id", "members"],
  TSEnumMember: ["id", "initializer"],
  TSModuleDeclaration: ["id", "body"],
  TSModuleBlock: ["body"],
  TSImportEqualsDeclaration: ["id", "moduleReference"],
  TSExternalModuleReference: ["expression"],
  TSExportAssignment: ["expression"],
  TSParameterProperty: ["decorators", "parameter"],
  TSTypeReference: ["typeName"],
  TSTypeKeyword: [],
  TSTypeHints: ["annotation", "parameters"],
};

const KEYS_BY_TYPE: ReadonlyMap<string, readonly string[]> = new Map(Object.entries(CHILD_KEYS));

/** What a child field can hold. */
export type Child = Node | null | readonly (Node | null)[];

export function childKeysOf(node: Node): readonly string[] {
  return KEYS_BY_TYPE.get(node.type)!;
}

export function childAt(node: Node, key: string): Child {
  return (node as unknown as Record<string, Child>)[key];
}

export function isList(child: Child): child is readonly (Node | null)[] {
  return Array.isArray(child);
}
