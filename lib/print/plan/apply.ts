// Turns a module into its share of a chunk, as its plan says.
import * as b from "../../ast/builders.ts";
import type { Statement } from "../../ast/nodes.ts";
import { outlineOf } from "../../linkage/outline.ts";
import type { Plan } from "../../linkage/plan.ts";
import type { Snapshot } from "../../scopes/snapshot.ts";
import { AVOIDS_NAME, NO_SYMBOL, REPEATED_BY_MODULE_VAR, type SymbolTable } from "../../scopes/symbols.ts";
import type { Settings } from "../../options/settings.ts";
import { fenceBlockFunctions, mayLeakBlockFunctions } from "./block_functions.ts";
import { expressionOf, type Linking } from "./code.ts";
import { dataStatements } from "./data.ts";
import { joinBelowHelpers, joinStatements, withVar } from "./join.ts";
import { replaceInside } from "./replace.ts";
import { wrap } from "./wrap.ts";

export interface Applied {
  readonly linked: Snapshot;
  /** The names that linking chose, by symbol. */
  readonly fixedNames: ReadonlyMap<number, string>;
}

/** In `catch (a) { var a = 1; }` one identifier means both variables, so the parameter is renamed with the `var`. */
function renameCatchParameters({ symbols }: SymbolTable, fixedNames: Map<number, string>): void {
  let renamed: Map<string, string> | undefined;
  for (let symbol = 0; symbol < symbols.length; symbol++) {
    if ((symbols[symbol].flags & REPEATED_BY_MODULE_VAR) === 0) continue;
    renamed ??= new Map(
      [...fixedNames].filter(([variable]) => symbols[variable].scope === 0).map((
        [variable, name],
      ) => [symbols[variable].name, name]),
    );
    const name = renamed.get(symbols[symbol].name);
    if (name !== undefined) fixedNames.set(symbol, name);
  }
}

function hideCommonJsNames(table: SymbolTable): void {
  table.symbols.forEach(({ name, flags }, symbol) => {
    if (name === "exports" || name === "module") table.update(symbol, { flags: flags | AVOIDS_NAME });
  });
}

export function applyPlan(snapshot: Snapshot, settings: Settings, plan: Plan, urls: readonly string[]): Applied {
  const outline = outlineOf(snapshot, settings);
  const fixedNames = new Map<number, string>();
  for (let variable = 0; variable < outline.symbols.length; variable++) {
    const symbol = outline.symbols[variable];
    if (symbol !== NO_SYMBOL && plan.names[variable] !== "") fixedNames.set(symbol, plan.names[variable]);
  }
  renameCatchParameters(outline.table, fixedNames);
  const linking: Linking = {
    snapshot,
    settings,
    plan,
    urls,
    outline,
    fixedNames,
    outerSymbols: new Map(),
    keptBranches: new Set(),
  };

  const parts = plan.parts.map((part) => outline.parts[part]);
  let own = snapshot.language === "data" ? dataStatements(linking, parts) : replaceInside(linking, parts);
  if (mayLeakBlockFunctions(snapshot, settings)) own = own.map((each) => fenceBlockFunctions(each, outline.table));
  const prelude: Statement[] = plan.prelude.map((code) => b.expressionStatement(expressionOf(linking, code)));
  let body = wrap(linking, prelude.concat(own));
  if (settings.minifySyntax) body = settings.bundle ? joinStatements(body.map(withVar)) : joinBelowHelpers(body);
  if (plan.hidesCommonJsNames) hideCommonJsNames(outline.table);

  const linked = { ...snapshot, ast: { ...snapshot.ast, body }, bindings: outline.table.finish() };
  return { linked, fixedNames };
}
