// Operators in a dry run.
import type * as ast from "../../ast/nodes.ts";
import { evaluateBinary, evaluateUnary, globalName } from "../../semantics/evaluate.ts";
import {
  ANYTHING,
  constant,
  type Frame,
  giveUp,
  INHERITED,
  PRIMITIVE,
  type Run,
  type Step,
  type Task,
  UNDEFINED,
  type Value,
} from "./model.ts";
import { convert, isPrimitive, keyOf, readProperty, writeProperty, writeUnknownKey } from "./objects.ts";
import { writeVariable } from "./variables.ts";

/** Null if it is not known. */
function truthOf(value: Value): boolean | null {
  return value.kind === "constant" ? Boolean(value.value) : value.kind === "object" ? true : null;
}

function isNullish(value: Value): boolean {
  return value.kind === "constant" && (value.value === null || value.value === undefined);
}

export function eitherOf(first: Value, second: Value): Value {
  return isPrimitive(first) && isPrimitive(second) ? PRIMITIVE : ANYTHING;
}

/** Follows code that may be skipped. */
export function* perhaps(frame: Frame, step: Step): Task {
  const { run } = frame;
  const { branch } = run;
  run.branch = {};
  const value = yield step;
  frame.hasReturned = false;
  run.branch = frame.mayHaveReturned ? {} : branch;
  return value;
}

export function* choose(
  frame: Frame,
  { test, consequent, alternate }: ast.IfStatement | ast.ConditionalExpression,
): Task {
  const truth = truthOf(yield test);
  if (truth !== null) return truth ? yield consequent : alternate === null ? ANYTHING : yield alternate;
  const first = yield perhaps(frame, consequent);
  return alternate === null ? ANYTHING : eitherOf(first, yield perhaps(frame, alternate));
}

/** Goes on from the left side of `&&`, `||` or `??`. */
function* shortCircuit(frame: Frame, operator: string, left: Value, right: Step): Task {
  const truth = truthOf(left);
  if (truth === null) return eitherOf(left, yield perhaps(frame, right));
  return (operator === "&&" ? truth : operator === "||" ? !truth : isNullish(left)) ? yield right : left;
}

/** Whether these are the sides of `a.b || (a.b = …)`, with which `tsc` opens an inner namespace. */
function fillsIn(read: ast.Node, write: ast.Node): boolean {
  return read.type === "MemberExpression" && write.type === "AssignmentExpression" &&
    write.left.type === "MemberExpression" && writtenKey(read) === writtenKey(write.left);
}

export function* logical(frame: Frame, { operator, left, right }: ast.LogicalExpression): Task {
  const value = yield left;
  const isFilledIn = value === INHERITED && operator === "||" && fillsIn(left, right);
  return yield shortCircuit(frame, operator, isFilledIn ? UNDEFINED : value, right);
}

export function* unary({ run }: Frame, { operator, argument }: ast.UnaryExpression): Task {
  if (operator === "delete") return giveUp(run);
  if (operator === "typeof" && globalName(argument, run.world.uses.outline.table) !== "") return PRIMITIVE;
  const value = yield argument;
  if (operator === "void") return constant(undefined);
  if (value.kind === "constant") return constant(evaluateUnary(operator, value.value));
  if (operator !== "!" && operator !== "typeof") convert(run, value);
  return PRIMITIVE;
}

function combine(run: Run, operator: ast.BinaryOperator, left: Value, right: Value): Value {
  if (operator === "in" || operator === "instanceof") return giveUp(run);
  if (left.kind === "constant" && right.kind === "constant") {
    return constant(evaluateBinary(operator, left.value, right.value));
  }
  const isLoose = operator === "==" || operator === "!=";
  if (operator === "===" || operator === "!==" || (isLoose && (isNullish(left) || isNullish(right)))) return PRIMITIVE;
  convert(run, left);
  convert(run, right);
  return PRIMITIVE;
}

export function* binary({ run }: Frame, { operator, left, right }: ast.BinaryExpression): Task {
  return combine(run, operator, yield left, yield right);
}

/** The key of `a.b`, or null for a private name, which the object may lack. */
export function writtenKey({ property }: ast.MemberExpression): string | null {
  return property.type === "Identifier" ? property.name : null;
}

/** Whether `node` is `this.#a` in the constructor of the class that has that field, where it is sure to exist. */
function isOwnPrivateField({ construction }: Frame, { object, property }: ast.MemberExpression): boolean {
  const code = construction?.maker.code;
  if (object.type !== "ThisExpression" || property.type !== "PrivateIdentifier") return false;
  return (code?.type === "ClassDeclaration" || code?.type === "ClassExpression") &&
    code.body.body.some((member) =>
      member.type === "PropertyDefinition" && !member.static && member.key.type === "PrivateIdentifier" &&
      member.key.name === property.name
    );
}

export function* update(frame: Frame, { argument }: ast.UpdateExpression): Task {
  if (argument.type !== "Identifier") return giveUp(frame.run);
  convert(frame.run, yield argument);
  writeVariable(frame, argument, PRIMITIVE);
  return PRIMITIVE;
}

export function* assignment(frame: Frame, { operator, left, right }: ast.AssignmentExpression): Task {
  const { run } = frame;
  const isMember = left.type === "MemberExpression";
  if (!isMember && left.type !== "Identifier") return giveUp(run);
  const object = isMember ? yield left.object : ANYTHING;
  if (isMember && object.kind !== "object") return giveUp(run);
  if (isMember && operator === "=" && isOwnPrivateField(frame, left)) return yield right;
  const key = isMember && left.computed ? yield left.property : null;
  const name = key !== null ? keyOf(run, key) : isMember ? writtenKey(left) : null;
  function* assign(old: Value | null): Task {
    const given = yield right;
    const value = old === null ? given : combine(run, operator.slice(0, -1) as ast.BinaryOperator, old, given);
    if (left.type === "Identifier") writeVariable(frame, left, value);
    else if (key?.kind === "import" && object.kind === "object") writeUnknownKey(run, object);
    else writeProperty(run, object, name, value);
    return value;
  }
  if (operator === "=") return yield assign(null);
  const old = isMember ? readProperty(run, object, name) : yield left;
  const isLogical = operator === "||=" || operator === "&&=" || operator === "??=";
  if (!isLogical) return yield assign(old);
  const isFilledIn = old === INHERITED && operator === "||=";
  return yield shortCircuit(frame, operator.slice(0, -1), isFilledIn ? UNDEFINED : old, assign(null));
}
