// Expressions whose value nothing uses.
//
//   [a(), 1], !b(), /* @__PURE__ */ c(d());   →   a(), b(), d();
import * as b from "../../ast/builders.ts";
import { isKeepNameCall } from "../../semantics/annotations.ts";
import { isHarmlessOperator, isPureCall } from "../../semantics/effects.ts";
import type { Expression, Node, ObjectExpression, SequenceExpression, Statement } from "../../ast/nodes.ts";
import { hasType, PRINTABLE } from "../../semantics/value_types.ts";
import { reuse } from "../compare.ts";
import { type Context, discard, isPure, maySplice } from "../context.ts";

/** What must still run of `root` when its value is not needed, or null if nothing must. */
export function effectsOf(root: Expression, context: Context): Expression | null {
  if (isNeededWhole(root, context)) return root;
  if (root.type === "SequenceExpression" && areNeededWhole(root.expressions, root.expressions.length, context)) {
    return root;
  }
  const kept: Expression[] = [];
  const pending: Expression[] = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const parts = partsOf(node, context);
    if (parts !== null) {
      for (let index = parts.length - 1; index >= 0; index--) pending.push(parts[index]);
    } else if (isPure(node, context)) {
      discard(node, context);
    } else {
      kept.push(node);
    }
  }
  if (kept.length === 0) return null;
  if (root.type === "SequenceExpression" && reuse(root.expressions, kept) === root.expressions) return root;
  return b.commas(kept, root.start, root.end);
}

/** A quick answer for what most statements are. False says nothing. */
function isNeededWhole(node: Expression, context: Context): boolean {
  switch (node.type) {
    case "CallExpression":
      return !isPureCall(node, context.effects);
    case "AssignmentExpression":
    case "UpdateExpression":
    case "AwaitExpression":
      return true;
    case "LogicalExpression":
      return isEffect(node.right, context);
    case "ConditionalExpression":
      return isEffect(node.consequent, context);
    default:
      return false;
  }
}

/** Whether `node` is plainly an assignment or a call, or a sequence that starts with one. */
function isEffect(given: Expression, context: Context): boolean {
  const node = given.type === "SequenceExpression" ? given.expressions[0] : given;
  const { type } = node;
  return type === "AssignmentExpression" || (type === "CallExpression" && !isPureCall(node, context.effects));
}

/** {@link isNeededWhole} for the first `count` of `nodes`. */
function areNeededWhole(nodes: readonly Expression[], count: number, context: Context): boolean {
  for (let index = 0; index < count; index++) if (!isNeededWhole(nodes[index], context)) return false;
  return true;
}

/** The statements, one or none, that run the effects of `node`. */
export function effectStatements(node: Expression, context: Context): Statement[] {
  const effects = effectsOf(node, context);
  return effects === null ? [] : [b.expressionStatement(effects, node.start, node.end)];
}

/** The effects of `first`, then `value`. */
export function afterEffects(first: Expression, value: Expression, context: Context): Expression {
  const effects = effectsOf(first, context);
  return effects === null ? value : joinExpressions([effects, value], context);
}

/** `a, b` and `c` give `a, b, c`. */
export function joinExpressions(expressions: readonly Expression[], context: Context): Expression {
  if (expressions.length === 1) return expressions[0];
  const joined = expressions.some(isSequence) ? spliceSequences(expressions, context) : expressions.slice();
  return b.sequence(joined, expressions[0].start, expressions[expressions.length - 1].end);
}

function isSequence(node: Expression): node is SequenceExpression {
  return node.type === "SequenceExpression";
}

function spliceSequences(expressions: readonly Expression[], context: Context): Expression[] {
  const joined: Expression[] = [];
  for (const node of expressions) {
    if (!isSequence(node) || !maySplice(node.expressions.length, context)) joined.push(node);
    else for (const inner of node.expressions) joined.push(inner);
  }
  return joined;
}

function isExpression(node: Node | null): node is Expression {
  return node !== null && node.type !== "SpreadElement";
}

/** The operands of a node whose own step can go, or null if it has to be judged whole. */
function partsOf(node: Expression, context: Context): readonly Expression[] | null {
  const { bindings } = context;
  switch (node.type) {
    case "SequenceExpression":
      return maySplice(node.expressions.length, context) ? node.expressions : null;
    case "UnaryExpression":
      if (node.operator === "typeof") return node.argument.type === "Identifier" ? null : [node.argument];
      return node.operator === "!" || node.operator === "void" ? [node.argument] : null;
    case "BinaryExpression":
      return isHarmlessOperator(node, bindings) ? [node.left as Expression, node.right] : null;
    case "ArrayExpression":
      return node.elements.some((element) => element?.type === "SpreadElement")
        ? null
        : node.elements.filter(isExpression);
    case "ObjectExpression":
      return valuesOf(node);
    case "TemplateLiteral":
      return node.expressions.every((part) => hasType(part, PRINTABLE, bindings)) ? node.expressions : null;
    case "CallExpression":
    case "NewExpression":
      if (!isPureCall(node, context.effects) || isKeepNameCall(node, bindings)) return null;
      discard((node as typeof node).callee, context);
      return node.arguments.map((value) => value.type === "SpreadElement" ? b.array([value]) : value);
    default:
      return null;
  }
}

function valuesOf({ properties }: ObjectExpression): Expression[] | null {
  const values: Expression[] = [];
  for (const property of properties) {
    // A method may use `super`, and a class may read the name that its key gives it.
    if (property.type !== "Property" || property.computed || property.value.type === "ClassExpression") return null;
    values.push(property.value);
  }
  return values;
}

/** Only the last value of a sequence is used. */
export function simplifySequence(node: SequenceExpression, context: Context): Expression {
  const last = node.expressions.length - 1;
  const isFlat = last > 0 && node.expressions[last].type !== "SequenceExpression";
  if (isFlat && areNeededWhole(node.expressions, last, context)) return node;
  const parts: Expression[] = [];
  node.expressions.forEach((part, index) => {
    const kept = index === last ? part : effectsOf(part, context);
    if (kept !== null) parts.push(kept);
  });
  const joined = joinExpressions(parts, context);
  const isUnchanged = joined.type === "SequenceExpression" &&
    reuse(node.expressions, joined.expressions) === node.expressions;
  return isUnchanged ? node : joined;
}
