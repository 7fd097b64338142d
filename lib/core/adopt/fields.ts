// What each field of a node may hold, for checking nodes that users write.
import { isIdentifierName } from "../../ast/identifiers.ts";
import type { NodeType } from "../../ast/nodes.ts";

export interface Field {
  /** Ends the sentence "It must be …". */
  readonly expected: string;
  /** What it is when it is left out; absent for a field that must be given. */
  readonly fallback?: { readonly value: unknown };
  /** For a list, what each item must be. */
  readonly item?: Field;
  accepts(value: unknown): boolean;
}

function nodes(expected: string, ...lists: string[]): Field {
  const types = new Set(lists.join(" ").split(" "));
  return { expected, accepts: (value) => types.has((value as { type?: string } | null)?.type ?? "") };
}

function node(...types: NodeType[]): Field {
  return nodes(`a node of type ${types.join(" or ")}`, ...types);
}

function optional(field: Field): Field {
  return {
    expected: `${field.expected}, or null`,
    fallback: { value: null },
    accepts: (value) => value === null || field.accepts(value),
  };
}

function list(item: Field): Field {
  return { expected: "an array", item, fallback: { value: [] }, accepts: Array.isArray };
}

function filledList(item: Field): Field {
  return { expected: "an array that is not empty", item, accepts: (value) => Array.isArray(value) && value.length > 0 };
}

function word(words: string, fallback?: string): Field {
  const allowed: unknown[] = words.split(" ");
  return {
    expected: `one of ${allowed.join(" ")}`,
    fallback: fallback ? { value: fallback } : undefined,
    accepts: (value) => allowed.includes(value),
  };
}

function text(expected: string, accepts: (value: string) => boolean): Field {
  return { expected, accepts: (value) => typeof value === "string" && accepts(value) };
}

const EXPRESSIONS = "Identifier Literal ThisExpression ArrayExpression ObjectExpression FunctionExpression " +
  "ArrowFunctionExpression ClassExpression UnaryExpression UpdateExpression BinaryExpression LogicalExpression " +
  "AssignmentExpression ConditionalExpression SequenceExpression MemberExpression CallExpression NewExpression " +
  "ChainExpression TemplateLiteral TaggedTemplateExpression YieldExpression AwaitExpression MetaProperty " +
  "ImportExpression JSXElement JSXFragment";
const BINDINGS = "Identifier ObjectPattern ArrayPattern";
const TARGETS = `${BINDINGS} MemberExpression CallExpression`;
const DECLARATIONS =
  "VariableDeclaration FunctionDeclaration ClassDeclaration TSEnumDeclaration TSModuleDeclaration TSImportEqualsDeclaration";
const STATEMENTS = `${DECLARATIONS} ExpressionStatement BlockStatement EmptyStatement DebuggerStatement ` +
  "ReturnStatement ThrowStatement IfStatement SwitchStatement LabeledStatement BreakStatement ContinueStatement " +
  "TryStatement WhileStatement DoWhileStatement ForStatement ForInStatement ForOfStatement WithStatement";
const MODULE_ITEMS =
  "ImportDeclaration ExportNamedDeclaration ExportDefaultDeclaration ExportAllDeclaration TSExportAssignment";
const ARITHMETIC = "+ - * / % ** << >> >>> & | ^";

const FLAG: Field = {
  expected: "a boolean",
  fallback: { value: false },
  accepts: (value) => typeof value === "boolean",
};
const TEXT = text("a string", () => true);
const NAME = text("a valid name", isIdentifierName);
const STRING: Field = {
  expected: "a string literal",
  accepts: (value) =>
    (value as { type?: string } | null)?.type === "Literal" && typeof (value as { value: unknown }).value === "string",
};
const IDENTIFIER = node("Identifier");
const BLOCK = node("BlockStatement");
export const EXPRESSION: Field = nodes("an expression", EXPRESSIONS);
export const STATEMENT: Field = nodes("a statement", STATEMENTS);
export const PATTERN: Field = nodes("a pattern", TARGETS, "AssignmentPattern");
const TOP_LEVEL = nodes("a statement", STATEMENTS, MODULE_ITEMS);
const TARGET = nodes("a name, a member or a pattern", TARGETS);
const BINDING = nodes("a name or a pattern", BINDINGS);
const ARGUMENT = nodes("an expression or a spread", EXPRESSIONS, "SpreadElement");
const KEY = nodes("an expression or a private name", EXPRESSIONS, "PrivateIdentifier");
const OBJECT = nodes("an expression", EXPRESSIONS, "Super");
const LOOP_TARGET = nodes("a declaration or a pattern", TARGETS, "VariableDeclaration");
const EXPORT_NAME: Field = {
  expected: "a name or a string literal",
  accepts: (value) => IDENTIFIER.accepts(value) || STRING.accepts(value),
};
const PARAMETERS = list(nodes("a parameter", BINDINGS, "AssignmentPattern RestElement TSParameterProperty"));
const DECORATORS = list(node("Decorator"));
const PHASE = optional(word("defer source"));
const TAG = node("JSXIdentifier", "JSXMemberExpression", "JSXNamespacedName");
const CHILDREN = list(node("JSXText", "JSXExpressionContainer", "JSXSpreadChild", "JSXElement", "JSXFragment"));
const HINT = node("TSTypeReference", "TSTypeKeyword");

const FUNCTION = {
  id: optional(IDENTIFIER),
  params: PARAMETERS,
  body: BLOCK,
  async: FLAG,
  generator: FLAG,
  noSideEffects: FLAG,
  expression: FLAG,
};
const CLASS = {
  id: optional(IDENTIFIER),
  superClass: optional(EXPRESSION),
  body: node("ClassBody"),
  decorators: DECORATORS,
};
const MEMBER = {
  key: KEY,
  value: optional(EXPRESSION),
  computed: FLAG,
  static: FLAG,
  decorators: DECORATORS,
  hints: optional(node("TSTypeHints")),
};
const ATTRIBUTES = { attributes: list(node("ImportAttribute")), attributesKeyword: word("with assert", "with") };

export const FIELDS: { readonly [Type in NodeType]: Readonly<Record<string, Field>> } = {
  Identifier: { name: NAME },
  PrivateIdentifier: { name: NAME },
  Literal: {},
  ThisExpression: {},
  Super: {},
  ArrayExpression: { elements: list(optional(ARGUMENT)) },
  ObjectExpression: { properties: list(node("Property", "SpreadElement")) },
  Property: {
    key: EXPRESSION,
    value: nodes("an expression or a pattern", EXPRESSIONS, TARGETS, "AssignmentPattern"),
    kind: word("init get set", "init"),
    computed: FLAG,
    method: FLAG,
    shorthand: FLAG,
  },
  SpreadElement: { argument: EXPRESSION },
  FunctionExpression: FUNCTION,
  ArrowFunctionExpression: { ...FUNCTION, body: nodes("a block or an expression", EXPRESSIONS, "BlockStatement") },
  UnaryExpression: {
    operator: word("- + ! ~ typeof void delete"),
    argument: EXPRESSION,
    prefix: { ...FLAG, fallback: { value: true } },
  },
  UpdateExpression: {
    operator: word("++ --"),
    argument: node("Identifier", "MemberExpression", "CallExpression"),
    prefix: FLAG,
  },
  BinaryExpression: {
    operator: word(`${ARITHMETIC} == != === !== < <= > >= in instanceof`),
    left: KEY,
    right: EXPRESSION,
  },
  LogicalExpression: { operator: word("&& || ??"), left: EXPRESSION, right: EXPRESSION },
  AssignmentExpression: {
    operator: word(`= ${ARITHMETIC.replaceAll(" ", "= ")}= &&= ||= ??=`, "="),
    left: TARGET,
    right: EXPRESSION,
  },
  ConditionalExpression: { test: EXPRESSION, consequent: EXPRESSION, alternate: EXPRESSION },
  SequenceExpression: { expressions: filledList(EXPRESSION) },
  MemberExpression: { object: OBJECT, property: KEY, computed: FLAG, optional: FLAG },
  CallExpression: { callee: OBJECT, arguments: list(ARGUMENT), optional: FLAG, pure: FLAG },
  NewExpression: { callee: EXPRESSION, arguments: list(ARGUMENT), pure: FLAG },
  ChainExpression: { expression: node("MemberExpression", "CallExpression") },
  TemplateLiteral: { quasis: filledList(node("TemplateElement")), expressions: list(EXPRESSION) },
  TemplateElement: { tail: FLAG },
  TaggedTemplateExpression: { tag: EXPRESSION, quasi: node("TemplateLiteral") },
  YieldExpression: { argument: optional(EXPRESSION), delegate: FLAG },
  AwaitExpression: { argument: EXPRESSION },
  MetaProperty: { meta: IDENTIFIER, property: IDENTIFIER },
  ImportExpression: { source: EXPRESSION, options: optional(EXPRESSION), phase: PHASE },

  ObjectPattern: { properties: list(node("Property", "RestElement")) },
  ArrayPattern: { elements: list(optional(nodes("a pattern", TARGETS, "AssignmentPattern RestElement"))) },
  RestElement: { argument: TARGET },
  AssignmentPattern: { left: TARGET, right: EXPRESSION },

  Program: { body: list(TOP_LEVEL), sourceType: word("script module", "script") },
  ExpressionStatement: { expression: EXPRESSION },
  BlockStatement: { body: list(STATEMENT) },
  EmptyStatement: {},
  DebuggerStatement: {},
  VariableDeclaration: {
    kind: {
      expected: "one of var, let, const, using, await using",
      accepts: (value) => /^(?:var|let|const|(?:await )?using)$/.test(String(value)),
    },
    declarations: filledList(node("VariableDeclarator")),
  },
  VariableDeclarator: { id: BINDING, init: optional(EXPRESSION) },
  FunctionDeclaration: FUNCTION,
  ReturnStatement: { argument: optional(EXPRESSION) },
  ThrowStatement: { argument: EXPRESSION },
  IfStatement: { test: EXPRESSION, consequent: STATEMENT, alternate: optional(STATEMENT) },
  SwitchStatement: { discriminant: EXPRESSION, cases: list(node("SwitchCase")) },
  SwitchCase: { test: optional(EXPRESSION), consequent: list(STATEMENT) },
  LabeledStatement: { label: IDENTIFIER, body: STATEMENT },
  BreakStatement: { label: optional(IDENTIFIER) },
  ContinueStatement: { label: optional(IDENTIFIER) },
  TryStatement: { block: BLOCK, handler: optional(node("CatchClause")), finalizer: optional(BLOCK) },
  CatchClause: { param: optional(BINDING), body: BLOCK },
  WhileStatement: { test: EXPRESSION, body: STATEMENT },
  DoWhileStatement: { body: STATEMENT, test: EXPRESSION },
  ForStatement: {
    init: optional(nodes("a declaration or an expression", EXPRESSIONS, "VariableDeclaration")),
    test: optional(EXPRESSION),
    update: optional(EXPRESSION),
    body: STATEMENT,
  },
  ForInStatement: { left: LOOP_TARGET, right: EXPRESSION, body: STATEMENT },
  ForOfStatement: { left: LOOP_TARGET, right: EXPRESSION, body: STATEMENT, await: FLAG },
  WithStatement: { object: EXPRESSION, body: STATEMENT },

  ClassDeclaration: CLASS,
  ClassExpression: CLASS,
  ClassBody: { body: list(node("MethodDefinition", "PropertyDefinition", "AccessorProperty", "StaticBlock")) },
  MethodDefinition: {
    ...MEMBER,
    value: node("FunctionExpression"),
    kind: word("constructor method get set", "method"),
  },
  PropertyDefinition: { ...MEMBER, declare: FLAG },
  AccessorProperty: MEMBER,
  StaticBlock: { body: list(STATEMENT) },
  Decorator: { expression: EXPRESSION },

  ImportDeclaration: {
    specifiers: list(node("ImportSpecifier", "ImportDefaultSpecifier", "ImportNamespaceSpecifier")),
    source: STRING,
    phase: PHASE,
    bare: FLAG,
    ...ATTRIBUTES,
  },
  ImportSpecifier: { imported: EXPORT_NAME, local: IDENTIFIER },
  ImportDefaultSpecifier: { local: IDENTIFIER },
  ImportNamespaceSpecifier: { local: IDENTIFIER },
  ImportAttribute: { key: EXPORT_NAME, value: STRING },
  ExportNamedDeclaration: {
    declaration: optional(nodes("a declaration", DECLARATIONS)),
    specifiers: list(node("ExportSpecifier")),
    source: optional(STRING),
    ...ATTRIBUTES,
  },
  ExportSpecifier: { local: EXPORT_NAME, exported: EXPORT_NAME },
  ExportDefaultDeclaration: {
    declaration: nodes("an expression, a function or a class", EXPRESSIONS, "FunctionDeclaration ClassDeclaration"),
  },
  ExportAllDeclaration: { exported: optional(EXPORT_NAME), source: STRING, ...ATTRIBUTES },

  JSXElement: {
    openingElement: node("JSXOpeningElement"),
    children: CHILDREN,
    closingElement: optional(node("JSXClosingElement")),
  },
  JSXOpeningElement: { name: TAG, attributes: list(node("JSXAttribute", "JSXSpreadAttribute")), selfClosing: FLAG },
  JSXClosingElement: { name: TAG },
  JSXFragment: {
    openingFragment: node("JSXOpeningFragment"),
    children: CHILDREN,
    closingFragment: node("JSXClosingFragment"),
  },
  JSXOpeningFragment: {},
  JSXClosingFragment: {},
  JSXIdentifier: {
    name: text("a valid name", (name) => name[0] !== "-" && isIdentifierName(name.replaceAll("-", "_"))),
  },
  JSXMemberExpression: { object: node("JSXIdentifier", "JSXMemberExpression"), property: node("JSXIdentifier") },
  JSXNamespacedName: { namespace: node("JSXIdentifier"), name: node("JSXIdentifier") },
  JSXAttribute: {
    name: node("JSXIdentifier", "JSXNamespacedName"),
    value: optional(node("Literal", "JSXExpressionContainer", "JSXElement", "JSXFragment")),
  },
  JSXSpreadAttribute: { argument: EXPRESSION },
  JSXExpressionContainer: { expression: nodes("an expression", EXPRESSIONS, "JSXEmptyExpression") },
  JSXEmptyExpression: {},
  JSXSpreadChild: { expression: EXPRESSION },
  JSXText: { value: TEXT },

  TSEnumDeclaration: { id: IDENTIFIER, members: list(node("TSEnumMember")), const: FLAG },
  TSEnumMember: { id: EXPORT_NAME, initializer: optional(EXPRESSION) },
  TSModuleDeclaration: { id: IDENTIFIER, body: node("TSModuleBlock") },
  TSModuleBlock: {
    body: list(nodes("a statement", STATEMENTS, "ExportNamedDeclaration")),
    ambientExports: list(NAME),
    ambientNames: list(NAME),
  },
  TSImportEqualsDeclaration: {
    id: IDENTIFIER,
    moduleReference: node("TSExternalModuleReference", "Identifier", "MemberExpression"),
  },
  TSExternalModuleReference: { expression: STRING },
  TSExportAssignment: { expression: EXPRESSION },
  TSParameterProperty: {
    parameter: nodes("a parameter", BINDINGS, "AssignmentPattern RestElement"),
    decorators: DECORATORS,
    isProperty: FLAG,
  },
  TSTypeReference: { typeName: node("Identifier", "MemberExpression") },
  TSTypeKeyword: { name: word("Object String Number Boolean BigInt Symbol Array Function Promise undefined") },
  TSTypeHints: { annotation: optional(HINT), parameters: list(HINT) },
};
