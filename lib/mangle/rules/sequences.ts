// Statements that join the one before them.
//
//   a(); b(); return c;            →   return a(), b(), c;
//   if (a) return b; return c;     →   return a ? b : c;
//   if (a) break; if (b) break;    →   if (a || b) break;
//   var a = 0; for (;;) {}         →   for (var a = 0;;) {}
import { keptNameTarget } from "../../ast/annotations.ts";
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
    let node = statements[index];
    if (isJoinable(node, context)) {
      const first = node;
      const expressions = [node.expression];
      for (let next; index + 1 < statements.length && isJoinable(next = statements[index + 1], context); index++) {
        expressions.push(next.expression);
      }
      const following = index + 1 < statements.length ? withLeading(statements[index + 1], expressions, context) : null;
      if (following !== null) {
        node = following;
        index++;
      } else if (expressions.length > 1) {
        node = b.expressionStatement(joinExpressions(expressions, context), first.start, statements[index].end);
      }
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

/** `node` with `expressions` run first, or null if it has no place for them. */
function withLeading(node: Statement, expressions: readonly Expression[], context: Context): Statement | null {
  const before = (last: Expression) => joinExpressions([...expressions, last], context);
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
      return { ...node, init: node.init === null ? joinExpressions(expressions, context) : before(node.init) };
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
  if (previous.type === "VariableDeclaration") {
    return node.type === "ForStatement" && previous.kind === "var" ? withVariables(node, previous, context) : null;
  }
  if (previous.type !== "IfStatement" || previous.alternate !== null || !endsInJump(previous.consequent)) return null;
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
