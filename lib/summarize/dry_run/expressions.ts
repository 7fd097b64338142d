// Literals, members and calls in a dry run.
import type * as ast from "../../ast/nodes.ts";
import {
  HAS_HARMLESS_CALL,
  HAS_HARMLESS_NEW,
  IS_PURE_FUNCTION,
  IS_READABLE,
  TAKES_PRIMITIVES,
} from "../../linkage/summary.ts";
import { isKeepNameCall } from "../../semantics/annotations.ts";
import { isHarmlessCall, isHarmlessConstruction } from "../../semantics/known_globals.ts";
import { importedMember, type Uses } from "../uses.ts";
import { callBuiltIn, constructBuiltIn } from "./built_ins.ts";
import { callFunction, callSuper, construct, createFunction, plainKey } from "./functions.ts";
import {
  ANYTHING,
  assume,
  constant,
  type Frame,
  giveUp,
  PRIMITIVE,
  type Task,
  type Thing,
  UNDEFINED,
  type Value,
} from "./model.ts";
import {
  addUnknownKey,
  convert,
  createArray,
  createThing,
  defineProperty,
  entriesOf,
  isPrimitive,
  itemsOf,
  keyOf,
  readProperty,
  spreadsImport,
} from "./objects.ts";
import { callStandardMethod, hasStandardMethods } from "./methods.ts";
import { writtenKey } from "./operators.ts";

/** Gives an array of the arguments of a call. */
function* list({ run }: Frame, nodes: readonly ast.Node[]): Task {
  const items: Value[] = [];
  for (const node of nodes) {
    if (node.type !== "SpreadElement") items.push(yield node);
    else for (const item of itemsOf(run, yield node.argument)) items.push(item);
  }
  return createArray(run, items);
}

export function* arrayLiteral({ run }: Frame, { elements }: ast.ArrayExpression): Task {
  const items: Value[] = [];
  let isKnown = true;
  for (const node of elements) {
    const value = node === null ? UNDEFINED : yield node.type === "SpreadElement" ? node.argument : node;
    if (node?.type !== "SpreadElement") items.push(value);
    else if (spreadsImport(run, value, "array")) isKnown = false;
    else for (const item of itemsOf(run, value)) items.push(item);
  }
  return isKnown ? createArray(run, items) : ANYTHING;
}

export function* objectLiteral(frame: Frame, { properties }: ast.ObjectExpression): Task {
  const { run } = frame;
  const thing = createThing(run, "object");
  for (const property of properties) {
    if (property.type !== "Property") {
      const source = yield property.argument;
      if (spreadsImport(run, source, "object")) addUnknownKey(run, thing);
      else for (const [key, value] of entriesOf(run, source)) thing.properties.set(key, value);
      continue;
    }
    const { computed, kind, method } = property;
    const key = computed ? yield property.key : plainKey(property.key);
    const value = method ? createFunction(frame, property.value as ast.FunctionNode, true) : yield property.value;
    if (!computed && key.kind === "constant" && key.value === "__proto__") thing.parent = "foreign";
    else defineProperty(run, thing, key, kind === "init" ? value : null);
  }
  return thing;
}

export function* template({ run }: Frame, { expressions, quasis }: ast.TemplateLiteral): Task {
  for (const expression of expressions) convert(run, yield expression);
  return expressions.length === 0 ? constant(quasis[0].value.cooked) : PRIMITIVE;
}

function* memberOf({ run }: Frame, node: ast.MemberExpression, object: Value): Task {
  if (object.kind !== "import") {
    return readProperty(run, object, node.computed ? keyOf(run, yield node.property) : writtenKey(node));
  }
  const reference = importedMember(run.world.uses, node);
  if (reference === -1) return giveUp(run);
  assume(run, reference, IS_READABLE);
  return { kind: "import", reference };
}

export function* member(frame: Frame, node: ast.MemberExpression): Task {
  return yield memberOf(frame, node, yield node.object);
}

/** Whether the syntax of a call shows that it only evaluates its arguments, and gives nothing worth knowing. */
function isHarmlessAsWritten({ outline: { table } }: Uses, node: ast.CallExpression | ast.NewExpression): boolean {
  if (node.type === "NewExpression") return isHarmlessConstruction(node, table);
  return node.callee.type === "Identifier" && node.callee.name !== "Symbol" && isHarmlessCall(node, table);
}

function isAnnotated({ outline, references, settings }: Uses, node: ast.CallExpression | ast.NewExpression): boolean {
  if (node.pure && !settings.ignoreAnnotations) return true;
  return node.type === "CallExpression" && node.callee.type === "Identifier" &&
    (references.flags[references.bySymbol[outline.table.of(node.callee)]] & IS_PURE_FUNCTION) !== 0;
}

export function* call(frame: Frame, node: ast.CallExpression | ast.NewExpression): Task {
  const { run } = frame;
  const { callee } = node;
  const isNew = node.type === "NewExpression";
  if (isKeepNameCall(node, run.world.uses.outline.table) as boolean) {
    const named = yield node.arguments[0];
    return named.kind === "object" && named.part === run.part ? named : giveUp(run);
  }
  const isHarmless = isHarmlessAsWritten(run.world.uses, node);
  if (isHarmless || isAnnotated(run.world.uses, node)) {
    // If an annotated call stays, it may change anything.
    run.isDoubted ||= !isHarmless;
    yield list(frame, node.arguments);
    return ANYTHING;
  }
  if (callee.type === "Super") return yield callSuper(frame, ((yield list(frame, node.arguments)) as Thing).items!);
  const self = callee.type === "MemberExpression" ? yield callee.object : ANYTHING;
  if (callee.type === "MemberExpression" && !callee.computed && !isNew && hasStandardMethods(self)) {
    return callStandardMethod(run, self, writtenKey(callee), ((yield list(frame, node.arguments)) as Thing).items!);
  }
  const target = yield callee.type === "MemberExpression" ? memberOf(frame, callee, self) : callee;
  if (target.kind !== "object" && target.kind !== "built-in" && target.kind !== "import") return giveUp(run);
  const values = ((yield list(frame, node.arguments)) as Thing).items!;
  if (target.kind === "built-in") return (isNew ? constructBuiltIn : callBuiltIn)(run, target.path, values);
  if (target.kind === "object") {
    return yield isNew ? construct(run, target, values) : callFunction(run, target, self, values);
  }
  assume(
    run,
    target.reference,
    isNew ? HAS_HARMLESS_NEW : values.every(isPrimitive) ? TAKES_PRIMITIVES : HAS_HARMLESS_CALL,
  );
  return ANYTHING;
}
