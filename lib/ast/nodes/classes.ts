import type { Span } from "./base.ts";
import type { Expression, FunctionExpression, Identifier, PrivateIdentifier } from "./expressions.ts";
import type { Statement } from "./statements.ts";
import type { TSTypeHints } from "./typescript.ts";

/** `class A {}`. Only a default export has no `id`. */
export interface ClassDeclaration extends Span {
  /** The kind of node. */
  readonly type: "ClassDeclaration";
  /** The name that it declares. */
  readonly id: Identifier | null;
  /** What follows `extends`. */
  readonly superClass: Expression | null;
  /** The braces, with the members. */
  readonly body: ClassBody;
  /** Its decorators, in source order. */
  readonly decorators: readonly Decorator[];
}

/** `(class {})` */
export interface ClassExpression extends Span {
  /** The kind of node. */
  readonly type: "ClassExpression";
  /** The name that it declares. */
  readonly id: Identifier | null;
  /** What follows `extends`. */
  readonly superClass: Expression | null;
  /** The braces, with the members. */
  readonly body: ClassBody;
  /** Its decorators, in source order. */
  readonly decorators: readonly Decorator[];
}

/** The braces of a class. */
export interface ClassBody extends Span {
  /** The kind of node. */
  readonly type: "ClassBody";
  /** The members, in order. */
  readonly body: readonly ClassMember[];
}

/** A constructor, method, getter or setter. `hints` is for decorator metadata. */
export interface MethodDefinition extends Span {
  /** The kind of node. */
  readonly type: "MethodDefinition";
  /** Its name, or the expression in its brackets. */
  readonly key: Expression | PrivateIdentifier;
  /** The parameters and the body. */
  readonly value: FunctionExpression;
  /** What sort of member it is. */
  readonly kind: "constructor" | "method" | "get" | "set";
  /** Whether the key is in brackets. */
  readonly computed: boolean;
  /** Whether it belongs to the class, and not to an instance. */
  readonly static: boolean;
  /** Its decorators, in source order. */
  readonly decorators: readonly Decorator[];
  /** What its annotations say, when decorator metadata is wanted. */
  readonly hints: TSTypeHints | null;
}

/** A field. One that is `declare` or `abstract` is in the tree only when it has decorators. */
export interface PropertyDefinition extends Span {
  /** The kind of node. */
  readonly type: "PropertyDefinition";
  /** Its name, or the expression in its brackets. */
  readonly key: Expression | PrivateIdentifier;
  /** What follows `=`. */
  readonly value: Expression | null;
  /** Whether the key is in brackets. */
  readonly computed: boolean;
  /** Whether it belongs to the class, and not to an instance. */
  readonly static: boolean;
  /** Its decorators, in source order. */
  readonly decorators: readonly Decorator[];
  /** What its annotations say, when decorator metadata is wanted. */
  readonly hints: TSTypeHints | null;
  /** Whether it defines nothing at run time. */
  readonly declare: boolean;
}

/** `accessor a = 1;` */
export interface AccessorProperty extends Span {
  /** The kind of node. */
  readonly type: "AccessorProperty";
  /** Its name, or the expression in its brackets. */
  readonly key: Expression | PrivateIdentifier;
  /** What follows `=`. */
  readonly value: Expression | null;
  /** Whether the key is in brackets. */
  readonly computed: boolean;
  /** Whether it belongs to the class, and not to an instance. */
  readonly static: boolean;
  /** Its decorators, in source order. */
  readonly decorators: readonly Decorator[];
  /** What its annotations say, when decorator metadata is wanted. */
  readonly hints: TSTypeHints | null;
}

/** `static {}` */
export interface StaticBlock extends Span {
  /** The kind of node. */
  readonly type: "StaticBlock";
  /** The statements, in order. */
  readonly body: readonly Statement[];
}

/** `@a` */
export interface Decorator extends Span {
  /** The kind of node. */
  readonly type: "Decorator";
  /** What follows `@`. */
  readonly expression: Expression;
}

/** Any class. */
export type ClassNode = ClassDeclaration | ClassExpression;

/** What a class body holds. */
export type ClassMember = MethodDefinition | PropertyDefinition | AccessorProperty | StaticBlock;
