// A pattern is read as the expression that it looks like, then reinterpreted.
import * as b from "../../ast/builders.ts";
import type { ArrayExpression, Expression, Node, ObjectExpression, Pattern, SpreadElement } from "../../ast/nodes.ts";
import { expressionAbove } from "./expressions.ts";
import { bindingName, checkAssignedName } from "./names.ts";
import { isLogicalAssignment } from "./operators.ts";
import { fail } from "../scan/errors.ts";
import { PRIMARY } from "../scan/tokens.ts";
import { defer, type Parser, type Rule } from "../state.ts";
import { sloppyOnly } from "../strict.ts";

/** Fills in the items of patterns that were made empty, so that nesting needs no recursion. */
type Unfilled = { readonly literal: ArrayExpression | ObjectExpression; readonly items: (Node | null)[] }[];

/** Checks the target of an operator that cannot destructure, such as `+=` or `++`. */
export function checkSimpleTarget(parser: Parser, target: Expression, operator: string): void {
  if (target.type === "Identifier") return checkAssignedName(parser, target);
  if (target.type === "MemberExpression") return;
  if (target.type === "CallExpression" && target.callee.type !== "Super" && !isLogicalAssignment(operator)) {
    return sloppyOnly(parser, target, "An assignment to a call");
  }
  fail(target, `Expected a variable or a property as the target of "${operator}"`);
}

/** The target that an expression spells. */
export function toPattern(parser: Parser, node: Expression): Pattern {
  const unfilled: Unfilled = [];
  const pattern = startTarget(parser, node, unfilled);
  fill(parser, unfilled);
  return pattern;
}

/** The parameters that the items between an arrow's parentheses spell. */
export function toParameters(parser: Parser, items: readonly (Expression | SpreadElement)[]): Pattern[] {
  const unfilled: Unfilled = [];
  const parameters = items.map((item, index) => {
    if (item.type === "AssignmentExpression") parser.features.add("default-argument");
    if (item.type !== "SpreadElement") return startElement(parser, item, unfilled);
    parser.features.add("rest-argument");
    return startRest(parser, item, index === items.length - 1, unfilled);
  });
  fill(parser, unfilled);
  for (const parameter of parameters) checkBinding(parser, parameter);
  return parameters;
}

/** Whether the items between parentheses have the form of parameters. */
export function spellParameters(parser: Parser, items: readonly (Expression | SpreadElement)[]): boolean {
  const pending: (Node | null)[] = items.slice();
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node === null) continue;
    if (parser.cover.marked.has(node)) return false;
    if (node.type === "SpreadElement") pending.push(node.argument);
    else if (node.type === "Property") pending.push(node.value);
    else if (node.type === "ArrayExpression") { for (const element of node.elements) pending.push(element); }
    else if (node.type === "ObjectExpression") { for (const property of node.properties) pending.push(property); }
    else if (!isNameOrDefault(node)) return false;
  }
  return true;
}

function isNameOrDefault(node: Node): boolean {
  if (node.type !== "AssignmentExpression") return node.type === "Identifier";
  return node.operator === "=" && node.left.type !== "MemberExpression";
}

function startTarget(parser: Parser, node: Expression, unfilled: Unfilled): Pattern {
  if (node.type === "Identifier") {
    checkAssignedName(parser, node);
    return node;
  }
  if (node.type === "MemberExpression") return node;
  if (node.type !== "ArrayExpression" && node.type !== "ObjectExpression") {
    fail(node, "Expected a variable, a property or a pattern to assign to");
  }
  if (parser.cover.marked.has(node)) fail(node, "A pattern cannot be in parentheses");
  parser.features.add("destructuring");
  const items: never[] = [];
  unfilled.push({ literal: node, items });
  return (node.type === "ArrayExpression" ? b.arrayPattern : b.objectPattern)(items, node.start, node.end);
}

/** A target that may have a default. The left side of an assignment is a pattern already. */
function startElement(parser: Parser, node: Expression, unfilled: Unfilled): Pattern {
  if (node.type !== "AssignmentExpression" || node.operator !== "=") return startTarget(parser, node, unfilled);
  if (parser.cover.marked.has(node)) fail(node, "A target and its default cannot be in parentheses");
  if (node.left.type === "CallExpression") fail(node.left, "Expected a variable, a property or a pattern to assign to");
  return b.assignmentPattern(node.left, node.right, node.start, node.end);
}

function startRest(parser: Parser, spread: SpreadElement, isLast: boolean, unfilled: Unfilled): Pattern {
  if (!isLast || parser.cover.marked.has(spread)) fail(spread, REST_IS_LAST);
  const target = startTarget(parser, spread.argument, unfilled);
  if (target.type === "ArrayPattern" || target.type === "ObjectPattern") parser.features.add("nested-rest-binding");
  return b.rest(target, spread.start, spread.end);
}

export const REST_IS_LAST = 'Nothing can follow a "..." that collects the rest, not even a comma';

function fill(parser: Parser, unfilled: Unfilled): void {
  for (let work = unfilled.pop(); work !== undefined; work = unfilled.pop()) {
    const { literal, items } = work;
    const sources = literal.type === "ArrayExpression" ? literal.elements : literal.properties;
    for (const item of sources) {
      if (item === null) {
        items.push(null);
      } else if (item.type === "SpreadElement") {
        const isNested = item.argument.type === "ArrayExpression" || item.argument.type === "ObjectExpression";
        if (isNested && literal.type === "ObjectExpression") {
          fail(item.argument, "The rest of an object cannot be a pattern");
        }
        items.push(startRest(parser, item, items.length === sources.length - 1, unfilled));
      } else if (item.type === "Property") {
        parser.cover.patternOnly.delete(item);
        items.push(b.property(item.key, startElement(parser, item.value, unfilled), item, item.start, item.end));
      } else {
        items.push(startElement(parser, item, unfilled));
      }
    }
  }
}

/** Checks that a pattern only has bare names as targets, as one that declares variables must. */
function checkBinding(parser: Parser, pattern: Pattern): void {
  const pending: (Pattern | null)[] = [];
  for (let node: Pattern | null | undefined = pattern; node !== undefined; node = pending.pop()) {
    if (node === null) continue;
    switch (node.type) {
      case "Identifier":
        if (parser.cover.marked.has(node)) fail(node, "A name that is declared cannot be in parentheses");
        break;
      case "AssignmentPattern":
        pending.push(node.left);
        break;
      case "RestElement":
        pending.push(node.argument);
        break;
      case "ArrayPattern":
        for (const element of node.elements) pending.push(element);
        break;
      case "ObjectPattern":
        for (const property of node.properties) pending.push(property.type === "Property" ? property.value : property);
        break;
      default:
        fail(node, "Expected a name or a pattern to declare");
    }
  }
}

/** Reads what a declaration or a parameter declares. Gives null as `expression` does. */
export function bindingTarget(parser: Parser): Pattern | null {
  if (parser.token !== "[" && parser.token !== "{") return bindingName(parser);
  const literal = expressionAbove(parser, PRIMARY, 0);
  return literal === null ? defer(parser, finishBinding(parser, parser.pending)) : toBinding(parser, literal);
}

function* finishBinding(parser: Parser, literal: Rule<unknown>): Rule<Pattern> {
  return toBinding(parser, yield literal);
}

function toBinding(parser: Parser, literal: Expression): Pattern {
  const pattern = toPattern(parser, literal);
  checkBinding(parser, pattern);
  return pattern;
}
