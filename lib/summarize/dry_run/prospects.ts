// A quick look that spares most exports their dry run, by seeing that it would give up.
import type { ClassNode, FunctionNode, Node } from "../../ast/nodes.ts";
import { isImport, type Uses } from "../uses.ts";

/** A function with more statements than this seldom only makes a value. */
const MOST_STATEMENTS = 6;
const MOST_STEPS = 8;

/** What runs first in `node`, or null. */
function firstStepOf(node: Node): Node | null {
  switch (node.type) {
    case "VariableDeclaration":
      return node.declarations[0].init;
    case "ExpressionStatement":
    case "ChainExpression":
      return node.expression;
    case "ReturnStatement":
    case "UnaryExpression":
      return node.argument;
    case "IfStatement":
    case "ConditionalExpression":
      return node.test;
    case "AssignmentExpression":
    case "BinaryExpression":
    case "LogicalExpression":
      return node.left;
    case "CallExpression":
      return node.pure ? null : node.callee;
    case "SequenceExpression":
      return node.expressions[0];
    case "MemberExpression":
      return node.object;
    default:
      return null;
  }
}

/** Whether the first thing that `root` does is to use a property of a parameter, which could run any code. */
function startsWithParameterMember({ outline: { table } }: Uses, root: Node): boolean {
  let node: Node | null = root;
  for (let steps = 0; node !== null && steps < MOST_STEPS; steps++) {
    const next: Node | null = firstStepOf(node);
    if (node.type === "MemberExpression" && next!.type === "Identifier") return table.info(next!).kind === "parameter";
    node = next;
  }
  return false;
}

function isFollowed({ type }: Node): boolean {
  return type === "ReturnStatement" || type === "VariableDeclaration" || type === "ExpressionStatement" ||
    type === "IfStatement" || type === "FunctionDeclaration" || type === "ClassDeclaration";
}

function mayBeHarmless(uses: Uses, { params, body, async, generator }: FunctionNode): boolean {
  if (async || generator || params.some(({ type }) => type === "ObjectPattern")) return false;
  if (body.type !== "BlockStatement") return !startsWithParameterMember(uses, body);
  return body.body.length <= MOST_STATEMENTS &&
    body.body.every((statement) => isFollowed(statement) && !startsWithParameterMember(uses, statement));
}

function hasKnownBase(uses: Uses, { superClass }: ClassNode): boolean {
  return superClass === null || (superClass.type === "Identifier" && !isImport(uses, superClass));
}

/** Whether the value that `code` gives could have a trait. */
export function mayHaveTrait(uses: Uses, code: Node): boolean {
  switch (code.type) {
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return mayBeHarmless(uses, code);
    case "ClassDeclaration":
    case "ClassExpression":
      return hasKnownBase(uses, code);
    case "CallExpression":
      return !code.pure && code.arguments.every(({ type }) => type === "Literal");
    case "ObjectExpression":
    case "ArrayExpression":
    case "NewExpression":
      return false;
    default:
      return true;
  }
}
