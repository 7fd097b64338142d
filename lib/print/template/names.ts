// Names a module's inner variables before the linker has named the outer ones, which become holes.
import { commonJsSymbol, type Outline } from "../../linkage/outline.ts";
import type { Snapshot } from "../../scopes/snapshot.ts";
import type { Summary } from "../../linkage/summary.ts";
import { AVOIDS_NAME, NO_SYMBOL, PINNED, REPEATED_BY_MODULE_VAR, type SymbolTable } from "../../scopes/symbols.ts";
import * as holes from "../../linkage/template.ts";
import type { Settings } from "../../options/settings.ts";
import { chooseNames, type Names } from "../names/names.ts";
import { type Holes, NO_HOLE } from "./holes.ts";

interface Named {
  readonly outline: Outline;
  readonly summary: Summary;
}

/** Stands for a name that is sure to change. No variable can have it. */
const STAND_IN = "0$";

/** Gives the holes to the symbols of the module's variables, and says what to call those meanwhile. */
function outerNames(module: Named, found: Holes, { minifyIdentifiers }: Settings): Map<number, string> {
  const { outline: { symbols, table }, summary: { globals } } = module;
  const yieldsToGlobal = (name: string): boolean => globals.includes(name) && name !== "exports" && name !== "module";
  const names = new Map<number, string>();
  for (let variable = 0; variable < symbols.length; variable++) {
    const symbol = symbols[variable];
    if (symbol === NO_SYMBOL) continue;
    const { name, flags } = table.symbols[symbol];
    const isSureToChange = (flags & PINNED) === 0 ? minifyIdentifiers : yieldsToGlobal(name);
    names.set(symbol, isSureToChange ? STAND_IN : name);
    found.bySymbol[symbol] = holes.FIRST_REFERENCE_HOLE + variable;
  }
  return names;
}

/** In `catch (a) { var a = 1; }` one identifier means both variables, so the parameter is renamed with the `var`. */
function shareWithCatchParameters({ symbols }: SymbolTable, found: Holes, names: Map<number, string>): void {
  let byName: Map<string, number> | undefined;
  for (let symbol = 0; symbol < symbols.length; symbol++) {
    if ((symbols[symbol].flags & REPEATED_BY_MODULE_VAR) === 0) continue;
    byName ??= new Map(
      [...names.keys()].filter((each) => symbols[each].scope === 0).map((each) => [
        symbols[each].name,
        each,
      ]),
    );
    const variable = byName.get(symbols[symbol].name);
    if (variable === undefined) continue;
    names.set(symbol, names.get(variable)!);
    found.bySymbol[symbol] = found.bySymbol[variable];
  }
}

/** The symbols of inner variables that Node would take for CommonJS's own when it looks for a file's exports. */
export function commonJsLookalikes({ table, variableBySymbol }: Outline): number[] {
  const found: number[] = [];
  table.symbols.forEach(({ name, kind }, symbol) => {
    if ((name === "exports" || name === "module") && kind !== "global" && !variableBySymbol.has(symbol)) {
      found.push(symbol);
    }
  });
  return found;
}

export function hideNames(table: SymbolTable, symbols: readonly number[]): void {
  for (const symbol of symbols) table.update(symbol, { flags: table.symbols[symbol].flags | AVOIDS_NAME });
}

/** Also gives holes to `exports` and `module`, if the module may get a wrapper that declares them. */
export function commonJsFrameOf(snapshot: Snapshot, outline: Outline, summary: Summary, found: Holes) {
  const { features, bindings: { globals }, language } = snapshot;
  const hasEval = features.has("direct-eval");
  const symbols = (["exports", "module"] as const).map((name) =>
    summary.format === "esm" ? undefined : commonJsSymbol(snapshot, outline, name)
  );
  const parameters = [holes.EXPORTS_HOLE, holes.MODULE_HOLE].map((hole, place) => {
    const symbol = symbols[place];
    if (symbol === undefined) return hole;
    return found.bySymbol[symbol] === NO_HOLE ? found.bySymbol[symbol] = hole : found.bySymbol[symbol];
  });
  const seesBoth = hasEval || symbols[1] !== undefined || globals.has("arguments") || language === "data";
  const isPinned = (symbol?: number): boolean => (outline.table.symbols[symbol ?? NO_SYMBOL].flags & PINNED) !== 0;
  return {
    parameters: parameters.slice(0, seesBoth ? 2 : symbols[0] === undefined ? 0 : 1),
    pinsParameters: hasEval || symbols.some(isPinned),
    pinsVariables: hasEval || features.has("with"),
    needsThis: summary.usesTopLevelThis || hasEval || globals.has("arguments"),
  } satisfies holes.CommonJsFrame;
}

export interface TemplateNames {
  readonly names: Names;
  readonly innerNames: string[];
}

/** The globals that only CommonJS has. */
const GLOBAL_HOLES = [["require", holes.REQUIRE_HOLE], ["__filename", holes.FILENAME_HOLE], [
  "__dirname",
  holes.DIRNAME_HOLE,
]] as const;

/** `linked` holds just the statements that will be printed. */
export function nameWithHoles(
  linked: Snapshot,
  module: Named,
  found: Holes,
  settings: Settings,
  avoided: readonly string[],
): TemplateNames {
  const { bySymbol, firstInnerHole, table } = found;
  const fixedNames = outerNames(module, found, settings);
  shareWithCatchParameters(table, found, fixedNames);
  for (const [name, hole] of GLOBAL_HOLES) {
    const symbol = linked.bindings.globals.get(name);
    if (symbol !== undefined) bySymbol[symbol] = hole;
  }

  const shortIndices = new Map<number, number>();
  const blockers = new Map<number, number>();
  const names = chooseNames(linked, settings, { fixedNames, avoided, shortIndices, blockers, holes: found });
  shortIndices.forEach((index, symbol) => bySymbol[symbol] = firstInnerHole + index);
  for (const [symbol, blocker] of Array.from(blockers).reverse()) {
    if (!fixedNames.has(symbol)) bySymbol[symbol] = bySymbol[blocker];
  }

  const innerNames = new Set<string>();
  const variables = names.variables!;
  for (let symbol = 1; symbol < variables.length; symbol++) {
    if (bySymbol[symbol] === NO_HOLE && variables[symbol] !== "" && table.symbols[symbol].kind !== "global") {
      innerNames.add(variables[symbol]);
    }
  }
  return { names, innerNames: [...innerNames] };
}
