// Use as `import * as b from "./builders.ts"`. Every node is made here, so that each type has one object shape.
// A builder takes the node's parts, then `start` and `end`, then the fields that are rarely set.
// This file adds the literals, and common combinations of nodes, to the generated builders.
import {
  assignment,
  block,
  declarator,
  emptyStatement,
  identifier,
  member,
  NOWHERE,
  sequence,
  unary,
  variableDeclaration,
} from "./builders_generated.ts";
import { isIdentifierName } from "./identifiers.ts";
import type {
  AssignmentExpression,
  BigIntLiteral,
  Expression,
  Identifier,
  LiteralOf,
  MemberExpression,
  Pattern,
  RegExpLiteral,
  Statement,
  Super,
  UnaryExpression,
  VariableDeclaration,
  VariableKind,
} from "./nodes.ts";

export * from "./builders_generated.ts";

export function literal<Value extends string | number | boolean | null>(
  value: Value,
  start = NOWHERE,
  end = NOWHERE,
  raw = "",
): LiteralOf<Value> {
  return { type: "Literal", start, end, value, raw };
}

export function regExp(pattern: string, flags: string, start = NOWHERE, end = NOWHERE): RegExpLiteral {
  return { type: "Literal", start, end, value: null, raw: `/${pattern}/${flags}`, regex: { pattern, flags } };
}

export function bigInt(value: bigint, start = NOWHERE, end = NOWHERE, raw = ""): BigIntLiteral {
  return { type: "Literal", start, end, value, raw, bigint: String(value) };
}

/** An identifier that names no variable: a property, a label or an export name. */
export function name(text: string, start = NOWHERE, end = NOWHERE): Identifier {
  return identifier(text, 0, start, end);
}

/** `object.key`, or `object["key"]` when the key is no identifier. */
export function dot(object: Expression | Super, key: string, start = NOWHERE, end = NOWHERE): MemberExpression {
  return isIdentifierName(key)
    ? member(object, name(key), false, start, end)
    : member(object, literal(key), true, start, end);
}

/** `void 0` */
export function voidZero(start = NOWHERE, end = NOWHERE): UnaryExpression {
  return unary("void", literal(0), start, end);
}

/** `target = value` */
export function assign(target: Pattern, value: Expression, start = NOWHERE, end = NOWHERE): AssignmentExpression {
  return assignment("=", target, value, start, end);
}

/** `var target = value` */
export function variable(
  kind: VariableKind,
  target: Pattern,
  value: Expression | null,
  start = NOWHERE,
  end = NOWHERE,
): VariableDeclaration {
  return variableDeclaration(kind, [declarator(target, value, start, end)], start, end);
}

/** One or more expressions as one. */
export function commas(expressions: readonly Expression[], start = NOWHERE, end = NOWHERE): Expression {
  return expressions.length === 1 ? expressions[0] : sequence(expressions, start, end);
}

/** Any number of statements as one, for the body of an `if`, a loop or a label. */
export function oneStatement(statements: readonly Statement[], start = NOWHERE, end = NOWHERE): Statement {
  if (statements.length === 0) return emptyStatement(start, end);
  const first = statements[0];
  const isLexical = first.type === "VariableDeclaration"
    ? first.kind !== "var"
    : first.type === "ClassDeclaration" || first.type === "FunctionDeclaration";
  return statements.length === 1 && !isLexical ? first : block(statements, start, end);
}
