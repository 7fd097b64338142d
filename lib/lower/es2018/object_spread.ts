//   { a, ...b, c }      __spreadLiteral(__spread({ a }, b), { c })
import * as b from "../../ast/builders.ts";
import type { Expression, ObjectExpression, Property } from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";

export function setsPrototype({ key, kind, computed, method, shorthand }: Property): boolean {
  const text = key.type === "Identifier" ? key.name : key.type === "Literal" ? key.value : null;
  return text === "__proto__" && kind === "init" && !computed && !method && !shorthand;
}

/** `usesSuper` says whether a property is a method that looks at the prototype of its object. */
function lower(node: ObjectExpression, usesSuper: (property: Property) => boolean, context: Context): Expression {
  let result: Expression | null = null;
  let group: Property[] = [];
  const withGroup = (): Expression => {
    const literal = b.object(group, node.start, node.end);
    if (result === null) return literal;
    if (group.length === 0) return result;
    return context.call(
      group.some(usesSuper) ? "__spreadMethods" : "__spreadLiteral",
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
  /** Where the methods that mention `super` start. Those that become plain functions are told their object instead. */
  const starts = new Set<number | undefined>();
  const usesSuper = ({ start, method, kind }: Property): boolean =>
    !context.lacks("object-extensions") && (method || kind !== "init") &&
    (starts.has(start) || context.uses("direct-eval"));
  return {
    leave: {
      Super: () => void starts.add(context.frames.current.owner.holder?.start),
      ObjectExpression: (node) =>
        node.properties.some(({ type }) => type === "SpreadElement") ? lower(node, usesSuper, context) : node,
    },
  };
}
