// Runs many lowerings in one traversal.
import type { Node, NodeOf, NodeType, Program } from "../../ast/nodes.ts";
import { type Path, type Replacement, rewrite } from "../../ast/rewrite.ts";
import type { Context } from "./context.ts";

/** One lowering: what it does on the way into and out of each type of node. Returning nothing changes nothing. */
export interface Rules {
  readonly enter?: { readonly [Type in NodeType]?: (node: NodeOf<Type>, path: Path) => Node | void };
  readonly leave?: { readonly [Type in NodeType]?: (node: NodeOf<Type>, path: Path) => Replacement | void };
}

type Rule = (node: Node, path: Path) => Replacement | void;

function byType(all: readonly Rules[], phase: keyof Rules): Map<string, Rule[]> {
  const table = new Map<string, Rule[]>();
  for (const rules of all) {
    for (const [type, rule] of Object.entries(rules[phase] ?? {})) {
      table.set(type, [...table.get(type) ?? [], rule as Rule]);
    }
  }
  return table;
}

/** Applies the rules for the node's type in order, until one of them turns it into something else. */
function apply(table: Map<string, Rule[]>, node: Node, path: Path): Replacement {
  const rules = table.get(node.type);
  if (rules === undefined) return node;
  let current = node;
  for (const rule of rules) {
    const result = rule(current, path) ?? current;
    if (!("type" in result) || result.type !== node.type) return result;
    current = result;
  }
  return current;
}

/** Rewrites `program` with the lowerings that are not `false`. With none, it costs nothing. */
export function runPass(program: Program, { frames }: Context, lowerings: readonly (Rules | false)[]): Program {
  const all = lowerings.filter((rules) => rules !== false);
  if (all.length === 0) return program;
  const entering = byType(all, "enter");
  const leaving = byType(all, "leave");
  return rewrite(program, {
    enter(node, path) {
      frames.enter(node, path);
      return apply(entering, node, path) as Node;
    },
    leave: (node, path) => frames.closeAround(apply(leaving, frames.closeInside(node, path), path), path),
  });
}

/** The same rule for every kind of function. */
export function forFunctions<Rule>(rule: Rule) {
  return { FunctionDeclaration: rule, FunctionExpression: rule, ArrowFunctionExpression: rule };
}

/** The same rule for every kind of loop. */
export function forLoops<Rule>(rule: Rule) {
  return {
    ForStatement: rule,
    ForInStatement: rule,
    ForOfStatement: rule,
    WhileStatement: rule,
    DoWhileStatement: rule,
  };
}
