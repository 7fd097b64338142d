// What the surroundings of a node ask of it. The answers are handed down the tree, one level at a time.
import type { ClassNode, FunctionNode, Node } from "../ast/nodes.ts";
import { type Ending, type Frame, PLAIN_FRAME, type Use } from "./context.ts";
import { isAtFirstChild, isAtLastChild, keyOf, type Place } from "./place.ts";

/** For the child of `outer` that is being visited. */
export function useAt(outer: Place): Use {
  switch (outer.type) {
    case "ExpressionStatement":
      return "none";
    case "IfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return "condition";
    case "ForStatement":
      return keyOf(outer.inner!) === "test" ? "condition" : "none";
    case "UnaryExpression":
      return outer.node.operator === "!" ? "condition" : outer.node.operator === "void" ? "none" : "value";
    case "ConditionalExpression":
      return isAtFirstChild(outer) ? "condition" : outer.use;
    case "SequenceExpression":
      return isAtLastChild(outer) ? outer.use : "none";
    case "LogicalExpression":
      if (isAtLastChild(outer)) return outer.use;
      return outer.use === "value" || outer.node.operator === "??" ? "value" : "condition";
    default:
      return "value";
  }
}

/** For the child of `outer` that is being visited. */
export function endingAt(outer: Place): Ending {
  switch (outer.type) {
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return "ReturnStatement";
    case "IfStatement":
      return outer.ending;
    case "BlockStatement":
    case "SwitchCase":
      return isAtLastChild(outer) ? outer.ending : null;
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return "ContinueStatement";
    case "SwitchStatement":
      return isAtLastChild(outer) ? "BreakStatement" : null;
    default:
      return null;
  }
}

/** Whether the declaration at `place` is the head of a `for`-`in` or `of`. */
export function isLoopVariable({ outer }: Place): boolean {
  return (outer!.type === "ForInStatement" || outer!.type === "ForOfStatement") && isAtFirstChild(outer!);
}

/** Whether the template at `place` has a tag. */
export function isTagged({ outer }: Place): boolean {
  return outer!.type === "TaggedTemplateExpression" && isAtLastChild(outer!);
}

export function frameOf(node: FunctionNode, outer: Place, outerFrame: Frame): Frame {
  if (node.type === "ArrowFunctionExpression") {
    return outerFrame.isAsyncGenerator ? { ...outerFrame, isAsyncGenerator: false } : outerFrame;
  }
  if (node.async && node.generator) return { ...PLAIN_FRAME, isAsyncGenerator: true };
  if (outer.type !== "MethodDefinition" || outer.node.kind !== "constructor") return PLAIN_FRAME;
  if ((outer.outer!.outer!.node as ClassNode).superClass === null) return PLAIN_FRAME;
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

/** Whether the call at `place` is a target, as in `f() = 1`. That parses in sloppy code, but `void 0 = 1` does not. */
export function isAssignedTo(place: Place): boolean {
  const outer = place.outer!;
  const { type } = outer;
  const assigns = type === "AssignmentExpression" || type === "UpdateExpression" || type === "ForInStatement" ||
    type === "ForOfStatement";
  return assigns && isAtFirstChild(outer);
}
