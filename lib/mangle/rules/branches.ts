// `if`.
//
//   if (a) b(); else c();              →   a ? b() : c();
//   if (a) return b; else return c;    →   return a ? b : c;
//   if (a) { if (b) return; }          →   if (a && b) return;
import * as b from "../../ast/builders.ts";
import type { Expression, IfStatement, Statement } from "../../ast/nodes.ts";
import { isSame, mayDrop } from "../compare.ts";
import { isJump } from "../constant_switch.ts";
import { type Context, discard } from "../context.ts";
import { hoistedRemains, isScoped, standalone } from "../dead_code.ts";
import { truthOf } from "../truth.ts";
import { conditionalOf, prefersSwap } from "./conditional.ts";
import { asCondition, negate } from "./conditions.ts";
import { logicalOf } from "./logical.ts";
import { effectsOf, effectStatements } from "./unused.ts";

/** The body of a branch, a loop or a label, without braces that it does not need. */
export function unwrap(body: Statement): Statement {
  if (body.type !== "BlockStatement" || body.body.length > 1) return body;
  if (body.body.length === 0) return b.emptyStatement(body.start, body.end);
  return isScoped(body.body[0]) ? body : body.body[0];
}

/** The statements of a body, without a block that declares nothing. */
export function statementsOf(body: Statement): readonly Statement[] {
  if (body.type === "EmptyStatement") return [];
  return body.type === "BlockStatement" && !body.body.some(isScoped) ? body.body : [standalone(body)];
}

/** Any number of statements as one. The list that it ends up in takes the braces off again. */
export function asStatement(statements: readonly Statement[], { start, end }: Statement): Statement {
  return unwrap(b.block(statements, start, end));
}

/** What is left of a statement that never runs. */
export function dropStatement(statement: Statement, context: Context): Statement[] {
  discard(statement, context);
  return hoistedRemains([statement], context.bindings);
}

function run(expression: Expression, place: Statement, context: Context): Statement {
  const effects = effectsOf(expression, context);
  return effects === null
    ? b.emptyStatement(place.start, place.end)
    : b.expressionStatement(effects, place.start, place.end);
}

export function simplifyIf(node: IfStatement, context: Context): Statement {
  let test = asCondition(node.test);
  let yes = unwrap(node.consequent);
  let no = node.alternate === null ? null : unwrap(node.alternate);
  const truth = truthOf(test, context.bindings);
  if (truth !== undefined && mayDrop(truth ? no : yes, context.depth)) {
    const [live, dead] = truth ? [yes, no] : [no, yes];
    const remains = dead === null ? [] : dropStatement(dead, context);
    return asStatement(
      [...effectStatements(test, context), ...remains, ...live === null ? [] : [standalone(live)]],
      node,
    );
  }

  if (no !== null && no.type === "EmptyStatement") no = null;
  if (yes.type === "EmptyStatement") {
    if (no === null) return run(test, node, context);
    [test, yes, no] = [negate(test), no, null];
  }
  if (no !== null) {
    const merged = mergeBranches(test, yes, no, node, context);
    if (merged !== null) return merged;
    if (no.type !== "IfStatement" && prefersSwap(test) && !endsInJump(yes)) [test, yes, no] = [negate(test), no, yes];
  } else if (yes.type === "ExpressionStatement") {
    return run(logicalOf("&&", test, yes.expression, "none", context), node, context);
  } else if (yes.type === "IfStatement" && yes.alternate === null) {
    test = logicalOf("&&", test, yes.test, "condition", context);
    yes = yes.consequent;
  }
  if (test === node.test && yes === node.consequent && no === node.alternate) return node;
  return b.ifStatement(test, yes, no, node.start, node.end);
}

/** Whether the statement after `statement` is never reached through it. */
export function endsInJump(statement: Statement): boolean {
  let last = statement;
  for (let steps = 0; steps < 4 && last.type === "BlockStatement" && last.body.length > 0; steps++) {
    last = last.body[last.body.length - 1];
  }
  return isJump(last);
}

/** One statement for `if (test) yes; else no;` when both are of a kind, or null. */
export function mergeBranches(
  test: Expression,
  yes: Statement,
  no: Statement,
  { start, end }: Statement,
  context: Context,
): Statement | null {
  if (yes.type === "ExpressionStatement" && no.type === "ExpressionStatement") {
    return run(conditionalOf(test, yes.expression, no.expression, "none", context), yes, context);
  }
  if (yes.type === "ThrowStatement" && no.type === "ThrowStatement") {
    return b.throwStatement(conditionalOf(test, yes.argument, no.argument, "value", context), start, end);
  }
  if (yes.type === "ReturnStatement" && no.type === "ReturnStatement" && (yes.argument ?? no.argument) !== null) {
    if (context.frame.isAsyncGenerator && (yes.argument === null || no.argument === null)) return null;
    const value = conditionalOf(test, yes.argument ?? b.voidZero(), no.argument ?? b.voidZero(), "value", context);
    return b.returnStatement(value, start, end);
  }
  if (!isSame(yes, no, context.bindings)) return null;
  discard(no, context);
  return asStatement([...effectStatements(test, context), yes], yes);
}
