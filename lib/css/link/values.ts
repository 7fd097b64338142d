// Brings values from one CSS module to another. A value can become part of a selector or a query, and is lowered and
// minified where it lands, so a file that imports any is compiled again once they are known.
import type { Memo } from "../../algorithms/memo.ts";
import type { Diagnostic } from "../../diagnostics/messages.ts";
import { nearMiss } from "../../diagnostics/near_miss.ts";
import type { Stylesheet, Value, ValueImport } from "../ast/rules.ts";
import { token } from "../ast/tokens.ts";
import { someToken } from "../ast/traverse.ts";
import { importedModule, type Logs, type Module } from "./graph.ts";
import type { FinalNames } from "./names.ts";

/** Compiles a stylesheet again, as a module, with one value for each of its `valueImports`. */
export type Recompile = (sheet: Stylesheet, values: readonly (Value | undefined)[]) => Stylesheet;

export interface ValueLinking {
  readonly names: FinalNames;
  readonly recompile: Recompile;
  readonly logs: Logs;
  readonly memo: Memo;
}

function sourcesOf(module: Module): number[] {
  return module.compiled.valueImports.flatMap(({ record }) => importedModule(module, record) ?? []);
}

/** The modules that import or give values, each after those that it imports from, but for cycles. */
function inDependencyOrder(modules: readonly Module[]): Set<number> {
  const order = new Set<number>();
  const entered = new Set<number>();
  const waiting = modules.flatMap((module, index) => module.compiled.valueImports.length > 0 ? [index] : []);
  while (waiting.length > 0) {
    const index = waiting[waiting.length - 1];
    if (entered.has(index)) order.add(waiting.pop()!);
    else {
      entered.add(index);
      for (const source of sourcesOf(modules[index])) if (!entered.has(source)) waiting.push(source);
    }
  }
  return order;
}

function hasRelativeUrl({ tokens }: Value): boolean {
  return someToken(tokens, ({ kind, text }) => kind === "url" && !/^(?:[a-z][a-z\d+.-]*:|[/#])/i.test(text));
}

/** `finished` holds the modules whose own values are complete. */
function findValue(
  { names, logs }: ValueLinking,
  modules: readonly Module[],
  finished: ReadonlySet<number>,
  importer: number,
  wanted: ValueImport,
): Value | undefined {
  const log = logs.of(importer);
  const { name, record } = wanted;
  const source = importedModule(modules[importer], record);
  if (source === undefined) return void log.error(wanted, `"${name}" cannot be read from an external file`);
  const { path, compiled: { exports, locals } } = modules[source];
  if (!finished.has(source)) return void log.error(wanted, `"${path}" in turn needs the values of this file`);
  const finalName = locals.has(name) ? names[source].get(name) : undefined;
  if (finalName !== undefined) return { text: finalName, tokens: [token("final-name", finalName)] };
  const value = exports.get(name);
  if (value === undefined) {
    const meant = nearMiss(name, [...exports.keys(), ...locals.keys()]);
    const notes = meant === undefined ? [] : [{ text: `Did you mean "${meant}"?`, location: null }];
    log.error(wanted, `"${path}" has no value "${name}"`, notes, meant);
  } else if (hasRelativeUrl(value)) {
    log.warning("unsupported-@value", wanted, `The URL in "${name}" comes from another file, so it is not bundled`);
  }
  return value;
}

function keyOf({ text, location }: Diagnostic): string {
  return `${location?.line}:${location?.column} ${text}`;
}

function pathsOf({ imports }: Stylesheet): string {
  return JSON.stringify(imports.map(({ path }) => path));
}

/** The modules with their imported values put in. */
export function linkValues(given: readonly Module[], linking: ValueLinking): readonly Module[] {
  const { recompile, logs, memo } = linking;
  const modules = given.slice();
  const finished = new Set<number>();
  for (const index of inDependencyOrder(given)) {
    const first = given[index].compiled;
    const values = first.valueImports.map((wanted) => findValue(linking, modules, finished, index, wanted));
    finished.add(index);
    // A file of values is often not named as a module, so one with the "css" loader is now read as one.
    if (values.length === 0 && first.loader !== "css") continue;
    const inputs = values.map((value) =>
      value?.tokens[0]?.kind === "final-name" && value.tokens.length === 1 ? value.text : value
    );
    const compiled = memo.recall("values", first, inputs, () => recompile(first, values));
    const log = logs.of(index);
    if (pathsOf(compiled) === pathsOf(first)) {
      const reported = new Set(first.messages.map(keyOf));
      for (const message of compiled.messages) if (!reported.has(keyOf(message))) log.messages.push(message);
      modules[index] = { ...given[index], compiled };
    } else if (first.loader === "css") {
      const text = 'The values of this file name other files, so it needs the "local-css" or "global-css" loader';
      log.error({ start: 0, end: 0 }, text);
    } else log.error(first.valueImports[0], "The path of an import cannot be a value from another file");
  }
  return modules;
}
