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
  readonly type: "Program";
  readonly body: readonly Statement[];
  readonly sourceType: "script" | "module";
}

/** `a;`. In a prologue, `directive` is the source text between the quotes. */
export interface ExpressionStatement extends Span {
  readonly type: "ExpressionStatement";
  readonly expression: Expression;
  readonly directive: string | undefined;
}

/** `{ a; }` */
export interface BlockStatement extends Span {
  readonly type: "BlockStatement";
  readonly body: readonly Statement[];
}

/** `;` */
export interface EmptyStatement extends Span {
  readonly type: "EmptyStatement";
}

/** `debugger;` */
export interface DebuggerStatement extends Span {
  readonly type: "DebuggerStatement";
}

/** `let a = 1, b;` */
export interface VariableDeclaration extends Span {
  readonly type: "VariableDeclaration";
  readonly kind: VariableKind;
  readonly declarations: readonly VariableDeclarator[];
}

/** `a = 1` in a declaration. */
export interface VariableDeclarator extends Span {
  readonly type: "VariableDeclarator";
  readonly id: Pattern;
  readonly init: Expression | null;
}

/** `function a() {}`. Only a default export has no `id`. */
export interface FunctionDeclaration extends Span {
  readonly type: "FunctionDeclaration";
  readonly id: Identifier | null;
  readonly params: readonly Parameter[];
  readonly body: BlockStatement;
  readonly async: boolean;
  readonly generator: boolean;
  readonly noSideEffects: boolean;
  readonly expression: false;
}

/** `return a;` */
export interface ReturnStatement extends Span {
  readonly type: "ReturnStatement";
  readonly argument: Expression | null;
}

/** `throw a;` */
export interface ThrowStatement extends Span {
  readonly type: "ThrowStatement";
  readonly argument: Expression;
}

/** `if (a) b; else c;` */
export interface IfStatement extends Span {
  readonly type: "IfStatement";
  readonly test: Expression;
  readonly consequent: Statement;
  readonly alternate: Statement | null;
}

/** `switch (a) {}` */
export interface SwitchStatement extends Span {
  readonly type: "SwitchStatement";
  readonly discriminant: Expression;
  readonly cases: readonly SwitchCase[];
}

/** `case a:`, or `default:` when `test` is null. */
export interface SwitchCase extends Span {
  readonly type: "SwitchCase";
  readonly test: Expression | null;
  readonly consequent: readonly Statement[];
}

/** `a: b;` */
export interface LabeledStatement extends Span {
  readonly type: "LabeledStatement";
  readonly label: Identifier;
  readonly body: Statement;
}

/** `break a;` */
export interface BreakStatement extends Span {
  readonly type: "BreakStatement";
  readonly label: Identifier | null;
}

/** `continue a;` */
export interface ContinueStatement extends Span {
  readonly type: "ContinueStatement";
  readonly label: Identifier | null;
}

/** `try {} catch {} finally {}` */
export interface TryStatement extends Span {
  readonly type: "TryStatement";
  readonly block: BlockStatement;
  readonly handler: CatchClause | null;
  readonly finalizer: BlockStatement | null;
}

/** `catch (a) {}` */
export interface CatchClause extends Span {
  readonly type: "CatchClause";
  readonly param: Pattern | null;
  readonly body: BlockStatement;
}

/** `while (a) b;` */
export interface WhileStatement extends Span {
  readonly type: "WhileStatement";
  readonly test: Expression;
  readonly body: Statement;
}

/** `do a; while (b);` */
export interface DoWhileStatement extends Span {
  readonly type: "DoWhileStatement";
  readonly body: Statement;
  readonly test: Expression;
}

/** `for (a; b; c) d;` */
export interface ForStatement extends Span {
  readonly type: "ForStatement";
  readonly init: VariableDeclaration | Expression | null;
  readonly test: Expression | null;
  readonly update: Expression | null;
  readonly body: Statement;
}

/** `for (a in b) c;` */
export interface ForInStatement extends Span {
  readonly type: "ForInStatement";
  readonly left: VariableDeclaration | Pattern;
  readonly right: Expression;
  readonly body: Statement;
}

/** `for (a of b) c;` */
export interface ForOfStatement extends Span {
  readonly type: "ForOfStatement";
  readonly left: VariableDeclaration | Pattern;
  readonly right: Expression;
  readonly body: Statement;
  readonly await: boolean;
}

/** `with (a) b;` */
export interface WithStatement extends Span {
  readonly type: "WithStatement";
  readonly object: Expression;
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
