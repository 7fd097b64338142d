import { oneStatement } from "./builders.ts";
import { type Child, childAt, childKeysOf, isList } from "./child_keys.ts";
import type { Node, Statement } from "./nodes.ts";

/** Where a rewrite stands. It is one object that changes as the rewrite moves, so do not keep it. */
export interface Path {
  /** The parent as it was entered, without the changes to its children. */
  readonly parent: Node | null;
  /** The field of the parent that holds the node; "" at the root. */
  readonly key: string;
  /** The node's place in the list that holds it, before any changes, or -1. */
  readonly index: number;
  /** The number of ancestors. */
  readonly depth: number;
  /** The node `levels` up, as it was entered: 1 is the parent. */
  ancestor(levels: number): Node | null;
  /** The field that holds the ancestor `levels` up. */
  ancestorKey(levels: number): string;
  /** In `enter`: go straight to this node's `leave`. */
  skipChildren(): void;
}

/** A list is spliced into the parent's list. Where one statement must stand, it becomes a block. */
export type Replacement = Node | readonly Node[];

/** What {@link rewrite} calls. */
export interface Rewriter {
  /** Called before a node's children. A node that it returns takes its place, and its children are visited. */
  enter?(node: Node, path: Path): Node | void;
  /** Called with the children rewritten; `entered` is the node before that. What it returns is not visited again. */
  leave?(node: Node, path: Path, entered: Node): Replacement;
}

/** A node whose children are being rewritten. Frames are reused, one for each depth. */
class Frame {
  /** What the parent held, before `enter` had its say. */
  original: Node;
  node: Node;
  /** The node's copy, made when its first child changes. */
  copy: Record<string, Child> | null = null;
  keys: readonly string[] = [];
  keyIndex = 0;
  /** The list under the current key, if it is one, with the place in it and its copy. */
  list: readonly (Node | null)[] | null = null;
  listIndex = 0;
  listCopy: (Node | null)[] | null = null;

  constructor(node: Node) {
    this.original = this.node = node;
  }

  /** Moves to the next child, and returns null after the last. */
  nextChild(): Node | null {
    while (true) {
      if (this.list !== null) {
        while (++this.listIndex < this.list.length) {
          const element = this.list[this.listIndex];
          if (element !== null) return element;
          this.listCopy?.push(null);
        }
        if (this.listCopy !== null) this.set(this.listCopy);
        this.list = this.listCopy = null;
      }
      if (++this.keyIndex >= this.keys.length) return null;
      const child = childAt(this.node, this.keys[this.keyIndex]);
      if (child === null) continue;
      if (!isList(child)) return child;
      this.list = child;
      this.listIndex = -1;
    }
  }

  /** Takes what the current child has become. */
  accept(original: Node, result: Replacement): void {
    if (result === original) {
      if (this.listCopy !== null) this.listCopy.push(original);
    } else if (this.list === null) {
      this.set(isList(result) ? oneStatement(result as readonly Statement[], original.start, original.end) : result);
    } else {
      this.listCopy ??= this.list.slice(0, this.listIndex);
      if (!isList(result)) this.listCopy.push(result);
      else for (const node of result) this.listCopy.push(node);
    }
  }

  set(child: Child): void {
    this.copy ??= { ...this.node } as unknown as Record<string, Child>;
    this.copy[this.keys[this.keyIndex]] = child;
  }
}

class Cursor implements Path {
  readonly frames: Frame[] = [];
  depth = 0;
  skipping = false;

  get parent(): Node | null {
    return this.ancestor(1);
  }

  get key(): string {
    return this.ancestorKey(0);
  }

  get index(): number {
    if (this.depth === 0) return -1;
    const frame = this.frames[this.depth - 1];
    return frame.list === null ? -1 : frame.listIndex;
  }

  ancestor(levels: number): Node | null {
    return levels > this.depth ? null : this.frames[this.depth - levels].node;
  }

  ancestorKey(levels: number): string {
    if (levels >= this.depth) return "";
    const frame = this.frames[this.depth - levels - 1];
    return frame.keys[frame.keyIndex];
  }

  skipChildren(): void {
    this.skipping = true;
  }

  push(original: Node, node: Node, keys: readonly string[]): void {
    if (this.depth === this.frames.length) this.frames.push(new Frame(node));
    const frame = this.frames[this.depth++];
    frame.original = original;
    frame.node = node;
    frame.copy = null;
    frame.keys = keys;
    frame.keyIndex = -1;
  }
}

/** Gives a tree like `root` with the rewriter's changes. Every untouched subtree is shared, and so is an untouched root. */
export function rewrite<Root extends Node>(root: Root, { enter, leave }: Rewriter): Root {
  const cursor = new Cursor();
  let next: Node | null = root;

  while (true) {
    let original: Node;
    let entered: Node;
    let node: Node;
    if (next !== null) {
      original = next;
      node = entered = (enter !== undefined && enter(original, cursor)) || original;
      const keys = childKeysOf(entered);
      if (keys.length > 0 && !cursor.skipping) {
        cursor.push(original, entered, keys);
        next = cursor.frames[cursor.depth - 1].nextChild();
        continue;
      }
      cursor.skipping = false;
    } else {
      const frame = cursor.frames[--cursor.depth];
      original = frame.original;
      entered = frame.node;
      node = frame.copy === null ? entered : frame.copy as unknown as Node;
    }

    const result = leave === undefined ? node : leave(node, cursor, entered);
    if (cursor.depth === 0) return result as Root;
    const parent: Frame = cursor.frames[cursor.depth - 1];
    parent.accept(original, result);
    next = parent.nextChild();
  }
}
