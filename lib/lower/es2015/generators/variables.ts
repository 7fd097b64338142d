// The machine is called anew for each step, so a generator's variables and functions move out of it.
import * as b from "../../../ast/builders.ts";
import type { BlockStatement, Identifier, Node, Statement, VariableDeclaration } from "../../../ast/nodes.ts";
import { boundIdentifiers } from "../../../ast/patterns.ts";
import { type Path, type Replacement, rewrite } from "../../../ast/rewrite.ts";
import { walk } from "../../../ast/walk.ts";
import { statement } from "../../pass/statements.ts";

/** In a generator's body, what comes before this node stands for parameters, and runs when the generator is called. */
export const END_OF_PARAMETERS: Statement = b.emptyStatement();

export interface Hoisted {
  readonly body: BlockStatement;
  readonly variables: Identifier[];
  readonly functions: Statement[];
}

export function hasOwnVariables(node: Node): boolean {
  return "params" in node || node.type === "StaticBlock";
}

function asAssignments({ declarations }: VariableDeclaration, { key }: Path): Replacement {
  if (key === "left") return declarations[0].id;
  const assignments = declarations.flatMap(({ id, init, start, end }) =>
    init === null ? [] : [b.assign(id, init, start, end)]
  );
  if (key !== "init") return assignments.map(statement);
  return assignments.length === 0 ? b.voidZero() : b.commas(assignments);
}

export function hoist(statements: readonly Statement[]): Hoisted {
  const variables: Identifier[] = [];
  const functions: Statement[] = [];
  const body = rewrite(b.block(statements), {
    enter: (node, path) => void (hasOwnVariables(node) && path.skipChildren()),
    leave(node, path) {
      if (node.type === "FunctionDeclaration") {
        functions.push(node);
        return [];
      }
      if (node.type !== "VariableDeclaration") return node;
      for (const { id } of node.declarations) boundIdentifiers(id, variables);
      return asAssignments(node, path);
    },
  });
  return { body, variables, functions };
}

/** The nodes of a generator's body that are or hold a `yield`. */
export function suspendingNodes(body: Node): Set<Node | null> {
  const found = new Set<Node | null>();
  walk(body, {
    enter: (node) => !hasOwnVariables(node),
    leave(node, parent) {
      if (node.type === "YieldExpression") found.add(node);
      if (parent !== null && found.has(node)) found.add(parent);
    },
  });
  return found;
}
