// The functions that generated code calls. Each is the ES5 source of one expression, under a name that starts
// with two underscores. They are parsed on demand, and linked, shaken and minified like any other code.

const SOURCES: ReadonlyMap<string, string> = new Map(Object.entries<string>({
  // Each family of helpers has a file in this folder, and one line here.
}));

/** `names` and the helpers that they use, in a fixed order. */
export function withDependencies(names: Iterable<string>): string[] {
  const needed = new Set(names);
  for (const name of needed) {
    const source = SOURCES.get(name);
    if (source === undefined) throw new Error(`There is no runtime helper named ${name}`);
    for (const [word] of source.matchAll(/\b__\w+/g)) if (SOURCES.has(word)) needed.add(word);
  }
  return [...SOURCES.keys()].filter((name) => needed.has(name));
}

/** Code that declares the helpers `names` and those that they use. `prefix` goes before each declaration. */
export function helperSource(names: Iterable<string>, prefix: "" | "export "): string {
  return withDependencies(names).map((name) => `${prefix}var ${name} = ${SOURCES.get(name)};\n`).join("");
}
