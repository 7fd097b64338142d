//   [a, ...b, c]      [a].concat(__take(b), [c])
//   a.b(...c)         a.b.apply(a, __take(c))
//   new A(...b)       __construct(A, __take(b))
import * as b from "../../ast/builders.ts";
import type { Argument, CallExpression, Expression } from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";
import { callMethod, reuseValue } from "../pass/values.ts";

type Elements = readonly (Argument | null)[];

function join(elements: Elements, context: Context): Expression {
  const parts: Expression[] = [];
  let group: (Expression | null)[] | null = null;
  for (const element of elements) {
    if (element?.type === "SpreadElement") {
      parts.push(context.call("__take", [element.argument], element));
      group = null;
    } else if (group === null) parts.push(b.array(group = [element]));
    else group.push(element);
  }
  return parts.length === 1 ? parts[0] : callMethod(parts[0], "concat", parts.slice(1));
}

function lowerCall(node: CallExpression, context: Context): Expression {
  const { callee } = node;
  if (callee.type === "Super") {
    context.refuse(node, "spread in arrays and calls", "array-spread");
    return node;
  }
  let method = callee;
  let receiver: Expression = b.voidZero();
  if (callee.type === "MemberExpression") {
    const object = callee.object.type === "Super" ? null : reuseValue(callee.object, context);
    method = { ...callee, object: object?.first ?? callee.object };
    receiver = object?.again ?? b.thisExpression();
  }
  return { ...node, callee: b.dot(method, "apply"), arguments: [receiver, join(node.arguments, context)] };
}

export function spread(context: Context): Rules {
  const mustLower = (elements: Elements): boolean =>
    context.lacksHere("array-spread") && elements.some((element) => element?.type === "SpreadElement");
  return {
    leave: {
      ArrayExpression: (node) => mustLower(node.elements) ? join(node.elements, context) : node,
      CallExpression: (node) => mustLower(node.arguments) ? lowerCall(node, context) : node,
      NewExpression: (node) =>
        mustLower(node.arguments)
          ? { ...context.call("__construct", [node.callee, join(node.arguments, context)], node), pure: node.pure }
          : node,
    },
  };
}
