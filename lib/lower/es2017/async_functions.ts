// Async functions, arrows and generators become generators that a helper drives.
//
//   async function f(a) { await a; }          function f(a) { return __async(this, null, function* () { yield a; }); }
//   async ({ a }) => a                        (_p) => __async(null, [_p], function* ({ a }) { return a; })
//   async function* g() { yield await a; }    function g() { return __asyncGenerator(null, null, function* () {
//                                               yield ["yield", yield ["await", a]]; }); }
//
// Parameters that can throw move to the generator, so that the error rejects the promise. Placeholders keep `length`.
import * as b from "../../ast/builders.ts";
import type { Expression, FunctionNode, Identifier, Node, Pattern } from "../../ast/nodes.ts";
import { GENERATED, NO_SYMBOL, PINNED, REASSIGNED } from "../../scopes/symbols.ts";
import type { Context } from "../pass/context.ts";
import { unusedName } from "../pass/naming.ts";
import { forFunctions, type Rules } from "../pass/pass.ts";
import { blockOf, splitDirectives, withBody } from "../pass/statements.ts";
import { type Boundaries, type Boundary, boundaryRules, useThis } from "./async_boundaries.ts";

/** The parameters of the outer function and of the generator, and what the first passes to the second. */
interface Parameters {
  readonly outer: readonly Pattern[];
  readonly inner: readonly Pattern[];
  readonly passed: Expression;
}

function divideParameters(node: FunctionNode, boundary: Boundary, context: Context): Parameters {
  const { table } = context;
  const params = node.params as readonly Pattern[];
  // A `var` of a parameter's name starts with its value, so the two must stay in one function.
  const canStay = (parameter: Pattern): boolean => {
    const id = parameter.type === "RestElement" ? parameter.argument : parameter;
    return id.type === "Identifier" && (table.info(id).flags & REASSIGNED) === 0;
  };
  if (!boundary.usesArguments && params.every(canStay)) return { outer: params, inner: [], passed: b.literal(null) };

  const placeholder = (name: string): Identifier => table.identifier(table.create(name, "parameter"));
  const firstOptional = params.findIndex(({ type }) => type === "AssignmentPattern" || type === "RestElement");
  const required = params.slice(0, firstOptional === -1 ? params.length : firstOptional).map(() => placeholder("_p"));
  if (node.type !== "ArrowFunctionExpression") {
    return { outer: required, inner: params, passed: table.identifier(table.create("arguments", "arguments")) };
  }
  if (firstOptional === -1) return { outer: required, inner: params, passed: b.array(required) };
  const others = placeholder("_others");
  const passed = required.length === 0 ? others : b.array([...required, b.spread(others)]);
  return { outer: [...required, b.rest(others)], inner: params, passed };
}

function isInSloppyBlock(id: Identifier, { snapshot, table }: Context): boolean {
  const scope = snapshot.bindings.scopes[table.info(id).scope];
  return scope !== undefined && scope.kind === "block" && !scope.isStrict;
}

/** Whether `id` is a variable that the printer may not rename. */
function hasFixedName(id: Identifier, { settings, table }: Context): boolean {
  if (table.of(id) === NO_SYMBOL) return false;
  const { kind, scope, flags } = table.info(id);
  return kind === "global" || (flags & PINNED) !== 0 || (scope === 0 && settings.format === "preserve");
}

function lowerFunction(node: FunctionNode, boundaries: Boundaries, context: Context): FunctionNode {
  const boundary = boundaries.get(context.frames.closed)!;
  // In a block of sloppy code a plain function also sets a `var` of its name, so it needs a name that nothing else has.
  if (node.type === "FunctionDeclaration" && node.id !== null && isInSloppyBlock(node.id, context)) {
    context.table.update(context.table.of(node.id), { flags: context.table.info(node.id).flags | GENERATED });
  }
  const { outer, inner, passed } = divideParameters(node, boundary, context);
  const [directives, statements] = splitDirectives(blockOf(node).body);
  const body = b.block(statements, node.body.start, node.body.end);
  const generator = b.functionExpression(null, inner, body, { ...b.PLAIN_FUNCTION, generator: true });
  const receiver = boundary.usesThis ? b.thisExpression() : b.literal(null);
  const start = context.call(node.generator ? "__asyncGenerator" : "__async", [receiver, passed, generator], node.body);

  const plain = { ...node, params: outer, async: false, generator: false } as FunctionNode;
  const captures = [...boundary.captures.values()];
  const first = captures.length === 0 ? directives : [...directives, b.variableDeclaration("var", captures)];
  if (plain.type === "ArrowFunctionExpression" && first.length === 0) {
    return { ...plain, body: start, expression: true };
  }
  return withBody(plain, [...first, b.returnStatement(start)]);
}

/** Suspends a lowered async generator, and tells its driver why. */
function signal(reason: "await" | "yield" | "yield*", value: Expression | null, place: Node): Expression {
  const message = b.array(value === null ? [b.literal(reason)] : [b.literal(reason), value]);
  return b.yieldExpression(message, false, place.start, place.end);
}

export function asyncFunctions(context: Context): Rules[] {
  const { frames } = context;
  const boundaries: Boundaries = new Map();
  /** What stands for a label named `yield`, which a generator cannot have. */
  let yieldLabel: string | undefined;
  const isLowered = (node: Node): boolean =>
    "async" in node && node.async && context.lacks(node.generator ? "async-generator" : "async-await");
  const loweredFunction = (): FunctionNode | null => {
    const { kind, node } = frames.current.activation;
    return kind === "function" && isLowered(node) ? node as FunctionNode : null;
  };

  function withValidLabel<Labeled extends { readonly label: Identifier | null }>(node: Labeled): Labeled {
    if (node.label?.name !== "yield" || !boundaries.has(frames.current.activation)) return node;
    yieldLabel ??= unusedName("_yield", context.snapshot.source.text);
    return { ...node, label: { ...node.label, name: yieldLabel } };
  }

  const leave: Rules["leave"] = {
    LabeledStatement: withValidLabel,
    BreakStatement: withValidLabel,
    ContinueStatement: withValidLabel,
    ...forFunctions((node: FunctionNode) => isLowered(node) ? lowerFunction(node, boundaries, context) : node),
    Identifier(node) {
      if (node.name !== "yield" || !boundaries.has(frames.current.activation) || !hasFixedName(node, context)) return;
      const lack = context.describeLack("async functions", "async-await");
      context.log.error(node, `${lack}, and the generator that this one becomes cannot use a variable named "yield"`);
    },
    ThisExpression: (node) => useThis(node, boundaries, context),
    AwaitExpression(node) {
      const around = loweredFunction();
      if (around === null) return;
      const { argument, start, end } = node;
      return around.generator ? signal("await", argument, node) : b.yieldExpression(argument, false, start, end);
    },
    YieldExpression: (node) =>
      loweredFunction() ? signal(node.delegate ? "yield*" : "yield", node.argument, node) : node,
    ReturnStatement: (node) =>
      node.argument && loweredFunction()?.generator
        ? { ...node, argument: signal("await", node.argument, node) }
        : node,
  };
  return [...boundaryRules(boundaries, isLowered, context), { leave }];
}
