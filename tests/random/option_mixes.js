// The options that random programs are built with. A new output option is one more line in `randomOptions`.

const FORMATS = ["esm", "esm", "esm", "esm", "cjs", "cjs", "iife", "iife", "umd"];
const TARGETS = ["esnext", "esnext", "es2022", "es2020", "es2017", "es2015", "es5"];
const MINIFYING = [{}, { minify: true }, { minify: true }, { minifySyntax: true }, { minifyIdentifiers: true }];
const ENTRY_NAMES = ["[dir]/[name]", "[name]-[hash]", "[dir]/[name]-[hash]", "entries/[hash]/[name]"];
const CHUNK_NAMES = ["[name]-[hash]", "[hash]", "chunks/[name]-[hash]", "[hash]/chunk"];

/** A module's folder is `m` or `twin` and its number. A pattern that matches nothing only warns. */
function randomManualChunks({ pick, below }) {
  const pattern = () => pick([`./m${below(9)}`, `./m${below(9)}/*`, `./*${below(9)}/*`, "./twin*", "./*.cjs"]);
  const names = ["one", "two", "three"].slice(below(3));
  return Object.fromEntries(names.map((name) => [name, Array.from({ length: 1 + below(3) }, pattern)]));
}

function randomChunking(random, format) {
  const { pick, chance } = random;
  if (format === "umd" || chance(0.3)) return {};
  if (format !== "iife" && chance(0.25)) return { splitting: true, preserveModules: true };
  return {
    splitting: true,
    manualChunks: chance(0.35) ? randomManualChunks(random) : undefined,
    minChunkSize: chance(0.35) ? pick([100, 500, 100_000]) : undefined,
  };
}

export function randomOptions(random) {
  const { pick, chance } = random;
  const format = pick(FORMATS);
  const target = pick(TARGETS);
  return {
    format,
    outExtension: { ".js": format === "esm" ? ".mjs" : ".cjs" },
    ...randomChunking(random, format),
    platform: pick(["browser", "node"]),
    external: ["node:path"],
    globals: (format === "iife" || format === "umd") && chance(0.5) ? { "node:path": "Host.path" } : undefined,
    target,
    ...pick(MINIFYING),
    keepNames: chance(0.15) && target !== "es5",
    treeShaking: chance(0.9),
    entryNames: pick(ENTRY_NAMES),
    chunkNames: pick(CHUNK_NAMES),
  };
}

/** What a program may do, if it is to build with `options` and mean the same. */
export function limitsOf({ format, splitting, target }) {
  const year = target === "esnext" ? Infinity : Number(target.slice(2));
  return {
    // Without splitting, each entry has its own copy of a module's state.
    mostEntries: splitting ? 3 : 1,
    mayAwait: format === "esm" ? year >= 2022 : format === "iife" && year >= 2017,
    mayImportLater: !splitting || format !== "esm" || year >= 2020,
    showsExports: format !== "iife",
  };
}
