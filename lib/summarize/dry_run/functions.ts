// Functions and classes in a dry run: making them, calling them and constructing with them.
import type * as ast from "../../ast/nodes.ts";
import {
  ANYTHING,
  constant,
  createFrame,
  type Frame,
  giveUp,
  type Run,
  type Task,
  type Thing,
  UNDEFINED,
  type Value,
} from "./model.ts";
import { createArray, createThing, defineProperty, inspectLayout, isClass, keyOf, readProperty } from "./objects.ts";
import { eitherOf, perhaps } from "./operators.ts";
import { declareVariable } from "./variables.ts";

/** A frame in which the name of a function or class means `thing`. */
function frameWithName(outer: Frame, id: ast.Identifier | null, thing: Thing, self: Value | null): Frame {
  const frame = createFrame(outer.run, outer, self);
  if (id !== null) frame.variables.set(outer.run.world.uses.outline.table.of(id), thing);
  return frame;
}

function createCallable(run: Run, code: ast.FunctionNode | ast.ClassNode, parent: Thing["parent"]): Thing {
  const thing = createThing(run, parent);
  thing.code = code;
  thing.properties.set("name", ANYTHING).set("length", ANYTHING);
  return thing;
}

function addPrototype(run: Run, maker: Thing, parent: Thing["parent"]): Thing {
  const prototype = createThing(run, parent);
  prototype.properties.set("constructor", maker);
  maker.properties.set("prototype", prototype);
  maker.isConstructor = true;
  return prototype;
}

export function createFunction(frame: Frame, node: ast.FunctionNode, isMethod: boolean): Thing {
  const thing = createCallable(frame.run, node, "function");
  if (node.async || node.generator) {
    // Their prototypes have some properties that cannot be written.
    thing.properties.set("constructor", null).set("prototype", null).set("\0Symbol.toStringTag", null);
  }
  const hasOwnName = node.type === "FunctionExpression" && node.id !== null;
  thing.frame = hasOwnName ? frameWithName(frame, node.id, thing, frame.self) : frame;
  if (!isMethod && !node.async && !node.generator && node.type !== "ArrowFunctionExpression") {
    addPrototype(frame.run, thing, "object");
  }
  return thing;
}

/** The key of a member of a literal or a class that is not computed. */
export function plainKey(key: ast.Node): Value {
  return key.type === "Identifier" ? constant(key.name) : key.type === "Literal" ? constant(key.value) : ANYTHING;
}

/** The prototypes of a class with this base, and of its `prototype`. */
function parentsOf(run: Run, base: Value | null): [Thing["parent"], Thing["parent"]] {
  if (base === null) return ["function", "object"];
  if (base.kind === "object" && isClass(base)) return [base, base.properties.get("prototype") as Thing];
  if (base.kind === "object" ? !base.isConstructor : base.kind === "constant" || base.kind === "primitive") giveUp(run);
  return ["foreign", "foreign"];
}

export function* createClass(outer: Frame, node: ast.ClassNode): Task {
  const { run } = outer;
  if (node.decorators.length > 0) return giveUp(run);
  const [parent, inherited] = parentsOf(run, node.superClass === null ? null : yield node.superClass);
  const thing = createCallable(run, node, parent);
  const prototype = addPrototype(run, thing, inherited);
  thing.isSelfExposed = typeof parent !== "string" && parent.isSelfExposed;
  const frame = thing.frame = frameWithName(outer, node.id, thing, thing);
  const statics: [Value | null, ast.Node | null][] = [];
  for (const member of node.body.body) {
    if (member.type === "StaticBlock") {
      statics.push([null, member]);
      continue;
    }
    if (member.decorators.length > 0 || member.type === "AccessorProperty") return giveUp(run);
    const isPrivate = member.key.type === "PrivateIdentifier";
    const key = isPrivate ? null : member.computed ? yield member.key : plainKey(member.key);
    if (member.type === "PropertyDefinition") {
      if (key !== null) keyOf(run, key);
      if (member.static) statics.push([key, member.value]);
    } else if (key !== null && member.kind !== "constructor") {
      thing.isSelfExposed ||= member.static && member.kind !== "method";
      const isUnread = run.world.hasEnded && run.kind === "late";
      const method = member.kind !== "method" ? null : isUnread ? ANYTHING : createFunction(frame, member.value, true);
      defineProperty(run, member.static ? thing : prototype, key, method);
    }
  }
  for (const [key, step] of statics) {
    const value = step === null ? UNDEFINED : yield { frame, step };
    if (key !== null) defineProperty(run, thing, key, value);
  }
  if (node.type === "ClassDeclaration" && run.kind !== "late") declareVariable(outer, node.id!, thing);
  return thing;
}

/** Declares the variables of a pattern. */
export function* bind(frame: Frame, target: ast.Node, value: Value): Task {
  const { run } = frame;
  if (target.type === "Identifier") {
    declareVariable(frame, target, value);
  } else if (target.type === "AssignmentPattern") {
    const isKnown = value.kind === "constant" || value.kind === "object";
    const either = isKnown ? value : eitherOf(value, yield perhaps(frame, target.right));
    const isMissing = value.kind === "constant" && value.value === undefined;
    yield bind(frame, target.left, isMissing ? yield target.right : either);
  } else if (target.type === "ObjectPattern" && target.properties.length > 0) {
    for (const property of target.properties) {
      if (property.type !== "Property") return giveUp(run);
      const key = keyOf(run, property.computed ? yield property.key : plainKey(property.key));
      yield bind(frame, property.value, readProperty(run, value, key));
    }
  } else giveUp(run);
  return value;
}

/** The arguments of a call. One value stands for any number of such values. */
type Arguments = readonly Value[] | Value;

function* runBody(frame: Frame, { params, body, async, generator }: ast.FunctionNode, values: Arguments): Task {
  const { run } = frame;
  if (async || generator) return giveUp(run);
  for (let index = 0; index < params.length; index++) {
    const target = params[index];
    const value = "kind" in values ? values : values[index] ?? UNDEFINED;
    if (target.type === "Identifier") declareVariable(frame, target, value);
    else if (target.type !== "RestElement") yield bind(frame, target, value);
    else yield bind(frame, target.argument, "kind" in values ? ANYTHING : createArray(run, values.slice(index)));
  }
  if (body.type !== "BlockStatement") return yield body;
  run.world.steps -= body.body.length >> 3;
  for (const statement of body.body) {
    if (statement.type !== "FunctionDeclaration") continue;
    declareVariable(frame, statement.id!, createFunction(frame, statement, false));
  }
  for (const statement of body.body) {
    if (statement.type !== "FunctionDeclaration") yield statement;
    if (frame.hasReturned) break;
  }
  run.branch = frame.branch;
  return frame.result;
}

export function* callFunction(run: Run, callee: Thing, self: Value, values: Arguments): Task {
  const { code, frame: outer } = callee;
  if (code === null || code.type === "ClassDeclaration" || code.type === "ClassExpression") return giveUp(run);
  const frame = createFrame(run, outer, code.type === "ArrowFunctionExpression" ? outer!.self : self);
  return yield { frame, step: runBody(frame, code, values) };
}

function* addFields(run: Run, maker: Thing, instance: Thing): Task {
  const frame = createFrame(run, maker.frame, instance);
  for (const member of (maker.code as ast.ClassNode).body.body) {
    if (member.type !== "PropertyDefinition" || member.static) continue;
    if (member.computed) return giveUp(run);
    const value = member.value === null ? UNDEFINED : yield { frame, step: member.value };
    if (member.key.type !== "PrivateIdentifier") defineProperty(run, instance, plainKey(member.key), value);
  }
  return instance;
}

function* callBase(run: Run, maker: Thing, instance: Thing, values: Arguments): Task {
  if (typeof maker.parent === "string") return giveUp(run);
  inspectLayout(run, maker);
  yield initialize(run, maker.parent, instance, values);
  return yield addFields(run, maker, instance);
}

export function* callSuper(frame: Frame, values: Arguments): Task {
  const { run, construction } = frame;
  if (construction === null || frame.self !== null || run.branch !== frame.branch) return giveUp(run);
  return frame.self = yield callBase(run, construction.maker, construction.instance, values);
}

function constructorOf({ body }: ast.ClassNode): ast.FunctionNode | null {
  const found = body.body.find((member) => member.type === "MethodDefinition" && member.kind === "constructor");
  return (found as ast.MethodDefinition | undefined)?.value ?? null;
}

function* initialize(run: Run, maker: Thing, instance: Thing, values: Arguments): Task {
  const own = maker.code!;
  const isOfClass = own.type === "ClassDeclaration" || own.type === "ClassExpression";
  const code = isOfClass ? constructorOf(own) : own;
  const isDerived = isOfClass && own.superClass !== null;
  if (isOfClass && !isDerived) yield addFields(run, maker, instance);
  if (code === null) return isDerived ? yield callBase(run, maker, instance, values) : instance;
  const frame = createFrame(run, maker.frame, isDerived ? null : instance);
  frame.construction = { maker, instance };
  yield { frame, step: runBody(frame, code, values) };
  return frame.mayHaveReturned || frame.self === null ? giveUp(run) : instance;
}

export function* construct(run: Run, maker: Thing, values: Arguments): Task {
  const prototype = maker.isConstructor ? readProperty(run, maker, "prototype") : ANYTHING;
  if (prototype.kind !== "object") return giveUp(run);
  const instance = createThing(run, prototype);
  instance.isInstance = true;
  return yield initialize(run, maker, instance, values);
}
