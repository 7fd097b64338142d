import type { Span } from "./base.ts";
import type { CallExpression, Expression, Identifier, MemberExpression, Property } from "./expressions.ts";
import type { TSParameterProperty } from "./typescript.ts";

/** `{ a, ...b }` as a target. */
export interface ObjectPattern extends Span {
  readonly type: "ObjectPattern";
  readonly properties: readonly (Property<Pattern> | RestElement)[];
}

/** `[a, , ...b]` as a target. */
export interface ArrayPattern extends Span {
  readonly type: "ArrayPattern";
  readonly elements: readonly (Pattern | null)[];
}

/** `...a` in a pattern or a parameter list. */
export interface RestElement extends Span {
  readonly type: "RestElement";
  readonly argument: Pattern;
}

/** `a = 1` in a pattern or a parameter list. */
export interface AssignmentPattern extends Span {
  readonly type: "AssignmentPattern";
  readonly left: Pattern;
  readonly right: Expression;
}

/** What can be declared or assigned to. A call is a target only in sloppy code, where it throws when it runs. */
export type Pattern =
  | Identifier
  | MemberExpression
  | ObjectPattern
  | ArrayPattern
  | RestElement
  | AssignmentPattern
  | CallExpression;

/** What a function declares between its parentheses. */
export type Parameter = Pattern | TSParameterProperty;
