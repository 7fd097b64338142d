import { NOWHERE } from "../nodes/base.ts";
import type {
  ArrayPattern,
  AssignmentPattern,
  Expression,
  ObjectPattern,
  Pattern,
  Property,
  RestElement,
} from "../nodes.ts";

export function objectPattern(
  properties: readonly (Property<Pattern> | RestElement)[],
  start = NOWHERE,
  end = NOWHERE,
): ObjectPattern {
  return { type: "ObjectPattern", start, end, properties };
}

export function arrayPattern(elements: readonly (Pattern | null)[], start = NOWHERE, end = NOWHERE): ArrayPattern {
  return { type: "ArrayPattern", start, end, elements };
}

export function rest(argument: Pattern, start = NOWHERE, end = NOWHERE): RestElement {
  return { type: "RestElement", start, end, argument };
}

export function assignmentPattern(left: Pattern, right: Expression, start = NOWHERE, end = NOWHERE): AssignmentPattern {
  return { type: "AssignmentPattern", start, end, left, right };
}
