// An enum that is all constants, and merges with nothing, is an object literal. Any other is filled by a closure.
//
//   enum A { b, c = "d" }      var A = { b: 0, 0: "b", c: "d" };
//   enum E { f = g() }         var E; ((E) => { E[E.f = g()] = "f"; })(E || (E = {}));
import * as b from "../../ast/builders.ts";
import { hasSideEffects } from "../../semantics/effects.ts";
import type { AssignmentExpression, Expression, Node, Statement, TSEnumDeclaration } from "../../ast/nodes.ts";
import { enumMemberName } from "../../scopes/scope_contents.ts";
import { GENERATED } from "../../scopes/symbols.ts";
import { ownProperty } from "../defined_values.ts";
import { propertyName } from "../property_names.ts";
import { closure, declareContainer, fillContainer, memberOf } from "./closures.ts";
import type { Block, Containers, EnumValue } from "./containers.ts";
import { valueOf } from "./enum_values.ts";
import { rootOf } from "./imports.ts";

/** What `expression` adds up, or itself if it is no sum. */
function termsOf(expression: Expression): Node[] {
  const terms: Node[] = [];
  const pending: Node[] = [expression];
  for (const node of pending) {
    if (node.type === "BinaryExpression" && node.operator === "+") pending.push(node.left, node.right);
    else terms.push(node);
  }
  return terms;
}

function isString(node: Node): boolean {
  return node.type === "TemplateLiteral" || (node.type === "Literal" && typeof node.value === "string");
}

/** Whether `node` is a name that may lead to a constant which this file does not show. */
function mayBeConstant(node: Node, { module: { table } }: Containers): boolean {
  const root: Node = rootOf(node);
  if (root.type !== "Identifier") return false;
  const { kind, flags } = table.info(root);
  // The members of enums and namespaces are by now read from generated parameters.
  if (kind === "parameter") return (flags & GENERATED) !== 0;
  return kind !== "let" && (kind !== "var" || node !== root);
}

/** `forward` sets a member. A number also gets an entry that maps it back to its name, and a string does not. */
function withReverseEntry(
  forward: AssignmentExpression,
  object: Expression,
  name: string,
  containers: Containers,
): Expression {
  const { right, start, end } = forward;
  const terms = termsOf(right);
  if (terms.some(isString)) return forward;
  return terms.some((term) => mayBeConstant(term, containers))
    ? b.call(containers.module.table.helper("__reverseEntry"), [object, forward, b.literal(name)], start, end)
    : b.assign(b.member(object, forward, true), b.literal(name), start, end);
}

function objectLiteral(node: TSEnumDeclaration, values: readonly EnumValue[], { module }: Containers): Expression {
  const entries = new Map<string, Expression>();
  node.members.forEach((member, index) => {
    const name = enumMemberName(member);
    const value = values[index]!;
    entries.set(propertyName(name, module.settings), b.literal(value, member.start, member.end));
    if (typeof value === "number") entries.set(String(value), b.literal(name, member.start, member.end));
  });
  const properties = Array.from(entries, ([key, value]) => {
    const isIndex = /^(?:0|[1-9]\d{0,8})$/.test(key);
    return isIndex ? b.property(b.literal(Number(key)), value) : ownProperty(key, value, value.start, value.start);
  });
  return b.object(properties, node.start, node.end);
}

function assignments(
  node: TSEnumDeclaration,
  values: readonly EnumValue[],
  block: Block,
  containers: Containers,
): Statement[] {
  const { module } = containers;
  const object = module.table.identifier(block.parameter);
  return node.members.map((member, index) => {
    const { start, end } = member;
    const name = enumMemberName(member);
    const constant = values[index];
    const value = constant !== undefined ? b.literal(constant) : member.initializer ??
      b.binary("+", memberOf(block, enumMemberName(node.members[index - 1]), module), b.literal(1));
    const forward = b.assign(memberOf(block, name, module), value, start, end);
    return b.expressionStatement(withReverseEntry(forward, object, name, containers), start, end);
  });
}

/** `isExported` says that the module exports it. */
export function lowerEnum(node: TSEnumDeclaration, isExported: boolean, containers: Containers): Statement[] {
  const { module } = containers;
  const { table, settings, snapshot } = module;
  const block = containers.blockOf(node);
  const values = block.members.map((member) => valueOf(member, containers));
  const isTopLevel = table.symbols[block.symbol].scope === 0;
  const isConstant = block.exporter === null && !values.includes(undefined);
  // Scripts share their top-level variables, so another may have started this enum.
  const isGlobal = isTopLevel && settings.format === "preserve" && snapshot.ast.sourceType === "script";
  if (isConstant && !isGlobal && block.container.blocks.length === 1) {
    return [declareContainer(node, block, objectLiteral(node, values, containers), isExported, module)];
  }

  const body = assignments(node, values, block, containers);
  const context = { bindings: table, ignoreAnnotations: settings.ignoreAnnotations };
  const isPure = node.members.every(({ initializer }, index) =>
    values[index] !== undefined || (initializer !== null && !hasSideEffects(initializer, context))
  );
  if (!isPure || !isTopLevel) return fillContainer(node, block, body, isExported, module);
  // Each block is a declaration with a pure value, so that all of them can be shaken out.
  const filler = closure(block, [...body, b.returnStatement(table.identifier(block.parameter))], module);
  const start = b.logical("||", table.identifier(block.symbol), b.object([]));
  const value = b.call(filler, [start], node.start, node.end, false, true);
  return [declareContainer(node, block, value, isExported && block.isFirst, module)];
}
