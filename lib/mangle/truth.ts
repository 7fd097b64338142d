// What is known about an expression's value, whatever else evaluating it does.
import { constantOf, type SymbolLookup, UNKNOWN } from "../semantics/evaluate.ts";
import type { Expression, LogicalExpression } from "../ast/nodes.ts";
import { NULLISH, typesOf } from "../semantics/value_types.ts";

const MAX_STEPS = 16;

/** Whether the value is truthy, or undefined if that is not known. */
export function truthOf(root: Expression, bindings: SymbolLookup): boolean | undefined {
  let node = root;
  let isNegated = false;
  // `a || b` is known only if `b` is truthy, and `a && b` only if `b` is falsy.
  let required: boolean | undefined;
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const current: Expression = node;
    const { type } = current;
    if (type === "BinaryExpression" || type === "CallExpression" || type === "MemberExpression") return undefined;
    if (type === "UnaryExpression" && current.operator === "!") {
      isNegated = !isNegated;
      node = current.argument;
    } else if (type === "LogicalExpression") {
      const outcome: boolean = (current.operator === "||") !== isNegated;
      if (current.operator === "??" || required === !outcome) return undefined;
      required = outcome;
      node = current.right;
    } else if (type === "SequenceExpression") {
      node = current.expressions[current.expressions.length - 1];
    } else if (type === "AssignmentExpression" && current.operator === "=") {
      node = current.right;
    } else {
      const truth = ownTruth(node, bindings);
      if (truth === undefined) return undefined;
      return required === undefined || required === (truth !== isNegated) ? truth !== isNegated : undefined;
    }
  }
  return undefined;
}

function ownTruth(node: Expression, bindings: SymbolLookup): boolean | undefined {
  switch (node.type) {
    case "ArrayExpression":
    case "ObjectExpression":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "ClassExpression":
    case "NewExpression":
      return true;
    case "Literal":
      return node.regex !== undefined || Boolean(node.value);
    case "UnaryExpression":
      if (node.operator === "void" || node.operator === "typeof") return node.operator === "typeof";
  }
  const value = constantOf(node, bindings);
  return value === UNKNOWN ? undefined : Boolean(value);
}

/** Whether the right side runs, or undefined if that is not known. */
export function reachesRight({ operator, left }: LogicalExpression, bindings: SymbolLookup): boolean | undefined {
  if (operator === "??") {
    const types = typesOf(left, bindings);
    return (types & NULLISH) === 0 ? false : (types & ~NULLISH) === 0 ? true : undefined;
  }
  const truth = truthOf(left, bindings);
  return truth === undefined ? undefined : truth === (operator === "&&");
}
