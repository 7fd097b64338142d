import type { Span } from "./base.ts";
import type { Expression, FunctionExpression, Identifier, PrivateIdentifier } from "./expressions.ts";
import type { Statement } from "./statements.ts";
import type { TSTypeHints } from "./typescript.ts";

/** `class A {}`. Only a default export has no `id`. */
export interface ClassDeclaration extends Span {
  readonly type: "ClassDeclaration";
  readonly id: Identifier | null;
  readonly superClass: Expression | null;
  readonly body: ClassBody;
  readonly decorators: readonly Decorator[];
}

/** `(class {})` */
export interface ClassExpression extends Span {
  readonly type: "ClassExpression";
  readonly id: Identifier | null;
  readonly superClass: Expression | null;
  readonly body: ClassBody;
  readonly decorators: readonly Decorator[];
}

/** The braces of a class. */
export interface ClassBody extends Span {
  readonly type: "ClassBody";
  readonly body: readonly ClassMember[];
}

/** A constructor, method, getter or setter. `hints` is for decorator metadata. */
export interface MethodDefinition extends Span {
  readonly type: "MethodDefinition";
  readonly key: Expression | PrivateIdentifier;
  readonly value: FunctionExpression;
  readonly kind: "constructor" | "method" | "get" | "set";
  readonly computed: boolean;
  readonly static: boolean;
  readonly decorators: readonly Decorator[];
  readonly hints: TSTypeHints | null;
}

/** A field. One that is `declare` or `abstract` is in the tree only when it has decorators. */
export interface PropertyDefinition extends Span {
  readonly type: "PropertyDefinition";
  readonly key: Expression | PrivateIdentifier;
  readonly value: Expression | null;
  readonly computed: boolean;
  readonly static: boolean;
  readonly decorators: readonly Decorator[];
  readonly hints: TSTypeHints | null;
  readonly declare: boolean;
}

/** `accessor a = 1;` */
export interface AccessorProperty extends Span {
  readonly type: "AccessorProperty";
  readonly key: Expression | PrivateIdentifier;
  readonly value: Expression | null;
  readonly computed: boolean;
  readonly static: boolean;
  readonly decorators: readonly Decorator[];
  readonly hints: TSTypeHints | null;
}

/** `static {}` */
export interface StaticBlock extends Span {
  readonly type: "StaticBlock";
  readonly body: readonly Statement[];
}

/** `@a` */
export interface Decorator extends Span {
  readonly type: "Decorator";
  readonly expression: Expression;
}

/** Any class. */
export type ClassNode = ClassDeclaration | ClassExpression;

/** What a class body holds. */
export type ClassMember = MethodDefinition | PropertyDefinition | AccessorProperty | StaticBlock;
