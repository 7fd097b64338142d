// What is left of code that never runs: the names that it declares for the code around it.
import * as b from "../ast/builders.ts";
import type { SymbolLookup } from "../semantics/evaluate.ts";
import type { Identifier, Node, Statement } from "../ast/nodes.ts";
import { declaredIdentifiers } from "../ast/patterns.ts";
import { HOISTED_FROM_BLOCK, symbolOf } from "../scopes/symbols.ts";

/** The names that `var` declares in `statements`, at any depth. With `bindings`, also those of Annex B functions. */
export function hoistedNames(statements: readonly Statement[], bindings?: SymbolLookup): Identifier[] {
  const names: Identifier[] = [];
  const pending: (Node | null)[] = statements.toReversed();
  const later = (nodes: readonly Node[]): void => {
    for (let index = nodes.length - 1; index >= 0; index--) pending.push(nodes[index]);
  };
  while (pending.length > 0) {
    const node = pending.pop();
    switch (node?.type) {
      case "VariableDeclaration":
        if (node.kind === "var") declaredIdentifiers(node, names);
        break;
      case "FunctionDeclaration":
        if (bindings === undefined || node.id === null) break;
        if ((bindings.symbols[symbolOf(bindings, node.id)].flags & HOISTED_FROM_BLOCK) !== 0) names.push(node.id);
        break;
      case "BlockStatement":
        later(node.body);
        break;
      case "IfStatement":
        pending.push(node.alternate, node.consequent);
        break;
      case "ForStatement":
        pending.push(node.body, node.init);
        break;
      case "ForInStatement":
      case "ForOfStatement":
        pending.push(node.body, node.left);
        break;
      case "WhileStatement":
      case "DoWhileStatement":
      case "LabeledStatement":
      case "WithStatement":
      case "CatchClause":
        pending.push(node.body);
        break;
      case "TryStatement":
        pending.push(node.finalizer, node.handler, node.block);
        break;
      case "SwitchStatement":
        later(node.cases);
        break;
      case "SwitchCase":
        later(node.consequent);
    }
  }
  return names;
}

/** `var a, b;` for what the dead `statements` hoist, or nothing. */
export function hoistedRemains(statements: readonly Statement[], bindings: SymbolLookup): Statement[] {
  const names = new Map(hoistedNames(statements, bindings).map((name) => [symbolOf(bindings, name), name]));
  if (names.size === 0) return [];
  return [b.variableDeclaration("var", [...names.values()].map((name) => b.declarator(name, null)))];
}

/** A branch of an `if`, fit to stand in a list. `if (a) function b() {}` means `if (a) { function b() {} }`. */
export function standalone(branch: Statement): Statement {
  return branch.type === "FunctionDeclaration" ? b.block([branch], branch.start, branch.end) : branch;
}

/** Whether `statement` declares a name for its own block only. */
export function isScoped(statement: Statement): boolean {
  const { type } = statement;
  if (type === "VariableDeclaration") return statement.kind !== "var";
  if (type !== "LabeledStatement") return type === "FunctionDeclaration" || type === "ClassDeclaration";
  // A function is the only such declaration that can have a label.
  let node = statement.body;
  while (node.type === "LabeledStatement") node = node.body;
  return node.type === "FunctionDeclaration";
}
