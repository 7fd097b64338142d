// Statements that join the one before them.
//
//   a(); b(); return c;            →   return a(), b(), c;
//   if (a) return b; return c;     →   return a ? b : c;
//   if (a) break; if (b) break;    →   if (a || b) break;
//   var a = 0; for (;;) {}         →   for (var a = 0;;) {}
import { keptNameTarget } from "../../semantics/annotations.ts";
import * as b from "../../ast/builders.ts";
import type { Expression, ExpressionStatement, ForStatement, IfStatement, Statement } from "../../ast/nodes.ts";
import { isSame } from "../compare.ts";
import { type Context, discard, maySplice } from "../context.ts";
import { isScoped } from "../dead_code.ts";
import { endsInJump, mergeBranches } from "./branches.ts";
import { logicalOf } from "./logical.ts";
import { joinExpressions } from "./unused.ts";

function isJoinable(node: Statement, context: Context): node is ExpressionStatement {
  if (node.type !== "ExpressionStatement" || node.directive !== undefined) return false;
  return !context.settings.keepNames || keptNameTarget(node, context.bindings) === null;
}

export function mergeStatements(statements: readonly Statement[], context: Context): readonly Statement[] {
  if (statements.length < 2) return statements;
  const merged: Statement[] = [];
  for (let index = 0; index < statements.length; index++) {
    const first = index;
    while (index < statements.length && isJoinable(statements[index], context)) index++;
    let node = index === first ? statements[index] : withLeading(statements, first, index, context);
    if (node === null) {
      merged.push(asOneStatement(statements, first, index--, context));
      continue;
    }
    while (merged.length > 0) {
      const joined = join(merged[merged.length - 1], node, context);
      if (joined === null) break;
      merged.pop();
      node = joined;
    }
    merged.push(node);
  }
  return merged;
}

/** The expressions of the joinable statements from `from` up to `to`, and then `last`. */
function joinRange(
  statements: readonly Statement[],
  from: number,
  to: number,
  last: Expression | null,
  context: Context,
): Expression {
  const expressions: Expression[] = [];
  for (let index = from; index < to; index++) expressions.push((statements[index] as ExpressionStatement).expression);
  if (last !== null) expressions.push(last);
  return joinExpressions(expressions, context);
}

function asOneStatement(statements: readonly Statement[], from: number, to: number, context: Context): Statement {
  if (to - from === 1) return statements[from];
  const expression = joinRange(statements, from, to, null, context);
  return b.expressionStatement(expression, statements[from].start, statements[to - 1].end);
}

/** The statement at `to`, with the expressions from `from` on run first; or null if it has no place for them. */
function withLeading(statements: readonly Statement[], from: number, to: number, context: Context): Statement | null {
  if (to === statements.length) return null;
  const node = statements[to];
  const before = (last: Expression | null) => joinRange(statements, from, to, last, context);
  switch (node.type) {
    case "ReturnStatement":
      return node.argument === null ? null : b.returnStatement(before(node.argument), node.start, node.end);
    case "ThrowStatement":
      return b.throwStatement(before(node.argument), node.start, node.end);
    case "IfStatement":
      return b.ifStatement(before(node.test), node.consequent, node.alternate, node.start, node.end);
    case "SwitchStatement":
      return b.switchStatement(before(node.discriminant), node.cases, node.start, node.end);
    case "ForStatement":
      if (node.init?.type === "VariableDeclaration") return null;
      return b.forStatement(before(node.init), node.test, node.update, node.body, node.start, node.end);
    case "ForInStatement": {
      const { left } = node;
      const isPlain = left.type !== "VariableDeclaration" ||
        (left.kind === "var" && left.declarations[0].init === null);
      return isPlain ? { ...node, right: before(node.right) } : null;
    }
    default:
      return null;
  }
}

function join(previous: Statement, node: Statement, context: Context): Statement | null {
  const { type } = previous;
  if (type === "VariableDeclaration") {
    return previous.kind === "var" && node.type === "ForStatement" ? withVariables(node, previous, context) : null;
  }
  if (type !== "IfStatement" || previous.alternate !== null || !endsInJump(previous.consequent)) return null;
  if (node.type === "IfStatement") return joinTests(previous, node, context);
  if (node.type !== previous.consequent.type || (node.type !== "ReturnStatement" && node.type !== "ThrowStatement")) {
    return null;
  }
  const hasBoth = node.argument !== null && (previous.consequent as typeof node).argument !== null;
  return hasBoth ? mergeBranches(previous.test, previous.consequent, node, previous, context) : null;
}

function joinTests(previous: IfStatement, node: IfStatement, context: Context): Statement | null {
  if (isScoped(node.consequent) || !isSame(previous.consequent, node.consequent, context.bindings)) return null;
  discard(node.consequent, context);
  const test = logicalOf("||", previous.test, node.test, "condition", context);
  return b.ifStatement(test, previous.consequent, node.alternate, previous.start, node.end);
}

function withVariables(
  node: ForStatement,
  previous: Statement & { type: "VariableDeclaration" },
  context: Context,
): Statement | null {
  const { init } = node;
  if (init === null) return { ...node, init: previous };
  if (init.type !== "VariableDeclaration" || init.kind !== "var" || !maySplice(init.declarations.length, context)) {
    return null;
  }
  return { ...node, init: { ...previous, declarations: [...previous.declarations, ...init.declarations] } };
}
