// What follows a top-level `using` goes under a `try`, where imports and exports cannot stand, and where a `let` would
// be out of sight of the module's functions. Classes have already become variables.
//
//   using a = b; export let c = a;      try { var a = _resources.add(b); var c = a; } … export { c };
import * as b from "../../ast/builders.ts";
import type { Expression, Statement, VariableDeclaration } from "../../ast/nodes.ts";
import { declaredIdentifiers } from "../../ast/patterns.ts";
import { EXPORTED } from "../../scopes/symbols.ts";
import { named } from "../pass/naming.ts";
import type { Context } from "../pass/context.ts";
import { exportAsDefault, exportNames } from "../pass/statements.ts";

/** The statements that go before the `try`, under it and after it. */
export interface Hoisted {
  readonly before: Statement[];
  readonly guarded: Statement[];
  readonly after: Statement[];
}

export function hoistTopLevel(statements: readonly Statement[], { table }: Context): Hoisted {
  const { before, guarded, after }: Hoisted = { before: [], guarded: [], after: [] };

  function asVar(node: VariableDeclaration): Statement {
    for (const id of declaredIdentifiers(node)) table.update(table.of(id), { kind: "var" });
    return { ...node, kind: "var" };
  }

  for (const node of statements) {
    if (node.type === "VariableDeclaration") guarded.push(asVar(node));
    else if (node.type === "ExportNamedDeclaration" && node.declaration?.type === "VariableDeclaration") {
      guarded.push(asVar(node.declaration));
      after.push(exportNames(declaredIdentifiers(node)));
    } else if (node.type === "ExportDefaultDeclaration" && node.declaration.type !== "FunctionDeclaration") {
      const local = table.identifier(table.create("_default", "var", EXPORTED));
      guarded.push(b.variable("var", local, named(node.declaration as Expression, b.literal("default"))));
      after.push(exportAsDefault(local));
    } else if (node.type.endsWith("Declaration")) before.push(node);
    else guarded.push(node);
  }
  return { before, guarded, after };
}
