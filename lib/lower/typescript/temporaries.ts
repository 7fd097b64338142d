import * as b from "../../ast/builders.ts";
import type { Expression, Identifier, Node, Statement } from "../../ast/nodes.ts";
import type { Path, Replacement } from "../../ast/rewrite.ts";
import { REASSIGNED } from "../../scopes/symbols.ts";
import type { Module } from "../module.ts";

/** Whether a declaration can be put before the node here: it is in a list of statements, or is an arrow's value. */
function takesDeclarations(node: Node, path: Path): boolean {
  const { key } = path;
  if (key !== "body" && key !== "consequent") return false;
  const { type } = path.parent!;
  return type === "ArrowFunctionExpression" ? node.type !== "BlockStatement" : type !== "ClassBody" && path.index >= 0;
}

/** Variables that are declared right before the statement that needs them, so that each run of it has its own. */
export class Temporaries {
  readonly #module: Module;
  readonly #pending: number[] = [];
  /** For each open statement, how many were pending when it was entered. */
  readonly #marks: number[] = [];

  constructor(module: Module) {
    this.#module = module;
  }

  create(name: string): Identifier {
    const { table } = this.#module;
    this.#pending.push(table.create(`_${name}`, "let", REASSIGNED));
    return table.identifier(this.#pending.at(-1)!);
  }

  enter(node: Node, path: Path): void {
    if (takesDeclarations(node, path)) this.#marks.push(this.#pending.length);
  }

  /** What `entered` became, after the declaration of the variables that were created inside it. */
  leave(result: Replacement, entered: Node, path: Path): Replacement {
    if (!takesDeclarations(entered, path)) return result;
    const mark = this.#marks.pop()!;
    if (mark === this.#pending.length) return result;

    const { table } = this.#module;
    // Two scripts cannot both have a top-level `let` of one name.
    const kind = path.depth === 1 ? "var" : "let";
    if (kind === "let") this.#module.uses("const-and-let");
    const declarators = this.#pending.splice(mark).map((symbol) => {
      table.update(symbol, { kind });
      return b.declarator(table.identifier(symbol), null);
    });
    const declaration = b.variableDeclaration(kind, declarators);
    if (path.index < 0) return b.block([declaration, b.returnStatement(result as Expression)]);
    return [declaration as Statement].concat(result as Statement | Statement[]);
  }
}
