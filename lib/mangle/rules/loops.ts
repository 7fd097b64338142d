// Loops.
//
//   while (true) { if (a) break; b(); }   →   for (; !a;) b();
import * as b from "../../ast/builders.ts";
import type * as ast from "../../ast/nodes.ts";
import { mayDrop } from "../compare.ts";
import { type Context, discard, isPure } from "../context.ts";
import { isScoped } from "../dead_code.ts";
import { truthOf } from "../truth.ts";
import { asStatement, dropStatement, unwrap } from "./branches.ts";
import { asCondition, negate } from "./conditions.ts";
import { canChangeScope } from "./guards.ts";
import { logicalOf } from "./logical.ts";
import { effectsOf, effectStatements } from "./unused.ts";

export function simplifyWhile({ test, body, start, end }: ast.WhileStatement): ast.Statement {
  return b.forStatement(null, test, null, body, start, end);
}

export function simplifyFor(node: ast.ForStatement, context: Context): ast.Statement {
  const init = node.init === null || node.init.type === "VariableDeclaration"
    ? node.init
    : effectsOf(node.init, context);
  const update = node.update === null ? null : effectsOf(node.update, context);
  let test = node.test === null ? null : asCondition(node.test);
  let body = unwrap(node.body);

  const truth = test === null ? undefined : truthOf(test, context.bindings);
  if (truth === false && mayDrop(body, context.depth)) {
    if (update !== null) discard(update, context);
    const first = init === null ? [] : [init.type === "VariableDeclaration" ? init : b.expressionStatement(init)];
    return asStatement([...first, ...effectStatements(test!, context), ...dropStatement(body, context)], node);
  }
  if (truth === true && isPure(test!, context)) {
    discard(test!, context);
    test = null;
  }
  const exit = leadingExit(body, context);
  if (exit !== null) {
    test = test === null ? exit.test : logicalOf("&&", test, exit.test, "condition", context);
    body = exit.body;
  }
  if (init === node.init && test === node.test && update === node.update && body === node.body) return node;
  return b.forStatement(init, test, update, body, node.start, node.end);
}

function isPlainBreak(node: ast.Statement | null): boolean {
  return node?.type === "BreakStatement" && node.label === null;
}

/** For a body that starts with `if (a) break;`: the test for going on, and the rest of the body. */
function leadingExit(body: ast.Statement, context: Context): { test: ast.Expression; body: ast.Statement } | null {
  const statements = body.type === "BlockStatement" ? body.body : [body];
  const first = statements[0];
  if (first?.type !== "IfStatement") return null;
  const breaksIfTrue = isPlainBreak(first.consequent);
  if (!breaksIfTrue && !isPlainBreak(first.alternate)) return null;
  const other = breaksIfTrue ? first.alternate : first.consequent;
  if ((other !== null && isScoped(other)) || !statements.every((statement) => canChangeScope(statement, context))) {
    return null;
  }
  return {
    test: breaksIfTrue ? negate(first.test) : first.test,
    body: asStatement(other === null ? statements.slice(1) : statements.with(0, other), body),
  };
}

export function simplifyDoWhile(node: ast.DoWhileStatement): ast.Statement {
  const body = unwrap(node.body);
  const test = asCondition(node.test);
  return body === node.body && test === node.test ? node : b.doWhileStatement(body, test, node.start, node.end);
}

export function simplifyBody(node: ast.ForInStatement | ast.ForOfStatement | ast.WithStatement): ast.Statement {
  const body = unwrap(node.body);
  return body === node.body ? node : { ...node, body };
}
