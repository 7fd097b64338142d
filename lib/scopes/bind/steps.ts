// The binder's stack of work, and how patterns get onto it.
import type {
  CatchClause,
  ClassNode,
  FunctionNode,
  Identifier,
  Node,
  Parameter,
  Pattern,
  SwitchStatement,
  WithStatement,
} from "../../ast/nodes.ts";
import type { Observer } from "./observer.ts";
import { READ, type State, use } from "./state.ts";

/** A node to visit, or something to do between nodes. */
export type Step =
  | Node
  | { readonly type: "close" }
  | { readonly type: "close-class" }
  | { readonly type: "close-merged"; readonly trailStart: number }
  | { readonly type: "function"; readonly node: FunctionNode; readonly isMethod: boolean }
  | { readonly type: "class"; readonly node: ClassNode }
  /** What follows the parameters, or the head of a `switch` or `with`. */
  | { readonly type: "body"; readonly node: FunctionNode | CatchClause | SwitchStatement | WithStatement };

export const CLOSE: Step = { type: "close" };

export interface Walk {
  readonly state: State;
  readonly steps: Step[];
  /** Null when nobody asked for warnings. */
  readonly observer: Observer | null;
}

/** Plans to visit a node that is evaluated in the current scope. Leaves, which most nodes are, are done at once. */
export function schedule(walk: Walk, node: Node | null): void {
  if (node === null) return;
  const { type } = node;
  if (type === "Identifier") use(walk.state, node, READ);
  else if (type !== "Literal" && type !== "ThisExpression") walk.steps.push(node);
}

export function scheduleAll(walk: Walk, nodes: readonly (Node | null)[]): void {
  for (let index = nodes.length - 1; index >= 0; index--) schedule(walk, nodes[index]);
}

/** Plans to visit nodes that are never leaves, or whose scope is not open yet. */
export function pushAll({ steps }: Walk, nodes: readonly Node[]): void {
  for (let index = nodes.length - 1; index >= 0; index--) steps.push(nodes[index]);
}

/** What a pattern writes to, in source order. Its default values and computed keys are scheduled. */
export function targetsOf(walk: Walk, pattern: Parameter): Pattern[] {
  const targets: Pattern[] = [];
  const pending: (Parameter | null)[] = [pattern];
  while (pending.length > 0) {
    const node = pending.pop();
    if (node === null || node === undefined) continue;
    switch (node.type) {
      case "AssignmentPattern":
        schedule(walk, node.right);
        pending.push(node.left);
        break;
      case "RestElement":
        pending.push(node.argument);
        break;
      case "TSParameterProperty":
        pending.push(node.parameter);
        break;
      case "ArrayPattern":
        for (let index = node.elements.length - 1; index >= 0; index--) pending.push(node.elements[index]);
        break;
      case "ObjectPattern":
        for (let index = node.properties.length - 1; index >= 0; index--) {
          const property = node.properties[index];
          if (property.type === "Property" && property.computed) schedule(walk, property.key);
          pending.push(property.type === "Property" ? property.value : property);
        }
        break;
      default:
        targets.push(node);
    }
  }
  return targets;
}

/** The names that a binding pattern declares. Its default values and computed keys are scheduled. */
export function namesOf(walk: Walk, pattern: Parameter): Identifier[] {
  return targetsOf(walk, pattern) as Identifier[];
}
