// Replaces a kind of member expression, such as `a.#b` or `super.b`, with calls, wherever it can stand.
//
//   a.#b            read(a)                   a.#b = c        write(a, c)
//   a.#b(c)         read(a).call(a, c)        a.#b += c       reference(a).value += c
//
// A reference is an object whose `value` reads and writes the member. Through it the engine itself does every update,
// compound assignment, destructuring and loop head, in the right order.
import * as b from "../../ast/builders.ts";
import type { Expression, MemberExpression, Node } from "../../ast/nodes.ts";
import type { Path } from "../../ast/rewrite.ts";
import type { Rules } from "./pass.ts";
import { callMethod, callWithReceiver } from "./values.ts";
import { isAssigned } from "../positions.ts";

/** How to reach one kind of member. */
export interface Access {
  matches(node: MemberExpression): boolean;
  read(node: MemberExpression): Expression;
  write(node: MemberExpression, value: Expression): Expression;
  reference(node: MemberExpression): Expression;
  /** The member's value, and the `this` to call it with. */
  method(node: MemberExpression): { callee: Expression; receiver: Expression };
}

/** Whether the parent's own rule takes care of the member. */
function isLeftToParent({ parent, key }: Path): boolean {
  switch (parent!.type) {
    case "CallExpression":
      return key === "callee";
    case "AssignmentExpression":
      return key === "left" && parent!.operator === "=";
    case "UnaryExpression":
      return parent!.operator === "delete";
    default:
      return key === "tag";
  }
}

export function memberRules(access: Access): Rules {
  const matches = (node: Node): node is MemberExpression => node.type === "MemberExpression" && access.matches(node);
  return {
    leave: {
      MemberExpression(node, path) {
        if (!access.matches(node) || isLeftToParent(path)) return;
        return isAssigned(path) ? b.dot(access.reference(node), "value", node.start, node.end) : access.read(node);
      },
      AssignmentExpression: ({ left, right }) => matches(left) ? access.write(left, right) : undefined,
      CallExpression(node) {
        if (!matches(node.callee)) return;
        const { callee, receiver } = access.method(node.callee);
        return callWithReceiver(node, callee, receiver);
      },
      TaggedTemplateExpression(node) {
        if (!matches(node.tag)) return;
        const { callee, receiver } = access.method(node.tag);
        return { ...node, tag: callMethod(callee, "bind", [receiver]) };
      },
    },
  };
}
