// `{ ...node }` is slow where nodes of many types pass, and gives the copy another shape than its builder would,
// which slows down every later reader. So the common nodes are copied by their builders.
import * as b from "../ast/builders.ts";
import type { Child } from "../ast/child_keys.ts";
import type { Node } from "../ast/nodes.ts";

/** A copy of `node` whose children may be set by key, until it is put in a tree. */
export function copyOf(node: Node): Record<string, Child> {
  return shallowCopy(node) as unknown as Record<string, Child>;
}

function shallowCopy(node: Node): Node {
  switch (node.type) {
    case "CallExpression":
      return b.call(node.callee, node.arguments, node.start, node.end, node.optional, node.pure);
    case "MemberExpression":
      return b.member(node.object, node.property, node.computed, node.start, node.end, node.optional);
    case "ExpressionStatement":
      return b.expressionStatement(node.expression, node.start, node.end, node.directive);
    case "BlockStatement":
      return b.block(node.body, node.start, node.end);
    case "ReturnStatement":
      return b.returnStatement(node.argument, node.start, node.end);
    case "IfStatement":
      return b.ifStatement(node.test, node.consequent, node.alternate, node.start, node.end);
    case "VariableDeclaration":
      return b.variableDeclaration(node.kind, node.declarations, node.start, node.end);
    case "VariableDeclarator":
      return b.declarator(node.id, node.init, node.start, node.end);
    case "BinaryExpression":
      return b.binary(node.operator, node.left, node.right, node.start, node.end);
    case "LogicalExpression":
      return b.logical(node.operator, node.left, node.right, node.start, node.end);
    case "AssignmentExpression":
      return b.assignment(node.operator, node.left, node.right, node.start, node.end);
    case "ConditionalExpression":
      return b.conditional(node.test, node.consequent, node.alternate, node.start, node.end);
    case "SequenceExpression":
      return b.sequence(node.expressions, node.start, node.end);
    case "UnaryExpression":
      return b.unary(node.operator, node.argument, node.start, node.end);
    case "NewExpression":
      return b.newExpression(node.callee, node.arguments, node.start, node.end, node.pure);
    case "ArrayExpression":
      return b.array(node.elements, node.start, node.end);
    case "ObjectExpression":
      return b.object(node.properties, node.start, node.end);
    case "Property":
      return b.property(node.key, node.value, node, node.start, node.end) as typeof node;
    case "FunctionDeclaration":
      return b.functionDeclaration(node.id, node.params, node.body, node, node.start, node.end);
    case "FunctionExpression":
      return b.functionExpression(node.id, node.params, node.body, node, node.start, node.end);
    case "MethodDefinition":
      return b.methodDefinition(node.key, node.value, node.kind, node, node.start, node.end);
    case "ClassBody":
      return b.classBody(node.body, node.start, node.end);
    case "ClassDeclaration":
      return b.classDeclaration(node.id, node.superClass, node.body, node.start, node.end, node.decorators);
    case "ForStatement":
      return b.forStatement(node.init, node.test, node.update, node.body, node.start, node.end);
    case "ForOfStatement":
      return b.forOfStatement(node.left, node.right, node.body, node.await, node.start, node.end);
    case "SwitchStatement":
      return b.switchStatement(node.discriminant, node.cases, node.start, node.end);
    default:
      return { ...node };
  }
}
