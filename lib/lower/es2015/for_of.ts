//   a: for (const b of c) d;      const _loop = __iterate(c);
//                                 try { a: while (_loop.step()) { const b = _loop.value; d; } }
//                                 catch (_error) { _loop.fail(_error); }
//                                 finally { _loop.close(); }
//
// It happens on the way in, so that a pattern in the head is lowered in the same pass.
import * as b from "../../ast/builders.ts";
import type { ForOfStatement, LabeledStatement, Statement } from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";
import { bindHead, blockAfter, peelLabels, statement, withLabels } from "../pass/statements.ts";
import { callMethod } from "../pass/values.ts";

function lower(node: ForOfStatement, labels: readonly LabeledStatement[], context: Context): Statement {
  const { left, right, start, end } = node;
  const loop = context.table.identifier(context.table.create("_loop", "const"));
  const body = blockAfter(bindHead(left, b.dot(loop, "value")), node.body);
  const turns = withLabels(labels, b.whileStatement(callMethod(loop, "step"), body, start, end));
  const error = context.table.identifier(context.table.create("_error", "catch"));
  const handler = b.catchClause(error, b.block([statement(callMethod(loop, "fail", [error]))]));
  const open = b.variable("const", loop, context.call("__iterate", [right], right));
  const close = b.block([statement(callMethod(loop, "close"))]);
  return b.block([open, b.tryStatement(b.block([turns]), handler, close)], start, end);
}

export function forOf(context: Context): Rules {
  function lowerUnderLabels(node: Statement): Statement {
    const { labels, body } = peelLabels(node);
    const mustLower = body.type === "ForOfStatement" && !body.await && context.lacksHere("for-of");
    return mustLower ? lower(body, labels, context) : node;
  }
  return {
    enter: {
      ForOfStatement: lowerUnderLabels,
      LabeledStatement: (node, { parent }) => parent!.type === "LabeledStatement" ? node : lowerUnderLabels(node),
    },
  };
}
