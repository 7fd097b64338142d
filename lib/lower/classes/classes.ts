// The pass over classes. It keeps track of the classes around a node, and has each finished on the way out.
//
//   class A { static b = A; }      let A = __initializeClass(class A { static "@@initialize"() { __field(this, "b", A); } });
//
// Inside a class its name is a constant of its own, so a declaration that becomes a variable needs a second symbol.
import * as b from "../../ast/builders.ts";
import { hasSideEffects } from "../../semantics/effects.ts";
import type {
  ClassMember,
  ClassNode,
  Decorator,
  Expression,
  Identifier,
  JSXIdentifier,
  Node,
  PrivateIdentifier,
  Property,
  PropertyDefinition,
  Statement,
} from "../../ast/nodes.ts";
import type { Path } from "../../ast/rewrite.ts";
import { GENERATED, PINNED } from "../../scopes/symbols.ts";
import { isUsing } from "../esnext/using.ts";
import { namingBlock, runsStaticCode } from "../names/classes.ts";
import { nameToKeep } from "../names/functions.ts";
import { inferredName } from "../pass/naming.ts";
import type { Context } from "../pass/context.ts";
import { type Frame, isConstructor } from "../pass/frames.ts";
import type { Rules } from "../pass/pass.ts";
import { exportAsDefault, statement } from "../pass/statements.ts";
import { callMethod, reuseValue } from "../pass/values.ts";
import { expandAccessors, privateNameMaker } from "./accessors.ts";
import { wrapSuperCall } from "./constructors.ts";
import { type ClassPlan, planClass } from "./plan.ts";
import {
  closePrivateScope,
  openPrivateScope,
  privateNameRules,
  type PrivateNames,
  type PrivateScope,
} from "./private_names.ts";
import { blocksAsFields } from "./static_blocks.ts";
import { lowerMembers, type VisitedClass, wrapClass } from "./wrapper.ts";

/** A class that is being visited. */
interface OpenClass {
  readonly plan: ClassPlan;
  readonly isPure: boolean;
  readonly suspensionsBefore: number;
  /** For a declaration that becomes a variable: that variable. */
  readonly outerName: Identifier | null;
  privates: PrivateScope | null;
}

/** What the rules of this pass share. */
interface State {
  readonly context: Context;
  readonly open: OpenClass[];
  /** The inner symbol of each open class that has an outer one too, by the outer. */
  readonly innerSymbols: Map<number, number>;
  /** The variables that hold the computed keys which name classes, by their symbols. */
  readonly keySymbols: Set<number>;
  readonly makePrivateName: () => PrivateIdentifier;
  /** Whether top-level classes will go under the `try` of a lowered `using`, and so must be variables. */
  readonly guardsTopLevel: boolean;
  /** What has to follow the export that is being left. */
  readonly afterExport: Statement[];
}

function enterClass(node: ClassNode, path: Path, state: State): ClassNode {
  const { context, open } = state;
  const { table, frames, settings } = context;
  const plan = planClass(node, context);
  // Only what is outside every function can be shaken, and asking of nested classes too would take quadratic time.
  const isOutermost = open.length === 0 && frames.current.kind === "program";
  const isPure = isOutermost &&
    !hasSideEffects(node, { bindings: table, ignoreAnnotations: settings.ignoreAnnotations });
  const isTopLevel = path.parent!.type === "Program" || path.key === "declaration";
  const becomesVariable = node.type === "ClassDeclaration" && (plan.isWrapped || (state.guardsTopLevel && isTopLevel));
  const suspensionsBefore = frames.current.activation.suspensions;
  open.push({ plan, isPure, suspensionsBefore, outerName: becomesVariable ? node.id : null, privates: null });

  if (!plan.isLowered && !context.lacks("decorators")) return node;
  const members = expandAccessors(node, plan, state.makePrivateName, context);
  return members === node.body.body ? node : withMembers(node, members);
}

function withMembers<Class extends ClassNode>(node: Class, members: readonly ClassMember[]): Class {
  return { ...node, body: { ...node.body, body: members } };
}

/** The inner name comes into sight at the class's `id`, which is visited after its decorators. */
function useInnerName<Name extends Identifier | JSXIdentifier>(node: Name, path: Path, state: State): Name {
  const { table } = state.context;
  if (path.key === "id" && state.open.at(-1)?.outerName === node && path.parent!.type === "ClassDeclaration") {
    const inner = table.create(node.name, "self");
    table.update(inner, { flags: table.info(node).flags & (PINNED | GENERATED), start: node.start });
    state.innerSymbols.set(table.of(node), inner);
  }
  const inner = state.innerSymbols.size === 0 ? undefined : state.innerSymbols.get(table.of(node));
  return inner === undefined ? node : { ...node, reference: -inner };
}

/** `[a]: class {}` becomes `[_key = __propertyKey(a)]: class {}`, so that the class can be named once it is wrapped. */
function rememberNamingKey(node: Property<Node> | PropertyDefinition, { context, keySymbols }: State): Node | void {
  const { computed, key, value } = node;
  if (!computed || key.type === "Literal" || value?.type !== "ClassExpression" || value.id !== null) return;
  if (!planClass(value, context).isWrapped) return;
  const variable = context.frames.temporary("_key");
  keySymbols.add(context.table.of(variable));
  return { ...node, key: b.assign(variable, context.call("__propertyKey", [key as Expression])) } as Node;
}

/** The name that the class would lose, by being moved or renamed. */
function nameToSet(node: ClassNode, path: Path, isMoved: boolean, { context, keySymbols }: State): Expression | null {
  const { keepNames } = context.settings;
  if (node.id !== null) return keepNames || (isMoved && node.decorators.length > 0) ? b.literal(node.id.name) : null;
  const key = path.key === "value" && "key" in path.parent! ? path.parent.key : null;
  if (key?.type === "AssignmentExpression" && key.left.type === "Identifier") {
    if (keySymbols.has(context.table.of(key.left))) return key.left;
  }
  const text = isMoved ? inferredName(path) : keepNames ? nameToKeep(path, context) : null;
  return text === null ? null : b.literal(text);
}

/** A class that needs no wrapper, and the name that is still to be set after it is defined. */
function finishInPlace(node: ClassNode, visited: VisitedClass, state: State): [ClassNode, Expression | null] {
  const { context } = state;
  const { plan, name, isPure } = visited;
  if (plan.isLowered) return [withMembers(node, lowerMembers(node, visited, context)), name];
  const isNamedEarly = name !== null && runsStaticCode(node);
  let members = isNamedEarly ? [namingBlock(name, context), ...node.body.body] : node.body.body;
  if (context.lacks("class-static-blocks") && members.some(({ type }) => type === "StaticBlock")) {
    members = blocksAsFields(members, state.makePrivateName, isPure);
  }
  return [members === node.body.body ? node : withMembers(node, members), isNamedEarly ? null : name];
}

function leaveClass(node: ClassNode, path: Path, state: State): Node | Node[] {
  const { context } = state;
  const { table } = context;
  const { plan, privates, isPure, suspensionsBefore, outerName } = state.open.pop()!;
  const suspends = context.frames.current.activation.suspensions > suspensionsBefore;
  const visited = { plan, privates: privates!, isPure, suspends, name: nameToSet(node, path, plan.isWrapped, state) };

  let value: Expression;
  if (plan.isWrapped) value = wrapClass(node, visited, context);
  else {
    const [finished, name] = finishInPlace(node, visited, state);
    const isDefault = node.type === "ClassDeclaration" && node.id === null;
    if (node.type === "ClassDeclaration" && outerName === null && !(isDefault && (name || state.guardsTopLevel))) {
      if (name === null) return finished;
      const naming = statement(context.call("__keepName", [table.identifier(table.of(node.id!)), name]));
      if (path.key !== "declaration") return [finished, naming];
      state.afterExport.push(naming);
      return finished;
    }
    value = finished.type === "ClassExpression" ? finished : { ...finished, type: "ClassExpression" };
    if (name !== null) value = context.pureCall("__keepName", [value, name], node);
  }
  if (outerName === null) return value;
  state.innerSymbols.delete(table.of(outerName));
  table.update(table.of(outerName), { kind: "let" });
  return b.variable("let", outerName, value, node.start, node.end);
}

/** `@a.b` is called as a method of `a`. */
function bindDecorator(node: Decorator, context: Context): Decorator {
  const { expression } = node;
  if (expression.type !== "MemberExpression") return node;
  const object = expression.object.type === "Super" ? null : reuseValue(expression.object, context);
  const method = { ...expression, object: object?.first ?? expression.object };
  return { ...node, expression: callMethod(method, "bind", [object?.again ?? b.thisExpression()]) };
}

export function classes(context: Context, lowersUsing: boolean): Rules[] {
  const { frames } = context;
  const state: State = {
    context,
    open: [],
    innerSymbols: new Map(),
    keySymbols: new Set(),
    makePrivateName: privateNameMaker(context),
    guardsTopLevel: lowersUsing && context.snapshot.ast.body.some(isUsing),
    afterExport: [],
  };
  const visible: PrivateNames = new Map();
  const constructors = new Map<Frame, ClassPlan>();
  const current = (): OpenClass => state.open.at(-1)!;

  const enter: Rules["enter"] = {
    ClassDeclaration: (node, path) => enterClass(node, path, state),
    ClassExpression: (node, path) => enterClass(node, path, state),
    ClassBody: (node) => void (current().privates = openPrivateScope(node, current().plan, visible, context)),
    Identifier: (node, path) => useInnerName(node, path, state),
    JSXIdentifier: (node, path) => useInnerName(node, path, state),
    Property: (node) => rememberNamingKey(node, state),
    PropertyDefinition: (node) => rememberNamingKey(node, state),
    Decorator: (node) => current().plan.isLowered ? bindDecorator(node, context) : node,
    FunctionExpression: () => void (isConstructor(frames.current) && constructors.set(frames.current, current().plan)),
  };
  const leave: Rules["leave"] = {
    ClassDeclaration: (node, path) => leaveClass(node, path, state),
    ClassExpression: (node, path) => leaveClass(node, path, state),
    ClassBody: () => closePrivateScope(current().privates!, visible),
    CallExpression(node) {
      const plan = node.callee.type === "Super" ? constructors.get(frames.current.owner) : undefined;
      return plan?.initializesInstances ? wrapSuperCall(node, plan, context) : node;
    },
    // A field has no `new.target`, but the constructor that it moves to has.
    MetaProperty: (node) =>
      node.meta.name === "new" && frames.current.owner.kind === "field" ? b.voidZero(node.start, node.end) : node,
    ExportNamedDeclaration: (node) => state.afterExport.length === 0 ? node : [node, ...state.afterExport.splice(0)],
    ExportDefaultDeclaration(node) {
      const declaration = node.declaration as Node;
      if (declaration.type === "VariableDeclaration") {
        return [declaration, exportAsDefault(declaration.declarations[0].id as Identifier)];
      }
      return state.afterExport.length === 0 ? node : [node, ...state.afterExport.splice(0)];
    },
  };
  return [...privateNameRules(visible, context), { enter, leave }];
}
