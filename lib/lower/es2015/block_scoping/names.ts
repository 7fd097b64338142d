// A `var` leaves its block, where its name may meet another. The printer then renames it, unless it is pinned.
import { GENERATED, PINNED, REASSIGNED, type Scope, type SymbolInfo, USED_IN_WITH } from "../../../scopes/symbols.ts";
import type { Context } from "../../pass/context.ts";
import type { Variable } from "./analysis.ts";

/** For each scope of the source, the function or module that it is in. */
function functionScopes(scopes: readonly Scope[]): Scope[] {
  const found: Scope[] = [];
  for (const scope of scopes) {
    found.push(scope.kind === "function" || scope.parent === -1 ? scope : found[scope.parent]);
  }
  return found;
}

/** Gives a test of whether another variable of the same name is in sight of the function that declares `symbol`. */
function clashFinder({ snapshot: { bindings } }: Context): (symbol: number) => boolean {
  const functions = functionScopes(bindings.scopes);
  const byName = Map.groupBy(bindings.symbols, ({ name }) => name);
  const surrounds = ({ kind, scope }: SymbolInfo, position: number): boolean =>
    kind === "global" ||
    (scope >= 0 && functions[scope].node.start <= position && position < functions[scope].node.end);
  return (symbol) => {
    const own = bindings.symbols[symbol];
    return own === undefined || byName.get(own.name)!.some((other) => other !== own && surrounds(other, own.start));
  };
}

export function makeVars(variables: Iterable<Variable>, context: Context): void {
  const { table } = context;
  const clashes = context.uses("direct-eval") ? clashFinder(context) : null;
  for (const { symbol, leavesBlock, isInLoop, level } of variables) {
    const { name, start } = table.symbols[symbol];
    let { flags } = table.symbols[symbol];
    if (isInLoop) flags |= REASSIGNED;
    const keepsPin = (flags & PINNED) !== 0 && (!leavesBlock || (clashes !== null && !clashes(symbol)));
    if (leavesBlock && !keepsPin) {
      if ((flags & PINNED) !== 0 && clashes !== null && start >= 0) {
        const text = `As a "var", "${name}" needs another name, under which a direct "eval" will not find it`;
        context.warn("direct-eval", { start, end: start + name.length }, text);
      }
      flags &= ~(PINNED | USED_IN_WITH);
      // Other scripts must not take it for theirs, nor a `with` object for its property.
      if (level === 1 || context.uses("with")) flags |= GENERATED;
    }
    table.update(symbol, { kind: "var", flags });
  }
}
