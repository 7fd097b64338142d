//   function f() { return () => this.a; }      function f() { var _this = this; return function () { return _this.a; }; }
//
// Where `this` cannot be read up front (among parameters, in a field, in a constructor) the function is bound instead.
import * as b from "../../ast/builders.ts";
import type { Expression, Identifier, Node } from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import { type Frame, isConstructor } from "../pass/frames.ts";
import type { Rules } from "../pass/pass.ts";
import { blockOf } from "../pass/statements.ts";
import { callMethod } from "../pass/values.ts";

function canDeclare(owner: Frame): boolean {
  return owner.kind !== "field" && !owner.isInParameters;
}

export function arrows(context: Context): Rules {
  const { frames, table } = context;
  const captures = new Map<Frame, Map<string, Identifier>>();
  const needingThis = new Set<Frame>();
  const isInArrow = (): boolean => frames.current.activation !== frames.current.owner;
  const refuse = (node: Node): void => context.refuse(node, "arrow functions", "arrow");

  function capture(node: Expression, name: string): Expression | void {
    const { owner } = frames.current;
    if (!canDeclare(owner)) return refuse(node);
    const variables = captures.get(owner) ?? new Map<string, Identifier>();
    captures.set(owner, variables);
    if (!variables.has(name)) variables.set(name, frames.declare(owner, name, node));
    return table.identifier(table.of(variables.get(name)!), node.start, node.end);
  }

  function useThis(node: Expression): Expression | void {
    if (!isInArrow()) return;
    const { owner, activation } = frames.current;
    if (!owner.hasThis) return refuse(node);
    if (canDeclare(owner) && !isConstructor(owner)) return capture(node, "_this");
    needingThis.add(activation);
  }

  return {
    leave: {
      ThisExpression: useThis,
      JSXIdentifier(node, { key }) {
        const variable = node.name === "this" && key === "object" && useThis(b.thisExpression(node.start, node.end));
        if (variable && variable.type === "Identifier") {
          return { ...node, name: variable.name, reference: variable.reference };
        }
      },
      Identifier(node) {
        if (node.name !== "arguments" || !isInArrow() || table.info(node).kind !== "arguments") return;
        return context.argumentsOfArrows.has(table.of(node)) ? node : capture(node, "_arguments");
      },
      MetaProperty: (node) => node.meta.name === "new" && isInArrow() ? capture(node, "_newTarget") : node,
      Super: (node) => isInArrow() ? refuse(node) : node,
      ArrowFunctionExpression(node) {
        const lowered = b.functionExpression(null, node.params, blockOf(node), node, node.start, node.end);
        if (!needingThis.has(frames.closed)) return lowered;
        needingThis.add(frames.current.activation);
        return callMethod(lowered, "bind", [b.thisExpression()]);
      },
    },
  };
}
