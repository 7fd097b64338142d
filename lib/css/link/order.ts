// Finds the order of a bundle. A browser acts as if each `@import` were a copy of the file. So the last copy of a file
// decides which of its rules win, and the first copy decides the order of its layers.
import { equalTokens, hashTokens } from "../ast/equality.ts";
import type { Chain, Conditions } from "./conditions.ts";
import { importedModule, type Logs, type Module } from "./graph.ts";
import type { Parts } from "./parts.ts";

/** One part of one copy of a file. */
export interface Entry {
  readonly kind: "head" | "body" | "layers" | "external";
  readonly module: number;
  readonly chain: Chain | null;
  /** Of an import that brings in no rules, such as an external one; otherwise -1. Its own conditions are the last of the chain. */
  readonly record: number;
}

/** A file that is imported twice by each of twenty levels has a million copies. */
const MOST_COPIES = 1_000_000;

type Chains = Map<Chain | null, Map<number, Chain>>;

function sameConditions(left: Conditions, right: Conditions): boolean {
  return (["layer", "supports", "media"] as const).every((part) => {
    const [one, other] = [left[part], right[part]];
    return one === null || other === null ? one === other : equalTokens(one, other);
  });
}

function extendChain(chains: Chains, outer: Chain | null, conditions: Conditions | null): Chain | null {
  if (conditions === null) return outer;
  const { layer, supports, media } = conditions;
  const chain = {
    conditions,
    outer,
    outermost: outer?.outermost ?? conditions,
    length: (outer?.length ?? 0) + 1,
    hasLayer: layer !== null || outer?.hasLayer === true,
  };
  if (layer?.length === 0) return chain;
  if (!chains.has(outer)) chains.set(outer, new Map());
  const hash = hashTokens(media, hashTokens(supports ?? [], hashTokens(layer ?? []) + 1) + 1);
  const known = chains.get(outer)!.get(hash);
  if (known !== undefined && sameConditions(known.conditions, conditions)) return known;
  chains.get(outer)!.set(hash, chain);
  return chain;
}

/** A set of files, each under a chain of conditions. */
class Copies {
  readonly #byChain = new Map<Chain | null, Set<number | string>>();

  has(file: number | string, chain: Chain | null): boolean {
    return this.#byChain.get(chain)?.has(file) === true;
  }

  /** Says whether the copy is new. */
  add(file: number | string, chain: Chain | null): boolean {
    if (this.has(file, chain)) return false;
    this.#byChain.set(chain, (this.#byChain.get(chain) ?? new Set<number | string>()).add(file));
    return true;
  }
}

/** Every copy of every file, as a browser would see them. Gives null, after an error, if there are too many. */
export function listCopies(
  modules: readonly Module[],
  roots: readonly number[],
  partsOf: (module: number) => Parts,
  logs: Logs,
): Entry[] | null {
  const entries: Entry[] = [];
  const chains: Chains = new Map();
  const entered = new Copies();
  // A browser skips an import of a file that it is in the middle of, but still declares the layer of that import.
  const open = new Set<number>();
  const frames: { readonly module: number; readonly chain: Chain | null; index: number }[] = [];
  let steps = 0;

  function enter(module: number, chain: Chain | null): void {
    if (open.has(module)) return;
    open.add(module);
    frames.push({ module, chain, index: 0 });
    const isFirst = entered.add(module, chain);
    if (isFirst && partsOf(module).head.length > 0) entries.push({ kind: "head", module, chain, record: -1 });
  }

  for (const root of roots) {
    enter(root, null);
    while (frames.length > 0) {
      const frame = frames[frames.length - 1];
      const { module, chain } = frame;
      const { imports, composed } = partsOf(module);
      const index = frame.index++;
      if (index < imports.length) {
        const { record, conditions } = imports[index];
        if (++steps > MOST_COPIES) {
          const text = `The "@import" rules of this bundle lead to more than ${MOST_COPIES} copies of its files`;
          logs.of(module).error(modules[module].compiled.imports[record], text);
          return null;
        }
        const inner = extendChain(chains, chain, conditions);
        const target = importedModule(modules[module], record);
        if (target !== undefined && !open.has(target)) enter(target, inner);
        else entries.push({ kind: target === undefined ? "external" : "layers", module, chain: inner, record });
      } else if (index < imports.length + composed.length) {
        steps++;
        // The first copy of a composed file stays, so that it comes before every class that builds on it.
        if (!entered.has(composed[index - imports.length], chain)) enter(composed[index - imports.length], chain);
      } else {
        entries.push({ kind: "body", module, chain, record: -1 });
        open.delete(module);
        frames.pop();
      }
    }
  }
  return entries;
}

/** Keeps the last copy of each file, and of the first copy what sets the order of layers. */
export function withoutRedundantCopies(
  entries: readonly Entry[],
  partsOf: (module: number) => Parts,
  urlOf: (entry: Entry) => string,
): Entry[] {
  const later = new Copies();
  const lastCopies = entries.toReversed().map((entry): Entry => {
    const { kind, module, chain } = entry;
    if (kind === "head" || kind === "layers" || (kind === "body" && partsOf(module).hasAnonymousLayer)) return entry;
    const file = kind === "external" ? urlOf(entry) : module;
    const isCovered = chain?.hasLayer === false && later.has(file, null);
    if (later.add(file, chain) && !isCovered) return entry;
    return { ...entry, kind: "layers" };
  }).reverse();

  const declared = new Copies();
  const hasLayers = (entry: Entry) =>
    entry.kind !== "body" && entry.kind !== "layers" || entry.chain?.hasLayer ||
    partsOf(entry.module).layers.length > 0;
  const useful = lastCopies.filter((entry) => {
    if (entry.kind !== "layers") return true;
    // We cannot know the layers of an external file, so of its first copy only the layer that it is put in stays.
    if (entry.record !== -1) return entry.chain?.hasLayer === true && declared.add(urlOf(entry), entry.chain);
    return hasLayers(entry) && declared.add(entry.module, entry.chain);
  });
  // Names that the full copy declares before any other layer comes need no declaring.
  const withLayers = useful.filter(hasLayers);
  const needless = new Set(withLayers.filter(({ kind, module, chain, record }, index) => {
    const next = withLayers[index + 1];
    return kind === "layers" && record === -1 && next?.kind === "body" && next.module === module &&
      next.chain === chain;
  }));
  return useful.filter((entry) => !needless.has(entry));
}
