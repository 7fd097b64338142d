import { NOWHERE } from "../nodes/base.ts";
import { type FunctionFlags, PLAIN_FUNCTION } from "./expressions.ts";
import type {
  BlockStatement,
  BreakStatement,
  CatchClause,
  ContinueStatement,
  DebuggerStatement,
  DoWhileStatement,
  EmptyStatement,
  Expression,
  ExpressionStatement,
  ForInStatement,
  ForOfStatement,
  ForStatement,
  FunctionDeclaration,
  Identifier,
  IfStatement,
  LabeledStatement,
  Parameter,
  Pattern,
  Program,
  ReturnStatement,
  Statement,
  SwitchCase,
  SwitchStatement,
  ThrowStatement,
  TryStatement,
  VariableDeclaration,
  VariableDeclarator,
  VariableKind,
  WhileStatement,
  WithStatement,
} from "../nodes.ts";

export function program(
  body: readonly Statement[],
  sourceType: "script" | "module",
  start = NOWHERE,
  end = NOWHERE,
): Program {
  return { type: "Program", start, end, body, sourceType };
}

export function expressionStatement(
  expression: Expression,
  start = NOWHERE,
  end = NOWHERE,
  directive?: string,
): ExpressionStatement {
  return { type: "ExpressionStatement", start, end, expression, directive };
}

export function block(body: readonly Statement[], start = NOWHERE, end = NOWHERE): BlockStatement {
  return { type: "BlockStatement", start, end, body };
}

export function emptyStatement(start = NOWHERE, end = NOWHERE): EmptyStatement {
  return { type: "EmptyStatement", start, end };
}

export function debuggerStatement(start = NOWHERE, end = NOWHERE): DebuggerStatement {
  return { type: "DebuggerStatement", start, end };
}

export function variableDeclaration(
  kind: VariableKind,
  declarations: readonly VariableDeclarator[],
  start = NOWHERE,
  end = NOWHERE,
): VariableDeclaration {
  return { type: "VariableDeclaration", start, end, kind, declarations };
}

export function declarator(id: Pattern, init: Expression | null, start = NOWHERE, end = NOWHERE): VariableDeclarator {
  return { type: "VariableDeclarator", start, end, id, init };
}

export function functionDeclaration(
  id: Identifier | null,
  params: readonly Parameter[],
  body: BlockStatement,
  flags: FunctionFlags = PLAIN_FUNCTION,
  start = NOWHERE,
  end = NOWHERE,
): FunctionDeclaration {
  return {
    type: "FunctionDeclaration",
    start,
    end,
    id,
    params,
    body,
    async: flags.async,
    generator: flags.generator,
    noSideEffects: flags.noSideEffects,
    expression: false,
  };
}

export function returnStatement(argument: Expression | null, start = NOWHERE, end = NOWHERE): ReturnStatement {
  return { type: "ReturnStatement", start, end, argument };
}

export function throwStatement(argument: Expression, start = NOWHERE, end = NOWHERE): ThrowStatement {
  return { type: "ThrowStatement", start, end, argument };
}

export function ifStatement(
  test: Expression,
  consequent: Statement,
  alternate: Statement | null,
  start = NOWHERE,
  end = NOWHERE,
): IfStatement {
  return { type: "IfStatement", start, end, test, consequent, alternate };
}

export function switchStatement(
  discriminant: Expression,
  cases: readonly SwitchCase[],
  start = NOWHERE,
  end = NOWHERE,
): SwitchStatement {
  return { type: "SwitchStatement", start, end, discriminant, cases };
}

export function switchCase(
  test: Expression | null,
  consequent: readonly Statement[],
  start = NOWHERE,
  end = NOWHERE,
): SwitchCase {
  return { type: "SwitchCase", start, end, test, consequent };
}

export function labeledStatement(label: Identifier, body: Statement, start = NOWHERE, end = NOWHERE): LabeledStatement {
  return { type: "LabeledStatement", start, end, label, body };
}

export function breakStatement(label: Identifier | null, start = NOWHERE, end = NOWHERE): BreakStatement {
  return { type: "BreakStatement", start, end, label };
}

export function continueStatement(label: Identifier | null, start = NOWHERE, end = NOWHERE): ContinueStatement {
  return { type: "ContinueStatement", start, end, label };
}

export function tryStatement(
  block: BlockStatement,
  handler: CatchClause | null,
  finalizer: BlockStatement | null,
  start = NOWHERE,
  end = NOWHERE,
): TryStatement {
  return { type: "TryStatement", start, end, block, handler, finalizer };
}

export function catchClause(param: Pattern | null, body: BlockStatement, start = NOWHERE, end = NOWHERE): CatchClause {
  return { type: "CatchClause", start, end, param, body };
}

export function whileStatement(test: Expression, body: Statement, start = NOWHERE, end = NOWHERE): WhileStatement {
  return { type: "WhileStatement", start, end, test, body };
}

export function doWhileStatement(body: Statement, test: Expression, start = NOWHERE, end = NOWHERE): DoWhileStatement {
  return { type: "DoWhileStatement", start, end, body, test };
}

export function forStatement(
  init: VariableDeclaration | Expression | null,
  test: Expression | null,
  update: Expression | null,
  body: Statement,
  start = NOWHERE,
  end = NOWHERE,
): ForStatement {
  return { type: "ForStatement", start, end, init, test, update, body };
}

export function forInStatement(
  left: VariableDeclaration | Pattern,
  right: Expression,
  body: Statement,
  start = NOWHERE,
  end = NOWHERE,
): ForInStatement {
  return { type: "ForInStatement", start, end, left, right, body };
}

export function forOfStatement(
  left: VariableDeclaration | Pattern,
  right: Expression,
  body: Statement,
  isAwait: boolean,
  start = NOWHERE,
  end = NOWHERE,
): ForOfStatement {
  return { type: "ForOfStatement", start, end, left, right, body, await: isAwait };
}

export function withStatement(object: Expression, body: Statement, start = NOWHERE, end = NOWHERE): WithStatement {
  return { type: "WithStatement", start, end, object, body };
}
