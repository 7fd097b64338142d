// What the surroundings of a node ask of it. The answers are handed down the tree, one level at a time.
import type { ClassNode, FunctionNode, Node } from "../ast/nodes.ts";
import type { Path } from "../ast/rewrite.ts";
import { type Ending, type Frame, PLAIN_FRAME, type Use } from "./context.ts";

/** `uses` has the answer for each ancestor that is a `&&`, a `?:` or a sequence, by depth. */
export function useAt(path: Path, uses: readonly Use[]): Use {
  const parent = path.parent!;
  switch (parent.type) {
    case "ExpressionStatement":
      return "none";
    case "IfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return "condition";
    case "ForStatement":
      return path.key === "test" ? "condition" : "none";
    case "UnaryExpression":
      return parent.operator === "!" ? "condition" : parent.operator === "void" ? "none" : "value";
    case "ConditionalExpression":
      return path.key === "test" ? "condition" : uses[path.depth - 1];
    case "SequenceExpression":
      return path.index < parent.expressions.length - 1 ? "none" : uses[path.depth - 1];
    case "LogicalExpression": {
      const outer = uses[path.depth - 1];
      if (path.key === "right") return outer;
      return outer === "value" || parent.operator === "??" ? "value" : "condition";
    }
    default:
      return "value";
  }
}

/** `endings` has the answer for each ancestor that is a block, an `if` or a clause, by depth. */
export function endingAt(node: Node, path: Path, endings: readonly Ending[]): Ending {
  const parent = path.parent!;
  switch (parent.type) {
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return "ReturnStatement";
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return "ContinueStatement";
    case "SwitchStatement":
      return node === parent.cases[parent.cases.length - 1] ? "BreakStatement" : null;
    case "IfStatement":
      return endings[path.depth - 1];
    case "BlockStatement":
      return path.index === parent.body.length - 1 ? endings[path.depth - 1] : null;
    case "SwitchCase":
      return path.index === parent.consequent.length - 1 ? endings[path.depth - 1] : null;
    default:
      return null;
  }
}

export function frameOf(node: FunctionNode, path: Path, outer: Frame): Frame {
  if (node.type === "ArrowFunctionExpression") {
    return outer.isAsyncGenerator ? { ...outer, isAsyncGenerator: false } : outer;
  }
  if (node.async && node.generator) return { ...PLAIN_FRAME, isAsyncGenerator: true };
  const { parent } = path;
  if (parent?.type !== "MethodDefinition" || parent.kind !== "constructor") return PLAIN_FRAME;
  if ((path.ancestor(3) as ClassNode).superClass === null) return PLAIN_FRAME;
  for (const statement of node.body.body) {
    if (statement.type !== "ExpressionStatement") continue;
    const { expression } = statement;
    const call = (expression.type === "SequenceExpression" ? expression.expressions : [expression]).find(isSuperCall);
    if (call !== undefined && call.end >= 0) return { ...PLAIN_FRAME, thisReadyAt: call.end };
  }
  return { ...PLAIN_FRAME, thisReadyAt: Infinity };
}

function isSuperCall(node: Node): boolean {
  return node.type === "CallExpression" && node.callee.type === "Super";
}
