// Brings the runtime's helpers to the code that calls them.
import { NOWHERE } from "../ast/builders.ts";
import type { Statement } from "../ast/nodes.ts";
import { rewrite } from "../ast/rewrite.ts";
import type { Snapshot } from "../ast/snapshot.ts";
import { NO_SYMBOL, symbolOf, SymbolTable } from "../ast/symbols.ts";
import type { Settings } from "../options/settings.ts";
import { parse } from "../parse/parse.ts";
import { helperSource } from "../runtime/helpers.ts";

export const RUNTIME_PATH = "<runtime>";

/** The settings for code that we wrote, which users' substitutions must not reach and source maps leave out. */
export function generatedCodeSettings(settings: Settings): Settings {
  return {
    ...settings,
    loader: "js",
    moduleType: "unknown",
    isDependency: true,
    treeShaking: true,
    ignoreAnnotations: false,
    define: [],
    inject: [],
    pure: [],
    dropConsole: false,
    dropLabels: [],
    keepNames: false,
    mangleProps: null,
    sourcemap: "none",
  };
}

/** The snapshot with `statements` at its top, below its directives. */
export function prepend(snapshot: Snapshot, statements: readonly Statement[]): Snapshot {
  const { body } = snapshot.ast;
  const first = body.findIndex((node) => node.type !== "ExpressionStatement" || node.directive === undefined);
  const place = first === -1 ? body.length : first;
  return { ...snapshot, ast: { ...snapshot.ast, body: body.slice(0, place).concat(statements, body.slice(place)) } };
}

/** Declares, in a module that will not be linked, the helpers that it calls. */
export function inlineHelpers(snapshot: Snapshot, settings: Settings): Snapshot {
  if (snapshot.bindings.helpers.size === 0) return snapshot;
  const text = helperSource(snapshot.bindings.helpers.keys(), "");
  const runtime = parse({ path: RUNTIME_PATH, text }, generatedCodeSettings(settings));
  const table = new SymbolTable(snapshot.bindings);

  const adopted = runtime.bindings.symbols.map(({ name, kind, flags, scope }, index) => {
    if (index === NO_SYMBOL) return NO_SYMBOL;
    if (kind === "global") return table.of(table.global(name));
    if (scope !== 0) return table.create(name, kind, flags);
    const symbol = table.of(table.helper(name));
    table.update(symbol, { kind, flags: flags | table.symbols[symbol].flags });
    return symbol;
  });
  const { body } = rewrite(runtime.ast, {
    leave(node) {
      const symbol = node.type === "Identifier" ? adopted[symbolOf(runtime.bindings, node)] : NO_SYMBOL;
      if (symbol !== NO_SYMBOL) return table.identifier(symbol);
      return node.type === "Identifier"
        ? { ...node, start: NOWHERE, end: NOWHERE, reference: 0 }
        : { ...node, start: NOWHERE, end: NOWHERE };
    },
  });
  return { ...prepend(snapshot, body), bindings: { ...table.finish(), helpers: new Map() } };
}
