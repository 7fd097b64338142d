import type { Node, Parameter } from "../ast/nodes.ts";
import { boundIdentifiers } from "../ast/patterns.ts";
import type { Snapshot } from "./snapshot.ts";
import { type Bindings, NO_SYMBOL, symbolOf, type Usage } from "./symbols.ts";
import { walk } from "../ast/walk.ts";

/** How often each symbol is read and written. `a += 1` and `a++` do both, and `export { a }` reads. */
export function usageOf({ ast, bindings }: Pick<Snapshot, "ast" | "bindings">): Usage {
  if (bindings.usage !== null) return bindings.usage;
  const usage = { reads: new Int32Array(bindings.symbols.length), writes: new Int32Array(bindings.symbols.length) };
  countUses(ast, bindings, usage, 1);
  return usage;
}

/** Adds `step` to the counts for each use under `root`. A step of -1 takes dropped code out of them. */
export function countUses(root: Node, bindings: Pick<Bindings, "references">, usage: Usage, step: 1 | -1): void {
  const { reads, writes } = usage;

  // Every identifier counts as a read when it is visited, so its parent makes up for one that is not.
  function adjust(target: Parameter | null, readChange: number, writeChange: number): void {
    if (target === null) return;
    for (const identifier of boundIdentifiers(target)) {
      const symbol = symbolOf(bindings, identifier);
      reads[symbol] += readChange;
      writes[symbol] += writeChange;
    }
  }

  walk(root, {
    enter(node) {
      switch (node.type) {
        case "Identifier":
        case "JSXIdentifier":
          reads[symbolOf(bindings, node)] += step;
          break;
        case "AssignmentExpression":
          adjust(node.left, node.operator === "=" ? -step : 0, step);
          break;
        case "UpdateExpression":
          if (node.argument.type === "Identifier") adjust(node.argument, 0, step);
          break;
        case "ForInStatement":
        case "ForOfStatement":
          if (node.left.type !== "VariableDeclaration") adjust(node.left, -step, step);
          break;
        case "FunctionDeclaration":
        case "FunctionExpression":
        case "ArrowFunctionExpression":
          adjust(node.id, -step, 0);
          for (const parameter of node.params) adjust(parameter, -step, 0);
          break;
        case "VariableDeclarator":
        case "ClassDeclaration":
        case "ClassExpression":
        case "TSEnumDeclaration":
        case "TSModuleDeclaration":
        case "TSImportEqualsDeclaration":
          adjust(node.id, -step, 0);
          break;
        case "CatchClause":
          adjust(node.param, -step, 0);
          break;
        case "ImportDeclaration":
          return false;
      }
    },
  });
  reads[NO_SYMBOL] = writes[NO_SYMBOL] = 0;
}
