import { sameData } from "../algorithms/same_data.ts";
import type { Summary } from "../linkage/summary.ts";

function importsWithoutPositions({ imports }: Summary): unknown {
  return imports.map((record) => ({ ...record, start: 0, end: 0 }));
}

function withoutPositions(summary: Summary): unknown {
  return { ...summary, imports: importsWithoutPositions(summary), positions: null, messages: null };
}

/** Whether two modules of one format name the same files in the same ways. */
export function sameImports(first: Summary, second: Summary): boolean {
  return first.format === second.format && sameData(importsWithoutPositions(first), importsWithoutPositions(second));
}

/** Whether two summaries link to the same chunks and plans. Only the places in link's messages may differ. */
export function sameLinkage(first: Summary, second: Summary): boolean {
  return first === second || sameData(withoutPositions(first), withoutPositions(second));
}
