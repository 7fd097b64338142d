// Small edits of statement lists.
import * as b from "../../ast/builders.ts";
import type {
  BlockStatement,
  Expression,
  FunctionNode,
  Identifier,
  LabeledStatement,
  Pattern,
  Statement,
  VariableDeclaration,
} from "../../ast/nodes.ts";

/** The directives at the start of a body, and the rest of it. */
export function splitDirectives(body: readonly Statement[]): [Statement[], Statement[]] {
  const found = body.findIndex((node) => node.type !== "ExpressionStatement" || node.directive === undefined);
  const count = found === -1 ? body.length : found;
  return [body.slice(0, count), body.slice(count)];
}

/** `body` with `statements` at its start, after any directives. */
export function prepend(body: readonly Statement[], statements: readonly Statement[]): Statement[] {
  const [directives, rest] = splitDirectives(body);
  return [...directives, ...statements, ...rest];
}

/** A function's body as a block, which an arrow's may not be. */
export function blockOf({ body }: FunctionNode): BlockStatement {
  if (body.type === "BlockStatement") return body;
  return b.block([b.returnStatement(body, body.start, body.end)], body.start, body.end);
}

export function withBody<Node extends FunctionNode>(node: Node, statements: readonly Statement[]): Node {
  return { ...node, body: b.block(statements, node.body.start, node.body.end), expression: false };
}

export function prependToFunction<Node extends FunctionNode>(node: Node, statements: readonly Statement[]): Node {
  return withBody(node, prepend(blockOf(node).body, statements));
}

/** A block of `first` and then `body`. A body that declares names keeps its own scope, which `first` cannot see. */
export function blockAfter(first: Statement, body: Statement): BlockStatement {
  const isOpen = body.type === "BlockStatement" && !body.body.some(({ type }) => type.endsWith("Declaration"));
  return b.block(isOpen ? [first, ...body.body] : [first, body], body.start, body.end);
}

export function statement(expression: Expression): Statement {
  return b.expressionStatement(expression, expression.start, expression.end);
}

/** What the head of a `for`-`in` or `for`-`of` does with `value` on each turn. */
export function bindHead(left: VariableDeclaration | Pattern, value: Expression): Statement {
  if (left.type !== "VariableDeclaration") return statement(b.assign(left, value, left.start, left.end));
  return { ...left, declarations: [{ ...left.declarations[0], init: value }] };
}

/** The labels of `a: b: c;`, from the outside in, and the statement under them. */
export function peelLabels(node: Statement): { labels: LabeledStatement[]; body: Statement } {
  const labels: LabeledStatement[] = [];
  let body = node;
  for (; body.type === "LabeledStatement"; body = body.body) labels.push(body);
  return { labels, body };
}

export function withLabels(labels: readonly LabeledStatement[], body: Statement): Statement {
  return labels.reduceRight((inner: Statement, label) => ({ ...label, body: inner }), body);
}

/** `export { a, b }` */
export function exportNames(locals: readonly Identifier[]): Statement {
  return b.exportNamedDeclaration(
    null,
    locals.map((id) => b.exportSpecifier(id, b.name(id.name, id.start, id.end))),
    null,
  );
}

/** `export { a as default }` */
export function exportAsDefault(local: Identifier): Statement {
  return b.exportNamedDeclaration(null, [b.exportSpecifier(local, b.name("default"))], null);
}
