// What other modules may assume about a module's variables.
import { annotatedFunctions } from "../semantics/annotations.ts";
import { constantOf, UNKNOWN } from "../semantics/evaluate.ts";
import type { FunctionDeclaration } from "../ast/nodes.ts";
import type { Outline } from "../linkage/outline.ts";
import type { Constant, Snapshot } from "../scopes/snapshot.ts";
import {
  IS_EMPTY_FUNCTION,
  IS_IDENTITY_FUNCTION,
  IS_PINNED,
  IS_PURE_FUNCTION,
  IS_WRITTEN,
  type Summary,
} from "../linkage/summary.ts";
import type { SymbolTable } from "../scopes/symbols.ts";
import type { Settings } from "../options/settings.ts";
import type { ReferenceTable } from "./references.ts";

/** Longer values would make the output grow where they are used often. */
const LONGEST_INLINED_STRING = 3;
const LONGEST_INLINED_NUMBER = 8;

function isShort(value: unknown): value is Constant {
  if (typeof value === "string") return value.length <= LONGEST_INLINED_STRING;
  if (typeof value === "number") return String(value).length <= LONGEST_INLINED_NUMBER;
  return value === null || value === undefined || typeof value === "boolean";
}

function trivialityOf({ params, body: { body }, async, generator }: FunctionDeclaration, table: SymbolTable): number {
  if (async || generator || params.some(({ type }) => type !== "Identifier")) return 0;
  if (body.length === 0) return IS_EMPTY_FUNCTION;
  const result = body.length === 1 && body[0].type === "ReturnStatement" ? body[0].argument : null;
  const isIdentity = result?.type === "Identifier" && params[0]?.type === "Identifier" &&
    table.of(result) === table.of(params[0]);
  return isIdentity ? IS_IDENTITY_FUNCTION : 0;
}

/** Flags the functions whose calls can go, and lists the values that can be written in a variable's place. */
export function describeValues(
  snapshot: Snapshot,
  outline: Outline,
  { bySymbol, flags }: ReferenceTable,
  settings: Settings,
): Pick<Summary, "constants" | "enumMembers"> {
  const { table } = outline;
  const constants: [number, Constant][] = [];
  const enumMembers: [number, string, string | number][] = [];
  for (const [symbol, members] of snapshot.enums) {
    if (bySymbol[symbol] >= 0) {
      for (const [name, value] of members) enumMembers.push([bySymbol[symbol], name, value]);
    }
  }
  if (!settings.ignoreAnnotations) {
    for (const symbol of annotatedFunctions(snapshot.ast, table)) {
      if (bySymbol[symbol] >= 0) flags[bySymbol[symbol]] |= IS_PURE_FUNCTION;
    }
    for (const statement of outline.parts) {
      // A default export may have had no name until now.
      if (statement.type !== "FunctionDeclaration" || !statement.noSideEffects) continue;
      const variable = bySymbol[table.of(statement.id!)];
      if ((flags[variable] & IS_WRITTEN) === 0) flags[variable] |= IS_PURE_FUNCTION;
    }
  }
  // The value of a "file" module only holds the place of its URL.
  const hasKnownExports = outline.exports.length > 0 && settings.loader !== "file";
  if (!settings.minifySyntax || !settings.bundle || !hasKnownExports) return { constants, enumMembers };

  const exported = new Set(outline.exports.map(({ variable }) => variable));
  const isFixed = (variable: number) => exported.has(variable) && (flags[variable] & (IS_WRITTEN | IS_PINNED)) === 0;
  for (const statement of outline.parts) {
    if (statement.type === "FunctionDeclaration") {
      const variable = bySymbol[table.of(statement.id!)];
      if (isFixed(variable)) flags[variable] |= trivialityOf(statement, table);
    } else if (statement.type === "VariableDeclaration") {
      for (const { id, init } of statement.declarations) {
        if (id.type !== "Identifier" || init === null || !isFixed(bySymbol[table.of(id)])) continue;
        const value = constantOf(init, table);
        if (value !== UNKNOWN && isShort(value)) constants.push([bySymbol[table.of(id)], value]);
      }
    }
  }
  return { constants, enumMembers };
}
