// Lets a pass that looks for a few globals skip the functions that do not use them.
import type { Node } from "../../ast/nodes.ts";
import type { Bindings, Scope } from "../symbols.ts";

/** The references that resolve to the globals of these names, in rising order. */
function referencesTo({ globals, references, symbols }: Bindings, names: readonly string[]): number[] {
  const isWanted = new Uint8Array(symbols.length);
  for (const name of names) if (globals.has(name)) isWanted[globals.get(name)!] = 1;
  const found: number[] = [];
  for (let reference = 1; reference < references.length; reference++) {
    if (isWanted[references[reference]] === 1) found.push(reference);
  }
  return found;
}

function mayUseAny({ lowestUse, highestUse }: Scope, references: readonly number[]): boolean {
  let low = 0;
  let high = references.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (references[middle] < lowestUse) low = middle + 1;
    else high = middle;
  }
  return low < references.length && references[low] <= highestUse;
}

/**
 * The outermost function bodies that use none of the globals `names`. These are the very nodes that were bound, so the
 * answer holds whatever has been done to the tree since: a body that a pass has changed is another node.
 */
export function bodiesWithoutGlobals(bindings: Bindings, names: readonly string[], withArrows: boolean): Set<Node> {
  const references = referencesTo(bindings, names);
  const { scopes } = bindings;
  const bodies = new Set<Node>();
  const isSkipped = new Uint8Array(scopes.length);
  for (let index = 1; index < scopes.length; index++) {
    const scope = scopes[index];
    isSkipped[index] = isSkipped[scope.parent];
    if (isSkipped[index] === 1 || scope.kind !== "function" || mayUseAny(scope, references)) continue;
    const { node } = scope;
    const isPlain = node.type === "FunctionDeclaration" || node.type === "FunctionExpression";
    if (!isPlain && !(withArrows && node.type === "ArrowFunctionExpression")) continue;
    if (node.body.type !== "BlockStatement") continue;
    bodies.add(node.body);
    isSkipped[index] = 1;
  }
  return bodies;
}
