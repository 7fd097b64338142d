// Tells the uses of a variable that could lead to new accessors on a class from those that could not.
import type { Identifier, MemberExpression, Node } from "../ast/nodes.ts";
import { IS_EXPOSED } from "../linkage/summary.ts";
import type { Uses } from "./uses.ts";

/** The flag for the variable `a` in `a.b`. */
export function exposureBy({ computed, property }: MemberExpression): number {
  if (computed) return IS_EXPOSED;
  return property.type === "Identifier" && (property.name === "prototype" || property.name === "__proto__")
    ? IS_EXPOSED
    : 0;
}

/** The `a` of `a.prototype.b`, which does not hand the prototype on, or null. */
export function prototypeOwner(node: MemberExpression): Identifier | null {
  const { object } = node;
  if (object.type !== "MemberExpression" || object.computed || object.object.type !== "Identifier") return null;
  const isOnPrototype = object.property.type === "Identifier" && object.property.name === "prototype";
  const isConstructor = node.property.type === "Identifier" && node.property.name === "constructor";
  return isOnPrototype && !isConstructor && exposureBy(node) === 0 ? object.object : null;
}

/** `a.b()` and `a.prototype.b()` hand on their `this`. The linker judges an import, which may be a namespace. */
export function noteReceiver({ references, outline }: Uses, callee: Node): void {
  if (callee.type !== "MemberExpression") return;
  const receiver = callee.object.type === "Identifier" ? callee.object : prototypeOwner(callee);
  if (receiver === null) return;
  const reference = references.bySymbol[outline.table.of(receiver)];
  if (reference >= outline.imports.length) references.flags[reference] |= IS_EXPOSED;
}
