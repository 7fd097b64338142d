/** Freezes plain data and all that it holds. What is frozen already is taken to be frozen throughout. */
export function freezeDeeply<Value extends object>(value: Value): Value {
  const pending: object[] = [value];
  while (pending.length > 0) {
    const next = pending.pop()!;
    if (Object.isFrozen(next)) continue;
    for (const held of Object.values(Object.freeze(next))) {
      if (typeof held === "object" && held !== null && !(held instanceof RegExp)) pending.push(held);
    }
  }
  return value;
}
