// Vite transforms a library after wrapping it, and then moves the helpers that have appeared above the wrapper to just
// after its "use strict". So no variable of the wrapper may have the name of a helper, or of a global that one reads.
import { NOWHERE } from "../../ast/builders.ts";
import type { Statement } from "../../ast/nodes.ts";
import type { Snapshot } from "../../scopes/snapshot.ts";
import { survey } from "./scopes.ts";

function isDirective(statement: Statement): boolean {
  return statement.type === "ExpressionStatement" && statement.directive !== undefined;
}

/** The outermost symbols in the generated statements that start a script. */
export function movableSymbols({ ast, bindings }: Snapshot): number[] {
  if (ast.sourceType !== "script") return [];
  const end = ast.body.findIndex((statement) => statement.start !== NOWHERE && !isDirective(statement));
  if (end <= 0) return [];
  const { occurrences, scopeOf, scopes } = survey({ ...ast, body: ast.body.slice(0, end) }, bindings, []);
  return [...new Set(occurrences)].filter((symbol) => (scopeOf[symbol] ?? scopes[0]) === scopes[0]);
}
