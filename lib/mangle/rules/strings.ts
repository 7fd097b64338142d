// Strings and templates.
//
//   a + "b" + "c"     →   a + "bc"
//   `a${1}${b}` + "c" →   `a1${b}c`
//   "a".concat(b)     →   `a${b}`
import * as b from "../../ast/builders.ts";
import { constantOf, UNKNOWN } from "../../semantics/evaluate.ts";
import type {
  BinaryExpression,
  CallExpression,
  Expression,
  Node,
  TemplateElement,
  TemplateLiteral,
} from "../../ast/nodes.ts";
import { hasType, STRING } from "../../semantics/value_types.ts";
import { hasPlaceholder } from "../../ast/property_placeholders.ts";
import { type Context, supports } from "../context.ts";
import { isLiteral } from "./conditions.ts";

/** Joining copies a template, so a long one is left alone. */
const MAX_PARTS = 32;
const MAX_TEXT = 4096;

const RAW_ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "`": "\\`", "${": "\\${", "\r": "\\r" };

function quasi(cooked: string, tail: boolean, start: number, end: number): TemplateElement {
  return b.templateElement(
    { raw: cooked.replace(/[\\`\r]|\$\{/g, (text) => RAW_ESCAPES[text]), cooked },
    tail,
    start,
    end,
  );
}

function templateOf(texts: readonly string[], values: readonly Expression[], { start, end }: Node): Expression {
  if (values.length === 0) return b.literal(texts[0], start, end);
  return b.template(texts.map((text, index) => quasi(text, index === values.length, start, end)), values, start, end);
}

function textOf(node: Node, { bindings }: Context): string | null {
  const value = constantOf(node, bindings);
  return value === UNKNOWN ? null : String(value);
}

/** For a template that has no tag. */
export function simplifyTemplate(node: TemplateLiteral, context: Context): Expression {
  const { quasis, expressions } = node;
  if (expressions.length > 0 && expressions.every((value) => textOf(value, context) === null)) return node;
  const texts = [quasis[0].value.cooked!];
  const values: Expression[] = [];
  expressions.forEach((value, index) => {
    const text = textOf(value, context);
    const next = quasis[index + 1].value.cooked!;
    if (text !== null) {
      texts[texts.length - 1] += text + next;
    } else {
      values.push(value);
      texts.push(next);
    }
  });
  return templateOf(texts, values, node);
}

interface Parts {
  readonly texts: readonly string[];
  readonly values: readonly Expression[];
}

function partsOf(node: Node, context: Context): Parts | null {
  if (node.type === "TemplateLiteral") {
    if (node.quasis.length > MAX_PARTS || node.quasis.some(({ value }) => value.raw.length > MAX_TEXT)) return null;
    return { texts: node.quasis.map(({ value }) => value.cooked!), values: node.expressions };
  }
  const text = textOf(node, context);
  return text === null ? null : { texts: [text], values: [] };
}

function isText(node: Node): boolean {
  return node.type === "TemplateLiteral" || (node.type === "Literal" && typeof node.value === "string");
}

/** One string or template for `first + second`, or null. One of them must be a string already. */
function join(first: Node, second: Node, place: Node, context: Context): Expression | null {
  const left = partsOf(first, context);
  const right = left === null ? null : partsOf(second, context);
  if (left === null || right === null) return null;
  const texts = [...left.texts.slice(0, -1), left.texts.at(-1) + right.texts[0], ...right.texts.slice(1)];
  return templateOf(texts, [...left.values, ...right.values], place);
}

/**
 * `"a".concat(b, "c")`, which compilers write for a template. The call evaluates all its arguments before it converts
 * any, so only one of them may be unknown.
 */
export function simplifyConcatCall(node: CallExpression, receiver: Node, context: Context): Expression {
  const given = isText(receiver) && !node.optional && supports(context, "template-literal")
    ? partsOf(receiver, context)
    : null;
  if (given === null) return node;
  const texts = [...given.texts];
  const values = [...given.values];
  for (const value of node.arguments) {
    const text = textOf(value, context);
    if (text !== null) texts[texts.length - 1] += text;
    else if (value.type === "SpreadElement" || values.length > given.values.length) return node;
    else {
      values.push(value);
      texts.push("");
    }
  }
  return texts.some((text) => text.length > MAX_TEXT || hasPlaceholder(text)) ? node : templateOf(texts, values, node);
}

export function simplifyConcatenation(node: BinaryExpression, context: Context): Expression {
  const { left, right } = node;
  if (isLiteral(right, "") && hasType(left, STRING, context.bindings)) return left as Expression;
  if (isLiteral(left, "") && hasType(right, STRING, context.bindings)) return right;
  if (isText(left) || isText(right)) {
    const joined = join(left, right, node, context);
    if (joined !== null) return joined;
  }
  if (left.type !== "BinaryExpression" || left.operator !== "+" || !isText(left.right)) return node;
  // In `a + "b" + `${c()}``, `a` is converted before `c` is called, and joining would turn that round.
  const joined = right.type === "TemplateLiteral" ? null : join(left.right, right, right, context);
  return joined === null ? node : b.binary("+", left.left, joined, node.start, node.end);
}
