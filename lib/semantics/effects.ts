// Whether code could be dropped if nothing used its value or what it declares.
import { isKeepNameCall } from "./annotations.ts";
import { globalName, type SymbolLookup } from "./evaluate.ts";
import {
  builtInOwner,
  ERROR_CONSTRUCTORS,
  isHarmlessCall,
  isHarmlessConstruction,
  isKnownGlobal,
  isWellKnownSymbol,
} from "./known_globals.ts";
import type {
  BinaryExpression,
  CallExpression,
  ClassNode,
  Expression,
  Identifier,
  MemberExpression,
  NewExpression,
  Node,
  UnaryExpression,
  VariableDeclaration,
  VariableDeclarator,
} from "../ast/nodes.ts";
import { symbolOf, USED_IN_WITH } from "../scopes/symbols.ts";
import { isGuardedName } from "./typeof_guards.ts";
import { BIGINT, COUNTABLE, hasType, NULLISH, PRINTABLE } from "./value_types.ts";

/** What {@link hasSideEffects} needs to know. Only the first two fields are required. */
export interface EffectContext {
  readonly bindings: SymbolLookup;
  /** Whether to disregard `@__PURE__`. */
  readonly ignoreAnnotations: boolean;
  /** Whether a call of `callee` only evaluates its arguments. See `annotatedFunctions`. */
  readonly isPureCallee?: (callee: Expression, call?: CallExpression) => boolean;
  /** Is told of each call that counts as harmless only by its annotation. */
  readonly onAnnotated?: () => void;
  /** Whether reading `node` does nothing at all, as with a member of an enum or an import namespace. */
  readonly isPureMember?: (node: MemberExpression) => boolean;
  /** Whether reading a variable counts as an effect, as in its temporal dead zone. By default it does not. */
  readonly isUnsafeRead?: (node: Identifier) => boolean;
  /** Whether to allow for a base class that is no constructor, which throws. */
  readonly doubtsBaseClasses?: boolean;
  /** Whether `this` may be read before `super()`, which throws. */
  readonly isUnsafeThis?: (node: Node) => boolean;
  /** Whether the code is to be moved, not dropped, so that reading the clock or the call stack is an effect. */
  readonly isMoving?: boolean;
  /** How many nodes to look at before giving up and answering yes. By default there is no limit. */
  readonly budget?: number;
}

/** The nodes that are still to be checked. */
type Pending = (Node | null)[];

/** Whether running an expression or a statement may do anything but give a value and declare names. */
export function hasSideEffects(root: Node, context: EffectContext): boolean {
  const { type } = root;
  if (type === "Literal") return false;
  if (type === "Identifier") return !isSafeName(root, context);
  const pending: Pending = [];
  let budget = context.budget ?? Infinity;
  let node: Node | null | undefined = root;
  do {
    if (node !== null && !isHarmless(node, pending, context)) return true;
    if (--budget < pending.length) return true;
    node = pending.pop();
  } while (node !== undefined);
  return false;
}

/** Whether a call or `new` does nothing but evaluate its arguments. */
export function isPureCall(node: CallExpression | NewExpression, context: EffectContext): boolean {
  if (node.pure && !context.ignoreAnnotations) {
    context.onAnnotated?.();
    return true;
  }
  if (context.isMoving && dependsOnMoment(globalName(node.callee, context.bindings))) return false;
  if (node.type === "NewExpression") return isHarmlessConstruction(node, context.bindings);
  const { type } = node.callee;
  if (type === "Super") return false;
  if (isHarmlessCall(node, context.bindings) || context.isPureCallee?.(node.callee as Expression, node) === true) {
    return true;
  }
  // Naming a function that was made on the spot cannot be seen from anywhere else.
  return type === "Identifier" && isKeepNameCall(node, context.bindings) && isFunctionOrClass(node.arguments[0]);
}

function dependsOnMoment(constructor: string): boolean {
  return constructor === "Date" || ERROR_CONSTRUCTORS.has(constructor);
}

function isFunctionOrClass({ type }: Node): boolean {
  return type === "FunctionExpression" || type === "ArrowFunctionExpression" || type === "ClassExpression";
}

function later(pending: Pending, nodes: readonly (Node | null)[]): true {
  for (let index = 0; index < nodes.length; index++) pending.push(nodes[index]);
  return true;
}

/** Whether the node's own step is harmless. The parts that it evaluates are added to `pending`. */
function isHarmless(node: Node, pending: Pending, context: EffectContext): boolean {
  switch (node.type) {
    case "Literal":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "MetaProperty":
      return true;
    case "ThisExpression":
      return context.isUnsafeThis?.(node) !== true;
    case "Identifier":
      return isSafeName(node, context);
    case "MemberExpression":
      if (builtInOwner(node, context.bindings) === "") return context.isPureMember?.(node) === true;
      pending.push(node.object);
      return true;
    case "CallExpression":
    case "NewExpression":
      return isPureCall(node, context) && later(pending, node.arguments);
    case "AssignmentExpression":
      return false;
    case "UnaryExpression":
      return isHarmlessUnary(node, pending, context);
    case "BinaryExpression":
      pending.push(node.right, node.left);
      return isHarmlessOperator(node, context.bindings);
    case "LogicalExpression":
      if (node.operator === "??" || !isGuardedGlobal(node.right, node.left, node.operator === "&&", context)) {
        pending.push(node.right);
      }
      pending.push(node.left);
      return true;
    case "ConditionalExpression":
      if (!isGuardedGlobal(node.alternate, node.test, false, context)) pending.push(node.alternate);
      if (!isGuardedGlobal(node.consequent, node.test, true, context)) pending.push(node.consequent);
      pending.push(node.test);
      return true;
    case "SequenceExpression":
      return later(pending, node.expressions);
    case "ChainExpression":
      pending.push(node.expression);
      return true;
    case "ArrayExpression":
      return later(pending, node.elements);
    case "SpreadElement":
      pending.push(node.argument);
      return node.argument.type === "ArrayExpression";
    case "ObjectExpression":
      for (const property of node.properties) {
        if (property.type === "Property") pending.push(property);
        else if (isPlainData(property.argument)) pending.push(property.argument);
        else return false;
      }
      return true;
    case "Property":
      pending.push(node.value);
      return !node.computed || isHarmlessKey(node.key, pending, context);
    case "TemplateLiteral":
      return node.expressions.every((part) => hasType(part, PRINTABLE, context.bindings)) &&
        later(pending, node.expressions);
    case "TaggedTemplateExpression":
      return context.isPureCallee?.(node.tag) === true && later(pending, node.quasi.expressions);
    case "ClassExpression":
    case "ClassDeclaration":
      return isHarmlessClass(node, pending, context);
    default:
      return isHarmlessStatement(node, pending, context);
  }
}

function isHarmlessStatement(node: Node, pending: Pending, context: EffectContext): boolean {
  switch (node.type) {
    case "EmptyStatement":
    case "FunctionDeclaration":
    case "ImportDeclaration":
    case "ExportAllDeclaration":
      // What an imported module does is for the linker to judge.
      return true;
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      pending.push(node.declaration);
      return true;
    case "ExpressionStatement":
      if (!isKeepNameCall(node.expression, context.bindings)) pending.push(node.expression);
      else if (node.expression.arguments[0].type !== "ThisExpression") pending.push(node.expression.arguments[0]);
      return true;
    case "VariableDeclaration":
      return node.declarations.every((declarator) => isHarmlessDeclarator(declarator, node, pending, context));
    case "BlockStatement":
      return later(pending, node.body);
    case "IfStatement":
      pending.push(node.alternate, node.consequent, node.test);
      return true;
    case "TryStatement":
      // A block with no effects does not throw, so the handler never runs.
      pending.push(node.finalizer, node.block);
      return true;
    default:
      return false;
  }
}

function isSafeName(node: Identifier, context: EffectContext): boolean {
  const { kind, flags, name } = context.bindings.symbols[symbolOf(context.bindings, node)];
  if ((flags & USED_IN_WITH) !== 0) return false;
  return (kind !== "global" || isKnownGlobal(name)) && context.isUnsafeRead?.(node) !== true;
}

function isGuardedGlobal(value: Node, test: Expression, outcome: boolean, context: EffectContext): boolean {
  return isGuardedName(value, test, outcome) && globalName(value, context.bindings) !== "";
}

function isHarmlessUnary({ operator, argument }: UnaryExpression, pending: Pending, context: EffectContext): boolean {
  if (operator === "typeof" && globalName(argument, context.bindings) !== "") {
    return context.isUnsafeRead?.(argument as Identifier) !== true;
  }
  pending.push(argument);
  if (operator === "!" || operator === "void" || operator === "typeof") return true;
  return operator !== "delete" && hasType(argument, operator === "+" ? COUNTABLE : PRINTABLE, context.bindings);
}

/** Whether the operator itself, given its operands' values, runs no code and does not throw. */
export function isHarmlessOperator({ operator, left, right }: BinaryExpression, bindings: SymbolLookup): boolean {
  switch (operator) {
    case "===":
    case "!==":
      return true;
    case "in":
    case "instanceof":
      return false;
    case "==":
    case "!=":
      if (hasType(right, NULLISH, bindings) || hasType(left, NULLISH, bindings)) return true;
      return hasType(right, PRINTABLE, bindings) && hasType(left, PRINTABLE, bindings);
    case "<":
    case "<=":
    case ">":
    case ">=":
      return hasType(right, PRINTABLE, bindings) && hasType(left, PRINTABLE, bindings);
    default:
      if (isCountable(right, bindings) && isCountable(left, bindings)) return true;
      return (operator === "+" || operator === "-" || operator === "*") &&
        hasType(right, BIGINT, bindings) && hasType(left, BIGINT, bindings);
  }
}

/** `Math.PI` counts, so that `Math.PI / 180` can be dropped. */
function isCountable(node: Node, bindings: SymbolLookup): boolean {
  if (node.type !== "MemberExpression") return hasType(node, COUNTABLE, bindings);
  const owner = globalName(node.object, bindings);
  return owner === "Math" || owner === "Number";
}

/** An object as a key has its `toString` called. */
function isHarmlessKey(key: Node, pending: Pending, { bindings }: EffectContext): boolean {
  pending.push(key);
  if (hasType(key, PRINTABLE, bindings) || isWellKnownSymbol(key, bindings)) return true;
  if (key.type !== "CallExpression") return false;
  return globalName(key.callee, bindings) === "Symbol" || isWellKnownSymbol(key.callee, bindings);
}

/** Whether `node` is an object literal whose properties can be read without running code. */
function isPlainData(node: Node): boolean {
  return node.type === "ObjectExpression" && node.properties.every((property) => {
    if (property.type !== "Property" || property.kind !== "init") return false;
    const { key } = property;
    return property.computed ||
      (key.type === "Identifier" ? key.name : key.type === "Literal" && key.value) !== "__proto__";
  });
}

function isHarmlessClass(node: ClassNode, pending: Pending, context: EffectContext): boolean {
  if (node.decorators.length > 0) return false;
  if (node.superClass !== null && (context.doubtsBaseClasses || !mayBeConstructor(node.superClass))) return false;
  pending.push(node.superClass);
  for (const member of node.body.body) {
    if (member.type === "StaticBlock") {
      later(pending, member.body);
      continue;
    }
    if (member.decorators.length > 0) return false;
    if (member.computed && !isHarmlessKey(member.key, pending, context)) return false;
    if (member.static && member.computed && member.key.type === "Literal" && member.key.value === "prototype") {
      return false;
    }
    if (member.static && member.type !== "MethodDefinition") pending.push(member.value);
  }
  return true;
}

/** A base class is taken to be a constructor unless its syntax says otherwise. */
function mayBeConstructor(node: Expression): boolean {
  switch (node.type) {
    case "Literal":
      return node.value === null && node.regex === undefined;
    case "FunctionExpression":
      return !node.async && !node.generator;
    case "Identifier":
    case "MemberExpression":
    case "CallExpression":
    case "ClassExpression":
    case "ConditionalExpression":
    case "LogicalExpression":
    case "SequenceExpression":
      return true;
    default:
      return false;
  }
}

function isHarmlessDeclarator(
  { id, init }: VariableDeclarator,
  { kind }: VariableDeclaration,
  pending: Pending,
  context: EffectContext,
): boolean {
  if (kind === "await using") return false;
  if (init === null) return true;
  pending.push(init);
  if (kind === "using") return hasType(init, NULLISH, context.bindings);
  if (id.type === "Identifier") return true;
  if (id.type === "ArrayPattern") {
    return init.type === "ArrayExpression" && id.elements.every((element) => isPlainTarget(element, pending));
  }
  return id.type === "ObjectPattern" && isPlainData(init) &&
    id.properties.every((property) =>
      property.type === "Property" ? !property.computed && isPlainTarget(property.value, pending) : true
    );
}

/** A nested pattern may meet `undefined`, and throw. */
function isPlainTarget(target: Node | null, pending: Pending): boolean {
  if (target === null || target.type === "Identifier") return true;
  if (target.type === "RestElement") return target.argument.type === "Identifier";
  if (target.type !== "AssignmentPattern") return false;
  pending.push(target.right);
  return target.left.type === "Identifier";
}
