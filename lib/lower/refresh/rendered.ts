import type { Node, Program } from "../../ast/nodes.ts";
import { walk } from "../../ast/walk.ts";
import type { SymbolTable } from "../../scopes/symbols.ts";

/** Whether `node` is the type in a call that JSX has become. */
function isElementType(node: Node, parent: Node): boolean {
  if (parent.type !== "CallExpression" || parent.arguments[0] !== node) return false;
  const named = parent.callee.type === "MemberExpression" ? parent.callee.property : parent.callee;
  return named.type === "Identifier" && /^(?:jsxs?|jsxDEV|createElement)$/.test(named.name);
}

/** The symbols that the module uses as the types of elements, and in no other way. */
export function onlyRenderedSymbols(program: Program, table: SymbolTable): Set<number> {
  const rendered = new Set<number>();
  const usedOtherwise = new Set<number>();
  walk(program, {
    enter(node, parent, key) {
      if (node.type !== "Identifier" || key === "id") return;
      (isElementType(node, parent!) ? rendered : usedOtherwise).add(table.of(node));
    },
  });
  for (const symbol of usedOtherwise) rendered.delete(symbol);
  return rendered;
}
