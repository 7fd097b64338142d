// The binder's one walk over the tree. It is not the shared `walk`, because it skips property names, visits leaves
// without stacking them, and knows a declaration from a use by the branch that it took.
import type {
  AssignmentExpression,
  CallExpression,
  ForInStatement,
  ForOfStatement,
  ForStatement,
  JSXElementName,
  MemberExpression,
  Node,
  ObjectExpression,
  Pattern,
} from "../../ast/nodes.ts";
import { isIntrinsicTag } from "../../ast/jsx_tags.ts";
import { declaredIdentifiers } from "../../ast/patterns.ts";
import { closeScope } from "./close.ts";
import { declare } from "./declare.ts";
import { closeMergedBlock } from "./merging.ts";
import {
  pushBranch,
  visitBlock,
  visitBody,
  visitCatch,
  visitClass,
  visitClassContents,
  visitDeclaration,
  visitExportedDeclaration,
  visitFunction,
  visitNamedExport,
  visitVariables,
} from "./scopes.ts";
import { addFeature, openScope, READ, use, WRITE } from "./state.ts";
import { CLOSE, pushAll, schedule, scheduleAll, type Step, targetsOf, type Walk } from "./steps.ts";

/** Takes steps until none are left. */
export function traverse(walk: Walk): void {
  const { steps } = walk;
  while (steps.length > 0) descend(walk, steps.pop()!);
}

/** Takes a step, then goes down through first children, which need no place on the stack. */
function descend(walk: Walk, step: Step): void {
  let next: Step | null = step;
  do next = takeCommonStep(walk, next); while (next !== null);
}

// Gives the child to visit next. A `switch` on strings tries its cases in turn, so they stand in order of how often
// they come up.
function takeCommonStep(walk: Walk, node: Step): Step | null {
  switch (node.type) {
    case "Identifier":
      use(walk.state, node, READ);
      return null;
    case "MemberExpression":
      return visitMember(walk, node, READ);
    case "ThisExpression":
    case "Literal":
      return null;
    case "CallExpression":
      return visitCall(walk, node);
    case "ExpressionStatement":
      return node.expression;
    case "BinaryExpression":
      walk.observer?.binary(node);
      schedule(walk, node.right);
      return node.left;
    case "AssignmentExpression":
      return visitAssignment(walk, node);
    case "close":
      closeScope(walk.state);
      return null;
    case "VariableDeclaration":
      visitVariables(walk, node);
      return null;
    case "ReturnStatement":
      return node.argument;
    case "BlockStatement":
      visitBlock(walk, node);
      return null;
    case "IfStatement":
      if (node.alternate !== null) pushBranch(walk, node.alternate);
      pushBranch(walk, node.consequent);
      return node.test;
    case "LogicalExpression":
      walk.observer?.logical(node);
      schedule(walk, node.right);
      return node.left;
    case "UnaryExpression":
      if (node.operator === "delete") walk.observer?.deletion(node);
      return node.argument;
    case "ConditionalExpression":
      schedule(walk, node.alternate);
      schedule(walk, node.consequent);
      return node.test;
    default:
      takeOtherStep(walk, node);
      return null;
  }
}

function takeOtherStep(walk: Walk, node: Step): void {
  const { state, steps, observer } = walk;
  switch (node.type) {
    case "function":
      return visitFunction(walk, node.node, node.isMethod);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return visitFunction(walk, node, false);
    case "FunctionDeclaration":
      return visitDeclaration(walk, node, false);
    case "ObjectExpression":
      return visitObject(walk, node);
    case "SwitchCase":
      pushAll(walk, node.consequent);
      return schedule(walk, node.test);
    case "ArrayExpression":
      return scheduleAll(walk, node.elements);
    case "NewExpression":
      observer?.invocation(node.callee, "construct");
      scheduleAll(walk, node.arguments);
      return schedule(walk, node.callee);
    case "body":
      return visitBody(walk, node.node);
    case "UpdateExpression":
      return visitTarget(walk, node.argument as Pattern, READ | WRITE);
    case "SequenceExpression":
    case "TemplateLiteral":
      return scheduleAll(walk, node.expressions);
    case "SpreadElement":
    case "ThrowStatement":
    case "AwaitExpression":
    case "YieldExpression":
    case "JSXSpreadAttribute":
      return schedule(walk, node.argument);
    case "ChainExpression":
    case "Decorator":
    case "JSXExpressionContainer":
    case "JSXSpreadChild":
    case "TSExportAssignment":
      return schedule(walk, node.expression);
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
      return visitLoop(walk, node);
    case "WhileStatement":
    case "DoWhileStatement":
      steps.push(node.body);
      return schedule(walk, node.test);
    case "SwitchStatement":
      observer?.switchStatement(node);
      steps.push({ type: "body", node });
      return schedule(walk, node.discriminant);
    case "ImportDeclaration":
      for (const { local } of node.specifiers) declare(state, local, "import");
      return;
    case "ExportNamedDeclaration":
      return visitNamedExport(walk, node);
    case "ExportDefaultDeclaration": {
      const { declaration } = node;
      const isDeclaration = declaration.type === "FunctionDeclaration" || declaration.type === "ClassDeclaration";
      return isDeclaration ? visitExportedDeclaration(walk, declaration) : schedule(walk, declaration);
    }
    case "JSXElement":
      pushAll(walk, node.children);
      pushAll(walk, node.openingElement.attributes);
      visitTag(walk, node.openingElement.name, READ);
      if (node.closingElement !== null) visitTag(walk, node.closingElement.name, 0);
      return observer?.element(node.openingElement);
    case "JSXAttribute":
      return schedule(walk, node.value);
    case "JSXFragment":
      return pushAll(walk, node.children);
    case "TryStatement":
      schedule(walk, node.finalizer);
      schedule(walk, node.handler);
      return schedule(walk, node.block);
    case "CatchClause":
      return visitCatch(walk, node);
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
    case "TSImportEqualsDeclaration":
      return visitDeclaration(walk, node, false);
    case "ClassExpression":
      return visitClass(walk, node);
    case "class":
      return visitClassContents(walk, node.node);
    case "close-class":
      observer?.leaveClass();
      return closeScope(state);
    case "close-merged":
      return closeMergedBlock(state, node.trailStart);
    case "StaticBlock":
      openScope(state, "function", node, true);
      steps.push(CLOSE);
      return pushAll(walk, node.body);
    case "LabeledStatement":
      if (node.body.type === "FunctionDeclaration") addFeature(state, "function-in-block");
      return schedule(walk, node.body);
    case "TaggedTemplateExpression":
      observer?.invocation(node.tag, "call");
      steps.push(node.quasi);
      return schedule(walk, node.tag);
    case "ImportExpression":
      schedule(walk, node.options);
      return schedule(walk, node.source);
    case "WithStatement":
      steps.push({ type: "body", node });
      return schedule(walk, node.object);
    case "TSTypeHints":
      pushAll(walk, node.parameters);
      return schedule(walk, node.annotation);
    case "TSTypeReference":
      return schedule(walk, node.typeName);
  }
}

/** Gives the object, which is still to be visited. */
function visitMember(walk: Walk, node: MemberExpression, access: number): Node {
  const { property } = node;
  if (node.computed) schedule(walk, property);
  else if (property.type === "PrivateIdentifier") {
    walk.observer?.privateName(property, access !== WRITE, access !== READ);
  }
  return node.object;
}

/** Gives the callee, if it is still to be visited. */
function visitCall(walk: Walk, node: CallExpression): Node | null {
  const { callee } = node;
  scheduleAll(walk, node.arguments);
  if (callee.type !== "Identifier") return callee;
  use(walk.state, callee, READ);
  walk.observer?.invocation(callee, "call");
  if (callee.name === "eval" && !node.optional) {
    walk.state.scope.info.hasDirectEval = true;
    addFeature(walk.state, "direct-eval");
    walk.observer?.directEval(callee);
  }
  return null;
}

/** Gives the object of the target, if that is a member. */
function visitAssignment(walk: Walk, { operator, left, right }: AssignmentExpression): Node | null {
  const access = operator === "=" ? WRITE : READ | WRITE;
  schedule(walk, right);
  if (left.type !== "MemberExpression") {
    visitTarget(walk, left, access);
    return null;
  }
  walk.observer?.memberAssignment(left);
  return visitMember(walk, left, access);
}

function visitObject(walk: Walk, node: ObjectExpression): void {
  walk.observer?.object(node);
  for (let index = node.properties.length - 1; index >= 0; index--) {
    const property = node.properties[index];
    if (property.type === "SpreadElement") {
      schedule(walk, property.argument);
      continue;
    }
    const { value } = property;
    if (property.method && value.type === "FunctionExpression") {
      walk.steps.push({ type: "function", node: value, isMethod: true });
    } else {
      schedule(walk, value);
    }
    if (property.computed) schedule(walk, property.key);
  }
}

function visitSimpleTarget(walk: Walk, node: Pattern, access: number): void {
  if (node.type === "MemberExpression") return schedule(walk, visitMember(walk, node, access));
  if (node.type !== "Identifier") return schedule(walk, node);
  use(walk.state, node, access);
  walk.state.assigned.push(node);
}

function visitTarget(walk: Walk, node: Pattern, access: number): void {
  if (node.type !== "ObjectPattern" && node.type !== "ArrayPattern") return visitSimpleTarget(walk, node, access);
  for (const target of targetsOf(walk, node)) visitSimpleTarget(walk, target, access);
}

function visitLoop(walk: Walk, node: ForStatement | ForInStatement | ForOfStatement): void {
  const head: Node | null = node.type === "ForStatement" ? node.init : node.left;
  // In `for (let a of a)` the second `a` is the loop's own, so the scope holds the whole head.
  if (head?.type === "VariableDeclaration" && head.kind !== "var") {
    openScope(walk.state, "block", node, false);
    walk.steps.push(CLOSE);
  }
  walk.steps.push(node.body);
  if (node.type === "ForStatement") {
    schedule(walk, node.update);
    schedule(walk, node.test);
    return schedule(walk, head);
  }
  schedule(walk, node.right);
  if (node.left.type !== "VariableDeclaration") return visitTarget(walk, node.left, WRITE);
  walk.steps.push(node.left);
  if (node.left.kind === "var") declaredIdentifiers(node.left, walk.state.assigned);
}

function visitTag(walk: Walk, name: JSXElementName, access: number): void {
  let root = name;
  while (root.type === "JSXMemberExpression") root = root.object;
  if (root.type !== "JSXIdentifier" || root.name === "this") return;
  if (root !== name || !isIntrinsicTag(root.name)) use(walk.state, root, access);
}
