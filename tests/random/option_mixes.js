// The options that random programs are built with. A new output option is one more line in `randomOptions`.

const FORMATS = ["esm", "esm", "esm", "esm", "cjs", "iife", "umd"];
const TARGETS = ["esnext", "esnext", "es2022", "es2020", "es2017", "es2015"];
const MINIFYING = [{}, { minify: true }, { minify: true }, { minifySyntax: true }, { minifyIdentifiers: true }];
const ENTRY_NAMES = ["[dir]/[name]", "[name]-[hash]", "[dir]/[name]-[hash]", "entries/[hash]/[name]"];
const CHUNK_NAMES = ["[name]-[hash]", "[hash]", "chunks/[name]-[hash]", "[hash]/chunk"];

export function randomOptions({ pick, chance }) {
  const format = pick(FORMATS);
  return {
    format,
    outExtension: { ".js": format === "esm" ? ".mjs" : ".cjs" },
    splitting: format === "esm" && chance(0.7),
    platform: pick(["browser", "node"]),
    target: pick(TARGETS),
    ...pick(MINIFYING),
    keepNames: chance(0.15),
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
    mayImportLater: !splitting || year >= 2020,
    showsExports: format !== "iife",
  };
}
