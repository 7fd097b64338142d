import type { Identifier, Node } from "../ast/nodes.ts";
import { walk } from "../ast/walk.ts";
import { PINNED, symbolOf } from "../scopes/symbols.ts";
import type { SymbolLookup } from "./evaluate.ts";

/** How many nodes are looked at before the answer is yes. */
const BUDGET = 300;

/** Whether `nodes` may mention any of the variables that `names` declare. */
export function mayMention(nodes: readonly Node[], names: readonly Identifier[], bindings: SymbolLookup): boolean {
  if (names.length === 0) return false;
  const symbols = new Set(names.map((name) => symbolOf(bindings, name)));
  let steps = 0;
  let mentions = [...symbols].some((symbol) => (bindings.symbols[symbol].flags & PINNED) !== 0);
  const enter = (node: Node): boolean => {
    const isName = node.type === "Identifier" || node.type === "JSXIdentifier";
    mentions ||= ++steps > BUDGET || (isName && symbols.has(symbolOf(bindings, node)));
    return !mentions;
  };
  for (let index = 0; index < nodes.length && !mentions; index++) walk(nodes[index], { enter });
  return mentions;
}
