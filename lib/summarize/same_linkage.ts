import type { Summary } from "../ast/summary.ts";

/** Whether two pieces of plain data are equal. */
function areEqual(first: unknown, second: unknown): boolean {
  const pending = [first, second];
  while (pending.length > 0) {
    const left = pending.pop();
    const right = pending.pop();
    if (Object.is(left, right)) continue;
    if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) return false;
    const keys = Object.keys(left);
    if (keys.length !== Object.keys(right).length) return false;
    for (const key of keys) pending.push(Reflect.get(left, key), Reflect.get(right, key));
  }
  return true;
}

function withoutPositions(summary: Summary): unknown {
  const imports = summary.imports.map((record) => ({ ...record, start: 0, end: 0 }));
  return { ...summary, imports, positions: null, messages: null };
}

/** Whether two summaries link to the same chunks and plans. Only the places in link's messages may differ. */
export function sameLinkage(first: Summary, second: Summary): boolean {
  return first === second || areEqual(withoutPositions(first), withoutPositions(second));
}
