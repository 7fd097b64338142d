import type { Span } from "./base.ts";
import type { ClassExpression } from "./classes.ts";
import type { JSXElement, JSXFragment } from "./jsx.ts";
import type { ImportPhase } from "./modules.ts";
import type { Parameter, Pattern } from "./patterns.ts";
import type { BlockStatement } from "./statements.ts";

/** A name. `reference` is its index in the snapshot's side table; 0 where it names no variable. */
export interface Identifier extends Span {
  readonly type: "Identifier";
  readonly name: string;
  readonly reference: number;
}

/** `#name`. The name has no `#`. */
export interface PrivateIdentifier extends Span {
  readonly type: "PrivateIdentifier";
  readonly name: string;
}

/** `this` */
export interface ThisExpression extends Span {
  readonly type: "ThisExpression";
}

/** `super` */
export interface Super extends Span {
  readonly type: "Super";
}

/** `[a, , ...b]` */
export interface ArrayExpression extends Span {
  readonly type: "ArrayExpression";
  readonly elements: readonly (Expression | SpreadElement | null)[];
}

/** `{ a: 1, ...b }` */
export interface ObjectExpression extends Span {
  readonly type: "ObjectExpression";
  readonly properties: readonly (Property | SpreadElement)[];
}

/** A member of an object literal or, with a pattern as its value, of an object pattern. */
export interface Property<Value = Expression> extends Span {
  readonly type: "Property";
  readonly key: Expression;
  readonly value: Value;
  readonly kind: "init" | "get" | "set";
  readonly computed: boolean;
  readonly method: boolean;
  readonly shorthand: boolean;
}

/** `...a` in an array, an object or a call. */
export interface SpreadElement extends Span {
  readonly type: "SpreadElement";
  readonly argument: Expression;
}

/** `function () {}`. `noSideEffects` records a `@__NO_SIDE_EFFECTS__` comment. */
export interface FunctionExpression extends Span {
  readonly type: "FunctionExpression";
  readonly id: Identifier | null;
  readonly params: readonly Parameter[];
  readonly body: BlockStatement;
  readonly async: boolean;
  readonly generator: boolean;
  readonly noSideEffects: boolean;
  readonly expression: false;
}

/** `() => a` */
export interface ArrowFunctionExpression extends Span {
  readonly type: "ArrowFunctionExpression";
  readonly params: readonly Pattern[];
  readonly body: BlockStatement | Expression;
  readonly async: boolean;
  readonly noSideEffects: boolean;
  readonly id: null;
  readonly generator: false;
  readonly expression: boolean;
}

/** `-a`, `typeof a` */
export interface UnaryExpression extends Span {
  readonly type: "UnaryExpression";
  readonly operator: UnaryOperator;
  readonly argument: Expression;
  readonly prefix: true;
}

/** `a++`, `--a` */
export interface UpdateExpression extends Span {
  readonly type: "UpdateExpression";
  readonly operator: "++" | "--";
  readonly argument: Expression;
  readonly prefix: boolean;
}

/** `a + b`, `#a in b` */
export interface BinaryExpression extends Span {
  readonly type: "BinaryExpression";
  readonly operator: BinaryOperator;
  readonly left: Expression | PrivateIdentifier;
  readonly right: Expression;
}

/** `a && b`, `a ?? b` */
export interface LogicalExpression extends Span {
  readonly type: "LogicalExpression";
  readonly operator: LogicalOperator;
  readonly left: Expression;
  readonly right: Expression;
}

/** `a = b`, `a += b` */
export interface AssignmentExpression extends Span {
  readonly type: "AssignmentExpression";
  readonly operator: AssignmentOperator;
  readonly left: Pattern;
  readonly right: Expression;
}

/** `a ? b : c` */
export interface ConditionalExpression extends Span {
  readonly type: "ConditionalExpression";
  readonly test: Expression;
  readonly consequent: Expression;
  readonly alternate: Expression;
}

/** `a, b` */
export interface SequenceExpression extends Span {
  readonly type: "SequenceExpression";
  readonly expressions: readonly Expression[];
}

/** `a.b`, `a[b]`, `a?.b` */
export interface MemberExpression extends Span {
  readonly type: "MemberExpression";
  readonly object: Expression | Super;
  readonly property: Expression | PrivateIdentifier;
  readonly computed: boolean;
  readonly optional: boolean;
}

/** `a(b)`. `pure` records a `@__PURE__` comment. */
export interface CallExpression extends Span {
  readonly type: "CallExpression";
  readonly callee: Expression | Super;
  readonly arguments: readonly Argument[];
  readonly optional: boolean;
  readonly pure: boolean;
}

/** `new A(b)`. `pure` records a `@__PURE__` comment. */
export interface NewExpression extends Span {
  readonly type: "NewExpression";
  readonly callee: Expression;
  readonly arguments: readonly Argument[];
  readonly pure: boolean;
}

/** The extent that a `?.` inside it short-circuits. */
export interface ChainExpression extends Span {
  readonly type: "ChainExpression";
  readonly expression: MemberExpression | CallExpression;
}

/** A template, with one more quasi than expressions. */
export interface TemplateLiteral extends Span {
  readonly type: "TemplateLiteral";
  readonly quasis: readonly TemplateElement[];
  readonly expressions: readonly Expression[];
}

/** The text between a template's expressions. `cooked` is null for a bad escape under a tag. */
export interface TemplateElement extends Span {
  readonly type: "TemplateElement";
  readonly value: { readonly raw: string; readonly cooked: string | null };
  readonly tail: boolean;
}

/** A template with a function before it. */
export interface TaggedTemplateExpression extends Span {
  readonly type: "TaggedTemplateExpression";
  readonly tag: Expression;
  readonly quasi: TemplateLiteral;
}

/** `yield a`, `yield* a` */
export interface YieldExpression extends Span {
  readonly type: "YieldExpression";
  readonly argument: Expression | null;
  readonly delegate: boolean;
}

/** `await a` */
export interface AwaitExpression extends Span {
  readonly type: "AwaitExpression";
  readonly argument: Expression;
}

/** `new.target`, `import.meta` */
export interface MetaProperty extends Span {
  readonly type: "MetaProperty";
  readonly meta: Identifier;
  readonly property: Identifier;
}

/** `import(a)`, `import.defer(a)` */
export interface ImportExpression extends Span {
  readonly type: "ImportExpression";
  readonly source: Expression;
  readonly options: Expression | null;
  readonly phase: ImportPhase | null;
}

/** A literal's node, for one kind of value. The printer goes by `value`; `raw` is "" on a node that was built. */
export interface LiteralOf<Value> extends Span {
  readonly type: "Literal";
  readonly value: Value;
  readonly raw: string;
  readonly regex?: undefined;
  readonly bigint?: undefined;
}

/** `"a"` */
export type StringLiteral = LiteralOf<string>;

/** `/a/g`. The pattern is never compiled, so `value` is null: test `regex` before taking it for `null`. */
export interface RegExpLiteral extends Span {
  readonly type: "Literal";
  readonly value: null;
  readonly raw: string;
  readonly regex: { readonly pattern: string; readonly flags: string };
  readonly bigint?: undefined;
}

/** `1n`. `bigint` is the value in decimal. */
export interface BigIntLiteral extends Span {
  readonly type: "Literal";
  readonly value: bigint;
  readonly raw: string;
  readonly regex?: undefined;
  readonly bigint: string;
}

/** Any literal. Folding may leave a number that is negative, infinite or NaN. */
export type Literal = LiteralOf<string | number | boolean | null> | RegExpLiteral | BigIntLiteral;

/** The operator of a {@link UnaryExpression}. */
export type UnaryOperator = "-" | "+" | "!" | "~" | "typeof" | "void" | "delete";

/** An operator that also has an assignment form. */
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "**" | "<<" | ">>" | ">>>" | "&" | "|" | "^";

/** The operator of a {@link BinaryExpression}. */
export type BinaryOperator =
  | ArithmeticOperator
  | "=="
  | "!="
  | "==="
  | "!=="
  | "<"
  | "<="
  | ">"
  | ">="
  | "in"
  | "instanceof";

/** The operator of a {@link LogicalExpression}. */
export type LogicalOperator = "&&" | "||" | "??";

/** The operator of an {@link AssignmentExpression}. */
export type AssignmentOperator = "=" | `${ArithmeticOperator | LogicalOperator}=`;

/** What a call takes. */
export type Argument = Expression | SpreadElement;

/** Any expression. */
export type Expression =
  | Identifier
  | Literal
  | ThisExpression
  | ArrayExpression
  | ObjectExpression
  | FunctionExpression
  | ArrowFunctionExpression
  | ClassExpression
  | UnaryExpression
  | UpdateExpression
  | BinaryExpression
  | LogicalExpression
  | AssignmentExpression
  | ConditionalExpression
  | SequenceExpression
  | MemberExpression
  | CallExpression
  | NewExpression
  | ChainExpression
  | TemplateLiteral
  | TaggedTemplateExpression
  | YieldExpression
  | AwaitExpression
  | MetaProperty
  | ImportExpression
  | JSXElement
  | JSXFragment;
