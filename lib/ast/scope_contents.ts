import type { Node, Statement, TSEnumMember } from "./nodes.ts";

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
