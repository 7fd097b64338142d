// Some expressions mean more in some places than their value: `a.b()` passes `a` as `this`, and `(0, a.b)()` does not.
import { isAnonymous } from "../ast/anonymous.ts";
import * as b from "../ast/builders.ts";
import type { SymbolLookup } from "../semantics/evaluate.ts";
import type { Expression, Node, NodeType } from "../ast/nodes.ts";
import { symbolOf, USED_IN_WITH } from "../scopes/symbols.ts";

function isReference(node: Node): boolean {
  return node.type === "MemberExpression" || node.type === "ChainExpression";
}

/** Whether {@link isSpecialAt} can be true of a node of this type. */
export function mayBeSpecial(type: NodeType): boolean {
  return type === "Identifier" || type === "MemberExpression" || type === "ChainExpression" ||
    type === "ArrowFunctionExpression" || type === "FunctionExpression" || type === "ClassExpression";
}

/** Whether `node`, under `key` of `parent`, is more than a value. */
export function isSpecialAt(node: Node, parent: Node, key: string, bindings: SymbolLookup): boolean {
  switch (parent.type) {
    case "CallExpression":
    case "TaggedTemplateExpression":
      if (key !== "callee" && key !== "tag") return false;
      if (node.type !== "Identifier") return isReference(node);
      return node.name === "eval" || (bindings.symbols[symbolOf(bindings, node)].flags & USED_IN_WITH) !== 0;
    case "UnaryExpression":
      if (parent.operator === "delete") return isReference(node) || node.type === "Identifier";
      // `typeof a` does not throw when there is no `a`.
      return parent.operator === "typeof" && node.type === "Identifier" &&
        bindings.symbols[symbolOf(bindings, node)].kind === "global";
    case "VariableDeclarator":
      return isAnonymous(node) && parent.id.type === "Identifier";
    case "AssignmentExpression":
    case "AssignmentPattern":
      return isAnonymous(node) && parent.left.type === "Identifier";
    case "Property":
    case "PropertyDefinition":
    case "AccessorProperty":
      return key === "value" && isAnonymous(node);
    case "ExportDefaultDeclaration":
      return isAnonymous(node);
    default:
      return false;
  }
}

/** `(0, node)`, which is only a value wherever it stands. */
export function asPlainValue(node: Expression): Expression {
  return b.sequence([b.literal(0), node], node.start, node.end);
}

/** `after`, made fit to take the place of `before`, which has the same value. */
export function keepMeaning(before: Node, after: Node, parent: Node | null, key: string, bindings: SymbolLookup): Node {
  if (parent === null || !isSpecialAt(after, parent, key, bindings) || isSpecialAt(before, parent, key, bindings)) {
    return after;
  }
  if (before.type === "SequenceExpression" && before.expressions.length === 2 && before.expressions[1] === after) {
    const first = before.expressions[0];
    if (first.type === "Literal" && first.value === 0) return before;
  }
  return asPlainValue(after as Expression);
}
