// Joins the statements that tree shaking has left next to each other.
import * as b from "../../ast/builders.ts";
import type { Expression, Statement, VariableDeclarator } from "../../ast/nodes.ts";

/** In a bundle all top-level variables are one kind, which lets more of them share a keyword. */
export function withVar(statement: Statement): Statement {
  if (statement.type !== "VariableDeclaration") return statement;
  const { kind, declarations, start, end } = statement;
  return kind === "let" || kind === "const" ? b.variableDeclaration("var", declarations, start, end) : statement;
}

function canJoin(first: Statement, second: Statement): boolean {
  if (first.type === "VariableDeclaration") return second.type === first.type && second.kind === first.kind;
  return first.type === "ExpressionStatement" && second.type === first.type && first.directive === undefined;
}

function joinRun(run: readonly Statement[]): Statement {
  const [first] = run;
  const { end } = run[run.length - 1];
  const declarators: VariableDeclarator[] = [];
  const expressions: Expression[] = [];
  for (const statement of run) {
    if (statement.type === "VariableDeclaration") { for (const each of statement.declarations) declarators.push(each); }
    if (statement.type !== "ExpressionStatement") continue;
    const { expression } = statement;
    for (const each of expression.type === "SequenceExpression" ? expression.expressions : [expression]) {
      expressions.push(each);
    }
  }
  if (first.type === "VariableDeclaration") return b.variableDeclaration(first.kind, declarators, first.start, end);
  return b.expressionStatement(b.sequence(expressions, first.start, end), first.start, end);
}

/** `var a; var b; c(); d();` becomes `var a, b; c(), d();`. */
export function joinStatements(statements: readonly Statement[]): Statement[] {
  const joined: Statement[] = [];
  for (let start = 0, end = 1; start < statements.length; start = end++) {
    while (end < statements.length && canJoin(statements[start], statements[end])) end++;
    joined.push(end - start === 1 ? statements[start] : joinRun(statements.slice(start, end)));
  }
  return joined;
}

/** The helpers at the top of a script keep statements of their own, which lets Vite move them. */
export function joinBelowHelpers(statements: readonly Statement[]): Statement[] {
  const first = Math.max(statements.findIndex(({ start }) => start !== b.NOWHERE), 0);
  return joinStatements(statements.slice(0, first)).concat(joinStatements(statements.slice(first)));
}
