// Takes apart a parameter list whose patterns the target cannot parse, keeping the function's `length`.
import * as b from "../../ast/builders.ts";
import type { Expression, FunctionNode, Identifier, Node, Pattern, VariableDeclarator } from "../../ast/nodes.ts";
import { boundIdentifiers } from "../../ast/patterns.ts";
import { rewrite } from "../../ast/rewrite.ts";
import { REASSIGNED } from "../../scopes/symbols.ts";
import { walk } from "../../ast/walk.ts";
import type { Context } from "./context.ts";
import { splitPattern, type Step } from "./patterns.ts";
import { prependToFunction } from "./statements.ts";
import { callMethod } from "./values.ts";

type MustSplit = (pattern: Pattern) => boolean;

/** What takes the place of a parameter, and counts towards `length` just as it did. */
function placeholder(parameter: Pattern, argument: Identifier): Pattern {
  if (parameter.type === "RestElement") return b.rest(argument);
  return parameter.type === "AssignmentPattern" ? b.assignmentPattern(argument, b.voidZero()) : argument;
}

const targetOf = (parameter: Pattern): Pattern => parameter.type === "RestElement" ? parameter.argument : parameter;

/** The parameters that the body declares again, and for each whether a function does, which wins over the argument. */
function redeclaredParameters(node: FunctionNode, { table }: Context): Map<number, boolean> {
  const redeclared = new Map<number, boolean>();
  const ids = node.params.flatMap((parameter) => boundIdentifiers(parameter));
  const suspects = new Set(ids.filter((id) => table.info(id).flags & REASSIGNED).map((id) => table.of(id)));
  if (suspects.size === 0) return redeclared;
  walk(node.body, {
    enter(inner) {
      const isFunction = inner.type === "FunctionDeclaration";
      if (isFunction || inner.type === "VariableDeclarator") {
        for (const symbol of boundIdentifiers(inner.id!).map((id) => table.of(id))) {
          if (suspects.has(symbol)) redeclared.set(symbol, isFunction || redeclared.get(symbol) === true);
        }
      }
      return !("params" in inner);
    },
  });
  return redeclared;
}

interface Separation {
  /** Gives the parameters their own symbols, in a part of the parameter list. */
  rename<Root extends Node>(root: Root): Root;
  /** What starts the body's variables off. */
  readonly copies: readonly VariableDeclarator[];
}

/**
 * A `var` of a parameter's name is a second variable, which starts as a copy. The binder gives the two one symbol, and
 * leaves it to the engine to tell them apart. Once they share a scope, the parameter needs a symbol of its own.
 */
export function separateParameters(node: FunctionNode, context: Context): Separation {
  const { table } = context;
  const separate = new Map<number, number>();
  const copies: VariableDeclarator[] = [];
  for (const [symbol, isFunction] of redeclaredParameters(node, context)) {
    const own = table.create(table.symbols[symbol].name, "parameter", REASSIGNED);
    separate.set(symbol, own);
    table.update(symbol, { kind: "var" });
    if (!isFunction) copies.push(b.declarator(table.identifier(symbol), table.identifier(own)));
  }
  const leave = (inner: Node): Node =>
    inner.type === "Identifier" && separate.has(table.of(inner))
      ? { ...inner, reference: -separate.get(table.of(inner))! }
      : inner;
  return { rename: (root) => separate.size === 0 ? root : rewrite(root, { leave }), copies };
}

/** In sloppy code, a list of plain names is tied to the entries of `arguments`, which the source's list was not. */
function wouldTieArguments(node: FunctionNode, params: readonly Pattern[], context: Context): boolean {
  const { ast, source } = context.snapshot;
  if (ast.sourceType === "module" || node.type === "ArrowFunctionExpression" || context.lacks("rest-argument")) {
    return false;
  }
  return params.every(({ type }) => type === "Identifier") &&
    source.text.slice(node.start, node.end).includes("arguments");
}

/**
 * Moves the work into the body.
 *
 *   function f(a, { b }, c = b) {}      function f(a, _p, _q = void 0) { var { b } = _p, c = _q === void 0 ? b : _q; }
 */
export function moveParameters<Node extends FunctionNode>(node: Node, mustSplit: MustSplit, context: Context): Node {
  const { table } = context;
  const parameters = node.params as readonly Pattern[];
  const { rename, copies } = separateParameters(node, context);
  const firstMoved = parameters.findIndex(({ type }) => type !== "Identifier");
  const temporary = (name: string): Identifier => table.identifier(table.create(name));
  const moved = new Set<number>();
  const steps: Step[] = [];
  const params = parameters.map((parameter, index) => {
    if (index < firstMoved) return rename(parameter);
    for (const id of boundIdentifiers(parameter)) moved.add(table.of(rename(id)));
    const value = table.identifier(table.create("_argument", "parameter"));
    for (const step of splitPattern({ target: targetOf(parameter), value }, { mustSplit, temporary }, context)) {
      steps.push(step);
    }
    return placeholder(parameter, value);
  });
  if (firstMoved > 0 && wouldTieArguments(node, params, context)) {
    params.push(b.rest(table.identifier(table.create("_unused", "parameter"))));
  }
  for (const symbol of moved) table.update(symbol, { kind: "var" });
  const declarators = steps.map(({ target, value }) => b.declarator(target, value, target.start, target.end));
  const declaration = b.variableDeclaration("var", [...declarators.map(rename), ...copies]);
  return prependToFunction({ ...node, params }, [declaration]);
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
