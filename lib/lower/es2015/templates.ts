//   `a${b}c`        "a".concat(b, "c")
//   tag`a${b}`      tag(_strings || (_strings = __templateStrings(["a", ""])), b)
//
// `concat` converts with `toString` first, as a template does and `+` does not.
import * as b from "../../ast/builders.ts";
import type { Expression, TaggedTemplateExpression, TemplateLiteral } from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";

function concatenate({ quasis, expressions, start, end }: TemplateLiteral): Expression {
  const [head, ...texts] = quasis.map(({ value, start, end }) => b.literal(value.cooked!, start, end));
  return expressions.reduce((before: Expression, expression, index) => {
    const parts = texts[index].value === "" ? [expression] : [expression, texts[index]];
    return b.call(b.dot(before, "concat"), parts, start, end);
  }, head);
}

function callTag({ tag, quasi, start, end }: TaggedTemplateExpression, context: Context): Expression {
  const texts = quasi.quasis.map(({ value }) => value);
  const lists = [b.array(texts.map(({ cooked }) => cooked === null ? b.voidZero() : b.literal(cooked)))];
  if (texts.some(({ raw, cooked }) => raw !== cooked)) lists.push(b.array(texts.map(({ raw }) => b.literal(raw))));
  const cache = context.frames.declare(context.frames.program, "_strings", null);
  const strings = b.logical("||", cache, b.assign(cache, context.call("__templateStrings", lists)));
  // A tag named `eval` is no direct `eval`.
  const callee = context.table.isGlobal(tag, "eval") ? b.sequence([b.literal(0), tag]) : tag;
  return b.call(callee, [strings, ...quasi.expressions], start, end);
}

export function templates(context: Context): Rules {
  return {
    leave: {
      TemplateLiteral: (node, path) => path.key === "quasi" ? node : concatenate(node),
      TaggedTemplateExpression: (node) => callTag(node, context),
    },
  };
}

/** Until ES2018 a bad escape, as in tag`\u`, was a syntax error even under a tag. */
export function templatesWithBadEscapes(context: Context): Rules {
  return {
    leave: {
      TaggedTemplateExpression: (node) =>
        node.quasi.quasis.some(({ value }) => value.cooked === null) ? callTag(node, context) : node,
    },
  };
}
