// A module that runs on demand keeps its variables outside its function, where other modules can see them:
//
//   const a = b();            var a;
//   function c() {}           function c() {}
//                             var init = __lazy(() => { a = b(); });
import * as b from "../../ast/builders.ts";
import type { ClassDeclaration, Expression, Node, Statement, VariableDeclaration } from "../../ast/nodes.ts";
import { mayHoldVariables } from "../../linkage/outline.ts";
import { declaredIdentifiers } from "../../ast/patterns.ts";
import { rewrite } from "../../ast/rewrite.ts";
import type { SymbolTable } from "../../scopes/symbols.ts";

export interface Hoisted {
  readonly outside: Statement[];
  readonly inside: Statement[];
}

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

/** The class keeps its name, which its static parts may read before the assignment. */
function hoistClass({ id, superClass, body, start, end, decorators }: ClassDeclaration): Statement {
  return b.expressionStatement(
    b.assign(id!, b.classExpression(id, superClass, body, start, end, decorators)),
    start,
    end,
  );
}

function isVar(node: Node | null): node is VariableDeclaration {
  return node?.type === "VariableDeclaration" && node.kind === "var";
}

function hoistNested(statement: Statement, declare: (declaration: Statement) => void): Statement {
  return rewrite(statement, {
    enter(node, path) {
      if (!mayHoldVariables(node)) path.skipChildren();
    },
    leave(node, { key }) {
      if (node.type === "ForStatement" && isVar(node.init)) return { ...node, init: assignmentsOf(node.init) };
      if (!isVar(node)) return node;
      declare(node);
      return key === "init" ? node : key === "left" ? node.declarations[0].id : asStatements(node);
    },
  });
}

export function hoist(statements: readonly Statement[], table: SymbolTable): Hoisted {
  const symbols = new Set<number>();
  const declare = (statement: Statement) => declaredIdentifiers(statement).forEach((id) => symbols.add(table.of(id)));
  const functions = statements.filter(({ type }) => type === "FunctionDeclaration");
  const inside = statements.flatMap((statement): Statement | Statement[] => {
    if (statement.type === "FunctionDeclaration") return [];
    declare(statement);
    if (statement.type === "ClassDeclaration") return hoistClass(statement);
    if (statement.type !== "VariableDeclaration") return hoistNested(statement, declare);
    return statement.kind.endsWith("using") ? hoistUsing(statement, table) : asStatements(statement);
  });
  const variables = [...symbols].map((symbol) => b.declarator(table.identifier(symbol), null));
  return {
    outside: variables.length === 0 ? functions : [...functions, b.variableDeclaration("var", variables)],
    inside,
  };
}
