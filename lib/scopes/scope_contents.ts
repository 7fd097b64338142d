import type { Node, Statement, TSEnumMember } from "../ast/nodes.ts";

/** The statements directly inside the node of a scope. */
export function statementsOf(node: Node): readonly Statement[] {
  switch (node.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
      return node.body;
    case "SwitchStatement":
      return node.cases.flatMap((clause) => clause.consequent);
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "CatchClause":
      return node.body.type === "BlockStatement" ? node.body.body : [];
    case "TSModuleDeclaration":
      return node.body.body;
    default:
      return [];
  }
}

export function enumMemberName({ id }: TSEnumMember): string {
  return id.type === "Identifier" ? id.name : id.value;
}

const AMBIENT_PREFIX = "declare ";

/**
 * What a file's `declare namespace` is called while it is kept for its `const enum`s. No code can spell that, so the real
 * name still means the global.
 */
export function ambientName(name: string): string {
  return AMBIENT_PREFIX + name;
}

export function isAmbientName(name: string): boolean {
  return name.startsWith(AMBIENT_PREFIX);
}
