// An ES module may end up in a sloppy script, where a function in a top-level block would also be a variable of the
// whole script, and replace another module's. A `let` of the same name around the statement keeps it in its block:
//
//   if (a) { function f() {} }   →   { let f; if (a) { function f() {} } }
import * as b from "../../ast/builders.ts";
import type { Statement } from "../../ast/nodes.ts";
import { mayHoldVariables } from "../../linkage/outline.ts";
import type { Snapshot } from "../../scopes/snapshot.ts";
import { PINNED, type SymbolTable } from "../../scopes/symbols.ts";
import { walk } from "../../ast/walk.ts";
import type { Settings } from "../../options/settings.ts";

export function mayLeakBlockFunctions({ ast, features }: Snapshot, { bundle, format, target }: Settings): boolean {
  return features.has("function-in-block") && bundle && format !== "esm" && ast.sourceType === "module" &&
    !target.unsupported.has("const-and-let");
}

export function fenceBlockFunctions(statement: Statement, table: SymbolTable): Statement {
  const names = new Set<string>();
  walk(statement, {
    enter(node) {
      if (node.type === "FunctionDeclaration" && node !== statement && !node.async && !node.generator) {
        const { name, flags } = table.info(node.id!);
        if ((flags & PINNED) === 0) names.add(name);
      }
      return mayHoldVariables(node);
    },
  });
  if (names.size === 0) return statement;
  const fences = Array.from(names, (name) => {
    const symbol = table.create(name, "let");
    // The function takes this variable's name, so it must have first choice as the source's variables do.
    table.update(symbol, { flags: 0 });
    return b.declarator(table.identifier(symbol), null);
  });
  return b.block([b.variableDeclaration("let", fences), statement]);
}
