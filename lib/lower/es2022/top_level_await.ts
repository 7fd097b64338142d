// `await` outside a function cannot be lowered, but in a branch that never runs it can be left out.
//
//   if (false) await a;      if (false) a;
import { constantOf, evaluateBinary, type Evaluated, UNKNOWN } from "../../semantics/evaluate.ts";
import type { ConditionalExpression, Expression, IfStatement, LogicalExpression, Node } from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";

type Branching = IfStatement | ConditionalExpression | LogicalExpression;

/** Knows a constant and a comparison of two, which is what `define` leaves behind. */
function valueOf(test: Expression, { table }: Context): Evaluated {
  if (test.type !== "BinaryExpression") return constantOf(test, table);
  const left = constantOf(test.left, table);
  const right = constantOf(test.right, table);
  return left === UNKNOWN || right === UNKNOWN ? UNKNOWN : evaluateBinary(test.operator, left, right);
}

function deadBranch(node: Branching, context: Context): Node | null {
  const value = valueOf(node.type === "LogicalExpression" ? node.left : node.test, context);
  if (value === UNKNOWN) return null;
  if (node.type !== "LogicalExpression") return value ? node.alternate : node.consequent;
  const stops = node.operator === "??" ? value !== null && value !== undefined : !value === (node.operator === "&&");
  return stops ? node.right : null;
}

export function topLevelAwait(context: Context): Rules {
  /** For each branching around the node in hand, the range of the source that is known not to run. */
  const dead: (Node | null)[] = [null];
  const isDead = ({ start, end }: Node): boolean => {
    const range = dead.at(-1);
    return range !== null && start >= range!.start && end <= range!.end;
  };
  const enter = (node: Branching): void => void dead.push(isDead(node) ? node : deadBranch(node, context));
  const leave = (): void => void dead.pop();

  function mayDropAwait(node: Node): boolean {
    if (context.frames.current.activation.kind !== "program") return false;
    if (isDead(node)) return true;
    // Where it is the format that lacks it, the linker says so.
    if (context.lacks("top-level-await")) context.refuse(node, "top-level await", "top-level-await");
    return false;
  }

  return {
    enter: { IfStatement: enter, ConditionalExpression: enter, LogicalExpression: enter },
    leave: {
      IfStatement: leave,
      ConditionalExpression: leave,
      LogicalExpression: leave,
      AwaitExpression: (node) => mayDropAwait(node) ? node.argument : node,
      ForOfStatement: (node) => node.await && mayDropAwait(node) ? { ...node, await: false } : node,
      VariableDeclaration: (node) =>
        node.kind === "await using" && mayDropAwait(node) ? { ...node, kind: "using" } : node,
    },
  };
}
