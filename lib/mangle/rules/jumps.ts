// `return`, labels and `try`.
//
//   return void 0;          →   return;
//   a: for (;;) f();        →   for (;;) f();
//   try {} catch { f(); }   →
import * as b from "../../ast/builders.ts";
import type { LabeledStatement, ReturnStatement, Statement, TryStatement } from "../../ast/nodes.ts";
import { symbolOf } from "../../scopes/symbols.ts";
import { isUnused } from "../analysis/facts.ts";
import { mayDrop } from "../compare.ts";
import { type Context, supports } from "../context.ts";
import { asStatement, dropStatement, unwrap } from "./branches.ts";
import { isVoid } from "./conditions.ts";

export function simplifyReturn(node: ReturnStatement, context: Context): Statement {
  const { argument, start, end } = node;
  return argument !== null && isVoid(argument) && !context.frame.isAsyncGenerator
    ? b.returnStatement(null, start, end)
    : node;
}

export function simplifyLabel(node: LabeledStatement, isUsed: boolean): Statement {
  if (node.body.type === "FunctionDeclaration") return node;
  const body = unwrap(node.body);
  if (!isUsed) return body;
  if (body.type === "BreakStatement" && body.label?.name === node.label.name) {
    return b.emptyStatement(node.start, node.end);
  }
  return body === node.body ? node : { ...node, body };
}

export function simplifyTry(node: TryStatement, context: Context): Statement {
  const { block, handler, finalizer } = node;
  if (block.body.length === 0 && mayDrop(handler, context.depth)) {
    const remains = handler === null ? [] : dropStatement(handler.body, context);
    return asStatement(finalizer === null ? remains : [...remains, finalizer], node);
  }
  if (finalizer?.body.length === 0) return handler === null ? block : { ...node, finalizer: null };
  if (handler?.param?.type !== "Identifier" || !supports(context, "optional-catch-binding")) return node;
  const isNeeded = !isUnused(context.facts, symbolOf(context.bindings, handler.param));
  return isNeeded ? node : { ...node, handler: { ...handler, param: null } };
}
