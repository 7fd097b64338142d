// Inside `with`, any name may turn out to be a property of the object. So what lowering has added there gets a name
// that no object is likely to have, and that the minifier leaves alone. A helper is named by the linker, so it is
// reached through a variable.
//
//   with (a) __spread({}, b);      { var __lowered7 = __spread; with (a) __lowered7({}, b); }
import * as b from "../ast/builders.ts";
import type { Identifier } from "../ast/nodes.ts";
import { rewrite } from "../ast/rewrite.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import { GENERATED, PINNED, REASSIGNED, type SymbolKind, SymbolTable, USED_IN_WITH } from "../scopes/symbols.ts";
import { unusedName } from "./pass/naming.ts";

const VARIABLE_KINDS: ReadonlySet<SymbolKind> = new Set(["var", "let", "const", "parameter"]);

/** The built-ins that lowered code names. They are reached as helpers are, so each must exist wherever that code runs. */
const BUILT_INS: ReadonlySet<string> = new Set(["Math", "Object", "Promise", "RegExp", "String", "WeakMap"]);

export function protectFromWith(snapshot: Snapshot): Snapshot {
  const table = new SymbolTable(snapshot.bindings);
  const prefix = unusedName("__lowered", snapshot.source.text);
  /** The variable for each helper in the outermost open `with`, and the depth of that statement's body. */
  const aliases = new Map<number, number>();
  let bodyDepth: number | null = null;

  function pin(symbol: number): number {
    table.update(symbol, { name: prefix + symbol, flags: table.symbols[symbol].flags | PINNED | USED_IN_WITH });
    return symbol;
  }

  function protect(id: Identifier): Identifier {
    const symbol = table.of(id);
    const { kind, flags } = table.info(id);
    const isAddedBuiltIn = kind === "global" && id.reference < 0 && BUILT_INS.has(id.name);
    if (kind === "helper" || isAddedBuiltIn) {
      if (!aliases.has(symbol)) aliases.set(symbol, pin(table.create(id.name, "var", REASSIGNED)));
      return table.identifier(aliases.get(symbol)!, id.start, id.end);
    }
    if ((flags & (GENERATED | PINNED)) === GENERATED && VARIABLE_KINDS.has(kind)) pin(symbol);
    return id;
  }

  const ast = rewrite(snapshot.ast, {
    enter(_node, path) {
      if (path.key === "body" && path.parent!.type === "WithStatement") bodyDepth ??= path.depth;
    },
    leave(node, path) {
      if (bodyDepth === null) return node;
      if (node.type === "Identifier") return protect(node);
      if (node.type !== "WithStatement" || path.depth >= bodyDepth) return node;
      bodyDepth = null;
      const variables = Array.from(
        aliases,
        ([helper, alias]) => b.declarator(table.identifier(alias), table.identifier(helper)),
      );
      aliases.clear();
      return variables.length === 0 ? node : b.block([b.variableDeclaration("var", variables), node]);
    },
  });
  return { ...snapshot, ast, bindings: table.finish() };
}
