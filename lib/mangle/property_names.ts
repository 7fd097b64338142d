// Chooses the short names of mangled properties, for all modules at once.
import { RESERVED_WORDS, shortName } from "../ast/identifiers.ts";

/** What one module does with property names. It is plain data. */
export interface PropertyUsage {
  /** How often each name that is to be mangled appears. */
  readonly counts: ReadonlyMap<string, number>;
  /** The names that stay, which no mangled name may take. */
  readonly kept: ReadonlySet<string>;
  /** The members that are read from an `import * as`. They stay in every module, since one may be `exports.a`. */
  readonly exportNames: ReadonlySet<string>;
}

/** The `mangleCache` option: the name that a property gets, or `false` to leave it alone. */
export type PropertyCache = Record<string, string | false>;

/** Gives the shortest names to the most used properties. `names` has the final name of every marked property. */
export function choosePropertyNames(
  all: readonly PropertyUsage[],
  cache: PropertyCache | undefined,
): { names: Map<string, string>; cache: PropertyCache } {
  const entries = new Map(Object.entries(cache ?? {}));
  const taken = new Set(RESERVED_WORDS);
  for (const [name, chosen] of entries) taken.add(chosen === false ? name : chosen);
  const totals = new Map<string, number>();
  for (const { counts, kept } of all) {
    for (const name of kept) taken.add(name);
    for (const [name, count] of counts) totals.set(name, (totals.get(name) ?? 0) + count);
  }

  for (const { exportNames } of all) {
    for (const name of exportNames) if (totals.has(name) && !entries.has(name)) entries.set(name, false);
  }

  const names = new Map<string, string>();
  let next = 0;
  for (const [name] of [...totals].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1))) {
    let chosen = entries.get(name);
    if (chosen === undefined) {
      do chosen = shortName(next++); while (taken.has(chosen));
      entries.set(name, chosen);
    }
    names.set(name, chosen === false ? name : chosen);
  }
  return { names, cache: Object.fromEntries(entries) };
}
