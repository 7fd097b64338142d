// The variables whose names are not ours to choose.
import type { Snapshot } from "../../scopes/snapshot.ts";
import { GENERATED, PINNED, type SymbolInfo, type SymbolKind } from "../../scopes/symbols.ts";

/** A parameter called `arguments` hides the object from code that a pass adds, but renaming it would uncover it. */
export function isPinned({ name, flags }: SymbolInfo): boolean {
  return (flags & PINNED) !== 0 || (name === "arguments" && (flags & GENERATED) === 0);
}

/**
 * The name of each of `pinned`, which is nearly always its own. But the two variables of `catch (Map) { var Map }` need
 * only share a name, so together they make way for a global that a pass may have used between them. `settled` has the
 * names that are given already, by symbol.
 */
export function pinnedNames(
  pinned: readonly number[],
  { bindings: { symbols }, features }: Snapshot,
  settled: readonly string[],
): Map<number, string> {
  const names = new Map(pinned.map((symbol) => [symbol, symbols[symbol].name]));
  if (features.has("with") || features.has("direct-eval")) return names;
  const namesOf = (kind: SymbolKind): string[] =>
    pinned.filter((symbol) => symbols[symbol].kind === kind).map((symbol) => symbols[symbol].name);
  // A parameter that no `var` repeats is pinned because it keeps a function in a block from being hoisted.
  const repeated = new Set(namesOf("var"));
  const caught = new Set(namesOf("catch").filter((name) => repeated.has(name)));
  if (caught.size === 0) return names;

  const yielding = new Set<string>();
  for (const { kind, name } of symbols) if (kind === "global" && caught.has(name)) yielding.add(name);
  symbols.forEach((info, symbol) => {
    if (info.kind !== "global" && isPinned(info) && settled[symbol] === info.name) yielding.delete(info.name);
  });
  const taken = new Set(symbols.map(({ name }) => name).concat(settled));
  const replacements = new Map<string, string>();
  for (const name of yielding) {
    let replacement = name;
    while (taken.has(replacement)) replacement = `_${replacement}`;
    taken.add(replacement);
    replacements.set(name, replacement);
  }
  for (const [symbol, name] of names) names.set(symbol, replacements.get(name) ?? name);
  return names;
}
