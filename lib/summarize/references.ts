// The table of a module's references, while it is being filled.
import { NONE, orNone } from "../algorithms/empty.ts";
import type { Span } from "../ast/nodes.ts";
import type { Outline } from "../linkage/outline.ts";
import { IS_HELPER, IS_MAYBE_TYPE, IS_PINNED, IS_VAR, IS_WRITTEN, type References } from "../linkage/summary.ts";
import { MAY_BE_TYPE, NO_SYMBOL, PINNED, REASSIGNED, type SymbolInfo } from "../scopes/symbols.ts";

/** In {@link ReferenceTable.bySymbol}. */
const LOCAL = -1;
export const GLOBAL = -2;

export interface ReferenceTable {
  readonly bySymbol: number[];
  readonly names: string[];
  readonly flags: number[];
  readonly counts: number[];
  readonly spans: number[];
  readonly memberObjects: number[];
  /** By the object's reference and the property's name. */
  readonly members: Map<string, number>;
}

function add(table: ReferenceTable, name: string, flags: number, span: Span | undefined): number {
  table.flags.push(flags);
  table.counts.push(0);
  table.spans.push(span?.start ?? -1, span?.end ?? -1);
  return table.names.push(name) - 1;
}

function flagsOf({ kind, flags }: SymbolInfo): number {
  if (kind === "helper") return IS_HELPER;
  return ((flags & REASSIGNED) !== 0 ? IS_WRITTEN : 0) | ((flags & PINNED) !== 0 ? IS_PINNED : 0) |
    ((flags & MAY_BE_TYPE) !== 0 ? IS_MAYBE_TYPE : 0) | (kind === "var" ? IS_VAR : 0);
}

export function referenceTableOf(outline: Outline, globals: Iterable<number>): ReferenceTable {
  const { symbols, imports } = outline;
  const bySymbol = new Array<number>(outline.table.symbols.length).fill(LOCAL);
  const table = { bySymbol, names: [], flags: [], counts: [], spans: [], memberObjects: [], members: new Map() };
  for (const symbol of globals) bySymbol[symbol] = GLOBAL;
  for (let variable = 0; variable < symbols.length; variable++) {
    const symbol = symbols[variable];
    const span = variable < imports.length ? imports[variable].span : undefined;
    const info = outline.table.symbols[symbol];
    if (symbol === NO_SYMBOL) add(table, "", 0, span);
    else bySymbol[symbol] = add(table, info.name, flagsOf(info), span);
  }
  return table;
}

/** The reference for the property `name` of the reference `object`. */
export function memberOf(table: ReferenceTable, object: number, name: string, span: Span): number {
  const key = `${object}.${name}`;
  let member = table.members.get(key);
  if (member === undefined) {
    table.members.set(key, member = add(table, name, 0, span));
    table.memberObjects.push(object);
  }
  return member;
}

/** `declarations` holds pairs of a variable and a part. */
export function finishReferences(
  table: ReferenceTable,
  outline: Outline,
  declarations: readonly number[],
  withCounts: boolean,
): References {
  const variableCount = outline.symbols.length;
  const declarationStarts = new Array<number>(variableCount + 1).fill(0);
  for (let index = 0; index < declarations.length; index += 2) declarationStarts[declarations[index]]++;
  for (let variable = 0; variable < variableCount; variable++) {
    declarationStarts[variable + 1] += declarationStarts[variable];
  }
  // Each start is now the end of its range, and filling the range backwards brings it to the start.
  const parts = new Array<number>(declarations.length / 2).fill(0);
  for (let index = declarations.length - 2; index >= 0; index -= 2) {
    parts[--declarationStarts[declarations[index]]] = declarations[index + 1];
  }
  return {
    names: table.names,
    flags: table.flags,
    counts: withCounts ? table.counts : NONE,
    variableCount,
    importRecords: outline.imports.map(({ record }) => record),
    importNames: outline.imports.map(({ name }) => name),
    memberObjects: orNone(table.memberObjects),
    declarationStarts,
    declarations: parts,
  };
}
