import type { Span } from "./base.ts";
import type { CallExpression, Expression, Identifier, MemberExpression, Property } from "./expressions.ts";
import type { TSParameterProperty } from "./typescript.ts";

/** `{ a, ...b }` as a target. */
export interface ObjectPattern extends Span {
  /** The kind of node. */
  readonly type: "ObjectPattern";
  /** The members, in order. */
  readonly properties: readonly (Property<Pattern> | RestElement)[];
}

/** `[a, , ...b]` as a target. */
export interface ArrayPattern extends Span {
  /** The kind of node. */
  readonly type: "ArrayPattern";
  /** The items, with null for each hole. */
  readonly elements: readonly (Pattern | null)[];
}

/** `...a` in a pattern or a parameter list. */
export interface RestElement extends Span {
  /** The kind of node. */
  readonly type: "RestElement";
  /** What follows `...`. */
  readonly argument: Pattern;
}

/** `a = 1` in a pattern or a parameter list. */
export interface AssignmentPattern extends Span {
  /** The kind of node. */
  readonly type: "AssignmentPattern";
  /** The target. */
  readonly left: Pattern;
  /** The value to use in place of `undefined`. */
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
