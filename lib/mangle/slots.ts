// The minifier takes a node apart into a row of slots, one for each child in the order of its keys, and puts it
// together again. This is the way for any node. The common ones have a faster case each in slots_generated.ts.
import { type Child, childAt, childKeysOf, isList } from "../ast/child_keys.ts";
import type * as ast from "../ast/nodes.ts";
import type { Place } from "./place.ts";

/** A slot is null where there is no child, or a name that no rule may replace. */
export type Slots = (ast.Node | null)[];

export function putOne(child: ast.Node | null, slots: Slots, at: number): number {
  slots[at] = child;
  return at + 1;
}

export function putTwo(first: ast.Node | null, second: ast.Node | null, slots: Slots, at: number): number {
  slots[at] = first;
  slots[at + 1] = second;
  return at + 2;
}

export function putAll(children: readonly (ast.Node | null)[], slots: Slots, at: number): number {
  for (let index = 0; index < children.length; index++) slots[at + index] = children[index];
  return at + children.length;
}

export function takeApartByKeys(node: ast.Node, slots: Slots, from: number): number {
  const keys = childKeysOf(node);
  let at = from;
  for (let index = 0; index < keys.length; index++) {
    const child = childAt(node, keys[index]);
    at = isList(child) ? putAll(child, slots, at) : putOne(child, slots, at);
  }
  return at;
}

/** The list that was `before`, which is kept if it has not changed. */
export function listAt<Item>(before: readonly Item[], slots: readonly Item[], at: number): readonly Item[] {
  for (let index = 0; index < before.length; index++) {
    if (before[index] !== slots[at + index]) return slots.slice(at, at + before.length);
  }
  return before;
}

export function putTogetherByKeys({ node, firstSlot }: Place, slots: Readonly<Slots>): ast.Node {
  const copy = { ...node } as unknown as Record<string, Child>;
  const keys = childKeysOf(node);
  for (let index = 0, at = firstSlot; index < keys.length; index++) {
    const before = childAt(node, keys[index]);
    const after = isList(before) ? listAt(before, slots, at) : slots[at];
    if (after !== before) copy[keys[index]] = after;
    at += isList(before) ? before.length : 1;
  }
  return copy as unknown as ast.Node;
}
