// Tidies up after constants and empty functions from other modules have been written in place.
import { isAnonymous } from "../../ast/anonymous.ts";
import * as b from "../../ast/builders.ts";
import { hasSideEffects } from "../../semantics/effects.ts";
import { constantNode, constantOf, evaluateBinary, evaluateUnary, UNKNOWN } from "../../semantics/evaluate.ts";
import type {
  CallExpression,
  Expression,
  IfStatement,
  MemberExpression,
  Node,
  SequenceExpression,
} from "../../ast/nodes.ts";
import type { Outline } from "../../linkage/outline.ts";
import type { Replacement } from "../../ast/rewrite.ts";
import type { Settings } from "../../options/settings.ts";
import { type Dropping, liveBranch, remainsOf, tidyBlock, truthOf } from "./dead_code.ts";

/** One module, while it is tidied. */
export interface Folding {
  readonly outline: Outline;
  readonly settings: Settings;
  readonly dropping: Dropping;
}

/** Joining ever longer strings along a chain of `+` would be quadratic. */
const LONGEST_JOINED_STRING = 200;

function matters({ outline, settings }: Folding, node: Node): boolean {
  return hasSideEffects(node, { bindings: outline.table, ignoreAnnotations: settings.ignoreAnnotations, budget: 100 });
}

/** `empty(a(), 1)` becomes `(a(), void 0)`. */
export function withoutCall(folding: Folding, { arguments: values, start, end }: CallExpression): Expression {
  const effects = values.filter((value) => matters(folding, value)) as Expression[];
  return b.commas([...effects, b.voidZero(start, end)], start, end);
}

/** Where an operand would mean something else once it stands alone, as in `(a && b.c)()`. */
function isDelicate(parent: Node | null, key: string): boolean {
  return key === "callee" || key === "tag" || parent?.type === "UnaryExpression";
}

/** `same(a)` becomes `a`. */
export function argumentOf(
  { arguments: values, start, end }: CallExpression,
  parent: Node | null,
  key: string,
): Expression {
  const value = values[0] as Expression;
  return isDelicate(parent, key) || isAnonymous(value) ? b.sequence([b.literal(0), value], start, end) : value;
}

/** `a["b"]` becomes `a.b`. */
function foldKey(node: MemberExpression): Node {
  const { computed, property } = node;
  const name = computed && property.type === "Literal" && typeof property.value === "string" ? property.value : "";
  if (!/^[a-z_$][\w$]*$/i.test(name)) return node;
  return { ...node, computed: false, property: b.name(name, property.start, property.end) };
}

/** Constants before the last item do nothing. One stays where the sequence hides a `this` or a name. */
function foldSequence({ outline: { table } }: Folding, node: SequenceExpression, isPlain: boolean): Node {
  const last = node.expressions.at(-1)!;
  const kept = node.expressions.slice(0, -1).filter((item) => constantOf(item, table) === UNKNOWN);
  if (kept.length === 0 && (!isPlain || isAnonymous(last))) kept.push(b.literal(0));
  return b.commas([...kept, last], node.start, node.end);
}

function effectsOf(folding: Folding, node: Expression): Expression[] {
  const remains = remainsOf(node, (part) => matters(folding, part));
  return remains === null ? [] : [remains];
}

function foldIf(folding: Folding, node: IfStatement, parent: Node | null): Replacement {
  const truth = truthOf(node.test, folding.outline.table);
  const live = truth === null ? null : liveBranch(folding.dropping, node, truth);
  if (live === null) return node;
  const all = [
    ...effectsOf(folding, node.test).map((test) => b.expressionStatement(test, test.start, test.end)),
    ...live,
  ];
  // A part stays one statement, which declares the same variables in the same way.
  const declares = all.some(({ type }) => type === "VariableDeclaration");
  return parent?.type === "Program" && (all.length > 1 || declares) ? b.block(all, node.start, node.end) : all;
}

function chosenOperand(folding: Folding, node: Node): Expression | null {
  const { table } = folding.outline;
  if (node.type === "ConditionalExpression") {
    const truth = truthOf(node.test, table);
    return truth === null
      ? null
      : b.commas([...effectsOf(folding, node.test), truth ? node.consequent : node.alternate]);
  }
  if (node.type !== "LogicalExpression") return null;
  if (node.operator === "??") {
    const left = constantOf(node.left, table);
    return left === UNKNOWN ? null : left === null || left === undefined ? node.right : node.left;
  }
  const truth = truthOf(node.left, table);
  if (truth === null) return null;
  return truth === (node.operator === "&&") ? b.commas([...effectsOf(folding, node.left), node.right]) : node.left;
}

function foldOperator({ outline: { table } }: Folding, node: Node): Node {
  let value: ReturnType<typeof constantOf> = UNKNOWN;
  if (node.type === "UnaryExpression" && node.operator === "!") {
    const argument = constantOf(node.argument, table);
    if (argument !== UNKNOWN) value = evaluateUnary("!", argument);
  } else if (node.type === "BinaryExpression") {
    const left = constantOf(node.left, table);
    const right = constantOf(node.right, table);
    if (left !== UNKNOWN && right !== UNKNOWN) value = evaluateBinary(node.operator, left, right);
  }
  const isShort = typeof value === "boolean" || (typeof value === "string" && value.length <= LONGEST_JOINED_STRING) ||
    (Number.isInteger(value) && Math.abs(value as number) < 1e6);
  return value !== UNKNOWN && isShort ? constantNode(value, node.start, node.end) : node;
}

/** Simplifies a node that has a changed child. */
export function fold(folding: Folding, node: Node, parent: Node | null, key: string): Replacement {
  if (node.type === "IfStatement") return foldIf(folding, node, parent);
  if (node.type === "BlockStatement") return tidyBlock(folding.dropping, node);
  if (node.type === "MemberExpression") return foldKey(node);
  if (node.type === "SequenceExpression") return foldSequence(folding, node, !isDelicate(parent, key));
  if (node.type === "ExpressionStatement") {
    const { expression } = node;
    const parts = expression.type === "SequenceExpression" ? expression.expressions : [expression];
    const kept = parts.flatMap((part) =>
      truthOf(part, folding.outline.table) === null ? [part] : effectsOf(folding, part)
    );
    if (kept.length === parts.length && kept.every((part, index) => part === parts[index])) return node;
    return kept.length === 0 ? [] : b.expressionStatement(b.commas(kept), node.start, node.end);
  }
  const operand = chosenOperand(folding, node);
  if (operand === null) return foldOperator(folding, node);
  return isDelicate(parent, key) || isAnonymous(operand) ? node : operand;
}
