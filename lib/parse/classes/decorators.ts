import * as b from "../../ast/builders.ts";
import type { Decorator, Expression, Super } from "../../ast/nodes.ts";
import { note } from "../../diagnostics/messages.ts";
import { expressionAbove } from "../expressions/expressions.ts";
import { IN_DECORATOR } from "../expressions/frames.ts";
import { at } from "../scan/cursor.ts";
import { fail } from "../scan/errors.ts";
import { next } from "../scan/scanner.ts";
import { POSTFIX } from "../scan/tokens.ts";
import type { Parser, Rule } from "../state.ts";

export function* decoratorList(parser: Parser): Rule<Decorator[]> {
  const decorators: Decorator[] = [];
  parser.features.add("decorators");
  while (at(parser, "@")) {
    const start = parser.start;
    next(parser);
    const isParenthesized = at(parser, "(");
    const expression = expressionAbove(parser, POSTFIX, IN_DECORATOR) ?? (yield parser.pending);
    const isExperimental = parser.isTypeScript && parser.settings.typescript.experimentalDecorators;
    if (!isParenthesized && !isExperimental && !isDottedCall(expression)) {
      fail(expression, "This decorator needs parentheses around it", [
        note('Without them, a decorator is a dotted name with at most one call at its end, such as "@a.b(c)".'),
      ]);
    }
    decorators.push(b.decorator(expression, start, parser.previousEnd));
  }
  return decorators;
}

function isDottedCall(expression: Expression): boolean {
  let node: Expression | Super = expression.type === "CallExpression" ? expression.callee : expression;
  while (node.type === "MemberExpression" && !node.computed) node = node.object;
  return node.type === "Identifier";
}
