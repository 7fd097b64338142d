// A module that runs on demand keeps its variables outside its function. Filling does that for plain declarations, and
// these are the others:
//
//   for (var a of b) { var c = a; }   →   for (a of b) { c = a; }
import * as b from "../../ast/builders.ts";
import type { Expression, Node, Statement, VariableDeclaration } from "../../ast/nodes.ts";
import { mayHoldVariables } from "../../linkage/outline.ts";
import { rewrite } from "../../ast/rewrite.ts";
import type { SymbolTable } from "../../scopes/symbols.ts";

function assignmentsOf({ declarations, start, end }: VariableDeclaration): Expression | null {
  const assignments = declarations.flatMap(({ id, init, start, end }) => init ? [b.assign(id, init, start, end)] : []);
  return assignments.length === 0 ? null : b.commas(assignments, start, end);
}

function asStatements(declaration: VariableDeclaration): Statement[] {
  const assignments = assignmentsOf(declaration);
  return assignments === null ? [] : [b.expressionStatement(assignments, declaration.start, declaration.end)];
}

/** `using a = b` becomes `using _a = a = b`, which still ends with the module. */
function hoistUsing(declaration: VariableDeclaration, table: SymbolTable): Statement {
  const declarations = declaration.declarations.map(({ id, init, start, end }) =>
    b.declarator(table.identifier(table.create("resource", "using")), b.assign(id, init!), start, end)
  );
  return { ...declaration, declarations };
}

function isVar(node: Node | null): node is VariableDeclaration {
  return node?.type === "VariableDeclaration" && node.kind === "var";
}

export function hoist(statement: Statement, table: SymbolTable): Statement {
  if (statement.type === "VariableDeclaration") {
    return statement.kind.endsWith("using") ? hoistUsing(statement, table) : statement;
  }
  return rewrite(statement, {
    enter(node, path) {
      if (!mayHoldVariables(node)) path.skipChildren();
    },
    leave(node, { key }) {
      if (node.type === "ForStatement" && isVar(node.init)) return { ...node, init: assignmentsOf(node.init) };
      if (!isVar(node)) return node;
      return key === "init" ? node : key === "left" ? node.declarations[0].id : asStatements(node);
    },
  });
}
