// The tree is ESTree, as acorn gives it, with a few more fields and the TypeScript that means something at run time.
import type {
  AccessorProperty,
  ClassBody,
  Decorator,
  MethodDefinition,
  PropertyDefinition,
  StaticBlock,
} from "./nodes/classes.ts";
import type {
  Expression,
  PrivateIdentifier,
  Property,
  SpreadElement,
  Super,
  TemplateElement,
} from "./nodes/expressions.ts";
import type {
  JSXAttribute,
  JSXClosingElement,
  JSXClosingFragment,
  JSXEmptyExpression,
  JSXExpressionContainer,
  JSXIdentifier,
  JSXMemberExpression,
  JSXNamespacedName,
  JSXOpeningElement,
  JSXOpeningFragment,
  JSXSpreadAttribute,
  JSXSpreadChild,
  JSXText,
} from "./nodes/jsx.ts";
import type {
  ExportSpecifier,
  ImportAttribute,
  ImportDefaultSpecifier,
  ImportNamespaceSpecifier,
  ImportSpecifier,
} from "./nodes/modules.ts";
import type { Pattern } from "./nodes/patterns.ts";
import type { CatchClause, Program, Statement, SwitchCase, VariableDeclarator } from "./nodes/statements.ts";
import type {
  TSEnumMember,
  TSExternalModuleReference,
  TSModuleBlock,
  TSParameterProperty,
  TSTypeHints,
  TSTypeKeyword,
  TSTypeReference,
} from "./nodes/typescript.ts";

export type { Span } from "./nodes/base.ts";
export type * from "./nodes/expressions.ts";
export type * from "./nodes/patterns.ts";
export type * from "./nodes/statements.ts";
export type * from "./nodes/classes.ts";
export type * from "./nodes/modules.ts";
export type * from "./nodes/jsx.ts";
export type * from "./nodes/typescript.ts";

/** Any node of a JavaScript tree. */
export type Node =
  | Expression
  | Statement
  | Pattern
  | Property<Pattern>
  | PrivateIdentifier
  | Super
  | Property
  | SpreadElement
  | TemplateElement
  | Program
  | VariableDeclarator
  | SwitchCase
  | CatchClause
  | ClassBody
  | MethodDefinition
  | PropertyDefinition
  | AccessorProperty
  | StaticBlock
  | Decorator
  | ImportSpecifier
  | ImportDefaultSpecifier
  | ImportNamespaceSpecifier
  | ImportAttribute
  | ExportSpecifier
  | JSXOpeningElement
  | JSXClosingElement
  | JSXOpeningFragment
  | JSXClosingFragment
  | JSXIdentifier
  | JSXMemberExpression
  | JSXNamespacedName
  | JSXAttribute
  | JSXSpreadAttribute
  | JSXExpressionContainer
  | JSXEmptyExpression
  | JSXSpreadChild
  | JSXText
  | TSEnumMember
  | TSModuleBlock
  | TSExternalModuleReference
  | TSParameterProperty
  | TSTypeReference
  | TSTypeKeyword
  | TSTypeHints;

/** The `type` of a node. */
export type NodeType = Node["type"];

/** The node that has a given `type`. */
export type NodeOf<Type extends NodeType> = Extract<Node, { readonly type: Type }>;
