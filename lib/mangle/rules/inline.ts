// A variable that is read once, right after its declaration.
//
//   let a = f(); return a + 1;   →   return f() + 1;
import { isAnonymous } from "../../ast/anonymous.ts";
import { childAt, isList } from "../../ast/child_keys.ts";
import { isHarmlessOperator } from "../../semantics/effects.ts";
import { builtInOwner } from "../../semantics/known_globals.ts";
import type { Expression, Node, VariableDeclarator } from "../../ast/nodes.ts";
import { symbolOf } from "../../scopes/symbols.ts";
import { INLINED, isFixed, KEPT, USED_EARLY } from "../analysis/facts.ts";
import { AFTER_DROP, AFTER_MOVE, askForPass, type Context } from "../context.ts";
import { copyOf } from "../slots_generated.ts";
import { canPass, HAS_EFFECTS, INERT, mobilityOf, READS_LOCAL, READS_SHARED } from "../mobility.ts";
import { asPlainValue, isSpecialAt } from "../positions.ts";

/** How many nodes are looked at on the way to the use. */
const MAX_STEPS = 128;

/** What no rule can do more with than with a name. */
const OPAQUE_VALUES = new Set(["CallExpression", "MemberExpression", "AwaitExpression"]);

/** A node, and the way to it. */
interface Place {
  readonly node: Node;
  readonly parent: Place | null;
  readonly key: string;
  /** Its place in the parent's list, or -1. */
  readonly index: number;
}

/** What is still to be evaluated, last first. A number is a step that only a value of that mobility may pass. */
type Steps = (Place | number)[];

/** A branch that may not be taken, or a step that may throw. */
const BRANCH = READS_SHARED;
/** A read of something that any call might change. */
const SHARED_READ = READS_SHARED;
/** A step that may run any code. */
const EFFECT = READS_LOCAL;
/** A step that assigns to a variable. */
const ASSIGNMENT = INERT;
const END = INERT + 1;

/** The symbol that `declarator` declares, if its value could be moved to its use; otherwise 0. */
export function singleUseSymbol({ id, init }: VariableDeclarator, { bindings, facts }: Context): number {
  if (id.type !== "Identifier" || init === null) return 0;
  const symbol = symbolOf(bindings, id);
  if (facts.reads[symbol] !== 1 || !isFixed(facts, symbol) || (facts.flags[symbol] & (KEPT | USED_EARLY)) !== 0) {
    return 0;
  }
  // A class can read the name that it is given, and `require(a)` would be bundled.
  if (init.type === "ClassExpression" && init.id === null) return 0;
  return init.type === "Identifier" && init.name === "require" ? 0 : symbol;
}

/** `target`, a statement or a declarator, with `value` in place of `symbol`; or null if it cannot get there. */
export function inlineInto<Target extends Node>(
  target: Target,
  symbol: number,
  value: Expression,
  context: Context,
): Target | null {
  const steps: Steps = [];
  addHead({ node: target, parent: null, key: "", index: -1 }, steps);
  // The value is judged only once the use is found, so the search notes what it would have to pass.
  let required = HAS_EFFECTS;
  const passed: Node[] = [];
  for (let count = 0; count < MAX_STEPS && steps.length > 0 && required < END; count++) {
    const step = steps.pop()!;
    if (typeof step === "number") {
      required = Math.max(required, step);
    } else if (step.node.type === "Identifier" && symbolOf(context.bindings, step.node) === symbol) {
      const parent = step.parent!.node;
      if (step.key === "callee" && "pure" in parent && parent.pure) required = Math.max(required, BRANCH);
      if (!canReach(value, required, passed, context)) return null;
      context.facts.reads[symbol] = 0;
      context.facts.flags[symbol] |= INLINED;
      const isOpaque = OPAQUE_VALUES.has(value.type) || (step.key === "arguments" && value.type !== "Literal");
      if (!isOpaque || step.key === "expression") {
        askForPass(value.type === "Literal" ? AFTER_DROP : AFTER_MOVE, context);
      }
      return replace(step, value, context) as Target;
    } else if (step.node.type === "Identifier" || step.node.type === "ThisExpression") {
      passed.push(step.node);
    } else {
      addOperands(step, steps, context);
    }
  }
  return null;
}

function canReach(value: Expression, required: number, passed: readonly Node[], context: Context): boolean {
  if (required === HAS_EFFECTS && passed.length === 0) return true;
  const mobility = mobilityOf(value, context);
  return mobility >= required && passed.every((leaf) => canPass(mobility, value, leaf, context));
}

function replace(use: Place, value: Expression, { bindings }: Context): Node {
  // A function has had its name from the variable already, so it may as well have another.
  const isSpecial = !isAnonymous(value) && isSpecialAt(value, use.parent!.node, use.key, bindings);
  let node: Node = isSpecial ? asPlainValue(value) : value;
  for (let place = use; place.parent !== null; place = place.parent) {
    const parent = place.parent.node;
    const child = childAt(parent, place.key);
    const copy = copyOf(parent);
    copy[place.key] = isList(child) ? child.with(place.index, node) : node;
    node = copy as unknown as Node;
  }
  return node;
}

/** Adds a child, or each of a list of them. What is added last is evaluated first. */
function add(parent: Place, key: string, steps: Steps): void {
  const child = childAt(parent.node, key);
  if (child === null) return;
  if (!isList(child)) {
    steps.push({ node: child, parent, key, index: -1 });
    return;
  }
  if (child.length > MAX_STEPS) steps.push(END);
  for (let index = Math.min(child.length, MAX_STEPS) - 1; index >= 0; index--) {
    const node = child[index];
    if (node !== null) steps.push({ node, parent, key, index });
  }
}

/** Adds the part of a statement that runs first, and once. */
function addHead(place: Place, steps: Steps): void {
  const { node } = place;
  switch (node.type) {
    case "ExpressionStatement":
      return add(place, "expression", steps);
    case "VariableDeclarator":
      return add(place, "init", steps);
    case "ReturnStatement":
    case "ThrowStatement":
      return add(place, "argument", steps);
    case "IfStatement":
      return add(place, "test", steps);
    case "SwitchStatement":
      return add(place, "discriminant", steps);
    case "ForStatement":
      return add(place, "init", steps);
    case "ForInStatement":
    case "ForOfStatement":
      if (node.left.type !== "VariableDeclaration" || node.left.declarations[0].init === null) {
        add(place, "right", steps);
      }
  }
}

function addOperands(place: Place, steps: Steps, context: Context): void {
  const { node } = place;
  switch (node.type) {
    case "Literal":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "MetaProperty":
      return;
    case "MemberExpression":
      // Reading `Date.now` runs no code, but any call may replace it: polyfills and fake timers do.
      if (builtInOwner(node, context.bindings) !== "") return void steps.push(SHARED_READ);
      steps.push(EFFECT);
      if (node.computed) add(place, "property", steps);
      if (node.optional) steps.push(BRANCH);
      return add(place, "object", steps);
    case "CallExpression":
    case "NewExpression":
      steps.push(EFFECT);
      add(place, "arguments", steps);
      if (node.type === "CallExpression" && node.optional) steps.push(BRANCH);
      if (node.callee.type !== "Super") add(place, "callee", steps);
      // The callee of a call that is marked pure may be dropped, and an effect must not go with it.
      if (node.callee.type === "Super" || (node.pure && node.callee.type !== "Identifier")) steps.push(BRANCH);
      return;
    case "BinaryExpression":
      if (!isHarmlessOperator(node, context.bindings)) steps.push(EFFECT);
      add(place, "right", steps);
      return node.left.type === "PrivateIdentifier" ? undefined : add(place, "left", steps);
    case "LogicalExpression":
      add(place, "right", steps);
      steps.push(BRANCH);
      return add(place, "left", steps);
    case "ConditionalExpression":
      add(place, "alternate", steps);
      add(place, "consequent", steps);
      steps.push(BRANCH);
      return add(place, "test", steps);
    case "AssignmentExpression":
      return addAssignment(place, node, steps);
    case "UnaryExpression":
      if (node.operator !== "!" && node.operator !== "void" && node.operator !== "typeof") steps.push(EFFECT);
      return add(place, "argument", steps);
    case "UpdateExpression":
      if (node.argument.type === "Identifier") steps.push(ASSIGNMENT);
      else add(place, "argument", steps);
      return;
    case "SpreadElement":
    case "AwaitExpression":
    case "YieldExpression":
      steps.push(EFFECT);
      return add(place, "argument", steps);
    default:
      return addListedOperands(place, steps);
  }
}

function addListedOperands(place: Place, steps: Steps): void {
  const { node } = place;
  switch (node.type) {
    case "SequenceExpression":
      return add(place, "expressions", steps);
    case "ChainExpression":
      return add(place, "expression", steps);
    case "ArrayExpression":
      return add(place, "elements", steps);
    case "ObjectExpression":
      return add(place, "properties", steps);
    case "Property":
      add(place, "value", steps);
      if (!node.computed) return;
      steps.push(EFFECT);
      return add(place, "key", steps);
    case "TemplateLiteral":
      for (let index = Math.min(node.expressions.length, MAX_STEPS) - 1; index >= 0; index--) {
        steps.push(EFFECT, { node: node.expressions[index], parent: place, key: "expressions", index });
      }
      return;
    case "VariableDeclaration":
      steps.push(END, { node: node.declarations[0], parent: place, key: "declarations", index: 0 });
      return;
    case "VariableDeclarator":
      return add(place, "init", steps);
    default:
      steps.push(END);
  }
}

function addAssignment(place: Place, { operator, left }: Node & { type: "AssignmentExpression" }, steps: Steps): void {
  steps.push(left.type === "MemberExpression" ? EFFECT : left.type === "Identifier" ? ASSIGNMENT : END);
  add(place, "right", steps);
  if (operator === "&&=" || operator === "||=" || operator === "??=") steps.push(BRANCH);
  if (operator !== "=" || left.type === "CallExpression") return add(place, "left", steps);
  if (left.type !== "MemberExpression") return;
  // The property is not touched until the right side has its value.
  const target: Place = { node: left, parent: place, key: "left", index: -1 };
  if (left.computed) add(target, "property", steps);
  add(target, "object", steps);
}
