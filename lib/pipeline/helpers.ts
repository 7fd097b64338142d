// Brings the runtime's helpers to the code that calls them.
import { NOWHERE } from "../ast/builders.ts";
import type { Statement } from "../ast/nodes.ts";
import { rewrite } from "../ast/rewrite.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import { NO_SYMBOL, symbolOf, SymbolTable } from "../scopes/symbols.ts";
import type { Settings } from "../options/settings.ts";
import { parse } from "../parse/parse.ts";
import { helperSource } from "../runtime/helpers.ts";
import { type Extras, helpersFor } from "./extras.ts";
import { generatedCodeSettings, RUNTIME_PATH } from "./generated_code.ts";

/** The snapshot with `statements` at its top, below its directives. */
export function prepend(snapshot: Snapshot, statements: readonly Statement[]): Snapshot {
  const { body } = snapshot.ast;
  const first = body.findIndex((node) => node.type !== "ExpressionStatement" || node.directive === undefined);
  const place = first === -1 ? body.length : first;
  return { ...snapshot, ast: { ...snapshot.ast, body: body.slice(0, place).concat(statements, body.slice(place)) } };
}

/** Declares, in a module that will not be linked, the helpers that it calls. `mangle` gets them by themselves. */
export function inlineHelpers(
  snapshot: Snapshot,
  settings: Settings,
  extras: Extras,
  mangle = (runtime: Snapshot, _: Settings): Snapshot => runtime,
): Snapshot {
  if (snapshot.bindings.helpers.size === 0) return snapshot;
  const text = helperSource(snapshot.bindings.helpers.keys(), "", helpersFor(settings, extras));
  const unlinked: Settings = {
    ...generatedCodeSettings(settings),
    format: "preserve",
    bundle: false,
    treeShaking: false,
  };
  const runtime = mangle(parse({ path: RUNTIME_PATH, text }, unlinked), unlinked);
  return withHelpers(snapshot, snapshot.ast.sourceType === "script" ? withCallbacksNamed(runtime) : runtime);
}

/** Vite takes the first `(function(` in a script for the start of a UMD wrapper, so no helper may print as that. */
function withCallbacksNamed(runtime: Snapshot): Snapshot {
  const table = new SymbolTable(runtime.bindings);
  const ast = rewrite(runtime.ast, {
    leave(node, { key }) {
      if (node.type !== "FunctionExpression" || node.id !== null) return node;
      if (key !== "arguments" && key !== "callee" && key !== "object") return node;
      return { ...node, id: table.identifier(table.create("callback", "self")) };
    },
  });
  return { ...runtime, ast, bindings: table.finish() };
}

function withHelpers(snapshot: Snapshot, runtime: Snapshot): Snapshot {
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
