// `drop` and `dropLabels`.
//
//   a = console.log(b());      a = void 0;
//   DEV: { var c = d(); }      var c;
import * as b from "../../ast/builders.ts";
import type { Expression, Identifier, LabeledStatement, Node, Statement } from "../../ast/nodes.ts";
import { declaredIdentifiers } from "../../ast/patterns.ts";
import type { Path } from "../../ast/rewrite.ts";
import { HOISTED_FROM_BLOCK } from "../../scopes/symbols.ts";
import { walk } from "../../ast/walk.ts";
import type { Module } from "../module.ts";
import { memberName } from "../property_names.ts";

function isConsoleMember(node: Node, module: Module): boolean {
  return node.type === "MemberExpression" && module.table.isGlobal(node.object, "console");
}

/** `console.a()`, `console.a.call()` or `console.a.apply()`. */
export function isConsoleCall(node: Node, module: Module): boolean {
  const call = node.type === "ChainExpression" ? node.expression : node;
  if (call.type !== "CallExpression" || call.callee.type !== "MemberExpression") return false;
  if (isConsoleMember(call.callee, module)) return true;
  const method = memberName(call.callee, module.settings);
  return (method === "call" || method === "apply") && isConsoleMember(call.callee.object, module);
}

/** What takes the place of an expression that would write to the console, if `node` is one. */
export function withoutConsole(node: Node, path: Path, module: Module): Expression | undefined {
  const { start, end } = node;
  if (isConsoleCall(node, module)) return b.voidZero(start, end);
  if (!isConsoleMember(node, module)) return undefined;
  // `console.log.bind(console)` must still give a function.
  let levels = 0;
  while (path.ancestorKey(levels) === "object" && path.ancestor(levels + 1)!.type === "MemberExpression") levels++;
  const isInCallee = path.ancestorKey(levels) === "callee" && path.ancestor(levels + 1)!.type === "CallExpression";
  return isInCallee ? b.functionExpression(null, [], b.block([]), b.PLAIN_FUNCTION, start, end) : undefined;
}

/** What is left of a dropped statement: the variables that it declares for the code around it. */
export function remainsOf(statement: LabeledStatement, { table }: Module): Statement[] {
  const found: Identifier[] = [];
  walk(statement, {
    enter(node) {
      if (node.type === "VariableDeclaration" && node.kind === "var") declaredIdentifiers(node, found);
      if (node.type === "FunctionDeclaration" && table.info(node.id!).flags & HOISTED_FROM_BLOCK) found.push(node.id!);
      return !("params" in node) && node.type !== "ClassBody";
    },
  });
  return found.length === 0 ? [] : [b.variableDeclaration("var", found.map((id) => b.declarator(id, null)))];
}
