// What comments and `keepNames` say about functions.
import type { SymbolLookup } from "./evaluate.ts";
import type { CallExpression, Identifier, Node, Program } from "../ast/nodes.ts";
import { GENERATED, REASSIGNED, symbolOf } from "../scopes/symbols.ts";

/** Whether `node` is `__keepName(value, "name")`. */
export function isKeepNameCall(node: Node, bindings: SymbolLookup): node is CallExpression {
  if (node.type !== "CallExpression") return false;
  const { callee } = node;
  return callee.type === "Identifier" && callee.name === "__keepName" &&
    (bindings.symbols[symbolOf(bindings, callee)].flags & GENERATED) !== 0;
}

/** The `f` of the statement `__keepName(f, "f");`, which is part of the declaration of `f` and no use of it. */
export function keptNameTarget(statement: Node, bindings: SymbolLookup): Identifier | null {
  if (statement.type !== "ExpressionStatement" || !isKeepNameCall(statement.expression, bindings)) return null;
  const target = statement.expression.arguments[0];
  return target.type === "Identifier" ? target : null;
}

/** Whether `node` is a function marked `__NO_SIDE_EFFECTS__`, which `keepNames` may have wrapped. */
function isAnnotatedFunction(node: Node, bindings: SymbolLookup): boolean {
  const value: Node = isKeepNameCall(node, bindings) ? node.arguments[0] : node;
  return "noSideEffects" in value && value.noSideEffects;
}

/** The top-level symbols that always hold a function marked `__NO_SIDE_EFFECTS__`. */
export function annotatedFunctions(program: Program, bindings: SymbolLookup): Set<number> {
  const found = new Set<number>();
  const add = (id: Node | null, value: Node | null): void => {
    if (id?.type !== "Identifier" || value === null || !isAnnotatedFunction(value, bindings)) return;
    const symbol = symbolOf(bindings, id);
    if ((bindings.symbols[symbol].flags & REASSIGNED) === 0) found.add(symbol);
  };
  for (const statement of program.body) {
    const isExport = statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration";
    const node = isExport ? statement.declaration : statement;
    if (node?.type === "FunctionDeclaration") add(node.id, node);
    else if (node?.type === "VariableDeclaration") { for (const { id, init } of node.declarations) add(id, init); }
  }
  return found;
}
