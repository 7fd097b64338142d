import { CHILD_KEYS } from "./child_keys_generated.ts";
import type { Node } from "./nodes.ts";

const KEYS_BY_TYPE: ReadonlyMap<string, readonly string[]> = new Map(Object.entries(CHILD_KEYS));

/** What a child field can hold. */
export type Child = Node | null | readonly (Node | null)[];

export function childKeysOf(node: Node): readonly string[] {
  return KEYS_BY_TYPE.get(node.type)!;
}

export function childAt(node: Node, key: string): Child {
  return (node as unknown as Record<string, Child>)[key];
}

export function isList(child: Child): child is readonly (Node | null)[] {
  return Array.isArray(child);
}
