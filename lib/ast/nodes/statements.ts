import type { Span } from "./base.ts";
import type { ClassDeclaration } from "./classes.ts";
import type { ArrowFunctionExpression, Expression, FunctionExpression, Identifier } from "./expressions.ts";
import type { ModuleDeclaration } from "./modules.ts";
import type { Parameter, Pattern } from "./patterns.ts";
import type {
  TSEnumDeclaration,
  TSExportAssignment,
  TSImportEqualsDeclaration,
  TSModuleDeclaration,
} from "./typescript.ts";

/** A whole file. It is a module when it uses `import`, `export`, `import.meta` or a top-level `await`. */
export interface Program extends Span {
  /** The kind of node. */
  readonly type: "Program";
  /** The statements, in order. */
  readonly body: readonly Statement[];
  /** Whether it was parsed as an ES module. */
  readonly sourceType: "script" | "module";
}

/** `a;`. In a prologue, `directive` is the source text between the quotes. */
export interface ExpressionStatement extends Span {
  /** The kind of node. */
  readonly type: "ExpressionStatement";
  /** What is evaluated. */
  readonly expression: Expression;
  /** The text of a directive such as `"use strict"`. */
  readonly directive: string | undefined;
}

/** `{ a; }` */
export interface BlockStatement extends Span {
  /** The kind of node. */
  readonly type: "BlockStatement";
  /** The statements, in order. */
  readonly body: readonly Statement[];
}

/** `;` */
export interface EmptyStatement extends Span {
  /** The kind of node. */
  readonly type: "EmptyStatement";
}

/** `debugger;` */
export interface DebuggerStatement extends Span {
  /** The kind of node. */
  readonly type: "DebuggerStatement";
}

/** `let a = 1, b;` */
export interface VariableDeclaration extends Span {
  /** The kind of node. */
  readonly type: "VariableDeclaration";
  /** Its keyword. */
  readonly kind: VariableKind;
  /** The parts between its commas. */
  readonly declarations: readonly VariableDeclarator[];
}

/** `a = 1` in a declaration. */
export interface VariableDeclarator extends Span {
  /** The kind of node. */
  readonly type: "VariableDeclarator";
  /** The name or pattern that it declares. */
  readonly id: Pattern;
  /** What follows `=`. */
  readonly init: Expression | null;
}

/** `function a() {}`. Only a default export has no `id`. */
export interface FunctionDeclaration extends Span {
  /** The kind of node. */
  readonly type: "FunctionDeclaration";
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

/** `return a;` */
export interface ReturnStatement extends Span {
  /** The kind of node. */
  readonly type: "ReturnStatement";
  /** The value that is returned. */
  readonly argument: Expression | null;
}

/** `throw a;` */
export interface ThrowStatement extends Span {
  /** The kind of node. */
  readonly type: "ThrowStatement";
  /** The value that is thrown. */
  readonly argument: Expression;
}

/** `if (a) b; else c;` */
export interface IfStatement extends Span {
  /** The kind of node. */
  readonly type: "IfStatement";
  /** The condition. */
  readonly test: Expression;
  /** The branch for a true condition. */
  readonly consequent: Statement;
  /** The branch for a false condition. */
  readonly alternate: Statement | null;
}

/** `switch (a) {}` */
export interface SwitchStatement extends Span {
  /** The kind of node. */
  readonly type: "SwitchStatement";
  /** The value that each case is compared with. */
  readonly discriminant: Expression;
  /** The cases, in order. */
  readonly cases: readonly SwitchCase[];
}

/** `case a:`, or `default:` when `test` is null. */
export interface SwitchCase extends Span {
  /** The kind of node. */
  readonly type: "SwitchCase";
  /** What follows `case`. */
  readonly test: Expression | null;
  /** The statements up to the next case. */
  readonly consequent: readonly Statement[];
}

/** `a: b;` */
export interface LabeledStatement extends Span {
  /** The kind of node. */
  readonly type: "LabeledStatement";
  /** The name before the colon. */
  readonly label: Identifier;
  /** The statement that it names. */
  readonly body: Statement;
}

/** `break a;` */
export interface BreakStatement extends Span {
  /** The kind of node. */
  readonly type: "BreakStatement";
  /** The label that it names, if any. */
  readonly label: Identifier | null;
}

/** `continue a;` */
export interface ContinueStatement extends Span {
  /** The kind of node. */
  readonly type: "ContinueStatement";
  /** The label that it names, if any. */
  readonly label: Identifier | null;
}

/** `try {} catch {} finally {}` */
export interface TryStatement extends Span {
  /** The kind of node. */
  readonly type: "TryStatement";
  /** What is tried. */
  readonly block: BlockStatement;
  /** The `catch` clause. */
  readonly handler: CatchClause | null;
  /** The block after `finally`. */
  readonly finalizer: BlockStatement | null;
}

/** `catch (a) {}` */
export interface CatchClause extends Span {
  /** The kind of node. */
  readonly type: "CatchClause";
  /** What receives the exception. */
  readonly param: Pattern | null;
  /** What runs after an exception. */
  readonly body: BlockStatement;
}

/** `while (a) b;` */
export interface WhileStatement extends Span {
  /** The kind of node. */
  readonly type: "WhileStatement";
  /** The condition. */
  readonly test: Expression;
  /** What is repeated. */
  readonly body: Statement;
}

/** `do a; while (b);` */
export interface DoWhileStatement extends Span {
  /** The kind of node. */
  readonly type: "DoWhileStatement";
  /** What is repeated. */
  readonly body: Statement;
  /** The condition. */
  readonly test: Expression;
}

/** `for (a; b; c) d;` */
export interface ForStatement extends Span {
  /** The kind of node. */
  readonly type: "ForStatement";
  /** What runs once, first. */
  readonly init: VariableDeclaration | Expression | null;
  /** The condition. */
  readonly test: Expression | null;
  /** What runs after each round. */
  readonly update: Expression | null;
  /** What is repeated. */
  readonly body: Statement;
}

/** `for (a in b) c;` */
export interface ForInStatement extends Span {
  /** The kind of node. */
  readonly type: "ForInStatement";
  /** What receives each key. */
  readonly left: VariableDeclaration | Pattern;
  /** The object whose keys are listed. */
  readonly right: Expression;
  /** What is repeated. */
  readonly body: Statement;
}

/** `for (a of b) c;` */
export interface ForOfStatement extends Span {
  /** The kind of node. */
  readonly type: "ForOfStatement";
  /** What receives each value. */
  readonly left: VariableDeclaration | Pattern;
  /** What is iterated. */
  readonly right: Expression;
  /** What is repeated. */
  readonly body: Statement;
  /** Whether it is `for await`. */
  readonly await: boolean;
}

/** `with (a) b;` */
export interface WithStatement extends Span {
  /** The kind of node. */
  readonly type: "WithStatement";
  /** The object whose properties come into scope. */
  readonly object: Expression;
  /** The statement that sees them. */
  readonly body: Statement;
}

/** The keyword of a {@link VariableDeclaration}. */
export type VariableKind = "var" | "let" | "const" | "using" | "await using";

/** Any function. */
export type FunctionNode = FunctionDeclaration | FunctionExpression | ArrowFunctionExpression;

/** A statement that `export` can stand before. */
export type Declaration =
  | VariableDeclaration
  | FunctionDeclaration
  | ClassDeclaration
  | TSEnumDeclaration
  | TSModuleDeclaration
  | TSImportEqualsDeclaration;

/** Any statement, imports and exports too. */
export type Statement =
  | Declaration
  | ModuleDeclaration
  | ExpressionStatement
  | BlockStatement
  | EmptyStatement
  | DebuggerStatement
  | ReturnStatement
  | ThrowStatement
  | IfStatement
  | SwitchStatement
  | LabeledStatement
  | BreakStatement
  | ContinueStatement
  | TryStatement
  | WhileStatement
  | DoWhileStatement
  | ForStatement
  | ForInStatement
  | ForOfStatement
  | WithStatement
  | TSExportAssignment;
