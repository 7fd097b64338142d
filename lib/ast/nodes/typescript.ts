import type { Span } from "./base.ts";
import type { Decorator } from "./classes.ts";
import type { Expression, Identifier, MemberExpression, StringLiteral } from "./expressions.ts";
import type { Pattern } from "./patterns.ts";
import type { Statement } from "./statements.ts";

/** `enum A {}` */
export interface TSEnumDeclaration extends Span {
  readonly type: "TSEnumDeclaration";
  readonly id: Identifier;
  readonly members: readonly TSEnumMember[];
  readonly const: boolean;
}

/** `A = 1` in an enum. */
export interface TSEnumMember extends Span {
  readonly type: "TSEnumMember";
  readonly id: Identifier | StringLiteral;
  readonly initializer: Expression | null;
}

/** A namespace that holds values. `namespace a.b {}` is `a` with an exported `b` inside. */
export interface TSModuleDeclaration extends Span {
  readonly type: "TSModuleDeclaration";
  readonly id: Identifier;
  readonly body: TSModuleBlock;
}

/** The braces of a namespace. `ambientExports` lists the names of its `export declare` values. */
export interface TSModuleBlock extends Span {
  readonly type: "TSModuleBlock";
  readonly body: readonly Statement[];
  readonly ambientExports: readonly string[];
}

/** `import a = require("b")`, `import a = b.c` */
export interface TSImportEqualsDeclaration extends Span {
  readonly type: "TSImportEqualsDeclaration";
  readonly id: Identifier;
  readonly moduleReference: TSExternalModuleReference | Identifier | MemberExpression;
}

/** `require("b")` in `import a = require("b")`. */
export interface TSExternalModuleReference extends Span {
  readonly type: "TSExternalModuleReference";
  readonly expression: StringLiteral;
}

/** `export = a` */
export interface TSExportAssignment extends Span {
  readonly type: "TSExportAssignment";
  readonly expression: Expression;
}

/** A parameter with a modifier, decorators or both. `isProperty` says that it has a modifier. */
export interface TSParameterProperty extends Span {
  readonly type: "TSParameterProperty";
  readonly parameter: Pattern;
  readonly decorators: readonly Decorator[];
  readonly isProperty: boolean;
}

/** A named type that decorator metadata may need as a value. */
export interface TSTypeReference extends Span {
  readonly type: "TSTypeReference";
  readonly typeName: Identifier | MemberExpression;
}

/** A type whose metadata is a built-in constructor or `undefined`. */
export interface TSTypeKeyword extends Span {
  readonly type: "TSTypeKeyword";
  readonly name:
    | "Object"
    | "String"
    | "Number"
    | "Boolean"
    | "BigInt"
    | "Symbol"
    | "Array"
    | "Function"
    | "Promise"
    | "undefined";
}

/** What a class member's annotations say, kept only under `emitDecoratorMetadata`. */
export interface TSTypeHints extends Span {
  readonly type: "TSTypeHints";
  readonly annotation: TypeHint | null;
  readonly parameters: readonly TypeHint[];
}

/** A type, reduced to what decorator metadata can say of it. */
export type TypeHint = TSTypeReference | TSTypeKeyword;
