import { sameData } from "../algorithms/same_data.ts";
import type { Summary } from "../linkage/summary.ts";

function withoutPositions(summary: Summary): unknown {
  const imports = summary.imports.map((record) => ({ ...record, start: 0, end: 0 }));
  return { ...summary, imports, positions: null, messages: null };
}

/** Whether two summaries link to the same chunks and plans. Only the places in link's messages may differ. */
export function sameLinkage(first: Summary, second: Summary): boolean {
  return first === second || sameData(withoutPositions(first), withoutPositions(second));
}
