// The functions that generated code calls. Each is the ES5 source of one expression, under a name that starts
// with two underscores. They are parsed on demand, and linked, shaken and minified like any other code.
import { ASYNC_HELPERS } from "./async.ts";
import { BYTE_HELPERS } from "./bytes.ts";
import { CLASS_HELPERS } from "./classes.ts";
import { EXPRESSION_HELPERS } from "./expressions.ts";
import { EVALUATION_HELPERS } from "./evaluation.ts";
import { INTEROP_HELPERS } from "./interop.ts";
import { PAGE_HELPERS } from "./pages.ts";
import { TYPESCRIPT_HELPERS } from "./typescript.ts";

/** The source of each helper, by name. */
export type Helpers = Readonly<Record<string, string>>;

const COMMON_HELPERS: Helpers = {
  // Each family of helpers has a file in this folder, and one line here.
  ...BYTE_HELPERS,
  ...EXPRESSION_HELPERS,
  ...CLASS_HELPERS,
  ...ASYNC_HELPERS,
  ...TYPESCRIPT_HELPERS,
  ...INTEROP_HELPERS,
  ...EVALUATION_HELPERS,
  ...PAGE_HELPERS,
};

/** `names` and the helpers that they use, in a fixed order. */
function withDependencies(names: Iterable<string>, sources: ReadonlyMap<string, string>): string[] {
  const needed = new Set(names);
  for (const name of needed) {
    const source = sources.get(name);
    if (source === undefined) throw new Error(`There is no runtime helper named ${name}`);
    for (const [word] of source.matchAll(/\b__\w+/g)) if (sources.has(word)) needed.add(word);
  }
  return [...sources.keys()].filter((name) => needed.has(name));
}

/** A function is declared as one, so that it is ready even when an import cycle calls into its module early. */
function declaration(name: string, source: string): string {
  const isFunction = /^function ?\(/.test(source) && source.endsWith("}");
  return isFunction ? `function ${name}${source.slice("function".length)}\n` : `var ${name} = ${source};\n`;
}

/** Code that declares the helpers `names` and those that they use. `prefix` goes before each declaration. */
export function helperSource(names: Iterable<string>, prefix: "" | "export ", others: Helpers = {}): string {
  const sources = new Map(Object.entries({ ...COMMON_HELPERS, ...others }));
  return withDependencies(names, sources).map((name) => prefix + declaration(name, sources.get(name)!)).join("");
}
