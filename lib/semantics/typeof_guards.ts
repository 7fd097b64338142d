import type { Expression, Node } from "../ast/nodes.ts";

/** Whether `test` having the given outcome proves that `value`, if it is a name, exists: `typeof a < "u" && a`. */
export function isGuardedName(value: Node, test: Expression, outcome: boolean): boolean {
  if (value.type !== "Identifier" || test.type !== "BinaryExpression") return false;
  const isFlipped = test.left.type === "Literal";
  const query = isFlipped ? test.right : test.left;
  const text = isFlipped ? test.left : test.right;
  if (query.type !== "UnaryExpression" || query.operator !== "typeof") return false;
  if (query.argument.type !== "Identifier" || query.argument.name !== value.name) return false;
  if (text.type !== "Literal" || typeof text.value !== "string") return false;

  switch (test.operator) {
    case "==":
    case "===":
      return outcome === (text.value !== "undefined");
    case "!=":
    case "!==":
      return outcome === (text.value === "undefined");
    case "<":
    case "<=":
      return text.value === "u" && outcome !== isFlipped;
    case ">":
    case ">=":
      return text.value === "u" && outcome === isFlipped;
    default:
      return false;
  }
}
