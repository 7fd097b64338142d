// Runs expressions in a constructor as soon as it has its `this`.
//
//   constructor(private a) { super(); }           constructor(a) { super(); this.a = a; }
//   constructor(private a) { b && super(); }      constructor(a) { b && (super(), this.a = a, this); }
import * as b from "../../ast/builders.ts";
import { afterPrologue } from "../../ast/directives.ts";
import type { Expression, FunctionExpression, MethodDefinition, Node, Pattern, Statement } from "../../ast/nodes.ts";
import { boundIdentifiers } from "../../ast/patterns.ts";
import { rewrite } from "../../ast/rewrite.ts";
import { PINNED } from "../../scopes/symbols.ts";
import { walk } from "../../ast/walk.ts";
import type { Module } from "../module.ts";
import { bindsThis } from "../positions.ts";

function isSuperCall(node: Node): boolean {
  return node.type === "CallExpression" && node.callee.type === "Super";
}

/** Whether a `super()` under `node` would belong to another constructor, or be an error. */
function hidesSuper(node: Node, key: string, parent: Node | null): boolean {
  if (parent === null) return false;
  if (node.type === "FunctionExpression" || node.type === "FunctionDeclaration") return true;
  return node.type === "StaticBlock" || (key === "value" && parent.type === "PropertyDefinition");
}

function countSuperCalls(root: Node): number {
  let count = 0;
  walk(root, {
    enter(node, parent, key) {
      if (isSuperCall(node)) count++;
      return !hidesSuper(node, key, parent);
    },
  });
  return count;
}

function afterEachSuperCall(constructor: FunctionExpression, after: readonly Expression[]): FunctionExpression {
  return rewrite(constructor, {
    enter(node, path) {
      if (hidesSuper(node, path.key, path.parent)) path.skipChildren();
    },
    leave: (node) => isSuperCall(node) ? b.sequence([node as Expression, ...after], node.start, node.end) : node,
  });
}

/** `new.target` is undefined in a field's value, and must stay so when that moves to the constructor. */
export function withoutNewTarget(value: Expression): Expression {
  return rewrite(value, {
    enter(node, path) {
      if (bindsThis(node, path)) path.skipChildren();
    },
    leave: (node) => node.type === "MetaProperty" && node.meta.name === "new" ? b.voidZero(node.start, node.end) : node,
  });
}

function withBody(constructor: FunctionExpression, body: readonly Statement[]): FunctionExpression {
  return { ...constructor, body: { ...constructor.body, body } };
}

/**
 * A parameter's default cannot see the body's variables, so parameters that call `super()` move there:
 *
 *   constructor(a, b = super()) {}      constructor(_unused) { var [a, b = super()] = arguments; }
 */
function withSuperCallsInBody(constructor: FunctionExpression, module: Module): FunctionExpression {
  const params = constructor.params as readonly Pattern[];
  const pattern = b.arrayPattern(params);
  if (countSuperCalls(pattern) === 0) return constructor;
  const { table } = module;
  module.uses("destructuring");
  for (const id of boundIdentifiers(pattern)) table.update(table.of(id), { kind: "var" });
  const optional = params.findIndex(({ type }) => type === "AssignmentPattern" || type === "RestElement");
  // These keep the class's `length`.
  const placeholders = params.slice(0, optional === -1 ? params.length : optional).map(() =>
    table.identifier(table.create("_unused", "parameter"))
  );
  const declaration = b.variable("var", pattern, table.identifier(table.create("arguments", "arguments", PINNED)));
  return withBody({ ...constructor, params: placeholders }, afterPrologue(constructor.body.body, [declaration]));
}

export function withInitializers(
  constructor: FunctionExpression,
  initializers: readonly Expression[],
  isDerived: boolean,
  module: Module,
): FunctionExpression {
  const { table } = module;
  const { body } = constructor.body;
  const statements = initializers.map((node) => b.expressionStatement(node, node.start, node.end));
  if (!isDerived) return withBody(constructor, afterPrologue(body, statements));

  const sequence = [...initializers, b.thisExpression()];
  if (countSuperCalls(constructor) > 1) {
    // The initializers may declare variables, so they are shared and not copied.
    const initialize = table.identifier(table.create("initialize"));
    const changed = afterEachSuperCall(withSuperCallsInBody(constructor, module), [b.call(initialize, [])]);
    module.uses("arrow");
    const declaration = b.variable("var", initialize, b.arrow([], b.sequence(sequence)));
    return withBody(changed, afterPrologue(changed.body.body, [declaration]));
  }
  const place = body.findIndex((node) => node.type === "ExpressionStatement" && isSuperCall(node.expression)) + 1;
  if (place === 0) return afterEachSuperCall(constructor, sequence);
  return withBody(constructor, body.slice(0, place).concat(statements, body.slice(place)));
}

/** The constructor that a class without one has. */
export function defaultConstructor(isDerived: boolean, module: Module): MethodDefinition {
  let value = b.functionExpression(null, [], b.block([]));
  if (isDerived) {
    module.uses("rest-argument");
    module.uses("array-spread");
    const rest = module.table.identifier(module.table.create("args", "parameter"));
    const call = b.expressionStatement(b.call(b.superKeyword(), [b.spread(rest)]));
    value = b.functionExpression(null, [b.rest(rest)], b.block([call]));
  }
  return b.methodDefinition(b.name("constructor"), value, "constructor");
}
