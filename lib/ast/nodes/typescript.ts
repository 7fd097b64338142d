import type { Span } from "./base.ts";
import type { Decorator } from "./classes.ts";
import type { Expression, Identifier, MemberExpression, StringLiteral } from "./expressions.ts";
import type { Pattern } from "./patterns.ts";
import type { Statement } from "./statements.ts";

/** `enum A {}` */
export interface TSEnumDeclaration extends Span {
  /** The kind of node. */
  readonly type: "TSEnumDeclaration";
  /** The name that it declares. */
  readonly id: Identifier;
  /** The members, in order. */
  readonly members: readonly TSEnumMember[];
  /** Whether it is a `const enum`. */
  readonly const: boolean;
}

/** `A = 1` in an enum. */
export interface TSEnumMember extends Span {
  /** The kind of node. */
  readonly type: "TSEnumMember";
  /** The name that it declares. */
  readonly id: Identifier | StringLiteral;
  /** What follows `=`. */
  readonly initializer: Expression | null;
}

/** A namespace that holds values. `namespace a.b {}` is `a` with an exported `b` inside. */
export interface TSModuleDeclaration extends Span {
  /** The kind of node. */
  readonly type: "TSModuleDeclaration";
  /** The name that it declares. */
  readonly id: Identifier;
  /** The braces, with the statements. */
  readonly body: TSModuleBlock;
}

/** The braces of a namespace. `ambientExports` lists the names of its `export declare` values. */
export interface TSModuleBlock extends Span {
  /** The kind of node. */
  readonly type: "TSModuleBlock";
  /** The statements, in order. */
  readonly body: readonly Statement[];
  /** The names that it exports without defining them. */
  readonly ambientExports: readonly string[];
  /** The names that it declares without defining them, and that its own code does not read from the namespace. */
  readonly ambientNames: readonly string[];
}

/** `import a = require("b")`, `import a = b.c` */
export interface TSImportEqualsDeclaration extends Span {
  /** The kind of node. */
  readonly type: "TSImportEqualsDeclaration";
  /** The name that it declares. */
  readonly id: Identifier;
  /** What follows `=`. */
  readonly moduleReference: TSExternalModuleReference | Identifier | MemberExpression;
}

/** `require("b")` in `import a = require("b")`. */
export interface TSExternalModuleReference extends Span {
  /** The kind of node. */
  readonly type: "TSExternalModuleReference";
  /** The specifier of the other module. */
  readonly expression: StringLiteral;
}

/** `export = a` */
export interface TSExportAssignment extends Span {
  /** The kind of node. */
  readonly type: "TSExportAssignment";
  /** What follows `=`. */
  readonly expression: Expression;
}

/** A parameter with a modifier, decorators or both. `isProperty` says that it has a modifier. */
export interface TSParameterProperty extends Span {
  /** The kind of node. */
  readonly type: "TSParameterProperty";
  /** The parameter itself. */
  readonly parameter: Pattern;
  /** Its decorators, in source order. */
  readonly decorators: readonly Decorator[];
  /** Whether the constructor stores it on `this`. */
  readonly isProperty: boolean;
}

/** A named type that decorator metadata may need as a value. */
export interface TSTypeReference extends Span {
  /** The kind of node. */
  readonly type: "TSTypeReference";
  /** The type's name, as an expression. */
  readonly typeName: Identifier | MemberExpression;
}

/** A type whose metadata is a built-in constructor or `undefined`. */
export interface TSTypeKeyword extends Span {
  /** The kind of node. */
  readonly type: "TSTypeKeyword";
  /** The global that stands for the type. */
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
  /** The kind of node. */
  readonly type: "TSTypeHints";
  /** The type of a field, or the return type of a method. */
  readonly annotation: TypeHint | null;
  /** The type of each parameter. */
  readonly parameters: readonly TypeHint[];
}

/** A type, reduced to what decorator metadata can say of it. */
export type TypeHint = TSTypeReference | TSTypeKeyword;
