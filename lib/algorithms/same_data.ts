/** Whether two values of plain data are equal: objects, arrays, typed arrays, maps and sets, in the same order. */
export function sameData(first: unknown, second: unknown): boolean {
  const pending: unknown[] = [first, second];
  while (pending.length > 0) {
    const right = pending.pop();
    const left = pending.pop();
    if (Object.is(left, right)) continue;
    if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) return false;
    if (left.constructor !== right.constructor) return false;

    const leftItems = itemsOf(left);
    const rightItems = itemsOf(right);
    if (leftItems.length !== rightItems.length) return false;
    for (let index = 0; index < leftItems.length; index++) {
      if (!Object.is(leftItems[index], rightItems[index])) pending.push(leftItems[index], rightItems[index]);
    }
  }
  return true;
}

function itemsOf(value: object): ArrayLike<unknown> {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return value as ArrayLike<unknown>;
  if (value instanceof Map) return [...value.keys(), ...value.values()];
  if (value instanceof Set) return [...value];
  return [...Object.keys(value), ...Object.values(value)];
}

/** Whether two lists hold the very same items, in the same order. */
export function sameItems(first: readonly unknown[], second: readonly unknown[]): boolean {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) if (first[index] !== second[index]) return false;
  return true;
}
