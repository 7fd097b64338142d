// `exports.f()` calls `f` with all the exports as `this`. That is harmless if `f` has no use for it.
import type { Node, Statement } from "../../ast/nodes.ts";
import { walk } from "../../ast/walk.ts";
import { REASSIGNED, type SymbolTable } from "../../scopes/symbols.ts";
import { isUndefined } from "./statements.ts";

function usesThis(root: Node): boolean {
  let isFound = false;
  walk(root, {
    enter(node) {
      const { type } = node;
      isFound ||= type === "ThisExpression";
      return !isFound && (node === root || (type !== "FunctionExpression" && type !== "FunctionDeclaration"));
    },
  });
  return isFound;
}

export class ThisFinder {
  readonly #table: SymbolTable;
  /** The values of the top-level variables that never change. */
  readonly #values = new Map<number, Node>();
  readonly #answers = new Map<Node, boolean>();

  constructor(body: readonly Statement[], table: SymbolTable) {
    this.#table = table;
    for (const statement of body) {
      if (statement.type === "FunctionDeclaration") this.#declare(statement.id!, statement);
      if (statement.type !== "VariableDeclaration") continue;
      for (const { id, init } of statement.declarations) this.#declare(id, init);
    }
  }

  #declare(id: Node, value: Node | null): void {
    if (id.type !== "Identifier" || value === null || (this.#table.info(id).flags & REASSIGNED) !== 0) return;
    this.#values.set(this.#table.of(id), value);
  }

  ignoresThis(given: Node): boolean {
    // Each link of `exports.a = exports.b = c` asks, so the answers are kept.
    const chain: Node[] = [];
    let node = given;
    for (
      ;
      node.type === "AssignmentExpression" && node.operator === "=" && !this.#answers.has(node);
      node = node.right
    ) {
      chain.push(node);
    }
    if (node.type === "Identifier") node = this.#values.get(this.#table.of(node)) ?? node;
    const answer = this.#answers.get(node) ?? this.#examine(node);
    for (const each of [node, ...chain]) this.#answers.set(each, answer);
    return answer;
  }

  #examine(node: Node): boolean {
    const { type } = node;
    if (type === "FunctionDeclaration" || type === "FunctionExpression") return !usesThis(node);
    return type === "ArrowFunctionExpression" || type === "Literal" || isUndefined(node, this.#table);
  }
}
