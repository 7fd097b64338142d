// In sloppy code a function in a block is also a `var`, unless an outer declaration of the same name is in the way:
//
//     let f; { function f() {} }
//
// Giving the two different names would hoist the function. So it takes the name of what blocks it. Where nothing
// does any longer, it gets a name that is free in the whole function, and hoisting does no harm.
import type { SymbolKind } from "../../scopes/symbols.ts";
import type { Scope, Survey } from "./scopes.ts";

const BLOCKING_KINDS: ReadonlySet<SymbolKind> = new Set(["let", "const", "using", "class", "parameter"]);

function variableScopeOf(scope: Scope): Scope {
  return scope.variableScope ?? scope;
}

/**
 * Moves each function that could start to hoist out of its block, and gives the symbol whose name each blocked one
 * takes. `mayLoseStrictness` says that strict code may end up in a sloppy file.
 */
export function settleBlockFunctions(survey: Survey, mayLoseStrictness: boolean): Map<number, number> {
  const { bindings: { symbols, scopes }, scopeOf } = survey;
  const blockers = new Map<number, number>();
  if (survey.blockFunctions.length === 0) return blockers;
  const functions = new Set(
    survey.blockFunctions.filter((symbol) => mayLoseStrictness || !scopes[symbols[symbol].scope]?.isStrict),
  );
  if (functions.size === 0) return blockers;

  // For each name, the declarations of it that could block, innermost last.
  const visible = new Map<string, number[]>();
  for (const symbol of functions) visible.set(symbols[symbol].name, []);
  const relevant = survey.declared.filter((symbol) => visible.has(symbols[symbol].name));
  relevant.sort((first, second) =>
    scopeOf[first]!.start - scopeOf[second]!.start || scopeOf[second]!.end - scopeOf[first]!.end
  );
  for (const symbol of relevant) {
    const scope = scopeOf[symbol]!;
    const stack = visible.get(symbols[symbol].name)!;
    while (stack.length > 0 && scopeOf[stack.at(-1)!]!.end <= scope.start) stack.pop();
    if (!functions.has(symbol)) {
      if (BLOCKING_KINDS.has(symbols[symbol].kind)) stack.push(symbol);
      continue;
    }
    const outer = stack.length > 0 ? scopeOf[stack.at(-1)!]! : scope;
    if (outer !== scope && variableScopeOf(outer) === variableScopeOf(scope)) blockers.set(symbol, stack.at(-1)!);
    else scopeOf[symbol] = variableScopeOf(scope);
  }
  return blockers;
}
