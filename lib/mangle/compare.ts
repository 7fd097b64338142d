// Bounded questions about subtrees. Each gives the cautious answer when its budget runs out.
import { childAt, childKeysOf, isList } from "../ast/child_keys.ts";
import type { SymbolLookup } from "../semantics/evaluate.ts";
import type { Node } from "../ast/nodes.ts";
import { sameItems } from "../algorithms/same_data.ts";
import { symbolOf } from "../scopes/symbols.ts";
import { BUDGET, DEEP } from "./context.ts";

/** Whether two expressions, or two simple statements, are the same code. */
export function isSame(first: Node, second: Node, bindings: SymbolLookup): boolean {
  if (!isAlike(first, second, bindings)) return false;
  if (first.type === "Identifier") return true;
  const pending: (Node | null)[] = [first, second];
  for (let budget = BUDGET; pending.length > 0; budget--) {
    const b = pending.pop() as Node | null;
    const a = pending.pop() as Node | null;
    if (a === null && b === null) continue;
    if (a === null || b === null || budget < pending.length || !isAlike(a, b, bindings)) return false;
    for (const key of childKeysOf(a)) {
      const left = childAt(a, key);
      const right = childAt(b, key);
      if (!isList(left)) pending.push(left, right as Node | null);
      else if (!isList(right) || left.length !== right.length || left.length > BUDGET) return false;
      else for (let index = 0; index < left.length; index++) pending.push(left[index], right[index]);
    }
  }
  return true;
}

/** A glance at the child in which two nodes most often differ, which saves taking them apart. */
function mayBeSame(a: Node | null, other: Node | null): boolean {
  if (a === null || other === null) return a === other;
  const { type } = a;
  return type === other.type && (type !== "Identifier" || a.name === (other as typeof a).name);
}

/** Whether two nodes agree in all but their children. It may already say no for a child. */
function isAlike(a: Node, other: Node, bindings: SymbolLookup): boolean {
  const { type } = a;
  if (type !== other.type) return false;
  switch (type) {
    case "Identifier":
      return symbolOf(bindings, a) === symbolOf(bindings, other as typeof a) && a.name === (other as typeof a).name;
    case "PrivateIdentifier":
      return a.name === (other as typeof a).name;
    case "Literal":
      return a.regex === undefined && (other as typeof a).regex === undefined &&
        Object.is(a.value, (other as typeof a).value);
    case "TemplateElement":
      return a.value.cooked === (other as typeof a).value.cooked;
    case "MemberExpression":
      return a.computed === (other as typeof a).computed && a.optional === (other as typeof a).optional &&
        mayBeSame(a.property, (other as typeof a).property);
    case "CallExpression":
      return a.optional === (other as typeof a).optional && a.pure === (other as typeof a).pure &&
        mayBeSame(a.callee, (other as typeof a).callee);
    case "ReturnStatement":
      return mayBeSame(a.argument, (other as typeof a).argument);
    case "NewExpression":
      return a.pure === (other as typeof a).pure;
    case "UnaryExpression":
    case "BinaryExpression":
    case "LogicalExpression":
    case "AssignmentExpression":
      return a.operator === (other as typeof a).operator;
    case "UpdateExpression":
      return a.operator === (other as typeof a).operator && a.prefix === (other as typeof a).prefix;
    case "Property": {
      const b = other as typeof a;
      return a.computed === b.computed && a.shorthand === b.shorthand && a.kind === b.kind;
    }
    case "ThisExpression":
    case "Super":
    case "ArrayExpression":
    case "ObjectExpression":
    case "SpreadElement":
    case "ConditionalExpression":
    case "SequenceExpression":
    case "ChainExpression":
    case "TemplateLiteral":
    case "AwaitExpression":
    case "ExpressionStatement":
    case "BlockStatement":
    case "IfStatement":
    case "ThrowStatement":
    case "BreakStatement":
    case "ContinueStatement":
      return true;
    default:
      return false;
  }
}

/** Whether some node under `root` may pass `test`. Where `test` gives null, the node's children are skipped. */
export function mayContain(root: Node, test: (node: Node) => boolean | null, limit = BUDGET): boolean {
  const pending = [root];
  let budget = limit;
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const found = test(node);
    if (found === true || --budget < pending.length) return true;
    if (found === null) continue;
    for (const key of childKeysOf(node)) {
      const child = childAt(node, key);
      if (child === null) continue;
      if (!isList(child)) pending.push(child);
      else if (child.length > budget) return true;
      else for (const element of child) if (element !== null) pending.push(element);
    }
  }
  return false;
}

/** Whether dead code may be searched for its `var`s. If not, it goes when something around it does. */
export function mayDrop(node: Node | null, depth: number): boolean {
  return depth < DEEP || node === null || !mayContain(node, () => false);
}

export function mayMention(root: Node, symbol: number, bindings: SymbolLookup): boolean {
  return mayContain(root, (node) => node.type === "Identifier" && symbolOf(bindings, node) === symbol);
}

/** Whether `root` may assign to a variable, as opposed to a property. */
export function mayAssign(root: Node): boolean {
  return mayContain(root, (node) => {
    if (node.type === "AssignmentExpression") return node.left.type !== "MemberExpression";
    if (node.type === "FunctionExpression" || node.type === "ArrowFunctionExpression") return null;
    return node.type === "UpdateExpression" && node.argument.type === "Identifier";
  });
}

/** `after`, or `before` if it has the same elements, so that a rule that changed nothing says so. */
export function reuse<Item>(before: readonly Item[], after: readonly Item[]): readonly Item[] {
  return sameItems(before, after) ? before : after;
}
