import type { Metafile } from "./results.ts";

/** For each input, the one that imports it on a shortest way from an entry point; null for an entry point. */
export function nearestImporters({ inputs, outputs }: Metafile): Map<string, string | null> {
  const entries = Object.values(outputs).flatMap(({ entryPoint }) => entryPoint ?? []);
  const isLazy = new Set(Object.values(inputs).flatMap(({ imports }) => imports.map(({ path }) => path)));
  const importers = new Map<string, string | null>();
  // The targets of `import()` are listed as entry points too, but are better explained by what imports them.
  for (const roots of [entries.filter((entry) => !isLazy.has(entry)), entries]) {
    const queue = roots.filter((root) => !importers.has(root));
    for (const root of queue) importers.set(root, null);
    for (const importer of queue) {
      for (const { path, external } of inputs[importer]?.imports ?? []) {
        if (external || importers.has(path)) continue;
        importers.set(path, importer);
        queue.push(path);
      }
    }
  }
  return importers;
}
