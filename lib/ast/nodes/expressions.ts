import type { Span } from "./base.ts";
import type { ClassExpression } from "./classes.ts";
import type { JSXElement, JSXFragment } from "./jsx.ts";
import type { ImportPhase } from "./modules.ts";
import type { Parameter, Pattern } from "./patterns.ts";
import type { BlockStatement } from "./statements.ts";

/** A name. `reference` is its index in the snapshot's side table; 0 where it names no variable. */
export interface Identifier extends Span {
  /** The kind of node. */
  readonly type: "Identifier";
  /** The name, with its escapes decoded. */
  readonly name: string;
  /** Its index in the snapshot's side table. */
  readonly reference: number;
}

/** `#name`. The name has no `#`. */
export interface PrivateIdentifier extends Span {
  /** The kind of node. */
  readonly type: "PrivateIdentifier";
  /** What follows `#`. */
  readonly name: string;
}

/** `this` */
export interface ThisExpression extends Span {
  /** The kind of node. */
  readonly type: "ThisExpression";
}

/** `super` */
export interface Super extends Span {
  /** The kind of node. */
  readonly type: "Super";
}

/** `[a, , ...b]` */
export interface ArrayExpression extends Span {
  /** The kind of node. */
  readonly type: "ArrayExpression";
  /** The items, with null for each hole. */
  readonly elements: readonly (Expression | SpreadElement | null)[];
}

/** `{ a: 1, ...b }` */
export interface ObjectExpression extends Span {
  /** The kind of node. */
  readonly type: "ObjectExpression";
  /** The members, in order. */
  readonly properties: readonly (Property | SpreadElement)[];
}

/** A member of an object literal or, with a pattern as its value, of an object pattern. */
export interface Property<Value = Expression> extends Span {
  /** The kind of node. */
  readonly type: "Property";
  /** Its name, or the expression in its brackets. */
  readonly key: Expression;
  /** What follows the colon, or a method's function. */
  readonly value: Value;
  /** "init", unless it is a getter or a setter. */
  readonly kind: "init" | "get" | "set";
  /** Whether the key is in brackets. */
  readonly computed: boolean;
  /** Whether it is written as `a() {}`. */
  readonly method: boolean;
  /** Whether it was written as `{ a }`. The printer decides this anew. */
  readonly shorthand: boolean;
}

/** `...a` in an array, an object or a call. */
export interface SpreadElement extends Span {
  /** The kind of node. */
  readonly type: "SpreadElement";
  /** What follows `...`. */
  readonly argument: Expression;
}

/** `function () {}`. `noSideEffects` records a `@__NO_SIDE_EFFECTS__` comment. */
export interface FunctionExpression extends Span {
  /** The kind of node. */
  readonly type: "FunctionExpression";
  /** The name that it declares. */
  readonly id: Identifier | null;
  /** The parameters, in order. */
  readonly params: readonly Parameter[];
  /** What a call runs. */
  readonly body: BlockStatement;
  /** Whether it is `async`. */
  readonly async: boolean;
  /** Whether it has a `*`. */
  readonly generator: boolean;
  /** Whether a call whose result is unused may be dropped. */
  readonly noSideEffects: boolean;
  /** Whether the body is an expression. */
  readonly expression: false;
}

/** `() => a` */
export interface ArrowFunctionExpression extends Span {
  /** The kind of node. */
  readonly type: "ArrowFunctionExpression";
  /** The parameters, in order. */
  readonly params: readonly Pattern[];
  /** What follows `=>`. */
  readonly body: BlockStatement | Expression;
  /** Whether it is `async`. */
  readonly async: boolean;
  /** Whether a call whose result is unused may be dropped. */
  readonly noSideEffects: boolean;
  /** An arrow function has no name. */
  readonly id: null;
  /** An arrow function cannot yield. */
  readonly generator: false;
  /** Whether the body is an expression. */
  readonly expression: boolean;
}

/** `-a`, `typeof a` */
export interface UnaryExpression extends Span {
  /** The kind of node. */
  readonly type: "UnaryExpression";
  /** The operator, as it is written. */
  readonly operator: UnaryOperator;
  /** The operand. */
  readonly argument: Expression;
  /** Whether the operator comes first. */
  readonly prefix: true;
}

/** `a++`, `--a` */
export interface UpdateExpression extends Span {
  /** The kind of node. */
  readonly type: "UpdateExpression";
  /** The operator, as it is written. */
  readonly operator: "++" | "--";
  /** The operand. */
  readonly argument: Expression;
  /** Whether the operator comes first. */
  readonly prefix: boolean;
}

/** `a + b`, `#a in b` */
export interface BinaryExpression extends Span {
  /** The kind of node. */
  readonly type: "BinaryExpression";
  /** The operator, as it is written. */
  readonly operator: BinaryOperator;
  /** The first operand. */
  readonly left: Expression | PrivateIdentifier;
  /** The second operand. */
  readonly right: Expression;
}

/** `a && b`, `a ?? b` */
export interface LogicalExpression extends Span {
  /** The kind of node. */
  readonly type: "LogicalExpression";
  /** The operator, as it is written. */
  readonly operator: LogicalOperator;
  /** The first operand. */
  readonly left: Expression;
  /** The second operand. */
  readonly right: Expression;
}

/** `a = b`, `a += b` */
export interface AssignmentExpression extends Span {
  /** The kind of node. */
  readonly type: "AssignmentExpression";
  /** The operator, as it is written. */
  readonly operator: AssignmentOperator;
  /** The target. */
  readonly left: Pattern;
  /** The value. */
  readonly right: Expression;
}

/** `a ? b : c` */
export interface ConditionalExpression extends Span {
  /** The kind of node. */
  readonly type: "ConditionalExpression";
  /** The condition. */
  readonly test: Expression;
  /** The branch for a true condition. */
  readonly consequent: Expression;
  /** The branch for a false condition. */
  readonly alternate: Expression;
}

/** `a, b` */
export interface SequenceExpression extends Span {
  /** The kind of node. */
  readonly type: "SequenceExpression";
  /** The operands. The last gives the value. */
  readonly expressions: readonly Expression[];
}

/** `a.b`, `a[b]`, `a?.b` */
export interface MemberExpression extends Span {
  /** The kind of node. */
  readonly type: "MemberExpression";
  /** What comes before the dot or the bracket. */
  readonly object: Expression | Super;
  /** What comes after the dot, or between the brackets. */
  readonly property: Expression | PrivateIdentifier;
  /** Whether the property is in brackets. */
  readonly computed: boolean;
  /** Whether this very link has `?.`. */
  readonly optional: boolean;
}

/** `a(b)`. `pure` records a `@__PURE__` comment. */
export interface CallExpression extends Span {
  /** The kind of node. */
  readonly type: "CallExpression";
  /** What is called. */
  readonly callee: Expression | Super;
  /** What is passed, in order. */
  readonly arguments: readonly Argument[];
  /** Whether this very link has `?.`. */
  readonly optional: boolean;
  /** Whether it may be dropped when its result is unused. */
  readonly pure: boolean;
}

/** `new A(b)`. `pure` records a `@__PURE__` comment. */
export interface NewExpression extends Span {
  /** The kind of node. */
  readonly type: "NewExpression";
  /** What is called. */
  readonly callee: Expression;
  /** What is passed, in order. */
  readonly arguments: readonly Argument[];
  /** Whether it may be dropped when its result is unused. */
  readonly pure: boolean;
}

/** The extent that a `?.` inside it short-circuits. */
export interface ChainExpression extends Span {
  /** The kind of node. */
  readonly type: "ChainExpression";
  /** The last link of the chain. */
  readonly expression: MemberExpression | CallExpression;
}

/** A template, with one more quasi than expressions. */
export interface TemplateLiteral extends Span {
  /** The kind of node. */
  readonly type: "TemplateLiteral";
  /** The pieces of text. */
  readonly quasis: readonly TemplateElement[];
  /** The expressions between the pieces of text. */
  readonly expressions: readonly Expression[];
}

/** The text between a template's expressions. `cooked` is null for a bad escape under a tag. */
export interface TemplateElement extends Span {
  /** The kind of node. */
  readonly type: "TemplateElement";
  /** The text as it is written, and as it is meant. */
  readonly value: { readonly raw: string; readonly cooked: string | null };
  /** Whether it is the template's last. */
  readonly tail: boolean;
}

/** A template with a function before it. */
export interface TaggedTemplateExpression extends Span {
  /** The kind of node. */
  readonly type: "TaggedTemplateExpression";
  /** The function that is called. */
  readonly tag: Expression;
  /** The template. */
  readonly quasi: TemplateLiteral;
}

/** `yield a`, `yield* a` */
export interface YieldExpression extends Span {
  /** The kind of node. */
  readonly type: "YieldExpression";
  /** The value that is yielded. */
  readonly argument: Expression | null;
  /** Whether it is `yield*`. */
  readonly delegate: boolean;
}

/** `await a` */
export interface AwaitExpression extends Span {
  /** The kind of node. */
  readonly type: "AwaitExpression";
  /** What is waited for. */
  readonly argument: Expression;
}

/** `new.target`, `import.meta` */
export interface MetaProperty extends Span {
  /** The kind of node. */
  readonly type: "MetaProperty";
  /** The keyword before the dot. */
  readonly meta: Identifier;
  /** The name after the dot. */
  readonly property: Identifier;
}

/** `import(a)`, `import.defer(a)` */
export interface ImportExpression extends Span {
  /** The kind of node. */
  readonly type: "ImportExpression";
  /** The specifier of the other module. */
  readonly source: Expression;
  /** The second argument. */
  readonly options: Expression | null;
  /** `defer` or `source`, if it has one. */
  readonly phase: ImportPhase | null;
}

/** A literal's node, for one kind of value. The printer goes by `value`; `raw` is "" on a node that was built. */
export interface LiteralOf<Value> extends Span {
  /** The kind of node. */
  readonly type: "Literal";
  /** What it means. */
  readonly value: Value;
  /** Its text in the source. */
  readonly raw: string;
  /** Only a regular expression has this. */
  readonly regex?: undefined;
  /** Only a bigint has this. */
  readonly bigint?: undefined;
}

/** `"a"` */
export type StringLiteral = LiteralOf<string>;

/** `/a/g`. The pattern is never compiled, so `value` is null: test `regex` before taking it for `null`. */
export interface RegExpLiteral extends Span {
  /** The kind of node. */
  readonly type: "Literal";
  /** Never a `RegExp`. */
  readonly value: null;
  /** Its text in the source. */
  readonly raw: string;
  /** What stands between the slashes, and after them. */
  readonly regex: { readonly pattern: string; readonly flags: string };
  /** Only a bigint has this. */
  readonly bigint?: undefined;
}

/** `1n`. `bigint` is the value in decimal. */
export interface BigIntLiteral extends Span {
  /** The kind of node. */
  readonly type: "Literal";
  /** What it means. */
  readonly value: bigint;
  /** Its text in the source. */
  readonly raw: string;
  /** Only a regular expression has this. */
  readonly regex?: undefined;
  /** Its digits, in decimal. */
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
