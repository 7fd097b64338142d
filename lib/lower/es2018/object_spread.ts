//   { a, ...b, c }      __spreadLiteral(__spread({ a }, b), { c })
import * as b from "../../ast/builders.ts";
import type { Expression, ObjectExpression, Property } from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";

function setsPrototype({ key, kind, computed, method, shorthand }: Property): boolean {
  const text = key.type === "Identifier" ? key.name : key.type === "Literal" ? key.value : null;
  return text === "__proto__" && kind === "init" && !computed && !method && !shorthand;
}

function lower(node: ObjectExpression, context: Context): Expression {
  let result: Expression | null = null;
  let group: Property[] = [];
  const withGroup = (): Expression => {
    const literal = b.object(group, node.start, node.end);
    if (result === null) return literal;
    if (group.length === 0) return result;
    return context.call(
      "__spreadLiteral",
      [result, literal, ...group.some(setsPrototype) ? [b.literal(true)] : []],
      node,
    );
  };
  for (const property of node.properties) {
    if (property.type === "Property") group.push(property);
    else {
      result = context.call("__spread", [withGroup(), property.argument], node);
      group = [];
    }
  }
  return withGroup();
}

export function objectSpread(context: Context): Rules {
  return {
    leave: {
      ObjectExpression: (node) =>
        node.properties.some(({ type }) => type === "SpreadElement") ? lower(node, context) : node,
    },
  };
}
