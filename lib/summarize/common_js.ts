// Describes CommonJS whose exports are plain assignments, once its parts and records have their numbers.
import type { Statement } from "../ast/nodes.ts";
import type { PlainModule } from "../linkage/common_js/plain.ts";
import { isMarker } from "../linkage/common_js/statements.ts";
import type { Outline } from "../linkage/outline.ts";
import {
  DECIDES_CODE,
  IGNORES_THIS,
  IS_KEY,
  IS_USED_AS_VALUE,
  type Parts,
  type PlainCommonJs,
} from "../linkage/summary.ts";
import type { Uses } from "./uses.ts";

function recordIn({ useStarts, uses }: Parts, part: number): number {
  return ~uses.slice(useStarts[part], useStarts[part + 1]).find((use) => use < 0)!;
}

/** An error at the top level of an ES module, though not in a function. */
function redeclaresFunction({ parts, declarations, table, variableBySymbol }: Outline): boolean {
  const counts = new Map<number, number>();
  for (let index = 0; index < declarations.length; index += 2) {
    counts.set(declarations[index], (counts.get(declarations[index]) ?? 0) + 1);
  }
  return parts.some((part) =>
    part.type === "FunctionDeclaration" && counts.get(variableBySymbol.get(table.of(part.id!))!)! > 1
  );
}

/** Also completes the references that stand for properties. */
export function describeCommonJs(plain: PlainModule, { outline, references }: Uses, parts: Parts): PlainCommonJs {
  const { bySymbol, flags, counts, memberObjects } = references;
  const places = new Map(outline.parts.map((statement, part) => [statement, part]));
  const siteOf = (statement: Statement) => {
    const part = places.get(statement)!;
    return { part, record: recordIn(parts, part) };
  };
  // `required.a.b` is a use of `required.a`, and so of `required`. An object comes before its members.
  const totals = counts.slice();
  for (let member = totals.length - 1; member >= outline.symbols.length; member--) {
    totals[memberObjects[member - outline.symbols.length]] += totals[member];
  }
  for (const { symbol, holder, statement } of plain.requiredNames) {
    const variable = bySymbol[symbol];
    outline.imports[variable] = { ...outline.imports[variable], record: siteOf(statement).record };
    counts[bySymbol[holder]] += totals[variable];
    // Whatever it turns out to be, the module is not to be printed again.
    flags[variable] = flags[variable] & ~(DECIDES_CODE | IS_KEY) | IS_USED_AS_VALUE;
  }
  for (const { symbol, ignoresThis } of plain.exports) if (ignoresThis) flags[bySymbol[symbol]] |= IGNORES_THIS;
  const partsWhere = (test: (statement: Statement) => boolean) =>
    [...outline.parts.keys()].filter((part) => test(outline.parts[part]));
  return {
    exportNames: plain.exports.map(({ name }) => name),
    exportVariables: plain.exports.map(({ symbol }) => bySymbol[symbol]),
    holders: plain.requiredNames.map(({ holder }) => bySymbol[holder]),
    requires: plain.requires.map(siteOf),
    forward: plain.forward && siteOf(plain.forward),
    markers: plain.isMarked ? partsWhere((statement) => isMarker(statement, outline.table)) : [],
    blanks: partsWhere((statement) => plain.blanks.has(statement)),
    isOpen: plain.isOpen,
    needsFunction: redeclaresFunction(outline),
  };
}
