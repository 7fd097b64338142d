// Finds the few nodes that a shape may change. This search is several times as fast as a rewrite, which can then pass
// over all the others.
import { childAt, childKeysOf, isList } from "../../ast/child_keys.ts";
import type { Node } from "../../ast/nodes.ts";
import type { SymbolTable } from "../../scopes/symbols.ts";

/** Stands on the stack below the children of a node. */
const LEAVE = 0;

interface Search {
  readonly table: SymbolTable;
  readonly symbols: ReadonlySet<number>;
  readonly found: Set<Node>;
  /** What is still to be visited, in any order. */
  readonly stack: (Node | null | typeof LEAVE)[];
  readonly ancestors: Node[];
  /** How many of the ancestors, from the root on, have been found. */
  foundAncestors: number;
}

function add(search: Search, node: Node): void {
  const { found, ancestors } = search;
  found.add(node);
  while (search.foundAncestors < ancestors.length) found.add(ancestors[search.foundAncestors++]);
}

function enter({ stack, ancestors }: Search, node: Node, first: Node | null, second: Node | null): void {
  ancestors.push(node);
  stack.push(LEAVE, first, second);
}

function schedule({ stack }: Search, nodes: readonly (Node | null)[]): void {
  for (let index = 0; index < nodes.length; index++) stack.push(nodes[index]);
}

function visit(search: Search, node: Node): void {
  switch (node.type) {
    case "Identifier":
    case "JSXIdentifier":
      if (search.symbols.has(search.table.of(node))) add(search, node);
      return;
    case "MemberExpression":
      return enter(search, node, node.object, node.computed ? node.property : null);
    case "Literal":
    case "ThisExpression":
      return;
    case "CallExpression":
    case "NewExpression":
      enter(search, node, node.callee, null);
      return schedule(search, node.arguments);
    case "AssignmentExpression":
    case "BinaryExpression":
    case "LogicalExpression":
      return enter(search, node, node.left, node.right);
    case "VariableDeclarator":
      return enter(search, node, node.id, node.init);
    case "ExpressionStatement":
      return enter(search, node, node.expression, null);
    case "BlockStatement":
      enter(search, node, null, null);
      return schedule(search, node.body);
    case "Property":
      return enter(search, node, node.value, node.computed ? node.key : null);
    case "MetaProperty":
      add(search, node);
  }
  enter(search, node, null, null);
  const keys = childKeysOf(node);
  for (let index = 0; index < keys.length; index++) {
    const child = childAt(node, keys[index]);
    if (isList(child)) schedule(search, child);
    else search.stack.push(child);
  }
}

/** Each use of one of `symbols`, each `import.meta`, and all the nodes around those. */
export function affectedNodes(root: Node, table: SymbolTable, symbols: ReadonlySet<number>): Set<Node> {
  const search: Search = { table, symbols, found: new Set(), stack: [root], ancestors: [], foundAncestors: 0 };
  const { stack, ancestors } = search;
  while (stack.length > 0) {
    const next = stack.pop() as Node | null | typeof LEAVE;
    if (typeof next === "number") {
      ancestors.pop();
      if (search.foundAncestors > ancestors.length) search.foundAncestors--;
    } else if (next !== null) visit(search, next);
  }
  return search.found;
}
