// `super` in a method that becomes a plain function. `home` is the object that the method is defined on.
//
//   super.a           __superGet(home, this, "a")
//   super.a(b)        __superGet(home, this, "a").call(this, b)
//   super.a = b       __superProperty(home, this, "a").value = b
import * as b from "../../ast/builders.ts";
import type { Expression, MemberExpression, Node } from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";
import { memberRules } from "../pass/references.ts";
import { keyValue } from "../pass/values.ts";

/** What `super` needs to know of the method around it. */
export interface Method {
  home(): Expression;
  self(): Expression;
  readonly isStrict: boolean;
}

/** `currentMethod` gives nothing in a method that keeps its `super`. */
export function superProperties(currentMethod: () => Method | undefined, context: Context): Rules[] {
  const matches = (node: Node): node is MemberExpression =>
    node.type === "MemberExpression" && node.object.type === "Super" && currentMethod() !== undefined;

  function details({ property, computed }: MemberExpression): Expression[] {
    const method = currentMethod()!;
    return [method.home(), method.self(), keyValue(property, computed)];
  }

  const read = (node: MemberExpression): Expression => context.call("__superGet", details(node), node);
  const reference = (node: MemberExpression): Expression =>
    context.call("__superProperty", [...details(node), ...currentMethod()!.isStrict ? [] : [b.literal(true)]], node);
  const members = memberRules({
    matches,
    read,
    reference,
    write: (node, value) => b.assign(b.dot(reference(node), "value"), value, node.start, value.end),
    method: (node) => ({ callee: read(node), receiver: currentMethod()!.self() }),
  });
  const leave: Rules["leave"] = {
    UnaryExpression: (node) =>
      matches(node.argument) ? context.call("__superDelete", details(node.argument), node) : node,
  };
  return [members, { leave }];
}
