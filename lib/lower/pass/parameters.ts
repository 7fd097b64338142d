// Takes apart a parameter list whose patterns the target cannot parse, keeping the function's `length`.
import * as b from "../../ast/builders.ts";
import type { Expression, FunctionNode, Identifier, Pattern, Statement } from "../../ast/nodes.ts";
import { boundIdentifiers } from "../../ast/patterns.ts";
import { REASSIGNED } from "../../ast/symbols.ts";
import type { Context } from "./context.ts";
import { splitPattern, type Step } from "./patterns.ts";
import { blockOf, prependToFunction, statement } from "./statements.ts";
import { callMethod } from "./values.ts";

type MustSplit = (pattern: Pattern) => boolean;

/** What takes the place of a parameter, and counts towards `length` just as it did. */
function placeholder(parameter: Pattern, argument: Identifier): Pattern {
  if (parameter.type === "RestElement") return b.rest(argument);
  return parameter.type === "AssignmentPattern" ? b.assignmentPattern(argument, b.voidZero()) : argument;
}

const targetOf = (parameter: Pattern): Pattern => parameter.type === "RestElement" ? parameter.argument : parameter;

/** A function of the body that shares a parameter's name wins over it, so it is set aside while `declaration` runs. */
function aroundFunctions(
  declaration: Statement,
  node: FunctionNode,
  moved: Set<number>,
  context: Context,
): Statement[] {
  const { table } = context;
  const [before, after]: Statement[][] = [[], []];
  for (const inner of blockOf(node).body) {
    if (inner.type !== "FunctionDeclaration" || !moved.has(table.of(inner.id!))) continue;
    const saved = table.identifier(table.create("_function"));
    before.push(b.variable("var", saved, inner.id));
    after.push(statement(b.assign(inner.id!, saved)));
  }
  return [...before, declaration, ...after];
}

/**
 * Moves the work into the body.
 *
 *   function f(a, { b }, c = b) {}      function f(a, _p, _q = void 0) { var { b } = _p, c = _q === void 0 ? b : _q; }
 */
export function moveParameters<Node extends FunctionNode>(node: Node, mustSplit: MustSplit, context: Context): Node {
  const { table } = context;
  const parameters = node.params as readonly Pattern[];
  const firstMoved = parameters.findIndex(({ type }) => type !== "Identifier");
  const temporary = (name: string): Identifier => table.identifier(table.create(name));
  const moved = new Set<number>();
  const steps: Step[] = [];
  const params = parameters.map((parameter, index) => {
    if (index < firstMoved) return parameter;
    for (const id of boundIdentifiers(parameter)) moved.add(table.of(id));
    const value = table.identifier(table.create("_argument", "parameter"));
    for (const step of splitPattern({ target: targetOf(parameter), value }, { mustSplit, temporary }, context)) {
      steps.push(step);
    }
    return placeholder(parameter, value);
  });
  for (const symbol of moved) table.update(symbol, { kind: "var" });
  const declarators = steps.map(({ target, value }) => b.declarator(target, value, target.start, target.end));
  const declaration = b.variableDeclaration("var", declarators);
  return prependToFunction({ ...node, params }, aroundFunctions(declaration, node, moved, context));
}

/**
 * A generator's body does not run when it is called, but its parameters do, so the work has to stay among them. One
 * pattern declares every variable, from a property that nobody minds being read, and its last key assigns them.
 *
 *   function* f({ ...a }) {}      function* f({ valueOf: a, [(a = __objectRest(arguments[0], []), "valueOf")]: _ }) {}
 */
export function splitGeneratorParameters<Node extends FunctionNode>(
  node: Node,
  mustSplit: MustSplit,
  context: Context,
): Node {
  const { table } = context;
  const parameters = node.params as readonly Pattern[];
  const first = parameters.findIndex(mustSplit);
  // A rest parameter is the one that cannot be given a pattern.
  if (parameters[first].type === "RestElement") return moveParameters(node, mustSplit, context);

  const variables: Identifier[] = [];
  const unused = (): Identifier => table.identifier(table.create("_unused", "parameter"));
  const temporary = (name: string): Identifier =>
    variables[variables.push(table.identifier(table.create(name, "parameter"))) - 1];
  const all = table.identifier(table.create("arguments", "arguments"));
  const work: Expression[] = [];
  for (let index = first; index < parameters.length; index++) {
    const parameter = parameters[index];
    const value = parameter.type === "RestElement"
      ? callMethod(b.dot(b.array([]), "slice"), "call", [all, b.literal(index)])
      : b.member(all, b.literal(index), true);
    boundIdentifiers(parameter, variables);
    for (const step of splitPattern({ target: targetOf(parameter), value }, { mustSplit, temporary }, context)) {
      work.push(b.assign(step.target, step.value, step.target.start, step.target.end));
    }
  }
  for (const id of variables) table.update(table.of(id), { flags: table.info(id).flags | REASSIGNED });

  const last = b.property(b.sequence([...work, b.literal("valueOf")]), unused(), {
    ...b.PLAIN_PROPERTY,
    computed: true,
  });
  const pattern = b.objectPattern([...variables.map((id) => b.property(b.name("valueOf"), id)), last]);
  const worker = parameters[first].type === "AssignmentPattern" ? b.assignmentPattern(pattern, b.literal(0)) : pattern;
  const later = parameters.slice(first + 1).map((parameter) => placeholder(parameter, unused()));
  return { ...node, params: [...parameters.slice(0, first), worker, ...later] };
}
