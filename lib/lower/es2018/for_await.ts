//   a: for await (const b of c) d;      _loop = __asyncLoop(c);
//                                       try {
//                                         a: while (_loop.accept(await _loop.next())) { const b = _loop.value; d; }
//                                       } catch (_error) {
//                                         _loop.fail(_error);
//                                       } finally {
//                                         try { if (_loop.close()) _loop.check(await _loop.value); } finally { _loop.end(); }
//                                       }
//
// It happens on the way in, so that the `await`s it adds are lowered in the same pass.
import * as b from "../../ast/builders.ts";
import type { Expression, ForOfStatement, LabeledStatement, Statement } from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";
import { bindHead, blockAfter, peelLabels, statement, withLabels } from "../pass/statements.ts";
import { callMethod } from "../pass/values.ts";

function lower(node: ForOfStatement, labels: readonly LabeledStatement[], context: Context): Statement {
  const { left, right, start, end } = node;
  const loop = context.frames.temporary("_loop");
  const step = (method: string, ...values: Expression[]): Expression => callMethod(loop, method, values);
  const value = b.dot(loop, "value");

  const test = step("accept", b.awaitExpression(step("next"), start, end));
  const turns = withLabels(labels, b.whileStatement(test, blockAfter(bindHead(left, value), node.body), start, end));

  const error = context.table.identifier(context.table.create("_error", "catch"));
  const handler = b.catchClause(error, b.block([statement(step("fail", error))]));
  const close = b.ifStatement(step("close"), statement(step("check", b.awaitExpression(value, start, end))), null);
  const finish = b.tryStatement(b.block([close]), null, b.block([statement(step("end"))]));
  const open = statement(b.assign(loop, context.call("__asyncLoop", [right], right)));
  return b.block([open, b.tryStatement(b.block([turns]), handler, b.block([finish]))], start, end);
}

export function forAwait(context: Context): Rules {
  function lowerUnderLabels(node: Statement): Statement {
    const { labels, body } = peelLabels(node);
    return body.type === "ForOfStatement" && body.await ? lower(body, labels, context) : node;
  }
  return {
    enter: {
      ForOfStatement: lowerUnderLabels,
      LabeledStatement: (node, { parent }) => parent!.type === "LabeledStatement" ? node : lowerUnderLabels(node),
    },
  };
}
