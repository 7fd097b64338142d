import { isAnonymous } from "../../ast/anonymous.ts";
import * as b from "../../ast/builders.ts";
import type { Expression } from "../../ast/nodes.ts";
import { ownProperty } from "../defined_values.ts";

/** `{ name: value }.name`, which names an anonymous function where an assignment to a property would not. */
export function named(name: string, value: Expression): Expression {
  return isAnonymous(value) ? b.dot(b.object([ownProperty(name, value)]), name) : value;
}
