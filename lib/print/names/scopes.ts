// Finds the scopes of the final tree, and where each symbol occurs in them.
import { childAt, childKeysOf, isList } from "../../ast/child_keys.ts";
import type * as ast from "../../ast/nodes.ts";
import { boundIdentifiers, declaredIdentifiers } from "../../ast/patterns.ts";
import { type Bindings, HOISTED_FROM_BLOCK, NO_SYMBOL, symbolOf } from "../../scopes/symbols.ts";

/** A scope holds the occurrences from `start` up to `end`. */
export interface Scope {
  readonly parent: Scope | null;
  /** The scope that a `var` here belongs to; null when that is this one. */
  readonly variableScope: Scope | null;
  readonly start: number;
  end: number;
  /** What it declares, in order. Filled in once the walk is over. */
  symbols: number[] | null;
}

export interface Survey {
  readonly bindings: Bindings;
  /** Outer before inner. The first is the module's. */
  readonly scopes: Scope[];
  /** The symbol of each identifier. Those of one scope are next to each other. */
  readonly occurrences: number[];
  /** The symbols that are declared, in order, and the scope of each by symbol. */
  readonly declared: number[];
  readonly scopeOf: (Scope | undefined)[];
  /** Plain functions in blocks that the source did not hoist. */
  readonly blockFunctions: number[];
  /** Declared by an `export` statement, which shows their names. */
  readonly exported: number[];
  /** Used as a JSX tag, which must not start with a lower-case letter. */
  readonly tags: Set<number>;
  /** Names in the place of a variable that have no symbol, as in a tree that a caller has edited. */
  readonly unbound: Set<string>;
}

/** The end of a scope that is still open. With `Infinity`, every scope would hold its end in a box of its own. */
const OPEN = -1;

/** Stands on the stack where a scope ends. */
const CLOSE = null;

/** Stands on the stack where the part of a node that is in its own scope begins. */
interface Inside {
  readonly type: "inside";
  readonly node: ast.SwitchStatement | ast.ClassExpression;
}

interface Walk extends Survey {
  readonly stack: (ast.Node | Inside | typeof CLOSE)[];
  readonly movable: readonly number[];
  scope: Scope;
}

/** The `movable` symbols count as occurring in each outermost function that starts with a directive. */
export function survey(program: ast.Program, bindings: Bindings, movable: readonly number[]): Survey {
  const scope: Scope = { parent: null, variableScope: null, start: 0, end: OPEN, symbols: null };
  const walk: Walk = {
    bindings,
    scopes: [scope],
    occurrences: [],
    declared: [],
    scopeOf: new Array(bindings.symbols.length),
    blockFunctions: [],
    exported: [],
    tags: new Set(),
    unbound: new Set(),
    stack: [],
    movable,
    scope,
  };
  scheduleAll(walk, program.body);
  const { stack } = walk;
  while (stack.length > 0) {
    let node = stack.pop() as ast.Node | Inside | typeof CLOSE;
    if (node === CLOSE) {
      walk.scope.end = walk.occurrences.length;
      walk.scope = walk.scope.parent!;
    }
    while (node !== null) node = visit(walk, node);
  }
  scope.end = walk.occurrences.length;
  return walk;
}

function schedule(walk: Walk, node: ast.Node | null): void {
  if (node !== null) walk.stack.push(node);
}

function scheduleAll(walk: Walk, nodes: readonly (ast.Node | null)[]): void {
  for (let index = nodes.length - 1; index >= 0; index--) schedule(walk, nodes[index]);
}

function scheduleChildren(walk: Walk, node: ast.Node): void {
  const keys = childKeysOf(node) ?? [];
  for (let index = keys.length - 1; index >= 0; index--) {
    const child = childAt(node, keys[index]);
    if (isList(child)) scheduleAll(walk, child);
    else schedule(walk, child ?? null);
  }
}

/** Opens a scope for what is scheduled next. */
function open(walk: Walk, holdsVariables: boolean): void {
  const parent = walk.scope;
  const variableScope = holdsVariables ? null : parent.variableScope ?? parent;
  walk.scope = { parent, variableScope, start: walk.occurrences.length, end: OPEN, symbols: null };
  walk.scopes.push(walk.scope);
  walk.stack.push(CLOSE);
}

function occur(walk: Walk, node: ast.Identifier | ast.JSXIdentifier): void {
  const symbol = symbolOf(walk.bindings, node);
  if (symbol > NO_SYMBOL) walk.occurrences.push(symbol);
  else walk.unbound.add(node.name);
}

function declare(walk: Walk, id: ast.Identifier, scope: Scope): void {
  const symbol = symbolOf(walk.bindings, id);
  if (!(symbol > NO_SYMBOL)) return;
  let earlier = walk.scopeOf[symbol];
  if (earlier === undefined) {
    walk.declared.push(symbol);
    walk.scopeOf[symbol] = scope;
  } else if (earlier !== scope) {
    // Declared in two scopes, it needs a name that is free in one that holds both.
    while (earlier.end !== OPEN) earlier = earlier.parent!;
    walk.scopeOf[symbol] = earlier.variableScope === scope ? scope : earlier;
  }
}

function declareAll(walk: Walk, pattern: ast.Parameter, scope: Scope): void {
  if (pattern.type === "Identifier") declare(walk, pattern, scope);
  else for (const id of boundIdentifiers(pattern)) declare(walk, id, scope);
}

/** Declares the name that a function or class expression has inside itself, in a scope of its own. */
function declareSelf(walk: Walk, id: ast.Identifier | null): void {
  if (id === null) return;
  open(walk, false);
  declare(walk, id, walk.scope);
  occur(walk, id);
}

function declareFunction(walk: Walk, node: ast.FunctionDeclaration, id: ast.Identifier): void {
  const { scope } = walk;
  const symbol = symbolOf(walk.bindings, id);
  occur(walk, id);
  if (scope.variableScope === null || node.async || node.generator || !(symbol > NO_SYMBOL)) {
    declare(walk, id, scope);
  } else if ((walk.bindings.symbols[symbol].flags & HOISTED_FROM_BLOCK) !== 0) {
    declare(walk, id, scope.variableScope);
  } else {
    declare(walk, id, scope);
    walk.blockFunctions.push(symbol);
  }
}

function startsWithDirective(body: ast.FunctionNode["body"]): boolean {
  const first = body.type === "BlockStatement" ? body.body[0] : undefined;
  return first?.type === "ExpressionStatement" && first.directive !== undefined;
}

/** Parameters and body are one scope: `function (a) { let a }` is an error. */
function visitFunction(walk: Walk, { params, body }: ast.FunctionNode): void {
  open(walk, true);
  if (walk.movable.length > 0 && walk.scope.parent!.parent === null && startsWithDirective(body)) {
    for (const symbol of walk.movable) walk.occurrences.push(symbol);
  }
  for (let index = 0; index < params.length; index++) declareAll(walk, params[index], walk.scope);
  if (body.type === "BlockStatement") scheduleAll(walk, body.body);
  else walk.stack.push(body);
  scheduleAll(walk, params);
}

/** A `var` is also an occurrence in each block that it is hoisted out of, so no `let` there can take its name. */
function visitVariables(walk: Walk, { kind, declarations }: ast.VariableDeclaration): void {
  const scope = kind === "var" ? walk.scope.variableScope ?? walk.scope : walk.scope;
  for (let index = 0; index < declarations.length; index++) declareAll(walk, declarations[index].id, scope);
  for (let index = declarations.length - 1; index >= 0; index--) {
    schedule(walk, declarations[index].init);
    walk.stack.push(declarations[index].id);
  }
}

/**
 * The common nodes have a case each, which is much faster than looking up their keys. Gives the child to visit next,
 * if it has not been scheduled.
 */
function visit(walk: Walk, node: ast.Node | Inside): ast.Node | null {
  const { stack } = walk;
  switch (node.type) {
    case "Identifier":
      occur(walk, node);
      return null;
    case "MemberExpression":
      if (node.computed) stack.push(node.property);
      return node.object;
    case "Literal":
    case "ThisExpression":
      return null;
    case "CallExpression":
    case "NewExpression":
      scheduleAll(walk, node.arguments);
      return node.callee;
    case "BinaryExpression":
    case "LogicalExpression":
    case "AssignmentExpression":
      stack.push(node.right);
      return node.left;
    case "ExpressionStatement":
      return node.expression;
    case "VariableDeclaration":
      visitVariables(walk, node);
      return null;
    case "ReturnStatement":
    case "UnaryExpression":
    case "UpdateExpression":
      return node.argument;
    case "IfStatement":
    case "ConditionalExpression":
      schedule(walk, node.alternate);
      stack.push(node.consequent);
      return node.test;
    case "SequenceExpression":
      scheduleAll(walk, node.expressions);
      return null;
    case "BlockStatement":
      open(walk, false);
      scheduleAll(walk, node.body);
      return null;
    case "Property":
      if (!node.computed) return node.value;
      stack.push(node.value);
      return node.key;
    case "FunctionDeclaration":
      if (node.id !== null) declareFunction(walk, node, node.id);
      visitFunction(walk, node);
      return null;
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      declareSelf(walk, node.id);
      visitFunction(walk, node);
      return null;
    default:
      visitRare(walk, node);
      return null;
  }
}

function visitRare(walk: Walk, node: ast.Node | Inside): void {
  const { stack } = walk;
  switch (node.type) {
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "StaticBlock":
      open(walk, node.type === "StaticBlock");
      return scheduleChildren(walk, node);
    case "CatchClause":
      open(walk, false);
      if (node.param !== null) declareAll(walk, node.param, walk.scope);
      scheduleAll(walk, node.body.body);
      return schedule(walk, node.param);
    case "SwitchStatement":
      stack.push({ type: "inside", node }, node.discriminant);
      return;
    case "ClassExpression":
      stack.push({ type: "inside", node });
      return scheduleAll(walk, node.decorators);
    case "inside":
      return visitInside(walk, node.node);
    case "ClassDeclaration":
      if (node.id !== null) declare(walk, node.id, walk.scope);
      return scheduleChildren(walk, node);
    case "MethodDefinition":
    case "PropertyDefinition":
    case "AccessorProperty":
      schedule(walk, node.value);
      if (node.computed) stack.push(node.key);
      return scheduleAll(walk, node.decorators);
    case "LabeledStatement":
      return schedule(walk, node.body);
    case "BreakStatement":
    case "ContinueStatement":
    case "ExportAllDeclaration":
    case "JSXClosingElement":
      return;
    case "ImportDeclaration":
      for (const { local } of node.specifiers) {
        declare(walk, local, walk.scope);
        occur(walk, local);
      }
      return;
    case "ExportNamedDeclaration":
      return visitExport(walk, node);
    case "JSXOpeningElement":
      if (node.name.type === "JSXIdentifier") walk.tags.add(symbolOf(walk.bindings, node.name));
      return scheduleChildren(walk, node);
    case "JSXIdentifier":
      if (symbolOf(walk.bindings, node) > NO_SYMBOL) occur(walk, node);
      return;
    default:
      return scheduleChildren(walk, node);
  }
}

function visitInside(walk: Walk, node: Inside["node"]): void {
  if (node.type === "SwitchStatement") {
    open(walk, false);
    scheduleAll(walk, node.cases);
  } else {
    declareSelf(walk, node.id);
    walk.stack.push(node.body);
    schedule(walk, node.superClass);
  }
}

function visitExport(walk: Walk, node: ast.ExportNamedDeclaration): void {
  for (const id of declaredIdentifiers(node)) walk.exported.push(symbolOf(walk.bindings, id));
  schedule(walk, node.declaration);
  if (node.source === null) { for (const { local } of node.specifiers) walk.stack.push(local); }
}
