/** The empty list that summaries and plans share. Most of their lists are empty, and a message copies this one once. */
export const NONE: readonly never[] = [];

export function orNone<Item>(list: readonly Item[]): readonly Item[] {
  return list.length === 0 ? NONE : list;
}
