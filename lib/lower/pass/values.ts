// Using a value, or a place to store one, twice while evaluating it once.
import * as b from "../../ast/builders.ts";
import type {
  Argument,
  CallExpression,
  Expression,
  MemberExpression,
  Node,
  Pattern,
  PrivateIdentifier,
} from "../../ast/nodes.ts";
import { PINNED, REASSIGNED, USED_IN_WITH } from "../../scopes/symbols.ts";
import { unnamed } from "./naming.ts";
import type { Context } from "./context.ts";

/** What to evaluate first, and what gives the same result after that. */
export interface Reused<Value> {
  readonly first: Value;
  readonly again: Value;
}

/** Whether reading `node` runs no code. A global may be a getter. */
export function isPlainRead(node: Node, { table }: Context): boolean {
  if (node.type === "Literal") return node.regex === undefined;
  if (node.type !== "Identifier") return node.type === "ThisExpression";
  const { kind, flags } = table.info(node);
  return kind !== "global" && (flags & USED_IN_WITH) === 0;
}

/** Whether `node` also gives the same value after any other code has run. */
export function isStable(node: Node, context: Context): boolean {
  if (!isPlainRead(node, context)) return false;
  if (node.type !== "Identifier") return true;
  const { kind, flags } = context.table.info(node);
  return kind !== "import" && (flags & (REASSIGNED | PINNED)) === 0;
}

export function reuseValue(value: Expression, context: Context): Reused<Expression> {
  if (isStable(value, context)) return { first: value, again: value };
  const temporary = context.frames.temporary();
  return { first: b.assign(temporary, unnamed(value)), again: temporary };
}

/** `f()[g()]` gives `(_a = f())[_b = g()]` and `_a[_b]`. */
export function reuseTarget(target: Pattern, context: Context): Reused<Pattern & Expression> {
  if (target.type !== "MemberExpression") {
    return { first: target as Pattern & Expression, again: target as Pattern & Expression };
  }
  const object = target.object.type === "Super" ? null : reuseValue(target.object, context);
  const key = target.computed ? reuseValue(target.property as Expression, context) : null;
  const form = (time: "first" | "again"): MemberExpression => ({
    ...target,
    object: object?.[time] ?? target.object,
    property: key?.[time] ?? target.property,
  });
  return { first: form("first"), again: form("again") };
}

/** The call `node`, made through `callee` with `receiver` as its `this`. */
export function callWithReceiver(node: CallExpression, callee: Expression, receiver: Expression): CallExpression {
  const method = b.member(callee, b.name("call"), false, callee.start, callee.end, node.optional);
  return { ...node, callee: method, arguments: [receiver, ...node.arguments], optional: false };
}

/** `object.method(...callArguments)` */
export function callMethod(
  object: Expression,
  method: string,
  callArguments: readonly Argument[] = [],
): CallExpression {
  return b.call(b.dot(object, method), callArguments);
}

/** The key of a property or a member as a value: `a` gives `"a"`, `#a` gives `"#a"`, and `[a]` gives `a`. */
export function keyValue(key: Expression | PrivateIdentifier, computed: boolean): Expression {
  if (key.type === "PrivateIdentifier") return b.literal(`#${key.name}`, key.start, key.end);
  if (computed) return key;
  return b.literal(key.type === "Literal" ? String(key.value) : (key as { name: string }).name, key.start, key.end);
}

/** `this.a`, `this[a]` or `this.#a`, for a key as {@link keyValue} gives it or a private name. */
export function ownMember(key: Expression | PrivateIdentifier, start = b.NOWHERE): MemberExpression {
  const object = b.thisExpression(start, start);
  if (key.type === "Literal" && typeof key.value === "string") return b.dot(object, key.value, start, key.end);
  return b.member(object, key, key.type !== "PrivateIdentifier", start, key.end);
}

/**
 * `first == null`, or with `!=`. That takes `document.all` for null, so a module that mentions it gets the long form,
 * in which `again` reads the value a second time.
 */
export function compareWithNull(
  operator: "==" | "!=",
  { first, again }: Reused<Expression>,
  context: Context,
): Expression {
  if (!context.mentionsDocumentAll) return b.binary(operator, first, b.literal(null));
  const [strict, join] = operator === "==" ? ["===", "||"] as const : ["!==", "&&"] as const;
  return b.logical(join, b.binary(strict, first, b.literal(null)), b.binary(strict, again, b.voidZero()));
}
