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
import { hoistedIdentifiers, mayHoldVariables, type Outline } from "../../linkage/outline.ts";
import type { Replacement } from "../../ast/rewrite.ts";
import { walk } from "../../ast/walk.ts";
import type { Settings } from "../../options/settings.ts";

/** One module, while it is tidied. */
export interface Folding {
  readonly outline: Outline;
  readonly settings: Settings;
  /** The dead branches that stay because they declare a `var`. */
  readonly keptBranches: Set<Node>;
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

/** Whether a dead branch declares a `var`. One that does stays, and is not searched again from the branches around it. */
function holdsVariables({ outline: { table }, keptBranches }: Folding, branch: Node): boolean {
  let holds = false;
  walk(branch, {
    enter(node) {
      holds ||= keptBranches.has(node) || hoistedIdentifiers(node, table).length > 0;
      return !holds && mayHoldVariables(node);
    },
  });
  if (holds) keptBranches.add(branch);
  return holds;
}

function foldIf(folding: Folding, node: IfStatement): Replacement {
  const test = constantOf(node.test, folding.outline.table);
  if (test === UNKNOWN) return node;
  const [live, dead] = test ? [node.consequent, node.alternate] : [node.alternate, node.consequent];
  // An `if` in a dead branch is not looked into, as that would be quadratic along a chain.
  const isPlain = dead === null || (dead.type !== "IfStatement" && !holdsVariables(folding, dead));
  return isPlain && live?.type !== "FunctionDeclaration" ? live ?? [] : node;
}

function chosenOperand({ outline: { table } }: Folding, node: Node): Expression | null {
  if (node.type === "ConditionalExpression") {
    const test = constantOf(node.test, table);
    return test === UNKNOWN ? null : test ? node.consequent : node.alternate;
  }
  if (node.type !== "LogicalExpression") return null;
  const left = constantOf(node.left, table);
  if (left === UNKNOWN) return null;
  const goesOn = node.operator === "&&" ? left : node.operator === "||" ? !left : left === null || left === undefined;
  return goesOn ? node.right : node.left;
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
  if (node.type === "IfStatement") return foldIf(folding, node);
  if (node.type === "MemberExpression") return foldKey(node);
  if (node.type === "SequenceExpression") return foldSequence(folding, node, !isDelicate(parent, key));
  if (node.type === "ExpressionStatement") {
    const { expression } = node;
    const parts = expression.type === "SequenceExpression" ? expression.expressions : [expression];
    const kept = parts.filter((part) => constantOf(part, folding.outline.table) === UNKNOWN);
    if (kept.length === parts.length) return node;
    return kept.length === 0 ? [] : b.expressionStatement(b.commas(kept), node.start, node.end);
  }
  const operand = chosenOperand(folding, node);
  if (operand === null) return foldOperator(folding, node);
  return isDelicate(parent, key) || isAnonymous(operand) ? node : operand;
}
