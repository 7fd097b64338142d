import { childAt, childKeysOf, isList } from "./child_keys.ts";
import type { Node } from "./nodes.ts";

/** What {@link walk} calls. `key` is the field of `parent` that holds the node, and "" at the root. */
export interface Visitor {
  /** Called before a node's children. Return `false` to skip them, and the node's `leave`. */
  enter?(node: Node, parent: Node | null, key: string): boolean | void;
  /** Called after a node's children. */
  leave?(node: Node, parent: Node | null, key: string): void;
}

/** Stands on the stack above a node whose children are being visited. */
const LEAVE = null;

/** Visits every node under `root` in source order, with an explicit stack. */
export function walk(root: Node, { enter, leave }: Visitor): void {
  // Three parallel stacks, so that a visit allocates nothing.
  const nodes: (Node | typeof LEAVE)[] = [root];
  const parents: (Node | null)[] = [null];
  const keys: string[] = [""];
  let size = 1;

  while (size > 0) {
    const node = nodes[--size];
    if (node === LEAVE) {
      size--;
      leave!(nodes[size]!, parents[size], keys[size]);
      continue;
    }
    if (enter !== undefined && enter(node, parents[size], keys[size]) === false) continue;

    const childKeys = childKeysOf(node);
    if (leave !== undefined) {
      if (childKeys.length === 0) {
        leave(node, parents[size], keys[size]);
        continue;
      }
      nodes[++size] = LEAVE;
      parents[size] = null;
      keys[size++] = "";
    }
    for (let keyIndex = childKeys.length - 1; keyIndex >= 0; keyIndex--) {
      const key = childKeys[keyIndex];
      const child = childAt(node, key);
      if (child === null) continue;
      if (!isList(child)) {
        nodes[size] = child;
        parents[size] = node;
        keys[size++] = key;
        continue;
      }
      for (let index = child.length - 1; index >= 0; index--) {
        if (child[index] === null) continue;
        nodes[size] = child[index];
        parents[size] = node;
        keys[size++] = key;
      }
    }
  }
}
