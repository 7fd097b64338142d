// The shape of a random program: its modules, and which imports which.

/** A "loud" ES module logs as it runs, a "quiet" one only declares its exports, and "cjs" is CommonJS. */
const KIND_MIXES = [
  ["loud"],
  ["loud", "quiet"],
  ["loud", "quiet", "quiet", "quiet"],
  ["loud", "loud", "quiet", "cjs"],
  ["loud", "cjs"],
  ["loud", "cjs", "cjs", "cjs"],
];

function randomTraits({ below, chance, pick }, limits) {
  return {
    entries: 1 + below(limits.mostEntries),
    kinds: pick(KIND_MIXES),
    awaitOdds: limits.mayAwait ? pick([0, 0.2, 0.5]) : 0,
    cycleOdds: pick([0, 0, 0.1, 0.4]),
    twinOdds: pick([0, 0.3, 0.6]),
    declaresEffects: chance(0.5),
    isDynamic: limits.mayImportLater && chance(0.7),
  };
}

/** A module with several files stands for twins: the same text in different folders. */
function randomModule({ chance, pick }, id, traits) {
  const isEntry = id < traits.entries;
  const kind = isEntry ? "loud" : pick(traits.kinds);
  const folders = !isEntry && chance(traits.twinOdds) ? [`m${id}`, `twin${id}`] : [`m${id}`];
  const name = `${isEntry || chance(0.5) ? `m${id}` : "index"}.${kind === "cjs" ? "cjs" : "mjs"}`;
  return {
    id,
    kind,
    files: folders.map((folder) => `${folder}/${name}`),
    awaits: kind === "loud" && chance(traits.awaitOdds),
    imports: [],
  };
}

/** Node refuses to `require()` an ES module that waits, or that is in a cycle with the caller. */
function mayImport(module, other, traits) {
  return module.kind !== "cjs" || other.kind === "cjs" || (traits.awaitOdds === 0 && traits.cycleOdds === 0);
}

export function randomGraph(random, limits) {
  const { below, chance } = random;
  const traits = randomTraits(random, limits);
  const modules = Array.from({ length: 3 + below(7) }, (_, id) => randomModule(random, id, traits));
  for (const module of modules) {
    const candidates = modules
      .filter((other) => (other.id > module.id || chance(traits.cycleOdds)) && mayImport(module, other, traits))
      .flatMap((other) => other.files.map((file) => ({ module: other, file })));
    for (let left = below(4) + (module.id < traits.entries); left > 0 && candidates.length > 0; left--) {
      module.imports.push(candidates.splice(below(candidates.length), 1)[0]);
    }
  }
  return { modules, traits };
}

/** `module`, and all that it imports, directly or not. */
export function reachedFrom(module) {
  const reached = new Set([module]);
  for (const { imports } of reached) for (const edge of imports) reached.add(edge.module);
  return [...reached];
}
