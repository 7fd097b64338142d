// The values of enum members, by TypeScript's rules for constant expressions, and their inlining.
//
//   enum A { b = 1 << 2, c }      f(A.c);      f(5);
import * as b from "../../ast/builders.ts";
import { constantOf, evaluateBinary, evaluateUnary } from "../../semantics/evaluate.ts";
import type { Expression, Identifier, MemberExpression, Node, TemplateLiteral } from "../../ast/nodes.ts";
import type { Path } from "../../ast/rewrite.ts";
import { statementsOf } from "../../scopes/scope_contents.ts";
import type { Snapshot } from "../../scopes/snapshot.ts";
import { run, type Task } from "../../algorithms/trampoline.ts";
import { isAssigned, isDeleted } from "../positions.ts";
import { propertyName } from "../property_names.ts";
import type { Constant, Containers, EnumValue } from "./containers.ts";

export function valueOf(constant: Constant, containers: Containers): EnumValue {
  return constant.isVisited ? constant.value : run(evaluateConstant(constant, containers));
}

function asEnumValue(value: unknown): EnumValue {
  return typeof value === "string" || typeof value === "number" ? value : undefined;
}

function* evaluateConstant(constant: Constant, containers: Containers): Task<EnumValue> {
  // One that depends on itself finds no value here.
  if (constant.isVisited) return constant.value;
  constant.isVisited = true;
  if (constant.initializer !== null) {
    return constant.value = (yield evaluate(constant.initializer, containers)) as EnumValue;
  }
  const previous = constant.previous === null ? -1 : yield evaluateConstant(constant.previous, containers);
  return constant.value = typeof previous === "number" ? previous + 1 : undefined;
}

function* evaluate(node: Node, containers: Containers): Task<EnumValue> {
  switch (node.type) {
    case "UnaryExpression": {
      const argument = (yield evaluate(node.argument, containers)) as EnumValue;
      const isConstant = typeof argument === "number" && node.operator !== "typeof";
      return isConstant ? asEnumValue(evaluateUnary(node.operator, argument)) : undefined;
    }
    case "BinaryExpression": {
      const left = (yield evaluate(node.left, containers)) as EnumValue;
      const right = (yield evaluate(node.right, containers)) as EnumValue;
      if (left === undefined || right === undefined) return undefined;
      return asEnumValue(evaluateBinary(node.operator, left, right));
    }
    case "TemplateLiteral":
      return (yield evaluateTemplate(node, containers)) as EnumValue;
    case "Identifier":
    case "MemberExpression": {
      const constant = node.type === "Identifier" ? namedConstant(node, containers) : dottedConstant(node, containers);
      if (constant !== undefined) return (yield evaluateConstant(constant, containers)) as EnumValue;
    }
  }
  return asEnumValue(constantOf(node, containers.module.table));
}

function* evaluateTemplate({ quasis, expressions }: TemplateLiteral, containers: Containers): Task<EnumValue> {
  let text = quasis[0].value.cooked!;
  for (const [index, expression] of expressions.entries()) {
    const value = (yield evaluate(expression, containers)) as EnumValue;
    if (value === undefined) return undefined;
    text += value + quasis[index + 1].value.cooked!;
  }
  return text;
}

function namedConstant(id: Identifier, containers: Containers): Constant | undefined {
  const { table } = containers.module;
  if (table.info(id).kind !== "member") return variableConstant(table.of(id), containers);
  const { container } = containers.ownerOf(id)!;
  return container.enumMembers.get(id.name) ?? variableConstant(container.constants.get(id.name), containers);
}

function dottedConstant(node: MemberExpression, containers: Containers): Constant | undefined {
  const found = containers.lastStep(node);
  if (found === undefined) return undefined;
  const { container, name } = found;
  return container.enumMembers.get(name) ?? variableConstant(container.constants.get(name), containers);
}

function variableConstant(symbol: number | undefined, containers: Containers): Constant | undefined {
  const { module, variables, aliases } = containers;
  if (symbol === undefined || (module.table.symbols[symbol].kind !== "const" && !aliases.has(symbol))) return undefined;
  const { scope } = module.table.symbols[symbol];
  if (!variables.has(scope)) variables.set(scope, constantsIn(module.snapshot.bindings.scopes[scope].node, module));
  return variables.get(scope)!.get(symbol);
}

function unvisited(initializer: Node): Constant {
  return { initializer, previous: null, isVisited: false, value: undefined };
}

function constantsIn(scopeNode: Node, { table }: Containers["module"]): Map<number, Constant> {
  const constants = new Map<number, Constant>();
  for (const statement of statementsOf(scopeNode)) {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type === "TSImportEqualsDeclaration") constants.set(table.of(node.id), unvisited(node.moduleReference));
    if (node?.type !== "VariableDeclaration" || node.kind !== "const") continue;
    for (const { id, init } of node.declarations) {
      if (id.type !== "Identifier" || init === null) continue;
      constants.set(table.of(id), unvisited(init));
    }
  }
  return constants;
}

/** The value of `A.b` if it is known, and otherwise `node`. */
export function inlinedMember(
  node: MemberExpression,
  entered: MemberExpression,
  path: Path,
  containers: Containers,
): Expression {
  const found = containers.step(entered);
  const member = found?.container.enumMembers.get(found.name);
  if (member === undefined || isAssigned(path) || isDeleted(path)) return node;
  const value = valueOf(member, containers);
  return value === undefined ? node : b.literal(value, node.start, node.end);
}

/** The constant members of the top-level enums, which other modules may inline. */
export function knownEnums(containers: Containers): Snapshot["enums"] {
  const { table, settings } = containers.module;
  const enums = new Map<number, Map<string, string | number>>();
  for (const [symbol, { enumMembers }] of containers.bySymbol) {
    if (table.symbols[symbol].scope !== 0 || enumMembers.size === 0) continue;
    const values = new Map<string, string | number>();
    for (const [name, member] of enumMembers) {
      const value = valueOf(member, containers);
      if (value !== undefined) values.set(propertyName(name, settings), value);
    }
    enums.set(symbol, values);
  }
  return enums;
}
