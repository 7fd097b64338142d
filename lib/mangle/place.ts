// Where the minifier's traversal stands: a node, and the way up from it.
import { childAt, childKeysOf, isList } from "../ast/child_keys.ts";
import type { Node, NodeOf, NodeType } from "../ast/nodes.ts";
import type { Ending, Use } from "./context.ts";

/** A node with its type beside it. Reading `node.type` is slow wherever nodes of many types pass. */
type Typed = { [Type in NodeType]: { type: Type; node: NodeOf<Type> } }[NodeType];

/** Places are reused, one for each depth, so do not keep one. Those above the current one have their node as entered. */
export type Place = Typed & {
  readonly outer: Place | null;
  inner: Place | null;
  readonly depth: number;
  /** The range of the traversal's slots that holds the node's children, and the next one to visit. */
  firstSlot: number;
  endSlot: number;
  nextSlot: number;
  hasChangedChild: boolean;
  /** Whether a child is a `...`, which saves the rules from looking for one. */
  hasSpread: boolean;
  /** Set for a `&&`, a `?:` or a sequence. */
  use: Use;
  /** Set for a block, an `if` or a clause. */
  ending: Ending;
};

export function createPlace(node: Node, outer: Place | null): Place {
  return {
    type: node.type,
    node,
    outer,
    inner: null,
    depth: outer === null ? 0 : outer.depth + 1,
    firstSlot: 0,
    endSlot: 0,
    nextSlot: 0,
    hasChangedChild: false,
    hasSpread: false,
    use: "value",
    ending: null,
  } as Place;
}

/** `type` must be that of `node`. */
export function putNode(place: { type: NodeType; node: Node }, node: Node, type: NodeType): void {
  place.node = node;
  place.type = type;
}

/** Whether the child of `place` that is being visited is its first. */
export function isAtFirstChild({ firstSlot, nextSlot }: Place): boolean {
  return nextSlot === firstSlot + 1;
}

export function isAtLastChild({ endSlot, nextSlot }: Place): boolean {
  return nextSlot === endSlot;
}

/** The field of the parent that holds the node; "" at the root. */
export function keyOf({ outer }: Place): string {
  if (outer === null) return "";
  let slot = outer.firstSlot;
  return childKeysOf(outer.node).find((key) => {
    const child = childAt(outer.node, key);
    slot += isList(child) ? child.length : 1;
    return slot >= outer.nextSlot;
  })!;
}
