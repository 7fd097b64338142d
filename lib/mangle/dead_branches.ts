// Without `minifySyntax`, only branches with a constant test are dropped, so that what they import is not bundled:
//
//   if ("production" !== "production") require("./dev"); else start();   →   start();
import * as b from "../ast/builders.ts";
import { hasSideEffects } from "../semantics/effects.ts";
import { constantNode, constantOf, evaluateBinary, evaluateUnary, UNKNOWN } from "../semantics/evaluate.ts";
import type { Expression, IfStatement, Node, Program, Statement, SwitchStatement } from "../ast/nodes.ts";
import { type Replacement, rewrite } from "../ast/rewrite.ts";
import type { Bindings } from "../scopes/symbols.ts";
import { mayDrop } from "./compare.ts";
import { liveCases } from "./constant_switch.ts";
import { hoistedRemains, isScoped, standalone } from "./dead_code.ts";
import { keepMeaning } from "./positions.ts";
import { hasPlaceholder } from "../ast/property_placeholders.ts";
import { reachesRight, truthOf } from "./truth.ts";

export function dropDeadBranches(program: Program, bindings: Bindings): Program {
  return rewrite(program, {
    leave(node, path): Replacement {
      if (node.type === "IfStatement") return foldIf(node, path.depth, bindings);
      if (node.type === "SwitchStatement") return foldSwitch(node, path.depth, bindings);
      const folded = foldExpression(node, bindings);
      return folded === node ? node : keepMeaning(node, folded, path.parent, path.key, bindings);
    },
  });
}

function mustRun(test: Expression, bindings: Bindings): boolean {
  return hasSideEffects(test, { bindings, ignoreAnnotations: true, budget: 64 });
}

function after(test: Expression, value: Expression, bindings: Bindings): Expression {
  return mustRun(test, bindings) ? b.sequence([test, value], test.start, value.end) : value;
}

function foldExpression(node: Node, bindings: Bindings): Node {
  switch (node.type) {
    case "UnaryExpression": {
      if (node.operator !== "!" && node.operator !== "typeof") return node;
      const argument = constantOf(node.argument, bindings);
      const value = argument === UNKNOWN ? UNKNOWN : evaluateUnary(node.operator, argument);
      return value === UNKNOWN ? node : constantNode(value, node.start, node.end);
    }
    case "BinaryExpression": {
      const right = constantOf(node.right, bindings);
      const left = right === UNKNOWN ? UNKNOWN : constantOf(node.left, bindings);
      if (left === UNKNOWN || right === UNKNOWN || hasPlaceholder(`${left}${right}`)) return node;
      const value = evaluateBinary(node.operator, left, right);
      return typeof value === "boolean" ? constantNode(value, node.start, node.end) : node;
    }
    case "LogicalExpression": {
      const isReached = reachesRight(node, bindings);
      if (isReached === undefined) return node;
      return isReached ? after(node.left, node.right, bindings) : node.left;
    }
    case "ConditionalExpression": {
      const truth = truthOf(node.test, bindings);
      return truth === undefined ? node : after(node.test, truth ? node.consequent : node.alternate, bindings);
    }
    default:
      return node;
  }
}

function foldIf(node: IfStatement, depth: number, bindings: Bindings): Replacement {
  const truth = truthOf(node.test, bindings);
  if (truth === undefined) return node;
  const live = truth ? node.consequent : node.alternate;
  const dead = truth ? node.alternate : node.consequent;
  if (!mayDrop(dead, depth)) return node;
  const result: Statement[] = dead === null ? [] : hoistedRemains([dead], bindings);
  if (mustRun(node.test, bindings)) result.push(b.expressionStatement(node.test, node.test.start, node.test.end));
  // A lone string that came to stand first in a function would be a directive.
  const isString = live?.type === "ExpressionStatement" && live.expression.type === "Literal";
  if (live !== null && !isString) result.push(standalone(live));
  return result;
}

function foldSwitch(node: SwitchStatement, depth: number, bindings: Bindings): Replacement {
  const live = liveCases(node, bindings);
  if (live === null || !mayDrop(node, depth)) return node;
  const cases = node.cases.map((clause) =>
    live.has(clause) || clause.consequent.some(isScoped)
      ? clause
      : { ...clause, consequent: hoistedRemains(clause.consequent, bindings) }
  );
  return { ...node, cases };
}
