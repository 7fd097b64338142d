// Takes a pattern apart into plain assignments.
//
//   { a, b: c = 1 } = d      _source = d, a = _source.a, c = __or(_source.b, 1)
//   [a, b] = c               _values = __take(c, 2), a = _values[0], b = _values[1]
//   [a = f()] = c            _cursor = __iterate(c), _value = __next(_cursor),
//                            a = __guard(_cursor, () => _value === void 0 ? f() : _value), _cursor.close()
//
// An array pattern that runs code between its elements reads them one at a time. An expression cannot hold a `try`, so
// a helper closes the iterator if such code throws.
import * as b from "../../ast/builders.ts";
import type {
  ArrayPattern,
  AssignmentPattern,
  Expression,
  Identifier,
  Node,
  ObjectPattern,
  Pattern,
} from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import { named, unnamed } from "../pass/naming.ts";
import type { Step } from "../pass/patterns.ts";
import { callMethod, isStable, keyValue } from "../pass/values.ts";

export interface Unpacking {
  readonly context: Context;
  /** A variable that some step will assign. */
  temporary(name: string): Identifier;
  /** The array patterns that hold `yield` or `await`, which cannot go in an arrow. */
  readonly suspending: ReadonlySet<Node>;
}

/** A step, and the iterator to close if it throws. */
interface Part extends Step {
  readonly cursor: Identifier | null;
}

/** The steps that one step turns into. */
class Parts {
  readonly list: Part[] = [];
  readonly unpacking: Unpacking;
  /** The temporaries of the whole pattern, which are assigned once. */
  readonly stored: Set<Node>;
  cursor: Identifier | null;

  constructor(cursor: Identifier | null, stored: Set<Node>, unpacking: Unpacking) {
    this.cursor = cursor;
    this.stored = stored;
    this.unpacking = unpacking;
  }

  add(target: Pattern, value: Expression): void {
    this.list.push({ target, value, cursor: this.cursor });
  }

  under<Result>(cursor: Identifier | null, addSteps: () => Result): Result {
    const outer = this.cursor;
    this.cursor = cursor;
    const result = addSteps();
    this.cursor = outer;
    return result;
  }

  store(name: string, value: Expression): Identifier {
    const variable = this.unpacking.temporary(name);
    this.stored.add(variable);
    this.add(variable, unnamed(value));
    return variable;
  }

  /** Something that gives `value` as often as it is read. */
  keep(name: string, value: Expression): Expression {
    const isOurs = this.stored.has(value);
    return isOurs || isStable(value, this.unpacking.context) ? value : this.store(name, value);
  }

  /** Evaluates the object and the key of a member, which come before the value that it gets. */
  settle(target: Pattern): Pattern {
    const member = target.type === "AssignmentPattern" ? target.left : target;
    if (member.type !== "MemberExpression") return target;
    const object = member.object.type === "Super" ? member.object : this.keep("_object", member.object);
    const property = member.computed ? this.keep("_key", member.property as Expression) : member.property;
    const settled = { ...member, object, property };
    return target.type === "AssignmentPattern" ? { ...target, left: settled } : settled;
  }
}

/** `arguments[1]` can be read twice. */
function isArgument(value: Expression): boolean {
  return value.type === "MemberExpression" && value.start === b.NOWHERE && value.object.type === "Identifier" &&
    value.object.name === "arguments";
}

/** Whether evaluating a default that is not needed goes unnoticed. */
function isConstant(node: Expression): boolean {
  if (node.type === "ArrayExpression") return node.elements.length === 0;
  if (node.type === "ObjectExpression") return node.properties.length === 0;
  return (node.type === "UnaryExpression" && node.operator === "-" ? node.argument : node).type === "Literal";
}

function addDefault({ left, right }: AssignmentPattern, given: Expression, parts: Parts): void {
  if (right.type === "UnaryExpression" && right.operator === "void" && right.argument.type === "Literal") {
    return parts.add(left, given);
  }
  if (isConstant(right)) return parts.add(left, parts.unpacking.context.pureCall("__or", [given, right]));
  const value = isArgument(given) ? given : parts.keep("_value", given);
  const fallback = left.type === "Identifier" ? named(right, b.literal(left.name)) : right;
  parts.add(left, b.conditional(b.binary("===", value, b.voidZero()), fallback, value));
}

function addObject({ properties }: ObjectPattern, value: Expression, parts: Parts): void {
  const { context } = parts.unpacking;
  const [first] = properties;
  // Reading the first property throws for `null`, unless other code comes before that.
  const target = first?.type === "Property" && !first.computed ? first.value : null;
  const readsAtOnce = target !== null &&
    (target.type === "AssignmentPattern" ? target.left : target).type !== "MemberExpression";
  const source = !readsAtOnce
    ? parts.store("_source", context.call("__destructurable", [value]))
    : properties.length === 1
    ? value
    : parts.keep("_source", value);
  const hasRest = properties.at(-1)?.type === "RestElement";
  const taken: Expression[] = [];
  for (const property of properties) {
    if (property.type === "RestElement") {
      parts.add(
        parts.settle(property.argument),
        context.call("__spread", [b.object([]), source, b.array(taken)], property),
      );
      continue;
    }
    const { computed, start, end } = property;
    const key = computed ? parts.store("_key", context.call("__propertyKey", [property.key])) : property.key;
    if (hasRest) taken.push(keyValue(key, computed));
    parts.add(parts.settle(property.value), b.member(source, key, computed || key.type === "Literal", start, end));
  }
}

/** Whether giving the element its value runs no code, and cannot throw. */
function isInert(element: Pattern | null): boolean {
  if (element?.type === "AssignmentPattern") {
    return element.left.type === "Identifier" && isConstant(element.right);
  }
  return element === null || (element.type === "RestElement" ? element.argument : element).type === "Identifier";
}

function addInertArray(pattern: ArrayPattern, value: Expression, parts: Parts): void {
  const { elements } = pattern;
  const count = elements.at(-1)?.type === "RestElement" ? [] : [b.literal(elements.length)];
  const all = parts.unpacking.context.call("__take", [value, ...count], pattern);
  const values = elements.filter((element) => element !== null).length === 1 ? all : parts.store("_values", all);
  elements.forEach((element, index) => {
    if (element?.type === "RestElement") parts.add(element.argument, callMethod(values, "slice", [b.literal(index)]));
    else if (element !== null) parts.add(element, b.member(values, b.literal(index), true));
  });
}

function addArray(pattern: ArrayPattern, value: Expression, parts: Parts): void {
  const { context, suspending } = parts.unpacking;
  if (pattern.elements.every(isInert)) return addInertArray(pattern, value, parts);
  const outer = parts.cursor;
  const opening = outer === null ? context.call("__iterate", [value]) : context.call("__iterateInside", [value, outer]);
  const cursor = parts.store("_cursor", opening);
  const inside = suspending.has(pattern) ? null : cursor;
  for (const element of pattern.elements) {
    if (element === null) {
      parts.store("_unused", callMethod(cursor, "step", [b.literal(true)]));
      continue;
    }
    const isRest = element.type === "RestElement";
    const read = context.call(isRest ? "__rest" : "__next", [cursor]);
    const written = isRest ? element.argument : element;
    // An iterator that throws is not closed, so reading from it is guarded only for those around it.
    if (isInert(element)) parts.add(written, read);
    else {
      const target = parts.under(inside, () => parts.settle(written));
      const value = parts.store("_value", read);
      parts.under(inside, () => parts.add(target, value));
    }
  }
  parts.store("_unused", callMethod(cursor, "close"));
}

function guarded({ target, value, cursor }: Part, { context, temporary }: Unpacking): Step {
  if (cursor === null) return { target, value };
  const guard = (work: Expression): Expression => context.call("__guard", [cursor, b.arrow([], work)]);
  return target.type === "Identifier"
    ? { target, value: guard(value) }
    : { target: temporary("_unused"), value: guard(b.assign(target, value)) };
}

/** The steps that do what `first` does, in order. `keepsPatterns` says to lower nothing but the target's own default. */
export function patternSteps(first: Step, unpacking: Unpacking, keepsPatterns = false): Step[] {
  const done: Step[] = [];
  const stored = new Set<Node>();
  const pending: Part[] = [{ ...first, cursor: null }];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    const { target, value } = part;
    const parts = new Parts(part.cursor, stored, unpacking);
    if (target.type === "AssignmentPattern") addDefault(target, value, parts);
    else if (target.type === "ObjectPattern" && !keepsPatterns) addObject(target, value, parts);
    else if (target.type === "ArrayPattern" && !keepsPatterns) addArray(target, value, parts);
    else done.push(guarded(part, unpacking));
    for (let index = parts.list.length - 1; index >= 0; index--) pending.push(parts.list[index]);
  }
  return done;
}
